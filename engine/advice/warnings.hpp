#pragma once

#include "advice/reading.hpp"

namespace lambdam {

/// Adds a warning for each identifier of `tree` that likely does not mean what its author thinks.
/// It takes linear time.
void warnOfIdentifiers(const Reading& reading, const PhraseTree& tree);

} // namespace lambdam
