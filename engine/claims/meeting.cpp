#include "claims/meeting.hpp"

#include "rewriting/search.hpp"

#include <map>

namespace lambdam::claims {
namespace {

/// An object that the first `passed` arrows of one side lead to.
struct Foothold {
  std::size_t side = 0;
  std::size_t passed = 0;
  Object object;

  bool operator==(const Foothold& other) const {
    return side == other.side && passed == other.passed && alphaEquivalent(object, other.object);
  }
};

std::uint64_t stateHash(const Foothold& state) {
  return mixHash(alphaHash(state.object), (2 * state.passed) + state.side);
}

enum class Order : std::uint8_t { Nearest, Smallest };

class Approach {
public:
  Approach(const Valley& valley, const Object& left, const Object& right, Order order,
           std::size_t nodes)
      : valley_(valley), order_(order), budget_(nodes),
        search_({0, 0, left}, {1, 0, right}, Pace::InTurn) {}

  Meeting run() {
    if (!meets(search_.states()[0]) && !meets(search_.states()[1]))
      isCut_ |= search_.run([&](const Foothold& state, const auto&) { return expand(state); }) !=
                Ending::Exhausted;
    if (hasMet_) return {.reached = result_.reached};
    if (result_.skip) return std::move(result_);
    result_.mark = isCut_ ? Mark::Unknown : Mark::Wrong;
    for (Index at = 0; !isCut_ && at < search_.states().size(); ++at)
      if (const Foothold& state = search_.states()[at]; state.passed > 0 && isLast(state))
        result_.ends[state.side].push_back(state.object);
    return std::move(result_);
  }

private:
  bool isLast(const Foothold& state) const {
    return state.passed == valley_.sides[state.side].size();
  }

  bool expand(const Foothold& state) {
    const std::vector<const Claim*>& arrows = valley_.sides[state.side];
    if (state.passed > 0 && arrows[state.passed - 1]->arrow.starred &&
        !step(*arrows[state.passed - 1], state, state.passed))
      return false;
    if (isLast(state)) return true;
    const Claim& next = *arrows[state.passed];
    return next.arrow.starred ? offer({state.side, state.passed + 1, state.object})
                              : step(next, state, state.passed + 1);
  }

  bool step(const Claim& claim, const Foothold& from, std::size_t passed) {
    if (!isTaken(claim, from.object, from.object)) return true;
    const Calculus steps = claim.stepping();
    for (const Redex redex : steps.redexesOf(from.object)) {
      Object next = steps.reductOf(from.object, redex, mostInstanceNodes);
      budget_.spend(std::max(from.object.size(), next.size()));
      result_.reached.add(redex.rule);
      if (!offer({from.side, passed, std::move(next)})) return false;
    }
    return true;
  }

  bool offer(Foothold state) {
    const Index number = search_.states().size();
    const std::int64_t merit = order_ == Order::Smallest ? -std::int64_t{state.object.size()} : 0;
    return search_.offer({}, std::move(state), merit) &&
           (number == search_.states().size() || !meets(search_.states()[number]));
  }

  bool isTaken(const Claim& claim, const Object& before, const Object& after) {
    if (takes(claim, before, after)) return true;
    result_.skip = wantsPlainForms(claim) ? Omission::NotPlain : Omission::Syntax;
    return false;
  }

  /// Objects that the bridge relates have the same key.
  std::uint64_t keyOf(const Object& object) const {
    const Claim* bridge = valley_.bridge;
    if (bridge == nullptr || bridge->arrow.relation == Relation::Same) return alphaHash(object);
    const bool hasOneTheory =
        bridge->arrow.relation == Relation::Equivalent && bridge->theories.size() == 1;
    return hasOneTheory ? fingerprint(bridge->theories[0], object) : 0;
  }

  bool meets(const Foothold& state) {
    const Claim* bridge = valley_.bridge;
    if (!isLast(state) || (bridge != nullptr && !isTaken(*bridge, state.object, state.object)))
      return false;
    const std::uint64_t key = keyOf(state.object);
    arrived_[state.side].emplace(key, &state.object);
    for (auto twins = arrived_[1 - state.side].equal_range(key);
         !hasMet_ && twins.first != twins.second; ++twins.first)
      hasMet_ = areJoined(state.object, *twins.first->second);
    return hasMet_;
  }

  bool areJoined(const Object& one, const Object& other) {
    if (valley_.bridge == nullptr) return alphaEquivalent(one, other);
    if (!isTaken(*valley_.bridge, one, other)) return false;
    constexpr std::size_t stepsPerRuling = 20;
    budget_.spend(stepsPerRuling * (one.size() + other.size()));
    const Mark mark = judgeQuickly(*valley_.bridge, one, other).mark();
    isCut_ |= mark == Mark::Unknown;
    return mark == Mark::Valid;
  }

  const Valley& valley_;
  Order order_;
  Budget budget_;
  Search<std::monostate, Foothold> search_;
  /// Ordered, so that every platform compares the same pairs.
  std::array<std::multimap<std::uint64_t, const Object*>, 2> arrived_;
  bool hasMet_ = false;
  bool isCut_ = false;
  Meeting result_;
};

/// Steps of a system that the machine serves stay among convertible objects.
Prose factAgainst(const Valley& valley, const Object& left, const Object& right) {
  if (valley.bridge != nullptr) return {};
  RuleSet rules;
  for (const auto& side : valley.sides)
    for (const Claim* claim : side) {
      if (!claim->stepping().isBuiltIn()) return {};
      rules = rules | claim->stepping().rules;
    }
  for (const System system : allOf<System>())
    if (rowOf(system).isServedByMachine && rowOf(system).rules.hasAll(rules)) {
      const Conversion found = convert(system, left, right, instanceConversion);
      return found.verdict == Convertibility::No ? found.reason : Prose();
    }
  return {};
}

} // namespace

Valley::Valley(std::span<const Claim> arrows) {
  for (std::size_t at = 0; at < arrows.size() && !misfit; ++at) {
    const Claim& claim = arrows[at];
    if (isStep(claim) && claim.arrow.backward)
      sides[1].insert(sides[1].begin(), &claim);
    else if (bridge != nullptr || !sides[1].empty())
      misfit = at;
    else if (isStep(claim))
      sides[0].push_back(&claim);
    else
      bridge = &claim;
  }
}

Meeting meet(const Valley& valley, const Object& left, const Object& right) {
  // Most meet within a few steps. The others do so near a normal form, which is mostly small.
  constexpr std::size_t glance = 3'000;
  Meeting meeting = Approach(valley, left, right, Order::Nearest, glance).run();
  if (meeting.mark != Mark::Unknown) return meeting;
  meeting = Approach(valley, left, right, Order::Smallest, instanceSearch / 2).run();
  if (meeting.mark != Mark::Unknown) return meeting;
  meeting.fact = factAgainst(valley, left, right);
  if (!meeting.fact.empty()) meeting.mark = Mark::Wrong;
  return meeting;
}

} // namespace lambdam::claims
