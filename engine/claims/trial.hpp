#pragma once

#include "claims/sampler.hpp"

namespace lambdam::claims {

/// What the lines of a claim come to on one instance.
struct Trial {
  /// Wrong if one line is, whatever the others are.
  Mark mark = Mark::Valid;
  /// The gravest cause for which a line was skipped.
  std::optional<Omission> skip{};
  Reached reached{};
  /// For Wrong: the line, and the objects above and after its arrow.
  std::size_t line = 0;
  Object left{};
  Object right{};
};

Trial tryInstance(const Sampler& sampler, const Values& values, Evidence evidence = Evidence::None);

struct Failure {
  Values values;
  Trial trial;

  /// Of the two objects, and then of the values.
  std::pair<std::size_t, std::size_t> size() const {
    return {trial.left.size() + trial.right.size(), sizeOf(values)};
  }
};

/// A failure that no cut or respelling of one value makes smaller.
Failure shrink(Sampler& sampler, Failure failure);

} // namespace lambdam::claims
