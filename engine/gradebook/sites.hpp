#pragma once

#include "gradebook/spreadsheet.hpp"
#include "sheets/sender.hpp"

#include <memory>

/// Where things are in Moodle's grading worksheet, and in the export of a Canvas gradebook.
namespace lambdam::gradebook {

/// A column that may take marks.
struct MarkColumn {
  std::size_t index = 0;
  std::string heading;
  /// The assignment's, in Canvas.
  std::string title{};
  /// As the file writes it; empty if it gives none.
  std::string maximum{};
  /// Those that may say that a row's grade cannot be changed.
  std::vector<std::size_t> locks{};
  std::optional<std::size_t> feedback{};
  /// Canvas shows its marks to the students only once they are posted.
  bool isHidden = false;
};

struct Enrolled {
  const Spreadsheet::Row* row;
  std::string key;
  std::string name;
  /// Only Moodle says so in its gradebook.
  bool isLate = false;
};

struct SiteGradebook {
  std::unique_ptr<Spreadsheet> file;
  Site site = Site::Moodle;
  const Spreadsheet::Row* headings = nullptr;
  /// There is at least one.
  std::vector<MarkColumn> columns{};
  /// No two have one key, and each has every column.
  std::vector<Enrolled> students{};
  /// The lines among the students that have no key.
  std::vector<std::uint32_t> keylessLines{};
};

/// Throws an Error, which names the line where one is at fault.
SiteGradebook readGradebook(std::string_view bytes);

bool isLocked(const Enrolled& student, const MarkColumn& column);

} // namespace lambdam::gradebook
