#include "core/printer.hpp"
#include "judge/check.hpp"
#include "rewriting/step.hpp"
#include "support/cases.hpp"
#include "support/catch.hpp"
#include "support/generators.hpp"
#include "support/moves.hpp"

#include <set>

using namespace lambdam;

namespace {

Finding findingFor(const std::string& chain, std::optional<Theory> theory = {},
                   System system = System::LambdaMu) {
  Document document(chain);
  CheckOptions options;
  options.theory = theory;
  options.system = system;
  const ChainReport report = checkChain(document, options);
  return report.lines[report.fault.value_or(report.lines.size() - 1)].finding;
}

Theory syntaxOf(System system) {
  return rowOf(system).syntax == Syntax::LambdaMu ? Theory::Laurent : Theory::LaurentEs;
}

/// An object of the system with a redex of `rule`, however rare those are.
std::pair<Object, Redex> objectWithRedex(test::Random& random, System system, Rule rule) {
  for (;;) {
    const Object object =
        startingPoint(system, test::randomObject(random, syntaxOf(system), 8 + random.below(30)));
    for (const Redex redex : redexes(system, object))
      if (redex.rule == rule) return {object, redex};
  }
}

} // namespace

TEST_CASE("any reduction is valid: labelled, unlabelled, backwards, and as one starred step") {
  const System system = GENERATE(from_range(allOf<System>()));
  const bool isMeaningful = system == System::Meaningful;
  const std::string arrow = isMeaningful ? "\n⇝" : "\n→";
  test::Random random(4);
  std::set<Rule> reached;
  for (int round = 0; round < test::rounds(100); ++round) {
    auto [object, redex] = objectWithRedex(random, system, random.among(rulesOf(system)));
    const std::string start = print(object);
    std::string labelled = start;
    std::string unlabelled = start;
    std::string backwards;
    for (int step = 0; step < 5 && !redexes(system, object).empty(); ++step) {
      if (step > 0) redex = random.among(redexes(system, object));
      reached.insert(redex.rule.builtIn());
      backwards.insert(0,
                       (isMeaningful ? "\n⇜" : "\n←") + nameOf(redex.rule) + " " + print(object));
      object = Calculus(system).reductOf(object, redex);
      labelled += arrow + nameOf(redex.rule) + " " + print(object);
      unlabelled += arrow + " " + print(object);
    }
    const std::string end = print(object);
    for (const std::string& chain :
         {labelled, unlabelled, end + backwards, (start + arrow).append("* ").append(end)}) {
      const Finding finding = findingFor(chain, {}, system);
      CAPTURE(chain, nameOf(system), finding.reason.text());
      REQUIRE(finding.mark == Mark::Valid);
    }
  }
  CHECK(reached.size() == rulesOf(system).size());
}

TEST_CASE("any walk of axioms is valid, with its theory given or not") {
  const Theory theory = GENERATE(from_range(allOf<Theory>()));
  test::Random random(5);
  for (int round = 0; round < test::rounds(60); ++round) {
    Object object = test::randomObject(random, theory, 8 + random.below(24));
    std::string labelled = print(object);
    std::string unlabelled = labelled;
    for (int step = 0; step < 5; ++step) {
      const std::optional<Change> change =
          test::randomChange(random, theory, object, 0, object.size());
      if (!change) break;
      object = applyChange(object, *change).object;
      labelled += "\n≃" + nameOf(change->axiom) + " " + print(object);
      unlabelled += "\n≃ " + print(object);
    }
    for (const std::string& chain : {labelled, unlabelled})
      for (const std::optional<Theory> given : {std::optional(theory), std::optional<Theory>()}) {
        const Finding finding = findingFor(chain, given);
        CAPTURE(chain, nameOf(theory), given.has_value(), finding.reason.text());
        REQUIRE(finding.mark == Mark::Valid);
      }
  }
}

TEST_CASE("a line is valid exactly when its rule gives its object, and otherwise has a reason") {
  const System system = GENERATE(System::LambdaMu, System::LambdaM, System::Meaningful,
                                 System::ParigotEta, System::ByValue, System::Single);
  test::Random random(6);
  int refused = 0;
  for (int round = 0; round < test::rounds(150); ++round) {
    const Object before =
        startingPoint(system, test::randomObject(random, syntaxOf(system), 6 + random.below(16)));
    Object after = before;
    for (Index steps = random.below(3); steps > 0 && !redexes(system, after).empty(); --steps)
      after = Calculus(system).reductOf(after, random.among(redexes(system, after)));
    const Rule claimed = random.among(rulesOf(system));
    bool isTrue = false;
    for (const Redex redex : redexes(system, before))
      isTrue |=
          redex.rule == claimed && alphaEquivalent(Calculus(system).reductOf(before, redex), after);
    const std::string chain = print(before) + (system == System::Meaningful ? "\n⇝" : "\n→") +
                              nameOf(claimed) + " " + print(after);
    CAPTURE(chain);
    const Finding finding = findingFor(chain);
    REQUIRE(finding.mark == (isTrue ? Mark::Valid : Mark::Wrong));
    REQUIRE(finding.reason.empty() == isTrue);
    refused += isTrue ? 0 : 1;
  }
  CHECK(refused > 50);
}
