#include "checker/checker.hpp"
#include "reduction/measure.hpp"
#include "reduction/plain.hpp"
#include "reduction/translate.hpp"
#include "support/catch.hpp"
#include "support/trace.hpp"
#include "theorems/property.hpp"

namespace lambdam::test {
namespace {

constexpr Sampling anyObject{Theory::LaurentEs, 1000, 40};
std::set<std::string> plainRuleNames() { return {"dB", "dM", "N", "C"}; }

bool measuresLess(const Object& left, const Object& right) {
  const std::string a = measure(left).value();
  const std::string b = measure(right).value();
  return a.size() != b.size() ? a.size() < b.size() : a < b;
}

std::vector<Object> reductsOf(System system, const Object& object) {
  std::vector<Object> reducts;
  for (const Redex redex : redexes(system, object))
    reducts.push_back(Calculus(system).reductOf(object, redex));
  return reducts;
}

bool shareAnObject(const std::vector<Object>& left, const std::vector<Object>& right) {
  for (const Object& a : left)
    for (const Object& b : right)
      if (alphaEquivalent(a, b)) return true;
  return false;
}

} // namespace

TEST_CASE("each step is one that the checker accepts, of the size foretold") {
  const auto reached = forAllObjects(anyObject, [](Trial& trial) {
    for (const Redex redex : redexes(System::LambdaM, trial.object)) {
      trial.reach(redex.rule.builtIn());
      const Object result = contract(trial.object, redex).object;
      const auto refusal = refuteRuleStep(trial.object, {redex.rule.builtIn(), redex.node, result});
      Trial::expect(!refusal, refusal.value_or(""));
      Trial::expect(result.size() == sizeAfter(trial.object, redex), "the size is foretold");
    }
  });
  CHECK(reached == std::set<std::string>{"dB", "S", "dM", "N", "C", "Nnl", "Cnl", "Rnl"});
}

TEST_CASE("plain steps lower the measure") {
  const auto reached = forAllObjects(anyObject, [](Trial& trial) {
    for (const Redex redex : redexes(System::Plain, trial.object)) {
      trial.reach(redex.rule.builtIn());
      Trial::expect(measuresLess(contract(trial.object, redex).object, trial.object),
                    nameOf(redex.rule) + " lowers the measure");
    }
  });
  CHECK(reached == plainRuleNames());
}

TEST_CASE("plain steps have the diamond property") {
  const auto reached = forAllObjects(anyObject, [](Trial& trial) {
    const std::vector<Redex> found = redexes(System::Plain, trial.object);
    const std::vector<Object> reducts = reductsOf(System::Plain, trial.object);
    for (std::size_t a = 0; a < found.size(); ++a) {
      for (std::size_t b = 0; b < a; ++b) {
        if (alphaEquivalent(reducts[a], reducts[b])) continue;
        trial.reach(found[a].rule.builtIn());
        Trial::expect(shareAnObject(reductsOf(System::Plain, reducts[a]),
                                    reductsOf(System::Plain, reducts[b])),
                      nameOf(found[a].rule) + " and " + nameOf(found[b].rule) +
                          " join in one step");
      }
    }
  });
  CHECK(reached == plainRuleNames());
}

TEST_CASE("plain steps in any order end in the plain form, after the number counted") {
  const auto reached = forAllObjects({Theory::LaurentEs, 1000, 80}, [](Trial& trial) {
    const CountedPlainForm fast = countedPlainForm(trial.object);
    Object current = trial.object;
    std::uint64_t steps = 0;
    for (; !isPlain(current); ++steps) {
      const Redex redex = trial.random.among(redexes(System::Plain, current));
      trial.reach(redex.rule.builtIn());
      current = contract(current, redex).object;
    }
    Trial::expect(alphaEquivalent(current, fast.result.object), "the plain forms agree");
    Trial::expect(steps == fast.stepCount, "the step counts agree");
  });
  CHECK(reached == plainRuleNames());
}

TEST_CASE("ΛM simulates a λμ step: β by dB and S, μ by dM and a replacement") {
  const auto reached = forAllObjects({Theory::Laurent, 1000, 40}, [](Trial& trial) {
    for (const Redex redex : redexes(System::LambdaMu, trial.object)) {
      const Index second = redex.rule == Rule::Beta ? redex.node : redex.node + 1;
      const Trace split = trace(trial.object, {.system = System::LambdaM,
                                               .choices = {redex.node, second},
                                               .maxSteps = 2,
                                               .spelt = false});
      for (const Step& step : split.steps) trial.reach(step.redex.rule.builtIn());
      Trial::expect(alphaEquivalent(split.line(2), contract(trial.object, redex).object),
                    "two steps of ΛM do what " + nameOf(redex.rule) + " does");
    }
  });
  CHECK(reached == std::set<std::string>{"dB", "S", "dM", "N", "Nnl", "Rnl"});
}

TEST_CASE("an object reduces to its projection, whatever the order of its explicit operators") {
  const auto reached = forAllObjects(anyObject, [](Trial& trial) {
    Object current = trial.object;
    for (;;) {
      std::vector<Redex> operators = redexes(System::LambdaM, current);
      std::erase_if(operators, [&](Redex redex) { return current.kind(redex.node) == Kind::App; });
      if (operators.empty()) break;
      const Redex redex = trial.random.among(operators);
      trial.reach(redex.rule.builtIn());
      current = contract(current, redex).object;
    }
    Trial::expect(alphaEquivalent(current, project(trial.object)), "it ends in the projection");
  });
  CHECK(reached == std::set<std::string>{"S", "N", "C", "Nnl", "Cnl", "Rnl"});
}

TEST_CASE("lambda-m, meaningful, and lambda-mu on the projection reach the same normal form") {
  int compared = 0;
  forAllObjects({Theory::LaurentEs, 400, 30}, [&](Trial& trial) {
    const Trace expected =
        trace(project(trial.object), {.maxSteps = 50, .maxSize = 500, .spelt = false});
    if (expected.ending.status != TraceStatus::Normal) return;
    ++compared;
    for (const System system : {System::LambdaM, System::Meaningful}) {
      const Trace result =
          trace(trial.object, {.system = system, .maxSteps = 5'000, .spelt = false});
      Trial::expect(result.ending.status == TraceStatus::Normal, nameOf(system) + " terminates");
      Trial::expect(alphaEquivalent(result.last(), expected.last()), nameOf(system) + " agrees");
    }
  });
  CHECK(compared > 350);
}

TEST_CASE("a meaningful step is its real step and plain steps to a plain form") {
  const auto reached = forAllObjects({Theory::Structural, 400, 40}, [](Trial& trial) {
    for (const Redex redex : redexes(System::Meaningful, trial.object)) {
      trial.reach(redex.rule.builtIn());
      const Step step = takeStep(System::Meaningful, trial.object, redex);
      const Object* before = &trial.object;
      for (const Step& part : unfold(trial.object, step)) {
        Trial::expect(
            !refuteRuleStep(*before, {part.redex.rule.builtIn(), part.redex.node, part.object}),
            "each part is a step");
        Trial::expect(isPlainRule(part.redex.rule) == (before != &trial.object),
                      "all but the first are plain");
        before = &part.object;
      }
      Trial::expect(isPlain(step.object), "the result is plain");
    }
  });
  CHECK(reached == std::set<std::string>{"S", "Nnl", "Cnl", "Rnl"});
}

} // namespace lambdam::test
