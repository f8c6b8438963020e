#pragma once

#include "advice/reading.hpp"
#include "notation/heads.hpp"

#include <functional>

namespace lambdam {

/// What a schema may have beyond an object, and where it ends. An arrow always ends it.
struct SchemaSyntax {
  /// These end it too, outside brackets.
  std::vector<std::string_view> stops{};
  bool endsWithLine = false;
  /// Where a context may stand unfilled: nowhere, as the whole schema, or anywhere, and □ with it.
  enum class Contexts : std::uint8_t { Filled, Alone, Anywhere };
  Contexts contexts = Contexts::Filled;
  std::function<std::optional<Metavariable>(Symbol)> metavariableOf = lambdam::metavariableOf;
};

/// What P, e, cpsn and cpsv are in a schema.
std::optional<Form> functionOf(Symbol word);

/// Reads an object that fills the rest of the lexer's range, or else a `schema` up to its end.
PhraseTree readObject(const Reading& reading, HeadReader& heads, Lexer& lexer,
                      const SchemaSyntax* schema = nullptr);

/// Reads `parameters… = term`, after the name of a definition. The term ends before `;`, `in`,
/// another definition, or a line that is indented by no more than `indent`.
PhraseTree readDefinition(const Reading& reading, HeadReader& heads, Lexer& lexer, const Head& head,
                          std::uint32_t indent);

} // namespace lambdam
