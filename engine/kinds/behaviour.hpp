#pragma once

#include "explore/conversion.hpp"

namespace lambdam {

struct Behaviour {
  Convertibility verdict = Convertibility::Unknown;
  /// For No: arguments on which the two differ, and how.
  Prose difference{};
};

/// Whether a student's λ-term is βη-convertible with the one that an exercise gives. Neither need
/// have a normal form. A limit makes it Unknown.
Behaviour compareBehaviour(const Object& given, const Object& answer);

} // namespace lambdam
