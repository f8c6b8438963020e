#pragma once

#include "core/prose.hpp"
#include "judge/witness.hpp"

/// Finding several steps between two objects. As in witness.hpp, the checker has replayed whatever
/// is returned.
namespace lambdam {

/// With neither a route nor an obstacle, the search could not tell.
template <class RedexOrAxiom>
struct Route {
  std::optional<std::vector<RedexOrAxiom>> steps;
  /// Whether no route has fewer steps.
  bool shortest = false;
  /// Why there is no route at all.
  Prose obstacle;
  /// For axioms: the same steps, with their objects.
  std::optional<CheckedChain> derivation{};
};

/// Spends at most `effort` of `budget` on each way of searching. A route that is sure to exist is
/// followed and replayed at the cost of `replay`, and then this may throw StepLimit.
Route<Redex> findReduction(const Calculus& stepping, const Object& from, const Object& to,
                           std::size_t effort, Budget& budget, Budget& replay);

/// The normal form under β and μ, if the machine finds it with little `effort`.
std::optional<Object> quickNormalForm(const Object& object, std::size_t effort);

/// Whether `to` is the plain form of `from`, and too far from it for the steps to be listed.
bool isDistantPlainForm(const Calculus& stepping, const Object& from, const Object& to);

/// A derivation that uses no axioms but `axioms`. Both objects must be objects of the theory.
Route<AxiomUse> findDerivation(Theory theory, const std::vector<Axiom>& axioms, const Object& from,
                               const Object& to, std::size_t effort, Budget& budget);

} // namespace lambdam
