#pragma once

#include <cstdio>
#include <cstdlib>
#include <string>

namespace lambdam::fuzz {

/// Ends the run with a finding unless `fact` holds. libFuzzer then saves the input.
inline void require(bool holds, const char* fact, const std::string& evidence) {
  if (holds) return;
  std::fprintf(stderr, "It is false that %s:\n%.2000s\n", fact, evidence.c_str());
  std::abort();
}

} // namespace lambdam::fuzz
