#pragma once

#include "reduction/rules.hpp"

namespace lambdam {

enum class Strategy : std::uint8_t {
  /// The first redex in pre-order.
  LeftmostOutermost,
  /// The first redex that contains no other.
  LeftmostInnermost,
  /// The outermost redex on the spine.
  Head,
  /// The same, but never under a λ. It passes μα and [α], as Krivine's machine does.
  WeakHead,
};
template <>
struct Names<Strategy> {
  static constexpr std::array all{"leftmost-outermost", "leftmost-innermost", "head", "weak-head"};
};

/// The one that `strategy` takes of `candidates`, which are the redexes of `object` in pre-order.
std::optional<Redex> pickRedex(Strategy strategy, const Object& object,
                               const std::vector<Redex>& candidates);

/// The one of `candidates` at `node`.
std::optional<Redex> redexAt(const std::vector<Redex>& candidates, Index node);

} // namespace lambdam
