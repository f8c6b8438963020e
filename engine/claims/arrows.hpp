#pragma once

#include "claims/chooser.hpp"
#include "documents/statement.hpp"
#include "equivalence/decide.hpp"
#include "judge/check.hpp"

/// What the arrows of a claim say of the objects of one instance.
namespace lambdam::claims {

/// The rules and axioms that something made use of.
struct Reached {
  RuleSet rules;
  EnumSet<Axiom> axioms;

  void add(Label label);
  void add(const Reached& more) { *this = {rules | more.rules, axioms | more.axioms}; }
};

/// What the link of each line says, and then that of each condition, as it would in a chain; but a
/// ≃ that nothing gives a theory is the ≃ of the paper. Throws Syntax for a misused label.
std::vector<Claim> readArrows(const Statement& statement, const CheckOptions& options);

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
