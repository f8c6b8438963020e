#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// The words and numbers in the cells and lines of a lecturer's files.
namespace lambdam::gradebook {

/// Without the spaces around it, be they no-break spaces.
std::string_view trimmed(std::string_view text);
/// Trimmed, and with its ASCII letters small.
std::string folded(std::string_view text);
std::vector<std::string_view> linesOf(std::string_view text);
/// What follows the last slash.
std::string_view lastPartOf(std::string_view path);
std::string inQuotes(std::string_view text);

inline constexpr double largestNumber = 1e9;

/// A number with a decimal point or comma, and no sign. Its thousands may be grouped by the other
/// of the two, or by spaces.
std::optional<double> numberIn(std::string_view text);
/// With exactly so many decimals.
std::string fixedNumber(double value, unsigned decimals, char point = '.');
/// With no more decimals than it needs, and at most `decimals`.
std::string shortNumber(double value, unsigned decimals = 2);

} // namespace lambdam::gradebook
