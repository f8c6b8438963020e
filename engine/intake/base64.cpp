#include "intake/base64.hpp"

#include <cstdint>

namespace lambdam {
namespace {

std::optional<std::uint32_t> base64Value(char digit) {
  if (digit >= 'A' && digit <= 'Z') return digit - 'A';
  if (digit >= 'a' && digit <= 'z') return digit - 'a' + 26;
  if (digit >= '0' && digit <= '9') return digit - '0' + 52;
  if (digit == '+') return 62;
  if (digit == '/') return 63;
  return std::nullopt;
}

} // namespace

std::optional<std::string> fromBase64(std::string_view text) {
  text = text.substr(0, text.find_last_not_of('=') + 1);
  if (text.size() % 4 == 1) return std::nullopt;
  std::string bytes;
  bytes.reserve(text.size() / 4 * 3);
  std::uint32_t bits = 0;
  std::uint32_t count = 0;
  for (const char digit : text) {
    const std::optional<std::uint32_t> value = base64Value(digit);
    if (!value) return std::nullopt;
    bits = ((bits & 0xFFU) << 6U) | *value;
    count += 6;
    if (count < 8) continue;
    count -= 8;
    bytes += static_cast<char>(bits >> count);
  }
  return bytes;
}

std::string toBase64(std::string_view bytes) {
  constexpr std::string_view digits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    std::uint32_t bits = 0;
    for (std::size_t byte = at; byte < at + 3; ++byte)
      bits = (bits << 8U) | (byte < bytes.size() ? static_cast<unsigned char>(bytes[byte]) : 0U);
    for (std::size_t digit = 0; digit < 4; ++digit)
      text += at + digit <= bytes.size() ? digits[(bits >> (18 - (6 * digit))) & 0x3FU] : '=';
  }
  return text;
}

} // namespace lambdam
