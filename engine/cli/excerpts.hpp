#pragma once

#include "core/error.hpp"

#include <unordered_map>

namespace lambdam::cli {

/// Shows places in texts, which must outlive it. Each text is gone through once, however many
/// places are shown.
class Excerpts {
public:
  /// The line of a place and carets under it. A long line is shown round that place.
  std::string markedLine(const std::string& source, const Place& place);

private:
  /// By text: the byte at which the character of each UTF-16 code unit starts, and then its end.
  std::unordered_map<const std::string*, std::vector<std::uint32_t>> offsets_;
};

} // namespace lambdam::cli
