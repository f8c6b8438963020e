#pragma once

#include "claims/testing.hpp"
#include "core/words.hpp"

/// The sentences about claims. None may let "no counterexample" sound like a proof.
namespace lambdam::claims {

/// "t = x, u = λy.y and L = □", without the values that are empty.
Prose assignmentOf(const Statement& statement, const Values& values);

/// "among plain forms", if the arrows did not take every instance; else empty.
std::string narrowingOf(const Tally& tally);

/// For a report that has all but its summary.
Prose summaryOf(const Sampler& sampler, const TestReport& report);

} // namespace lambdam::claims
