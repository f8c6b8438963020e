#include "intake/typography.hpp"

#include "core/characters.hpp"
#include "core/words.hpp"
#include "intake/formats.hpp"

namespace lambdam::intake {
namespace {

char32_t plainSign(char32_t code) {
  constexpr std::u32string_view lineEnds = U"\v\f\x1E\x85\u2028\u2029";
  if (lineEnds.find(code) != std::u32string_view::npos) return '\n';
  if (code < symbolBase || code > symbolBase + 0xFF) return code;
  const char32_t place = code - symbolBase;
  constexpr std::u32string_view letters = U"αβχδεφγηιφκλμνοπθρστυπωξψζ";
  if (place >= 'a' && place <= 'z') return letters[place - 'a'];
  if (place == ' ' || (place >= '(' && place <= '?') || place == '[' || place == ']') return place;
  // The last four are of Wingdings, which Word uses for a typed --> or ==>.
  constexpr std::u32string_view places = U"\x40\x5E\xA2\xAC\xAE\xBA\xD7\xDE\xDF\xE0\xE7\xE8";
  constexpr std::u32string_view signs = U"≅⊥′←→≡·⇒←→⇐⇒";
  const std::size_t at = places.find(place);
  return at == std::u32string_view::npos ? code : signs[at];
}

/// With its end.
std::string_view takeLine(std::string_view& rest) {
  const std::string_view line = rest.substr(0, std::min(rest.find('\n'), rest.size()) + 1);
  rest.remove_prefix(line.size());
  return line;
}

std::string_view unindented(std::string_view line) {
  while (!line.empty()) {
    const Character first = characterAt(line, 0);
    if (plainCharacter(first.code) != ' ' && !isInvisible(first.code)) break;
    line.remove_prefix(first.bytes);
  }
  return line;
}

bool beginsWithKeyword(std::string_view line, std::string_view keyword) {
  line = unindented(line);
  if (lowercased(line.substr(0, keyword.size())) != keyword) return false;
  line.remove_prefix(keyword.size());
  return line.starts_with(':') || unindented(line).size() < line.size();
}

/// The bytes of the dashes and hyphens that `text` begins with, if the first is a dash.
std::size_t dashesAt(std::string_view text) {
  std::size_t size = 0;
  for (;;) {
    const std::string_view rest = text.substr(size);
    if (rest.starts_with("–") || rest.starts_with("—"))
      size += std::string_view("–").size();
    else if (size > 0 && rest.starts_with('-'))
      ++size;
    else
      return size;
  }
}

/// A dash before a step may be a bullet, and one before a number or a bracket a minus.
bool readsAsRemark(std::string_view after) {
  const std::string_view words = unindented(after);
  if (words.empty() || words[0] == '\n' || words[0] == '\r') return true;
  // As in —beta—>.
  const std::string_view joined = after.substr(0, after.find(' '));
  if (joined.find('>') != std::string_view::npos || joined.find("→") != std::string_view::npos)
    return false;
  return isLetter(characterAt(words, 0).code);
}

/// Where the dash that begins a comment is; else the size of the line.
std::size_t commentDashIn(const Sheet& sheet, std::string_view line) {
  const std::size_t first = std::min(line.find("–"), line.find("—"));
  if (first == std::string_view::npos || beginsWithKeyword(line, "student") ||
      beginsWithKeyword(line, "sheet"))
    return line.size();
  std::size_t at = 0;
  if (beginsWithKeyword(line, "answer"))
    for (const Task& task : sheet.tasks())
      if (const std::size_t name = line.find(task.name); name < first)
        at = std::max(at, name + task.name.size());
  constexpr std::size_t lookAhead = 64;
  for (; at < line.size(); ++at) {
    const std::string_view rest = line.substr(at);
    if (rest.starts_with("-- ") || rest.starts_with('#') || rest.starts_with("//")) break;
    const std::size_t size = dashesAt(rest);
    if (size == 0) continue;
    const std::string_view before = line.substr(0, at);
    // Between two words -- becomes the long dash. The short one there was a hyphen.
    const bool standsApart = at == 0 || before.ends_with(' ') || before.ends_with('\t') ||
                             before.ends_with("\u00A0") ||
                             (rest.starts_with("—") && !before.ends_with('<'));
    if (standsApart && readsAsRemark(rest.substr(size, lookAhead))) return at;
    at += size - 1;
  }
  return line.size();
}

} // namespace

std::string withPlainSigns(std::string_view text) {
  std::string plain;
  plain.reserve(text.size());
  for (std::size_t at = 0; at < text.size();) {
    const Character character = characterAt(text, at);
    if (character.bytes == 0 || (character.code >= ' ' && character.code < 0x80))
      plain += text[at];
    else
      appendCharacter(plain, plainSign(character.code));
    at += std::max(character.bytes, 1U);
  }
  return plain;
}

std::string withKeywordsAtMargin(std::string_view text) {
  std::string out;
  while (!text.empty()) {
    const std::string_view line = takeLine(text);
    const bool isKeyword = beginsWithKeyword(line, "answer") || beginsWithKeyword(line, "sheet") ||
                           beginsWithKeyword(line, "student");
    out += isKeyword ? unindented(line) : line;
  }
  return out;
}

Reading withComments(const Sheet& sheet, std::string_view text) {
  Reading mended;
  std::vector<std::string> doubted;
  for (std::size_t number = 1; !text.empty(); ++number) {
    const std::string_view line = takeLine(text);
    const std::size_t at = commentDashIn(sheet, line);
    mended.text += line.substr(0, at);
    if (at == line.size()) continue;
    const std::string_view remark = line.substr(at + dashesAt(line.substr(at)));
    mended.text.append(at == 0 || line[at - 1] == ' ' ? "--" : " --") += remark;
    // The page writes these two itself.
    if (!remark.starts_with(" start: ") && !remark.starts_with(" The sheet: "))
      doubted.push_back(std::to_string(number));
  }
  if (doubted.empty()) return mended;
  const std::string lines = doubted.size() == 1 ? "line " : "lines ";
  constexpr std::size_t mostListed = 5;
  if (doubted.size() > mostListed) {
    doubted.resize(mostListed);
    doubted.emplace_back("others");
  }
  mended.note = "A dash is read as --, which begins a comment, on " + lines +
                words::listed(doubted, "and") + ".";
  return mended;
}

std::optional<char> doubtfulCapitalIn(std::string_view text) {
  bool beginsSentence = true;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char byte = text[at];
    const bool isAlone = at + 1 == text.size() || !isLetter(characterAt(text, at + 1).code);
    const bool isCombinator = byte == 'I' || byte == 'K' || byte == 'S';
    if (beginsSentence && byte >= 'A' && byte <= 'Z' && isAlone && !isCombinator) return byte;
    const bool isSpace = byte == ' ' || byte == '\t';
    beginsSentence = byte == '\n' || (isSpace && (beginsSentence || text[at - 1] == '.'));
  }
  return std::nullopt;
}

} // namespace lambdam::intake
