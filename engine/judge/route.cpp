#include "judge/route.hpp"

#include "core/printer.hpp"
#include "equivalence/axioms.hpp"
#include "equivalence/decide.hpp"
#include "explore/conversion.hpp"
#include "machine/machine.hpp"
#include "reduction/plain.hpp"
#include "rewriting/search.hpp"

#include <set>

namespace lambdam {
namespace {

/// The leftmost-outermost steps from `from`, if they meet `to`.
std::optional<std::vector<Redex>> followLeftmost(const Calculus& stepping, Object from,
                                                 const Object& to, Budget& budget) {
  std::vector<Redex> steps;
  while (!alphaEquivalent(from, to)) {
    const std::vector<Redex> candidates = stepping.redexesOf(from);
    if (candidates.empty()) return std::nullopt;
    Object next = stepping.reductOf(from, candidates[0]);
    budget.spend(from.size());
    stepping.replay(from, candidates[0], next);
    steps.push_back(candidates[0]);
    from = std::move(next);
  }
  return steps;
}

Prose newlyFree(const Object& from, const Object& to) {
  std::set<std::pair<Symbol, bool>> free;
  for (const Node& node : from.nodes())
    if (node.use.isFree()) free.emplace(node.use.symbol(), isCommand(node.kind));
  for (const Node& node : to.nodes())
    if (node.use.isFree() && !free.contains({node.use.symbol(), isCommand(node.kind)}))
      return maths(spelling(node.use.symbol())) +
             " is free in the result and not before, and no step makes a " +
             (isCommand(node.kind) ? "name" : "variable") + " free.";
  return {};
}

/// A normal form that `object` shares with all its reducts under `rules`, if one is found.
std::optional<Object> keptNormalForm(RuleSet rules, const Object& object, std::size_t effort) {
  const RuleSet simplifying = rules & conversionRules;
  const bool hasMu = foreignNode(Syntax::LambdaEs, object).has_value();
  if ((rules.has(Rule::MuV) && hasMu) || !hasUniqueNormalForm(simplifying | implicitRules, object))
    return std::nullopt;
  std::optional<Object> normal = quickNormalForm(object, effort);
  if (!normal) return std::nullopt;
  return simplify(std::move(*normal), simplifying);
}

/// The redexes that could change the first place where `object` differs from `to`: those around it
/// and those further down its spine. A standard reduction takes no others.
std::vector<Redex> towards(const Calculus& stepping, const Object& object, const Object& to) {
  const Index place = commonPrefix(object, to);
  const Index head = object.head(place);
  std::vector<Redex> near = stepping.redexesOf(object);
  std::erase_if(near,
                [&](Redex redex) { return redex.node > head || object.end(redex.node) <= place; });
  return near;
}

/// Breadth first through every step, which finds a shortest route; or through standard steps alone,
/// from the object that has most in common with `to`.
enum class Steering : std::uint8_t { None, Standard };

Route<Redex> searchReducts(const Calculus& stepping, const Object& from, const Object& to,
                           Steering steering, Budget budget, Budget& replay) {
  const bool isFull = steering == Steering::None;
  Search<Redex> search(from, to, Pace::Forward);
  const Ending ending = search.run([&](const Object& object, const auto&) {
    for (const Redex redex : isFull ? stepping.redexesOf(object) : towards(stepping, object, to)) {
      Object next = stepping.reductOf(object, redex);
      const Index merit = isFull ? 0 : commonPrefix(next, to);
      // NOLINTNEXTLINE(clang-analyzer-cplusplus.Move): each round has a new `next`.
      if (!budget.trySpend(std::max(object.size(), next.size())) ||
          !search.offer(redex, std::move(next), merit))
        return false;
    }
    return true;
  });
  if (ending == Ending::Exhausted && isFull)
    return {{}, false, "Every order of steps has been tried, and none gives it."};
  if (ending != Ending::Found) return {};
  const Object* before = &from;
  for (const auto& [redex, after] : search.ways()[0]) {
    replay.spend(before->size());
    stepping.replay(*before, redex, after);
    before = &after;
  }
  return {search.moves(0), isFull, {}};
}

} // namespace

std::optional<Object> quickNormalForm(const Object& object, std::size_t effort) {
  constexpr std::uint64_t machineStepsPerNode = 4;
  MachineResult result = runMachine(object, {effort * machineStepsPerNode, effort, effort});
  if (result.stop != MachineStop::Normal) return std::nullopt;
  return std::move(result.normalForm);
}

Route<Redex> findReduction(const Calculus& stepping, const Object& from, const Object& to,
                           std::size_t effort, Budget& budget, Budget& replay) {
  const auto impossible = [](Prose why) { return Route<Redex>{{}, false, std::move(why)}; };
  if (alphaEquivalent(from, to)) return {std::vector<Redex>{}, true, {}};
  std::optional<Object> normal;
  if (stepping.isBuiltIn()) {
    if (Prose why = newlyFree(from, to); !why.empty()) return impossible(why);
    // Both refutations rest on confluence.
    const Object plain = plainForm(from);
    if (plainRules.hasAll(stepping.rules) && !alphaEquivalent(plain, plainForm(to)))
      return impossible("The two have different plain forms, and plain steps keep the plain form.");
    if (!stepping.isAdjacent && stepping.rules.hasAll(plainRules) && alphaEquivalent(plain, to))
      return {followLeftmost(plainRules, from, to, replay), false, {}};
    normal = keptNormalForm(stepping.rules, from, effort);
    const std::optional<Object> other =
        normal ? keptNormalForm(stepping.rules, to, effort) : std::nullopt;
    if (other && !alphaEquivalent(*normal, *other))
      return impossible("The two have different normal forms, and reduction keeps the normal form. "
                        "That of the first is " +
                        excerpt(*normal, 0) + ".");
  }

  const auto search = [&](Steering steering, std::size_t nodes) {
    return searchReducts(stepping, from, to, steering, Budget(nodes, budget), replay);
  };
  constexpr std::size_t glance = 50'000;
  if (Route<Redex> near = search(Steering::None, glance); near.steps || !near.obstacle.empty())
    return near;
  const bool isNormalForm = normal && alphaEquivalent(*normal, to);
  Budget limited(effort, budget);
  if (auto steps = withinLimits(
          [&] { return followLeftmost(stepping, from, to, isNormalForm ? replay : limited); }))
    return {std::move(steps), false, {}};
  if (Route<Redex> standard = search(Steering::Standard, effort); standard.steps) return standard;
  return search(Steering::None, effort);
}

bool isDistantPlainForm(const Calculus& stepping, const Object& from, const Object& to) {
  return stepping.isBuiltIn() && !stepping.isAdjacent && stepping.rules.hasAll(plainRules) &&
         countedPlainForm(from).stepCount * from.size() > work::search &&
         !refutePlainForm(from, to);
}

Route<AxiomUse> findDerivation(Theory theory, const std::vector<Axiom>& axioms, const Object& from,
                               const Object& to, std::size_t effort, Budget& budget) {
  const auto routeOf = [](CheckedChain derivation, bool shortest) {
    const auto useOf = [](const CheckedStep& step) {
      return AxiomUse{std::get<Axiom>(step.law), step.node};
    };
    return Route<AxiomUse>{mapped(derivation.steps(), useOf), shortest, {}, std::move(derivation)};
  };
  budget.spend(effort);
  Decision decision = decide(theory, from, to, Evidence::Derivation, budget.progress());
  if (decision.verdict == Verdict::NotEquivalent) return {{}, false, decision.reason.text};
  if (!decision.derivation) return {};
  if (Route<AxiomUse> found = routeOf(std::move(*decision.derivation), decision.shortest);
      every(*found.steps, [&](AxiomUse use) { return has(axioms, use.axiom); }))
    return found;

  // The moves of other axioms have an allowance of their own.
  Budget taken(effort, budget);
  Budget passedOver(effort, budget);
  Search<AxiomUse> search(from, to, Pace::Forward);
  const Ending ending = search.run([&](const Object& object, const auto&) {
    for (Index node = 0; node < object.size(); ++node)
      for (Move& move : movesAt(theory, object, node)) {
        Object& next = move.result.object;
        if (!has(axioms, move.axiom))
          passedOver.spend(object.size());
        else if (!taken.trySpend(std::max(object.size(), next.size())) ||
                 !search.offer({move.axiom, move.node}, std::move(next)))
          return false;
      }
    return true;
  });
  if (ending == Ending::Exhausted)
    return {
        {}, false, "The two are equivalent, but not by " + listedByName(axioms, "and") + " alone."};
  if (ending == Ending::Limit) return {};
  std::vector<ClaimedStep> steps;
  for (auto& [use, object] : search.ways()[0])
    steps.push_back({use.axiom, use.node, std::move(object)});
  return routeOf(certify(theory, from, to, std::move(steps)), true);
}

} // namespace lambdam
