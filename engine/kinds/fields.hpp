#pragma once

#include "documents/rulebook.hpp"
#include "documents/sheet.hpp"
#include "rewriting/calculus.hpp"

/// Readers of the fields that hold a word. Each throws a Syntax error at the field.
namespace lambdam {

/// The text of the field, which must be one of `names`.
std::string_view readOneOf(const Passage& field, const std::vector<std::string>& names);

template <class Enum>
std::optional<Enum> readNamed(const std::optional<Passage>& field) {
  return field ? fromName<Enum>(readOneOf(*field, acceptedNames<Enum>())) : std::nullopt;
}

/// `on` or `off`.
bool readSwitch(const std::optional<Passage>& field, bool fallback = true);

/// Without the field, the last system that the sheet defines, if there is one.
std::optional<Calculus> readSystem(const std::optional<Passage>& field, const SharedRulebook& book);

/// Runs `work`, and puts an error that has no place at `place`.
template <class Work>
void placing(const Place& place, Work work) try {
  work();
} catch (Error& error) {
  if (!error.diagnostic.place) error.diagnostic.place = place;
  throw;
}

} // namespace lambdam
