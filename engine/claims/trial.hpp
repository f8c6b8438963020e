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
  /// For Wrong: the line, and the known objects above and after its arrow; or what the conclusion
  /// speaks of.
  std::size_t line = 0;
  Object left{};
  Object right{};
};

Trial tryInstance(const Sampler& sampler, const Values& values, Evidence evidence = Evidence::None);

struct Failure {
  Values values;
  Trial trial;

  /// Of what will be shown first, and then of the values. That is the two objects, but where
  /// several premises lead to those, the values that they start from.
  std::pair<std::size_t, std::size_t> size(const Sampler& sampler) const;
};

/// A failure that no cut or respelling of one value makes smaller.
Failure shrink(Sampler& sampler, Failure failure);

} // namespace lambdam::claims
