#pragma once

#include "core/object.hpp"

/// Plotkin's translations into continuation-passing style, with a name as a continuation variable.
namespace lambdam {

enum class Passing : std::uint8_t { ByName, ByValue };

/// A free variable or name that has another spelling in a translation.
struct Respelling {
  Symbol from;
  Symbol to;
};

/// A free name becomes the variable of its spelling. These are the free names that cannot, because
/// the object has that free variable too, each with an unused spelling.
std::vector<Respelling> clashingNames(const Object& object);

/// The λ-term that translates a λμ-object. Throws SizeLimit.
Object toCps(const Object& object, Passing passing);

} // namespace lambdam
