#include "explore/conversion.hpp"

#include "core/error.hpp"
#include "core/printer.hpp"
#include "core/spelling.hpp"
#include "reduction/translate.hpp"
#include "rewriting/search.hpp"

#include <algorithm>

namespace lambdam {
namespace {

using Ways = std::array<std::vector<Redex>, 2>;

/// A search among the reducts of both sides at once. Small objects come first, and then those that
/// take the fewest steps other than leftmost ones.
std::optional<Ways> findCommonReduct(const Calculus& calculus, const Object& left,
                                     const Object& right, Budget budget) {
  constexpr std::int64_t nodesPerDetour = 8;
  struct Move {
    Redex redex;
    Index detours = 0;
  };
  Search<Move> search(left, right, Pace::InTurn);
  const Ending ending = search.run([&](const Object& from, const auto& visit) {
    const std::vector<Redex> found = calculus.redexesOf(from);
    for (std::size_t at = 0; at < found.size(); ++at) {
      Object next = calculus.reductOf(from, found[at], std::min(budget.left(), limits::nodes));
      const Index detours = visit.move.detours + (at == 0 ? 0 : 1);
      // NOLINTNEXTLINE(clang-analyzer-cplusplus.Move): each round has a new `next`.
      const std::int64_t cost = next.size() + (nodesPerDetour * detours);
      if (!budget.trySpend(from.size() + next.size()) ||
          !search.offer({found[at], detours}, std::move(next), -cost))
        return false;
    }
    return true;
  });
  if (ending != Ending::Found) return std::nullopt;
  Ways ways;
  for (const std::size_t end : {0U, 1U})
    for (const Move& move : search.moves(end)) ways[end].push_back(move.redex);
  return ways;
}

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
  Converter(const Calculus& calculus, ConversionEffort effort, Progress progress,
            Conversion& result)
      : calculus_(calculus), effort_(effort), result_(result) {
    effort_.machine.progress = progress;
  }

  void run() {
    if (alphaEquivalent(result_.left, result_.right)) {
      agree(result_.left, Ways{});
      result_.reason = "They are the same object, up to the spelling of what is bound.";
    } else if (isCommand(result_.left.kind(0)) != isCommand(result_.right.kind(0))) {
      result_.verdict = Convertibility::No;
      result_.reason = "One is a term and the other a command. No step turns one into the other.";
    } else {
      result_.reason = "Nothing is known of the normal forms of these rules";
      if (calculus_.isServedByMachine()) compareNormalForms();
      if (result_.verdict == Convertibility::Unknown) search();
    }
  }

private:
  std::optional<Object> normalFormOf(const Object& object, const char* side) {
    MachineResult run = runMachine(object, effort_.machine);
    if (run.stop == MachineStop::Normal)
      return simplify(std::move(run.normalForm), calculus_.rules);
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
      const auto leftWay = shortWayToNormalForm(calculus_.rules, result_.left, effort_.listed);
      const auto rightWay = shortWayToNormalForm(calculus_.rules, result_.right, effort_.listed);
      agree(std::move(*left),
            leftWay && rightWay ? std::optional(Ways{*leftWay, *rightWay}) : std::nullopt);
      result_.reason = "They have the same normal form.";
      return;
    }
    const Index place = result_.difference = commonPrefix(*left, *right);
    if (hasUniqueNormalForm(calculus_.rules, result_.left) &&
        hasUniqueNormalForm(calculus_.rules, result_.right)) {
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
    const std::optional<Ways> ways = withinLimits([&] {
      return findCommonReduct(calculus_, result_.left, result_.right,
                              Budget(effort_.search, effort_.machine.progress));
    });
    if (!ways) {
      result_.reason += ", and a search found no common reduct.";
      return;
    }
    Object reduct = result_.left;
    for (const Redex redex : (*ways)[0]) reduct = calculus_.reductOf(reduct, redex);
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
      Step step = takeStep(calculus_, last(), redex);
      calculus_.replay(last(), redex, step.object);
      steps.push_back(std::move(step));
    }
    if (!alphaEquivalent(last(), *result_.reduct))
      throw Error(ErrorCode::Internal, "The steps do not end in the common reduct.");
    return steps;
  }

  Calculus calculus_;
  ConversionEffort effort_;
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
  return some(valuesOf<System>, [&](System system) {
    return rowOf(system).hasUniqueNormalForms && rowOf(system).rules.hasAll(rules);
  });
}

Conversion convert(const Calculus& calculus, const Object& left, const Object& right,
                   const ConversionEffort& effort, Progress progress) {
  const bool isServed = calculus.isServedByMachine();
  Conversion result{.left = isServed ? projected(left) : startingPoint(calculus, left),
                    .right = isServed ? projected(right) : startingPoint(calculus, right)};
  Calculus served = (calculus.rules & conversionRules) | implicitRules;
  served.syntax = Syntax::LambdaMu;
  Converter(isServed ? served : calculus, effort, progress, result).run();
  return result;
}

Conversion convertQuickly(const Calculus& calculus, const Object& left, const Object& right) {
  constexpr ConversionEffort effort{{4'000'000, 400'000, 2'000'000}, 200'000, 0};
  return withinLimits([&] { return convert(calculus, left, right, effort); });
}

} // namespace lambdam
