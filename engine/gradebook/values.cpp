#include "gradebook/values.hpp"

#include "core/characters.hpp"

#include <cmath>

namespace lambdam::gradebook {
namespace {

/// The bytes of the space at `at`; else 0.
std::size_t spaceAt(std::string_view text, std::size_t at) {
  const Character character = characterAt(text, at);
  const bool isSpace =
      character.code < 0x80 ? character.code <= ' ' : plainCharacter(character.code) == ' ';
  return isSpace ? character.bytes : 0;
}

} // namespace

std::string_view trimmed(std::string_view text) {
  std::size_t from = text.size();
  std::size_t to = text.size();
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t space = spaceAt(text, at);
    if (space == 0) {
      from = std::min(from, at);
      to = at + 1;
    }
    at += std::max<std::size_t>(space, 1);
  }
  return text.substr(from, to - from);
}

std::string folded(std::string_view text) {
  std::string small(trimmed(text));
  for (char& byte : small)
    if (byte >= 'A' && byte <= 'Z') byte = static_cast<char>(byte - 'A' + 'a');
  return small;
}

std::vector<std::string_view> linesOf(std::string_view text) {
  std::vector<std::string_view> lines;
  for (std::size_t from = 0; from < text.size(); from += lines.back().size() + 1)
    lines.push_back(text.substr(from, text.find('\n', from) - from));
  return lines;
}

std::string_view lastPartOf(std::string_view path) { return path.substr(path.rfind('/') + 1); }

std::string inQuotes(std::string_view text) { return "\"" + shortened(text) + "\""; }

std::optional<double> numberIn(std::string_view text) {
  text = trimmed(text);
  constexpr std::size_t longest = 24;
  if (text.size() > longest || text.find_first_of("0123456789") == std::string_view::npos)
    return std::nullopt;
  const std::size_t point = std::min(text.find_last_of(".,"), text.size());
  double digits = 0;
  double divisor = 1;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (isDigit(static_cast<unsigned char>(text[at]))) {
      digits = (digits * 10) + (text[at] - '0');
      if (at > point) divisor *= 10;
    } else if (at != point) {
      const bool isOtherMark = (text[at] == '.' || text[at] == ',') && text[at] != text[point];
      const std::size_t bytes = isOtherMark ? 1 : spaceAt(text, at);
      if (bytes == 0 || at + bytes + 3 != point) return std::nullopt;
      at += bytes - 1;
    }
  }
  return digits / divisor <= largestNumber ? std::optional(digits / divisor) : std::nullopt;
}

std::string fixedNumber(double value, unsigned decimals, char point) {
  for (unsigned place = 0; place < decimals; ++place) value *= 10;
  // A half that binary fractions put just below itself is still rounded up.
  std::string digits = std::to_string(std::llround(value + 1e-7));
  if (digits.size() <= decimals) digits.insert(0, decimals + 1 - digits.size(), '0');
  return digits.insert(digits.size() - decimals, 1, point);
}

std::string shortNumber(double value, unsigned decimals) {
  std::string text = fixedNumber(value, decimals);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text;
}

} // namespace lambdam::gradebook
