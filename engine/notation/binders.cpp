#include "notation/binders.hpp"

#include "advice/faults.hpp"
#include "notation/annotations.hpp"
#include "notation/single_letters.hpp"

namespace lambdam::parsing {
namespace {

bool endsBinders(const Token& token) {
  return token.sign == Sign::Dot || token.sign == Sign::Arrow;
}

void addBinder(const Reading& reading, const Token& word, std::vector<Token>& binders) {
  const std::vector<Token> letters = splitLetters(reading, word);
  if (letters.empty()) binders.push_back(word);
  binders.insert(binders.end(), letters.begin(), letters.end());
}

/// Skips the type after `mark`, and gives the token after it.
Token readAnnotation(const Reading& reading, Lexer& lexer, const Token& mark, bool isBracketed) {
  const Source& source = reading.source;
  if (!skipAnnotation(source, mark, lexer, isBracketed))
    source.refuse(mark.span, "A whole type must follow " + source.quote(mark.span) +
                                 ", on the same line, as in λx:A→B.t.");
  const Span type{mark.span.from, lexer.offset()};
  if (!reading.remarks.annotation) reading.remarks.annotation = type;
  const Token next = lexer.next(Expecting::Binder);
  if (next.sign == Sign::Identifier && mark.sign != Sign::Caret &&
      !startsAnnotation(lexer.peek(Expecting::Binder)))
    source.refuse(
        next.span,
        "Is " + source.quote(next.span) +
            " part of the type, another binder, or the body? Put the type in brackets, "
            "a comma before a binder, or a dot before the body.",
        {{"It is a binder", {type.to, type.to}, ","}, {"It is the body", {type.to, type.to}, "."}});
  if (mark.sign == Sign::Caret &&
      (source.text(next.span) == "→" || source.text(next.span) == "\\to"))
    source.refuse(next.span, "After ^, a type with an arrow stands in braces, as in λx^{A→B}.t.");
  if (next.sign == Sign::End || next.indent)
    source.refuse(type, "No dot ends this type. After a type, an arrow is part of it: write λx:A.t "
                        "or fun x : A => t.");
  return next;
}

/// After `(`, reads `x y : A)`. Gives false, and reads nothing, if something else follows.
bool readTypedGroup(const Reading& reading, Lexer& lexer, std::vector<Token>& binders) {
  Lexer ahead = lexer;
  std::vector<Token> group;
  Token token = ahead.next(Expecting::Binder);
  for (; token.sign == Sign::Identifier; token = ahead.next(Expecting::Binder))
    addBinder(reading, token, group);
  if (group.empty() || (token.sign != Sign::Colon && token.sign != Sign::Apply)) return false;
  lexer = ahead;
  const Token closer = readAnnotation(reading, lexer, token, true);
  if (closer.sign != Sign::Close)
    reading.source.refuse(closer.span,
                          "A bracket must close after the type, as in fun (x : A) => t.");
  binders.insert(binders.end(), group.begin(), group.end());
  return true;
}

/// In LaTeX, `\lam x.t` is more likely a macro than an abstraction.
void warnOfMacro(const Reading& reading, const Token& lambda, const std::vector<Token>& binders) {
  const Source& source = reading.source;
  const Span word = binders.front().span;
  const std::string_view name = source.text(word);
  const bool mayBeMacro = source.isLatex() ? name.size() > 1 || name == "l" : name == "lam";
  if (!mayBeMacro || source.text(lambda.span) != "\\" || binders.size() < 2 ||
      word.from != lambda.span.to || source.survey().isVariable(name))
    return;
  reading.remarks.warn(source, {lambda.span.from, word.to},
                       "This is read as λ with the binder " + source.quote(word) +
                           ". If it is your own macro, paste its \\newcommand above the text.");
}

} // namespace

Token readIdentifier(const Source& source, Lexer& lexer, Span opener) {
  const Token token = lexer.next(Expecting::Binder);
  if (token.sign != Sign::Identifier) faults::noIdentifier(source, opener, token);
  return token;
}

std::vector<Token> readLambdaBinders(const Reading& reading, Lexer& lexer, const Token& lambda) {
  const Source& source = reading.source;
  std::vector<Token> binders;
  for (Token token = lexer.next(Expecting::Binder); binders.empty() || !endsBinders(token);) {
    if (token.sign == Sign::Open && readTypedGroup(reading, lexer, binders)) {
      token = lexer.next(Expecting::LaterBinder);
      continue;
    }
    if (!binders.empty()) {
      const bool isComma = token.sign == Sign::Push && source.text(token.span) == ",";
      if (token.sign == Sign::Push && !isComma) break;
      if (isComma || token.sign == Sign::Lambda) token = readIdentifier(source, lexer, token.span);
    }
    if (token.sign != Sign::Identifier && binders.empty())
      faults::noIdentifier(source, lambda.span, token);
    if (token.sign != Sign::Identifier)
      faults::noDot(source, lambda.span, binders.front().span,
                    {binders.front().span.from, binders.back().span.to}, token);
    addBinder(reading, token, binders);
    token = lexer.next(Expecting::LaterBinder);
    if (startsAnnotation(token)) token = readAnnotation(reading, lexer, token, false);
  }
  if (const std::optional<Span> command = lexer.takeDoubt())
    faults::warnOfCommand(reading, *command);
  warnOfMacro(reading, lambda, binders);
  return binders;
}

Token readMuBinder(const Reading& reading, Lexer& lexer, const Token& mu) {
  const Source& source = reading.source;
  const Token name = readIdentifier(source, lexer, mu.span);
  // The literature often writes μα[β]t.
  if (lexer.peek(Expecting::Binder).sign == Sign::OpenSquare) return name;
  Token token = lexer.next(Expecting::Binder);
  if (startsAnnotation(token)) token = readAnnotation(reading, lexer, token, false);
  if (token.sign == Sign::Identifier && endsBinders(lexer.peek(Expecting::Binder)))
    source.refuse(token.span, "μ binds one name, and a command must follow it, as in μα.[α]x.");
  if (!endsBinders(token)) faults::noDot(source, mu.span, name.span, name.span, token);
  return name;
}

std::vector<Token> readParameters(const Reading& reading, Lexer& lexer, Binding& binding) {
  std::vector<Token> parameters;
  for (;;) {
    binding.parametersEnd = lexer.offset();
    const Token token = lexer.next(Expecting::Binder);
    if (token.sign == Sign::Equals) break;
    if (token.sign != Sign::Identifier)
      reading.source.refuse(token.span, "A definition needs =, as in let x = u in t.");
    addBinder(reading, token, parameters);
  }
  binding.value.from = lexer.peek(Expecting::Term).span.from;
  return parameters;
}

} // namespace lambdam::parsing
