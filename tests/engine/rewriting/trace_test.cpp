#include "core/printer.hpp"
#include "support/cases.hpp"
#include "support/catch.hpp"
#include "support/trace.hpp"

namespace lambdam::test {

TEST_CASE("a strategy stops where it should, and a weak one claims no normal form") {
  const auto [strategy, source, last, status] =
      GENERATE(table<Strategy, const char*, const char*, TraceStatus>({
          {Strategy::LeftmostOutermost, "(λx.y) ((λx.x x) (λx.x x))", "y", TraceStatus::Normal},
          {Strategy::LeftmostInnermost, "(λx.y) ((λx.x x) (λx.x x))", "(λx.y) ((λx.x x) (λx.x x))",
           TraceStatus::Cycle},
          {Strategy::Head, "λz.(λx.x) f ((λx.x) u)", "λz.f ((λx.x) u)", TraceStatus::HeadNormal},
          {Strategy::Head, "λz.(λx.x) f", "λz.f", TraceStatus::Normal},
          {Strategy::WeakHead, "(λy.λz.(λx.x) y) u", "λz.(λx.x) u", TraceStatus::WeakHeadNormal},
          {Strategy::WeakHead, "μα.[α](λx.x) u", "μα.[α]u", TraceStatus::Normal},
      }));
  CAPTURE(source);
  const Trace result = trace(term(source), {.strategy = strategy});
  CHECK(print(result.last()) == last);
  CHECK(result.ending.status == status);
}

TEST_CASE("leftmost-innermost takes the leftmost of the redexes that contain no other") {
  const Trace result =
      trace(term("(λx.(λy.y) x) ((λz.z) u)"), {.strategy = Strategy::LeftmostInnermost});
  CHECK(print(result.line(1)) == "(λx.x) ((λz.z) u)");
  CHECK(print(result.line(2)) == "(λx.x) u");
}

TEST_CASE("a cycle names the line that is repeated") {
  const Trace result = trace(term("(λy.y) ((λx.x x) (λx.x x))"), {.system = System::LambdaM});
  CHECK(result.ending.status == TraceStatus::Cycle);
  CHECK(result.ending.repeats == 2);
  CHECK(result.steps.size() == 4);
}

TEST_CASE("choices go round a cycle, and the strategy may still leave it") {
  const Object object = term("(λx.y) ((λx.x x) (λx.x x))");
  const std::vector<Choice> twice{Index{3}, Index{3}};
  const Trace stopped = trace(object, {.choices = twice, .maxSteps = 2});
  CHECK(stopped.steps.size() == 2);
  CHECK(stopped.ending.status == TraceStatus::Cycle);
  CHECK(stopped.ending.repeats == 1);
  const Trace continued = trace(object, {.choices = twice});
  CHECK(continued.ending.status == TraceStatus::Normal);
  CHECK(print(continued.last()) == "y");
}

TEST_CASE("a normal form on the last line allowed is not a step limit") {
  CHECK(trace(term("(λx.x) y"), {.maxSteps = 1}).ending.status == TraceStatus::Normal);
  CHECK(trace(term("(λx.x) y"), {.maxSteps = 0}).ending.status == TraceStatus::StepLimit);
}

TEST_CASE("a long trace reports its progress") {
  std::uint64_t reported = 0;
  const Progress::Listener listener = [&](std::string_view, std::uint64_t done) {
    reported = done;
  };
  trace(term("(λx.x x x) (λx.x x x)"), {.maxSteps = 300, .progress = Progress(listener)});
  CHECK(reported > 100);
}

} // namespace lambdam::test
