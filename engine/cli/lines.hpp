#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>

namespace lambdam::cli {

struct LineText {
  /// The line, after the definitions above it. Of many definitions, only those that it needs.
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
  struct KeptLine {
    std::string_view text;
    std::uint32_t number;
    /// The kept lines that define its words.
    std::set<std::size_t> uses;
  };

  /// Keeps `line` if it has only definitions, and they are sound. Else it may add to its `uses`.
  bool keep(KeptLine& line, const std::set<std::string>& words);
  LineText textOf(const KeptLine& line) const;

  std::string_view rest_;
  bool areChains_;
  std::uint32_t number_ = 0;
  /// The first lines of definitions, with the directives and all rules. Every line is read below
  /// them.
  LineText head_;
  std::size_t headDefinitions_ = 0;
  std::size_t headRules_ = 0;
  /// The others.
  std::vector<KeptLine> kept_;
  /// By word: the kept line that defines it, and the first that has it as a free variable.
  std::unordered_map<std::string, std::size_t> definers_;
  std::unordered_map<std::string, std::size_t> mentions_;
};

} // namespace lambdam::cli
