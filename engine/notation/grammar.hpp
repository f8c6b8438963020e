#pragma once

#include "advice/reading.hpp"
#include "notation/heads.hpp"

namespace lambdam {

/// Reads an object that fills the rest of the lexer's range.
PhraseTree readObject(const Reading& reading, HeadReader& heads, Lexer& lexer);

/// Reads `parameters… = term`, after the name of a definition. The term ends before `;`, `in`,
/// another definition, or a line that is indented by no more than `indent`.
PhraseTree readDefinition(const Reading& reading, HeadReader& heads, Lexer& lexer, const Head& head,
                          std::uint32_t indent);

} // namespace lambdam
