#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <utility>

namespace lambdam {

/// While one lives, whoever reads `text` on this thread gives its lines these `numbers`, in places
/// and in sentences. It is for a text that was put together from some of the lines of a file.
class LineNumbers {
public:
  LineNumbers(std::string_view text, std::span<const std::uint32_t> numbers)
      : text_(text), numbers_(numbers), outer_(std::exchange(current, this)) {}
  ~LineNumbers() { current = outer_; }
  LineNumbers(const LineNumbers&) = delete;
  LineNumbers& operator=(const LineNumbers&) = delete;

  /// One for each line, or none if the lines of `text` are simply counted.
  static std::span<const std::uint32_t> of(std::string_view text) {
    if (current == nullptr || text != current->text_) return {};
    return current->numbers_;
  }

private:
  static inline thread_local const LineNumbers* current = nullptr;
  std::string_view text_;
  std::span<const std::uint32_t> numbers_;
  const LineNumbers* outer_;
};

} // namespace lambdam
