#pragma once

#include "documents/statement.hpp"

/// The letters of a claim that stand for themselves, and for no term.
namespace lambdam::claims {

/// "Here x and α stand for themselves."; empty if there is none.
Prose lettersOf(const Statement& statement);

/// One for each variable of the text in `field` that looks like a function or a metavariable.
std::vector<Diagnostic> warningsOf(const Statement& statement, const char* field,
                                   std::string_view text);

} // namespace lambdam::claims
