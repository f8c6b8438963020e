#pragma once

#include "sheets/marking.hpp"

namespace lambdam::tutor {

/// Fills in the student and the cells of `marked` from a completed copy of the sheet's Elsa file.
/// Of the copy, only the definitions of the gaps and the steps count. Throws SourceLimit, Encoding,
/// or Syntax for a text that is no Elsa file at all.
void markElsaCopy(const Sheet& sheet, std::string_view text, MarkedFile& marked);

} // namespace lambdam::tutor
