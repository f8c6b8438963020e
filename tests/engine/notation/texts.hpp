#pragma once

#include "core/characters.hpp"
#include "notation/parser.hpp"
#include "support/catch.hpp"

namespace lambdam::test {

/// The error that `work` must throw.
template <class Work>
Error errorOf(Work work) {
  try {
    work();
  } catch (const Error& error) {
    return error;
  }
  throw std::logic_error("there was no error");
}

inline Error parseError(std::string_view source) {
  return errorOf([&] { parse(source); });
}

/// What an editor makes of `source` with `fix`, whose offsets count UTF-16 code units.
inline std::string fixed(std::string_view source, const Fix& fix) {
  const auto byteAt = [&](std::uint32_t units) {
    std::size_t at = 0;
    for (; units > 0; at += characterAt(source, at).bytes)
      units -= characterAt(source, at).bytes == 4 ? 2 : 1;
    return at;
  };
  return std::string(source.substr(0, byteAt(fix.from))) + fix.insert +
         std::string(source.substr(byteAt(fix.to)));
}

inline std::string repeated(std::string_view text, std::size_t count) {
  std::string out;
  for (; count > 0; --count) out += text;
  return out;
}

} // namespace lambdam::test
