#pragma once

#include "notation/arrows.hpp"
#include "notation/parser.hpp"

/// The notation of chains: objects, with an arrow and perhaps a label before each but the first.
namespace lambdam {

/// Reads the definitions, and cuts the rest at its arrows. The first link has one if the text does.
/// Adds a warning for each line that looks like a step and is not read as one. `variables` are
/// those of an exercise: no reason begins with one.
std::vector<Link> splitChain(Document& document, std::vector<Diagnostic>& warnings,
                             std::unordered_set<Symbol> variables = {});

} // namespace lambdam
