#include "core/spelling.hpp"
#include "export/latex.hpp"
#include "support/cases.hpp"
#include "support/generators.hpp"
#include "texts.hpp"

namespace lambdam::test {
namespace {

/// `source`, with every binder asking for the same spelling.
std::string printedWithHints(const char* source, const char* hint) {
  Object object = term(source);
  for (Index node = 0; node < object.size(); ++node) object.setHint(node, intern(hint));
  return print(object);
}

TEST_CASE("canonical text and LaTeX parse back to the object that was printed") {
  Random random(5);
  for (int round = rounds(300); round > 0; --round) {
    const Object object = randomObject(random, Theory::LaurentEs, 1 + random.below(60));
    const std::string text = print(object);
    INFO(text);
    REQUIRE(alphaEquivalent(term(text), object));
    REQUIRE(print(term(text)) == text);
    REQUIRE(print(term(print(object, 0, latexNotation))) == text);
  }
}

TEST_CASE("a binder keeps its spelling unless that would capture") {
  CHECK(printedWithHints("λa.λb.b", "x") == "λx.λx.x");
  CHECK(printedWithHints("λa.λb.a", "x") == "λx.λx′.x");
  CHECK(printedWithHints("λa.a x", "x") == "λx′.x′ x");
  CHECK(printedWithHints("λa.μb.[b]a", "x") == "λx.μx.[x]x");
}

TEST_CASE("settled spellings are chosen again once a hint changes") {
  Object object = term("λa.λb.a");
  settleSpellings(object);
  CHECK(print(object) == "λa.λb.a");
  object.setHint(1, intern("a"));
  CHECK(print(object) == "λa.λa′.a");
  settleSpellings(object);
  CHECK(print(object) == "λa.λa′.a");
}

TEST_CASE("a fresh spelling collides with nothing, and goes from primes to digits") {
  CHECK(printedWithHints("λa.λb.λc.λd.a b c d", "x") == "λx.λx′.λx′′.λx1.x x′ x′′ x1");
  CHECK(print(term("k = x\nλx.λx′.k x x′")) == "λx′′.λx′.x x′′ x′");
}

TEST_CASE("a fresh spelling parses back as itself, whatever the hint") {
  for (const char* hint : {"_", "x_", "__", "_1", "x1_2", "mu1", "in′", "x′y", "é"}) {
    INFO(hint);
    const char* source = "λa.λb.λc.λd.λe.a b c d e x1";
    const std::string text = printedWithHints(source, hint);
    CHECK(alphaEquivalent(term(text), term(source)));
    CHECK(print(term(text)) == text);
  }
}

TEST_CASE("paths number children from 0, and a stack from 1") {
  const Object object = term("([α]f x)⟦α\\^β u · v[v\\w]⟧");
  const auto textAt = [&](const Path& path) { return print(object, *nodeAt(object, path)); };
  CHECK(textAt({0, 0, 1}) == "x");
  CHECK(textAt({1}) == "u");
  CHECK(textAt({2, 1}) == "w");
  CHECK_FALSE(nodeAt(object, {3}));
  CHECK_FALSE(nodeAt(object, {1, 0}));
  for (Index node = 0; node < object.size(); ++node)
    CHECK(nodeAt(object, pathTo(object, node)) == node);
}

TEST_CASE("α-equivalence ignores bound spellings alone") {
  CHECK(alphaEquivalent(term("λx.μα.[α]x[y\\x]"), term("λy.μβ.[β]y[x\\y]")));
  CHECK(alphaHash(term("λx.x")) == alphaHash(term("λy.y")));
  CHECK_FALSE(alphaEquivalent(term("λx.λy.x"), term("λx.λy.y")));
  CHECK_FALSE(alphaEquivalent(term("λx.y"), term("λx.z")));
  CHECK_FALSE(alphaEquivalent(term("μα.[α]x"), term("μβ.[α]x")));
}

TEST_CASE("identifiers are set in ASCII LaTeX") {
  const auto latex = [](const char* source) { return print(term(source), 0, latexNotation); };
  CHECK(latex("α12′′") == "\\alpha_{12}''");
  CHECK(latex("is_zero") == "\\mathit{is\\_zero}");
  CHECK(latex("αx") == "\\mathit{\\alpha x}");
  CHECK(latex("é x̄") == "\\acute{e}\\,\\bar{x}");
  CHECK(latex("ж") == "\\langle\\mathtt{0436}\\rangle");
}

TEST_CASE("long LaTeX is broken outside brackets where it can be, and loses nothing") {
  const Object object = term("f (a b c) (d e f g h) (i j)");
  CHECK(latexRows(object, 10) ==
        std::vector<std::string>{"f\\,(a\\,b\\,c)\\,", "(d\\,e\\,f\\,g\\,h)\\,", "(i\\,j)"});
}

} // namespace
} // namespace lambdam::test
