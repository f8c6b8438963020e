#include "core/church.hpp"
#include "naming/folds.hpp"
#include "support/cases.hpp"
#include "texts.hpp"

namespace lambdam::test {
namespace {

std::string foldsOf(const char* source, const char* definitions) {
  Document document(definitions);
  document.readPreamble();
  std::string out;
  for (const Fold& fold : findFolds(term(source), NameIndex(document)))
    out += (out.empty() ? "" : " ") + fold.name + "@" + std::to_string(fold.node);
  return out;
}

TEST_CASE("numerals and booleans are recognised up to α, and nothing else is") {
  CHECK(numeralAt(term("λs.λz.s (s z)")) == 2);
  CHECK(numeralAt(term("1000")) == 1000);
  CHECK(booleanAt(term("λa.λb.a")) == true);
  CHECK(booleanAt(term("0")) == false);
  for (const char* other :
       {"x", "λf.f", "λf.λx.f f", "λf.λf.f f", "λf.λx.g x", "λf.λx.f x x", "λf.λx.y"}) {
    CHECK_FALSE(numeralAt(term(other)));
    CHECK_FALSE(booleanAt(term(other)));
  }
}

TEST_CASE("the outermost definitions and numerals are folded") {
  CHECK(foldsOf("f (λa.a) (λs.λz.s z)", "me = λx.x") == "me@3 1@5");
  CHECK(foldsOf("(λa.a a) (λb.b b)", "w = λx.x x; ww = w w") == "ww@0");
}

TEST_CASE("a subobject is not folded where that would change its meaning") {
  CHECK(foldsOf("λx.λy.x", "k = λy.x").empty());
  CHECK(foldsOf("λz.λy.x", "k = λy.x") == "k@1");
  CHECK(foldsOf("λme.me (λx.x)", "me = λx.x").empty());
  CHECK(foldsOf("λx.x", "use prelude; I = u") == "id@0");
}

TEST_CASE("among names for one term, the text's own win, then those spelt alike, then those it "
          "mentions") {
  CHECK(foldsOf("λt.λf.t", "use prelude") == "true@0");
  CHECK(foldsOf("λx.x", "use prelude; id y") == "id@0");
  CHECK(foldsOf("λf.λx.x", "use prelude; if false 1 0") == "0@0");
  CHECK(foldsOf("λx.λy.x", "use prelude") == "K@0");
  CHECK(foldsOf("λt.λf.f", "use prelude") == "false@0");
  CHECK(foldsOf("λf.λx.x", "use prelude") == "0@0");
  CHECK(foldsOf("λf.λx.x", "use prelude; nought = λa.λb.b") == "nought@0");
}

} // namespace
} // namespace lambdam::test
