#include "core/limits.hpp"
#include "core/printer.hpp"
#include "support/cases.hpp"
#include "texts.hpp"

namespace lambdam::test {
namespace {

/// Each text must print as the one beside it, without a warning.
void checkReadings(std::initializer_list<std::pair<const char*, const char*>> readings) {
  for (const auto& reading : readings) {
    INFO(reading.first);
    const Parsed parsed = parse(reading.first);
    CHECK(print(parsed.object) == reading.second);
    CHECK(parsed.warnings.empty());
  }
}

TEST_CASE("each text of input.jsonl means what it says, and warns or fails only if it says so") {
  for (const Case& entry : readCases("input.jsonl")) {
    INFO(entry.at("text"));
    if (entry.contains("error")) {
      CHECK(parseError(entry.at("text")).diagnostic.place);
      continue;
    }
    const Parsed parsed = parse(entry.at("text"));
    CHECK(alphaEquivalent(parsed.object, term(entry.at("means"))));
    CHECK(parsed.warnings.size() == entry.count("warning"));
  }
}

TEST_CASE("postfix operators bind tightest, application goes left, and binders reach right") {
  checkReadings({
      {"t (u[x\\v])", "t u[x\\v]"},
      {"(t u)[x\\v]", "(t u)[x\\v]"},
      {"(t u) v", "t u v"},
      {"t (u v)", "t (u v)"},
      {"λx.(x y)", "λx.x y"},
      {"t λx.x λy.y z", "t (λx.x (λy.y z))"},
      {"[α]x y[y\\u]", "[α]x y[y\\u]"},
      {"[a]mu b.[c]x[[c\\^d u]][[d\\^e v]]", "[a]μb.([c]x)⟦c\\^d u⟧⟦d\\^e v⟧"},
      {"[a](mu b.[c]x)[[c\\^d u]]", "([a]μb.[c]x)⟦c\\^d u⟧"},
      {"([a]x)[[a\\^b \\y.y, mu c.[c]z]]", "([a]x)⟦a\\^b λy.y · μc.[c]z⟧"},
  });
}

TEST_CASE("abstractions are read in each of their spellings") {
  checkReadings({
      {"λx,y.x", "λx.λy.x"},
      {"λxλy.x", "λx.λy.x"},
      {"fun x y → x", "λx.λy.x"},
      {"lambda x ↦ x", "λx.x"},
      {"μα[α]x", "μα.[α]x"},
      {"mu a -> [a]x", "μa.[a]x"},
  });
}

TEST_CASE("LaTeX is read as it typesets") {
  checkReadings({
      {R"(\[ \lambda x_{1}.\lambda x_2.x_1\,x_{2} \])", "λx1.λx2.x1 x2"},
      {R"(\(\lambda x.\ x\ y~z\) % remark)", "λx.x y z"},
      {R"($\lambda x^{\prime}.x'\;x^\prime$)", "λx′.x′ x′"},
      {R"(\lambda x'_1.x_1')", "λx1′.x1′"},
      {R"(\left(\lambda{x}{.}{x}\right)\quad y)", "(λx.x) y"},
      {R"(\lambda\mathit{is\_it}.\mathit{is\_it}\,\mathsf{foo}_1)", "λis_it.is_it foo1"},
      {R"(\mu\_.[\varphi]x)", "μ_.[φ]x"},
      {R"(([\alpha]x)[\![\alpha\backslash^{\!\beta'}u]\!])", "([α]x)⟦α\\^β′ u⟧"},
      {R"(x[x\,\backslash\,u][y \leftarrow v][z\mapsto w])", "x[x\\u][y\\v][z\\w]"},
      {R"(\begin{equation*}\textbf{let} x = \underline{0} \text{ in } x\end{equation*})",
       "(λx.x) (λf.λx.x)"},
  });
}

TEST_CASE("a binder or a variable may be spelt like a LaTeX command") {
  checkReadings({
      {"\\alpha.alpha", "λalpha.alpha"},
      {"\\left right.left", "λleft.λright.left"},
      {"\\to -> to", "λto.to"},
      {"\\mu1.mu1", "λmu1.mu1"},
      {"x[x\\alpha][y\\left z][z\\(λw.w) w]", "x[x\\alpha][y\\left z][z\\(λw.w) w]"},
  });
}

TEST_CASE("text from a PDF is read in plain characters") {
  checkReadings({
      {"𝛌𝐱.𝝁𝜶.[𝜶]𝐱 ℎ", "λx.μα.[α]x h"},
      {"λx″.x''\u2009x’′\u202Fﬁn", "λx′′.x′′ x′′ fin"},
      {"（λｘ．ｘ）\u3000y", "(λx.x) y"},
      {"([ϵ]x)〚ϵ∖^ϕ u ⋅ v〛", "([ε]x)⟦ε\\^φ u · v⟧"},
      {"f\u2061x \u200B y", "f x y"},
  });
}

TEST_CASE("comments of each kind are skipped") {
  checkReadings({{"(* a *) x /* b\n */ y {- c -} -- d\r% e\r\n# f\n// g", "x y"}});
}

TEST_CASE("a definition ends at a semicolon, or at a line that is not indented further") {
  checkReadings({
      {"a = u; b = a v; b", "u v"},
      {"a = u\n  v\na", "u v"},
      {"    a = u\n    a w", "u w"},
      {"a = (u\nv)\na", "u v"},
      {"a = \\x.\nx\na", "λx.x"},
      {"a = u\r\rb = a a\rb", "u u"},
      {"swap x y = y x\nswap", "λx.λy.y x"},
  });
}

TEST_CASE("a definition captures neither variables nor names, and a binder hides it") {
  checkReadings({
      {"k = mu _.[a]x\n\\x.mu a.[a]k x", "λx′.μa′.[a′](μ_.[a]x) x′"},
      {"a = u\n\\a.a", "λa.a"},
      {"use prelude\nI = u\nI K", "u (λx.λy.x)"},
  });
}

TEST_CASE("let with in is a redex, wherever it stands") {
  checkReadings({
      {"let a = u\n    b = v\nin b", "(λa.(λb.b) v) u"},
      {"let a = u\nlet b = a in b", "(λb.b) u"},
      {"f (let g x = x; in g) y", "f ((λg.g) (λx.x)) y"},
      {"d = let a = u in a\nd", "(λa.a) u"},
      {"let a = let b = u in b in a", "(λa.a) ((λb.b) u)"},
  });
}

TEST_CASE("a document gives its definitions to each object, and places in the whole text") {
  const std::string text = "a = λx.x\na u\n= a )";
  Document document(text);
  const std::uint32_t start = document.readPreamble();
  const auto arrow = static_cast<std::uint32_t>(text.rfind('='));
  CHECK(print(document.object({start, arrow}).object) == "(λx.x) u");
  const Error error = errorOf([&] { document.object({arrow + 1, document.source().whole().to}); });
  CHECK(error.diagnostic.place->line == 3);
  CHECK(error.diagnostic.place->column == 5);
}

TEST_CASE("an inherited definition comes before the prelude's") {
  Document exercise("I = u\nI");
  exercise.readPreamble();
  Document answer("use prelude\nI K");
  answer.inherit(exercise.scope());
  const std::uint32_t start = answer.readPreamble();
  CHECK(print(answer.object({start, answer.source().whole().to}).object) == "u (λx.λy.x)");
}

TEST_CASE("200,000 levels of each nesting parse, print and parse back") {
  const auto around = GENERATE(table<std::string, std::string>({{"(", ")"},
                                                                {"λx.", ""},
                                                                {"μα.[α]", ""},
                                                                {"f (", ")"},
                                                                {"", " y"},
                                                                {"", "[x\\y]"},
                                                                {"y[y\\", "]"}}));
  constexpr std::size_t depth = 200'000;
  const Object object =
      term(repeated(std::get<0>(around), depth) + "x" + repeated(std::get<1>(around), depth));
  CHECK(alphaEquivalent(term(print(object)), object));
}

TEST_CASE("definitions that double eighty times are refused where they are used, and only then") {
  std::string text = "d0 = x\n";
  for (int level = 1; level <= 80; ++level)
    text += "d" + std::to_string(level) + " = " +
            repeated("d" + std::to_string(level - 1) + " ", 2) + "\n";
  CHECK(term(text + "d10").size() == 2047);
  const Error error = parseError(text + "f d80");
  CHECK(error.code == ErrorCode::SizeLimit);
  CHECK(error.diagnostic.place->line == 82);
  CHECK(error.diagnostic.place->column == 3);
}

TEST_CASE("a numeral or a source over its limit is refused") {
  CHECK(parseError("1999999").code == ErrorCode::SizeLimit);
  CHECK(parseError("4294967297").code == ErrorCode::SizeLimit);
  CHECK(parseError(std::string(limits::sourceBytes + 1, ' ')).code == ErrorCode::SourceLimit);
}

} // namespace
} // namespace lambdam::test
