#pragma once

#include "notation/parser.hpp"

/// How a phrase becomes a schema, as scope.hpp makes it an object.
namespace lambdam {

/// What the schemas of one claim share. Each list is in order of first mention.
struct Vocabulary {
  std::vector<Metavariable> metas;
  /// No spelling is in both.
  std::vector<Symbol> variables;
  std::vector<Symbol> names;
  /// The closed terms that the glyphs of Form::Defined stand for.
  std::vector<Object> definitions;
};

struct WrittenSchema {
  Schema glyphs;
  Span span;

  Sort sort() const { return glyphs[0].sort; }
};

/// Enters the words of a document's schemas into a vocabulary. All its errors have a place.
class SchemaScope {
public:
  /// The document has read its preamble.
  SchemaScope(Document& document, Vocabulary& vocabulary)
      : document_(document), source_(document.source()), vocabulary_(vocabulary) {}

  /// Reads the schema that comes next, and leaves the lexer after it.
  WrittenSchema read(Lexer& lexer, const SchemaSyntax& syntax = {});

  enum class Space : std::uint8_t { Variable, Name, Either };
  /// The identifier as a variable or a name that stands for itself.
  Symbol letter(const Token& token, Space space, const SchemaSyntax& syntax = {});
  /// Finds out, of each letter that was only mentioned, whether it is a variable or a name.
  void settleLetters();

private:
  /// A letter that may be of either kind, and one that must be of the same.
  struct Mention {
    Token token;
    Symbol partner;
  };

  /// Nothing for a phrase that is only a part of how another is written.
  std::optional<Glyph> glyphOf(const PhraseTree& tree, Index index, const SchemaSyntax& syntax);
  Index entryOf(const Metavariable& meta, Span span);
  Index define(const Phrase& word);

  Document& document_;
  const Source& source_;
  Vocabulary& vocabulary_;
  std::vector<Mention> mentions_;
};

} // namespace lambdam
