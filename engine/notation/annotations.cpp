#include "notation/annotations.hpp"

namespace lambdam {
namespace {

/// A type has signs that a term has not, such as ⊥ and \neg. This makes one Stray of each.
Token nextInType(const Source& source, Lexer& lexer) {
  Token token = lexer.next(Expecting::Binder);
  const bool isCommand =
      token.sign == Sign::Lambda && source.text(token.span) == "\\" &&
      has(lexicon::latexInTypes, lexicon::lettersAt(source.text(), token.span.to));
  if (isCommand) token = {Sign::Stray, {token.span.from, lexer.next(Expecting::Binder).span.to}};
  return token;
}

bool isQuantifier(std::string_view word) {
  return word.starts_with("∀") || word.starts_with("∃") || word == "forall" || word == "\\forall" ||
         word == "\\exists";
}

} // namespace

bool skipAnnotation(const Source& source, const Token& mark, Lexer& lexer, bool isBracketed) {
  std::size_t depth = 0;
  // Each takes a dot or a comma for itself.
  std::size_t quantifiers = 0;
  bool followsType = false;
  for (bool any = false;; any = true) {
    Lexer ahead = lexer;
    const Token token = nextInType(source, ahead);
    const std::string_view text = source.text(token.span);
    const Sign sign = token.sign;
    if (sign == Sign::End || sign == Sign::Lambda || sign == Sign::Mu || sign == Sign::Step ||
        (token.indent && depth == 0) || (isCloser(sign) && depth == 0))
      return any && depth == 0;
    const bool endsBinders =
        sign == Sign::Dot || text == "," || text == "=>" || text == "↦" || text == "\\mapsto";
    if (endsBinders && quantifiers > 0) {
      --quantifiers;
    } else if (depth == 0) {
      const bool mayBeBinder = !isBracketed && followsType && quantifiers == 0;
      const bool isBinder = any && sign == Sign::Identifier &&
                            (mayBeBinder || ahead.peek(Expecting::Binder).sign == Sign::Colon);
      if (endsBinders || isBinder || sign == Sign::Colon) return any;
    }
    followsType = sign == Sign::Identifier || isCloser(sign);
    if (isQuantifier(text)) ++quantifiers;
    if (isOpener(sign)) ++depth;
    if (isCloser(sign)) --depth;
    lexer = ahead;
    // A superscript is one word or one group, perhaps negated.
    if (mark.sign == Sign::Caret && depth == 0 && text != "¬" && text != "\\neg") return true;
  }
}

} // namespace lambdam
