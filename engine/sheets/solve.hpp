#pragma once

#include "sheets/sheet.hpp"

/// The steps that an exercise offers, and a search among them for a model solution.
namespace lambdam {

struct Offer {
  Arrow arrow;
  Label label;
  /// In the object before the step.
  Index node;
  Object result;
  /// For a rule, the node to click.
  Index handle = noIndex;
};

/// The steps from `object` by the allowed rules, whatever the strategy, and by the allowed axioms.
/// Throws StepLimit or SizeLimit.
std::vector<Offer> offersAt(const Task& task, const Object& object, Budget& budget);

/// `Impossible` is proved. `NotFound` says only that the search gave up.
enum class Solvability : std::uint8_t { Solvable, Trivial, Impossible, NotFound };
constexpr auto statedNames(Solvability) {
  return std::array{"solvable", "trivial", "impossible", "not-found"};
}

struct Solution {
  Solvability verdict = Solvability::NotFound;
  /// Empty for Solvable.
  Prose reason{};
  /// For Solvable. Their text has been marked as a student's would be, and found solved.
  std::vector<Offer> steps{};
};

/// The step as a line of a chain, with the sheet's names folded in.
std::string lineOf(const Sheet& sheet, const Task& task, const Offer& step);

/// `task` is no Elsa block.
Solution solve(const Sheet& sheet, const Task& task, Progress progress = {});

} // namespace lambdam
