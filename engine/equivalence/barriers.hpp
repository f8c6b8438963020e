#pragma once

#include "equivalence/decide.hpp"
#include "equivalence/matching.hpp"

/// Laurent's σ̃ has axioms to exchange only some pairs of constructors. The others are *barriers* to
/// each other, and keep their order on a spine for ever.
namespace lambdam {

/// Gives each node of a `laurent-es` net the number of barriers above it. Two objects are
/// σ̃-equivalent exactly if their nets then match.
void countBarriers(Net& net);

/// Two barriers whose order differs, under a matching of nets that do not match once counted.
Reason explainBarriers(const Object& left, const Net& leftNet, const Net& rightNet,
                       const Matching& matching);

} // namespace lambdam
