#pragma once

#include "syntax/phrase.hpp"

#include <deque>
#include <unordered_map>

namespace lambdam {

/// An object whose definitions and numerals are not yet written out, so that its size is known
/// before any memory is spent on it.
class Blueprint {
public:
  /// The size of the object, or `tooLarge`.
  Index size() const { return size_; }
  Object build() const;

  static constexpr Index tooLarge = 1U << 30U;

private:
  friend class Scope;
  /// What is written out before `nodes_[before]`: a definition, or else a numeral.
  struct Hole {
    Index before;
    const Blueprint* definition;
    Index numeral;
  };

  /// The size of a node is the number of its children. Binders are numbered as in the object.
  std::vector<Node> nodes_;
  std::vector<Hole> holes_;
  Index size_ = 0;
};

struct Definition {
  Symbol name;
  /// Where its name stands.
  Span span;
  Blueprint term;
};

/// The definitions that an object may use. They are abbreviations, and capture nothing.
class Scope {
public:
  Scope() = default;
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;

  /// Makes the definitions of `outer` visible, where no definition here has the same name.
  void inherit(const Scope& outer) { outer_ = &outer; }
  const Scope* outer() const { return outer_; }
  /// In the order of the text; without the inherited ones.
  const std::deque<Definition>& definitions() const { return definitions_; }
  const Definition* find(Symbol name) const;

  /// Throws if the name is taken, or used by this definition or an earlier one.
  void define(const Source& source, Symbol name, Span span, const PhraseTree& term);
  /// Throws SizeLimit, at the numeral or the use of a definition that goes over it.
  Object build(const Source& source, const PhraseTree& tree) const;

private:
  /// `noteOutside(phrase)` is told of each variable that the tree itself does not bind, and of each
  /// numeral, once the blueprint has it.
  template <class Note>
  Blueprint resolve(const PhraseTree& tree, Note noteOutside) const;

  const Scope* outer_ = nullptr;
  std::deque<Definition> definitions_;
  std::unordered_map<Symbol, const Definition*> byName_;
  /// The first place at which a definition uses each variable that it does not bind.
  std::unordered_map<Symbol, Span> mentions_;
};

} // namespace lambdam
