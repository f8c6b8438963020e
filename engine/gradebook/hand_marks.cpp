#include "gradebook/hand_marks.hpp"

#include "core/characters.hpp"
#include "core/words.hpp"
#include "gradebook/values.hpp"

namespace lambdam::gradebook {
namespace {

constexpr std::string_view handMarksHead = "lambda-m hand marks";
constexpr unsigned storedDecimals = 6;

/// Each line is a keyword and its value. Indentation means nothing: a line belongs to the last
/// `exercise`, `student` or `mark` above it.
class HandMarksReader {
public:
  HandMarks read(std::string_view text) && {
    if (text.starts_with(byteOrderMark)) text.remove_prefix(byteOrderMark.size());
    bool hasHead = false;
    for (std::size_t from = 0; from < text.size(); ++line_) {
      const std::size_t to = std::min(text.find('\n', from), text.size());
      const std::string_view line = trimmed(text.substr(from, to - from));
      from = to + 1;
      if (line.empty() || line.starts_with("--")) continue;
      const std::size_t gap = std::min(line.find_first_of(" \t"), line.size());
      if (std::exchange(hasHead, true))
        readLine(folded(line.substr(0, gap)), std::string(trimmed(line.substr(gap))));
      else
        readHead(line);
    }
    if (!hasHead) readHead("");
    for (const HandMark& mark : hand_.marks)
      if (mark.worth) requireWithin(mark, *mark.worth);
    return std::move(hand_);
  }

private:
  [[noreturn]] void refuse(std::string message) const { refuseAt({line_}, std::move(message)); }

  void readHead(std::string_view line) const {
    if (!line.starts_with(handMarksHead))
      refuse("This is no file of hand marks, which begins with the line " +
             std::string(handMarksHead) + " 1.");
    if (trimmed(line.substr(handMarksHead.size())) != "1")
      refuse("These hand marks are not in version 1 of the format, which is the one that this "
             "release reads.");
  }

  /// `what` may be said once of `owner`.
  void requireNew(const std::string& owner, const std::string& what) {
    const auto [first, isNew] = said_.emplace(owner + '\n' + what, line_);
    if (!isNew)
      refuse("Line " + std::to_string(first->second) + " has " + inQuotes(what) +
             " for this already.");
  }

  void readLine(const std::string& keyword, const std::string& value) {
    const bool namesSomething =
        keyword == "exercise" || keyword == "student" || keyword == "mark" || keyword == "file";
    if (namesSomething && value.empty()) refuse("A name must follow " + keyword + ".");
    if (keyword == "sheet") {
      hand_.sheet.title = value;
    } else if (keyword == "exercise") {
      requireNew("", "exercise " + value);
      hand_.sheet.answers.push_back({value, {}, {}});
    } else if (keyword == "start") {
      if (hand_.sheet.answers.empty()) refuse("A line with exercise must come before start.");
      std::string& start = hand_.sheet.answers.back().start;
      start += (start.empty() ? "" : "\n") + value;
    } else if (keyword == "student") {
      student_ = value;
      isInMark_ = isInComment_ = false;
    } else {
      readOfStudent(keyword, value);
    }
  }

  void readOfStudent(const std::string& keyword, const std::string& value) {
    const std::vector<std::string> keywords{"file",   "mark",   "comment", "grade",
                                            "points", "answer", "was"};
    if (!has(keywords, keyword))
      refuse(inQuotes(keyword) + " begins no line of hand marks. Those begin with sheet, " +
             "exercise, start, student, " + words::listed(keywords, "or") + ".");
    if (student_.empty()) refuse("A line with student must come before " + keyword + ".");
    if (keyword == "file") {
      requireNew(student_, keyword);
      hand_.choices.push_back({student_, value});
    } else if (keyword == "mark") {
      requireNew(student_, "mark " + folded(value));
      hand_.marks.push_back({student_, value});
      isInMark_ = true;
    } else if (isInMark_) {
      readOfMark(keyword, value, hand_.marks.back());
    } else if (keyword == "comment" || keyword == "answer") {
      if (!std::exchange(isInComment_, true)) {
        requireNew(student_, "comment");
        hand_.comments.push_back({student_, {}});
      }
      StudentComment& comment = hand_.comments.back();
      if (keyword == "answer")
        comment.digest = value;
      else
        comment.text += (comment.text.empty() ? "" : "\n") + value;
    } else {
      refuse("A line with mark and the exercise's name must come before " + keyword + ".");
    }
  }

  void readOfMark(const std::string& keyword, const std::string& value, HandMark& mark) {
    if (keyword == "comment") {
      mark.comment += (mark.comment.empty() ? "" : "\n") + value;
      return;
    }
    requireNew(student_ + '\n' + mark.exercise, keyword);
    if (value.empty()) return;
    if (keyword == "answer") {
      mark.digest = value;
    } else if (keyword == "points") {
      const std::size_t of = std::min(value.find("of"), value.size());
      if (of > 0) mark.points = number(value.substr(0, of));
      if (of < value.size()) mark.worth = number(value.substr(of + 2));
      mark.line = line_;
    } else {
      const std::optional<Grade> grade = fromName<Grade>(folded(value));
      if (!grade)
        refuse(inQuotes(value) + " is no grade. Write " +
               words::listed(acceptedNames<Grade>(), "or") + ".");
      (keyword == "grade" ? mark.grade : mark.was) = grade;
    }
  }

  double number(const std::string& text) const {
    if (const std::optional<double> value = numberIn(text)) return *value;
    refuse(inQuotes(trimmed(text)) + " is no number of points. Write them as in: points 1.5 of 2");
  }

  HandMarks hand_;
  std::uint32_t line_ = 1;
  std::string student_;
  bool isInMark_ = false;
  bool isInComment_ = false;
  std::map<std::string, std::uint32_t> said_;
};

/// One line for each line of `value`, so that no text can pass for a keyword.
std::string keyed(const std::string& keyword, std::string_view value) {
  std::string out;
  for (std::size_t from = 0; from < value.size();) {
    const std::size_t to = std::min(value.find_first_of("\r\n", from), value.size());
    out.append(keyword).append(to > from ? " " : "").append(value.substr(from, to - from)) += '\n';
    from = to + (value.substr(to, 2) == "\r\n" ? 2 : 1);
  }
  return out;
}

std::string linesOfMark(const HandMark& mark) {
  std::string out = keyed("  mark", mark.exercise);
  if (mark.grade) out += keyed("    grade", nameOf(*mark.grade));
  if (mark.points || (mark.isBlank() && mark.worth))
    out += "    points " + (mark.points ? shortNumber(*mark.points, storedDecimals) : "") +
           (mark.worth ? " of " + shortNumber(*mark.worth, storedDecimals) : "") + "\n";
  out += keyed("    comment", mark.comment);
  if (mark.was) out += keyed("    was", nameOf(*mark.was));
  return out + keyed("    answer", mark.digest);
}

} // namespace

void requireWithin(const HandMark& mark, double worth) {
  constexpr double rounding = 1e-6;
  if (mark.points.value_or(0) <= worth + rounding) return;
  Error error(ErrorCode::BadRequest,
              "The hand mark of " + shortened(mark.student) + " for " + inQuotes(mark.exercise) +
                  " gives " + shortNumber(mark.points.value_or(0), storedDecimals) +
                  " points, but the exercise is worth " + shortNumber(worth, storedDecimals) + ".");
  if (mark.line > 0) error.diagnostic.place = Place{mark.line};
  error.field = "hand";
  throw Error(error);
}

HandMarks readHandMarks(std::string_view text) { return HandMarksReader().read(text); }

std::string fileOf(const HandMarks& hand, const std::map<std::string, std::string>& names) {
  std::string out = std::string(handMarksHead) + " 1\n" + keyed("sheet", hand.sheet.title);
  for (const Answer& exercise : hand.sheet.answers)
    out += keyed("exercise", exercise.name) + keyed("  start", exercise.start);

  // Of two entries for one thing the later counts, and the file may have only one.
  struct Entries {
    std::string choice, comment;
    std::map<std::string, std::size_t> places;
    std::vector<std::string> marks;
  };
  std::map<std::string, Entries> students;
  for (const FileChoice& choice : hand.choices)
    students[choice.student].choice = keyed("  file", choice.file);
  for (const StudentComment& comment : hand.comments)
    students[comment.student].comment =
        keyed("  comment", comment.text) + keyed("  answer", comment.digest);
  for (const HandMark& mark : hand.marks) {
    Entries& entries = students[mark.student];
    const auto [place, isNew] = entries.places.emplace(folded(mark.exercise), entries.marks.size());
    if (isNew) entries.marks.emplace_back();
    entries.marks[place->second] = linesOfMark(mark);
  }
  for (const auto& [id, entries] : students) {
    out += '\n';
    if (const auto name = names.find(id); name != names.end()) out += keyed("--", name->second);
    out += keyed("student", id) + entries.choice + entries.comment;
    for (const std::string& mark : entries.marks) out += mark;
  }
  return out;
}

} // namespace lambdam::gradebook
