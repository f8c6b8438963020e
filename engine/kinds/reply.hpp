#pragma once

#include "core/budget.hpp"
#include "kinds/fence.hpp"
#include "kinds/setting.hpp"

#include <deque>

namespace lambdam {

/// What a student wrote for one exercise. It is read under the sheet's names and the student's own
/// helpers, and no others: its `use prelude` supplies nothing. Its readers throw an Error that
/// gives the place of a fault, or a Foul if it rests on a new meaning for one of the sheet's names.
class Reply {
public:
  /// `above` has read the definitions above the first answer of the file, under `sheet`; or is
  /// null. All must outlive the reply.
  Reply(const Scope& sheet, const Passage& text, const Document* above = nullptr,
        Progress progress = {})
      : sheet_(sheet), written_(text), above_(above), progress_(progress) {}

  /// A chain is read from this.
  const Passage& written() const { return written_; }
  /// The same with spaces for what people put round an answer: `Answer:` or `=` before it, a full
  /// stop after it, and backticks.
  const Passage& text();
  Progress progress() const { return progress_; }
  /// The line of its first sign; 0 if it has only space and comments.
  std::uint32_t firstLine() const;

  /// Has the text read in the scope of `fence`. Call it before any reader.
  void fenceOff(const PreludeFence& fence) { given_ = &fence.scope(); }
  /// The text, with its definitions read.
  Document& document();
  /// What follows the definitions, in `document()`. It is empty if there are only definitions.
  Span body();
  /// The body; or if that is empty, the term of the last definition, as in `result = λx.x`.
  Span term();
  /// The term with single spaces, if it has nothing but words; else empty.
  std::string words();
  /// Whether it says none or no, or else one of `ways`, perhaps after "it has" or the like. What
  /// ends in a word of the sheet or of `exercise` is a term, unless it is just none.
  bool saysNone(const WordList& exercise, std::initializer_list<std::string_view> ways);
  /// The term as an object.
  Parsed object();
  /// The student's own definition of `name`, here or above the answers; else null.
  const Definition* definition(Symbol name);

  /// Whether a helper of the student's has done a substitution in `answer`: it is named after a
  /// variable of `exercise`, or a binder must be renamed for what is free in it.
  bool substitutesByHelper(const Object& answer, const WordList& exercise);

  /// Whether it has a word of several letters that nothing defines, and `exercise` lacks.
  bool hasUnknownWord(const WordList& exercise) const;
  /// From now on it is read as if it said `use letters`.
  void splitWords();

  /// Whether a `use prelude` was passed over.
  bool wantsPrelude() const { return wantsPrelude_; }
  /// All that the student's file defines, prelude and all. A chain is read under this, since no
  /// name can take a step for it.
  const Scope& wholeScope() const { return above_ != nullptr ? above_->scope() : sheet_; }

  /// For the student, on how the text was read.
  std::vector<Diagnostic> warnings;
  /// For the lecturer. Each goes on with a sentence that begins with the name of the exercise.
  std::vector<Diagnostic> notes;

private:
  Passage tidied(const Passage& text, bool isAnswer);
  void refuseRedefinitions(const std::vector<Symbol>& used);

  const Scope& sheet_;
  /// What the student's own definitions are read under.
  const Scope* given_ = &sheet_;
  Passage written_;
  std::optional<Passage> text_;
  ReadOptions options_;
  const Document* above_;
  Progress progress_;
  std::deque<std::string> copies_;
  std::optional<Document> helpers_;
  std::optional<Document> document_;
  Span body_;
  bool wantsPrelude_ = false;
};

} // namespace lambdam
