#pragma once

#include "judge/finding.hpp"
#include "notation/arrows.hpp"
#include "rewriting/strategy.hpp"

namespace lambdam {

struct Exercise {
  Object start;
  /// Absent for a normal form of `system`, or where the strategy has no step left.
  std::optional<Object> goal;
  Calculus system = System::LambdaMu;
  /// The rules and axioms that the lecturer named.
  std::vector<Label> listed;
  bool allowsStars = false;
  bool allowsBackward = false;
  bool hints = true;
  /// Which redex each step must take, of those of the allowed rules.
  std::optional<Strategy> strategy;
  /// The lecturer's own rules, if it uses any.
  SharedRulebook rulebook;

  /// Takes a rule, an axiom, `*` or `<-`, and gives whether `word` is one of those.
  bool allow(std::string_view word);
  /// Call it last. Own rules that are allowed join the system, or are the system if none was
  /// named. Throws WrongCalculus for a start that the system would first have to normalise.
  void adoptOwnRules(bool isSystemNamed);
  /// The theory of its ≃ where none is given.
  Theory impliedTheory() const;
  /// Its → steps.
  Calculus stepping() const;
  /// Whether the step from `object` is a ⇝.
  bool takesMeaningfulStep(const Object& object) const;
  /// The redexes that the next step may take.
  std::vector<Redex> dueRedexes(const Object& object) const;
  /// Why a valid reduction from `before` to `after` is not that of the strategy; else nothing.
  std::optional<Finding> departure(Arrow arrow, const Object& before, const Object& after,
                                   Budget& budget) const;
  /// "a normal form", "a head normal form", …
  std::string finalForm() const;
  /// "normal order", "head reduction", …
  std::string strategyTitle() const;

  /// The labels that may be used; empty for the system's rules and every axiom.
  std::vector<Label> allowed() const;
  /// A line of the exercise, whose arrow and labels are still to be filled in.
  Claim blankClaim(std::vector<Theory> theories) const;
  /// Why the exercise does not admit the arrow or a label of `claim`; else empty.
  Prose objection(const Claim& claim) const;
  /// What keeps `last` from being the goal; empty if it is.
  Prose remaining(const Object& last) const;
  /// A step to try from `last`, which is not the goal.
  Prose hint(const Object& last, Theory theory) const;
};

} // namespace lambdam
