#pragma once

#include "judge/judge.hpp"

/// A ruling in words. Nothing here changes a mark.
namespace lambdam::tutor {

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

} // namespace lambdam::tutor
