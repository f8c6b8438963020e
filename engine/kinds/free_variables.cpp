#include "core/printer.hpp"
#include "core/words.hpp"
#include "kinds/samples.hpp"
#include "kinds/slips.hpp"
#include "kinds/table.hpp"
#include "notation/single_letters.hpp"

namespace lambdam {
namespace {

/// What follows the last = of the text, as in `FV(t) = …`; else all of it.
Span afterEquation(const Source& source) {
  Span rest = source.whole();
  Lexer lexer(source, rest);
  for (Token token = lexer.next(Expecting::Term); token.sign != Sign::End;
       token = lexer.next(Expecting::Term))
    if (token.sign == Sign::Equals) rest.from = token.span.to;
  return rest;
}

/// List the variables and the names that are free in an object.
class FreeVariablesQuestion final : public Question {
public:
  explicit FreeVariablesQuestion(const Brief& brief) : Question(brief.setting) {
    start_ = give(brief, SheetField::Start, "Term").object;
    for (const Node& node : start_.nodes())
      if (node.use.isFree() && isFree_.insert(node.use.symbol()).second)
        free_.push_back(node.use.symbol());
  }

  Prose terms() const override {
    const bool hasNames = foreignNode(Syntax::LambdaEs, start_).has_value();
    return std::string("List its free variables") + (hasNames ? " and names" : "") +
           ", or answer none.";
  }

  Cell mark(Reply& reply) const override {
    std::vector<Symbol> listed;
    try {
      listed = readList(reply);
    } catch (const Error&) {
      if (!isCopyOf(start_, reply)) throw;
      return graded(Grade::Unfinished, "This is the term itself. " + terms());
    }
    for (const Symbol symbol : listed)
      if (!isFree_.contains(symbol)) return graded(Grade::Wrong, whyNotFree(symbol));
    const std::unordered_set<Symbol> given(listed.begin(), listed.end());
    for (const Symbol symbol : free_)
      if (!given.contains(symbol)) return graded(Grade::Wrong, whereFree(symbol));
    return graded(Grade::Solved);
  }

  Solution solve(Progress /*progress*/) const override {
    const auto spelt = [](Symbol symbol) { return std::string(spelling(symbol)); };
    return answered(free_.empty() ? "none" : "{" + words::joined(mapped(free_, spelt), ", ") + "}");
  }

  Practice practice(Chooser& chooser) const override {
    for (;;) {
      const std::string text = randomTermText(chooser, {4, 6, "xyzw", "xyz"});
      if (text.find("λ") != std::string::npos) return {{"start " + text}};
    }
  }

private:
  std::vector<Symbol> readList(Reply& reply) const {
    if (reply.saysNone(vocabulary_, {"no free variables", "nothing", "empty", "closed"}) &&
        !isFree_.contains(intern(reply.words())))
      return {};
    Source source(reply.text());
    Scope scope;
    scope.inherit(setting().scope());
    scope.useLetters();
    Remarks remarks;
    const Reading reading{source, scope, remarks};
    Lexer lexer(source, afterEquation(source));
    lexer.take({"use letters"});
    const auto isKnown = [&](const Token& word) { return vocabulary_.words.contains(word.symbol); };
    std::vector<Symbol> listed;
    bool isEmptySet = has(onOneLine(reply.text().text), '{');
    for (;;) {
      if (lexer.take({"∅", "Ø", "ø", "⌀", "\\emptyset", "\\varnothing", "()", "[]"})) {
        isEmptySet = true;
        continue;
      }
      const Token token = lexer.next(Expecting::Binder);
      if (token.sign == Sign::End) break;
      const std::string_view word = spelling(token.symbol);
      const bool isWord = token.sign == Sign::Identifier && !isFree_.contains(token.symbol);
      const bool isNone = isWord && isSameName(word, "none") && listed.empty() &&
                          lexer.peek(Expecting::Term).sign == Sign::End;
      isEmptySet = isEmptySet || isNone;
      if (isNone || (isWord && word == "and") || isOpener(token.sign) || isCloser(token.sign) ||
          token.sign == Sign::Push || token.sign == Sign::Semicolon || token.sign == Sign::Dot)
        continue;
      // A word that is not made of the term's letters is more likely prose than a variable.
      const std::vector<Token> letters =
          isWord && !isKnown(token) ? splitLetters(reading, token) : std::vector<Token>{};
      if (token.sign != Sign::Identifier || !every(letters, isKnown))
        source.refuse(token.span, source.quote(token.span) +
                                      " is no variable of the term. The answer is a list such as "
                                      "a, b or the word none.");
      if (letters.empty()) listed.push_back(token.symbol);
      for (const Token& letter : letters) listed.push_back(letter.symbol);
    }
    if (listed.empty() && !isEmptySet)
      source.refuse(source.whole(), "The answer is a list such as a, b or the word none.");
    return listed;
  }

  Prose whyNotFree(Symbol symbol) const {
    const Prose name = maths(spelling(symbol));
    const Object& shown = shownStart();
    for (Index node = 0; node < shown.size(); ++node)
      if (binds(shown.kind(node)) && shown[node].hint == symbol)
        return name + " is not free. It is bound in " + excerpt(shown, node) + ".";
    return name + (isFreeIn(shown, symbol) ? " is no variable. It stands for its definition."
                                           : " does not occur in the term.");
  }

  Prose whereFree(Symbol symbol) const {
    const Object& shown = shownStart();
    const bool isAlsoBound = some(
        shown.nodes(), [&](const Node& node) { return binds(node.kind) && node.hint == symbol; });
    for (Index node = 0; node < shown.size(); ++node)
      if (shown[node].use == Use::free(symbol))
        return "Something in " + surroundings(shown, node) + " is free, and is not in the list." +
               (isAlsoBound ? " A letter may be bound in one place and free in another." : "");
    return "Something in a definition that the term uses is free, and is not in the list.";
  }

  Object start_;
  /// In the order in which they first occur.
  std::vector<Symbol> free_;
  std::unordered_set<Symbol> isFree_;
};

} // namespace

QuestionPointer askFreeVariables(const Brief& brief) {
  return std::make_unique<FreeVariablesQuestion>(brief);
}

} // namespace lambdam
