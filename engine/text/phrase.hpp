#pragma once

#include "core/object.hpp"
#include "text/source.hpp"

namespace lambdam {

/// A node of an object as it was written, before its identifiers are looked up.
struct Phrase {
  Kind kind = Kind::Var;
  /// A Var whose spelling is digits.
  bool isNumeral = false;
  /// A Lambda that was written with `let`.
  bool isLet = false;
  /// It binds a name such as `zero?`.
  bool isOddlyNamed = false;
  /// A Subst or a Repl in braces, which is carried out on reading; or the b of {a\b}, which may
  /// be a name.
  bool isImplicit = false;
  /// An implicit operation has the sort of the object that it acts on.
  bool actsOnCommand = false;
  /// A Subst written as textbooks write the implicit one: t[x := u].
  bool isAssignment = false;
  Symbol bound = wildcard;
  Symbol used = wildcard;
  Index firstChild = noIndex;
  Index nextSibling = noIndex;
  /// The identifier that the node binds, or else the one it uses.
  Span span;

  bool isCommand() const { return isImplicit ? actsOnCommand : lambdam::isCommand(kind); }
};

/// `rec name parameters… = value`, in a definition or a `let`.
struct Binding {
  std::optional<Span> rec;
  Span name;
  std::uint32_t parametersEnd = 0;
  Span value;
};

struct PhraseTree {
  std::vector<Phrase> phrases;
  Index root = noIndex;
  /// All of it. Of a definition: its term, or with its head if it has parameters.
  Span span;
  /// Its own, if it is a definition, and that of each `let`.
  Binding binding;
  std::vector<Binding> lets;

  const Phrase& operator[](Index phrase) const { return phrases[phrase]; }
};

/// Calls `enter(phrase)` in pre-order from `root`, and `endScope(binder)` after a binder's child 0.
template <class Enter, class EndScope>
void walkPhrases(const PhraseTree& tree, Index root, Enter enter, EndScope endScope) {
  std::vector<Index> open;
  for (Index at = root;;) {
    enter(at);
    if (tree[at].firstChild != noIndex) {
      open.push_back(at);
      at = tree[at].firstChild;
      continue;
    }
    for (;; open.pop_back()) {
      if (open.empty()) return;
      const Index parent = open.back();
      if (tree[parent].firstChild == at && binds(tree[parent].kind)) endScope(parent);
      if (tree[at].nextSibling != noIndex) break;
      at = parent;
    }
    at = tree[at].nextSibling;
  }
}

} // namespace lambdam
