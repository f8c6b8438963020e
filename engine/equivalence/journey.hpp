#pragma once

#include "equivalence/change.hpp"

namespace lambdam {

/// Throws the SizeLimit error for a derivation that is too long to keep.
[[noreturn]] void refuseLongDerivation();

/// How many lines of the size of `object` a derivation may have.
inline std::size_t maxChangesFor(const Object& object) { return limits::keptNodes / object.size(); }

/// An object, and the changes that have led to it. ρ renames inside arguments, so the theories that
/// have it work on whole objects, from both ends, until two journeys meet.
struct Journey {
  explicit Journey(Object start);

  void take(Change change);

  Object object;
  /// For each node, the node of the start that it is, or noIndex if θ or ρ has made it.
  std::vector<Index> origin;
  std::vector<Change> changes;
};

/// The first node at which two objects differ in kind or use, or noIndex.
Index firstDifference(const Object& left, const Object& right);

/// The renamings that could be why `object` first differs from another at `node`.
std::vector<Index> renamingsBehind(const Object& object, Index node);

} // namespace lambdam
