#include "checker/checker.hpp"

#include "core/error.hpp"

namespace lambdam {
namespace {

/// Whether the nodes spell one object of the grammar. A Builder does not see to that.
bool isGrammatical(const Object& object) {
  if (object.size() == 0 || object.end(0) != object.size()) return false;
  for (Index node = object.size(); node-- > 0;) {
    const Kind kind = object.kind(node);
    if (object.end(node) <= node || object.end(node) > object.size()) return false;
    Index children = 0;
    Index child = node + 1;
    for (; child < object.end(node); child = object.end(child), ++children)
      if (isCommand(object.kind(child)) != (children == 0 && bindsName(kind))) return false;
    const Index arity = kind == Kind::Var ? 0 : kind == Kind::App || kind == Kind::Subst ? 2 : 1;
    if (child != object.end(node) || (kind == Kind::Repl ? children < 2 : children != arity))
      return false;
  }
  return true;
}

Refutation refuteObject(std::optional<Theory> theory, const Object& object) {
  if (!isGrammatical(object)) return "an object is outside the grammar";
  if (!isWellScoped(object)) return "an occurrence is outside the scope of its binder";
  if (!theory) return std::nullopt;
  if (const std::optional<Index> node = foreignNode(*theory, object))
    return nameOf(*theory) + " does not have " + describeKind(object.kind(*node));
  if (rowOf(*theory).takesPlainForms && checker::firstPlainRedex(object))
    return "an object is not a plain form";
  return std::nullopt;
}

/// The fault of a step, or else how it fits its law.
struct Replay {
  Refutation fault;
  bool backward = false;
  checker::Parts parts{};
};

/// By an axiom of `theory`, or else by a rule. `before` has passed refuteObject.
Replay replay(std::optional<Theory> theory, const Object& before, const ClaimedStep& step) {
  const Axiom* axiom = std::get_if<Axiom>(&step.law);
  const Rule* rule = std::get_if<Rule>(&step.law);
  if (theory && (axiom == nullptr || !rowOf(*theory).axioms.has(*axiom)))
    return {nameOf(step.law) + " is not an axiom of " + nameOf(*theory)};
  if (!theory && rule == nullptr) return {nameOf(step.law) + " is not a rule"};
  if (const auto node = theory ? std::nullopt : foreignNode(rowOf(*rule).syntax, before))
    return {nameOf(*rule) + " is no rule for " + describeKind(before.kind(*node))};
  if (Refutation fault = refuteObject(theory, step.result)) return {fault};
  if (step.node >= before.size()) return {"there is no such position"};
  const auto fit = [&](const Object& left, const Object& right) {
    if (!theory) return checker::fitRule(*rule, left, step.node, right);
    if (step.node >= step.result.size()) return checker::Fit{};
    const Index hole = checker::hasLinearContext(*axiom)
                           ? checker::guessHole(*axiom, left, step.node, right)
                           : noIndex;
    return checker::fitAxiom(*theory, *axiom, left, step.node, hole, right);
  };
  if (const checker::Fit forth = fit(before, step.result); forth.holds())
    return {{}, false, forth.parts};
  if (const checker::Fit back = theory ? fit(step.result, before) : checker::Fit{}; back.holds())
    return {{}, true, back.parts};
  return {"the objects are not the two sides of " + nameOf(step.law) + " at that position"};
}

} // namespace

Refutation refuteAxiomStep(Theory theory, const Object& before, const ClaimedStep& step) {
  if (Refutation fault = refuteObject(theory, before)) return fault;
  return replay(theory, before, step).fault;
}

Refutation refuteRuleStep(const Object& before, const ClaimedStep& step) {
  if (Refutation fault = refuteObject({}, before)) return fault;
  return replay({}, before, step).fault;
}

Refutation refutePlainForm(const Object& before, const Object& after) {
  if (Refutation fault = refuteObject({}, before)) return fault;
  if (Refutation fault = refuteObject(Theory::Structural, after)) return fault;
  if (checker::fitPlainForm(before, after).holds()) return std::nullopt;
  return "the plain steps end in another object";
}

Refutation refuteMeaningfulStep(const Object& before, const ClaimedStep& first,
                                const Object& after) {
  const Rule* rule = std::get_if<Rule>(&first.law);
  if (rule == nullptr || !meaningfulRules.has(*rule))
    return nameOf(first.law) + " is not a meaningful rule";
  if (Refutation fault = refuteObject(Theory::Structural, before)) return fault;
  if (Refutation fault = refuteRuleStep(before, first)) return fault;
  return refutePlainForm(first.result, after);
}

void requireAccepted(const Refutation& fault) {
  if (fault) throw Error(ErrorCode::Internal, "The checker refused a step: " + *fault + ".");
}

CheckedChain::CheckedChain(Object start, std::optional<Theory> theory)
    : start_(std::move(start)), theory_(theory) {
  requireAccepted(refuteObject(theory, start_));
}

void CheckedChain::add(ClaimedStep step) {
  const Replay fit = replay(theory_, end(), step);
  requireAccepted(fit.fault);
  steps_.push_back({std::move(step), fit.backward, fit.parts});
}

CheckedChain certify(Theory theory, const Object& from, const Object& to,
                     std::vector<ClaimedStep> steps) {
  CheckedChain chain(from, theory);
  for (ClaimedStep& step : steps) chain.add(std::move(step));
  if (!alphaEquivalent(chain.end(), to)) requireAccepted("it does not end in the object claimed");
  return chain;
}

} // namespace lambdam
