#include "reduction/strategy.hpp"

#include <algorithm>

namespace lambdam {

std::optional<Redex> pickRedex(Strategy strategy, const Object& object,
                               const std::vector<Redex>& candidates) {
  if (candidates.empty()) return std::nullopt;
  if (strategy == Strategy::LeftmostOutermost) return candidates.front();
  if (strategy == Strategy::LeftmostInnermost) {
    std::size_t at = 0;
    while (at + 1 < candidates.size() &&
           object.contains(candidates[at].node, candidates[at + 1].node))
      ++at;
    return candidates[at];
  }
  for (Index node = 0; node < candidates.front().node; ++node) {
    if (object.kind(node) == Kind::Var) return std::nullopt;
    if (object.kind(node) == Kind::Lambda && strategy == Strategy::WeakHead) return std::nullopt;
  }
  return candidates.front();
}

std::optional<Redex> redexAt(const std::vector<Redex>& candidates, Index node) {
  const auto found = std::partition_point(candidates.begin(), candidates.end(),
                                          [&](const Redex& redex) { return redex.node < node; });
  if (found == candidates.end() || found->node != node) return std::nullopt;
  return *found;
}

} // namespace lambdam
