#include "notation/grammar.hpp"

#include "advice/faults.hpp"
#include "notation/binders.hpp"
#include "notation/metasyntax.hpp"
#include "notation/single_letters.hpp"

namespace lambdam {
namespace parsing {
namespace {

/// A shift-reduce parser. This is the half that reads tokens.
class Grammar : MetasyntaxReader {
public:
  Grammar(const Reading& reading, HeadReader& heads, Lexer& lexer,
          const SchemaSyntax* schema = nullptr)
      : MetasyntaxReader(reading, lexer, schema), heads_(heads) {}

  PhraseTree object() {
    const Token first = lexer_.peek(Expecting::Term);
    indent_ = first.indent.value_or(0);
    open(Role::Whole, {first.span.from, first.span.from});
    tree_.span.from = first.span.from;
    run();
    tree_.span.to = lexer_.offset();
    tree_.root = takeObject();
    idioms::refuse(source_, sortFaults_);
    Token token = next();
    const Token ender = token;
    while (token.sign == Sign::Semicolon) token = next();
    if (token.sign == Sign::End) return std::move(tree_);
    if (definitionFollows(source_, Lexer(source_, {token.span.from, source_.whole().to})))
      source_.refuse(token.span, "Definitions come before the term.");
    if (ender.sign == Sign::Semicolon)
      source_.refuse(ender.span, "The term ends here, but more follows. Give one term at a time.");
    if (token.sign == Sign::Push) faults::bareStack(source_, first.span.from, token);
    faults::unexpected(source_, token);
  }

  PhraseTree definition(const Head& head, std::uint32_t indent) {
    const Token& name = head.name;
    isDefinition_ = true;
    indent_ = indent;
    open(Role::Whole, name.span);
    tree_.binding = openParameters(head);
    const bool hasParameters = frames_.size() > 1;
    run();
    tree_.span = {hasParameters ? name.span.from : top().from, top().atomSpan.to};
    if (top().atom != noIndex && tree_[top().atom].isCommand() && top().function == noIndex)
      faults::commandForTerm(source_, top().atomSpan, "A definition names a term, not a command.");
    tree_.root = takeObject();
    idioms::refuse(source_, sortFaults_);
    endValue(tree_.binding);
    return std::move(tree_);
  }

private:
  /// Reads up to the token that ends the whole, which it leaves unread.
  void run() {
    for (;;) {
      const Lexer before = lexer_;
      const Token token = next();
      // In a claim, the = of a line such as `u = v` is an arrow.
      const bool mayDefine = schema_ == nullptr || top().enclosure == Role::LetValue;
      const bool startsDefinition = token.indent && mayDefine && definitionFollows(source_, before);
      if (startsDefinition || endsByLayout(token) || !shift(token)) {
        if (token.sign == Sign::Push && pushOnStack(token)) continue;
        while (reachesRight(top().role)) reduce();
        if (top().role == Role::LetValue && startsDefinition) {
          lexer_ = before;
          readBinding();
        } else if (top().role != Role::Whole) {
          closeEnclosure(token);
        } else {
          lexer_ = before;
          if (top().atom == noIndex && token.sign != Sign::End && !isDefinition_ &&
              !startsDefinition)
            faults::unexpected(source_, token);
          return;
        }
      }
    }
  }

  bool endsByLayout(const Token& token) {
    if (!token.indent || *token.indent > indent_ || enclosures_ > 0 || top().atom == noIndex)
      return false;
    if (!isDefinition_ && startsTerm(token.sign))
      reading_.remarks.warn(
          source_, token.span,
          "This line is read as an argument of the line before it. If that is meant, indent it.",
          {{"Indent it", {token.span.from, token.span.from}, "  "},
           {"Make it a comment", {token.span.from, token.span.from}, "-- "}});
    return isDefinition_;
  }

  /// Takes a token that starts or extends a part of the object; false for one that ends a part.
  bool shift(const Token& token) {
    switch (token.sign) {
    case Sign::Identifier:
    case Sign::Numeral: readVariables(token); return true;
    case Sign::Lambda: readLambda(token); return true;
    case Sign::Mu: readMu(token); return true;
    case Sign::Open: open(Role::Round, token.span); return true;
    case Sign::OpenBrace:
    case Sign::OpenDoubleBrace: readBrace(token); return true;
    case Sign::Apply: readApply(token); return true;
    case Sign::OpenSquare: readSquare(token); return true;
    case Sign::OpenDouble: readReplacement(token.span); return true;
    case Sign::Down: readProjection(token); return true;
    case Sign::Hole: readHole(token); return true;
    case Sign::Let:
      open(Role::LetValue, token.span);
      readBinding();
      return true;
    case Sign::Dot: refuseDot(token);
    case Sign::Stray:
    case Sign::Step:
    case Sign::Colon:
    case Sign::Arrow:
    case Sign::Equals:
    case Sign::By:
    case Sign::Caret: faults::unexpected(source_, token);
    case Sign::In:
    case Sign::Semicolon:
    case Sign::Push:
    case Sign::Close:
    case Sign::CloseAngle:
    case Sign::CloseSquare:
    case Sign::CloseDouble:
    case Sign::CloseBrace:
    case Sign::CloseDoubleBrace:
    case Sign::End: break;
    }
    return false;
  }

  void readVariables(const Token& word) {
    if (schema_ != nullptr && readMetaword(word)) return;
    refuseWildcard(word);
    if (source_.hasOddNames() && top().atom != noIndex) faults::warnOfInfix(reading_, lexer_, word);
    const auto add = [&](const Token& token) {
      addAtom(
          make(
              {.isNumeral = token.sign == Sign::Numeral, .used = token.symbol, .span = token.span}),
          token.span);
    };
    const std::vector<Token> letters = splitLetters(reading_, word);
    if (letters.empty()) add(word);
    for (const Token& letter : letters) add(letter);
  }

  [[noreturn]] void refuseDot(const Token& dot) {
    const Frame& frame = top();
    if (frame.atom != noIndex && lexer_.peek(Expecting::Term).sign == Sign::End)
      source_.refuse(dot.span, "A term does not end with a dot.", {{"Remove it", dot.span, ""}});
    if (frame.atom == noIndex || tree_[frame.atom].kind != Kind::Var)
      faults::unexpected(source_, dot);
    faults::noLambda(source_, {frame.from, frame.atomSpan.to}, dot.span,
                     frame.role == Role::Substituted);
  }

  void readLambda(const Token& lambda) {
    Index outer = noIndex;
    Index inner = noIndex;
    for (const Token& binder : readLambdaBinders(reading_, lexer_, lambda)) {
      const Index next = makeBinder(Kind::Lambda, binder);
      (inner == noIndex ? outer : at(inner).firstChild) = next;
      inner = next;
    }
    open(Role::Body, {lambda.span.from, lexer_.offset()}, outer, inner);
  }

  void readMu(const Token& mu) {
    const Index phrase = makeBinder(Kind::Mu, readMuBinder(reading_, lexer_, mu));
    open(Role::MuBody, {mu.span.from, lexer_.offset()}, phrase, phrase);
  }

  /// Reads `parameters… =`. The parameters become abstractions round what follows.
  Binding openParameters(const Head& head) {
    Binding binding{head.rec, head.name.span};
    for (const Token& parameter : readParameters(reading_, lexer_, binding)) {
      const Index phrase = makeBinder(Kind::Lambda, parameter);
      open(Role::Body, parameter.span, phrase, phrase);
    }
    return binding;
  }

  void endValue(Binding& binding) {
    binding.value.to = top().atomSpan.to;
    if (binding.rec)
      source_.refuse(
          *binding.rec,
          "There is no `let rec`. Use a fixed-point combinator, such as the prelude's Y.",
          {idioms::fixedPoint(source_, reading_.scope, binding)});
  }

  /// let x = u in t is (λx.t) u. The socket of the frame is the latest λ.
  void readBinding() {
    if (top().socket != noIndex) endBinding();
    const Head head = heads_.read(reading_.source, lexer_, Expecting::Binder);
    if (head.name.sign != Sign::Identifier && head.name.sign != Sign::Numeral)
      faults::noIdentifier(source_, top().opener, head.name);
    const Index lambda = makeBinder(Kind::Lambda, head.name);
    at(lambda).isLet = true;
    const Index redex = make({.kind = Kind::App, .firstChild = lambda});
    (top().socket == noIndex ? top().phrase : at(top().socket).firstChild) = redex;
    top().socket = lambda;
    openBindings_.push_back(openParameters(head));
  }

  void endBinding() {
    const Index value = takeTerm();
    at(top().socket).nextSibling = value;
    endValue(tree_.lets.emplace_back(openBindings_.back()));
    openBindings_.pop_back();
  }

  void closeEnclosure(const Token& token) {
    const Frame frame = top();
    if (frame.role == Role::LetValue) return continueLet(token);
    if (frame.role == Role::Stacked && token.sign == Sign::Push) return attachTerm();
    if (token.sign == Sign::Push) faults::unexpected(source_, token);
    requireCloser(token);
    if (frame.role == Role::Operand) return endOperand();
    if (frame.role == Role::Substituted || frame.role == Role::Stacked) {
      attachTerm();
      if (frame.role == Role::Substituted && at(frame.phrase).isImplicit) addRenaming(frame.phrase);
      close();
      top().atom = frame.phrase;
      top().atomSpan.to = lexer_.offset();
      return;
    }
    const Span all{frame.opener.from, token.span.to};
    const Index inner = takeObject();
    close();
    if (frame.role == Role::Braced && !reading_.remarks.isFull())
      reading_.remarks.warn(
          source_, all, "Braces do not show in LaTeX, but are read here as round brackets.",
          {{"Use round brackets", all,
            "(" + std::string(source_.text({frame.opener.to, token.span.from})) + ")"}});
    addAtom(inner, all);
  }

  void requireCloser(const Token& token) {
    const auto expect = [&](const Token& found, Sign sign, std::string_view closer) {
      const std::uint32_t end = top().atom == noIndex ? found.span.from : top().atomSpan.to;
      if (found.sign != sign) faults::unclosed(source_, top().opener, closer, end, found);
    };
    const Role role = top().role;
    if (role == Role::Operand && at(top().phrase).form == Form::Filled)
      return expect(token, Sign::CloseAngle, "⟩");
    if (role == Role::Round || role == Role::Operand) return expect(token, Sign::Close, ")");
    const bool hasBraces = role == Role::Braced || at(top().phrase).isImplicit;
    const Sign single = hasBraces ? Sign::CloseBrace : Sign::CloseSquare;
    const std::string_view closer = hasBraces ? "}" : "]";
    if (role != Role::Stacked) return expect(token, single, closer);
    if (token.sign == single) return expect(lexer_.next(Expecting::Term), single, closer);
    if (hasBraces) return expect(token, Sign::CloseDoubleBrace, "}}");
    expect(token, Sign::CloseDouble, source_.text(top().opener) == "[[" ? "]]" : "⟧");
  }

  void continueLet(Token token) {
    if (token.sign == Sign::Semicolon) {
      if (lexer_.peek(Expecting::Term).sign != Sign::In) return readBinding();
      token = lexer_.next(Expecting::Term);
    }
    if (token.sign != Sign::In)
      source_.refuse(top().opener, "This `let` lacks its `in`, as in let x = u in t.");
    endBinding();
    top().role = Role::Body;
    top().enclosure = frames_[frames_.size() - 2].enclosure;
    top().opener.to = token.span.to;
    --enclosures_;
  }

  HeadReader& heads_;
  std::vector<Binding> openBindings_;
  /// Of the line on which the whole starts.
  std::uint32_t indent_ = 0;
};

} // namespace
} // namespace parsing

std::optional<Form> functionOf(Symbol word) {
  if (spelling(word) == "P") return Form::Plain;
  if (spelling(word) == "cpsn") return Form::CpsByName;
  if (spelling(word) == "cpsv") return Form::CpsByValue;
  return spelling(word) == "e" ? std::optional(Form::Expansion) : std::nullopt;
}

PhraseTree readObject(const Reading& reading, HeadReader& heads, Lexer& lexer,
                      const SchemaSyntax* schema) {
  return parsing::Grammar(reading, heads, lexer, schema).object();
}

PhraseTree readDefinition(const Reading& reading, HeadReader& heads, Lexer& lexer, const Head& head,
                          std::uint32_t indent) {
  return parsing::Grammar(reading, heads, lexer).definition(head, indent);
}

} // namespace lambdam
