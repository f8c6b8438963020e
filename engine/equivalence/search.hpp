#pragma once

#include "equivalence/spine.hpp"
#include "rewriting/search.hpp"

namespace lambdam {

/// Looks for a way between the two that is shorter than `path`, and puts a shortest in its place.
/// Short of the limit, `path` is then known to be a shortest.
Ending shorten(Theory theory, const Spine& from, const Spine& to, std::vector<Change>& path,
               Budget& budget);
Ending shorten(Theory theory, const Object& from, const Object& to, std::vector<Change>& path,
               Budget& budget);

} // namespace lambdam
