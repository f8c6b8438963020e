#pragma once

#include "notation/frames.hpp"

namespace lambdam::parsing {

/// The part of the parser that reads the heads of commands and of the explicit and implicit
/// operators: [α], [x\u], ⟦α\^β s⟧, their forms in braces, and t :: s.
class OperatorReader : protected FrameStack {
protected:
  OperatorReader(const Reading& reading, Lexer& lexer, const SchemaSyntax* schema)
      : FrameStack(reading.source, lexer, schema), reading_(reading) {}

  void readSquare(const Token& square);
  void readReplacement(Span opener);
  /// An implicit operation, or else LaTeX's grouping.
  void readBrace(const Token& brace);
  /// Call it once an implicit substitution has its term.
  void addRenaming(Index substitution);
  void readApply(const Token& apply);
  /// Takes a · if it belongs to t :: s, or to a stack that stands alone in a schema.
  bool pushOnStack(const Token& dot);
  void refuseWildcard(const Token& use) const;

  const Reading& reading_;

private:
  /// Begins t :: s or u · s, with what the top frame has read as its first part.
  void openStack(Form form, Span opener);
  /// Opens a substitution or a replacement of `name` in the last atom.
  Phrase& openOperator(Role role, Span opener, const Token& name, bool isImplicit);
  /// Reads the `α\^β` of a replacement.
  void readStacked(Span opener, bool isImplicit);
};

} // namespace lambdam::parsing
