#pragma once

#include "advice/reading.hpp"

/// The syntax errors that must look about them to name a cause and offer a fix. Where one takes a
/// lexer, it stands just after the token given.
namespace lambdam::faults {

/// `token` has no place where it stands.
[[noreturn]] void unexpected(const Source& source, const Token& token);
/// `token` is not the identifier that must follow `opener`.
[[noreturn]] void noIdentifier(const Source& source, Span opener, const Token& token);
/// `binders` follow `opener`, and then comes `token` where a dot must.
[[noreturn]] void noDot(const Source& source, Span opener, Span firstBinder, Span binders,
                        const Token& token);
/// `binders` and then `dot` stand where no λ or μ precedes them.
[[noreturn]] void noLambda(const Source& source, Span binders, Span dot, bool isSubstituted);
/// What follows the square bracket `opener` is neither `α]` nor `x\`.
[[noreturn]] void badSquare(const Source& source, Lexer lexer, const Token& opener);
/// Throws if the brace `opener` starts t{u/x}.
void refuseSlash(const Source& source, Lexer lexer, const Token& opener);
/// The object that starts at `start` is followed by `dot`, which parts the terms of a stack.
[[noreturn]] void bareStack(const Source& source, std::uint32_t start, const Token& dot);
/// `separator` is not followed by ^.
[[noreturn]] void noTarget(const Source& source, Lexer lexer, const Token& separator);
/// The bracket `opener`, which `closer` would close, is still open at `token`.
[[noreturn]] void unclosed(const Source& source, Span opener, std::string_view closer,
                           std::uint32_t contentEnd, const Token& token);
[[noreturn]] void commandForTerm(const Source& source, Span command, const std::string& cause);

/// "a term", "a stack" and so on.
std::string inWords(Sort sort);
/// Throws unless the part of a schema at `span`, of the sort `actual`, may be `wanted`.
void requireSort(const Source& source, Span span, Sort actual, Sort wanted);
/// Throws SizeLimit.
[[noreturn]] void largeSchema(const Source& source, Span span, std::size_t most = mostSchemaNodes,
                              const char* what = "nodes in one schema");

/// Warns if `name`, which follows a term, is a sign such as + between two terms.
void warnOfInfix(const Reading& reading, const Lexer& lexer, const Token& name);
/// In [α]t{{α\^β s}}, the `operation` acts on the `atom` t, and not on the `name` before it.
void warnOfReach(const Reading& reading, Span name, Span atom, Span operation);

/// For a backslash and a word that were read as LaTeX's, and could be a λ and its binder.
void warnOfCommand(const Reading& reading, Span command);

} // namespace lambdam::faults
