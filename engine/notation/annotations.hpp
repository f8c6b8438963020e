#pragma once

#include "text/lexer.hpp"

/// The types that people write on binders: λx:A.t, λx^A.t, fun (x : A) => t. They are skipped.
namespace lambdam {

/// For a token that follows a binder.
constexpr bool startsAnnotation(const Token& token) {
  return token.sign == Sign::Colon || token.sign == Sign::Apply || token.sign == Sign::Caret;
}

/// Moves the lexer over the type that follows `mark`, and gives whether there was one. It never
/// passes a λ, a μ or the end of a line, so a type with no end cannot swallow much of a term.
/// Unless the binder `isBracketed`, it also stops before the y of `λx:A y.t`.
bool skipAnnotation(const Source& source, const Token& mark, Lexer& lexer, bool isBracketed);

} // namespace lambdam
