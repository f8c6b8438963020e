#pragma once

#include "core/calculus.hpp"

#include <string>

/// The built-in rules as a text would define them, for someone who wants to change one.
namespace lambdam {

/// `LEFT → RIGHT where …`, with the same results as the rule; null if no schema says it. The redex
/// of S1, N1 and C1 is then the operator, and its handle the occurrence.
const char* restatementOf(Rule rule);

/// From `use rules` to a `system` line, which gives it the name restatedName(system).
std::string restatementOf(System system);
std::string restatedName(System system);

} // namespace lambdam
