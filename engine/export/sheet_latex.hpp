#pragma once

#include "sheets/sheet.hpp"

namespace lambdam {

/// The sheet as a whole document for pdflatex. `solutions` has one for each task, or none for the
/// handout.
std::string sheetLatex(const Sheet& sheet, const std::vector<Solution>& solutions);

} // namespace lambdam
