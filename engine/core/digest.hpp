#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace lambdam {

/// Sixteen hexadecimal digits that change with `bytes`: FNV-1a. Files of hand marks hold digests,
/// so this must stay as it is.
inline std::string digestOf(std::string_view bytes) {
  std::uint64_t hash = 0xCBF29CE484222325ULL;
  for (const char byte : bytes) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3ULL;
  std::string digits(16, '0');
  for (std::size_t at = digits.size(); at-- > 0; hash >>= 4U)
    digits[at] = "0123456789abcdef"[hash & 0xFU];
  return digits;
}

} // namespace lambdam
