#pragma once

#include "equivalence/matching.hpp"
#include "equivalence/spine.hpp"

/// The one case in which equal nets do not give o ≃ p. A wire is *open* at a place if its name is
/// bound above and its μ or head is below, and only at such places can a substitution stand.
/// Exchanging two μs closes two wires at once, which can leave it nowhere to go.
///
/// Raising anything but a μ closes no wire, so all arrangements with one order of the μs are
/// connected, through the one that has all else as early as can be. What remains is to connect
/// two orders of the μs by exchanges that strand nothing.
namespace lambdam {

/// The steps that the search among orders may take, for one pair of objects.
inline constexpr std::size_t strandedBudget = 40'000'000;

/// False for a spine on which all orders of the μs are connected.
bool mayStrand(const Spine& spine);

/// Whether the spines, which have the same constructors and net, are related by ≃.
Ending connectOrders(const Spine& from, const Spine& to, std::size_t& budget);

/// The changes between two spines that are so related.
std::vector<Change> arrangeWithoutStranding(const Spine& from, const Spine& to,
                                            std::size_t maxChanges);

} // namespace lambdam
