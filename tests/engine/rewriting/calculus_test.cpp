#include "core/printer.hpp"
#include "explore/conversion.hpp"
#include "explore/graph.hpp"
#include "judge/judge.hpp"
#include "rewriting/own_calculus.hpp"
#include "support/cases.hpp"
#include "support/catch.hpp"
#include "support/trace.hpp"

namespace lambdam::test {
namespace {

/// It is not confluent.
Calculus pickingCalculus() {
  return *lastSystemOf(
      readRulebook("use rules\nrule pick: t u → t\nrule pick: t u → u\nsystem picking = pick"));
}

} // namespace

TEST_CASE("a list of rules is a calculus, of which nothing is known") {
  const Calculus listed = RuleSet{Rule::DB, Rule::S};
  CHECK(nameOf(listed) == "dB,S");
  CHECK(print(trace(term("(λx.x) ((μα.[α]y) z)"), {.system = listed}).last()) == "(μα.[α]y) z");
  CHECK(convert(listed, term("(λx.x) y"), term("y")).verdict == Convertibility::Yes);
  CHECK(convert(listed, term("x"), term("y")).verdict == Convertibility::Unknown);
}

TEST_CASE("each match of a rule outside the table is a redex of its own") {
  const Calculus picking = pickingCalculus();
  const ReductionGraph graph = reductionGraph(term("x y"), {.system = picking});
  REQUIRE(graph.nodes.size() == 3);
  CHECK(nameOf(graph.edges[1].redex.rule) == "pick");
  CHECK(print(trace(term("x y"), {.system = picking, .choices = graph.choicesTo(2)}).last()) ==
        "y");
}

TEST_CASE("no verdict on rules outside the table leans on confluence") {
  const Calculus picking = pickingCalculus();
  CHECK(convert(picking, term("x"), term("y")).verdict == Convertibility::Unknown);

  const auto markOf = [&](bool isStarred, const char* after) {
    const Claim claim{{Relation::Reduces, false, isStarred}, {}, {}, {Theory::Structural}, picking};
    Budget budget(work::chain);
    return judge(claim, term("x (y z)"), term(after), budget).mark();
  };
  CHECK(markOf(false, "x z") == Mark::Valid);
  CHECK(markOf(false, "z") == Mark::Wrong);
  CHECK(markOf(true, "z") == Mark::Valid);
  CHECK(markOf(true, "z y") == Mark::Wrong);
}

} // namespace lambdam::test
