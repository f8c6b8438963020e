#pragma once

#include "documents/answers.hpp"
#include "sheets/sheet.hpp"

/// Finds the exercise that each answer is for, though the sheet may have been corrected since. The
/// student's page and the marking both go by it.
namespace lambdam {

/// How the start that an answer was written for compares with its exercise's, up to α.
enum class StartFit : std::uint8_t { Same, Changed, Unknown };
constexpr auto statedNames(StartFit) { return std::array{"same", "changed", "unknown"}; }

struct Placing {
  /// Among the tasks. No two answers have the same.
  std::optional<std::size_t> task;
  StartFit start = StartFit::Unknown;
};

/// One for each answer. An answer goes to the exercise of its name and start; else to the only one
/// of its start; else to the one of its name.
std::vector<Placing> place(const Sheet& sheet, const std::vector<Answer>& answers);

/// Whether some work was done on this sheet, or on a version of it. Only `Same` needs no question.
enum class Likeness : std::uint8_t { Same, Likely, Possible, None };
constexpr auto statedNames(Likeness) { return std::array{"same", "likely", "possible", "none"}; }

Likeness likenessOf(const Sheet& sheet, const Work& work, const std::vector<Placing>& placings);

/// `work` with one answer for each task, in their order, and then those that are aside.
Work fitted(const Sheet& sheet, const Work& work, const std::vector<Placing>& placings);

} // namespace lambdam
