#include "advice/fixes.hpp"
#include "core/printer.hpp"
#include "documents/chain.hpp"
#include "reduction/rules.hpp"
#include "support/cases.hpp"
#include "texts.hpp"

#include <random>

namespace lambdam::test {
namespace {

/// The words of the sample texts, some of them changed, so that many of the texts are faulty.
class Texts {
public:
  Texts() {
    for (const char* file : {"input.jsonl", "reading.jsonl"})
      for (const Case& entry : readCases(file))
        samples_.push_back(wordsIn(entry.at(entry.contains("text") ? "text" : "chain")));
  }

  std::vector<std::string> next() {
    static const std::vector<std::string> odd =
        wordsIn(R"(( ) [a] {x\y} ~ & \eta \ \\ \foo . :: if else λ μa. x[u/x] \to xy)");
    std::vector<std::string> words = oneOf(samples_);
    for (std::size_t changes = below(3); changes > 0; --changes) {
      std::string& word = words[below(words.size())];
      if (below(2) == 0)
        word = oneOf(oneOf(samples_));
      else
        word.append(" ").append(oneOf(odd));
    }
    return words;
  }

  std::size_t below(std::size_t count) { return random_() % count; }
  template <class Item>
  const Item& oneOf(const std::vector<Item>& items) {
    return items[below(items.size())];
  }

private:
  static std::vector<std::string> wordsIn(const std::string& text) {
    std::vector<std::string> words(1);
    for (const char byte : text) {
      if (byte == ' ')
        words.emplace_back();
      else
        words.back() += byte;
    }
    return words;
  }

  std::vector<std::vector<std::string>> samples_;
  std::mt19937 random_{1}; // NOLINT(bugprone-random-generator-seed): a failure must repeat.
};

/// What a text means as one object and as a chain; a fault is a question mark.
std::string meaningOf(const std::string& text) {
  std::string meaning = "?";
  try {
    meaning = print(parse(text).object);
  } catch (const Error& error) {
    REQUIRE(error.code != ErrorCode::Internal);
  }
  try {
    Document document(text);
    std::vector<Diagnostic> warnings;
    for (const Link& link : splitChain(document, warnings))
      meaning += " | " + (link.arrow ? signOf(*link.arrow) : "") +
                 print(document.object(link.object).object);
  } catch (const Error&) {
    meaning += '?';
  }
  return meaning;
}

TEST_CASE("what a comment says never changes the term or the chain") {
  const std::vector<std::string> remarks{"costs $5", "\\lambda x",   "\\def\\x{y}", "eta foo to",
                                         "{ ( [",    "} \\begin{a}", "else then",   "def a = b",
                                         "(f)(f)x",  "\\alpha\\,",   "a / b --> c"};
  const std::vector<std::pair<std::string, std::string>> forms{
      {"-- ", "\n "}, {"# ", "\n "},  {"// ", "\n "}, {"\n% ", "\n "},
      {"(* ", " *)"}, {"/* ", " */"}, {"{- ", " -}"}};
  Texts texts;
  int readable = 0;
  for (int round = 0; round < rounds(3000); ++round) {
    const std::vector<std::string> words = texts.next();
    const auto& form = texts.oneOf(forms);
    const std::size_t place = texts.below(words.size() + 1);
    const auto with = [&](const std::string& remark) {
      std::string text;
      for (std::size_t at = 0; at <= words.size(); ++at) {
        if (at == place) text.append(form.first).append(remark).append(form.second).append(" ");
        if (at < words.size()) text.append(words[at]).append(" ");
      }
      return text;
    };
    const std::string blank = with("");
    const std::string commented = with(texts.oneOf(remarks));
    INFO(commented);
    const std::string meaning = meaningOf(blank);
    REQUIRE(meaningOf(commented) == meaning);
    readable += meaning.starts_with('?') ? 0 : 1;
  }
  CHECK(readable > 500);
}

TEST_CASE("every fix yields text that parses") {
  Texts texts;
  int tried = 0;
  for (int round = 0; round < rounds(3000); ++round) {
    std::string text;
    for (const std::string& word : texts.next()) text += word + " ";
    std::vector<Diagnostic> said;
    try {
      said = parse(text).warnings;
    } catch (const Error& error) {
      said = {error.diagnostic};
    }
    for (const Diagnostic& diagnostic : said) {
      for (const Fix& fix : diagnostic.fixes) {
        INFO(text << "\n" << fix.label);
        REQUIRE(withFix(text, fix) == fixed(text, fix));
        try {
          parse(fixed(text, fix));
        } catch (const Error& error) {
          // One of the samples is a numeral that parses, and is too large to write out.
          REQUIRE(error.code == ErrorCode::SizeLimit);
        }
        ++tried;
      }
    }
  }
  CHECK(tried > 300);
}

TEST_CASE("an implicit operation gives what the rule gives for the explicit one") {
  int substitutions = 0;
  int replacements = 0;
  for (const Case& entry : readCases("redexes.jsonl")) {
    const Object object = term(entry.at("source"));
    const bool isSubstitution = object.kind(0) == Kind::Subst;
    if (!isSubstitution && object.kind(0) != Kind::Repl) continue;
    // The last operator of the printed text is that of the root.
    const std::string text = print(object);
    const std::string_view open = isSubstitution ? "[" : "⟦";
    const std::string_view close = isSubstitution ? "]" : "⟧";
    std::size_t start = text.size() - close.size();
    for (int depth = 1; depth > 0;) {
      const std::string_view rest = std::string_view(text).substr(--start);
      depth += (rest.starts_with(close) ? 1 : 0) - (rest.starts_with(open) ? 1 : 0);
    }
    const std::size_t from = start + open.size();
    const std::string implicit = "(" + text.substr(0, start) + (isSubstitution ? "){" : "){{") +
                                 text.substr(from, text.size() - close.size() - from) +
                                 (isSubstitution ? "}" : "}}");
    INFO(implicit);
    const Object reduct = contract(object, redexes(System::LambdaM, object).front()).object;
    CHECK(alphaEquivalent(term(implicit), reduct));
    ++(isSubstitution ? substitutions : replacements);
  }
  CHECK(substitutions > 10);
  CHECK(replacements > 10);
}

TEST_CASE("100,000 levels of macros and of implicit operations are read") {
  constexpr std::size_t depth = 100'000;
  CHECK(term(R"(\def\abs#1{\lambda x.#1})" + repeated("\\abs{", depth) + "x" + repeated("}", depth))
            .size() == depth + 1);
  CHECK(print(term("x" + repeated("{x\\x}", depth))) == "x");
  CHECK(term(repeated("f :: ", depth) + "x").size() == (2 * depth) + 1);
}

} // namespace
} // namespace lambdam::test
