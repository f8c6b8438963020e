#pragma once

#include <cstdint>
#include <string>
#include <string_view>

/// The encodings in which students' files and their names arrive.
namespace lambdam::intake {

inline constexpr char32_t unknownCharacter = 0xFFFD;

/// Of Windows-1252.
char32_t westernCharacter(char byte);
/// Of Windows-1253.
char32_t greekCharacter(char byte);

/// `bytes` as UTF-8. What is not UTF-8 already is taken for Windows-1252.
std::string asUtf8(std::string_view bytes);

struct Reading {
  std::string text;
  /// What was guessed in reading it; else empty.
  std::string note{};
};

/// As `decodeFile`, but it reads Windows-1252 and Windows-1253 too. Throws Encoding or SourceLimit.
Reading decodeAnswers(std::string_view bytes);

/// `text` in small letters, as far as they are ASCII.
std::string lowercased(std::string_view text);

} // namespace lambdam::intake
