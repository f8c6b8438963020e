#pragma once

#include "sheets/marking.hpp"

namespace lambdam::gradebook {

/// Fills in the digests, and `quoted` and `group` of each cell. `text` is what was marked; for a
/// file that has none, it is anything that changes with the file.
void addFingerprints(const Sheet& sheet, std::string_view text, MarkedFile& marked);

} // namespace lambdam::gradebook
