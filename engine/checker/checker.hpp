#pragma once

#include "syntax/calculus.hpp"

namespace lambdam {

/// A claim: one use of `axiom`, in either direction, on the subobject at `node`, gives `result`.
/// What precedes `node` is context, so the index is the same before and after the step.
struct AxiomStep {
  Axiom axiom;
  Index node;
  Object result;
};

/// Why the claim is false, or nothing if it is true.
std::optional<std::string> refuteAxiomStep(Theory theory, const Object& before,
                                           const AxiomStep& step);

/// Only certify() makes one, so to hold one is to know that the checker has replayed it.
class CheckedDerivation {
public:
  const std::vector<AxiomStep>& steps() const { return steps_; }

private:
  explicit CheckedDerivation(std::vector<AxiomStep> steps) : steps_(std::move(steps)) {}
  friend CheckedDerivation certify(Theory theory, const Object& from, const Object& to,
                                   std::vector<AxiomStep> steps);
  std::vector<AxiomStep> steps_;
};

/// Checks that `steps` lead from `from` to `to`. Throws an Internal error if they do not.
CheckedDerivation certify(Theory theory, const Object& from, const Object& to,
                          std::vector<AxiomStep> steps);

} // namespace lambdam
