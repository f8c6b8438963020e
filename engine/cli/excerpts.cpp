#include "cli/excerpts.hpp"

#include "core/characters.hpp"

#include <algorithm>

namespace lambdam::cli {
namespace {

std::vector<std::uint32_t> unitOffsets(std::string_view source) {
  std::vector<std::uint32_t> offsets;
  std::uint32_t at = 0;
  while (at < source.size()) {
    const std::uint32_t bytes = characterAt(source, at).bytes;
    if (bytes == 0) break;
    offsets.insert(offsets.end(), bytes == 4 ? 2 : 1, at);
    at += bytes;
  }
  offsets.push_back(at);
  return offsets;
}

} // namespace

std::string Excerpts::markedLine(const std::string& source, const Place& place) {
  constexpr int reach = 50;
  std::vector<std::uint32_t>& offsets = offsets_[&source];
  if (offsets.empty()) offsets = unitOffsets(source);
  const auto offsetOf = [&](std::size_t unit) {
    return offsets[std::min(unit, offsets.size() - 1)];
  };
  const auto endsLine = [&](std::size_t at) { return source[at] == '\n' || source[at] == '\r'; };
  const std::size_t from = offsetOf(place.from);
  std::size_t at = from;
  // In characters, from the place.
  int distance = 0;
  while (at > 0 && distance > -reach && !endsLine(at - 1))
    if (!isContinuationByte(source[--at])) --distance;
  std::string text;
  std::string carets;
  for (; at < offsets.back() && distance <= reach && !endsLine(at); ++distance) {
    const Character character = characterAt(source, at);
    const char32_t code = character.code;
    const bool isControl = code < ' ' || (code >= 0x7F && code < 0xA0);
    appendCharacter(text, std::abs(distance) == reach ? U'…' : isControl ? U' ' : code);
    if (at < offsetOf(place.to) && !isCombiningMark(code)) carets += at < from ? ' ' : '^';
    at += character.bytes;
  }
  if (text.empty()) return {};
  return "  " + text + "\n  " + carets + (carets.ends_with('^') ? "\n" : "^\n");
}

} // namespace lambdam::cli
