#include "judge/witness.hpp"

#include <tuple>

namespace lambdam {
namespace {

/// The nodes whose subobjects hold all that differs, the innermost and the outermost in turn: in a
/// long run of like nodes, the step is usually at one end.
std::vector<Index> placesOfChange(const Object& before, const Object& after) {
  const Index first = commonPrefix(before, after);
  const Index end = before.size() - commonSuffix(before, after);
  std::vector<Index> around;
  for (Index node = 0; node <= first && node < before.size(); ++node)
    if (first == before.size() || (before.contains(node, first) && before.end(node) >= end))
      around.push_back(node);
  std::vector<Index> places(around.size());
  for (std::size_t at = 0; at < around.size(); ++at)
    places[at] = at % 2 == 0 ? around[around.size() - 1 - (at / 2)] : around[at / 2];
  return places;
}

} // namespace

Calculus between(const Calculus& stepping, const Object& before, const Object& after) {
  if (!stepping.isBuiltIn() || !stepping.rules.hasAll(implicitRules) || !isLambdaMu(before) ||
      !isLambdaMu(after))
    return stepping;
  return stepping.rules - rowOf(System::LambdaM).rules - rowOf(System::Single).rules;
}

std::optional<Redex> findStep(const Calculus& stepping, const Object& before, const Object& after,
                              Budget& budget) {
  std::vector<Index> rank(before.size(), noIndex);
  Index ranked = 0;
  for (const Index node : placesOfChange(before, after)) rank[node] = ranked++;
  std::vector<Redex> candidates = stepping.redexesOf(before);
  // What follows a step can reach outside its redex, so there any redex may be the one.
  const bool isLocal = stepping.isBuiltIn() && !stepping.takesPlainForms;
  if (isLocal) std::erase_if(candidates, [&](Redex redex) { return rank[redex.node] == noIndex; });
  const Index unchanged = commonPrefix(before, after);
  const auto unlikeliness = [&](Redex redex) {
    return std::tuple(rank[redex.node], redex.node < unchanged, redex.node,
                      redex.rule.isBuiltIn() ? redex.rule.builtIn() : Rule{});
  };
  std::sort(candidates.begin(), candidates.end(),
            [&](Redex a, Redex b) { return unlikeliness(a) < unlikeliness(b); });
  for (const Redex redex : candidates) {
    if (!isLocal) {
      const Object result = stepping.reductOf(before, redex);
      budget.spend(std::max(before.size(), result.size()));
      if (!alphaEquivalent(result, after)) continue;
    }
    budget.spend(before.size());
    if (stepping.confirms(before, redex, after)) return redex;
  }
  return std::nullopt;
}

std::optional<AxiomUse> findAxiomUse(Theory theory, const std::vector<Axiom>& axioms,
                                     const Object& before, const Object& after, Budget& budget) {
  ClaimedStep step{Axiom::Theta, 0, after};
  for (const Index node : placesOfChange(before, after))
    for (const Axiom axiom : axioms) {
      budget.spend(before.size());
      step.law = axiom;
      step.node = node;
      if (!refuteAxiomStep(theory, before, step)) return AxiomUse{axiom, node};
    }
  return std::nullopt;
}

Index commonSuffix(const Object& left, const Object& right) {
  Index length = 0;
  for (; length < std::min(left.size(), right.size()); ++length) {
    const Node& a = left[left.size() - 1 - length];
    const Node& b = right[right.size() - 1 - length];
    if (a.kind != b.kind || (a.use != b.use && !(a.use.isBound() && b.use.isBound()))) break;
  }
  return length;
}

} // namespace lambdam
