#pragma once

#include "tutor/judge.hpp"

namespace lambdam::tutor {

struct Exercise {
  Object start;
  /// Absent for a normal form of `system`.
  std::optional<Object> goal;
  System system = System::LambdaMu;
  /// The rules and axioms that the lecturer named.
  std::vector<std::string> named;
  bool allowsStars = false;
  bool allowsBackward = false;
  bool hints = true;

  /// The labels that may be used; empty for all.
  std::vector<std::string> allowed() const;
  /// Why the exercise does not admit the arrow or a label of `claim`; else empty.
  std::string objection(const Claim& claim) const;
  /// What keeps `last` from being the goal; empty if it is.
  std::string remaining(const Object& last) const;
  /// A step to try from `last`, which is not the goal.
  std::string hint(const Object& last, Theory theory) const;
};

} // namespace lambdam::tutor
