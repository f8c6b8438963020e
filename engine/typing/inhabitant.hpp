#pragma once

#include "core/budget.hpp"
#include "typing/written_type.hpp"

/// Types as formulas. A closed λμ-term has a type only if that is a tautology.
namespace lambdam {

/// A closed normal term of `type`: a λ-term if the search finds one, and else one with μ. From an
/// empty result nothing follows.
std::optional<Object> findInhabitant(const WrittenType& type, Budget& budget);

/// The letters to make true, all others being false, so that `type` is false. That proves that it
/// has no inhabitant. From an empty result nothing follows.
std::optional<std::vector<Type>> findCountermodel(const WrittenType& type, Budget& budget);

} // namespace lambdam
