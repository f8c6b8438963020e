#pragma once

#include "equivalence/spine.hpp"
#include "rewriting/search.hpp"

namespace lambdam {

/// Looks for a way between the two that is shorter than `path`, and puts a shortest in its place.
/// Short of the limit, `path` is then known to be a shortest. A state is a Spine or an Object.
template <class State>
Ending shorten(Theory theory, const State& from, const State& to, std::vector<Change>& path,
               Budget& budget);

} // namespace lambdam
