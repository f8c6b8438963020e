#include "judge/finding.hpp"

#include "checker/fit.hpp"
#include "core/printer.hpp"
#include "core/words.hpp"
#include "judge/route.hpp"
#include "machine/machine.hpp"

namespace lambdam {
namespace {

Finding wrongFor(Theory better, Prose reason) {
  return {.mark = Mark::Wrong, .reason = std::move(reason), .theory = better};
}

Finding axiomOfOthers(Label label, Theory theory) {
  const std::vector<Theory> owners = theoriesWith({label});
  const Axiom* axiom = std::get_if<Axiom>(&label);
  // Another theory may have the same θ under another number.
  const Prose name = axiom == nullptr
                         ? named(label)
                         : Prose(Prose::Run{nameOf(label), false, rowOf(*axiom).label});
  return wrongFor(owners.front(), name + " is an axiom of " + listedByName(owners, "and") +
                                      ", not of " + named(theory) + ".");
}

/// Why the arrow does not take the object in which the ruling has a node.
Prose refusal(const Ruling& ruling, const Claim& claim, const Object& before, const Object& after) {
  const bool isAfter = ruling.before.empty();
  const Object& object = isAfter ? after : before;
  const Index node = isAfter ? ruling.after[0] : ruling.before[0];
  const bool isEquation = claim.arrow.relation == Relation::Equivalent;
  if (ruling.fault == Fault::NotPlain)
    return (isAfter != claim.arrow.backward ? "This" : "The object above") +
           (" is not a plain form: " + excerpt(object, node)) + " is a redex of " +
           named(*checker::redexRules(object)[node]) + (isEquation ? ". ≃" : ". ⇝") +
           " relates plain forms only.";
  return excerpt(object, node) + " is " + describeKind(object.kind(node)) + ", which " +
         (isEquation ? named(claim.theories[0], "the theory ")
                     : named(*claim.namedCalculus(), "the system ")) +
         " does not have.";
}

/// What to tell someone whose →* is wrong only for want of ρ and θ, or of η.
Prose rulesLacking(const Claim& claim, const Object& before, const Object& after) {
  if (claim.isExercise || claim.group || claim.isOwn() || !isLambdaMu(before) || !isLambdaMu(after))
    return {};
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

Prose noReduction(const Ruling& ruling, const Claim& claim, const Object& before,
                  const Object& after) {
  const Calculus stepping = between(claim.stepping(), before, after);
  const bool isRestricted = !claim.labels.empty() || !claim.allowed.empty() ||
                            claim.calculus.rules != paperRules || claim.group || claim.isOwn();
  const Prose means =
      stepping.isAdjacent ? Prose(claim.group->name)
      : stepping.isBuiltIn() || stepping.own->stepsEverywhere()
          ? listedByName(claim.stepping().listed(), "and")
          : listedByName(stepping.listed(), "and") + " in " + named(stepping, "the system ");
  return excerpt(before, 0) + " does not reduce to " + excerpt(after, 0) +
         (isRestricted ? " by " + means : "") + ". " + ruling.evidence +
         (stepping.takesPlainForms ? "" : rulesLacking(claim, before, after));
}

Prose noDerivation(const Ruling& ruling, const Claim& claim) {
  const std::vector<Axiom> axioms = claim.axioms(*ruling.theory);
  const bool isRestricted = axioms.size() < axiomsOf(*ruling.theory).size();
  return "This does not hold " + (isRestricted ? "by " + listedByName(axioms, "and") + " " : "") +
         "in " + named(*ruling.theory, "the theory ") + ". " + ruling.evidence;
}

Finding unrelated(const Ruling& ruling, const Claim& claim, const Object& before,
                  const Object& after, Budget& budget) {
  switch (claim.arrow.relation) {
  case Relation::Same: return explainInequality(before, after, budget);
  case Relation::Equivalent:
    return claim.arrow.starred ? wrong(noDerivation(ruling, claim))
                               : explainEquivalence(claim, *ruling.theory, before, after, budget);
  case Relation::Convertible:
    return wrong("These are not convertible by " +
                 listedByName(conversionRulesOf(claim.labels).listed(), "and") + ". " +
                 ruling.evidence);
  case Relation::Bisimilar:
    return wrong("These are not bisimilar. " + ruling.evidence, ruling.before, ruling.after);
  case Relation::Reduces:
  case Relation::Meaningful: break;
  }
  if (!claim.arrow.starred && !ruling.evidence.empty()) return wrong(ruling.evidence);
  return claim.arrow.starred ? wrong(noReduction(ruling, claim, before, after))
                             : explainReduction(claim, before, after, budget);
}

} // namespace

Finding undecided(const Prose& why) {
  return {Mark::Unknown, "Could not tell. " + why + " Write out some of the steps between."};
}

Finding wordMisuse(const Misuse& misuse, const Claim& claim) {
  const Prose name = misuse.label ? named(*misuse.label) : claim.group ? claim.group->name : "";
  switch (misuse.way) {
  case Misuse::NoSystem:
    return wrong("∼ needs the system whose steps are to be matched, as in ∼meaningful or "
                 "∼lambda-mu.");
  case Misuse::NoList:
    return wrong(name + " is no list of rules. A system with `in` or `then` stands alone, and no "
                        "two rules of a list have one name.");
  case Misuse::SeveralLabels:
    return wrong("One step has one label. For several steps, write " + signOf(claim.arrow) + "*.");
  case Misuse::RulesAsEquations:
    return wrong(name + " names reduction rules. Write →" + name + ".");
  case Misuse::TheoryAsRules:
    return wrong(name + " names a theory, whose axioms are equations. Write ≃" + name + ".");
  case Misuse::OtherTheory:
    return wrongFor(claim.group->theories[0],
                    "This line names " + named(claim.group->theories[0], "the theory ") +
                        ", but the chain is read in " + named(claim.theories[0]) + ".");
  case Misuse::LabelOnEquality:
    return wrong("= takes no label but " + listedByName(conversionRules.listed(), "and") +
                 ". Alone, it renames what is bound, or unfolds a definition.");
  case Misuse::AxiomAsRule:
    return wrong(name + " is an axiom, never a reduction rule. Write ≃" + name + ".");
  case Misuse::NotMeaningful:
    return wrong("⇝ begins with " + listedByName(meaningfulRules.listed(), "or") + ". For " + name +
                 ", write →" + name + ".");
  case Misuse::RuleAsAxiom:
    return wrong(name + " is a reduction rule, not an axiom. Write →" + name + ".");
  case Misuse::AxiomOfOthers: break;
  }
  return axiomOfOthers(*misuse.label, claim.theories[0]);
}

Finding checkLine(const Claim& claim, const Object& before, const Object& after, Budget& budget) {
  const Ruling ruling = judge(claim, before, after, budget);
  switch (ruling.fault) {
  case Fault::Misuse: return wordMisuse(*misuseOf(claim), claim);
  case Fault::Sorts:
    return wrong("One side is a term and the other a command. No step turns one into the other.");
  case Fault::NotPlain:
  case Fault::Foreign:
    return wrong(refusal(ruling, claim, before, after), ruling.before, ruling.after);
  case Fault::Unrelated: return unrelated(ruling, claim, before, after, budget);
  case Fault::Limit:
    // No line between would help a ∼.
    if (claim.arrow.relation != Relation::Bisimilar) return undecided(ruling.evidence);
    return {Mark::Unknown, "Could not tell. " + ruling.evidence};
  case Fault::None: break;
  }
  return {Mark::Valid,     {}, ruling.before, ruling.after, ruling.labels, ruling.theory,
          ruling.stepCount};
}

} // namespace lambdam
