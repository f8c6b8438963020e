#pragma once

#include "documents/rulebook.hpp"
#include "naming/folds.hpp"

namespace lambdam {

/// The object that `document` is, with its names and numerals as free variables.
Object asWritten(Document& document);
Object asWritten(const Source& source, PhraseTree tree);

/// What t[x := u] is: the explicit substitution, or the implicit one of textbooks.
enum class Assignments : std::uint8_t { Explicit, CarriedOut };

/// An object that a sheet gives.
struct Given {
  /// With the definitions written out, and its spellings settled.
  Object object;
  /// As it was written, with names and numerals as free variables; `object` if `wasCarriedOut`.
  Object shown;
  /// Whether it has an implicit operation, such as t{x\u}.
  bool wasCarriedOut = false;
};

/// What the exercises of a sheet share: its definitions and its own rules.
class Setting {
public:
  /// Throws an Error that gives the place of the fault. The text must outlive it.
  explicit Setting(const Passage& definitions);

  const Scope& scope() const { return definitions_.scope(); }
  /// Null if it defines no rules.
  const SharedRulebook& rulebook() const { return rulebook_; }
  /// The words of the definitions.
  const WordList& vocabulary() const { return vocabulary_; }
  const std::vector<Diagnostic>& warnings() const { return warnings_; }
  /// Tells the lecturer of something, while the sheet is read.
  void warn(Diagnostic warning) { warnings_.push_back(std::move(warning)); }

  /// Reads an object under the definitions, keeps its warnings, and adds its words to `words`.
  /// A scope `within` must inherit them.
  Given read(const Passage& passage, WordList& words, const Scope* within = nullptr,
             Assignments assignments = Assignments::Explicit);
  /// Where `object` may be shown by a name or a numeral that the definitions or `more` have. Nodes
  /// before `first` are left as they are.
  std::vector<Fold> foldsOf(const Object& object, const WordList& more, Index first = 0) const;

private:
  Document definitions_;
  SharedRulebook rulebook_;
  WordList vocabulary_;
  std::vector<Diagnostic> warnings_;
  mutable std::optional<NameIndex> names_;
  /// Of all the objects that have been read.
  std::size_t nodes_ = 0;
};

} // namespace lambdam
