#pragma once

#include "elsa/gaps.hpp"
#include "kinds/chain.hpp"
#include "kinds/table.hpp"

namespace lambdam {

/// One exercise of a sheet.
struct Task {
  std::string name;
  Place place;
  const ExerciseKind* kind;
  QuestionPointer question;
  /// Absent for an Elsa block.
  const WrittenExercise* written = nullptr;
  double points = 1;
  /// Whether a student is told why an answer is wrong, and whether the page marks it at all.
  bool hints = true;
  bool feedback = true;

  /// The question, if it asks for a chain; else null.
  const ChainQuestion* chain() const;
  /// What an answer remembers of it, beside its name. It holds no secret.
  std::string identity() const;
  /// What is asked, in sentences.
  Prose terms() const;
};

/// "2", "0.5": to the nearest hundredth.
std::string pointsText(double points);

/// What a lecturer asks. It points into its text, which must outlive it.
class Sheet {
public:
  /// Reads a sheet, or an Elsa file with gaps. Throws an Error that gives the place of the fault.
  explicit Sheet(std::string_view text);

  const WrittenSheet& written() const { return written_; }
  const std::optional<elsa::File>& elsaFile() const { return elsa_; }
  const std::vector<Task>& tasks() const { return tasks_; }
  std::optional<std::size_t> taskNamed(std::string_view name) const;
  const std::vector<Diagnostic>& warnings() const { return setting_->warnings(); }
  /// Null if it defines no rules.
  const SharedRulebook& rulebook() const { return setting_->rulebook(); }
  const Scope& scope() const { return setting_->scope(); }
  /// Whether any exercise states its points.
  bool hasPoints() const;
  /// Whether `place` is in a secret test or an `answer`.
  bool isSecret(const Place& place) const;

  /// The definitions that the sheet makes or takes from the prelude, folded.
  std::vector<std::pair<Symbol, Object>> glossary() const;

private:
  void readElsa(std::string_view text);

  WrittenSheet written_;
  std::optional<elsa::File> elsa_;
  std::optional<Setting> setting_;
  std::vector<Task> tasks_;
};

} // namespace lambdam
