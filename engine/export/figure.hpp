#pragma once

#include "explore/bisimulation.hpp"
#include "explore/conversion.hpp"

/// What the exports and the command draw: chains and ladders, and how results become those.
namespace lambdam {

struct ChainStep {
  Arrow arrow;
  std::vector<Label> labels;
  Object object;
  /// A remark, which the text format writes as a comment.
  std::string note{};
};

struct Chain {
  Object start;
  std::vector<ChainStep> steps{};

  const Object& objectAt(std::size_t row) const { return row == 0 ? start : steps[row - 1].object; }
  const Object& end() const { return objectAt(steps.size()); }
  /// Goes on along `next`, which starts where this ends.
  void append(Chain next);
  /// The same steps, from the end to the start.
  Chain reversed() const;
};

struct Rung {
  /// Nothing for a row without a rung.
  std::optional<Theory> theory;
  bool isRelated = false;
};

/// Stacked squares.
struct Ladder {
  Chain left;
  Chain right;
  std::vector<Rung> rungs;
};

/// Makes the lines of steps that the reducer took, once the checker has replayed them. That doubles
/// the time to print a step, so it stops after far more nodes than anyone reads.
class StepLines {
public:
  ChainStep of(const Calculus& calculus, const Object& before, const Step& step);

private:
  Budget replays_{500'000};
};

/// Any number of plain steps, which lead to `plain`.
ChainStep plainSteps(Object plain);

Chain chainOf(const CheckedChain& checked);
/// The steps that are not listed are one starred step.
Chain chainOf(const Descent& descent);
/// From the left as it was given to the right as it was given. There must be a derivation.
Chain chainOf(const Comparison& comparison);
/// From the left to the common reduct, and back to the right. There must be a common reduct.
Chain chainOf(const Conversion& conversion, const Calculus& calculus);

/// Squares that stand one upon another; the last may be broken.
Ladder ladderOf(const BisimulationQuestion& question, std::span<const Square> squares,
                bool isTopRelated);
/// No rung for an unknown verdict.
Rung rungOf(Theory theory, Verdict verdict);

} // namespace lambdam
