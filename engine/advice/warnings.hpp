#pragma once

#include "advice/reading.hpp"

namespace lambdam {

/// Adds a warning for each identifier of `tree` that likely does not mean what its author thinks.
/// It takes linear time.
void warnOfIdentifiers(const Reading& reading, const PhraseTree& tree);

/// Warns of letters that look different and are read as one: \phi and \varphi, x and \mathbf{x}.
/// It remembers the letters of the whole text.
void warnOfTwins(const Reading& reading, const PhraseTree& tree);

/// An underline or a box is no bracket. Adds a warning for each within `object` that would give
/// another object if it were one.
void warnOfHighlights(const Reading& reading, Span object);

} // namespace lambdam
