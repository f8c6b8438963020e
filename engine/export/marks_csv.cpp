#include "export/marks_csv.hpp"

#include "core/characters.hpp"

namespace lambdam {
namespace {

/// Where a semicolon or a tab is the separator, a field begins after each of those too, quoted or
/// not.
std::string csvField(std::string_view text) {
  std::string field;
  bool mayBegin = true;
  for (const char byte : text) {
    if (mayBegin && std::string_view("=+-@").find(byte) != std::string_view::npos) field += '\'';
    mayBegin = std::string_view(";\t\r\n").find(byte) != std::string_view::npos ||
               (mayBegin && (byte == ' ' || byte == '"'));
    field.append(byte == '"' ? 2 : 1, byte);
  }
  return field.find_first_of(",;\"\t\r\n") == std::string::npos ? field : '"' + field + '"';
}

} // namespace

std::string placedReason(const Cell& cell) {
  return (cell.line > 0 ? "Line " + std::to_string(cell.line) + ": " : "") + cell.reason.text();
}

std::vector<std::vector<std::string>>
marksTable(const Sheet& sheet, const std::vector<MarkedFile>& files, bool hasReasons) {
  std::vector<std::vector<std::string>> table{{"file", "student"}};
  for (const Task& task : sheet.tasks()) table[0].push_back(task.name);
  table[0].emplace_back("solved");
  if (sheet.hasPoints()) table[0].emplace_back("points");
  if (hasReasons)
    for (const Task& task : sheet.tasks()) table[0].push_back(task.name + ": why");
  for (const MarkedFile& file : files) {
    std::vector<std::string> row{file.file, file.student};
    for (const Cell& cell : file.cells) row.push_back(nameOf(cell.grade));
    row.push_back(std::to_string(file.solvedCount()));
    if (sheet.hasPoints()) row.push_back(pointsText(file.points(sheet)));
    if (hasReasons)
      for (const Cell& cell : file.cells) row.push_back(placedReason(cell));
    table.push_back(std::move(row));
  }
  return table;
}

std::string csvOf(const std::vector<std::vector<std::string>>& table) {
  std::string csv;
  for (const std::vector<std::string>& row : table)
    for (const std::string& field : row)
      csv += csvField(field) + (&field == &row.back() ? '\n' : ',');
  if (some(csv, isContinuationByte)) csv.insert(0, byteOrderMark);
  return csv;
}

} // namespace lambdam
