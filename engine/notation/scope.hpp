#pragma once

#include "advice/reading.hpp"

#include <deque>
#include <unordered_map>

namespace lambdam {

/// An object whose definitions and numerals are not yet written out, so that its size is known
/// before any memory is spent on it.
class Blueprint {
public:
  /// The size of the object before its implicit operations are carried out, or `tooLarge`.
  Index size() const { return size_; }
  bool hasOperations() const { return hasOperations_; }
  Object build() const;
  /// Whether it is just the name of a definition, or a numeral.
  bool isAlias() const { return nodes_.empty(); }

  static constexpr Index tooLarge = 1U << 30U;

private:
  friend class Scope;
  /// What is written out before `nodes_[before]`: a definition, or else a numeral.
  struct Hole {
    Index before;
    const Blueprint* definition;
    Index numeral;
  };

  /// The object with its implicit operations still in it, and their nodes.
  Object writeOut(std::vector<Index>& operations) const;

  /// The size of a node is the number of its children. Binders are numbered as in the object.
  std::vector<Node> nodes_;
  std::vector<Hole> holes_;
  /// Which of `nodes_` are implicit operations.
  std::vector<bool> isOperation_;
  Index size_ = 0;
  bool hasOperations_ = false;
};

struct Definition {
  Symbol name;
  /// Where its name stands, and its term as it was written, with any parameters.
  Span span;
  Span text;
  Blueprint term;
};

/// The definitions that an object may use. They are abbreviations, and capture nothing.
class Scope final : public Glossary {
public:
  Scope() = default;
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;

  /// Makes visible what `outer` sees, behind all that is visible already. It must outlive this.
  void inherit(const Scope& outer);
  bool sees(const Scope& other) const;
  /// That is inherited too.
  bool usesLetters() const override { return usesLetters_; }
  void useLetters() { usesLetters_ = true; }
  /// This scope, and then the inherited ones, in the order in which names are looked up.
  const std::vector<const Scope*>& levels() const { return levels_; }
  /// In the order of the text; without the inherited ones.
  const std::deque<Definition>& definitions() const { return definitions_; }
  const Definition* find(Symbol name) const;
  bool defines(Symbol name) const override { return find(name) != nullptr; }
  bool hasOwn(Symbol name) const override;

  /// Whether one of its own definitions uses `name` without binding it.
  bool mentions(Symbol name) const { return mentions_.contains(name); }
  /// Whether it sees a name such as `zero?`.
  bool hasOddNames() const { return hasOddNames_; }

  /// Throws if the name is taken, or used by this definition or an earlier one.
  void define(const Source& source, Symbol name, Span span, const PhraseTree& term);
  /// Throws SizeLimit, at the numeral or the use of a definition that goes over it.
  Object build(const Source& source, const PhraseTree& tree) const;

  /// The same with the names `kept` as free variables, also within definitions, if nothing but
  /// applications and variables is then left.
  std::optional<Object> buildApplications(const PhraseTree& tree,
                                          const std::vector<Symbol>& kept) const;

  /// The identifier of the phrase that gives the object its `node`.
  Span locate(const PhraseTree& tree, Index node) const;

private:
  /// After each phrase, calls `note(phrase, isOutside, size so far)`. A phrase is outside if it is
  /// a numeral, or a variable that the tree itself does not bind.
  template <class Note>
  Blueprint resolve(const PhraseTree& tree, Note note) const;

  std::vector<const Scope*> levels_{this};
  std::deque<Definition> definitions_;
  std::unordered_map<Symbol, const Definition*> byName_;
  /// The first place at which a definition uses each variable that it does not bind.
  std::unordered_map<Symbol, Span> mentions_;
  bool usesLetters_ = false;
  bool hasOddNames_ = false;
};

} // namespace lambdam
