#include "kinds/test_runner.hpp"

namespace lambdam {

MachineResult TestRunner::normalize(const Object& object) {
  constexpr std::uint64_t fewestSteps = 200'000;
  MachineResult run = runMachine(
      object, {.steps = std::max(steps_, fewestSteps), .nodes = 200'000, .words = 2'000'000});
  steps_ -= std::min(steps_, run.steps);
  if (run.stop == MachineStop::Normal)
    run.normalForm = simplify(std::move(run.normalForm), calculus_.rules);
  return run;
}

TestOutcome TestRunner::compareNormalForms(const Object& left, const Object& right) {
  const auto resultOf = [](MachineResult& run) {
    return run.stop == MachineStop::Normal ? std::optional(std::move(run.normalForm))
                                           : std::nullopt;
  };
  MachineResult leftRun = normalize(left);
  MachineResult rightRun = normalize(right);
  TestOutcome outcome{Convertibility::Unknown, resultOf(leftRun), resultOf(rightRun)};
  const auto areUniqueUnder = [&](RuleSet rules) {
    return hasUniqueNormalForm(rules, left) && hasUniqueNormalForm(rules, right);
  };
  if (outcome.left && outcome.right) {
    if (alphaEquivalent(*outcome.left, *outcome.right)) return {Convertibility::Yes};
    if (areUniqueUnder(calculus_.rules)) outcome.verdict = Convertibility::No;
    outcome.needsEta = alphaEquivalent(simplify(*outcome.left, {Rule::Eta}),
                                       simplify(*outcome.right, {Rule::Eta}));
    return outcome;
  }
  // By confluence, what is convertible with a normal form reduces to it. A cycle shows that β and μ
  // reach none, and it is known for λ-terms that η makes no difference to that.
  const bool hasCycle = leftRun.stop == MachineStop::Cycle || rightRun.stop == MachineStop::Cycle;
  const bool isPure = !foreignNode(Syntax::LambdaEs, left) && !foreignNode(Syntax::LambdaEs, right);
  if (hasCycle && (outcome.left || outcome.right) &&
      (isPure || implicitRules.hasAll(calculus_.rules & conversionRules)))
    outcome.verdict = Convertibility::No;
  return outcome;
}

TestOutcome TestRunner::run(const Object& left, const Object& right) {
  if (calculus_.isServedByMachine())
    if (TestOutcome outcome = compareNormalForms(left, right);
        outcome.verdict != Convertibility::Unknown)
      return outcome;
  // The machine has had its turn. What is left is the search for a common reduct.
  constexpr ConversionEffort effort{.machine = {.steps = 1}, .search = 200'000, .listed = 0};
  const Conversion conversion =
      withinLimits([&] { return convert(calculus_, left, right, effort); });
  const bool agrees = conversion.verdict == Convertibility::Yes;
  return {agrees ? Convertibility::Yes : Convertibility::Unknown};
}

} // namespace lambdam
