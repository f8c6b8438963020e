#include "documents/outline.hpp"

#include "core/characters.hpp"

namespace lambdam {
namespace {

char lowered(char byte) {
  return byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
}

std::string_view withoutColon(std::string_view word) {
  return word.substr(0, word.size() - (word.ends_with(':') ? 1 : 0));
}

std::string asKeyword(std::string_view word) {
  std::string keyword(withoutColon(word));
  for (char& byte : keyword) byte = lowered(byte);
  return keyword;
}

} // namespace

bool isSameName(std::string_view one, std::string_view other) {
  one = withoutColon(one);
  other = withoutColon(other);
  return std::equal(one.begin(), one.end(), other.begin(), other.end(),
                    [](char left, char right) { return lowered(left) == lowered(right); });
}

void refuseAt(const Place& place, std::string message) {
  throw Error(ErrorCode::Syntax, Diagnostic{std::move(message), place, {}});
}

Outline::Outline(std::string_view text)
    : source_(Source::verbatim(text)), survey_(text, true), at_(source_.start()) {}

std::uint32_t Outline::skipSpaces(std::uint32_t at, std::uint32_t end) const {
  while (at < end) {
    const Character character = characterAt(source_.text(), at);
    if (plainCharacter(character.code) != ' ' && !isInvisible(character.code)) break;
    at += character.bytes;
  }
  return at;
}

Span Outline::trimmed(Span span) const {
  Span kept{skipSpaces(span.from, span.to), 0};
  kept.to = kept.from;
  for (std::uint32_t at = kept.from; at < span.to; at = skipSpaces(kept.to, span.to))
    kept.to = at + characterAt(source_.text(), at).bytes;
  return kept;
}

std::optional<OutlineLine> Outline::next(std::uint32_t margin) {
  const std::string_view text = source_.text();
  while (at_ < text.size()) {
    const std::uint32_t start = at_;
    const auto end =
        static_cast<std::uint32_t>(std::min(text.find_first_of("\r\n", start), text.size()));
    at_ = end + 1;
    const Span content = trimmed({start, end});
    if (content.from == content.to) continue;
    OutlineLine line{{start, content.to}, 0, {content.from, content.from}, {}, {}};
    for (std::uint32_t at = start; at < content.from; ++at)
      line.indent += isContinuationByte(text[at]) ? 0 : 1;
    if (const std::uint32_t after = survey_.commentEnd(content.from, true); after > content.from) {
      if (line.indent <= margin) at_ = after;
      continue;
    }
    std::uint32_t& to = line.word.to;
    while (to < content.to && skipSpaces(to, content.to) == to) to += characterAt(text, to).bytes;
    line.rest = trimmed({to, content.to});
    line.keyword = asKeyword(source_.text(line.word));
    return line;
  }
  return std::nullopt;
}

Passage Outline::withoutComment(Span span) const {
  for (std::uint32_t at = span.from + 1; at < span.to; ++at)
    if (std::string_view(" \t").find(source_.text()[at - 1]) != std::string_view::npos &&
        survey_.commentEnd(at, false) > at)
      span.to = at;
  return passage(trimmed(span));
}

} // namespace lambdam
