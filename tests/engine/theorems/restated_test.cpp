#include "rewriting/own_calculus.hpp"
#include "rewriting/restated.hpp"
#include "support/catch.hpp"
#include "theorems/property.hpp"

namespace lambdam::test {

TEST_CASE("a restated rule has the redexes and the results of the built-in one") {
  for (const Rule rule : allOf<Rule>()) {
    if (restatementOf(rule) == nullptr) continue;
    INFO(nameOf(rule));
    const std::string text = "use rules\nrule mine: " + std::string(restatementOf(rule));
    const Calculus restated = *calculusNamed(readRulebook(text), "mine");
    // The built-in redex of these is the occurrence, which is the handle of the restated one.
    const bool isAtHandle = rule == Rule::S1 || rule == Rule::N1 || rule == Rule::C1;
    const auto nodeOf = [&](Redex redex) { return isAtHandle ? redex.handle : redex.node; };
    const Theory syntax =
        rowOf(rule).syntax == Syntax::LambdaMu ? Theory::Laurent : Theory::LaurentEs;
    const auto reached = forAllObjects({syntax, 1'500, 40}, [&](Trial& trial) {
      const std::vector<Redex> expected = redexes(RuleSet{rule}, trial.object);
      std::vector<Redex> found = restated.redexesOf(trial.object);
      std::sort(found.begin(), found.end(),
                [&](Redex a, Redex b) { return nodeOf(a) < nodeOf(b); });
      Trial::expect(found.size() == expected.size(), "there are as many redexes");
      for (std::size_t at = 0; at < found.size(); ++at) {
        Trial::expect(nodeOf(found[at]) == expected[at].node, "they are at the same nodes");
        Trial::expect(alphaEquivalent(restated.reductOf(trial.object, found[at]),
                                      contract(trial.object, expected[at]).object),
                      "they have the same results");
        trial.reach(rule);
      }
    });
    CHECK(reached == nameSet(std::vector{rule}));
  }
}

} // namespace lambdam::test
