#include "judge/exercise.hpp"

#include "core/printer.hpp"
#include "core/words.hpp"
#include "judge/route.hpp"
#include "notation/labels.hpp"
#include "reduction/plain.hpp"
#include "rewriting/own_calculus.hpp"

namespace lambdam {
namespace {

/// A normal form of ⇝ is a plain form too.
RuleSet rulesToFinish(const Calculus& system) {
  return system.rules | (system.takesPlainForms ? plainRules : RuleSet{});
}

/// `rules`, and those of `more` that have other names.
std::vector<AnyRule> joinedRules(std::vector<AnyRule> rules, const std::vector<AnyRule>& more) {
  for (const AnyRule rule : more)
    if (!has(namesOf(rules), nameOf(rule))) rules.push_back(rule);
  return rules;
}

/// For an arrow other than ≃ and =, in an exercise whose system is a text's own.
Prose ownObjection(const Exercise& exercise, const Claim& claim) {
  const std::vector<AnyRule> rules = exercise.stepping().listed();
  const bool isOtherSystem = claim.labelled && !claim.labelled->isBuiltIn() &&
                             !claim.labelled->own->stepsEverywhere() &&
                             nameOf(*claim.labelled) != nameOf(exercise.system);
  if (claim.arrow.relation != Relation::Reduces || isOtherSystem)
    return "This exercise wants the steps of " + named(exercise.system, "the system ") + ".";
  const Prose offer =
      " It allows " +
      listedByName(exercise.allowed().empty() ? asLabels(rules) : exercise.allowed(), "and") + ".";
  for (const Label label : claim.labels)
    if (const std::optional<AnyRule> rule = ruleOf(label); rule && !has(rules, *rule))
      return "This exercise does not allow " + named(label) + "." + offer;
  if (!claim.labels.empty() || !claim.stepping().listed().empty()) return {};
  return "This exercise allows no such steps." + offer;
}

Prose suggestion(Label label, const Object& object, Index node) {
  return "Try " + named(label) + " on " + excerpt(object, node) + ".";
}

} // namespace

bool Exercise::allow(std::string_view word) {
  const std::optional<RuleWord> meant = readRuleWord(rulebook.get(), word);
  const std::optional<Label> label =
      meant && meant->isOneRule ? Label(meant->rules[0]) : readLabel(word);
  if (label && !has(listed, *label)) listed.push_back(*label);
  const bool isBackward = word == "<-" || word == "←";
  allowsStars |= word == "*";
  allowsBackward |= isBackward;
  return label || isBackward || word == "*";
}

void Exercise::adoptOwnRules(bool isSystemNamed) {
  const std::vector<AnyRule> rules = rulesAmong(listed, system);
  if (system.isBuiltIn() && some(rules, [](AnyRule rule) { return !rule.isBuiltIn(); })) {
    OwnSystem mixed{{}, isSystemNamed ? joinedRules(rules, system.listed()) : rules};
    mixed.name = words::joined(namesOf(mixed.rules), ",");
    if (system.takesPlainForms) mixed.then = Calculus(plainRules).listed();
    system = calculusOf(rulebook, std::move(mixed));
  }
  if (system.isBuiltIn())
    rulebook = nullptr;
  else if (const std::optional<Rewritten> normal = system.followUp(start))
    throw wrongCalculus("The steps of " + named(system) +
                            " start from objects that have no redex of " +
                            listedByName(system.own->followers(), "or") + ".",
                        "Start from " + excerpt(normal->object, 0).text() + ".");
}

Theory Exercise::impliedTheory() const {
  const std::vector<Theory> theories = theoriesMeantBy(listed);
  return theories.empty() ? Theory::Structural : theories[0];
}

Calculus Exercise::stepping() const { return blankClaim({Theory::Structural}).stepping(); }

bool Exercise::takesMeaningfulStep(const Object& object) const {
  return system.takesPlainForms && isPlain(object);
}

std::vector<Redex> Exercise::dueRedexes(const Object& object) const {
  std::vector<Redex> found = stepping().redexesOf(object);
  if (!strategy) return found;
  // The steps to a plain form come first, from the left.
  const bool isDescending = system.takesPlainForms && !isPlain(object);
  if (isDescending) std::erase_if(found, [](Redex redex) { return !isPlainRule(redex.rule); });
  const std::optional<Redex> picked =
      pickRedex(isDescending ? Strategy::LeftmostOutermost : *strategy, object, found);
  std::erase_if(found, [&](Redex redex) { return !picked || redex.node != picked->node; });
  return found;
}

std::optional<Finding> Exercise::departure(Arrow arrow, const Object& before, const Object& after,
                                           Budget& budget) const try {
  const Calculus taken{{}, arrow.relation == Relation::Meaningful, system.own};
  if (!strategy || (arrow.relation != Relation::Reduces && !taken.takesPlainForms))
    return std::nullopt;
  Budget work = budget.apart(work::line);
  Object current = before;
  Object earlier = before;
  for (std::size_t steps = 1; !arrow.starred || !alphaEquivalent(current, after); ++steps) {
    const std::vector<Redex> due = dueRedexes(current);
    // Two redexes may have one result, and then either will do.
    for (const Redex redex : due) {
      work.spend(current.size());
      if (alphaEquivalent(taken.reductOf(current, redex), after)) return std::nullopt;
    }
    if (!arrow.starred)
      return due.empty()
                 ? wrong("This is a step, but " + strategyTitle() + " has none left to take.")
                 : wrong("This is a step, but " + strategyTitle() + " takes " +
                             excerpt(before, due[0].node) + " first.",
                         {due[0].node});
    if (!due.empty()) current = taken.reductOf(current, due[0]);
    if (due.empty() || alphaEquivalent(current, earlier))
      return wrong("The steps of " + strategyTitle() + " never give this.");
    // Brent's way to find a cycle.
    if ((steps & (steps - 1)) == 0) earlier = current;
  }
  return std::nullopt;
} catch (const Error& error) {
  if (!isLimit(error)) throw;
  return undecided(error.diagnostic.message);
}

std::string Exercise::finalForm() const {
  if (strategy == Strategy::Head) return "a head normal form";
  if (strategy == Strategy::WeakHead) return "a weak head normal form";
  if (strategy == Strategy::CallByValue) return "a weak normal form";
  return system.endsInPlainForms() ? "a plain form" : "a normal form";
}

std::string Exercise::strategyTitle() const {
  return std::string(rowOf(*strategy).title) + (strategy == Strategy::Head ? " reduction" : "");
}

std::vector<Label> Exercise::allowed() const {
  if (!listed.empty() || (goal && !strategy)) return listed;
  return system.isBuiltIn() ? asLabels(rulesToFinish(system).listed()) : asLabels(system.listed());
}

Claim Exercise::blankClaim(std::vector<Theory> theories) const {
  return {{}, {}, allowed(), std::move(theories), rulesUnderstoodIn(system), true};
}

Prose Exercise::objection(const Claim& claim) const {
  const Relation relation = claim.arrow.relation;
  if (relation == Relation::Bisimilar) return "This exercise wants steps, and ∼ is none.";
  if (relation == Relation::Convertible && (!allowsStars || !allowsBackward || strategy))
    return "This exercise wants the steps, and = with a label leaves them out.";
  if (claim.arrow.starred && !allowsStars)
    return "This exercise wants each step on its own, without a starred arrow.";
  // Under the system `meaningful`, ⇝ is the step. Elsewhere it stands for several.
  const bool hidesSteps = relation == Relation::Meaningful && !system.takesPlainForms;
  if (hidesSteps && !allowsStars && (!goal || !listed.empty()))
    return "This exercise wants each step on its own, and ⇝ takes the plain steps too.";
  if (hidesSteps && strategy)
    return "This exercise wants the steps of " + strategyTitle() + ", and ⇝ takes others too.";
  if (claim.arrow.backward && !allowsBackward) return "This exercise allows no backward steps.";
  if (relation == Relation::Same) return {};
  if (!system.isBuiltIn() && relation != Relation::Equivalent) return ownObjection(*this, claim);
  const std::vector<Label> labels = allowed();
  Claim unlabelled = claim;
  unlabelled.labels.clear();
  const std::vector<Axiom> axioms = unlabelled.axioms(claim.theories[0]);
  const RuleSet rules = blankClaim(claim.theories).stepping().rules;
  const Prose offer = labels.empty() ? "" : " It allows " + listedByName(labels, "and") + ".";
  const std::vector<Label> used = relation == Relation::Convertible
                                      ? asLabels(conversionRulesOf(claim.labels).listed())
                                      : claim.labels;
  for (const Label label : used) {
    const Rule* rule = std::get_if<Rule>(&label);
    const std::optional<Axiom> axiom = axiomIn(claim.theories[0], label);
    const bool isRule = rule != nullptr && rules.has(*rule);
    const bool isAxiom =
        axiom ? has(axioms, *axiom) : rule == nullptr && (labels.empty() || has(labels, label));
    // A label with the wrong arrow is left to the judge, but θ and ρ have no wrong arrow.
    const bool isEither = rule != nullptr && namesAxiom(label);
    const bool isAsAxiom = relation == Relation::Equivalent;
    if (isEither && isAsAxiom && !axiom && (labels.empty() || has(labels, label))) continue;
    if (isEither ? (isAsAxiom ? isAxiom : isRule) : isRule || isAxiom) continue;
    if (isEither && (isRule || isAxiom))
      return "In this exercise " + named(label) +
             (isRule ? " is a rule, and no axiom. Write →" : " is an axiom, and no rule. Write ≃") +
             named(label) + ".";
    // There is no μ to take in a λ-term.
    if (label == Label(Rule::Mu) && relation == Relation::Convertible &&
        !foreignNode(Syntax::LambdaEs, start))
      continue;
    return "This exercise does not allow " + named(label) + "." + offer;
  }
  if (labels.empty()) return {};
  if (const RuleSet lacking = plainRules - rules; hidesSteps && !lacking.empty())
    return "⇝ takes every plain step, and this exercise does not allow " +
           named(lacking.listed()[0]) + "." + offer;
  const bool hasNone =
      relation == Relation::Equivalent ? axioms.empty() : unlabelled.stepping().rules.empty();
  if (!hasNone || !claim.labels.empty()) return {};
  return "This exercise allows no " + signOf({relation}) + " steps." + offer;
}

Prose Exercise::remaining(const Object& last) const {
  if (goal)
    return alphaEquivalent(last, *goal)
               ? ""
               : "The chain has not reached the goal, " + excerpt(*goal, 0) + ".";
  // A rule from outside the paper, such as η, is allowed because it is to be used.
  const Calculus all = system.isBuiltIn()
                           ? rulesToFinish(system) | (stepping().rules - paperRules)
                           : system.own->by(joinedRules(system.listed(), stepping().listed()));
  // An explicit operator is no redex of λμ, but nor is it a normal form of it.
  const bool isDone =
      !foreignNode(system.syntax, last) && (!system.takesPlainForms || isPlain(last)) &&
      !pickRedex(strategy.value_or(Strategy::LeftmostOutermost), last, all.redexesOf(last));
  return isDone ? "" : "The last object is not yet " + finalForm() + ".";
}

Prose Exercise::hint(const Object& last, Theory theory) const {
  const Claim claim = blankClaim({theory});
  const Calculus stepping = claim.stepping();
  const auto reduceTo = [&](const Object& target) {
    return withinLimits([&]() -> Prose {
      Budget budget(work::search * 4);
      const Route<Redex> route = findReduction(between(stepping, last, target), last, target,
                                               work::search, budget, budget);
      if (!route.steps || route.steps->empty()) return {};
      return suggestion(route.steps->front().rule, last, route.steps->front().node);
    });
  };
  const auto derive = [&](const Object& target) {
    return withinLimits([&]() -> Prose {
      const std::vector<Axiom> axioms = claim.axioms(theory);
      if (axioms.empty() || !isObjectOf(theory, last) || !isObjectOf(theory, target)) return {};
      Budget budget(work::search * 4);
      const Route<AxiomUse> route =
          findDerivation(theory, axioms, last, target, work::search, budget);
      if (!route.steps || route.steps->empty()) return {};
      return suggestion(route.steps->front().axiom, last, route.steps->front().node);
    });
  };

  if (const std::vector<Redex> due = strategy ? dueRedexes(last) : std::vector<Redex>();
      !due.empty())
    return suggestion(due[0].rule, last, due[0].node);
  Prose found;
  if (!goal) {
    std::vector<Redex> left = stepping.redexesOf(last);
    if (system.endsInPlainForms() || (system.takesPlainForms && !isPlain(last)))
      std::erase_if(left, [](Redex redex) { return !isPlainRule(redex.rule); });
    if (!left.empty()) return suggestion(left[0].rule, last, left[0].node);
    return "No allowed rule applies to the last valid line.";
  }
  if (found = reduceTo(*goal); !found.empty()) return found;
  if (found = derive(*goal); !found.empty()) return found;
  // ≃ works between plain forms: down to one, across, and back up to the goal.
  if (rowOf(theory).takesPlainForms && !claim.axioms(theory).empty()) {
    if (found = reduceTo(plainForm(last)); !found.empty()) return found;
    if (allowsBackward && !isPlain(*goal)) {
      const Object plainGoal = plainForm(*goal);
      if (found = derive(plainGoal); !found.empty()) return found;
      if (alphaEquivalent(last, plainGoal))
        return "This is the plain form of the goal. Take the goal's plain steps backwards, with ←.";
    }
  }
  return "No way from the last valid line to the goal was found. Try going back a step.";
}

} // namespace lambdam
