#include "gradebook/sites.hpp"

#include "core/characters.hpp"
#include "core/words.hpp"
#include "documents/outline.hpp"
#include "gradebook/values.hpp"

#include <map>

namespace lambdam::gradebook {
namespace {

using Row = Spreadsheet::Row;
using Rows = std::span<const Row>;

[[noreturn]] void refuseRow(const Row& row, const std::string& fault) {
  refuseAt({row.line}, "Line " + std::to_string(row.line) + " of the gradebook " + fault);
}

std::optional<std::size_t> columnHeaded(const Row& headings, std::string_view heading) {
  std::optional<std::size_t> found;
  for (std::size_t at = 0; at < headings.fields.size(); ++at)
    if (!found && folded(headings[at]) == heading) found = at;
  return found;
}

/// Where the digits at the end of `text` begin.
std::size_t digitsAtEnd(std::string_view text) { return text.find_last_not_of("0123456789") + 1; }

/// The word for "Participant", and a number.
bool isMoodleKey(std::string_view text) {
  const std::size_t digits = digitsAtEnd(text);
  return digits > 0 && digits < text.size() && text.find_first_of("0123456789,;\t|") == digits;
}

bool isCanvasKey(std::string_view text) { return !text.empty() && digitsAtEnd(text) == 0; }

/// Takes the rows that have a key in `keyColumn`.
void enrol(SiteGradebook& book, Rows rows, std::size_t keyColumn) {
  const bool isMoodle = book.site == Site::Moodle;
  std::map<std::string, std::uint32_t> lines;
  for (const Row& row : rows) {
    std::string_view key = row[keyColumn];
    if (key.empty()) {
      if (!book.students.empty()) book.keylessLines.push_back(row.line);
      continue;
    }
    // A cell too many or too few may have moved the others to the wrong columns.
    const Row& model = book.students.empty() ? *book.headings : *book.students[0].row;
    const bool isPadded = book.students.empty() && row.fields.size() == model.fields.size() + 1 &&
                          row.fields.back().text.empty() &&
                          rows.back().fields.size() == row.fields.size();
    if (row.fields.size() != model.fields.size() && !isPadded)
      refuseRow(row, "has " + words::counted(row.fields.size(), "cell") + ", but line " +
                         std::to_string(model.line) + " has " +
                         std::to_string(model.fields.size()) + ". Download it again.");
    if (!(isMoodle ? isMoodleKey(key) : isCanvasKey(key)))
      refuseRow(row, "has " + inQuotes(key) + " under " + inQuotes((*book.headings)[keyColumn]) +
                         ", which is no student's key. Download it again.");
    key.remove_prefix(digitsAtEnd(key));
    key.remove_prefix(std::min(key.find_first_not_of('0'), key.size() - 1));
    if (const auto [first, isNew] = lines.emplace(key, row.line); !isNew)
      refuseRow(row, "has the key " + shortened(key) + ", as line " +
                         std::to_string(first->second) + " does. Remove one of them.");
    book.students.push_back({&row, std::string(key), {}});
  }
  if (book.students.empty()) throw Error(ErrorCode::Syntax, "The gradebook has no students.");
}

bool holdsOfColumn(const SiteGradebook& book, std::size_t column, const auto& test) {
  return every(book.students, [&](const Enrolled& each) { return test((*each.row)[column]); });
}

/// A date with its time, or Moodle's dash for none.
bool isMoodleTime(std::string_view text) {
  return text == "-" ||
         (!text.starts_with('<') && std::count_if(text.begin(), text.end(), isDigit) >= 7);
}

/// In any language the grade is followed by its maximum, perhaps the state of the marking, whether
/// it can be changed, the time of the submission, any text typed in, the time of the grade, and
/// perhaps the feedback.
std::vector<MarkColumn> moodleColumnsByContent(const SiteGradebook& book) {
  const Row& headings = *book.headings;
  const Row& first = *book.students[0].row;
  std::size_t last = headings.fields.size() - 1;
  while (last > 0 && headings[last].empty()) --last;
  std::vector<MarkColumn> columns;
  for (std::size_t at = 2; at + 2 <= last; ++at) {
    const std::optional<double> maximum = numberIn(first[at + 1]);
    const auto isGrade = [](std::string_view cell) { return cell.empty() || numberIn(cell); };
    const auto isMaximum = [&](std::string_view cell) { return numberIn(cell) == maximum; };
    const auto hasTimes = [&](std::size_t each) { return holdsOfColumn(book, each, isMoodleTime); };
    if (!maximum || isGrade(first[at + 2]) || !holdsOfColumn(book, at, isGrade) ||
        !holdsOfColumn(book, at + 1, isMaximum) || !(hasTimes(at + 3) || hasTimes(at + 4)))
      continue;
    MarkColumn& column = columns.emplace_back(MarkColumn{
        at, std::string(headings[at]), {}, std::string(first[at + 1]), {at + 2, at + 3}});
    if (hasTimes(last - 1) && !hasTimes(last)) column.feedback = last;
  }
  return columns;
}

MarkColumn moodleColumnInEnglish(const SiteGradebook& book, std::size_t grade) {
  const Row& headings = *book.headings;
  if (columnHeaded(headings, "scale"))
    throw Error(ErrorCode::Syntax, "This assignment is graded on a scale of words. Set its grade "
                                   "type to Point in Moodle, and download the worksheet again.");
  MarkColumn column{grade, std::string(headings[grade])};
  if (const std::optional<std::size_t> maximum = columnHeaded(headings, "maximum grade")) {
    const Row& first = *book.students[0].row;
    column.maximum = first[*maximum];
    for (const Enrolled& student : book.students)
      if (const Row& row = *student.row; numberIn(row[*maximum]) != numberIn(column.maximum))
        refuseRow(row, "has the maximum " + inQuotes(row[*maximum]) + ", but line " +
                           std::to_string(first.line) + " has " + inQuotes(column.maximum) + ".");
  }
  if (const std::optional<std::size_t> lock = columnHeaded(headings, "grade can be changed"))
    column.locks = {*lock};
  column.feedback = columnHeaded(headings, "feedback comments");
  return column;
}

void readMoodle(SiteGradebook& book, Rows rows, std::size_t keyColumn) {
  const Row& headings = *book.headings;
  enrol(book, rows, keyColumn);
  const bool isEnglish = columnHeaded(headings, "identifier") && columnHeaded(headings, "grade");
  if (isEnglish) {
    for (std::size_t at = 0; at < headings.fields.size(); ++at)
      if (folded(headings[at]) == "grade") book.columns.push_back(moodleColumnInEnglish(book, at));
  } else {
    book.columns = moodleColumnsByContent(book);
  }
  if (book.columns.empty())
    throw Error(ErrorCode::Syntax,
                "The gradebook has no column of grades with their maximum after it. From Moodle, "
                "give the grading worksheet of an assignment that is graded in points.");
  // In blind marking there are no names, and the status comes second.
  std::optional<std::size_t> name = columnHeaded(headings, "full name");
  if (!isEnglish && book.columns[0].index > 2) name = 1;
  const std::optional<std::size_t> status = columnHeaded(headings, "status");
  for (Enrolled& student : book.students) {
    const Row& row = *student.row;
    student.name = row[name.value_or(keyColumn)];
    student.isLate = status && row[*status].find(" late") != std::string_view::npos;
  }
}

void readCanvas(SiteGradebook& book, Rows rows, std::size_t keyColumn) {
  const Row& headings = *book.headings;
  enrol(book, rows, keyColumn);
  const std::optional<std::size_t> whole = columnHeaded(headings, "student");
  const std::optional<std::size_t> last = columnHeaded(headings, "lastname");
  const std::optional<std::size_t> first = columnHeaded(headings, "firstname");
  for (Enrolled& student : book.students) {
    student.name = (*student.row)[whole.value_or(last.value_or(0))];
    if (!whole && first) student.name.append(", ").append((*student.row)[*first]);
  }
  // Of the rows without a key, only that of the points has a name, which may be translated.
  const Row* points = nullptr;
  const Row* posting = nullptr;
  for (const Row& row : rows) {
    const bool isAbove = row.line < book.students[0].row->line;
    if (columnHeaded(row, "points possible") || (isAbove && !row[whole.value_or(0)].empty()))
      points = &row;
    else if (isAbove)
      posting = &row;
  }
  if (points != nullptr) {
    std::erase(book.keylessLines, points->line);
    if (points->fields.size() != book.students[0].row->fields.size())
      refuseRow(*points, "has not as many cells as those of the students. Download it again.");
  }
  for (std::size_t at = 0; at < headings.fields.size(); ++at) {
    const std::string_view heading = headings[at];
    const std::size_t open = heading.rfind('(');
    if (open == std::string_view::npos || !heading.ends_with(')') ||
        !isCanvasKey(heading.substr(open + 1, heading.size() - open - 2)))
      continue;
    const std::string maximum(points != nullptr ? (*points)[at] : "");
    // "(read only)", in the user's language.
    if (maximum.starts_with('(') || maximum.starts_with("（")) continue;
    book.columns.push_back({.index = at,
                            .heading = std::string(heading),
                            .title = std::string(trimmed(heading.substr(0, open))),
                            .maximum = maximum,
                            .isHidden = posting != nullptr && !(*posting)[at].empty()});
  }
  if (book.columns.empty())
    throw Error(ErrorCode::Syntax,
                "The gradebook has no column of an assignment, whose heading ends in its number in "
                "brackets. Publish the assignment in Canvas, and export the gradebook again.");
}

/// Reads it if one of its first rows has the headings of a site.
bool recognise(SiteGradebook& book) {
  const Rows rows = book.file->rows();
  constexpr std::size_t mostTitleRows = 20;
  for (std::size_t at = 0; at < std::min(rows.size(), mostTitleRows); ++at) {
    const Row& headings = rows[at];
    const Rows below = rows.subspan(at + 1);
    book.headings = &headings;
    const std::optional<std::size_t> id = columnHeaded(headings, "id");
    if (id && (columnHeaded(headings, "student") || columnHeaded(headings, "lastname"))) {
      book.site = Site::Canvas;
      readCanvas(book, below, *id);
      return true;
    }
    const std::optional<std::size_t> identifier = columnHeaded(headings, "identifier");
    constexpr std::size_t fewestColumns = 6;
    if (identifier || (headings.fields.size() >= fewestColumns && !headings[1].empty() &&
                       !below.empty() && isMoodleKey(below[0][0]) && !isMoodleKey(headings[0]))) {
      readMoodle(book, below, identifier.value_or(0));
      return true;
    }
  }
  return false;
}

} // namespace

SiteGradebook readGradebook(std::string_view bytes) {
  std::optional<Error> fault;
  for (const char separator : {',', ';', '\t', '|'}) {
    SiteGradebook book;
    try {
      book.file = std::make_unique<Spreadsheet>(bytes, separator);
    } catch (const Error& error) {
      // With the wrong separator, a sound file may seem to leave a quotation mark open.
      if (!fault) fault = error;
      continue;
    }
    if (recognise(book)) return book;
  }
  if (fault) throw Error(*fault);
  throw Error(ErrorCode::Syntax,
              "This is neither Moodle's grading worksheet, which is downloaded from the "
              "assignment's submissions, nor the export of a Canvas gradebook, which has the "
              "columns Student and ID.");
}

bool isLocked(const Enrolled& student, const MarkColumn& column) {
  // Moodle's import passes over such a row whatever it holds, so an unknown word does no harm.
  constexpr std::array noes{"no",  "non", "nein",   "não", "nee",    "nei",   "nej",
                            "nie", "ne",  "ei",     "nem", "nu",     "hayır", "Нет",
                            "Ні",  "Όχι", "いいえ", "否",  "아니오", "לא",    "لا"};
  // Canvas writes this for a student to whom the assignment is not given.
  return (*student.row)[column.index] == "N/A" || some(column.locks, [&](std::size_t lock) {
           return has(noes, folded((*student.row)[lock]));
         });
}

} // namespace lambdam::gradebook
