#include "claims/filling.hpp"
#include "core/printer.hpp"
#include "support/cases.hpp"
#include "support/generators.hpp"
#include "texts.hpp"

#include <set>
#include <utility>

namespace lambdam::test {
namespace {

class Speller {
public:
  std::string spell(char sort, int depth) {
    std::string text(1, sort);
    for (; text.find_first_of("ATCXNZ") != std::string::npos; --depth)
      for (const char byte : std::exchange(text, {}))
        text +=
            spellings.contains(byte) ? " " + patternFor(byte, depth <= 0) : std::string(1, byte);
    return text;
  }

  /// In a pattern, T is a term, A one that needs no brackets, C a command, X a variable, N a name
  /// and Z the separator of a stack. The first pattern of each has no T, A or C in it.
  const std::map<char, std::vector<std::string>> spellings{
      {'A',
       {"X", "(T)", "2", "two", "{X X}", "\\left(T\\right)", "A[X\\T]", "A[X <- T]",
        "A[X \\backslash T]", "A{X\\(T) X}", "A{X := X}", "A{α\\N}", "A{{N\\^N (T) Z T}}"}},
      {'T',
       {"X",
        "A A",
        "A A A",
        "λX.T",
        "\\X.T",
        "λX X.T",
        "λX,X.T",
        "λXλX.T",
        "λ_.T",
        "\\X -> T",
        "fun X => T",
        "lambda X. T",
        "\\lambda X.\\,T",
        "λX:i→i.T",
        "λX^i.T",
        "fun (X X : i) => T",
        "μN.C",
        "mu N.C",
        "\\mu N.C",
        "μN[N]T",
        "μN:i.C",
        "let X = T in T",
        "let X X = T; X = T in T",
        "(A :: T)",
        "(A :: (T) Z A Z T)",
        "(A :: A :: T)",
        "A (* remark *) A",
        "A λX.T"}},
      {'C',
       {"[N]X", "[N]T", "(C)", "(C)⟦N\\^N T⟧", "[N]A⟦N\\^N A Z T⟧", "(C)[[N\\^N T]]",
        "(C)\\llbracket N\\backslash^{N} T\\rrbracket ", "(C){α\\N}", "(C){X\\(T) X}",
        "(C)⦃N\\^N T⦄"}},
      {'X', {"x", "y", "z", "x'", "x′", "x1", "x_1", "x₁", "𝑦", "foo"}},
      {'N', {"α", "β", "α′", "a", "k2"}},
      {'Z', {"·", ",", "\\cdot"}},
  };

  std::set<const std::string*> used;

private:
  const std::string& patternFor(char sort, bool isLast) {
    const std::vector<std::string>& patterns = spellings.at(sort);
    const bool mayGrow = std::string_view("ATC").find(sort) != std::string_view::npos;
    return **used.insert(isLast && mayGrow ? patterns.data() : &random_.among(patterns)).first;
  }

  Random random_{1};
};

constexpr const char* definitions = "two = λf.λx.f (f x);\n";

Statement statementOf(const std::string& text) {
  Statement statement;
  readStatement(text, statement);
  return statement;
}

Object asSchema(const std::string& text) {
  const Statement statement = statementOf(text);
  REQUIRE(statement.lines.size() == 1);
  return claims::objectOf(
      claims::fill(statement.lines[0].schema, statement.vocabulary, {}).value());
}

TEST_CASE("a text without metavariables means the same as an object and as a schema") {
  Speller speller;
  for (int round = 0; round < rounds(2000); ++round) {
    const std::string text = definitions + speller.spell(round % 4 == 0 ? 'C' : 'T', 1 + round % 4);
    INFO(text);
    const Object object = parse(text).object;
    REQUIRE(alphaEquivalent(asSchema(text), object));
    REQUIRE(alphaEquivalent(asSchema(statementOf(text).text()), object));
  }
  for (const auto& entry : speller.spellings)
    for (const std::string& pattern : entry.second) CHECK(speller.used.contains(&pattern));
}

std::string shown(const Diagnostic& diagnostic) {
  std::string all = diagnostic.message + " at " + std::to_string(diagnostic.place->from);
  for (const Fix& fix : diagnostic.fixes) all += " | " + fix.label + ": " + fix.insert;
  return all;
}

TEST_CASE("a schema has the faults, the warnings and the fixes of an object") {
  for (const char* text :
       {"λx y", "(x y", "x y)", "x[y/z]", "x{y/z}", "[x y]", "μα.x", "([α]x) y", "x.y",
        "([α]x)⟦α\\ y⟧", "x :: ", "λx.", "x + y", "(let x = y)", "λx._"}) {
    INFO(text);
    CHECK(shown(errorOf([&] { statementOf(text); }).diagnostic) ==
          shown(parseError(text).diagnostic));
  }
  for (const char* text : {"λx:A.x", "x {y z}", "[α]x{α\\β}", "succ x", "(f)(f)x", "λx1.x_1"}) {
    INFO(text);
    Statement statement;
    const std::vector<Diagnostic> warnings = readStatement(text, statement);
    REQUIRE(warnings.size() == 1);
    CHECK(shown(warnings[0]) == shown(parse(text).warnings.at(0)));
  }
}

TEST_CASE("the spellings of objects go round metavariables too") {
  for (const auto& [written, canonical] : std::vector<std::pair<std::string, std::string>>{
           {"μα[α]t", "μα.[α]t"},
           {"λx,y.t", "λx.λy.t"},
           {"λx:A→B.t → t", "λx.t\n→ t"},
           {"let x = L⟨u⟩ in t = t", "(λx.t) L⟨u⟩\n= t"},
           {"where fc(λx,y.t, L)\nt", "where fc(λx.λy.t, L)\nt"},
           {"$\\lambda x.t \\to u.$", "λx.t\n→ u"},
           {"t :: u, (v · s){x\\u}", "t :: u · (v · s){x\\u}"}})
    CHECK(statementOf(written).text() == "use schemas\n" + canonical);
}

TEST_CASE("a grammar of contexts is read with its own letters, holes and stops") {
  const SchemaSyntax production{{"|"}, true, SchemaSyntax::Contexts::Anywhere, [](Symbol word) {
                                  if (!spelling(word).starts_with('E')) return metavariableOf(word);
                                  return std::optional(
                                      Metavariable{word, Sort::Term, Way::Anywhere});
                                }};
  Document document("□ | E t | E'<x>[x\\E] | μα.⊡");
  document.expectSchemas();
  Lexer lexer(document.source(), {document.readPreamble(), document.source().whole().to});
  Statement statement;
  SchemaScope scope(document, statement.vocabulary);
  std::vector<std::string> read;
  do read.push_back(statement.typeset(scope.read(lexer, production).glyphs).text());
  while (lexer.take({"|"}));
  CHECK(read == std::vector<std::string>{"□", "E t", "E′⟨x⟩[x\\E]", "μα.⊡"});
  CHECK(statement.vocabulary.metas.size() == 3);
  CHECK(errorOf([] { statementOf("□ t"); }).code == ErrorCode::Syntax);
}

} // namespace
} // namespace lambdam::test
