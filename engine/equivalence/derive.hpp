#pragma once

#include "core/budget.hpp"
#include "equivalence/change.hpp"

namespace lambdam {

/// A proposed derivation. It counts for nothing until the checker has replayed it.
struct Plan {
  std::vector<Change> changes;
  bool shortest = false;
};

/// The plan for two objects whose nets match, a spine at a time. `partner` is from partnerPlaces.
/// `shortest` holds only among the derivations that pair the constructors in this way.
Plan planBySpines(Theory theory, const Object& left, const Object& right,
                  const std::vector<Index>& partner);

/// The same for `laurent-es` nets, which match with their barriers counted.
Plan planLaurentEs(const Object& left, const Object& right, const std::vector<Index>& partner);
/// For two objects whose `laurent` nets match. Both lose renamings until they are τ-equivalent, and
/// the τ derivation is then written in σ.
Plan planLaurent(const Object& left, const Object& right, Progress progress);

/// Looks for a shorter plan by a search among whole objects, if they are small.
void shortenWhole(Theory theory, const Object& left, const Object& right, Plan& plan);

} // namespace lambdam
