#pragma once

#include "advice/idioms.hpp"
#include "notation/grammar.hpp"

namespace lambdam::parsing {

/// What an unfinished construct is waiting for.
enum class Role : std::uint8_t {
  Whole,
  // These take all that follows. A Body is that of λ or of let … in.
  Body,
  MuBody,
  NamedBody,
  /// An element of the stack in t :: s, or in a schema of one that stands alone.
  Pushed,
  // These wait for a closer.
  Round,
  Braced,
  Substituted,
  Stacked,
  LetValue,
  /// The o of O⟨o⟩, P(o) or e(o).
  Operand,
};

constexpr bool reachesRight(Role role) {
  return role == Role::Body || role == Role::MuBody || role == Role::NamedBody ||
         role == Role::Pushed;
}

struct Frame {
  Role role = Role::Whole;
  /// The role of the nearest frame that does not reach right, which may be this one.
  Role enclosure = Role::Whole;
  Span opener;
  /// The construct, and the phrase in it that the awaited part attaches to.
  Index phrase = noIndex;
  Index socket = noIndex;
  /// The awaited part so far is `function` applied to `atom`, which postfix operators may extend.
  Index function = noIndex;
  Index atom = noIndex;
  Span atomSpan;
  std::uint32_t from = 0;
};

/// The half of the parser that reduces. The stack of frames takes the place of recursion, and each
/// part is checked to be a term or a command as it is attached.
class FrameStack {
protected:
  FrameStack(const Source& source, Lexer& lexer, const SchemaSyntax* schema)
      : source_(source), lexer_(lexer), schema_(schema) {}

  Frame& top() { return frames_.back(); }
  Phrase& at(Index phrase) { return tree_.phrases[phrase]; }
  Index make(Phrase phrase);
  Index makeBinder(Kind kind, const Token& name);

  void open(Role role, Span opener, Index phrase = noIndex, Index socket = noIndex);
  void close();
  /// Applies the awaited part of the top frame to one more atom.
  void addAtom(Index atom, Span span);
  /// Takes the awaited part out of the top frame.
  Index takeObject();
  /// In a schema, a stack may be `wanted`, of which a term is one.
  Index takeTerm(Sort wanted = Sort::Term);
  /// Makes the awaited part the next child of the frame's phrase.
  void attachTerm();
  /// Checks the sort of a phrase that the top frame has just had as its atom.
  void requireTerm(Index phrase, Sort wanted = Sort::Term, bool isApplied = false);
  /// Finishes a construct that reaches right.
  void reduce();

  const Source& source_;
  Lexer& lexer_;
  /// Null for an object.
  const SchemaSyntax* schema_;
  PhraseTree tree_;
  std::vector<Frame> frames_;
  /// How many frames wait for a closer. While any does, the end of a line ends nothing.
  std::size_t enclosures_ = 0;
  bool isDefinition_ = false;
  /// They are reported at the end, so that one fix can mend them all.
  idioms::SortFaults sortFaults_;

private:
  Index applied();
  [[noreturn]] void refuseEmpty();
};

} // namespace lambdam::parsing
