#pragma once

#include "core/limits.hpp"
#include "core/prose.hpp"

#include <array>
#include <string_view>
#include <vector>

/// Numbers and lists, as the engine's sentences write them.
namespace lambdam::words {

/// "no", "one", … "nine", "10"
inline std::string number(std::size_t count) {
  constexpr std::array small{"no",   "one", "two",   "three", "four",
                             "five", "six", "seven", "eight", "nine"};
  return count < small.size() ? small[count] : limits::grouped(count);
}

/// "once", "twice", "three times"
inline std::string times(std::size_t count) {
  if (count == 1) return "once";
  return count == 2 ? "twice" : number(count) + " times";
}

/// "1 step", "1,000 steps"
inline std::string counted(std::uint64_t count, const std::string& noun, const char* plural = "s") {
  return limits::grouped(count) + " " + noun + (count == 1 ? "" : plural);
}

inline std::string joined(const std::vector<std::string>& items, std::string_view separator) {
  std::string text;
  for (const std::string& item : items) text.append(text.empty() ? "" : separator).append(item);
  return text;
}

inline std::string listed(const std::vector<std::string>& items, const char* last) {
  return lambdam::listed({items.begin(), items.end()}, last).text();
}

} // namespace lambdam::words
