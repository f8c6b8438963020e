#pragma once

#include "advice/reading.hpp"

namespace lambdam {

/// An underline or a box is no bracket. Adds a warning for each within `object` that would give
/// another object if it were one.
void warnOfHighlights(const Reading& reading, Span object);

} // namespace lambdam
