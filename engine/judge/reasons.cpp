#include "core/printer.hpp"
#include "core/spelling.hpp"
#include "core/words.hpp"
#include "judge/finding.hpp"
#include "judge/route.hpp"
#include "judge/scoping.hpp"
#include "notation/labels.hpp"
#include "rewriting/step.hpp"

namespace lambdam {
namespace {

using Guess = std::optional<Finding>;

/// Why the replacement at `node` is a redex of `actual`, in the respect in which `claimed` differs.
Prose whyReplacement(Rule actual, Rule claimed, const Object& object, Index node) {
  const Occurrences uses = findOccurrences(object)[node];
  const Prose name = maths(spelling(chooseSpellings(object)[node]));
  if (uses.count == 0) return name + " does not occur in the command";
  if (uses.count > 1) return name + " occurs " + words::times(uses.count);
  if (claimed == Rule::Rnl) return name + " occurs exactly once";
  const auto isNaming = [](Rule rule) { return rule == Rule::N || rule == Rule::Nnl; };
  std::vector<Prose> facts;
  if (isNaming(actual) != isNaming(claimed))
    facts.push_back(isNaming(actual) ? "occurs as " + maths("[") + name + maths("]")
                                     : "is the target of another replacement");
  if (isPlainRule(actual) != isPlainRule(claimed))
    facts.emplace_back(uses.onSpine ? "is in a linear context, inside no argument"
                                    : "sits inside an argument");
  return name + " " + listed(facts, "and");
}

Prose whyRule(Rule actual, Rule claimed, const Object& object, Index node) {
  if (isReplacementRule(actual) && isReplacementRule(claimed))
    return whyReplacement(actual, claimed, object, node);
  if (actual == Rule::Beta && claimed == Rule::DB)
    return "the substitution is carried out, where dB leaves it explicit";
  if (actual == Rule::Mu && claimed == Rule::DM)
    return "the replacement is carried out, where dM leaves it explicit";
  if (actual == Rule::DB && claimed == Rule::Beta) return "the substitution is left explicit";
  if (actual == Rule::DM && claimed == Rule::Mu) return "the replacement is left explicit";
  if (actual == Rule::Beta && claimed == Rule::BetaV)
    return "the argument " + excerpt(object, object.argument(node)) + " is not a value";
  if (actual == Rule::MuV) return "the μ-abstraction is the argument, and takes the function";
  if (!paperRules.has(actual) || !paperRules.has(claimed))
    return "what it rewrites is " + excerpt(object, node);
  if (object.kind(node) != Kind::App) return "it carries out " + describeKind(object.kind(node));
  return "the function in " + excerpt(object, node) + " is " +
         describeKind(object.kind(handleOf(object, {actual, node})));
}

/// The condition of θ, η, Sgc or Rgc, if that alone keeps `node` from being a redex of `rule`.
std::optional<Prose> unmetCondition(Rule rule, const Object& object, Index node) {
  if (object.kind(node) != rowOf(rule).root) return std::nullopt;
  const bool isBodyApplied = object.kind(node + 1) == Kind::App;
  Index kept = noIndex;
  if (rule == Rule::Theta && object[node + 1].use == Use::bound(node)) kept = node + 2;
  if (rule == Rule::Eta && isBodyApplied &&
      object[object.argument(node + 1)].use == Use::bound(node))
    kept = node + 2;
  if (rule == Rule::Sgc || rule == Rule::Rgc) kept = node + 1;
  if (kept == noIndex) return std::nullopt;
  return excerpt(object, kept) + " still uses " + maths(spelling(chooseSpellings(object)[node]));
}

/// One wrong line, and the slips that it may be.
class Slips {
public:
  Slips(const Claim& claim, const Object& before, const Object& after, Budget& budget)
      : claim_(claim), before_(before), after_(after), outer_(budget) {}

  /// The first of `guesses` that applies. Each has a budget of its own.
  Guess first(std::initializer_list<Guess (Slips::*)(Budget&) const> guesses) const {
    for (const auto guess : guesses) {
      Budget budget(work::reason, outer_);
      if (Guess found = withinLimits([&] { return (this->*guess)(budget); })) return found;
    }
    return std::nullopt;
  }

  Guess nothingChanged(Budget&) const {
    if (!alphaEquivalent(before_, after_)) return {};
    return wrong(
        "This is the same object, up to the spelling of what is bound. For that, write =.");
  }

  Guess detachedLabel(Budget&) const {
    const Object& written = claim_.arrow.backward ? before_ : after_;
    const Object& above = claim_.arrow.backward ? after_ : before_;
    const Use head = written[written.head(0)].use;
    if (!claim_.labels.empty() || written.kind(0) != Kind::App || !head.isFree()) return {};
    const std::string word(spelling(head.symbol()));
    if (!readLabel(word)) return {};
    for (const Node& node : above.nodes())
      if (node.use == head) return {};
    return wrong(maths(word) +
                 " is read as a variable here. A label follows its arrow with no space: " +
                 signOf(claim_.arrow) + word + ".");
  }

  Guess otherRule(Budget& budget) const {
    const bool meaningful = claim_.arrow.relation == Relation::Meaningful;
    const Calculus any{meaningful ? meaningfulRules : RuleSet::all(), meaningful};
    const std::optional<Redex> redex = findStep(any, before_, after_, budget);
    if (!redex) return {};
    const Prose name = named(redex->rule);
    const auto because = [&](Rule claimed) {
      return "This is " + name + ", not " + named(claimed) + ", because " +
             whyRule(redex->rule.builtIn(), claimed, before_, redex->node) + ".";
    };
    if (!claim_.labels.empty())
      return wrong(because(std::get<Rule>(claim_.labels[0])), {redex->node});
    if (claim_.group && claim_.group->isAdjacent && redex->rule == Rule::DB)
      return wrong("This is " + name +
                       ", and not B: a substitution stands between the λ and its argument.",
                   {redex->node});
    if (claim_.group && !redex->rule.isIn(claim_.group->rules))
      return wrong("This is " + name + ", and " + claim_.group->name + " stands for " +
                       listedByName(claim_.group->rules.listed(), "or") + ".",
                   {redex->node});
    if (redex->rule == Rule::Beta && stepping().rules.has(Rule::BetaV))
      return wrong(because(Rule::BetaV), {redex->node});
    // Where θ or ρ is allowed as an axiom, otherAxiom says so.
    const std::optional<Axiom> axiom = axiomFor(claim_.theories[0], redex->rule.builtIn());
    if (claim_.isExercise && axiom && has(claim_.axioms(claim_.theories[0]), *axiom)) return {};
    if (claim_.isExercise) return notAllowed(redex->rule, redex->node);
    const Prose asRule = "a rule of " + named(systemWith(redex->rule.builtIn()), "the system ");
    const Prose arrow = signOf(claim_.arrow) + name;
    return wrong(
        axiom ? "Here this is the axiom " + name + ", an equation and not a reduction. Write ≃" +
                    name + ", or " + arrow + " to take it as " + asRule + "."
              : "This is " + name + ", " + asRule +
                    ", which an arrow without a label does not take here. Write " + arrow + ".",
        {redex->node});
  }

  /// Under own rules, nothing is said that rests on what a rule of the table does.
  Guess slipInOwnRules(Budget& budget) const {
    const Calculus stepping = this->stepping();
    if (const auto redex = findStep(claim_.calculus, before_, after_, budget);
        redex && !has(namesOf(stepping.listed()), nameOf(redex->rule))) {
      if (claim_.labels.empty() && !claim_.group) return notAllowed(redex->rule, redex->node);
      return wrong("This is " + named(redex->rule) + ", not " +
                       (claim_.group ? claim_.group->name : named(claim_.labels[0])) + ".",
                   {redex->node});
    }
    if (stepping.redexesOf(before_).empty())
      return wrong(excerpt(before_, 0) + " has no redex of " +
                   listedByName(stepping.listed(), "or") +
                   (stepping.isBuiltIn() || stepping.own->stepsEverywhere()
                        ? ""
                        : " where " + named(stepping, "the system ") + " takes a step") +
                   ".");
    const Route<Redex> route =
        findReduction(stepping, before_, after_, work::reason / 4, budget, budget);
    if (!route.steps || route.steps->size() < 2) return {};
    std::vector<Label> names;
    for (const Redex redex : *route.steps) names.emplace_back(redex.rule);
    return severalSteps(names, route.shortest);
  }

  Guess otherAxiom(Budget& budget) const {
    if (!claim_.knowsAxioms) return {};
    const std::optional<std::pair<Theory, AxiomUse>> found = anyAxiom(budget);
    if (!found) return {};
    const auto [theory, use] = *found;
    const Prose name = named(use.axiom);
    if (claim_.arrow.relation != Relation::Equivalent)
      return wrong("This is the axiom " + name + ", an equation and not a reduction. Write ≃" +
                       name + ".",
                   {use.node}, {use.node});
    if (has(claim_.theories, theory))
      return claim_.labels.empty()
                 ? notAllowed(use.axiom, use.node)
                 : wrong("This is " + name + ", not " + named(claim_.labels[0]) + ".", {use.node},
                         {use.node});
    return {};
  }

  Guess otherTheory(Budget& budget) const {
    const std::optional<std::pair<Theory, AxiomUse>> found = anyAxiom(budget);
    if (!found) return {};
    const auto [theory, use] = *found;
    // Displayed, it is ρ already.
    const Prose name =
        rowOf(use.axiom).rule == Rule::Rho
            ? Prose(Prose::Run{nameOf(use.axiom) + " (ρ)", false, displayOf(use.axiom).sign})
            : named(use.axiom);
    Finding finding = wrong("This is " + name + " of " + named(theory, "the theory ") +
                                ", and no axiom of " + named(claim_.theories[0]) + ".",
                            {use.node}, {use.node});
    finding.theory = theory;
    return finding;
  }

  /// One reduction step, written with another arrow or in the other direction.
  Guess otherArrow(Budget& budget) const {
    for (const bool turned : {false, true}) {
      const auto redex = turned ? findStep({knownRules()}, after_, before_, budget)
                                : findStep({knownRules()}, before_, after_, budget);
      if (!redex) continue;
      return misdirected(named(redex->rule), turned != claim_.arrow.backward);
    }
    return {};
  }

  Guess capture(Budget& budget) const {
    const Calculus stepping = this->stepping();
    for (const Redex redex : stepping.redexesOf(before_)) {
      std::optional<Slip> slip = slipAgainst(reductOf(stepping, redex, budget), after_);
      if (!slip || !slip->isScoping) continue;
      slip->finding.before = {redex.node};
      return slip->finding;
    }
    return {};
  }

  Guess sideCondition(Budget& budget) const {
    const Theory theory = claim_.theories[0];
    return brokenSideCondition(theory, claim_.axioms(theory), before_, after_, budget);
  }

  Guess severalReductions(Budget& budget) const {
    const bool meaningful = claim_.arrow.relation == Relation::Meaningful;
    const bool isExplicit =
        !claim_.labels.empty() && rowOf(System::LambdaM).rules.hasAll(claim_.stepping().rules);
    const Calculus any = meaningful   ? Calculus{meaningfulRules, true}
                         : isExplicit ? Calculus{rowOf(System::LambdaM).rules}
                                      : between(Calculus{knownRules()}, before_, after_);
    const Route<Redex> route =
        findReduction(any, before_, after_, work::reason / 4, budget, budget);
    if (!route.steps || route.steps->size() < 2) return {};
    return severalSteps(mapped(*route.steps, [](Redex redex) -> Label { return redex.rule; }),
                        route.shortest);
  }

  Guess severalAxioms(Budget& budget) const {
    const Theory theory = claim_.theories[0];
    const Route<AxiomUse> route =
        findDerivation(theory, axiomsOf(theory), before_, after_, work::reason / 2, budget);
    if (!route.obstacle.empty()) {
      if (Guess elsewhere = first({&Slips::otherTheory})) return elsewhere;
      return wrong("These are not equivalent in " + named(theory, "the theory ") +
                   ", by any number of steps. " + route.obstacle);
    }
    if (!route.steps || route.steps->size() < 2) return {};
    return severalSteps(mapped(*route.steps, [](AxiomUse use) -> Label { return use.axiom; }),
                        route.shortest);
  }

  Guess missingRedex(Budget&) const {
    const Calculus stepping = this->stepping();
    if (!stepping.redexesOf(before_).empty()) return {};
    const std::vector<Redex> others = Calculus{knownRules()}.redexesOf(before_);
    const Prose object = excerpt(before_, 0);
    if (!claim_.labels.empty() &&
        !foreignNode(rowOf(std::get<Rule>(claim_.labels[0])).syntax, before_))
      for (Index node = 0; node < before_.size(); ++node)
        if (const auto why = unmetCondition(std::get<Rule>(claim_.labels[0]), before_, node))
          return wrong(named(claim_.labels[0]) + " does not apply to " + excerpt(before_, node) +
                           ", because " + *why + ".",
                       {node});
    if (others.empty()) return wrong(object + " is a normal form: it has no redex.");
    if (stepping.rules.empty())
      return wrong("This exercise allows no " + signOf(claim_.arrow) + " step.");
    const Rule claimed = stepping.rules.listed()[0];
    if (const auto node = foreignNode(rowOf(claimed).syntax, before_)) {
      const Rule twin = claimed == Rule::Mu ? Rule::DM : Rule::DB;
      const AnyRule advised = Calculus{{twin}}.redexesOf(before_).empty() ? others[0].rule : twin;
      return wrong(named(claimed) + " is a rule of λμ, which does not have " +
                       describeKind(before_.kind(*node)) + ". In ΛM, begin with " + named(advised) +
                       ".",
                   {*node});
    }
    const Prose lack =
        object + " has no redex of " + listedByName(stepping.rules.listed(), "or") + ".";
    for (const Redex redex : others)
      if (isReplacementRule(claimed) && isReplacementRule(redex.rule))
        return wrong(lack + " The replacement in it takes " + named(redex.rule) + ", because " +
                         whyReplacement(redex.rule.builtIn(), claimed, before_, redex.node) + ".",
                     {redex.node});
    return wrong(lack + " It has one of " + named(others[0].rule) + ".", {others[0].node});
  }

  /// What the step gives at the redex whose result is most like what was written.
  Guess nearestResult(Budget& budget) const {
    const Calculus stepping = this->stepping();
    Guess nearest;
    Index best = 0;
    for (const Redex redex : stepping.redexesOf(before_)) {
      const Object result = reductOf(stepping, redex, budget);
      const std::optional<Slip> slip = slipAgainst(result, after_);
      const Index likeness =
          slip ? noIndex : 1 + commonPrefix(result, after_) + commonSuffix(result, after_);
      if (likeness <= best) continue;
      best = likeness;
      const Prose step = named(redex.rule) + " on " + excerpt(before_, redex.node);
      const bool isFollowed = !stepping.isBuiltIn() && !stepping.own->followers().empty();
      const Prose gives = isFollowed ? step + ", and what follows it, gives " + excerpt(result, 0)
                          : stepping.takesPlainForms
                              ? step + ", then the plain form, gives " + excerpt(result, 0)
                              : step + " gives " + excerpt(result, redex.node);
      if (slip) {
        nearest =
            wrong(slip->finding.reason + " Here " + gives + ".", {redex.node}, slip->finding.after);
        continue;
      }
      const Index place = commonPrefix(result, after_);
      const Prose detail = gives.text().ends_with("…") || redex.node >= result.size() ||
                                   !result.contains(redex.node, place)
                               ? " The first difference is " + excerpt(after_, place) + " for " +
                                     excerpt(result, place) + "."
                               : "";
      nearest = wrong("This is not the result: " + gives + "." + detail, {redex.node}, {place});
    }
    return nearest;
  }

private:
  Calculus stepping() const { return between(claim_.stepping(), before_, after_); }

  /// The rules that whoever wrote the line may have had in mind.
  RuleSet knownRules() const {
    if (claim_.arrow.relation != Relation::Reduces || !claim_.knowsAxioms)
      return claim_.calculus.rules;
    RuleSet rules = claim_.stepping().rules;
    if (!claim_.labels.empty() && !claim_.calculus.rules.hasAll(rules))
      return rowOf(systemWith(rules.listed()[0])).rules;
    return claim_.calculus.rules | rules;
  }

  Object reductOf(const Calculus& stepping, Redex redex, Budget& budget) const {
    Object result = stepping.reductOf(before_, redex);
    budget.spend(before_.size() + result.size());
    return result;
  }

  /// The claim's own theories are tried first.
  std::optional<std::pair<Theory, AxiomUse>> anyAxiom(Budget& budget) const {
    for (const std::vector<Theory>& theories : {claim_.theories, theoriesWith({})})
      for (const Theory theory : theories) {
        if (!isObjectOf(theory, before_) || !isObjectOf(theory, after_)) continue;
        if (const auto use = findAxiomUse(theory, axiomsOf(theory), before_, after_, budget))
          return std::pair(theory, *use);
      }
    return std::nullopt;
  }

  static Finding misdirected(const Prose& rule, bool isUpwards) {
    return wrong(isUpwards ? "This goes the other way: it reduces by " + rule +
                                 " to the object above, which is written ←" + rule + "."
                           : "This is a reduction step by " + rule + ". Write →" + rule + ".");
  }

  static Finding notAllowed(Label label, Index node) {
    return wrong("This is " + named(label) + ", which this exercise does not allow.", {node});
  }

  Finding severalSteps(const std::vector<Label>& names, bool shortest) const {
    constexpr std::size_t mostListed = 8;
    const std::string count = words::number(names.size()) + " steps";
    const Prose list = names.size() <= mostListed ? ": " + listedByName(names, "then") : "";
    const RuleSet own = claim_.stepping().rules;
    const auto isOwn = [&](Label name) {
      return !std::holds_alternative<Rule>(name) || own.has(std::get<Rule>(name));
    };
    if (claim_.group && !every(names, isOwn))
      return wrong("This is not " + claim_.group->name + ". One way takes " + count + list + ".");
    const bool usesLabel = claim_.labels.empty() || has(names, labelAmongSteps());
    const Prose lead = usesLabel ? "True, but it takes "
                                 : "This is not " + named(claim_.labels[0]) + ". It takes ";
    return wrong(lead +
                 (shortest || names.size() == 2 ? "" : "more than one step. One way takes ") +
                 count + list + ".");
  }

  /// The label under the name that its steps have: theta is tau7 in the theory tau.
  Label labelAmongSteps() const {
    const std::optional<Axiom> axiom = axiomIn(claim_.theories[0], claim_.labels[0]);
    return axiom && claim_.arrow.relation == Relation::Equivalent ? Label(*axiom)
                                                                  : claim_.labels[0];
  }

  const Claim& claim_;
  const Object& before_;
  const Object& after_;
  Budget& outer_;
};

Prose usableIn(const Claim& claim, const char* otherwise) {
  return claim.labels.empty() ? otherwise : named(claim.labels[0]);
}

} // namespace

Finding explainReduction(const Claim& claim, const Object& before, const Object& after,
                         Budget& budget) {
  const Slips slips(claim, before, after, budget);
  const Finding otherwise = wrong("No single use of " + usableIn(claim, "a rule") + " gives this.");
  if (claim.isOwn())
    return slips
        .first({&Slips::nothingChanged, &Slips::capture, &Slips::slipInOwnRules,
                &Slips::nearestResult})
        .value_or(otherwise);
  return slips
      .first({&Slips::otherRule, &Slips::nothingChanged, &Slips::detachedLabel, &Slips::capture,
              &Slips::severalReductions, &Slips::otherArrow, &Slips::otherAxiom,
              &Slips::missingRedex, &Slips::nearestResult})
      .value_or(otherwise);
}

Finding explainEquivalence(const Claim& claim, Theory theory, const Object& before,
                           const Object& after, Budget& budget) {
  Claim narrowed = claim;
  narrowed.theories = {theory};
  return Slips(narrowed, before, after, budget)
      .first({&Slips::nothingChanged, &Slips::detachedLabel, &Slips::otherAxiom,
              &Slips::sideCondition, &Slips::otherArrow, &Slips::severalAxioms,
              &Slips::otherTheory})
      .value_or(wrong("No single use of " + usableIn(claim, "an axiom") + " gives this."));
}

Finding explainInequality(const Object& before, const Object& after, Budget& budget) {
  if (const std::optional<Slip> slip = slipAgainst(before, after)) return slip->finding;
  const Claim claim{{Relation::Same}, {}, {}, {Theory::Structural}};
  const Index place = commonPrefix(before, after);
  return Slips(claim, before, after, budget)
      .first({&Slips::otherArrow})
      .value_or(wrong("These are different objects: " + excerpt(before, place) + " has become " +
                          excerpt(after, place) + ". = only renames what is bound.",
                      {place}, {place}));
}

} // namespace lambdam
