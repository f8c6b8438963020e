#pragma once

#include "equivalence/change.hpp"
#include "rewriting/search.hpp"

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

/// Looks for a way between the two that is shorter than `path`, and puts a shortest in its place.
/// Short of the limit, `path` is then known to be a shortest. A state is a Spine or an Object.
template <class State>
Ending shorten(Theory theory, const State& from, const State& to, std::vector<Change>& path,
               Budget& budget);
/// Looks for a shorter plan by a search among whole objects, if they are small.
void shortenWhole(Theory theory, const Object& left, const Object& right, Plan& plan);

} // namespace lambdam
