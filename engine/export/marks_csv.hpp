#pragma once

#include "sheets/marking.hpp"

namespace lambdam {

/// Its reason, after the number of its line.
std::string placedReason(const Cell& cell);

/// The heading, and a row for each file: its name, the student, each grade, and how many are
/// solved. `hasReasons` adds a column for each exercise at the end.
std::vector<std::vector<std::string>>
marksTable(const Sheet& sheet, const std::vector<MarkedFile>& files, bool hasReasons);

/// A spreadsheet takes no field of it for a formula. It has a byte-order mark unless it is ASCII,
/// for without one Excel would not read it as UTF-8.
std::string csvOf(const std::vector<std::vector<std::string>>& table);

} // namespace lambdam
