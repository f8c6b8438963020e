#pragma once

#include "explore/bisimulation.hpp"

/// Strong bisimilarity, o ∼ p: each step of one has an answer on the other, and so on. No theory
/// is involved, and a step may be answered by one of any rule.
namespace lambdam {

struct Resemblance {
  Bisimilarity verdict = Bisimilarity::Unknown;
  Prose reason;
  /// For Fails: stacked squares. In each, `step` cannot be followed for good, and `partner` is the
  /// answer that lasts longest. In the last, the other side has no step.
  std::vector<Square> play;
};

/// What the command and the page spend on one pair, in nodes of the reducts.
inline constexpr std::size_t resemblanceEffort = 2'000'000;

/// Both must be a startingPoint() of the system. The reducts are taken breadth first, so a
/// difference can show in an endless graph too; a graph that was cut off refutes nothing else.
Resemblance judgeBisimilarity(const Calculus& system, const Object& left, const Object& right,
                              Budget budget = Budget(resemblanceEffort));

/// For a pair that the theory is not known to relate: whether its starting points are bisimilar all
/// the same.
std::optional<Resemblance> resemblanceOf(const BisimulationQuestion& question,
                                         const Bisimulation& result);

} // namespace lambdam
