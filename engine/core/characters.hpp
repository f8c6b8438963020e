#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

/// UTF-8, and what each character counts as in the notation.
namespace lambdam {

inline constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";

inline constexpr std::string_view prime = "′";

struct Character {
  char32_t code = 0;
  /// 0 if the bytes are not UTF-8.
  std::uint32_t bytes = 0;
};

constexpr bool isContinuationByte(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}
Character characterAt(std::string_view text, std::size_t at);
/// The size of `text` if all of it is UTF-8.
std::size_t firstInvalidByte(std::string_view text);
void appendCharacter(std::string& out, char32_t code);
/// "U+00B5"
std::string codePointName(char32_t code);
/// `text`, cut short with … if it is too long for a sentence.
std::string shortened(std::string_view text);

/// The character that a typographic variant stands for: x for 𝑥, μ for µ, ′ for ’, a space for
/// any kind of space.
char32_t plainCharacter(char32_t code);
/// What a ligature, a subscript or a multiple prime adds to an identifier; else nothing.
std::string_view compoundCharacter(char32_t code);

constexpr bool isControl(char32_t code) { return code < ' ' || (code >= 0x7F && code < 0xA0); }

// These take plain characters.
constexpr bool isDigit(char32_t code) { return code >= '0' && code <= '9'; }
constexpr bool isAsciiLetter(char32_t code) {
  return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z');
}
/// λ and μ are signs, not letters.
bool isLetter(char32_t code);
constexpr bool isCombiningMark(char32_t code) {
  return (code >= 0x300 && code <= 0x36F) || code == 0x20D7;
}
/// Has no width, so that nobody can tell whether it parts two words.
bool isInvisible(char32_t code);

// Unicode writes é as one character or as e and a combining mark, and the two look the same.

/// An identifier with each mark apart from its letter: Unicode's form NFD.
std::u32string decomposeAccents(std::string_view word);

/// Gives an identifier the one spelling of all that differ only so: Unicode's form NFC.
void composeAccents(std::string& word);

struct GreekLetter {
  std::string_view name;
  char32_t code;
};

/// All that LaTeX has names for, but λ and μ.
std::span<const GreekLetter> greekLetters();
/// The Greek letter that LaTeX calls `name`, or 0; and the converse, or nothing.
char32_t greekLetter(std::string_view name);
std::string_view greekName(char32_t code);

} // namespace lambdam
