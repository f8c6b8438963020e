#pragma once

#include "equivalence/decide.hpp"
#include "equivalence/net.hpp"

namespace lambdam {

/// A difference that can be checked by eye, between two objects whose nets do not match.
Reason explainDifference(Theory theory, const Object& left, const Net& leftNet, const Object& right,
                         const Net& rightNet);

} // namespace lambdam
