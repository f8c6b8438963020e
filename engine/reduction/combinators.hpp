#pragma once

#include "core/limits.hpp"
#include "reduction/cps.hpp"

/// Combinatory logic, whose terms are applications of the free variables S, K and I and of others.
namespace lambdam {

/// S, K and I.
std::vector<Symbol> combinatorLetters();
/// Whether it is spelt S, K or I.
bool isCombinator(Symbol variable);

/// The free variables of a term that would be taken for combinators, each with an unused spelling.
std::vector<Respelling> clashingVariables(const Object& term);

/// A λ-term without its λs, by bracket abstraction with the K and η short cuts. The result can be
/// cubic in the term; the work is linear in the two. Throws SizeLimit.
Object toCombinators(const Object& term, std::size_t maxNodes = limits::nodes);

/// The term with the λ-term of each combinator in place of the free variable. Throws SizeLimit.
Object fromCombinators(const Object& term);

/// Three lines that define S, K and I.
std::string combinatorDefinitions();

} // namespace lambdam
