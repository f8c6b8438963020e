#include "judge/judge.hpp"

#include "checker/fit.hpp"
#include "core/printer.hpp"
#include "core/words.hpp"
#include "explore/bisimilarity.hpp"
#include "explore/conversion.hpp"
#include "judge/reasons.hpp"
#include "judge/route.hpp"
#include "machine/simplify.hpp"
#include "notation/labels.hpp"

namespace lambdam::tutor {
namespace {

/// A label that does not go with its arrow, or with the theory.
std::optional<Finding> misusedLabel(Label label, Relation relation, Theory theory) {
  const Rule* rule = std::get_if<Rule>(&label);
  const Prose name = named(label);
  if (relation == Relation::Convertible || relation == Relation::Same) {
    if (rule != nullptr && conversionRules.has(*rule)) return std::nullopt;
    return wrong("= takes no label but " + listedByName(conversionRules.listed(), "and") +
                 ". Alone, it renames what is bound, or unfolds a definition.");
  }
  if (relation != Relation::Equivalent) {
    if (rule == nullptr)
      return wrong(name + " is an axiom, never a reduction rule. Write ≃" + name + ".");
    if (relation == Relation::Reduces || meaningfulRules.has(*rule)) return std::nullopt;
    return wrong("⇝ begins with " + listedByName(meaningfulRules.listed(), "or") + ". For " + name +
                 ", write →" + name + ".");
  }
  if (!namesAxiom(label))
    return wrong(name + " is a reduction rule, not an axiom. Write →" + name + ".");
  if (axiomIn(theory, label)) return std::nullopt;
  const std::vector<Theory> owners = theoriesWith({label});
  // Another theory may have the same θ under another number.
  const Prose numbered =
      rule != nullptr
          ? name
          : Prose(Prose::Run{nameOf(label), false, rowOf(std::get<Axiom>(label)).label});
  Finding finding = wrong(numbered + " is an axiom of " + listedByName(owners, "and") +
                          ", not of " + named(theory) + ".");
  finding.theory = owners.front();
  return finding;
}

std::optional<Finding> misusedGroup(const Claim& claim) {
  const LabelGroup& group = *claim.group;
  const Relation relation = claim.arrow.relation;
  if (group.theories.empty()) {
    if (relation == Relation::Reduces) return std::nullopt;
    if (relation == Relation::Meaningful && !(group.rules & meaningfulRules).empty())
      return std::nullopt;
    return wrong(group.name + " names reduction rules. Write →" + group.name + ".");
  }
  if (relation != Relation::Equivalent)
    return wrong(group.name + " names a theory, whose axioms are equations. Write ≃" + group.name +
                 ".");
  if (has(group.theories, claim.theories[0])) return std::nullopt;
  Finding finding = wrong("This line names " + named(group.theories[0], "the theory ") +
                          ", but the chain is read in " + named(claim.theories[0]) + ".");
  finding.theory = group.theories[0];
  return finding;
}

/// Why `theory`, whose name in the sentence is `subject`, does not take one of the two objects.
std::optional<Finding> foreignObject(Theory theory, const Prose& subject, const Claim& claim,
                                     const Object& before, const Object& after) {
  const bool isAfter = isObjectOf(theory, before);
  const Object& object = isAfter ? after : before;
  if (isObjectOf(theory, object)) return std::nullopt;
  const bool isStructural = rowOf(theory).takesPlainForms;
  const Index node =
      *(isStructural ? checker::firstPlainRedex(object) : foreignNode(theory, object));
  const std::string which = isAfter != claim.arrow.backward ? "This" : "The object above";
  const Prose reason = isStructural
                           ? which + " is not a plain form: " + excerpt(object, node) +
                                 " is a redex of " + named(*checker::redexRules(object)[node]) +
                                 ". " + subject + " relates plain forms only."
                           : excerpt(object, node) + " is " + describeKind(object.kind(node)) +
                                 ", which " + subject + " does not have.";
  return isAfter ? wrong(reason, {}, {node}) : wrong(reason, {node});
}

template <class RedexOrAxiom, class Name>
Finding findingOf(const Route<RedexOrAxiom>& route, Name name, const Prose& refusal) {
  if (!route.obstacle.empty()) return wrong(refusal + " " + route.obstacle);
  if (!route.steps) return undecided("The search reached its limit.");
  Finding finding;
  finding.stepCount = route.steps->size();
  for (const RedexOrAxiom& use : *route.steps)
    if (!has(finding.labels, Label(name(use)))) finding.labels.emplace_back(name(use));
  return finding;
}

/// What to tell someone whose →* is wrong only for want of ρ and θ, or of η.
Prose rulesLacking(const Claim& claim, const Object& before, const Object& after) {
  if (claim.isExercise || claim.group || !isLambdaMu(before) || !isLambdaMu(after)) return {};
  const std::optional<Object> normal = quickNormalForm(before, work::reason);
  for (const System system : {System::Parigot, System::LambdaMuEta, System::ParigotEta}) {
    const RuleSet rules = rowOf(system).rules;
    if (!normal || !alphaEquivalent(simplify(*normal, rules), after) ||
        alphaEquivalent(*normal, after))
      continue;
    return " It does with " + listedByName((rules - implicitRules).listed(), "and") + ": write " +
           signOf(claim.arrow) + words::joined(namesOf(rules.listed()), ",") + ".";
  }
  return {};
}

Finding judgeReduction(const Claim& claim, const Object& before, const Object& after,
                       Budget& budget) {
  const Stepping stepping = claim.stepping().between(before, after);
  if (stepping.meaningful)
    if (auto fault = foreignObject(Theory::Structural, "⇝", claim, before, after)) return *fault;
  Budget replay = budget.forLine();
  if (claim.arrow.starred) {
    // For the runs of the machine.
    budget.spendInAnswer(work::search / 8);
    if (isDistantPlainForm(claim.stepping(), before, after))
      return {Mark::Valid, {}, {}, {}, asLabels(plainRules.listed())};
    const bool isRestricted =
        !claim.labels.empty() || !claim.allowed.empty() || claim.rules != paperRules || claim.group;
    const Prose means = stepping.isAdjacent ? Prose(claim.group->name)
                                            : listedByName(claim.stepping().rules.listed(), "and");
    Finding finding = findingOf(
        findReduction(stepping, before, after, work::search, budget, replay),
        [](Redex redex) { return redex.rule; },
        excerpt(before, 0) + " does not reduce to " + excerpt(after, 0) +
            (isRestricted ? " by " + means : "") + ".");
    if (finding.mark == Mark::Wrong && !stepping.meaningful)
      finding.reason += rulesLacking(claim, before, after);
    return finding;
  }
  if (const std::optional<Redex> redex = findStep(stepping, before, after, replay))
    return {Mark::Valid, {}, {redex->node}, {}, {redex->rule}};
  return explainReduction(claim, before, after, budget);
}

Finding judgeConversion(const Claim& claim, const Object& before, const Object& after,
                        Budget& budget) {
  budget.spend(work::search);
  const RuleSet rules = conversionRulesOf(claim.labels);
  const Conversion conversion = convert(rules, before, after, lineConversion);
  switch (conversion.verdict) {
  case Convertibility::Yes: return {Mark::Valid, {}, {}, {}, claim.labels};
  case Convertibility::No:
    return wrong("These are not convertible by " + listedByName(rules.listed(), "and") + ". " +
                 conversion.reason);
  case Convertibility::Unknown: break;
  }
  return undecided(conversion.reason);
}

Finding judgeEquivalence(const Claim& claim, const Object& before, const Object& after,
                         Budget& budget) {
  std::vector<Theory> theories = claim.theories;
  std::erase_if(theories, [&](Theory theory) {
    return !isObjectOf(theory, before) || !isObjectOf(theory, after);
  });
  if (theories.empty()) {
    const Theory theory = claim.theories.front();
    return *foreignObject(theory, theory == Theory::Structural ? "≃" : named(theory, "the theory "),
                          claim, before, after);
  }
  // Of two theories with one sign, the larger has the more to say.
  const Theory first = claim.group && claim.arrow.starred ? theories.back() : theories.front();
  if (claim.arrow.starred) {
    const std::vector<Axiom> axioms = claim.axioms(first);
    const bool isRestricted = axioms.size() < axiomsOf(first).size();
    Finding finding = findingOf(
        findDerivation(first, axioms, before, after, work::search, budget),
        [](AxiomUse use) { return use.axiom; },
        "This does not hold " + (isRestricted ? "by " + listedByName(axioms, "and") + " " : "") +
            "in " + named(first, "the theory ") + ".");
    if (finding.mark == Mark::Valid) finding.theory = first;
    return finding;
  }
  Budget replay = budget.forLine();
  for (const Theory theory : theories)
    if (const auto use = findAxiomUse(theory, claim.axioms(theory), before, after, replay))
      return {Mark::Valid, {}, {use->node}, {use->node}, {use->axiom}, theory};
  return explainEquivalence(claim, first, before, after, budget);
}

Finding judgeResemblance(const Claim& claim, const Object& before, const Object& after,
                         Budget& budget) {
  const System system = *systemOf(*claim.group);
  for (const Object* object : {&before, &after})
    if (const std::optional<Index> node = foreignNode(rowOf(system).syntax, *object)) {
      Finding finding = wrong(excerpt(*object, *node) + " is " + describeKind(object->kind(*node)) +
                              ", which " + named(system, "the system ") + " does not have.");
      (object == &before ? finding.before : finding.after) = {*node};
      return finding;
    }
  if (rowOf(system).takesPlainForms)
    if (auto fault = foreignObject(Theory::Structural, "⇝", claim, before, after)) return *fault;
  const std::size_t effort = std::min(resemblanceEffort, budget.left() / 2);
  budget.spend(effort);
  Resemblance found = judgeBisimilarity(system, before, after, effort);
  if (found.verdict == Bisimilarity::Holds) return {};
  if (found.verdict == Bisimilarity::Unknown)
    return {Mark::Unknown, "Could not tell. " + found.reason};
  Finding finding = wrong("These are not bisimilar. " + found.reason);
  const Square& first = found.play.front();
  (first.side == Side::Left ? finding.before : finding.after) = {first.step.redex.node};
  return finding;
}

} // namespace

Finding undecided(const Prose& why) {
  return {Mark::Unknown, "Could not tell. " + why + " Write out some of the steps between."};
}

Stepping Claim::stepping() const {
  const bool meaningful = arrow.relation == Relation::Meaningful;
  RuleSet usable = labels.empty() && allowed.empty() ? rules : RuleSet{};
  for (const Label label : labels.empty() ? allowed : labels)
    if (const Rule* rule = std::get_if<Rule>(&label))
      if (!labels.empty() || rules.has(*rule) || !namesAxiom(label)) usable.add(*rule);
  if (group && group->theories.empty()) usable = isExercise ? usable & group->rules : group->rules;
  return {meaningful ? usable & meaningfulRules : usable, meaningful, group && group->isAdjacent};
}

std::vector<Axiom> Claim::axioms(Theory theory) const {
  if (labels.empty() && allowed.empty()) return axiomsOf(theory);
  std::vector<Axiom> usable;
  for (const Label label : labels.empty() ? allowed : labels) {
    const Rule* rule = std::get_if<Rule>(&label);
    if (labels.empty() && rule != nullptr && rules.has(*rule)) continue;
    if (const std::optional<Axiom> axiom = axiomIn(theory, label)) usable.push_back(*axiom);
  }
  return usable;
}

RuleSet conversionRulesOf(const std::vector<Label>& labels) {
  RuleSet rules = implicitRules;
  for (const Label label : labels)
    if (const Rule* rule = std::get_if<Rule>(&label)) rules.add(*rule);
  return rules;
}

bool isThetaAlone(const std::vector<Label>& labels) {
  return labels.size() == 1 && labels[0] == Label(Rule::Theta);
}

std::vector<Theory> theoriesMeantBy(std::vector<Label> labels) {
  std::erase_if(labels, [](Label label) { return !namesAxiom(label); });
  if (isThetaAlone(labels)) return {Theory::Structural};
  return theoriesWith(labels);
}

bool isObjectOf(Theory theory, const Object& object) {
  return !foreignNode(theory, object) &&
         !(rowOf(theory).takesPlainForms && checker::firstPlainRedex(object));
}

bool isObjectOf(System system, const Object& object) {
  return !foreignNode(rowOf(system).syntax, object) &&
         !(rowOf(system).takesPlainForms && checker::firstPlainRedex(object));
}

std::optional<Finding> misuseOf(const Claim& claim) {
  if (claim.arrow.relation == Relation::Bisimilar) {
    if (claim.group && claim.labels.empty() && systemOf(*claim.group)) return std::nullopt;
    return wrong("∼ needs the system whose steps are to be matched, as in ∼meaningful or "
                 "∼lambda-mu.");
  }
  if (claim.labels.size() > 1 && !claim.arrow.starred &&
      claim.arrow.relation != Relation::Convertible)
    return wrong("One step has one label. For several steps, write " + signOf(claim.arrow) + "*.");
  if (claim.group)
    if (auto fault = misusedGroup(claim)) return fault;
  for (const Label label : claim.labels)
    if (auto fault = misusedLabel(label, claim.arrow.relation, claim.theories[0])) return fault;
  return std::nullopt;
}

Finding judge(const Claim& claim, const Object& before, const Object& after, Budget& budget) {
  if (auto fault = misuseOf(claim)) return *fault;
  if (isCommand(before.kind(0)) != isCommand(after.kind(0)))
    return wrong("One side is a term and the other a command. No step turns one into the other.");
  try {
    switch (claim.arrow.relation) {
    case Relation::Same:
      return alphaEquivalent(before, after) ? Finding{} : explainInequality(before, after, budget);
    case Relation::Equivalent: return judgeEquivalence(claim, before, after, budget);
    case Relation::Convertible: return judgeConversion(claim, before, after, budget);
    case Relation::Bisimilar: return judgeResemblance(claim, before, after, budget);
    case Relation::Reduces:
    case Relation::Meaningful: break;
    }
    return judgeReduction(claim, before, after, budget);
  } catch (const Error& error) {
    if (!isLimit(error)) throw;
    return undecided(error.diagnostic.message);
  }
}

} // namespace lambdam::tutor
