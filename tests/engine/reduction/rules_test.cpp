#include "core/error.hpp"
#include "core/printer.hpp"
#include "reduction/plain.hpp"
#include "reduction/translate.hpp"
#include "rewriting/step.hpp"
#include "support/cases.hpp"
#include "support/catch.hpp"

namespace lambdam::test {
namespace {

Step firstStepOf(System system, const char* source) {
  const Object start = startingPoint(system, term(source));
  return takeStep(system, start, redexes(system, start).at(0));
}

} // namespace

TEST_CASE("each rule gives the right side that the paper states") {
  const auto [system, source, rule, result] =
      GENERATE(table<System, const char*, Rule, const char*>({
          {System::LambdaMu, "(λx.x y x) (u v)", Rule::Beta, "u v y (u v)"},
          {System::LambdaMu, "(μα.[α]x (μβ.[α]y)) u", Rule::Mu, "μα.[α]x (μβ.[α]y u) u"},
          {System::LambdaM, R"((λx.x)[y\v][z\w] u)", Rule::DB, R"(x[x\u][y\v][z\w])"},
          {System::LambdaM, R"((x x)[x\u])", Rule::S, "u u"},
          {System::LambdaM, R"((μα.[α]x)[y\v] u)", Rule::DM, R"((μα′.([α]x)⟦α\^α′ u⟧)[y\v])"},
          {System::LambdaM, "(μ_.[β]x) u", Rule::DM, R"(μα.([β]x)⟦_\^α u⟧)"},
          {System::LambdaM, R"(([α]x)⟦α\^β u · v⟧)", Rule::N, "[β]x u v"},
          {System::LambdaM, R"(([ω]x)⟦γ\^α u⟧⟦α\^β v⟧)", Rule::C, R"(([ω]x)⟦γ\^β u · v⟧)"},
          {System::LambdaM, R"(([ω]x (μ_.[α]y))⟦α\^β u⟧)", Rule::Nnl, "[ω]x (μ_.[β]y u)"},
          {System::LambdaM, R"(([ω]x (μ_.([ω]y)⟦γ\^α u⟧))⟦α\^β v⟧)", Rule::Cnl,
           R"([ω]x (μ_.([ω]y)⟦γ\^β u · v⟧))"},
          {System::LambdaM, R"(([ω]x)⟦α\^β u⟧)", Rule::Rnl, "[ω]x"},
          {System::LambdaM, R"(([α]μ_.[α]x)⟦α\^β u⟧)", Rule::Rnl, "[β](μ_.[β]x u) u"},
          {System::Meaningful, R"((f u)[f\λx.x])", Rule::S, R"(x[x\u])"},
      }));
  CAPTURE(source);
  const Step step = firstStepOf(system, source);
  CHECK(step.redex.rule.builtIn() == rule);
  CHECK(print(step.object) == result);
}

TEST_CASE("a step renames the binder that would capture, and says so") {
  const auto [system, source, result, from] =
      GENERATE(table<System, const char*, const char*, const char*>({
          {System::LambdaMu, "(λx.λy.x y) y", "λy′.y y′", "y"},
          {System::LambdaMu, "(λx.λy.λy′.x y y′) y", "λy′′.λy′.y y′′ y′", "y"},
          {System::LambdaMu, "(μα.[α]x) (μ_.[α]y)", "μα′.[α′]x (μ_.[α]y)", "α"},
          {System::LambdaM, R"((λx.x y)[y\v] y)", R"((x y′)[x\y][y′\v])", "y"},
          {System::LambdaM, R"(([ω]λy.μ_.[α]y)⟦α\^β y⟧)", "[ω]λy′.μ_.[β]y′ y", "y"},
          {System::LambdaM, R"(([ω]μβ.[α]μ_.[β]y)⟦α\^β u⟧)", "[ω]μβ′.[β](μ_.[β′]y) u", "β"},
          {System::Meaningful, R"((f y)[f\λy.y y])", R"((y′ y′)[y′\y])", "y"},
      }));
  CAPTURE(source);
  const Step step = firstStepOf(system, source);
  CHECK(print(step.object) == result);
  REQUIRE(step.renamed.size() == 1);
  CHECK(spelling(step.renamed[0].from) == from);
  CHECK(step.object[step.renamed[0].node].hint == step.renamed[0].to);
}

TEST_CASE("what a meaningful redex became includes the arguments that it took") {
  const auto [source, became] = GENERATE(table<const char*, const char*>({
      {R"(g (f[f\v] u))", "v"},
      {R"(g (f[f\λx.x] u))", R"(x[x\u])"},
      {R"(g (f[f\μα.[ω]x] u))", R"(μα′.([ω]x)⟦α\^α′ u⟧)"},
  }));
  const Step step = firstStepOf(System::Meaningful, source);
  CHECK(print(step.object, step.became) == became);
}

TEST_CASE("a replacement says why its rule applies") {
  const auto [source, why] = GENERATE(table<const char*, const char*>({
      {R"(([ω]x)⟦α\^β u⟧)", "α does not occur"},
      {R"(([α]μ_.[α]μ_.[α]x)⟦α\^β u⟧)", "α occurs three times"},
      {R"(([α]x)⟦α\^β u⟧)", "linear, which rules out Nnl"},
      {R"(([ω]x)⟦γ\^α u⟧⟦α\^β v⟧)", "linear, which rules out Cnl"},
      {R"(([ω]x (μ_.[α]y))⟦α\^β u⟧)", "inside the argument of an application"},
      {R"(([ω]x[x\μ_.[α]y])⟦α\^β u⟧)", "inside the argument of a substitution"},
      {R"(([ω]x)⟦γ\^ω μ_.[α]y⟧⟦α\^β u⟧)", "inside the stack of a replacement"},
  }));
  CHECK_THAT(explainReplacement(term(source), 0).text(), containing(why));
}

TEST_CASE("the plain form leaves an argument that no function takes where it was") {
  const auto [source, plain, steps] = GENERATE(table<const char*, const char*, std::uint64_t>({
      {"(λx.x) u v", R"(x[x\u] v)", 1},
      {"(μα.[α]x) y", "μα′.[α′]x y", 2},
      {R"((μα.[α](λx.x w)[y\z]) u v)", R"(μα′′.[α′′](x w)[x\u][y\z] v)", 5},
      {"(μα.[α]μβ.[β]x) u v", "μα′′.[α′′]μβ′′.[β′′]x u v", 8},
  }));
  const CountedPlainForm result = countedPlainForm(term(source));
  CHECK(print(result.result.object) == plain);
  CHECK(result.stepCount == steps);
}

TEST_CASE("a step that would explode is refused before it is built") {
  std::string many;
  for (int copy = 0; copy < 50'000; ++copy) many += " x";
  const Object object = term("(λx." + many + ") (" + many + ")");
  CHECK(sizeAfter(object, {Rule::Beta, 0}) == 4'999'999'999);
  CHECK_THROWS_AS(contract(object, {Rule::Beta, 0}), Error);
}

TEST_CASE("the projection never builds what it erases") {
  std::string doubling = "(x x)";
  for (int level = 0; level < 80; ++level) doubling += R"([x\x x])";
  CHECK(print(project(term(R"(y[z\)" + doubling + "]"))) == "y");
}

} // namespace lambdam::test
