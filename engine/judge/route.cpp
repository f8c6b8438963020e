#include "judge/route.hpp"

#include "core/printer.hpp"
#include "equivalence/axioms.hpp"
#include "equivalence/decide.hpp"
#include "explore/conversion.hpp"
#include "machine/simplify.hpp"
#include "reduction/plain.hpp"

#include <deque>
#include <queue>
#include <set>
#include <unordered_map>

namespace lambdam::tutor {
namespace {

template <class RedexOrAxiom>
struct Exploration {
  std::optional<std::vector<std::pair<RedexOrAxiom, Object>>> path;
  /// Whether every object that can be reached has been seen.
  bool exhausted = false;
};

/// Visits what `expand(object, offer)` offers, the highest `merit` first and otherwise breadth
/// first, until it meets `to`, which is not `from`.
template <class RedexOrAxiom, class Expand, class Merit>
Exploration<RedexOrAxiom> explore(const Object& from, const Object& to, Expand expand, Merit merit,
                                  Budget budget) {
  struct Visit {
    Object object;
    RedexOrAxiom use;
    Index parent;
  };
  return withinLimits([&]() -> Exploration<RedexOrAxiom> {
    std::deque<Visit> visits{{from, {}, noIndex}};
    std::unordered_multimap<std::uint64_t, Index> seen{{alphaHash(from), 0}};
    std::priority_queue<std::pair<Index, std::int64_t>> queue;
    Index found = noIndex;
    for (queue.emplace(0, 0); !queue.empty() && found == noIndex;) {
      const auto parent = static_cast<Index>(-queue.top().second);
      queue.pop();
      expand(visits[parent].object, [&](RedexOrAxiom use, Object object) {
        if (found != noIndex) return;
        budget.spend(std::max(object.size(), visits[parent].object.size()));
        const std::uint64_t hash = alphaHash(object);
        for (auto [twin, end] = seen.equal_range(hash); twin != end; ++twin)
          if (alphaEquivalent(visits[twin->second].object, object)) return;
        const auto number = static_cast<Index>(visits.size());
        if (alphaEquivalent(object, to)) found = number;
        seen.emplace(hash, number);
        queue.emplace(merit(object), -std::int64_t{number});
        visits.push_back({std::move(object), use, parent});
      });
    }
    if (found == noIndex) return {std::nullopt, true};
    std::vector<std::pair<RedexOrAxiom, Object>> path;
    for (; found != 0; found = visits[found].parent)
      path.emplace_back(visits[found].use, std::move(visits[found].object));
    std::reverse(path.begin(), path.end());
    return {std::move(path), false};
  });
}

Index noMerit(const Object&) { return 0; }

[[noreturn]] void refuseRoute() {
  throw Error(ErrorCode::Internal, "The checker refused a step that the reducer took.");
}

/// The leftmost-outermost steps from `from`, if they meet `to`.
std::optional<std::vector<Redex>> followLeftmost(const Stepping& stepping, Object from,
                                                 const Object& to, Budget& budget) {
  std::vector<Redex> steps;
  while (!alphaEquivalent(from, to)) {
    const std::vector<Redex> candidates = stepping.redexesOf(from);
    if (candidates.empty()) return std::nullopt;
    Object next = stepping.reductOf(from, candidates[0]);
    if (!stepping.confirms(from, candidates[0], next, budget)) refuseRoute();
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
std::vector<Redex> towards(const Stepping& stepping, const Object& object, const Object& to) {
  const Index place = commonPrefix(object, to);
  const Index head = object.head(place);
  std::vector<Redex> near = stepping.redexesOf(object);
  std::erase_if(near,
                [&](Redex redex) { return redex.node > head || object.end(redex.node) <= place; });
  return near;
}

} // namespace

std::optional<Object> quickNormalForm(const Object& object, std::size_t effort) {
  constexpr std::uint64_t machineStepsPerNode = 4;
  MachineResult result = runMachine(object, {effort * machineStepsPerNode, effort, effort});
  if (result.stop != MachineStop::Normal) return std::nullopt;
  return std::move(result.normalForm);
}

Route<Redex> findReduction(const Stepping& stepping, const Object& from, const Object& to,
                           std::size_t effort, Budget& budget, Budget& replay) {
  const auto impossible = [](Prose why) { return Route<Redex>{{}, false, std::move(why)}; };
  if (alphaEquivalent(from, to)) return {std::vector<Redex>{}, true, {}};
  if (Prose why = newlyFree(from, to); !why.empty()) return impossible(why);

  // Both refutations rest on confluence.
  const Object plain = plainForm(from);
  if (plainRules.hasAll(stepping.rules) && !alphaEquivalent(plain, plainForm(to)))
    return impossible("The two have different plain forms, and plain steps keep the plain form.");
  if (!stepping.isAdjacent && stepping.rules.hasAll(plainRules) && alphaEquivalent(plain, to))
    return {followLeftmost({plainRules}, from, to, replay), false, {}};
  const std::optional<Object> normal = keptNormalForm(stepping.rules, from, effort);
  const std::optional<Object> other =
      normal ? keptNormalForm(stepping.rules, to, effort) : std::nullopt;
  if (other && !alphaEquivalent(*normal, *other))
    return impossible("The two have different normal forms, and reduction keeps the normal form. "
                      "That of the first is " +
                      excerpt(*normal, 0) + ".");

  const auto search = [&](auto candidates, auto merit, std::size_t nodes) {
    const auto expand = [&](const Object& object, auto offer) {
      for (const Redex redex : candidates(object)) offer(redex, stepping.reductOf(object, redex));
    };
    return explore<Redex>(from, to, expand, merit, Budget(nodes, budget));
  };
  const auto replayed = [&](const Exploration<Redex>& found, bool shortest) {
    std::vector<Redex> steps;
    const Object* before = &from;
    for (const auto& [redex, after] : *found.path) {
      if (!stepping.confirms(*before, redex, after, replay)) refuseRoute();
      steps.push_back(redex);
      before = &after;
    }
    return Route<Redex>{std::move(steps), shortest, {}};
  };
  const auto every = [&](const Object& object) { return stepping.redexesOf(object); };

  constexpr std::size_t glance = 50'000;
  Exploration<Redex> all = search(every, noMerit, glance);
  if (!all.path && !all.exhausted) {
    const bool isNormalForm = normal && alphaEquivalent(*normal, to);
    Budget limited(effort, budget);
    if (auto steps = withinLimits(
            [&] { return followLeftmost(stepping, from, to, isNormalForm ? replay : limited); }))
      return {std::move(steps), false, {}};
    const Exploration<Redex> standard =
        search([&](const Object& object) { return towards(stepping, object, to); },
               [&](const Object& object) { return commonPrefix(object, to); }, effort);
    if (standard.path) return replayed(standard, false);
    all = search(every, noMerit, effort);
  }
  if (all.path) return replayed(all, true);
  return impossible(all.exhausted ? "Every order of steps has been tried, and none gives it." : "");
}

bool isDistantPlainForm(const Stepping& stepping, const Object& from, const Object& to) {
  return !stepping.isAdjacent && stepping.rules.hasAll(plainRules) &&
         countedPlainForm(from).stepCount * from.size() > work::search &&
         !refutePlainForm(from, to);
}

Route<AxiomUse> findDerivation(Theory theory, const std::vector<Axiom>& axioms, const Object& from,
                               const Object& to, std::size_t effort, Budget& budget) {
  const auto routeOf = [](const CheckedChain& derivation, bool shortest) {
    std::vector<AxiomUse> uses;
    for (const CheckedStep& step : derivation.steps())
      uses.push_back({std::get<Axiom>(step.law), step.node});
    return Route<AxiomUse>{std::move(uses), shortest, {}};
  };
  budget.spend(effort);
  const Decision decision = decide(theory, from, to);
  if (decision.verdict == Verdict::NotEquivalent) return {{}, false, decision.reason.text};
  if (!decision.derivation) return {};
  if (Route<AxiomUse> found = routeOf(*decision.derivation, decision.shortest);
      std::all_of(found.steps->begin(), found.steps->end(),
                  [&](AxiomUse use) { return has(axioms, use.axiom); }))
    return found;

  Budget limited(effort, budget);
  const auto expand = [&](const Object& object, auto offer) {
    for (Index node = 0; node < object.size(); ++node)
      for (Move& move : movesAt(theory, object, node)) {
        if (has(axioms, move.axiom))
          offer({move.axiom, move.node}, std::move(move.result.object));
        else
          limited.spend(object.size());
      }
  };
  Exploration<AxiomUse> all = explore<AxiomUse>(from, to, expand, noMerit, Budget(effort, budget));
  if (all.exhausted)
    return {
        {}, false, "The two are equivalent, but not by " + listedByName(axioms, "and") + " alone."};
  if (!all.path) return {};
  std::vector<ClaimedStep> steps;
  for (auto& [use, object] : *all.path) steps.push_back({use.axiom, use.node, std::move(object)});
  return routeOf(certify(theory, from, to, std::move(steps)), true);
}

} // namespace lambdam::tutor
