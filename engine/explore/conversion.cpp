#include "explore/conversion.hpp"

#include "checker/checker.hpp"
#include "core/error.hpp"
#include "core/printer.hpp"
#include "core/progress.hpp"
#include "core/spelling.hpp"
#include "machine/simplify.hpp"
#include "reduction/translate.hpp"

#include <algorithm>
#include <cassert>
#include <deque>
#include <queue>

namespace lambdam {
namespace {

using Ways = std::array<std::vector<Redex>, 2>;

/// A search among the reducts of both sides at once. Small objects come first, and then those that
/// take the fewest steps other than leftmost ones.
class CommonReduct {
public:
  CommonReduct(RuleSet rules, std::size_t budget) : rules_(rules), budget_(budget) {}

  std::optional<Ways> find(const Object& left, const Object& right) {
    std::optional<Ways> met = enter({left, 0, noIndex, {}, 0});
    if (!met) met = enter({right, 1, noIndex, {}, 0});
    while (!met && !(open_[0].empty() && open_[1].empty())) {
      turn_ = open_[1 - turn_].empty() ? turn_ : 1 - turn_;
      const Index parent = open_[turn_].top().second;
      open_[turn_].pop();
      const Visit& from = visits_[parent];
      const std::vector<Redex> found = redexes(rules_, from.object);
      for (std::size_t at = 0; at < found.size() && !met; ++at) {
        constexpr std::size_t overhead = 16;
        const std::uint64_t cost =
            overhead + from.object.size() + sizeAfter(from.object, found[at]);
        if (cost > budget_) return std::nullopt;
        budget_ -= static_cast<std::size_t>(cost);
        met = enter({contract(from.object, found[at]).object, from.side, parent, found[at],
                     from.detours + (at == 0 ? 0 : 1)});
      }
      ProgressListener::report("reducts", visits_.size());
    }
    return met;
  }

private:
  struct Visit {
    Object object;
    std::size_t side;
    Index parent;
    Redex redex;
    Index detours;
  };

  std::optional<Ways> enter(Visit visit) {
    constexpr Index nodesPerDetour = 8;
    const std::uint64_t hash = alphaHash(visit.object);
    for (auto twins = seen_.equal_range(hash); twins.first != twins.second; ++twins.first) {
      const Visit& twin = visits_[twins.first->second];
      if (!alphaEquivalent(twin.object, visit.object)) continue;
      if (twin.side == visit.side) return std::nullopt;
      Ways ways;
      ways[visit.side] = wayTo(visit);
      ways[twin.side] = wayTo(twin);
      return ways;
    }
    const auto number = static_cast<Index>(visits_.size());
    seen_.emplace(hash, number);
    open_[visit.side].emplace(visit.object.size() + (nodesPerDetour * visit.detours), number);
    visits_.push_back(std::move(visit));
    return std::nullopt;
  }

  std::vector<Redex> wayTo(const Visit& end) const {
    std::vector<Redex> way;
    for (const Visit* at = &end; at->parent != noIndex; at = &visits_[at->parent])
      way.push_back(at->redex);
    std::reverse(way.begin(), way.end());
    return way;
  }

  using Entry = std::pair<Index, Index>;
  RuleSet rules_;
  std::size_t budget_;
  std::size_t turn_ = 1;
  std::deque<Visit> visits_;
  std::unordered_multimap<std::uint64_t, Index> seen_;
  std::array<std::priority_queue<Entry, std::vector<Entry>, std::greater<>>, 2> open_;
};

/// The steps to the normal form that the machine finds, if they are few and stay small.
std::optional<std::vector<Redex>> shortWayToNormalForm(RuleSet rules, Object object,
                                                       std::size_t most) {
  constexpr Index largest = 2'000;
  std::vector<Redex> way;
  for (const RuleSet phase : {implicitRules, rules}) {
    for (;;) {
      if (object.size() > largest) return std::nullopt;
      const std::vector<Redex> found = redexes(phase, object);
      if (found.empty()) break;
      if (way.size() == most || sizeAfter(object, found[0]) > largest) return std::nullopt;
      way.push_back(found[0]);
      object = contract(object, found[0]).object;
    }
  }
  return way;
}

class Converter {
public:
  Converter(RuleSet rules, const ConversionEffort& effort, Conversion& result)
      : rules_(rules), effort_(effort), result_(result) {}

  void run() {
    if (alphaEquivalent(result_.left, result_.right)) {
      agree(result_.left, Ways{});
      result_.reason = "They are the same object, up to the spelling of what is bound.";
    } else if (isCommand(result_.left.kind(0)) != isCommand(result_.right.kind(0))) {
      result_.verdict = Convertibility::No;
      result_.reason = "One is a term and the other a command. No step turns one into the other.";
    } else {
      compareNormalForms();
      if (result_.verdict == Convertibility::Unknown) search();
    }
  }

private:
  std::optional<Object> normalFormOf(const Object& object, const char* side) {
    MachineResult run = runMachine(object, effort_.machine);
    if (run.stop == MachineStop::Normal) return simplify(std::move(run.normalForm), rules_);
    result_.reason =
        run.stop == MachineStop::Cycle
            ? "The " + std::string(side) + " has no normal form"
            : "No normal form of the " + std::string(side) + " was found within the limits";
    return std::nullopt;
  }

  void compareNormalForms() {
    std::optional<Object> left = normalFormOf(result_.left, "left");
    std::optional<Object> right = left ? normalFormOf(result_.right, "right") : std::nullopt;
    if (!right) return;
    if (alphaEquivalent(*left, *right)) {
      const auto leftWay = shortWayToNormalForm(rules_, result_.left, effort_.listed);
      const auto rightWay = shortWayToNormalForm(rules_, result_.right, effort_.listed);
      agree(std::move(*left),
            leftWay && rightWay ? std::optional(Ways{*leftWay, *rightWay}) : std::nullopt);
      result_.reason = "They have the same normal form.";
      return;
    }
    const Index place = result_.difference = commonPrefix(*left, *right);
    if (hasUniqueNormalForm(rules_, result_.left) && hasUniqueNormalForm(rules_, result_.right)) {
      result_.verdict = Convertibility::No;
      result_.reason = "Their normal forms differ" + contrast(*left, *right, place) + ".";
    } else {
      result_.reason = "Their normal forms differ, but with " + named(Rule::Eta) + " and " +
                       named(Rule::Mu) + " an object may have several";
    }
    result_.normalForms = {std::move(*left), std::move(*right)};
  }

  static Prose contrast(const Object& left, const Object& right, Index place) {
    const Prose here = excerpt(left, place);
    const Prose there = excerpt(right, place);
    if (here.text() == there.text()) return ", in what binds an identifier of " + here;
    return (place == 0 ? ": the left is " + here + ", and the right is "
                       : ": the left has " + here + " where the right has ") +
           there;
  }

  void search() {
    const std::optional<Ways> ways =
        CommonReduct(rules_, effort_.search).find(result_.left, result_.right);
    if (!ways) {
      result_.reason += ", and a search found no common reduct.";
      return;
    }
    Object reduct = result_.left;
    for (const Redex redex : (*ways)[0]) reduct = contract(reduct, redex).object;
    agree(std::move(reduct), ways);
    result_.normalForms.reset();
    result_.reason = "They have a common reduct.";
  }

  void agree(Object reduct, const std::optional<Ways>& ways) {
    result_.verdict = Convertibility::Yes;
    result_.reduct = std::move(reduct);
    if (!ways) return;
    std::array steps{replay(result_.left, (*ways)[0]), replay(result_.right, (*ways)[1])};
    result_.reduct = steps[0].empty() ? result_.left : steps[0].back().object;
    if (std::max(steps[0].size(), steps[1].size()) <= effort_.listed)
      result_.steps = std::move(steps);
  }

  std::vector<Step> replay(const Object& from, const std::vector<Redex>& way) const {
    std::vector<Step> steps;
    const auto last = [&]() -> const Object& { return steps.empty() ? from : steps.back().object; };
    for (const Redex redex : way) {
      Step step = takeStep(System::LambdaMu, last(), redex);
      requireAccepted(refuteRuleStep(last(), {redex.rule, redex.node, step.object}));
      steps.push_back(std::move(step));
    }
    if (!alphaEquivalent(last(), *result_.reduct))
      throw Error(ErrorCode::Internal, "The steps do not end in the common reduct.");
    return steps;
  }

  RuleSet rules_;
  const ConversionEffort& effort_;
  Conversion& result_;
};

Object projected(const Object& object) {
  Object result = foreignNode(Syntax::LambdaMu, object) ? project(object) : object;
  settleSpellings(result);
  return result;
}

} // namespace

bool hasUniqueNormalForm(RuleSet rules, const Object& object) {
  if (!foreignNode(Syntax::LambdaEs, object)) return true;
  const std::vector<System> systems = allOf<System>();
  return std::any_of(systems.begin(), systems.end(), [&](System system) {
    return rowOf(system).hasUniqueNormalForms && rowOf(system).rules.hasAll(rules);
  });
}

Conversion convert(RuleSet rules, const Object& left, const Object& right,
                   const ConversionEffort& effort) {
  assert(rules.hasAll(implicitRules) && conversionRules.hasAll(rules));
  Conversion result{.left = projected(left), .right = projected(right)};
  Converter(rules, effort, result).run();
  return result;
}

Conversion convertQuickly(RuleSet rules, const Object& left, const Object& right) try {
  return convert(rules, left, right, {{4'000'000, 400'000, 2'000'000}, 200'000, 0});
} catch (const Error& error) {
  if (error.code != ErrorCode::SizeLimit) throw;
  return {};
}

} // namespace lambdam
