#include "core/builder.hpp"
#include "core/church.hpp"
#include "core/error.hpp"
#include "core/printer.hpp"
#include "machine/machine.hpp"
#include "reduction/translate.hpp"
#include "rewriting/step.hpp"
#include "support/cases.hpp"
#include "support/catch.hpp"
#include "support/generators.hpp"

namespace lambdam::test {
namespace {

/// The shipping settings; a pause and a collection at every chance; and the same with all or some
/// outer variables fetched from the chain.
constexpr std::array<MachineTuning, 4> tunings{{
    {},
    {.slice = 1, .mostRoom = 0},
    {.slice = 1, .mostRoom = 0, .reach = 0},
    {.slice = 23, .mostRoom = 64, .reach = 2},
}};

Object withPrelude(const std::string& source) { return term("use prelude\n" + source); }

struct Stepped {
  Object normalForm;
  int steps;
};

/// Leftmost-outermost steps from the projection, unless there are too many or they grow too large.
std::optional<Stepped> byStepping(const Object& object) {
  constexpr int mostSteps = 200;
  constexpr std::size_t mostNodes = 1'500;
  try {
    Object current = project(object);
    for (int steps = 0; steps <= mostSteps; ++steps) {
      const std::vector<Redex> found = redexes(System::LambdaMu, current);
      if (found.empty()) return Stepped{current, steps};
      current = Calculus(System::LambdaMu).reductOf(current, found.front(), mostNodes);
    }
  } catch (const Error& error) {
    if (error.code != ErrorCode::SizeLimit) throw;
  }
  return std::nullopt;
}

/// The μ rule gives its binder a new hint, so only the hints of λs are compared.
bool machineGives(const Object& object, const Object& expected) {
  return std::all_of(tunings.begin(), tunings.end(), [&](const MachineTuning& tuning) {
    const Object found = runMachine(object, {.steps = 10'000'000}, tuning).normalForm;
    if (!alphaEquivalent(found, expected)) return false;
    for (Index node = 0; node < found.size(); ++node)
      if (found.kind(node) == Kind::Lambda && found[node].hint != expected[node].hint) return false;
    return true;
  });
}

/// Requires the machine to agree with the stepper on objects from `generate`, and returns how many
/// of them took at least `steps` steps.
template <class Generate>
int agreeOnRandomObjects(int count, int steps, Generate generate) {
  const auto differs = [](const Object& object) {
    const std::optional<Stepped> stepped = byStepping(object);
    return stepped && !machineGives(object, stepped->normalForm);
  };
  int longRuns = 0;
  for (int round = 0; round < count; ++round) {
    const Object object = generate();
    const std::optional<Stepped> stepped = byStepping(object);
    if (!stepped) continue;
    if (!machineGives(object, stepped->normalForm)) FAIL(print(shrink(object, differs)));
    if (stepped->steps >= steps) ++longRuns;
  }
  return longRuns;
}

/// A random application of small combinators, which copy, drop and partly apply their arguments far
/// more than random objects do.
Object randomProgram(Random& random) {
  static const std::vector<std::string> parts{"I",
                                              "K",
                                              "S",
                                              "B",
                                              "C",
                                              "W",
                                              "2",
                                              "3",
                                              "false",
                                              "pair",
                                              "pred",
                                              "callcc",
                                              "control",
                                              "abort",
                                              "lem",
                                              "u",
                                              "(λx.v x x)",
                                              "(λx.v (x u) (x v w))",
                                              "(λx.μα.[α]x (μ_.[α]x))",
                                              "(λx.λy.(z (z x))[z\\y x])",
                                              "(λx.μα.([β]x (μ_.[β]x))⟦β\\^α I x · x⟧)"};
  std::vector<std::string> terms;
  for (Index count = 3 + random.below(7); count > 0; --count) terms.push_back(random.among(parts));
  while (terms.size() > 1) {
    const Index at = random.below(terms.size() - 1);
    terms[at] = "(" + terms[at] + " " + terms[at + 1] + ")";
    terms.erase(terms.begin() + at + 1);
  }
  return withPrelude(terms.front());
}

} // namespace

TEST_CASE("the machine finds the normal form that stepping finds, on random objects") {
  const Theory syntax = GENERATE(Theory::Regnier, Theory::Laurent, Theory::LaurentEs);
  Random random(7);
  const int count = rounds(700);
  const auto generate = [&] { return randomObject(random, syntax, 4 + random.below(70)); };
  CHECK(agreeOnRandomObjects(count, 4, generate) > count / 10);
}

TEST_CASE("the machine finds the normal form that stepping finds, on random programs") {
  Random random(11);
  const int count = rounds(1'500);
  CHECK(agreeOnRandomObjects(count, 15, [&] { return randomProgram(random); }) > count / 10);
}

TEST_CASE("the expected normal forms come out under every tuning") {
  for (const Case& entry : readCases("normal.jsonl"))
    for (const MachineTuning& tuning : tunings) {
      CAPTURE(entry.at("source"));
      REQUIRE(alphaEquivalent(runMachine(term(entry.at("source")), {}, tuning).normalForm,
                              term(entry.at("normal"))));
    }
}

TEST_CASE("a normal form keeps its spellings, and its θ and ρ instances") {
  const auto [source, normalForm] = GENERATE(table<const char*, const char*>({
      {"(λa.λb.λc.a c) (λd.d)", "λb.λc.c"},
      {"(μκ.[κ]x) y", "μκ.[κ]x y"},
      {"[α]μβ.[β](λx.x) y", "[α]μβ.[β]y"},
      {"(λx.λy.x) y", "λy′.y"},
      {"([α]x (μ_.[α]λy.y))⟦α\\^β u · v⟧", "[β]x (μ_.[β]u v) u v"},
  }));
  CHECK(print(runMachine(term(source)).normalForm) == normalForm);
}

TEST_CASE("what the normal form does not need is never evaluated") {
  const auto [source, normalForm] = GENERATE(table<const char*, const char*>({
      {"K u Ω", "u"},
      {"(λk.λy.f (λz.z (k y))) false", "λy.f (λz.z (λf.f))"},
      {"u[x\\Ω]", "u"},
      {"(μ_.[α]u) Ω", "μ_.[α]u"},
      {"([α]K u)⟦α\\^β Ω⟧", "[β]u"},
      {"head (Y (cons u))", "u"},
  }));
  CHECK(print(runMachine(withPrelude(source)).normalForm) == normalForm);
}

TEST_CASE("an argument is evaluated once, by whichever way it comes to be used twice") {
  const std::string costly = "(5 5 I u)";
  const std::string user =
      GENERATE("λx.f x x",
               // From a closure.
               "λx.(λg.f (g a) (g b)) (λy.y x)",
               // From a partial application of a known function, and of an unknown one.
               "λx.(λk.(λg.f (g a) (g b)) (k x)) (λz.λy.y z)",
               "λx.(λk.(λg.f (g a) (g b)) (k x)) (I I (λz.λy.y z))",
               // From a stuck application, a μ and a replacement.
               "λx.(λg.f g g) (h x)", "μα.[α]f (μ_.[α]g)", "λx.μβ.([α]f (μ_.[α]g))⟦α\\^β x⟧");
  CAPTURE(user);
  const std::uint64_t once = runMachine(withPrelude(costly)).steps;
  const std::uint64_t steps = runMachine(withPrelude("I I (" + user + ") " + costly)).steps;
  CHECK(steps > once);
  CHECK(steps < once + (once / 2));
}

TEST_CASE("explicit substitutions stay shared, though the projection has 2^80 nodes") {
  std::string source = "x0";
  for (int level = 0; level < 80; ++level) {
    const std::string next = "x" + std::to_string(level + 1);
    source.append("[x" + std::to_string(level)).append("\\" + next).append(" " + next + "]");
  }
  CHECK(print(runMachine(term(source + "[x80\\λy.y]"), {.steps = 100'000}).normalForm) == "λy.y");
}

TEST_CASE("each way to diverge stops for its own reason") {
  const auto [source, stop] = GENERATE(table<const char*, MachineStop>({
      {"Ω", MachineStop::Cycle},
      {"λx.x (Y I)", MachineStop::Cycle},
      {"Y (λr.λb.b (r false) (r true)) true", MachineStop::Cycle},
      {"Y f", MachineStop::NodeLimit},
      {"Y K", MachineStop::NodeLimit},
      {"Y (λr.μα.[α]r)", MachineStop::NodeLimit},
      {"(λx.x x x) (λx.x x x)", MachineStop::WordLimit},
      {"Y (λr.λn.n I r (succ n)) 0", MachineStop::StepLimit},
  }));
  CAPTURE(source);
  const MachineLimits bounds{.steps = 12'000'000, .nodes = 10'000, .words = 100'000};
  const MachineResult result = runMachine(withPrelude(source), bounds);
  CHECK(result.stop == stop);
  CHECK(result.steps <= bounds.steps);
}

TEST_CASE("the limits on steps and nodes are exact") {
  const Object object = withPrelude("fact 4");
  const MachineResult free = runMachine(object);
  REQUIRE(numeralAt(free.normalForm) == 24U);
  const std::size_t nodes = free.normalForm.size();
  CHECK(runMachine(object, {.steps = free.steps, .nodes = nodes}).stop == MachineStop::Normal);
  CHECK(runMachine(object, {.steps = free.steps - 1}).stop == MachineStop::StepLimit);
  CHECK(runMachine(object, {.nodes = nodes - 1}).stop == MachineStop::NodeLimit);
}

TEST_CASE("a long loop with a small live term keeps a small heap and stack") {
  // `next` counts down a list of 14 bits; the loop ends when it has none left to borrow from.
  const std::string counter = R"(
    let o = λr.λe.λz.λn.z r in let i = λr.λe.λz.λn.n r in
    let next = Y (λself.λbits.λk.bits u (λr.self r (λs.k (i s))) (λr.k (o r))) in
    let start = 14 i (λe.λz.λn.e) in )";
  const std::string loop = GENERATE(
      // Through shared thunks, each the whole value of the one before.
      "6 6 (λx.(λk.k x x) K) u",
      // With a new closure each time, made where the old one is in scope.
      "Y (λr.λbits.λold.next bits (λrest.old (r rest (λy.y)))) start I",
      // With a partial application each time, to the old one, which it will never use.
      "Y (λr.λbits.λold.next bits (λrest.old (r rest ((λf.f old) false)))) start I");
  CAPTURE(loop);
  const MachineResult result = runMachine(withPrelude(counter + loop), {.words = 2'000});
  REQUIRE(result.stop == MachineStop::Normal);
  CHECK(print(result.normalForm) == "u");
  CHECK(result.steps > 200'000);
}

TEST_CASE("nested closures that each use every outer variable take about linear time") {
  // λx1.x1 (λx2.x2 (… λxn.xn (f x1 … xn)))
  constexpr Index depth = 30'000;
  Builder builder;
  std::vector<Index> binders;
  for (Index level = 0; level < depth; ++level) {
    binders.push_back(builder.lambda(intern("x")));
    builder.app();
    builder.var(Use::bound(binders.back()));
  }
  for (Index level = 0; level < depth; ++level) builder.app();
  builder.var(Use::free(intern("f")));
  for (const Index binder : binders) builder.var(Use::bound(binder));
  const Object object = builder.finish();
  CHECK(alphaEquivalent(runMachine(object, {.steps = 200ULL * depth}).normalForm, object));
}

TEST_CASE("a long run reports its steps") {
  std::vector<std::uint64_t> reports;
  const Progress::Listener listener = [&](std::string_view, std::uint64_t done) {
    reports.push_back(done);
  };
  const MachineResult result = runMachine(withPrelude("7 7 I u"), {.progress = Progress(listener)});
  REQUIRE_FALSE(reports.empty());
  CHECK(reports.back() <= result.steps);
}

} // namespace lambdam::test
