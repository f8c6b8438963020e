#pragma once

#include "documents/statement.hpp"

/// Filling a schema in. It is textual: a binder captures whatever is put below it.
namespace lambdam::claims {

/// A value for each metavariable of a statement, in the order of its vocabulary.
using Values = std::vector<Schema>;

/// What an instance may grow to, through an implicit operation or a projection.
inline constexpr std::size_t mostInstanceNodes = 20'000;

/// Constructors alone, but for the hole of a context that was not filled. Nothing if the sorts do
/// not fit. Throws SizeLimit.
std::optional<Schema> fill(const Schema& schema, const Vocabulary& vocabulary,
                           const Values& values);

/// The object that one tree of constructors spells.
Object objectOf(const Schema& value);
/// The converse, with binders spelt so that they capture nothing else.
Schema valueOf(const Object& object);

/// The nodes of all the values, holes aside.
std::size_t sizeOf(const Values& values);

/// The variables and names that are bound above the hole of a context.
std::vector<Symbol> bindersOverHole(const Schema& context);
/// How many free occurrences `letter` has.
std::size_t countFree(const Schema& value, Symbol letter);

/// What the condition speaks of: the o of x ∉ o, of fv(x, o) = 1 and of plain(o).
const Schema& subjectOf(const Condition& condition);
/// Throws Syntax unless that is a term or a command, as it must be in a conclusion.
void requireSubject(const Vocabulary& vocabulary, const Condition& conclusion);

/// For a condition that has no arrow. False if the sorts do not fit. Throws SizeLimit.
bool holds(const Condition& condition, const Vocabulary& vocabulary, const Values& values);

} // namespace lambdam::claims
