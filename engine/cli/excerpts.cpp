#include "cli/excerpts.hpp"

#include "advice/fixes.hpp"
#include "core/characters.hpp"

#include <algorithm>

namespace lambdam::cli {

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
    appendCharacter(text, std::abs(distance) == reach ? U'…' : isControl(code) ? U' ' : code);
    if (at < offsetOf(place.to) && !isCombiningMark(code)) carets += at < from ? ' ' : '^';
    at += character.bytes;
  }
  if (text.empty()) return {};
  return "  " + text + "\n  " + carets + (carets.ends_with('^') ? "\n" : "^\n");
}

} // namespace lambdam::cli
