#pragma once

#include "gradebook/hand_marks.hpp"
#include "sheets/sender.hpp"

/// From marked files to students and their points. wasm/protocol/tally.ts says what each field
/// means.
namespace lambdam::gradebook {

struct Score {
  Grade grade = Grade::Missing;
  double points = 0;
  /// Among the marks of `Tally::hand`.
  std::optional<std::size_t> hand{};
  bool isByHand = false;
  bool isStale = false;
  bool isOpen = false;
  std::string comment{};
  std::string notice{};
};

struct Student {
  std::string id;
  std::string name{};
  std::optional<Sender> sender{};
  /// Among the marked files.
  std::vector<std::size_t> files{};
  std::size_t marked = 0;
  bool isChosen = false;
  std::string why{};
  std::string digest{};
  std::vector<Score> scores{};
  std::string comment{};
  std::vector<Diagnostic> notes{};

  bool isLate() const { return sender && sender->isLate; }
  double points() const;
  std::size_t openCount() const;
  /// Its name, or else its id.
  const std::string& called() const { return name.empty() ? id : name; }
};

struct AnswerGroup {
  /// That of the first student.
  const Cell* cell = nullptr;
  std::vector<std::size_t> students{};
  std::size_t openCount = 0;
};

struct ExerciseResults {
  EnumMap<Grade, std::size_t> counts;
  double mean = 0;
  std::vector<AnswerGroup> groups;
};

struct Unplaced {
  /// "marks", "choices" or "comments"
  const char* list;
  std::size_t index;
  std::string message;
};

/// It points to the sheet and the files, which must outlive it.
struct Tally {
  const Sheet* sheet;
  const std::vector<MarkedFile>* files;
  std::vector<Student> students{};
  HandMarks hand{};
  std::optional<std::string> otherSheet{};
  std::vector<Unplaced> unplaced{};
  /// How many hand marks did not say which answer they were for.
  std::size_t unboundCount = 0;

  const MarkedFile& fileOf(const Student& student) const { return (*files)[student.marked]; }
  double worth() const;
};

/// Throws BadRequest for a hand mark of more points than its exercise is worth.
Tally tallyOf(const Sheet& sheet, const std::vector<MarkedFile>& files, HandMarks hand);

ExerciseResults resultsOf(const Tally& tally, std::size_t task);

/// The heading, and a row for each student. `hasReasons` adds a column for each exercise.
std::vector<std::vector<std::string>> tableOf(const Tally& tally, bool hasReasons);

} // namespace lambdam::gradebook
