#include "core/printer.hpp"
#include "reduction/rules.hpp"
#include "reduction/translate.hpp"
#include "support/cases.hpp"
#include "support/catch.hpp"
#include "support/generators.hpp"
#include "support/moves.hpp"
#include "typing/type_printer.hpp"

#include <set>

using namespace lambdam;

namespace {

/// The whole principal typing as text, which is the same for typings that differ only in letters.
std::string principalTyping(const Object& object) {
  const auto outcome = inferTypes(object);
  const Typing* typing = std::get_if<Typing>(&outcome);
  if (typing == nullptr) return "untypable";
  const TypePrinter printer(typing->types, conclusionTypes(*typing));
  std::string text = printer.print(typing->ofNode[0]);
  for (const auto* assumptions : {&typing->variables, &typing->names}) {
    text += " |";
    for (const Assumption& each : *assumptions)
      text += " " + std::string(spelling(each.symbol)) + " : " + printer.print(each.type);
  }
  return text;
}

/// Whether the types at every node obey its typing rule.
bool obeysTheRules(const Object& object, const Typing& typing) {
  std::map<std::pair<bool, std::uint32_t>, Type> assumed;
  const auto assume = [&](bool isName, Use use, Type type) {
    return assumed.try_emplace({isName, use.bits()}, type).first->second == type;
  };
  for (Index node = object.size(); node-- > 0;) {
    const Kind kind = object.kind(node);
    const Type own = typing.ofNode[node];
    const Type used = typing.ofUse[node];
    if (hasUse(kind) && !assume(isCommand(kind), object[node].use, used)) return false;
    const Type first = kind == Kind::Var ? noIndex : typing.ofNode[node + 1];
    const auto second = [&] { return typing.ofNode[object.argument(node)]; };
    const Use bound = Use::bound(node);
    bool holds = true;
    switch (kind) {
    case Kind::Var: holds = own == used; break;
    case Kind::App:
      holds = typing.types[first].from == second() && typing.types[first].to == own;
      break;
    case Kind::Lambda:
      holds = typing.types[own].to == first && assume(false, bound, typing.types[own].from);
      break;
    case Kind::Mu: holds = assume(true, bound, own); break;
    case Kind::Named: holds = first == used; break;
    default: holds = false;
    }
    if (!holds) return false;
  }
  return true;
}

/// Whether one substitution takes the typing `general` to `special`, on what is free in `general`.
bool isInstance(const Typing& general, const Typing& special) {
  std::vector<std::pair<Type, Type>> pending;
  if (general.ofNode[0] != noIndex) pending.emplace_back(general.ofNode[0], special.ofNode[0]);
  for (const auto context : {&Typing::variables, &Typing::names})
    for (const Assumption& each : general.*context)
      for (const Assumption& other : special.*context)
        if (each.symbol == other.symbol) pending.emplace_back(each.type, other.type);
  std::map<Type, Type> substitution;
  while (!pending.empty()) {
    const auto [from, to] = pending.back();
    pending.pop_back();
    const auto [entry, isNew] = substitution.try_emplace(from, to);
    if (entry->second != to) return false;
    if (!isNew || !general.types[from].isArrow()) continue;
    if (!special.types[to].isArrow()) return false;
    pending.emplace_back(general.types[from].from, special.types[to].from);
    pending.emplace_back(general.types[from].to, special.types[to].to);
  }
  return true;
}

} // namespace

TEST_CASE("known objects have their known principal typings") {
  const auto [source, typing] = GENERATE(table<const char*, const char*>({
      {"λx.x", "A → A | |"},
      {"λx.λy.λz.x z (y z)", "(A → B → C) → (A → B) → A → C | |"},
      {"λx.μα.[α]x (λy.μδ.[α]y)", "((A → B) → A) → A | |"},
      {"f (f x)", "A | f : A → A x : A |"},
      {"μα.[β]x", "A | x : B | β : B"},
      {"[a]a", " | a : A | a : A"},
      {"(x y)[x\\u]", "A | u : B → A y : B |"},
      {"([α]x)⟦α\\^β u · v⟧", " | u : A v : B x : A → B → C | β : C"},
      {"λx.x x", "untypable"},
      {"(i i)[i\\λx.x]", "untypable"},
      {"μα.[α]λx.μβ.[α]x", "untypable"},
  }));
  CHECK(principalTyping(test::term(source)) == typing);
}

TEST_CASE("an object has the typing of its expansion, and that obeys the rules of λμ") {
  test::Random random(1);
  int typable = 0;
  for (int round = 0; round < test::rounds(3000); ++round) {
    const Object object = test::randomObject(random, Theory::LaurentEs, 4 + random.below(24));
    CAPTURE(print(object));
    const Object expansion = expand(object);
    REQUIRE(principalTyping(object) == principalTyping(expansion));
    const auto outcome = inferTypes(expansion);
    if (!std::holds_alternative<Typing>(outcome)) continue;
    ++typable;
    REQUIRE(obeysTheRules(expansion, std::get<Typing>(outcome)));
  }
  CHECK(typable > 300);
}

TEST_CASE("every rule keeps typings") {
  test::Random random(2);
  std::set<Rule> reached;
  for (int round = 0; round < test::rounds(40000); ++round) {
    const bool isLambdaMu = round % 3 == 0;
    const Object object = test::randomObject(
        random, isLambdaMu ? Theory::Laurent : Theory::LaurentEs, 4 + random.below(24));
    const auto before = inferTypes(object);
    if (!std::holds_alternative<Typing>(before)) continue;
    RuleSet rules;
    for (const Rule rule : allOf<Rule>())
      if ((rowOf(rule).syntax == Syntax::LambdaMu) == isLambdaMu) rules.add(rule);
    for (const Redex redex : redexes(rules, object)) {
      CAPTURE(print(object), nameOf(redex.rule), redex.node);
      const auto after = inferTypes(contract(object, redex).object);
      REQUIRE(std::holds_alternative<Typing>(after));
      REQUIRE(isInstance(std::get<Typing>(after), std::get<Typing>(before)));
      reached.insert(redex.rule.builtIn());
    }
  }
  CHECK(reached.size() == allOf<Rule>().size());
}

TEST_CASE("objects related by ≃ have the same principal typing") {
  test::Random random(3);
  std::set<Axiom> reached;
  for (int round = 0; round < test::rounds(1200); ++round) {
    const Object object = test::randomObject(random, Theory::Structural, 4 + random.below(20));
    const std::string typing = principalTyping(object);
    for (const Move& move : test::allMoves(Theory::Structural, object)) {
      if (principalTyping(move.result.object) != typing)
        FAIL(print(object) << " and " << print(move.result.object));
      if (typing != "untypable") reached.insert(move.axiom);
    }
  }
  CHECK(reached.size() == axiomsOf(Theory::Structural).size());
}

TEST_CASE("the clash is at the first application, from the inside out, that has no typing") {
  const Object object = test::term("f (g y) (λx.x x) (λz.z z)");
  CHECK(print(object, std::get<Clash>(inferTypes(object)).node) == "x x");
}
