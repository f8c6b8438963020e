#pragma once

#include "core/chooser.hpp"
#include "documents/statement.hpp"
#include "equivalence/decide.hpp"
#include "judge/check.hpp"

/// What the arrows of a claim say of the objects of one instance.
namespace lambdam::claims {

/// For one search in one instance, in nodes.
inline constexpr std::size_t instanceSearch = 200'000;
inline constexpr ConversionEffort instanceConversion{{100'000, 20'000, 100'000}, 20'000, 0};

/// The rules and axioms that something made use of.
struct Reached {
  RuleSet rules;
  EnumSet<Axiom> axioms;
  std::vector<Label> ownRules{};

  void add(Label label);
  void add(const Reached& more);
  std::vector<Label> allRules() const;
};

/// What the link of each line, of each condition and of the conclusion says, as it would in a
/// chain; but a ≃ that nothing gives a theory is the ≃ of the paper, and a step that is searched
/// for may have several labels. Throws Syntax for a misused label.
std::vector<Claim> readArrows(const Statement& statement, const CheckOptions& options);

/// Whether it is a → or a ⇝, in either direction.
inline bool isStep(const Claim& claim) {
  return claim.arrow.relation == Relation::Reduces || claim.arrow.relation == Relation::Meaningful;
}

/// What names the system after an arrow.
std::string labelOf(const Calculus& system);
/// Those of the table, and its own.
std::vector<Label> rulesOf(const Calculus& system);
/// Whether a step of a part of `object` is sure to be a step of all of it, and nothing follows
/// that.
bool stepsAnywhereIn(const Calculus& system, const Object& object);
/// The largest syntax that is within both.
Syntax sharedSyntax(Syntax one, Syntax other);

/// The system of a ∼, or one that has the steps of a → or a ⇝ and takes `before`; for any other
/// arrow, one that takes `before`.
Calculus systemFor(const Claim& claim, const Object& before);
/// The first of the claim's theories that takes both objects; of those that share a sign, the
/// largest.
std::optional<Theory> theoryFor(const Claim& claim, const Object& before, const Object& after);

/// Whether the theory or the system of the arrow takes the objects at all.
bool takes(const Claim& claim, const Object& before, const Object& after);
/// Whether it would take any plain form, and no other object.
bool wantsPlainForms(const Claim& claim);

/// As judge, with little work, for objects that the arrow takes.
/// A ≃* is decided without a derivation, and so without its axioms, unless `evidence` asks for one.
Ruling judgeQuickly(const Claim& claim, const Object& before, const Object& after,
                    Evidence evidence = Evidence::None);

/// An object that the arrow relates `from` to, by one step or for a starred arrow by up to `most`.
std::optional<Object> follow(const Claim& claim, Object from, std::size_t most, Chooser& chooser,
                             Reached& reached);

} // namespace lambdam::claims
