#pragma once

#include "explore/conversion.hpp"
#include "judge/witness.hpp"
#include "notation/labels.hpp"

namespace lambdam::tutor {

/// `Unknown`: a limit was hit.
enum class Mark : std::uint8_t { Valid, Wrong, Unknown };

/// What one line says of two objects. A backward arrow has already swapped them.
struct Claim {
  Arrow arrow;
  /// As written; empty if left out.
  std::vector<Label> labels;
  /// What an exercise lets a line without labels use; empty for `rules` and every axiom.
  std::vector<Label> allowed;
  /// Where a ≃ may hold, in order of preference. Never empty.
  std::vector<Theory> theories;
  /// The rules that go without saying. In `allowed`, θ and ρ are rules if they are among these, and
  /// else axioms.
  RuleSet rules = paperRules;
  bool isExercise = false;
  /// Whether an axiom is worth suggesting.
  bool knowsAxioms = true;
  std::optional<LabelGroup> group{};

  /// The steps that a → or a ⇝ may take.
  Stepping stepping() const;
  std::vector<Axiom> axioms(Theory theory) const;
};

struct Finding {
  Mark mark = Mark::Valid;
  Prose reason{};
  /// The nodes of the step, or those that the reason speaks of.
  std::vector<Index> before{};
  std::vector<Index> after{};
  /// The rules or axioms of a valid line, in order of first use.
  std::vector<Label> labels{};
  std::optional<Theory> theory{};
  std::optional<std::size_t> stepCount{};
};

inline Finding wrong(Prose reason, std::vector<Index> before = {}, std::vector<Index> after = {}) {
  return {Mark::Wrong, std::move(reason), std::move(before), std::move(after)};
}

/// A limit was hit.
Finding undecided(const Prose& why);

/// For one line that the machine judges.
inline constexpr ConversionEffort lineConversion{{50'000'000, limits::nodes, limits::nodes},
                                                 work::search};

/// Valid only if the checker has accepted every step, or for =β if the machine gives the two one
/// normal form. `budget` pays for searches.
Finding judge(const Claim& claim, const Object& before, const Object& after, Budget& budget);

/// Why the labels do not go with the arrow or the theory, whatever the objects are.
std::optional<Finding> misuseOf(const Claim& claim);

/// The rules that a line without labels may use, where a chain is read in `system`. The paper's
/// systems may be mixed.
constexpr RuleSet rulesUnderstoodIn(System system) {
  return paperRules.hasAll(rowOf(system).rules) ? paperRules : rowOf(system).rules;
}

/// The rules of an = that has these labels.
RuleSet conversionRulesOf(const std::vector<Label>& labels);

bool isThetaAlone(const std::vector<Label>& labels);
/// The theories that have the axioms among `labels`. θ alone is the θ of ≃.
std::vector<Theory> theoriesMeantBy(std::vector<Label> labels);

/// Whether the axioms of `theory` apply to `object`: it has the syntax, and for ≃ is a plain form.
bool isObjectOf(Theory theory, const Object& object);
/// The same for the steps of a system.
bool isObjectOf(System system, const Object& object);

} // namespace lambdam::tutor

template <>
struct lambdam::Names<lambdam::tutor::Mark> {
  static constexpr std::array all{"valid", "wrong", "unknown"};
};
