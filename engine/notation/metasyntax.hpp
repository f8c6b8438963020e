#pragma once

#include "notation/operators.hpp"

namespace lambdam::parsing {

/// The part of the parser that reads what only a schema has: t, L⟨t⟩, □, o↓ and functions.
class MetasyntaxReader : protected OperatorReader {
protected:
  using OperatorReader::OperatorReader;

  /// The next token where a term may stand. Whatever ends a schema is End, and stays unread.
  Token next() { return schema_ == nullptr ? lexer_.next(Expecting::Term) : nextInSchema(); }
  /// Gives false if the word stands for itself.
  bool readMetaword(const Token& word);
  void readHole(const Token& sign);
  void readProjection(const Token& sign);
  /// Call it once L⟨…⟩, P(…) or e(…) has its closer.
  void endOperand();

private:
  bool endsSchema() const;
  bool admitsContext() const;
  Token nextInSchema();
  void openOperand(Phrase phrase);
};

} // namespace lambdam::parsing
