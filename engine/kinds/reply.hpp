#pragma once

#include "core/budget.hpp"
#include "kinds/fence.hpp"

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
      : sheet_(sheet), text_(text), above_(above), progress_(progress) {}

  const Passage& text() const { return text_; }
  Progress progress() const { return progress_; }
  /// The line of its first sign; 0 if it has only space and comments.
  std::uint32_t firstLine() const;

  /// Has the text read in the scope of `fence`. Call it before any reader.
  void fenceOff(const PreludeFence& fence) { given_ = &fence.scope(); }
  /// The text, with its definitions read.
  Document& document();
  /// What follows the definitions, in `document()`. It is empty if there are only definitions.
  Span body();
  /// Whether the body is just `words`, but for capitals and a full stop.
  bool is(std::string_view words);
  /// The body as an object.
  Parsed object();
  /// The student's own definition of `name`, here or above the answers; else null.
  const Definition* definition(Symbol name);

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
  Passage withoutPrelude(const Passage& text);
  void refuseRedefinitions(const std::vector<Symbol>& used);

  const Scope& sheet_;
  /// What the student's own definitions are read under.
  const Scope* given_ = &sheet_;
  Passage text_;
  const Document* above_;
  Progress progress_;
  std::deque<std::string> copies_;
  std::optional<Document> helpers_;
  std::optional<Document> document_;
  Span body_;
  bool wantsPrelude_ = false;
};

} // namespace lambdam
