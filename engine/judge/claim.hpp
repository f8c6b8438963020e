#pragma once

#include "judge/witness.hpp"
#include "notation/labels.hpp"

/// What an arrow and its labels mean.
namespace lambdam {

/// What one line says of two objects. A backward arrow has already swapped them.
struct Claim {
  Arrow arrow;
  /// As written; empty if left out.
  std::vector<Label> labels;
  /// What an exercise lets a line without labels use; empty for `calculus` and every axiom.
  std::vector<Label> allowed;
  /// Where a ≃ may hold, in order of preference. Never empty.
  std::vector<Theory> theories;
  /// The rules that go without saying. In `allowed`, θ and ρ are rules if they are among these, and
  /// else axioms.
  Calculus calculus = paperRules;
  bool isExercise = false;
  /// Whether an axiom is worth suggesting.
  bool knowsAxioms = true;
  std::optional<LabelGroup> group{};
  /// What the labels name, if a text's own rule is among them, or if they are a list after ∼.
  std::optional<Calculus> labelled{};

  /// The steps that a → or a ⇝ may take.
  Calculus stepping() const;
  /// The calculus whose steps a ∼ matches, if the line names one.
  std::optional<Calculus> namedCalculus() const {
    if (labelled) return labelled;
    return group && labels.empty() ? systemOf(*group) : std::nullopt;
  }
  std::vector<Axiom> axioms(Theory theory) const;
  /// Whether a text's own rules have a part in what it says.
  bool isOwn() const { return !calculus.isBuiltIn() || (labelled && !labelled->isBuiltIn()); }
};

/// The rules that a line without labels may use, where a chain is read in `system`. The paper's
/// systems may be mixed.
inline Calculus rulesUnderstoodIn(const Calculus& system) {
  if (!system.system) return system;
  return paperRules.hasAll(system.rules) ? paperRules : system.rules;
}

/// Those of `labels` that are rules. θ and ρ are axioms, unless `system` has them.
std::vector<AnyRule> rulesAmong(const std::vector<Label>& labels, const Calculus& system);

/// The rules of an = that has these labels.
RuleSet conversionRulesOf(const std::vector<Label>& labels);

bool isThetaAlone(const std::vector<Label>& labels);
/// The theories that have the axioms among `labels`. θ alone is the θ of ≃.
std::vector<Theory> theoriesMeantBy(std::vector<Label> labels);

/// Whether the axioms of `theory` apply to `object`: it has the syntax, and for ≃ is a plain form.
bool isObjectOf(Theory theory, const Object& object);
/// The same for the steps of a system.
bool isObjectOf(const Calculus& system, const Object& object);

} // namespace lambdam
