#pragma once

#include "cli/report.hpp"

namespace lambdam::cli {

/// Fills the field "answers" from files, folders and zips. It reports the strays, and is BadInput
/// if a path cannot be read. Past a limit it fills in nothing, and throws.
Report gatherAnswers(Query& query, std::span<const std::string> paths);

} // namespace lambdam::cli
