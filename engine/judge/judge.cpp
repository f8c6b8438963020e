#include "judge/judge.hpp"

#include "checker/fit.hpp"
#include "explore/bisimilarity.hpp"
#include "judge/route.hpp"

namespace lambdam {
namespace {

std::optional<Misuse> misusedLabel(Label label, Relation relation, Theory theory) {
  const Rule* rule = std::get_if<Rule>(&label);
  if (relation == Relation::Convertible || relation == Relation::Same) {
    if (rule == nullptr || !conversionRules.has(*rule))
      return Misuse{Misuse::LabelOnEquality, label};
  } else if (relation == Relation::Equivalent) {
    if (!namesAxiom(label)) return Misuse{Misuse::RuleAsAxiom, label};
    if (!axiomIn(theory, label)) return Misuse{Misuse::AxiomOfOthers, label};
  } else if (!ruleOf(label)) {
    return Misuse{Misuse::AxiomAsRule, label};
  } else if (relation != Relation::Reduces && !ruleOf(label)->isIn(meaningfulRules)) {
    return Misuse{Misuse::NotMeaningful, label};
  }
  return std::nullopt;
}

std::optional<Misuse> misusedGroup(const LabelGroup& group, Relation relation, Theory theory) {
  if (group.theories.empty()) {
    if (relation == Relation::Reduces) return std::nullopt;
    if (relation == Relation::Meaningful && !(group.rules & meaningfulRules).empty())
      return std::nullopt;
    return Misuse{Misuse::RulesAsEquations};
  }
  if (relation != Relation::Equivalent) return Misuse{Misuse::TheoryAsRules};
  if (!has(group.theories, theory)) return Misuse{Misuse::OtherTheory};
  return std::nullopt;
}

/// The `fault` at the first node that `find` gives, in either object.
template <class Find>
std::optional<Ruling> faultAt(Fault fault, const Object& before, const Object& after, Find find) {
  if (const std::optional<Index> node = find(before)) return Ruling{fault, {}, {}, {*node}};
  if (const std::optional<Index> node = find(after)) return Ruling{fault, {}, {}, {}, {*node}};
  return std::nullopt;
}

std::optional<Ruling> notPlain(const Object& before, const Object& after) {
  return faultAt(Fault::NotPlain, before, after, checker::firstPlainRedex);
}

std::optional<Ruling> foreignTo(Syntax syntax, const Object& before, const Object& after) {
  return faultAt(Fault::Foreign, before, after,
                 [&](const Object& object) { return foreignNode(syntax, object); });
}

template <class RedexOrAxiom, class Name>
Ruling rulingOf(const Route<RedexOrAxiom>& route, Name name) {
  if (!route.obstacle.empty()) return {.fault = Fault::Unrelated, .evidence = route.obstacle};
  if (!route.steps) return {.fault = Fault::Limit, .evidence = "The search reached its limit."};
  Ruling ruling{.stepCount = route.steps->size()};
  for (const RedexOrAxiom& use : *route.steps)
    if (!has(ruling.labels, Label(name(use)))) ruling.labels.emplace_back(name(use));
  return ruling;
}

Ruling judgeReduction(const Claim& claim, const Object& before, const Object& after,
                      Budget& budget) {
  const Calculus stepping = between(claim.stepping(), before, after);
  if (stepping.takesPlainForms)
    if (auto fault = notPlain(before, after)) return *fault;
  if (!stepping.isBuiltIn() && stepping.followUp(before))
    return {.fault = Fault::Unrelated,
            .evidence = "The steps of " + named(stepping) +
                        " start from objects that have no redex of " +
                        listedByName(stepping.own->followers(), "or") + "."};
  Budget replay = budget.apart(work::line);
  if (!claim.arrow.starred) {
    const std::optional<Redex> redex = findStep(stepping, before, after, replay);
    if (!redex) return {Fault::Unrelated};
    return {.labels = {redex->rule}, .before = {redex->node}};
  }
  // For the runs of the machine.
  if (budget.coversAll) budget.spend(work::search / 8);
  if (isDistantPlainForm(claim.stepping(), before, after))
    return {.labels = asLabels(plainRules.listed())};
  return rulingOf(findReduction(stepping, before, after, work::search, budget, replay),
                  [](Redex redex) { return redex.rule; });
}

Ruling judgeConversion(const Claim& claim, const Object& before, const Object& after,
                       Budget& budget) {
  budget.spend(work::search);
  const Conversion found =
      convert(conversionRulesOf(claim.labels), before, after, lineConversion, budget.progress());
  if (found.verdict == Convertibility::Yes) return {.labels = claim.labels};
  return {.fault = found.verdict == Convertibility::No ? Fault::Unrelated : Fault::Limit,
          .evidence = found.reason};
}

Ruling judgeEquivalence(const Claim& claim, const Object& before, const Object& after,
                        Budget& budget) {
  const std::vector<Theory> theories = filtered(claim.theories, [&](Theory theory) {
    return isObjectOf(theory, before) && isObjectOf(theory, after);
  });
  if (theories.empty()) {
    const TheoryRow& row = rowOf(claim.theories.front());
    return *(row.takesPlainForms ? notPlain(before, after) : foreignTo(row.syntax, before, after));
  }
  if (claim.arrow.starred) {
    // Of two theories with one sign, the larger has the more to say.
    const Theory theory = claim.group ? theories.back() : theories.front();
    Ruling ruling =
        rulingOf(findDerivation(theory, claim.axioms(theory), before, after, work::search, budget),
                 [](AxiomUse use) { return use.axiom; });
    ruling.theory = theory;
    return ruling;
  }
  Budget replay = budget.apart(work::line);
  for (const Theory theory : theories)
    if (const auto use = findAxiomUse(theory, claim.axioms(theory), before, after, replay))
      return {Fault::None, {use->axiom}, theory, {use->node}, {use->node}};
  return {.fault = Fault::Unrelated, .theory = theories.front()};
}

Ruling judgeResemblance(const Claim& claim, const Object& before, const Object& after,
                        Budget& budget) {
  const Calculus system = *claim.namedCalculus();
  if (auto fault = foreignTo(system.syntax, before, after)) return *fault;
  if (system.takesPlainForms)
    if (auto fault = notPlain(before, after)) return *fault;
  const std::size_t effort = std::min(resemblanceEffort, budget.left() / 2);
  budget.spend(effort);
  const auto left = system.isBuiltIn() ? std::nullopt : system.followUp(before);
  const auto right = system.isBuiltIn() ? std::nullopt : system.followUp(after);
  const Resemblance found =
      judgeBisimilarity(system, left ? left->object : before, right ? right->object : after,
                        Budget(effort, budget.progress()));
  if (found.verdict == Bisimilarity::Holds) return {};
  if (found.verdict == Bisimilarity::Unknown)
    return {.fault = Fault::Limit, .evidence = found.reason};
  Ruling ruling{.fault = Fault::Unrelated, .evidence = found.reason};
  if (left || right) return ruling;
  const Square& first = found.play.front();
  (first.side == Side::Left ? ruling.before : ruling.after) = {first.step.redex.node};
  return ruling;
}

} // namespace

std::optional<Misuse> misuseOf(const Claim& claim) {
  const Relation relation = claim.arrow.relation;
  if (relation == Relation::Bisimilar) {
    if (claim.namedCalculus()) return std::nullopt;
    return Misuse{Misuse::NoSystem};
  }
  if (claim.group && claim.group->rules.empty() && claim.group->theories.empty() && !claim.labelled)
    return Misuse{Misuse::NoList};
  if (claim.labels.size() > 1 && !claim.arrow.starred && relation != Relation::Convertible)
    return Misuse{Misuse::SeveralLabels};
  if (claim.group)
    if (auto misuse = misusedGroup(*claim.group, relation, claim.theories[0])) return misuse;
  for (const Label label : claim.labels)
    if (auto misuse = misusedLabel(label, relation, claim.theories[0])) return misuse;
  return std::nullopt;
}

Ruling judge(const Claim& claim, const Object& before, const Object& after, Budget& budget) try {
  if (misuseOf(claim)) return {Fault::Misuse};
  if (isCommand(before.kind(0)) != isCommand(after.kind(0))) return {Fault::Sorts};
  switch (claim.arrow.relation) {
  case Relation::Same: return {alphaEquivalent(before, after) ? Fault::None : Fault::Unrelated};
  case Relation::Equivalent: return judgeEquivalence(claim, before, after, budget);
  case Relation::Convertible: return judgeConversion(claim, before, after, budget);
  case Relation::Bisimilar: return judgeResemblance(claim, before, after, budget);
  case Relation::Reduces:
  case Relation::Meaningful: break;
  }
  return judgeReduction(claim, before, after, budget);
} catch (const Error& error) {
  if (!isLimit(error)) throw;
  return {.fault = Fault::Limit, .evidence = error.diagnostic.message};
}

} // namespace lambdam
