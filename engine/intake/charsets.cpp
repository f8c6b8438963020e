#include "intake/charsets.hpp"

#include "core/characters.hpp"
#include "core/error.hpp"
#include "core/lists.hpp"
#include "text/decoding.hpp"

namespace lambdam::intake {
namespace {

/// The bytes of λ and μ in Windows-1253 are ë and ì in Windows-1252, which begin no word.
bool hasGreekBinder(std::string_view bytes) {
  for (std::size_t at = 1; at + 1 < bytes.size(); ++at)
    if ((bytes[at] == '\xEB' || bytes[at] == '\xEC') &&
        std::string_view(" \n(.").find(bytes[at - 1]) != std::string_view::npos)
      return true;
  return false;
}

/// In Shift JIS, GBK or EUC-KR.
bool hasAsianBinder(std::string_view bytes) {
  constexpr std::array binders{"\x83\xC9", "\x83\xCA", "\xA6\xCB",
                               "\xA6\xCC", "\xA5\xEB", "\xA5\xEC"};
  return some(binders,
              [&](const char* each) { return bytes.find(each) != std::string_view::npos; });
}

/// Whether some bytes that are not UTF-8 stand beside others that are not ASCII, in a text that has
/// signs in UTF-8. That is damage, and no accented letter from another editor.
bool isDamagedUtf8(std::string_view bytes) {
  bool hasUtf8 = false;
  bool hasRun = false;
  for (std::size_t at = 0; at < bytes.size();) {
    const std::uint32_t size = characterAt(bytes, at).bytes;
    hasUtf8 |= size > 1;
    hasRun |= size == 0 && (at + 1 == bytes.size() || isContinuationByte(bytes[at + 1]));
    at += std::max(size, 1U);
  }
  return hasUtf8 && hasRun;
}

} // namespace

char32_t westernCharacter(char byte) {
  constexpr std::u32string_view added = U"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
  const char32_t code = static_cast<unsigned char>(byte);
  return code >= 0x80 && code < 0xA0 ? added[code - 0x80] : code;
}

char32_t greekCharacter(char byte) {
  const char32_t code = static_cast<unsigned char>(byte);
  if (code == 0xA2) return U'Ά';
  const bool isGreek = code >= 0xB8 && code != 0xBB && code != 0xBD;
  return isGreek ? code + (U'λ' - 0xEB) : westernCharacter(byte);
}

std::string asUtf8(std::string_view bytes) {
  std::string text;
  for (std::size_t at = 0; at < bytes.size();) {
    const Character character = characterAt(bytes, at);
    appendCharacter(text, character.bytes > 0 ? character.code : westernCharacter(bytes[at]));
    at += std::max(character.bytes, 1U);
  }
  return text;
}

Reading decodeAnswers(std::string_view bytes) try {
  return {decodeFile(bytes)};
} catch (const Error& error) {
  const auto isBinary = [](char byte) { return static_cast<unsigned char>(byte) < '\t'; };
  if (error.code != ErrorCode::Encoding || some(bytes, isBinary) || hasAsianBinder(bytes) ||
      isDamagedUtf8(bytes))
    throw;
  if (!hasGreekBinder(bytes)) return {decodeFile(asUtf8(bytes))};
  std::string text;
  for (const char byte : bytes) appendCharacter(text, greekCharacter(byte));
  return {decodeFile(text), "The file is not UTF-8, and is read as Windows-1253 (Greek)."};
}

std::string lowercased(std::string_view text) {
  std::string small(text);
  for (char& byte : small)
    if (byte >= 'A' && byte <= 'Z') byte = static_cast<char>(byte - 'A' + 'a');
  return small;
}

} // namespace lambdam::intake
