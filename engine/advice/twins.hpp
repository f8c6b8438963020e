#pragma once

#include "advice/reading.hpp"
#include "text/phrase.hpp"

namespace lambdam {

/// Warns of letters that look different and are read as one: \phi and \varphi, x and \mathbf{x}.
/// It remembers the letters of the whole text.
void warnOfTwins(const Reading& reading, const PhraseTree& tree);

} // namespace lambdam
