#pragma once

#include "documents/rulebook.hpp"
#include "rewriting/calculus.hpp"

/// From a name to its calculus, where a text may have rules of its own.
namespace lambdam {

/// The calculus of a system, a rule or a list of them such as dB,S, own or built in. Nothing if a
/// word is unknown, or if a list has a system that is more than its rules. `book` may be null.
std::optional<Calculus> calculusNamed(const SharedRulebook& book, std::string_view list);

/// The last system that the text defines, which goes without saying.
std::optional<Calculus> lastSystemOf(const SharedRulebook& book);

/// The calculus of `system`, whose own rules are those of `book`. Nothing is known of it.
Calculus calculusOf(SharedRulebook book, OwnSystem system);

} // namespace lambdam
