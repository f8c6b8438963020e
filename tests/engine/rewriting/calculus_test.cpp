#include "core/printer.hpp"
#include "explore/conversion.hpp"
#include "explore/graph.hpp"
#include "judge/judge.hpp"
#include "support/cases.hpp"
#include "support/catch.hpp"
#include "support/trace.hpp"

namespace lambdam::test {
namespace {

/// t u → t and t u → u, as two matches of one rule. It is not confluent.
class Picking : public OwnRules {
public:
  static constexpr RuleRow pick{"pick", "pick", "pick", "pick", {}, Syntax::LambdaM, Kind::App};

  std::string name() const override { return "picking"; }
  void amend(const Object& object, std::vector<Redex>& found) const override {
    for (Index node = 0; node < object.size(); ++node)
      if (object.kind(node) == Kind::App)
        found.insert(found.end(), {{AnyRule(pick), node, 0}, {AnyRule(pick), node, 1}});
  }
  Rewritten contract(const Object& object, Redex redex, std::size_t maxNodes) const override {
    Rewriter out(object, maxNodes);
    out.copyRange(0, redex.node);
    out.copyTree(handleOf(object, redex));
    out.copyRange(object.end(redex.node), object.size());
    return out.finishWithOrigin();
  }
  Index handleOf(const Object& object, Redex redex) const override {
    return redex.match == 0 ? redex.node + 1 : object.argument(redex.node);
  }
  std::optional<Rewritten> followUp(const Object&, std::size_t) const override { return {}; }
};

} // namespace

TEST_CASE("a list of rules is a calculus, of which nothing is known") {
  const Calculus listed = RuleSet{Rule::DB, Rule::S};
  CHECK(nameOf(listed) == "dB,S");
  CHECK(print(trace(term("(λx.x) ((μα.[α]y) z)"), {.system = listed}).last()) == "(μα.[α]y) z");
  CHECK(convert(listed, term("(λx.x) y"), term("y")).verdict == Convertibility::Yes);
  CHECK(convert(listed, term("x"), term("y")).verdict == Convertibility::Unknown);
}

TEST_CASE("each match of a rule outside the table is a redex of its own") {
  const Picking rules;
  const Calculus picking({}, false, &rules);
  const ReductionGraph graph = reductionGraph(term("x y"), {.system = picking});
  REQUIRE(graph.nodes.size() == 3);
  CHECK(nameOf(graph.edges[1].redex.rule) == "pick");
  CHECK(print(trace(term("x y"), {.system = picking, .choices = graph.choicesTo(2)}).last()) ==
        "y");
}

TEST_CASE("no verdict on rules outside the table leans on confluence") {
  const Picking rules;
  const Calculus picking({}, false, &rules);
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
