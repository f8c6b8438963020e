#pragma once

#include "claims/arrows.hpp"
#include "claims/omissions.hpp"

/// "There is": whether objects exist that fill the lines between two known ones. They are searched
/// for forwards from the line above and backwards from the line below, until the two sides meet.
namespace lambdam::claims {

struct Meeting {
  /// Wrong only if both searches were exhausted, or by a `fact`.
  Mark mark = Mark::Valid;
  /// Where they did not meet, and an arrow did not take some object on the way.
  std::optional<Omission> skip{};
  Reached reached{};
  /// For Wrong: all that the steps lead to from either side. A side without steps has none.
  std::array<std::vector<Object>, 2> ends{};
  Prose fact{};
};

/// The arrows from one known line to the next: steps down from the first, perhaps one arrow that
/// has no direction, and steps up from the second.
struct Valley {
  /// `arrows` must outlive it.
  explicit Valley(std::span<const Claim> arrows);

  /// Each from its known line on.
  std::array<std::vector<const Claim*>, 2> sides;
  const Claim* bridge = nullptr;
  /// The first arrow that does not fit that shape.
  std::optional<std::size_t> misfit;
};

Meeting meet(const Valley& valley, const Object& left, const Object& right);

} // namespace lambdam::claims
