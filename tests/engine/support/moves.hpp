#pragma once

#include "equivalence/axioms.hpp"
#include "support/generators.hpp"

namespace lambdam::test {

/// movesAt() for every node.
std::vector<Move> allMoves(Theory theory, const Object& object);

/// One of changesIn(), if there is any. The axiom is drawn first, or θ and ρ, which apply nearly
/// everywhere, would crowd out the rest.
std::optional<Change> randomChange(Random& random, Theory theory, const Object& object, Index from,
                                   Index to);

} // namespace lambdam::test
