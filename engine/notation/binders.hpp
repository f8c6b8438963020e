#pragma once

#include "advice/reading.hpp"

/// What stands between a λ or a μ and its body, and between a definition's name and its term.
namespace lambdam::parsing {

/// Reads the identifier that must follow `opener`.
Token readIdentifier(const Source& source, Lexer& lexer, Span opener);

/// Reads `x y.`, `x,y ->`, `x:A.`, `(x : A) (y : B) =>` and the like, and gives the binders.
std::vector<Token> readLambdaBinders(const Reading& reading, Lexer& lexer, const Token& lambda);

/// Reads `α.` or `α:A.`, or the α of `μα[β]t`.
Token readMuBinder(const Reading& reading, Lexer& lexer, const Token& mu);

/// Reads `parameters… =`, and notes in `binding` where they end and the value starts.
std::vector<Token> readParameters(const Reading& reading, Lexer& lexer, Binding& binding);

} // namespace lambdam::parsing
