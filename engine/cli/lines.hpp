#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace lambdam::cli {

struct LineText {
  /// The line, after the definitions above it.
  std::string source;
  /// The number in the file of each line of `source`, from 1.
  std::vector<std::uint32_t> numbers;
};

/// Cuts a text into its lines for --lines. It passes over blank lines and comments, and keeps the
/// lines that hold only definitions.
class LineReader {
public:
  LineReader(std::string_view text, bool areChains) : rest_(text), areChains_(areChains) {}

  std::optional<LineText> next();

private:
  std::string_view rest_;
  bool areChains_;
  std::uint32_t number_ = 0;
  LineText preamble_;
};

} // namespace lambdam::cli
