#include "judge/claim.hpp"

#include "checker/fit.hpp"

namespace lambdam {

Calculus Claim::stepping() const {
  const bool meaningful = arrow.relation == Relation::Meaningful;
  const bool isOpen = labels.empty() && allowed.empty();
  if (!meaningful && isExercise && !calculus.isBuiltIn()) {
    std::vector<AnyRule> rules =
        allowed.empty() ? calculus.listed() : rulesAmong(allowed, calculus);
    std::erase_if(rules, [&](AnyRule rule) {
      if (labelled) return !has(labelled->listed(), rule);
      return group ? !rule.isIn(group->rules) : !labels.empty() && !has(labels, Label(rule));
    });
    return calculus.own->by(std::move(rules));
  }
  if (!meaningful && labelled) return *labelled;
  if (!meaningful && isOpen && !group && !calculus.isBuiltIn()) return calculus;
  // ⇝ is the paper's, whatever the text's own system is.
  RuleSet usable = !isOpen ? RuleSet{} : calculus.isBuiltIn() ? calculus.rules : meaningfulRules;
  for (const Label label : labels.empty() ? allowed : labels)
    if (const Rule* rule = std::get_if<Rule>(&label))
      if (!labels.empty() || calculus.rules.has(*rule) || !namesAxiom(label)) usable.add(*rule);
  if (group && group->theories.empty()) usable = isExercise ? usable & group->rules : group->rules;
  Calculus steps(meaningful ? usable & meaningfulRules : usable, meaningful);
  steps.isAdjacent = group && group->isAdjacent;
  return steps;
}

std::vector<Axiom> Claim::axioms(Theory theory) const {
  if (labels.empty() && allowed.empty()) return axiomsOf(theory);
  std::vector<Axiom> usable;
  for (const Label label : labels.empty() ? allowed : labels) {
    const Rule* rule = std::get_if<Rule>(&label);
    if (labels.empty() && rule != nullptr && calculus.rules.has(*rule)) continue;
    if (const std::optional<Axiom> axiom = axiomIn(theory, label)) usable.push_back(*axiom);
  }
  return usable;
}

std::vector<AnyRule> rulesAmong(const std::vector<Label>& labels, const Calculus& system) {
  std::vector<AnyRule> rules;
  for (const Label label : labels)
    if (const std::optional<AnyRule> rule = ruleOf(label))
      if (rule->isIn(system.rules) || !namesAxiom(label)) rules.push_back(*rule);
  return rules;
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

bool isObjectOf(const Calculus& system, const Object& object) {
  return !foreignNode(system.syntax, object) &&
         !(system.takesPlainForms && checker::firstPlainRedex(object));
}

} // namespace lambdam
