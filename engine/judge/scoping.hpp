#pragma once

#include "judge/finding.hpp"

/// Steps that have the right shape, but in which some occurrence does not mean what it should.
namespace lambdam {

/// A scoping slip is a capture or an escape. The other kind is the wrong letter.
struct Slip {
  Finding finding;
  bool isScoping;
};

/// Compares what was `written` with the `right` result, if the two have the same shape.
std::optional<Slip> slipAgainst(const Object& right, const Object& written);

/// Looks for an instance of one of `axioms` that fails only a side condition. Throws StepLimit.
std::optional<Finding> brokenSideCondition(Theory theory, const std::vector<Axiom>& axioms,
                                           const Object& before, const Object& after,
                                           Budget& budget);

} // namespace lambdam
