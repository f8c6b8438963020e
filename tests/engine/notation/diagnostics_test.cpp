#include "advice/warnings.hpp"
#include "core/printer.hpp"
#include "texts.hpp"

namespace lambdam::test {
namespace {

struct Complaint {
  const char* text;
  std::uint32_t column;
  const char* says;
  /// What the text means after the first fix; null if there is none.
  const char* mended = nullptr;
};

void checkComplaint(const Complaint& expected, const Diagnostic& diagnostic) {
  CHECK_THAT(diagnostic.message, containing(expected.says));
  CHECK(diagnostic.place->column == expected.column);
  REQUIRE(diagnostic.fixes.empty() == (expected.mended == nullptr));
  if (expected.mended == nullptr) return;
  const Parsed parsed = parse(fixed(expected.text, diagnostic.fixes.front()));
  CHECK(print(parsed.object) == expected.mended);
  CHECK(parsed.warnings.empty());
}

TEST_CASE("an error names its cause and its place, and its fix mends it") {
  const std::vector<Complaint> errors{
      {"", 1, "There is no term"},
      {"id = \\x.x", 1, "definitions but no term", "λx.x"},
      {"(\\x.x y", 1, "at column 1 is never closed", "λx.x y"},
      {"(x -- remark", 1, "never closed", "x"},
      {"\\x.x)", 5, "at column 5 closes nothing", "λx.x"},
      {"x[x\\y)", 6, "needs ], but ) comes first", "x[x\\y]"},
      {"([a]x)[[a\\^b u]", 7, "never closed", "([a]x)⟦a\\^b u⟧"},
      {"λx.", 1, "λx. has no body"},
      {"mu a.x", 6, "μ needs a command, such as [a]x", "μa.[a]x"},
      {"\\x.[a]x", 4, "command stands where a term must. Wrap it in μ", "λx.μ_.[a]x"},
      {"f ([a]x)[[a\\^b u]]", 3, "where a term must", "f (μ_.([a]x)⟦a\\^b u⟧)"},
      {"([a]x) y", 1, "command cannot be applied", "(μ_.[a]x) y"},
      {"c = [a]x\nc", 5, "names a term", "μ_.[a]x"},
      {"t[u/x]", 4, "both ways round in the literature. Write t[x\\u]", "t[x\\u]"},
      {"t[x/f y]", 4, "both ways round", "t[x\\f y]"},
      {"[u/x]t", 3, "both ways round"},
      {"([a]x){a\\^b u}", 7, "double braces"},
      {"([a]x)[[a\\u]]", 10, "lacks its target name", "([a]x)⟦a\\^β u⟧"},
      {"([α]x)⟦α∖γ u⟧", 9, "lacks its target name", "([α]x)⟦α\\^γ u⟧"},
      {"([a]x)[[a\\^b]]", 7, "may not be empty"},
      {"([a]x)[a\\^b u]", 7, "double brackets"},
      {"([a]x)[x\\u]", 7, "applies to a term"},
      {"x[[a\\^b u]]", 2, "applies to a command"},
      {"x[x\\y.y]", 6, "is not a λ as well", "x[x\\λy.y]"},
      {"f [x y]", 3, "use round brackets", "f (x y)"},
      {"\\_._", 4, "_ binds nothing and cannot be used"},
      {"[_]x", 2, "_ binds nothing"},
      {"λx x y", 1, "lacks the dot", "λx.x y"},
      {"\\ x y", 1, "lacks the dot", "λx.y"},
      {"\\\\x.x", 1, "One backslash", "λx.x"},
      {"mua.[a]x", 1, "needs a space", "μa.[a]x"},
      {"μ a b.[a]x", 5, "binds one name"},
      {"λin.x", 2, "keyword"},
      {"x : A", 3, "colon follows no binder"},
      {"\\x.x.", 5, "does not end with a dot", "λx.x"},
      {"f(x,y)", 4, "stack"},
      {"x; y", 2, "one term at a time"},
      {"0x", 1, "cannot start with a digit", "(λf.λx.x) x"},
      {"f = \\x.f x\nf", 8, "in terms of itself. Use a fixed-point combinator",
       "(λf.(λx.f (x x)) (λx.f (x x))) (λf.λx.f x)"},
      {"f = \\x.x\n  f y", 3, "do not indent it", "(λx.x) y"},
      {"a = u\na = v\na", 1, "a is defined twice"},
      {"a = b\nb = a\na", 5, "before its definition"},
      {"x\na = u", 1, "come before the term"},
      {"a = I\nuse prelude\na", 1, "comes before the definitions", "λx.x"},
      {"let rec f x = f x in f", 5, "no `let rec`",
       "(λf.f) ((λf.(λx.f (x x)) (λx.f (x x))) (λf.λx.f x))"},
      {"(let a = u) b", 2, "lacks its `in`"},
      {"\\x.x + 1", 6, "+ is not part of the notation"},
      {"x (* y", 3, "never closed"},
      {"ab\u200Bcd", 3, "invisible character, U+200B", "abcd"},
      {"Î»x.x", 2, "Windows-1252"},
      {"x[x\\y setminus]", 7, "reserved"},
      {"99999999999999999999", 1,
       "numeral 99999999999999999999 takes the object over the size limit"},
  };
  for (const Complaint& expected : errors) {
    INFO(expected.text);
    checkComplaint(expected, parseError(expected.text).diagnostic);
  }
}

TEST_CASE("ambiguous text gets one warning, and its fix gives what was likely meant") {
  const std::vector<Complaint> warnings{
      {"λxy.x", 2, "xy is one binder, and x is free", "λx.λy.x"},
      {"λxy.xy", 2, "one binder", "λx.λy.x y"},
      {"λxy.xy (λx.x)", 2, "one binder", "λx.λy.x y (λx.x)"},
      {"λfx.f(fx)", 2, "one binder", "λf.λx.f (f x)"},
      {"𝜆𝑥𝑦𝑧.𝑥𝑧(𝑦𝑧)", 2, "one binder", "λx.λy.λz.x z (y z)"},
      {"λf.λx.fx", 7, "one free variable", "λf.λx.f x"},
      {"λx.xy", 4, "one free variable", "λx.x y"},
      {"𝑢𝑣", 1, "one free variable", "u v"},
      {"a = u; b = v; ab", 15, "one free variable", "u v"},
      {"\\lambdax.x", 2, "needs a space", "λx.x"},
      {"λx.\u0445", 4, "another alphabet", "λx.x"},
      {"λx_1.λx1.x_1", 10, "two spellings", "λx1.λx1.x1"},
      {"μα.[α]f α", 9, "is a name", "μα.[α]f (λv.μ_.[α]v)"},
      {"λk.μa.[k]x", 8, "Names are bound by μ"},
      {"let f = λx.f x in f", 12, "not recursive",
       "(λf.f) ((λf.(λx.f (x x)) (λx.f (x x))) (λf.λx.f x))"},
      {"K u", 1, "`use prelude` defines it", "(λx.λy.x) u"},
      {"a = I\na", 5, "`use prelude` defines it", "λx.x"},
      {"f x\ng y", 1, "argument of the line before", "f x g y"},
      {"f {x y}", 3, "Braces do not show", "f (x y)"},
  };
  for (const Complaint& expected : warnings) {
    INFO(expected.text);
    const Parsed parsed = parse(expected.text);
    REQUIRE(parsed.warnings.size() == 1);
    checkComplaint(expected, parsed.warnings.front());
  }
}

TEST_CASE("ordinary words get no warning") {
  for (const char* text : {"λxs.xs", "λacc.λa.acc a", "λx.max x", "λlist.list l", "λx1.λx2.x1 y2",
                           "(let f = u in f) f", "λx.foo bar", "λab.ab (λa.λb.a)"}) {
    INFO(text);
    CHECK(parse(text).warnings.empty());
  }
}

TEST_CASE("the warnings for one object are bounded in number") {
  CHECK(parse(repeated("f x\n", 1000)).warnings.size() == maxWarnings);
}

TEST_CASE("columns count code points and offsets count UTF-16, after any line ending") {
  const std::string ending = GENERATE("\n", "\r\n", "\r");
  const std::string comments = repeated("-- 😀" + ending, 500);
  const Place place = *parseError("\uFEFF" + comments + "𝜆α.α ⊕").diagnostic.place;
  CHECK(place.line == 501);
  CHECK(place.column == 6);
  CHECK(place.from == 1 + (500 * (5 + ending.size())) + 6);
  CHECK(place.to == place.from + 1);
  CHECK(parseError("\uFEFF+").diagnostic.place->column == 1);
}

TEST_CASE("text that is not UTF-8 is refused at its first bad byte") {
  for (const char* text :
       {"λx.\xFF", "λx.\xCE", "λx.\xC0\x80", "λx.\xED\xA0\x80", "λx.\xF4\x90\x80\x80"}) {
    const Error error = parseError(text);
    CHECK(error.code == ErrorCode::Encoding);
    CHECK(error.diagnostic.place->column == 4);
  }
}

} // namespace
} // namespace lambdam::test
