#pragma once

#include "claims/arrows.hpp"

namespace lambdam::claims {

/// Steps that can be taken again and again.
struct Loop {
  std::vector<Object> objects;
  /// The step from each object but the last.
  std::vector<Redex> steps;
  /// The last object has the one at `from` as its subobject at `node`.
  std::size_t from = 0;
  Index node = 0;
};

struct Termination {
  /// Valid if the reducts are finitely many and have no cycle, and Wrong if there is a loop.
  Mark mark = Mark::Unknown;
  Reached reached{};
  Loop loop{};
};

/// Whether the rules of the arrow of a `terminates` have the syntax of `object`.
inline bool canStart(const Claim& claim, const Object& object) {
  return wantsPlainForms(claim) || takes(claim, object, object);
}

/// Whether every sequence of steps from `object` ends. As a trace does, it begins with what follows
/// a step of the calculus. Throws SizeLimit.
Termination terminates(const Calculus& calculus, const Object& object);

} // namespace lambdam::claims
