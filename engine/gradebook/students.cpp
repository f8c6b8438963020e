#include "gradebook/students.hpp"

#include "core/characters.hpp"
#include "core/words.hpp"
#include "gradebook/values.hpp"
#include "intake/names.hpp"

#include <set>

namespace lambdam::gradebook {
namespace {

bool isAnswered(const Cell& cell) {
  return cell.grade != Grade::Missing && cell.grade != Grade::Unreadable;
}

/// The greater is the better one to mark.
struct Merit {
  std::size_t answered = 0;
  double points = 0;
  /// An answer that could not be read is more than none.
  std::size_t faulty = 0;

  auto rank() const { return std::tuple(answered, points, faulty); }
};

Merit meritOf(const Sheet& sheet, const MarkedFile& file) {
  Merit merit;
  for (std::size_t at = 0; at < file.cells.size(); ++at) {
    const Cell& cell = file.cells[at];
    if (isAnswered(cell)) ++merit.answered;
    if (cell.grade == Grade::Solved) merit.points += sheet.tasks()[at].points;
    if (cell.grade == Grade::Unreadable && cell.line > 0) ++merit.faulty;
  }
  return merit;
}

void chooseFile(const Sheet& sheet, const std::vector<MarkedFile>& files, Student& student) {
  std::vector<Merit> merits =
      mapped(student.files, [&](std::size_t file) { return meritOf(sheet, files[file]); });
  std::size_t best = 0;
  for (std::size_t at = 1; at < merits.size(); ++at)
    if (merits[at].rank() >= merits[best].rank()) best = at;
  if (!student.isChosen) student.marked = student.files[best];
  if (merits.size() == 1) return;
  const Merit merit = merits[best];
  merits.erase(merits.begin() + static_cast<std::ptrdiff_t>(best));
  const char* reason = "none answers more or earns more";
  if (student.isChosen)
    reason = "you chose it";
  else if (every(merits, [&](const Merit& other) { return other.answered < merit.answered; }))
    reason = "it answers the most exercises";
  else if (every(merits, [&](const Merit& other) { return other.points < merit.points; }))
    reason = "it earns the most points";
  student.why = "Of " + words::number(student.files.size()) + " files, " +
                inQuotes(lastPartOf(files[student.marked].file)) + " is marked, since " + reason +
                ".";
}

/// A student may have spread the answers over several files.
void openIfAnsweredElsewhere(const std::vector<MarkedFile>& files, Student& student,
                             std::size_t task) {
  Score& score = student.scores[task];
  if (student.isChosen || score.grade != Grade::Missing) return;
  for (const std::size_t file : student.files) {
    const Cell& cell = files[file].cells[task];
    if (cell.grade == Grade::Missing) continue;
    score.isOpen = true;
    score.notice = inQuotes(lastPartOf(files[file].file)) + ", which is not marked, " +
                   (isAnswered(cell) ? "has an answer to this: " + nameOf(cell.grade) + "."
                                     : "is unreadable here, and may have an answer.");
    if (isAnswered(cell)) return;
  }
}

/// What the files under one of Canvas's keys say of it. Students' own names for their files, such
/// as logic_12_3_a.txt and logic_12_3_b.txt, may have Canvas's form, and must not make them one.
class CanvasKey {
public:
  void add(const Sender& sender, const std::string& signature) {
    names_.insert(sender.name);
    isReused_ |= titles_.emplace(sender.upload, sender.title).first->second != sender.title;
    if (intake::namesSomeoneElse(signature, sender))
      strangers_.insert(folded(signature));
    else
      isSigned_ |= !signature.empty();
  }

  bool isOneStudent() const {
    return names_.size() == 1 && !isReused_ && (isSigned_ || strangers_.size() < 2);
  }

private:
  std::set<std::string> names_;
  std::set<std::string> strangers_;
  std::map<std::string, std::string> titles_;
  /// Whether two files have one number, and whether any is signed by the sender.
  bool isReused_ = false;
  bool isSigned_ = false;
};

} // namespace

std::vector<Student> studentsOf(const std::vector<MarkedFile>& files) {
  std::map<std::string, CanvasKey> keys;
  for (const MarkedFile& file : files)
    if (const auto sender = senderOf(file.file); sender && sender->site == Site::Canvas)
      keys[sender->key].add(*sender, file.signature);
  std::vector<Student> students;
  std::map<std::string, std::size_t> places;
  std::map<std::string, std::size_t> uses;
  for (std::size_t at = 0; at < files.size(); ++at) {
    const std::string& path = files[at].file;
    std::optional<Sender> sender = senderOf(path);
    if (sender && sender->site == Site::Canvas && !keys[sender->key].isOneStudent()) sender.reset();
    std::string id = sender ? nameOf(sender->site) + ":" + sender->key : "file:" + path;
    // An id is a line of the file of hand marks.
    std::replace_if(
        id.begin(), id.end(), [](char byte) { return byte == '\n' || byte == '\r'; }, ' ');
    id = std::string(trimmed(id));
    for (const std::string first = id; !sender && places.contains(id);)
      id = first + " (" + std::to_string(++uses[first] + 1) + ")";
    const auto [place, isNew] = places.emplace(id, students.size());
    if (isNew) students.push_back({id});
    students[place->second].files.push_back(at);
    students[place->second].sender = std::move(sender);
  }
  return students;
}

std::optional<std::size_t> fileMeant(const Student& student, const std::vector<MarkedFile>& files,
                                     std::string_view path) {
  const auto ownPart = [](std::string_view whole) { return whole.substr(senderPartOf(whole)); };
  const auto only = [&](const auto& isIt) {
    const std::vector<std::size_t> found =
        filtered(student.files, [&](std::size_t file) { return isIt(files[file].file); });
    return found.size() == 1 ? std::optional(found[0]) : std::nullopt;
  };
  if (const auto file = only([&](std::string_view each) { return each == path; })) return file;
  if (const auto file = only([&](std::string_view each) { return ownPart(each) == ownPart(path); }))
    return file;
  if (const auto file =
          only([&](std::string_view each) { return lastPartOf(each) == lastPartOf(path); }))
    return file;
  // Canvas, and Moodle in a flat download, put their own words before the student's name for it.
  const std::string own = "_" + std::string(lastPartOf(path));
  return only([&](std::string_view each) { return each.ends_with(own); });
}

void takeMarks(const Sheet& sheet, const std::vector<MarkedFile>& files, Student& student) {
  chooseFile(sheet, files, student);
  const MarkedFile& file = files[student.marked];
  const std::optional<Sender> sender = senderOf(file.file);
  student.name = sender && file.student.empty() ? sender->name : file.student;
  if (student.sender) {
    student.sender = sender;
  } else if (sender) {
    student.name = file.signature;
    student.notes.push_back({"The file's name only looks like Canvas's, since the files with the "
                             "number " +
                             sender->key + " are not one student's. Each has its own row."});
  }
  for (std::size_t at = 0; at < file.cells.size(); ++at) {
    const Grade grade = file.cells[at].grade;
    student.scores.push_back({.grade = grade,
                              .points = grade == Grade::Solved ? sheet.tasks()[at].points : 0,
                              .isOpen = grade == Grade::Unknown || grade == Grade::Unreadable});
    openIfAnsweredElsewhere(files, student, at);
  }
  student.digest = file.digest;
}

void noteSharedNames(const std::vector<MarkedFile>& files, std::vector<Student>& students) {
  std::map<std::string, std::size_t> firsts;
  for (std::size_t at = 0; at < students.size(); ++at) {
    Student& student = students[at];
    // A site's key tells two students apart, and in blind marking all have one name.
    if (student.name.empty() || student.sender) continue;
    const auto [first, isNew] = firsts.emplace(student.name, at);
    const auto saysSo = [](const Diagnostic& note) {
      return note.message.starts_with("The same student");
    };
    if (!isNew && !some(files[student.marked].notes, saysSo))
      student.notes.push_back(
          {"The same student handed in " + files[students[first->second].marked].file + "."});
  }
}

} // namespace lambdam::gradebook
