#include "checker/checker.hpp"
#include "explore/conversion.hpp"
#include "machine/machine.hpp"
#include "reduction/translate.hpp"
#include "support/catch.hpp"
#include "support/trace.hpp"
#include "theorems/property.hpp"

namespace lambdam::test {
namespace {

/// Takes steps at random. Nothing if they do not end soon.
std::optional<Object> randomNormalForm(Trial& trial, RuleSet rules, Object object) {
  for (int step = 0; step < 300 && object.size() < 1'000; ++step) {
    const std::vector<Redex> found = redexes(rules, object);
    if (found.empty()) return object;
    const Redex redex = trial.random.among(found);
    trial.reach(redex.rule.builtIn());
    object = contract(object, redex).object;
  }
  return std::nullopt;
}

Sampling objectsOf(System system) {
  return {rowOf(system).syntax == Syntax::LambdaMu ? Theory::Laurent : Theory::LaurentEs, 500, 30};
}

} // namespace

TEST_CASE("for every rule of the table, the checker accepts the reducer's steps and no others") {
  std::set<std::string> reached;
  for (const Theory syntax : {Theory::Laurent, Theory::LaurentEs})
    reached.merge(forAllObjects({syntax, 400, 24}, [](Trial& trial) {
      const Object& object = trial.object;
      std::vector<Redex> found = redexes(RuleSet::all(), object);
      std::erase_if(found, [&](Redex redex) {
        return foreignNode(rowOf(redex.rule.builtIn()).syntax, object);
      });
      for (const Redex redex : found) {
        trial.reach(redex.rule.builtIn());
        const Object result = contract(object, redex).object;
        Trial::expect(result.size() == sizeAfter(object, redex), "the size is foretold");
        for (const Rule claimed : allOf<Rule>()) {
          const bool isTrue =
              has(found, Redex{claimed, redex.node}) &&
              alphaEquivalent(contract(object, {claimed, redex.node}).object, result);
          Trial::expect(!refuteRuleStep(object, {claimed, redex.node, result}) == isTrue,
                        "the checker judges " + nameOf(claimed) + " on a redex of " +
                            nameOf(redex.rule));
        }
      }
    }));
  CHECK(reached == nameSet(allOf<Rule>()));
}

TEST_CASE("under parigot and under by-value, every order of steps reaches the same normal form") {
  const System system = GENERATE(System::Parigot, System::ByValue);
  int compared = 0;
  const auto reached = forAllObjects(objectsOf(system), [&](Trial& trial) {
    const auto one = randomNormalForm(trial, rowOf(system).rules, trial.object);
    const auto other = randomNormalForm(trial, rowOf(system).rules, trial.object);
    if (!one || !other) return;
    ++compared;
    Trial::expect(alphaEquivalent(*one, *other), "two orders agree");
  });
  CHECK(reached == nameSet(rulesOf(system)));
  CHECK(compared > 400);
}

TEST_CASE("the parigot normal form is the λμ normal form after ρ and θ alone") {
  int compared = 0;
  forAllObjects(objectsOf(System::Parigot), [&](Trial& trial) {
    const auto whole = randomNormalForm(trial, rowOf(System::Parigot).rules, trial.object);
    const auto first = randomNormalForm(trial, implicitRules, trial.object);
    if (!whole || !first) return;
    ++compared;
    const auto rest = randomNormalForm(trial, {Rule::Rho, Rule::Theta}, *first);
    Trial::expect(alphaEquivalent(*whole, rest.value()), "the two agree");
  });
  CHECK(compared > 400);
}

TEST_CASE("the machine's last pass takes just the steps of its rules") {
  const RuleSet rules = GENERATE(RuleSet{Rule::Rho}, RuleSet{Rule::Theta}, RuleSet{Rule::Eta},
                                 RuleSet{Rule::Rho, Rule::Theta}, rulesIn(RuleFamily::Simplifying));
  const auto reached = forAllObjects({Theory::Laurent, 1'000, 30}, [&](Trial& trial) {
    const MachineResult run = runMachine(trial.object, {.steps = 10'000, .nodes = 500});
    if (run.stop != MachineStop::Normal) return;
    Trial::expect(
        alphaEquivalent(simplify(run.normalForm, rules),
                        randomNormalForm(trial, rules | implicitRules, run.normalForm).value()),
        "the pass and the steps agree");
  });
  CHECK(reached == nameSet(rules.listed()));
}

TEST_CASE("the single normal form is the λμ normal form of the projection") {
  int compared = 0;
  const auto reached = forAllObjects(objectsOf(System::Single), [&](Trial& trial) {
    const auto single = randomNormalForm(trial, rowOf(System::Single).rules, trial.object);
    if (!single) return;
    ++compared;
    const Trace expected = trace(project(trial.object), {.spelt = false});
    Trial::expect(alphaEquivalent(*single, expected.last()), "the two agree");
  });
  CHECK(reached == nameSet(rulesOf(System::Single)));
  CHECK(compared > 400);
}

TEST_CASE("two reducts of one object are never found not to be convertible") {
  const System system = GENERATE(System::LambdaMu, System::Parigot, System::ParigotEta);
  int agreed = 0;
  forAllObjects({Theory::Laurent, 200, 24}, [&](Trial& trial) {
    std::array sides{trial.object, trial.object};
    for (Object& side : sides)
      for (int step = 0; step < 3 && !redexes(system, side).empty(); ++step)
        side = contract(side, trial.random.among(redexes(system, side))).object;
    const Convertibility verdict = convertQuickly(rowOf(system).rules, sides[0], sides[1]).verdict;
    Trial::expect(verdict != Convertibility::No, "they are not refuted");
    agreed += verdict == Convertibility::Yes ? 1 : 0;
  });
  CHECK(agreed > 190);
}

} // namespace lambdam::test
