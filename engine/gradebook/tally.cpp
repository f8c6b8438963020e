#include "gradebook/tally.hpp"

#include "core/characters.hpp"
#include "gradebook/students.hpp"
#include "gradebook/values.hpp"
#include "sheets/fitting.hpp"

#include <cmath>
#include <set>

namespace lambdam::gradebook {
namespace {

/// Keeps, of the entries with one key, the last.
template <class Entry, class KeyOf>
void keepLast(std::vector<Entry>& entries, KeyOf keyOf) {
  std::map<std::string, std::size_t> last;
  for (std::size_t at = 0; at < entries.size(); ++at) last[keyOf(entries[at])] = at;
  std::vector<Entry> kept;
  for (std::size_t at = 0; at < entries.size(); ++at)
    if (last[keyOf(entries[at])] == at) kept.push_back(std::move(entries[at]));
  entries = std::move(kept);
}

/// Without what binary fractions add to a sum, as in 0.1 + 0.2.
double evened(double sum) { return std::round(sum * 1e6) / 1e6; }

void addNotice(Score& score, const std::string& sentence) {
  score.notice += (score.notice.empty() ? "" : " ") + sentence;
}

/// "solved", "0.5 points", or "a comment"
std::string gistOf(const HandMark& mark) {
  if (mark.points) return shortNumber(*mark.points) + (*mark.points == 1 ? " point" : " points");
  return mark.grade ? nameOf(*mark.grade) : "a comment";
}

void applyMark(HandMark& mark, const Cell& cell, double worth, Score& score) {
  if (mark.digest.empty()) mark.digest = cell.digest;
  if (!mark.worth) mark.worth = worth;
  requireWithin(mark, *mark.worth);
  if (mark.digest != cell.digest) {
    score.isStale = score.isOpen = true;
    addNotice(score, "The answer has changed since you gave it " + gistOf(mark) +
                         ", so that does not count.");
    return;
  }
  if (!mark.was) mark.was = cell.grade;
  score.comment = mark.comment;
  if (!mark.decides()) return;
  score.isByHand = true;
  score.notice.clear();
  score.grade = mark.grade.value_or(cell.grade);
  score.isOpen = !mark.points && score.grade == Grade::Unknown;
  score.points = score.grade == Grade::Solved ? worth : 0;
  if (mark.points) {
    score.points = *mark.worth > 0 ? std::min(*mark.points * worth / *mark.worth, worth) : 0;
    if (shortNumber(*mark.worth) == shortNumber(worth))
      score.points = std::min(*mark.points, worth);
    else
      addNotice(score, "You gave " + shortNumber(*mark.points) + " of " + shortNumber(*mark.worth) +
                           ", which is now " + shortNumber(score.points) + " of " +
                           shortNumber(worth) + ".");
  }
  if (*mark.was != cell.grade)
    addNotice(score, "It was " + nameOf(*mark.was) + " when you marked it, and is " +
                         nameOf(cell.grade) + " on this sheet. Your mark still counts.");
}

/// Brings hand marks up to date with the sheet and the files, and applies them.
class HandFitter {
public:
  HandFitter(Tally& tally, HandMarks given) : tally_(&tally), hand_(std::move(given)) {
    std::erase_if(hand_.marks, [](const HandMark& mark) { return mark.isBlank(); });
    std::erase_if(hand_.comments, [](const StudentComment& each) { return each.text.empty(); });
    for (std::size_t at = 0; at < tally.students.size(); ++at)
      students_.emplace(tally.students[at].id, at);
    followMovedFiles();
    placeExercises();
    if (isForAnotherSheet()) {
      // Under one title only the answers can tell, so without any the marks stay as they are.
      if (tally.students.empty() && hasTitle()) return;
      tally.otherSheet = hand_.sheet.title;
      hand_ = {};
    }
    renameExercises();
  }

  void applyChoices() {
    keepLast(hand_.choices, [](const FileChoice& choice) { return choice.student; });
    for (std::size_t at = 0; at < hand_.choices.size(); ++at) {
      FileChoice& choice = hand_.choices[at];
      Student* student = studentOf(choice.student);
      const std::optional<std::size_t> file =
          student != nullptr ? fileMeant(*student, *tally_->files, choice.file) : std::nullopt;
      if (student != nullptr && file) {
        student->marked = *file;
        student->isChosen = true;
        choice.file = (*tally_->files)[*file].file;
      } else {
        leave("choices", at, "Your choice of " + inQuotes(lastPartOf(choice.file)), choice.student,
              "that file is not here");
      }
    }
  }

  void applyMarks() {
    keepLast(hand_.marks, [](const HandMark& mark) { return mark.student + '\n' + mark.exercise; });
    for (std::size_t at = 0; at < hand_.marks.size(); ++at) {
      HandMark& mark = hand_.marks[at];
      Student* student = studentOf(mark.student);
      const std::optional<std::size_t> task = tally_->sheet->taskNamed(mark.exercise);
      if (student == nullptr || !task) {
        leave("marks", at, "Your mark on " + inQuotes(mark.exercise) + " (" + gistOf(mark) + ")",
              mark.student, "the sheet has no such exercise");
        continue;
      }
      Score& score = student->scores[*task];
      score.hand = at;
      tally_->unboundCount += mark.digest.empty() ? 1 : 0;
      applyMark(mark, tally_->fileOf(*student).cells[*task], tally_->sheet->tasks()[*task].points,
                score);
      if (changedTasks_.contains(*task) && score.isByHand)
        addNotice(score, "The exercise has changed since you marked this.");
    }
  }

  void applyComments() {
    keepLast(hand_.comments, [](const StudentComment& comment) { return comment.student; });
    for (std::size_t at = 0; at < hand_.comments.size(); ++at) {
      StudentComment& comment = hand_.comments[at];
      Student* student = studentOf(comment.student);
      if (student != nullptr && comment.digest.empty()) comment.digest = student->digest;
      if (student != nullptr && comment.digest == student->digest)
        student->comment = comment.text;
      else
        leave("comments", at, "Your comment " + inQuotes(comment.text), comment.student,
              "the work has changed since");
    }
  }

  HandMarks take() && { return std::move(hand_); }

private:
  Student* studentOf(const std::string& id) const {
    const auto found = students_.find(id);
    return found == students_.end() ? nullptr : &tally_->students[found->second];
  }

  /// `cause` is for a student who is here.
  void leave(const char* list, std::size_t index, const std::string& what, const std::string& id,
             const char* cause) const {
    const Student* student = studentOf(id);
    tally_->unplaced.push_back(
        {list, index,
         what + " for " + shortened(student != nullptr ? student->called() : id) +
             " does not count: " + (student != nullptr ? cause : "that student has no file here") +
             "."});
  }

  /// A student whom no site names is a path, and the next download may be in another folder. A name
  /// that one file had and one file has is taken for that file. Digests still guard its marks.
  void followMovedFiles() {
    std::vector<std::string*> ids;
    ids.reserve(hand_.marks.size() + hand_.comments.size());
    for (HandMark& mark : hand_.marks) ids.push_back(&mark.student);
    for (StudentComment& comment : hand_.comments) ids.push_back(&comment.student);
    using ByName = std::map<std::string, std::set<std::string>>;
    const auto nameIn = [](std::string_view id) {
      return std::string(lastPartOf(id.substr(id.find(':') + 1)));
    };
    ByName earlier;
    ByName present;
    for (const std::string* id : ids)
      if (id->starts_with("file:")) earlier[nameIn(*id)].insert(*id);
    for (const Student& student : tally_->students)
      if (student.id.starts_with("file:")) present[nameIn(student.id)].insert(student.id);
    std::set<std::string> known;
    for (const HandMark& mark : hand_.marks) known.insert(mark.student + '\n' + mark.digest);
    for (const StudentComment& each : hand_.comments)
      known.insert(each.student + '\n' + each.digest);
    std::map<std::string, std::string> moved;
    for (const auto& [name, old] : earlier) {
      const std::set<std::string>& now = present[name];
      if (old.size() != 1 || now.size() != 1) continue;
      const std::string& from = *old.begin();
      const MarkedFile& file = (*tally_->files)[studentOf(*now.begin())->files[0]];
      const auto isKnown = [&](const auto& each) {
        return known.contains(from + '\n' + each.digest);
      };
      if (isKnown(file) || some(file.cells, isKnown)) moved[from] = *now.begin();
    }
    for (std::string* id : ids)
      if (const auto found = moved.find(*id); found != moved.end()) *id = found->second;
  }

  void placeExercises() {
    std::vector<Answer>& exercises = hand_.sheet.answers;
    statedCount_ = exercises.size();
    for (std::size_t at = 0; at < exercises.size(); ++at)
      exercises_.emplace(folded(exercises[at].name), at);
    for (const HandMark& mark : hand_.marks)
      if (exercises_.emplace(folded(mark.exercise), exercises.size()).second)
        exercises.push_back({mark.exercise, {}, {}});
    placings_ = place(*tally_->sheet, exercises);
  }

  const Placing& placingOf(const HandMark& mark) const {
    return placings_[exercises_.at(folded(mark.exercise))];
  }

  /// Whether a student still has the answer that the mark was given for.
  bool isForPresentAnswer(const HandMark& mark) const {
    const Student* student = studentOf(mark.student);
    const std::optional<std::size_t> task = placingOf(mark).task;
    return student != nullptr && task && some(student->files, [&](std::size_t file) {
             return (*tally_->files)[file].cells[*task].digest == mark.digest;
           });
  }

  bool hasTitle() const { return isSameName(hand_.sheet.title, tally_->sheet->written().title); }

  bool isForAnotherSheet() const {
    if (hand_.marks.empty() && hand_.choices.empty() && hand_.comments.empty()) return false;
    const Sheet& sheet = *tally_->sheet;
    // A file that was written by hand may list no exercises.
    if (statedCount_ == 0) return !hand_.sheet.title.empty() && !hasTitle();
    Work work = hand_.sheet;
    if (sheet.elsaFile()) work.copy.emplace();
    const Likeness likeness = likenessOf(sheet, work, placings_);
    if (likeness == Likeness::Same || likeness == Likeness::Likely) return false;
    // Every exercise may have been corrected. Then the answers tell.
    return !hasTitle() ||
           !some(hand_.marks, [&](const HandMark& mark) { return isForPresentAnswer(mark); });
  }

  /// An exercise that the sheet has lost is remembered while it has marks, in case it comes back.
  void renameExercises() {
    const Sheet& sheet = *tally_->sheet;
    Work now = fitted(sheet, {}, {});
    std::map<std::size_t, std::string> lost;
    for (HandMark& mark : hand_.marks) {
      const std::size_t old = exercises_.at(folded(mark.exercise));
      if (const std::optional<std::size_t> task = placings_[old].task) {
        if (placings_[old].start == StartFit::Changed) {
          changedTasks_.insert(*task);
          // The change is remembered until there are students of whom to tell it.
          if (students_.empty()) now.answers[*task].start = hand_.sheet.answers[old].start;
        }
        mark.exercise = sheet.tasks()[*task].name;
        continue;
      }
      if (!lost.contains(old)) {
        Answer exercise = hand_.sheet.answers[old];
        if (sheet.taskNamed(exercise.name))
          while (exercises_.contains(folded(exercise.name)) || sheet.taskNamed(exercise.name))
            exercise.name += " (earlier)";
        lost[old] = exercise.name;
        now.answers.push_back(std::move(exercise));
      }
      mark.exercise = lost[old];
    }
    hand_.sheet = std::move(now);
  }

  Tally* tally_;
  HandMarks hand_;
  std::map<std::string, std::size_t> students_;
  /// The given exercises by their folded names, where each goes, and how many were listed.
  std::map<std::string, std::size_t> exercises_;
  std::vector<Placing> placings_;
  std::size_t statedCount_ = 0;
  std::set<std::size_t> changedTasks_;
};

} // namespace

double Student::points() const {
  double sum = 0;
  for (const Score& score : scores) sum += score.points;
  return evened(sum);
}

std::size_t Student::openCount() const {
  std::size_t count = 0;
  for (const Score& score : scores) count += score.isOpen ? 1 : 0;
  return count;
}

double Tally::worth() const {
  double sum = 0;
  for (const Task& task : sheet->tasks()) sum += task.points;
  return evened(sum);
}

Tally tallyOf(const Sheet& sheet, const std::vector<MarkedFile>& files, HandMarks hand) {
  Tally tally{&sheet, &files, studentsOf(files)};
  HandFitter fitter(tally, std::move(hand));
  fitter.applyChoices();
  for (Student& student : tally.students) takeMarks(sheet, files, student);
  fitter.applyMarks();
  fitter.applyComments();
  tally.hand = std::move(fitter).take();
  noteSharedNames(files, tally.students);
  return tally;
}

} // namespace lambdam::gradebook
