#include "core/printer.hpp"
#include "explore/bisimulation.hpp"
#include "reduction/plain.hpp"
#include "reduction/translate.hpp"
#include "support/catch.hpp"
#include "support/moves.hpp"
#include "theorems/property.hpp"

namespace lambdam::test {
namespace {

/// Each with whether it is a name.
std::set<std::pair<bool, Symbol>> freeSymbolsOf(const Object& object) {
  std::set<std::pair<bool, Symbol>> symbols;
  for (const Node& node : object.nodes())
    if (node.use.isFree()) symbols.emplace(isCommand(node.kind), node.use.symbol());
  return symbols;
}

/// Asks for a derivation: the nets of τ are those of plain forms, so the verdict alone would take
/// the theorems of §6 for granted.
void expectDerivable(Theory theory, const Object& left, const Object& right) {
  Trial::expect(decide(theory, left, right).derivation.has_value(),
                print(left) + " and " + print(right) + " are related by " + nameOf(theory));
}

void expectBisimilar(Trial& trial, Theory theory, System system) {
  const Object other = trial.wander(theory, trial.object);
  for (const Redex redex : redexes(system, other)) trial.reach(redex.rule.builtIn());
  const Bisimulation result = bisimulate({theory, system, 2}, trial.object, other);
  Trial::expect(result.verdict == Bisimilarity::Holds,
                "against " + print(other) + ": " + result.reason.text());
}

std::set<std::string> axiomsAnd(Theory theory, std::set<std::string> rules) {
  rules.merge(nameSet(axiomsOf(theory)));
  return rules;
}

} // namespace

TEST_CASE("≃ keeps free variables and names") {
  const auto reached = forAllObjects({Theory::Structural, 300, 30}, [](Trial& trial) {
    for (const Move& move : allMoves(Theory::Structural, trial.object)) {
      trial.reach(move.axiom);
      Trial::expect(isWellScoped(move.result.object) &&
                        freeSymbolsOf(move.result.object) == freeSymbolsOf(trial.object),
                    nameOf(move.axiom) + " keeps them");
    }
  });
  CHECK(reached == axiomsAnd(Theory::Structural, {}));
}

TEST_CASE("≃ is a strong bisimulation for meaningful steps") {
  const auto reached = forAllObjects({Theory::Structural, 300, 30}, [](Trial& trial) {
    expectBisimilar(trial, Theory::Structural, System::Meaningful);
  });
  CHECK(reached == axiomsAnd(Theory::Structural, {"S", "Nnl", "Cnl", "Rnl"}));
}

TEST_CASE("regnier-es is a strong bisimulation for dB and S") {
  const auto reached = forAllObjects({Theory::RegnierEs, 200, 22}, [](Trial& trial) {
    expectBisimilar(trial, Theory::RegnierEs, System::LambdaM);
  });
  CHECK(reached == axiomsAnd(Theory::RegnierEs, {"dB", "S"}));
}

TEST_CASE("σ is no strong bisimulation, and its counterexample is shrunk") {
  const Theory theory = GENERATE(Theory::Regnier, Theory::Laurent);
  std::set<std::string> reached;
  const std::optional<Falsified> found = falsify(
      {theory, 200, 30}, [&](Trial& trial) { expectBisimilar(trial, theory, System::LambdaMu); },
      reached);
  REQUIRE(found);
  CAPTURE(print(found->object));
  CHECK_THAT(found->fact, containing("has a step, and"));
  CHECK(found->object.size() <= 12);
}

TEST_CASE("e(P(o)) is τ-equivalent to e(o)") {
  const auto reached = forAllObjects({Theory::LaurentEs, 200, 22}, [](Trial& trial) {
    for (const Redex redex : redexes(System::Plain, trial.object))
      trial.reach(redex.rule.builtIn());
    expectDerivable(Theory::Tau, expand(plainForm(trial.object)), expand(trial.object));
  });
  CHECK(reached == std::set<std::string>{"dB", "dM", "N", "C"});
}

TEST_CASE("o ≃ p implies that e(o) and e(p) are τ-equivalent") {
  const auto reached = forAllObjects({Theory::Structural, 200, 22}, [](Trial& trial) {
    expectDerivable(Theory::Tau, expand(trial.object),
                    expand(trial.wander(Theory::Structural, trial.object)));
  });
  CHECK(reached == axiomsAnd(Theory::Structural, {}));
}

TEST_CASE("τ is contained in σ, and τ-equivalent objects have ≃ plain forms") {
  const auto reached = forAllObjects({Theory::Tau, 200, 22}, [](Trial& trial) {
    const Object other = trial.wander(Theory::Tau, trial.object);
    expectDerivable(Theory::Laurent, trial.object, other);
    expectDerivable(Theory::Structural, plainForm(trial.object), plainForm(other));
  });
  CHECK(reached == axiomsAnd(Theory::Tau, {}));
}

} // namespace lambdam::test
