#pragma once

#include "core/builder.hpp"
#include "reduction/redexes.hpp"

/// The right sides of the built-in rules.
namespace lambdam {

/// The number of nodes that contract() would give.
std::uint64_t sizeAfter(const Object& object, Redex redex);

/// One use of one rule, so under `meaningful` the real step alone. The right side of the rule
/// starts at `redex.node`. Throws SizeLimit before it builds anything.
Rewritten contract(const Object& object, Redex redex, std::size_t maxNodes = limits::nodes);

} // namespace lambdam
