#pragma once

#include "claims/testing.hpp"
#include "core/error.hpp"
#include "explore/bisimulation.hpp"
#include "explore/conversion.hpp"
#include "kinds/question.hpp"

namespace lambdam::api {

/// What an answer comes to. The values are the exit codes of the command.
enum class Outcome : std::uint8_t { Yes = 0, No = 1, BadInput = 2, Unknown = 3, Fault = 4 };

Outcome outcomeOf(const Error& error);
Outcome outcomeOf(TraceStatus status);
Outcome outcomeOf(MachineStop stop);
Outcome outcomeOf(Verdict verdict);
/// Of the two verdicts of a correspondence.
Outcome outcomeOf(Verdict top, Verdict bottom);
Outcome outcomeOf(Bisimilarity verdict);
Outcome outcomeOf(Convertibility verdict);
Outcome outcomeOf(const ChainReport& report);
Outcome outcomeOf(claims::Standing standing);
Outcome outcomeOf(const std::vector<Solution>& solutions);

/// The outcome that speaks for both: a fault, then bad input, then no, then unknown.
Outcome worse(Outcome first, Outcome second);

} // namespace lambdam::api
