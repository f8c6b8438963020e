#pragma once

#include "core/budget.hpp"
#include "equivalence/derive.hpp"

namespace lambdam {

/// The plan for two objects whose `laurent` nets match. Both lose renamings until they are
/// τ-equivalent, and the τ derivation is then written in σ.
Plan planLaurent(const Object& left, const Object& right, Progress progress);

} // namespace lambdam
