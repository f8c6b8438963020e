#pragma once

#include "judge/finding.hpp"

/// The lines that say that an arrow does not hold. They rest on the same proofs as "wrong" does.
namespace lambdam::tutor {

/// `a ↛ b`, `a ≄ b`, `a ≠β b`. A valid one has a reason if it holds only because ≃ does not take
/// the objects.
Finding checkDenial(Claim claim, const Object& before, const Object& after, Budget& budget);

/// `a ↛`
Finding checkClosing(const Claim& claim, const Object& object);

} // namespace lambdam::tutor
