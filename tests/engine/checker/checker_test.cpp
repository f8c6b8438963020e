#include "checker/checker.hpp"
#include "core/builder.hpp"
#include "core/error.hpp"
#include "core/printer.hpp"
#include "reduction/rules.hpp"
#include "support/cases.hpp"
#include "support/catch.hpp"
#include "support/generators.hpp"
#include "support/moves.hpp"

#include <nlohmann/json.hpp>

#include <set>

using namespace lambdam;
using test::term;

namespace {

bool relatedSomewhere(Theory theory, Axiom axiom, const Object& left, const Object& right) {
  for (Index node = 0; node <= left.size(); ++node)
    if (!refuteAxiomStep(theory, left, {axiom, node, right})) return true;
  return false;
}

/// Every object that differs from `object` in what one occurrence refers to, well scoped or not.
std::vector<Object> repointed(const Object& object) {
  std::vector<Object> forged;
  for (Index node = 0; node < object.size(); ++node) {
    if (!hasUse(object.kind(node))) continue;
    for (Index binder = 0; binder <= node; ++binder) {
      const Use use = binder == node ? Use::free(intern("forged")) : Use::bound(binder);
      if (use == object[node].use || (binder < node && !binds(object.kind(binder)))) continue;
      std::vector<Node> nodes(object.nodes().begin(), object.nodes().end());
      nodes[node].use = use;
      forged.emplace_back(std::move(nodes));
    }
  }
  return forged;
}

/// λy.…λy.z under an unused [x\u] that stands below `above` of the `depth` abstractions.
Object substitutionAmongLambdas(Index above, Index depth) {
  Builder builder;
  for (Index level = 0; level <= depth; ++level)
    level == above ? builder.subst(intern("x")) : builder.lambda(intern("y"));
  builder.var(Use::free(intern("z")));
  builder.var(Use::free(intern("u")));
  return builder.finish();
}

} // namespace

TEST_CASE("the checker accepts the true steps of steps.jsonl and refuses the forged ones") {
  for (const test::Case& step : test::readCases("steps.jsonl")) {
    CAPTURE(step.at("theory"), step.at("left"), step.at("axiom"), step.at("right"));
    const Theory theory = *fromName<Theory>(step.at("theory"));
    const Axiom axiom = *fromName<Axiom>(step.at("axiom"));
    const Object left = term(step.at("left"));
    const Object right = term(step.at("right"));
    CHECK(relatedSomewhere(theory, axiom, left, right) == (step.at("valid") == "true"));
    CHECK(relatedSomewhere(theory, axiom, right, left) == (step.at("valid") == "true"));
  }
}

TEST_CASE("each side condition is enforced") {
  const auto [theory, left, axiom, right, valid] =
      GENERATE(table<const char*, const char*, const char*, const char*, bool>({
          {"structural", "(f v)[x\\u]", "exsubs", "f[x\\u] v", true},
          {"structural", "(f x)[x\\u]", "exsubs", "f[x\\u] x", false},
          {"structural", "(λy.x)[x\\y]", "exsubs", "λy.x[x\\y]", false},
          {"structural", "(μa.[b]x)[x\\μc.[a]z]", "exsubs", "μa.[b]x[x\\μc.[a]z]", false},
          {"structural", "(f x)[x\\u]", "exsubs", "f x[x\\u]", false},
          {"structural", "(x y)[x\\u][y\\u]", "exsubs", "(x y)[y\\u][x\\u]", true},
          {"structural", "z[a\\u][b\\v][c\\u][d\\u]", "exsubs", "z[a\\u][d\\u][b\\v][c\\u]", true},
          {"structural", "a[a\\u][b\\v][d\\u]", "exsubs", "a[a\\u][d\\u][b\\v]", true},
          {"structural", "[w]μa.[v]μb.[w]λx.z", "exren", "[v]μb.[w]μa.[w]λx.z", true},
          {"structural", "[w]μa.[a]μb.[w]z", "exren", "[a]μb.[w]μa.[w]z", false},
          {"structural", "x y", "theta", "(μa.[a]x) y", false},
          {"structural", "x[z\\u] y", "theta", "(μa.[a]x)[z\\u] y", false},
          {"laurent-es", "x y", "es7", "(μa.[a]x) y", true},
          {"laurent", "μa.[a]x (μb.[a]y)", "sigma7", "x (μb.[a]y)", false},
          {"laurent", "[a]μb.[b]x (μc.[b]y)", "sigma8", "[a]x (μc.[a]y)", true},
          {"laurent", "[a]μb.[c]μa.[b]y", "sigma8", "[c]μa.[a]y", false},
          {"regnier", "(λy.λx.μa.[a]t) v", "sigma1", "λx.(λy.μa.[a]t) v", false},
          {"tau", "(λy.λx.t) v", "sigma1", "λx.(λy.t) v", false},
          {"laurent-es", "[p]μq.([r]λy.μb.[a]z)⟦a\\^q u⟧", "es5", "[r]λy.μb.[p]μq.([a]z)⟦a\\^q u⟧",
           true},
          {"laurent-es", "[p]μq.([r]λy.μb.[a]z)⟦a\\^q u · v⟧", "es5",
           "[r]λy.μb.[p]μq.([a]z)⟦a\\^q u · v⟧", false},
          {"laurent-es", "[p]μq.([r]λy.μb.[a]z)⟦a\\^q μd.[q]u⟧", "es5",
           "[r]λy.μb.[p]μq.([a]z)⟦a\\^q μd.[q]u⟧", false},
      }));
  CAPTURE(theory, left, axiom, right);
  CHECK(relatedSomewhere(*fromName<Theory>(theory), *fromName<Axiom>(axiom), term(left),
                         term(right)) == valid);
}

TEST_CASE("a step of redexes.jsonl holds with its own rule and result, and with no other") {
  int seen = 0;
  for (const test::Case& line : test::readCases("redexes.jsonl")) {
    if (line.at("system") == "meaningful") continue;
    const Object source = term(line.at("source"));
    for (const nlohmann::json& redex : nlohmann::json::parse(line.at("redexes"))) {
      CAPTURE(line.at("source"), redex.dump());
      const Rule rule = *fromName<Rule>(redex["rule"].get<std::string>());
      const Index node = *nodeAt(source, redex["path"].get<Path>());
      const Object result = term(redex["result"].get<std::string>());
      for (const Rule claimed : paperRules.listed())
        CHECK(!refuteRuleStep(source, {claimed, node, result}) == (claimed == rule));
      if (++seen % 8 != 0) continue;
      int accepted = 0;
      for (Object& forged : repointed(result))
        accepted += refuteRuleStep(source, {rule, node, std::move(forged)}) ? 0 : 1;
      CHECK(accepted == 0);
    }
  }
  CHECK(seen > 100);
}

TEST_CASE("a meaningful step goes from a plain form, by one rule, to the next plain form") {
  const Object before = term("(x y)[x\\λz.z]");
  const ClaimedStep first{Rule::S, 0, term("(λz.z) y")};
  const ClaimedStep dB{Rule::DB, 0, term("z[z\\y]")};
  CHECK_FALSE(refuteMeaningfulStep(before, first, dB.result));
  CHECK(refuteMeaningfulStep(before, first, first.result));
  CHECK(refuteMeaningfulStep(before, first, term("y")));
  CHECK(refuteMeaningfulStep(before, {Rule::S, 0, dB.result}, dB.result));
  CHECK(refuteMeaningfulStep(first.result, dB, dB.result));
}

TEST_CASE("a plain form of plain.jsonl is accepted, and no forgery of it") {
  for (const test::Case& line : test::readCases("plain.jsonl")) {
    CAPTURE(line.at("source"));
    const Object source = term(line.at("source"));
    const Object plain = term(line.at("plain"));
    CHECK_FALSE(refutePlainForm(source, plain));
    int accepted = 0;
    for (const Object& forged : repointed(plain))
      accepted += refutePlainForm(source, forged) ? 0 : 1;
    CHECK(accepted == 0);
  }
}

TEST_CASE(
    "the plain form that is accepted is where single checked steps end, and no object ≃ to it") {
  test::Random random(7);
  std::set<Rule> reached;
  for (int round = 0; round < test::rounds(600); ++round) {
    const Object start = test::randomObject(random, Theory::LaurentEs, 6 + random.below(40));
    CAPTURE(print(start));
    Object object = start;
    while (!redexes(System::Plain, object).empty()) {
      REQUIRE(refutePlainForm(start, object));
      const Redex redex = random.among(redexes(System::Plain, object));
      ClaimedStep step{redex.rule, redex.node, contract(object, redex).object};
      REQUIRE_FALSE(refuteRuleStep(object, step));
      reached.insert(redex.rule.builtIn());
      object = std::move(step.result);
    }
    REQUIRE_FALSE(refutePlainForm(start, object));
    int misjudged = 0;
    for (const Move& move : test::allMoves(Theory::Structural, object))
      if (!refutePlainForm(start, move.result.object) !=
          alphaEquivalent(object, move.result.object))
        ++misjudged;
    REQUIRE(misjudged == 0);
  }
  CHECK(reached.size() == rulesOf(System::Plain).size());
}

TEST_CASE("a derivation is certified only between its own end points") {
  const std::vector<ClaimedStep> steps{{Axiom::Theta, 0, term("μa.[a]x")}};
  CHECK(certify(Theory::Structural, term("x"), term("μb.[b]x"), steps).steps().size() == 1);
  CHECK_THROWS_AS(certify(Theory::Structural, term("y"), term("μb.[b]x"), steps), Error);
  CHECK_THROWS_AS(certify(Theory::Structural, term("x"), term("x"), steps), Error);
  CHECK_THROWS_AS(certify(Theory::Structural, term("(λx.x) y"), term("(λx.x) y"), {}), Error);
}

TEST_CASE("a checked chain gives the direction and the parts of each use of an axiom") {
  CheckedChain chain(term("f (λy.x[x\\u] y)"), Theory::Structural);
  chain.add({Axiom::Exsubs, 2, term("f (λy.x y)[x\\u]")});
  chain.add({Axiom::Theta, 0, term("μa.[a]f (λy.x y)[x\\u]")});
  chain.add({Axiom::Theta, 0, term("f (λy.x y)[x\\u]")});
  const checker::Parts& lifted = chain.steps()[0].parts;
  CHECK(chain.steps()[0].backward);
  CHECK(std::array{lifted.root, lifted.context, lifted.hole, lifted.body} ==
        std::array<Index, 4>{2, 3, 5, 5});
  CHECK(chain.steps()[1].backward);
  CHECK_FALSE(chain.steps()[2].backward);
  CHECK(chain.steps()[2].parts.body == 2);
  CHECK(chain.steps()[2].parts.context == noIndex);
}

TEST_CASE("a checked chain gives the parts of each redex") {
  const auto partsOf = [](const char* before, Rule rule, Index node, const char* after) {
    CheckedChain chain(term(before));
    chain.add({rule, node, term(after)});
    const checker::Parts& parts = chain.steps()[0].parts;
    return std::array{parts.root, parts.context, parts.hole, parts.body};
  };
  using Nodes = std::array<Index, 4>;
  CHECK(partsOf("f ((λx.x) y)", Rule::Beta, 2, "f y") == Nodes{2, noIndex, noIndex, 4});
  CHECK(partsOf("(λx.x)[z\\v] y", Rule::DB, 0, "x[x\\y][z\\v]") == Nodes{0, 1, 2, 3});
  CHECK(partsOf("([c]f μd.[a]x)⟦a\\^b y⟧", Rule::Nnl, 0, "[c]f μd.[b]x y") == Nodes{0, 1, 5, 6});
  CHECK(partsOf("(f x)[x\\y]", Rule::S1, 3, "(f y)[x\\y]") == Nodes{0, 1, 3, 3});
}

TEST_CASE("a checked chain takes no false step, no rule backwards, and no law of the other kind") {
  CheckedChain reduction(term("μa.[a]x"));
  CHECK_THROWS_AS(reduction.add({Rule::Theta, 0, term("y")}), Error);
  CHECK_THROWS_AS(reduction.add({Rule::Theta, 0, term("μb.[b]μa.[a]y")}), Error);
  CHECK_THROWS_AS(CheckedChain(term("x")).add({Rule::Theta, 0, term("μa.[a]x")}), Error);
  CHECK_THROWS_AS(reduction.add({Axiom::Theta, 0, term("x")}), Error);
  CHECK(reduction.steps().empty());
  CheckedChain derivation(term("μa.[a]x"), Theory::Structural);
  CHECK_THROWS_AS(derivation.add({Rule::Theta, 0, term("x")}), Error);
}

TEST_CASE("a substitution may not stop where a command belongs") {
  Builder builder;
  builder.mu(intern("a"));
  builder.subst(intern("x"));
  builder.named(Use::free(intern("b")));
  builder.var(Use::free(intern("z")));
  builder.var(Use::free(intern("u")));
  CHECK(refuteAxiomStep(Theory::Structural, term("(μa.[b]z)[x\\u]"),
                        {Axiom::Exsubs, 0, builder.finish()}));
}

TEST_CASE("a step through a context 200,000 deep is checked") {
  constexpr Index depth = 200'000;
  CHECK_FALSE(refuteAxiomStep(Theory::Structural, substitutionAmongLambdas(0, depth),
                              {Axiom::Exsubs, 0, substitutionAmongLambdas(depth, depth)}));
}
