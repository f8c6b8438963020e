#pragma once

#include "syntax/builder.hpp"
#include "syntax/calculus.hpp"

namespace lambdam {

/// One use of an axiom on the subobject at `node`.
struct Move {
  Axiom axiom;
  Index node;
  Rewritten result;
};

/// Every object one step away, by an axiom whose instance is the subobject at `node`. For
/// `structural`, `object` must be plain, and so are the results.
std::vector<Move> movesAt(Theory theory, const Object& object, Index node);

/// The moves at every node.
std::vector<Move> allMoves(Theory theory, const Object& object);

} // namespace lambdam
