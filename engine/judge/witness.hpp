#pragma once

#include "checker/checker.hpp"
#include "judge/budget.hpp"
#include "rewriting/calculus.hpp"

/// Finding the one step between two objects. Nothing here is trusted: a step is returned only once
/// the checker has accepted it, where the calculus is built in. All throw StepLimit when the budget
/// ends.
namespace lambdam {

/// Between two λμ-objects the rules of ΛM reach nothing that β and μ do not, and whoever wrote such
/// objects is to be told of β and μ. So there this leaves them out.
Calculus between(const Calculus& stepping, const Object& before, const Object& after);

std::optional<Redex> findStep(const Calculus& stepping, const Object& before, const Object& after,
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

} // namespace lambdam
