#pragma once

#include "documents/sheet.hpp"
#include "elsa/gaps.hpp"
#include "judge/check.hpp"
#include "naming/folds.hpp"

namespace lambdam {

/// One exercise of a sheet.
struct Task {
  std::string name;
  Place place;
  /// Of an Elsa block, only its start and goal are filled in.
  Exercise exercise{};
  /// Absent for an Elsa block.
  const WrittenExercise* written = nullptr;
  std::optional<Theory> theory{};
  /// Whether the page offers to take a step at a click.
  bool allowsClicks = true;
  /// The start and the goal as they were written, with names and numerals as free variables.
  Object shownStart{};
  std::optional<Object> shownGoal{};
  WordList vocabulary{};
};

/// The theory in which its ≃ is read.
Theory theoryOf(const Task& task);
/// What is to be reached and by which steps, in sentences. They do not repeat its objects.
Prose termsOf(const Task& task);

/// The object that `document` is, with its names and numerals as free variables.
Object asWritten(Document& document);

/// What a lecturer asks. It points into its text, which must outlive it.
class Sheet {
public:
  /// Reads a sheet, or an Elsa file with gaps. Throws an Error that gives the place of the fault.
  explicit Sheet(std::string_view text);

  const WrittenSheet& written() const { return written_; }
  const std::optional<elsa::File>& elsaFile() const { return elsa_; }
  const std::vector<Task>& tasks() const { return tasks_; }
  std::optional<std::size_t> taskNamed(std::string_view name) const;
  const std::vector<Diagnostic>& warnings() const { return warnings_; }
  /// Null if it defines no rules.
  const SharedRulebook& rulebook() const { return rulebook_; }
  const Scope& scope() const { return definitions_->scope(); }

  /// Where `object` may be shown by a name or a numeral that the task or the definitions use.
  std::vector<Fold> foldsOf(const Task& task, const Object& object) const {
    return foldsFrom(0, task.vocabulary, object);
  }
  /// `object` with those as free variables. Under the sheet's definitions, its text means `object`.
  Object folded(const Task& task, const Object& object) const {
    return withNames(object, foldsOf(task, object));
  }
  /// The definitions that the sheet makes or takes from the prelude, folded.
  std::vector<std::pair<Symbol, Object>> glossary() const;

private:
  void readElsa(std::string_view text);
  Object readObject(const Passage& passage, Object& shown, WordList& vocabulary);
  Task readTask(const WrittenExercise& written);
  std::vector<Fold> foldsFrom(Index first, const WordList& more, const Object& object) const;

  WrittenSheet written_;
  std::optional<elsa::File> elsa_;
  std::optional<Document> definitions_;
  mutable std::optional<NameIndex> names_;
  SharedRulebook rulebook_;
  std::vector<Task> tasks_;
  std::vector<Diagnostic> warnings_;
  /// That of the definitions.
  WordList vocabulary_;
};

} // namespace lambdam
