#pragma once

#include "equivalence/net.hpp"
#include "rewriting/search.hpp"

namespace lambdam {

/// The steps that matching may spend on choices, beyond an allowance for each node.
inline constexpr std::size_t matchingBudget = 50'000'000;

struct Matching {
  Ending ending = Ending::Exhausted;
  /// For each node of the left net, its partner in the right. Short of an isomorphism, it holds
  /// the pairs that were found from the heads, and noIndex elsewhere.
  std::vector<Index> partner;
  /// Whether this is the only isomorphism.
  bool unique = false;
};

using NetPair = std::pair<Index, Index>;

/// Looks for an isomorphism that pairs the two roots, and the `pinned` nodes.
Matching matchNets(const Net& left, const Net& right, const std::vector<NetPair>& pinned = {},
                   Progress progress = {});

/// The same, for a caller that any isomorphism will serve. It is faster where many operators are
/// unused, but may leave `unique` false for the only one.
Matching matchNetsAnyhow(const Net& left, const Net& right, Progress progress = {});

/// For each node of the right object that the net has, its partner in the left object. A box is
/// known by its head.
std::vector<Index> partnerPlaces(const Net& left, const Net& right, const Matching& matching,
                                 Index rightSize);

} // namespace lambdam
