#pragma once

#include "core/object.hpp"

#include <string>

namespace lambdam {

/// For each bound variable of a λ-term, the number of λs between it and its own. For any other
/// node, noIndex.
std::vector<Index> deBruijnIndices(const Object& term);

/// λx.λy.x (λz.z y) as `λ λ 1 (λ 0 1)`, where the nearest λ has the index `first`. Free variables
/// keep their spelling. Throws OutputLimit.
std::string toDeBruijn(const Object& term, Index first = 0);

} // namespace lambdam
