#pragma once

#include "explore/bisimulation_game.hpp"
#include "explore/comparison.hpp"

namespace lambdam {

inline constexpr std::size_t defaultBisimulationDepth = 3;
inline constexpr std::size_t mostBisimulationDepth = 100;

/// A step that does not close a square.
struct Candidate {
  Step step;
  /// Of the two results, left against right.
  Comparison comparison;
};

/// A step of one side, and the other side's answer to it.
struct Square {
  Object left;
  Object right;
  Side side = Side::Left;
  Step step;
  std::optional<Step> partner;
  /// Where there is no partner: every step of the other side.
  std::vector<Candidate> candidates;
  /// The row, from 0.
  std::size_t level = 0;

  const Object& top(Side which) const { return which == Side::Left ? left : right; }
  /// Needs a partner.
  const Object& bottom(Side which) const { return which == side ? step.object : partner->object; }
};

struct BisimulationQuestion {
  Theory theory = Theory::Structural;
  Calculus system = System::Meaningful;
  std::size_t depth = defaultBisimulationDepth;
  Progress progress{};
};

struct Bisimulation {
  /// The starting points.
  Object left;
  Object right;
  Bisimilarity verdict = Bisimilarity::Unknown;
  /// Whether the pair is equivalent as it was given, and whether the starting points are.
  Verdict related = Verdict::Unknown;
  Verdict startRelated = Verdict::Unknown;
  /// Under ⇝, the ways to the starting points. Else the plain forms by which a theory compares
  /// them.
  Descents descents;
  Prose reason;
  /// For Holds: a square for each step of each pair met, row by row, and how many there are.
  std::vector<Square> squares;
  std::size_t squareCount = 0;
  /// For Holds: whether the squares leave no step unanswered, so that the pair holds to any depth.
  bool exhaustive = false;
  /// For a related pair that fails: stacked squares, the last of them broken. Each partner is the
  /// one that lasts longest, and no step leads to a broken square sooner against such partners.
  std::vector<Square> counterexample;
};

/// Whether the steps of `system` stay in the syntax of `theory`.
inline bool isCompatible(Theory theory, const Calculus& system) {
  if (!system.isBuiltIn()) return system.own->keeps(rowOf(theory).syntax);
  return !hasConstruct(system.syntax, Kind::Subst) || hasConstruct(theory, Kind::Subst);
}
/// Throws WrongCalculus unless they do.
void requireCompatible(Theory theory, const Calculus& system);

/// Keeps the first `maxSquares` closed squares. See BisimulationGame for what holds means.
Bisimulation bisimulate(const BisimulationQuestion& question, const Object& left,
                        const Object& right, std::size_t maxSquares = 0);

/// The square for the redex at `node` of one side's startingPoint(). Throws BadRequest if there is
/// none.
Square closeSquare(const BisimulationQuestion& question, const Object& left, const Object& right,
                   Side side, Index node, std::optional<AnyRule> rule = {}, Index match = 0);

} // namespace lambdam
