#pragma once

#include "judge/judge.hpp"

/// A ruling in words. Nothing here changes a mark.
namespace lambdam {

struct Finding {
  Mark mark = Mark::Valid;
  Prose reason{};
  /// The nodes of the step, or those that the reason speaks of.
  std::vector<Index> before{};
  std::vector<Index> after{};
  /// The rules or axioms of a valid line, in order of first use.
  std::vector<Label> labels{};
  std::optional<Theory> theory{};
  std::optional<std::size_t> stepCount{};
};

inline Finding wrong(Prose reason, std::vector<Index> before = {}, std::vector<Index> after = {}) {
  return {Mark::Wrong, std::move(reason), std::move(before), std::move(after)};
}

/// A limit was hit.
Finding undecided(const Prose& why);

Finding wordMisuse(const Misuse& misuse, const Claim& claim);

/// Judges a line, and says why if it is not valid. `budget` pays for the reason too.
Finding checkLine(const Claim& claim, const Object& before, const Object& after, Budget& budget);

// The lines that say that an arrow does not hold rest on the same proofs as "wrong" does.

/// `a ↛ b`, `a ≄ b`, `a ≠β b`. A valid one has a reason if it holds only because ≃ does not take
/// the objects.
Finding checkDenial(Claim claim, const Object& before, const Object& after, Budget& budget);
/// `a ↛`
Finding checkClosing(const Claim& claim, const Object& object);

// Why a single step is wrong, once that is known. Each tries the likely slips in turn: the wrong
// label or arrow, a side condition, several steps at once. A limit only makes the reason vaguer.

Finding explainReduction(const Claim& claim, const Object& before, const Object& after,
                         Budget& budget);
/// Both are objects of `theory`.
Finding explainEquivalence(const Claim& claim, Theory theory, const Object& before,
                           const Object& after, Budget& budget);
Finding explainInequality(const Object& before, const Object& after, Budget& budget);

} // namespace lambdam
