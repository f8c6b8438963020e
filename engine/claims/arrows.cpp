#include "claims/arrows.hpp"

#include "core/words.hpp"
#include "equivalence/axioms.hpp"
#include "reduction/plain.hpp"

namespace lambdam::claims {
namespace {

/// For the reducts of one ∼, in nodes.
constexpr std::size_t instanceResemblance = 20'000;

std::optional<Object> takeAxiom(const Claim& claim, const Object& from, Chooser& chooser,
                                Reached& reached) {
  const std::optional<Theory> theory = theoryFor(claim, from, from);
  if (!theory) return std::nullopt;
  std::vector<Change> changes = changesIn(*theory, from, 0, from.size());
  // θ applies almost everywhere, and would crowd the others out if the axiom were not chosen first.
  std::vector<Axiom> axioms = claim.axioms(*theory);
  std::erase_if(axioms, [&](Axiom axiom) {
    return !some(changes, [&](const Change& change) { return change.axiom == axiom; });
  });
  if (axioms.empty()) return std::nullopt;
  const Axiom axiom = axioms[chooser.below(axioms.size())];
  std::erase_if(changes, [&](const Change& change) { return change.axiom != axiom; });
  reached.add(axiom);
  return applyChange(from, changes[chooser.below(changes.size())]).object;
}

std::optional<Object> takeRule(const Claim& claim, const Object& from, Chooser& chooser,
                               Reached& reached) {
  const Calculus stepping = claim.arrow.relation == Relation::Convertible
                                ? Calculus{conversionRulesOf(claim.labels)}
                                : claim.stepping();
  const std::vector<Redex> found = stepping.redexesOf(from);
  if (found.empty()) return std::nullopt;
  const Redex redex = found[chooser.below(found.size())];
  reached.add(redex.rule);
  return stepping.reductOf(from, redex);
}

/// Makes the rules of a single step into a group, any of which it may use.
void groupLabels(Claim& claim) {
  if (claim.arrow.relation != Relation::Reduces || claim.labels.size() < 2 || claim.group) return;
  LabelGroup group{words::joined(namesOf(claim.labels), ",")};
  for (const Label label : claim.labels) {
    if (std::holds_alternative<Axiom>(label)) return;
    if (const Rule* rule = std::get_if<Rule>(&label)) group.rules.add(*rule);
  }
  claim.group = std::move(group);
  claim.labels.clear();
}

} // namespace

void Reached::add(Label label) {
  if (const Rule* rule = std::get_if<Rule>(&label)) rules.add(*rule);
  if (const Axiom* axiom = std::get_if<Axiom>(&label)) axioms.add(*axiom);
  if (std::holds_alternative<const RuleRow*>(label) && !has(ownRules, label))
    ownRules.push_back(label);
}

void Reached::add(const Reached& more) {
  rules = rules | more.rules;
  axioms = axioms | more.axioms;
  for (const Label rule : more.ownRules) add(rule);
}

std::vector<Label> Reached::allRules() const {
  std::vector<Label> all = asLabels(rules.listed());
  all.insert(all.end(), ownRules.begin(), ownRules.end());
  return all;
}

std::string labelOf(const Calculus& system) {
  const std::optional<System> base = withoutEta(system);
  return base ? nameOf(*base) + "," + nameOf(Rule::Eta) : nameOf(system);
}

std::vector<Label> rulesOf(const Calculus& system) { return asLabels(system.listed()); }

bool stepsAnywhereIn(const Calculus& system, const Object& object) {
  return (system.isBuiltIn() || system.own->stepsEverywhere()) && !system.takesPlainForms &&
         system.rulesFor(object) == system.rules;
}

Syntax sharedSyntax(Syntax one, Syntax other) {
  Syntax shared = Syntax::Lambda;
  for (const Syntax syntax : allOf<Syntax>())
    if (isWithin(syntax, one) && isWithin(syntax, other)) shared = syntax;
  return shared;
}

std::vector<Claim> readArrows(const Statement& statement, const CheckOptions& options) {
  std::vector<Link> links;
  std::vector<Origin> origins;
  const auto add = [&](const auto& parts) {
    for (const auto& part : parts) {
      links.push_back(part.link);
      origins.push_back(part.origin);
    }
  };
  add(statement.lines);
  add(statement.conditions);
  if (statement.conclusion) add(std::array{*statement.conclusion});
  std::vector<Claim> claims = claimsOf(links, options);
  const std::vector<SchemaLine>& lines = statement.lines;
  for (std::size_t at = 0; at < claims.size(); ++at) {
    if (at >= lines.size() || lines[at].isSought || (at > 0 && lines[at - 1].isSought))
      groupLabels(claims[at]);
    if (claims[at].theories.size() == allNames<Theory>.size())
      claims[at].theories = {Theory::Structural};
    if (const std::optional<Misuse> misuse = misuseOf(claims[at]))
      refuseAt(origins[at], wordMisuse(*misuse, claims[at]).reason.text());
  }
  return claims;
}

Calculus systemFor(const Claim& claim, const Object& before) {
  const Relation relation = claim.arrow.relation;
  if (const auto system = claim.namedCalculus()) return *system;
  if (relation == Relation::Meaningful) return System::Meaningful;
  Calculus steps = relation == Relation::Reduces ? claim.stepping() : Calculus(RuleSet{});
  if (!steps.isBuiltIn()) return steps;
  for (const RuleSet wanted : {steps.rules, RuleSet{}})
    for (const System system : allOf<System>())
      if (rowOf(system).rules.hasAll(wanted) && !foreignNode(rowOf(system).syntax, before))
        return system;
  return System::LambdaM;
}

std::optional<Theory> theoryFor(const Claim& claim, const Object& before, const Object& after) {
  std::optional<Theory> found;
  for (const Theory theory : claim.theories)
    if ((!found || claim.group) && isObjectOf(theory, before) && isObjectOf(theory, after))
      found = theory;
  return found;
}

bool takes(const Claim& claim, const Object& before, const Object& after) {
  switch (claim.arrow.relation) {
  case Relation::Same:
  case Relation::Convertible: return true;
  case Relation::Equivalent: return theoryFor(claim, before, after).has_value();
  case Relation::Bisimilar:
    return isObjectOf(*claim.namedCalculus(), before) && isObjectOf(*claim.namedCalculus(), after);
  case Relation::Meaningful: return isPlain(before);
  case Relation::Reduces: break;
  }
  const Calculus steps = claim.stepping();
  return steps.isBuiltIn() ? !steps.rulesFor(before).empty() : !steps.followUp(before);
}

bool wantsPlainForms(const Claim& claim) {
  const Relation relation = claim.arrow.relation;
  if (relation == Relation::Bisimilar) return claim.namedCalculus()->takesPlainForms;
  if (relation == Relation::Reduces) return !claim.stepping().isBuiltIn();
  if (relation != Relation::Equivalent) return relation == Relation::Meaningful;
  return some(claim.theories, [](Theory theory) { return rowOf(theory).takesPlainForms; });
}

Ruling judgeQuickly(const Claim& claim, const Object& before, const Object& after,
                    Evidence evidence) {
  const auto marked = [](bool isYes, bool isNo) {
    if (isYes) return Ruling{};
    return Ruling{isNo ? Fault::Unrelated : Fault::Limit};
  };
  const Relation relation = claim.arrow.relation;
  if (relation == Relation::Convertible) {
    const Convertibility verdict =
        convert(conversionRulesOf(claim.labels), before, after, instanceConversion).verdict;
    return marked(verdict == Convertibility::Yes, verdict == Convertibility::No);
  }
  // One step is found without the budget.
  std::size_t nodes = 0;
  if (relation == Relation::Bisimilar) {
    nodes = 2 * instanceResemblance;
  } else if (claim.arrow.starred && relation == Relation::Equivalent) {
    if (evidence == Evidence::None && claim.labels.empty()) {
      const Verdict verdict =
          decide(*theoryFor(claim, before, after), before, after, Evidence::None).verdict;
      return marked(verdict == Verdict::Equivalent, verdict == Verdict::NotEquivalent);
    }
    nodes = work::search + instanceSearch;
  } else if (claim.arrow.starred) {
    nodes = instanceSearch;
  }
  Budget budget(nodes);
  return judge(claim, before, after, budget);
}

std::optional<Object> follow(const Claim& claim, Object from, std::size_t most, Chooser& chooser,
                             Reached& reached) {
  const Relation relation = claim.arrow.relation;
  if (!takes(claim, from, from)) return std::nullopt;
  if (relation == Relation::Same) return from;
  const bool isStarred = claim.arrow.starred || relation == Relation::Convertible;
  // No step at all is a case too, but a dull one.
  const std::size_t steps = !isStarred           ? 1
                            : chooser.isRandom() ? 1 + chooser.below(most)
                                                 : chooser.below(most + 1);
  for (std::size_t taken = 0; taken < steps; ++taken) {
    std::optional<Object> next = relation == Relation::Equivalent
                                     ? takeAxiom(claim, from, chooser, reached)
                                     : takeRule(claim, from, chooser, reached);
    if (!next && taken == 0) return std::nullopt;
    if (!next) break;
    from = std::move(*next);
  }
  return from;
}

} // namespace lambdam::claims
