#pragma once

#include "judge/check.hpp"
#include "kinds/question.hpp"

namespace lambdam {

/// Lead from a start to a goal, step by step. The start, the goal and the rules are made from the
/// sheet alone. The student's text only supplies the objects between them.
class ChainQuestion final : public Question {
public:
  explicit ChainQuestion(const Brief& brief);
  /// For a block of an Elsa file, which is only described here. It is marked by Elsa's rules.
  ChainQuestion(const Setting& setting, Exercise block);

  Prose terms() const override;
  Cell mark(Reply& reply) const override;
  Solution solve(Progress progress) const override;
  Practice practice(Chooser& chooser) const override;
  std::string key() const override { return shows_[0].text; }
  bool hasOwnRules() const override { return !exercise_.system.isBuiltIn(); }

  const Exercise& exercise() const { return exercise_; }
  /// The theory in which its ≃ is read.
  Theory theory() const { return theory_.value_or(exercise_.impliedTheory()); }
  /// Whether the page offers to take a step at a click.
  bool allowsClicks() const { return allowsClicks_; }
  /// How an answer is checked, in the student's page and by the lecturer alike.
  CheckOptions options() const {
    return {.theory = theory_, .exercise = exercise_, .recover = true, .isOfSheet = true};
  }

  /// The steps from `object` by the allowed rules, whatever the strategy, and by the allowed
  /// axioms. Throws StepLimit or SizeLimit.
  std::vector<Offer> offersAt(const Object& object, Budget& budget) const;
  /// The step as a line of a chain, with the sheet's names folded in.
  std::string lineOf(const Offer& step) const;

private:
  Exercise exercise_;
  std::optional<Theory> theory_;
  bool allowsClicks_ = true;
  bool isElsa_ = false;
};

/// It goes by the first line that is not valid.
Cell gradeOf(const ChainReport& report);

} // namespace lambdam
