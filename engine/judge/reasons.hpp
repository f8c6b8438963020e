#pragma once

#include "judge/finding.hpp"

/// Why a single step is wrong, once that is known. Each tries the likely slips in turn: the wrong
/// label or arrow, a side condition, several steps at once. A limit only makes the reason vaguer.
namespace lambdam::tutor {

Finding explainReduction(const Claim& claim, const Object& before, const Object& after,
                         Budget& budget);

/// Both are objects of `theory`.
Finding explainEquivalence(const Claim& claim, Theory theory, const Object& before,
                           const Object& after, Budget& budget);

Finding explainInequality(const Object& before, const Object& after, Budget& budget);

} // namespace lambdam::tutor
