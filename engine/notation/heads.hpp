#pragma once

#include "text/lexer.hpp"

/// The head of a definition: `name parameters… =`, perhaps after `def` or `rec`.
namespace lambdam {

/// Takes `use prelude`, `use letters` or `use schemas`, and gives the second word; else nothing.
std::string_view takeDirective(Lexer& lexer);

/// Whether a head comes next, on one line.
bool definitionFollows(const Source& source, Lexer lexer);

struct Head {
  /// An identifier or a numeral, if the text is sound.
  Token name;
  /// The `rec` of `let rec f = …`.
  std::optional<Span> rec;
};

/// Reads the heads of one text. `def T = …` defines T, but `var n = …` may well define var, so
/// which words are keywords is a question about the whole text.
class HeadReader {
public:
  /// Reads up to the parameters. From now on the lexer knows the name.
  Head read(Source& source, Lexer& lexer, Expecting expecting);

private:
  void findKeywords(const Source& source);

  std::optional<std::vector<std::string_view>> keywords_;
};

} // namespace lambdam
