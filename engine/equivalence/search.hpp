#pragma once

#include "equivalence/spine.hpp"

namespace lambdam {

struct SearchResult {
  std::optional<std::vector<Change>> path;
  /// Whether the search ran to its end. Then `path` is a shortest one, or none is under the bound.
  bool complete = false;
};

/// Bidirectional breadth-first search for a path of fewer than `bound` changes. It takes from
/// `budget` about one unit for each node of each state that it makes.
SearchResult searchPath(Theory theory, const Spine& from, const Spine& to, std::size_t bound,
                        std::size_t& budget);
SearchResult searchPath(Theory theory, const Object& from, const Object& to, std::size_t bound,
                        std::size_t& budget);

} // namespace lambdam
