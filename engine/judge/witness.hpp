#pragma once

#include "checker/checker.hpp"
#include "judge/budget.hpp"
#include "reduction/rules.hpp"

/// Finding the one step between two objects. Nothing here is trusted: a step is returned only once
/// the checker has accepted it. All throw StepLimit when the budget ends.
namespace lambdam::tutor {

/// The steps that a line may take: → by one of `rules`, or ⇝ that begins with one.
struct Stepping {
  RuleSet rules;
  bool meaningful = false;
  /// Whether dB needs its λ next to the argument.
  bool isAdjacent = false;

  /// In pre-order; β and μ come before dB and dM.
  std::vector<Redex> redexesOf(const Object& object) const;
  /// Between two λμ-objects the rules of ΛM reach nothing that β and μ do not, and whoever wrote
  /// such objects is to be told of β and μ.
  Stepping between(const Object& before, const Object& after) const;
  /// Throws SizeLimit.
  Object reductOf(const Object& object, Redex redex) const;
  /// Asks the checker.
  bool confirms(const Object& before, Redex redex, const Object& after, Budget& budget) const;
};

std::optional<Redex> findStep(const Stepping& stepping, const Object& before, const Object& after,
                              Budget& budget);

struct AxiomUse {
  Axiom axiom;
  Index node;
};

std::optional<AxiomUse> findAxiomUse(Theory theory, const std::vector<Axiom>& axioms,
                                     const Object& before, const Object& after, Budget& budget);

/// How many nodes the two objects have in common at their end, whatever the bound occurrences there
/// mean.
Index commonSuffix(const Object& left, const Object& right);

inline bool isLambdaMu(const Object& object) { return !foreignNode(Syntax::LambdaMu, object); }

} // namespace lambdam::tutor
