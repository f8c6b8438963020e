#pragma once

#include "core/schema.hpp"
#include "text/source.hpp"

#include <unordered_map>

namespace lambdam {

/// No schema has more nodes than this.
inline constexpr std::size_t mostSchemaNodes = 2'000;

/// A node of an object or a schema as it was written, before its identifiers are looked up.
struct Phrase {
  Kind kind = Kind::Var;
  /// Whatever binds and uses no variable or name is of the kind App, and this tells them apart. The
  /// elements of a stack are children side by side: those of t :: u · v are t, u and v.
  Form form = Form::App;
  /// An implicit operation has the sort of the object that it acts on.
  Sort sort = Sort::Term;
  /// A Var whose spelling is digits.
  bool isNumeral = false;
  /// A Lambda that was written with `let`.
  bool isLet = false;
  /// It binds a name such as `zero?`.
  bool isOddlyNamed = false;
  /// A Subst or a Repl in braces, which is carried out on reading; or the b of {a\b}, which may
  /// be a name.
  bool isImplicit = false;
  /// A Subst written as textbooks write the implicit one: t[x := u].
  bool isAssignment = false;
  Symbol bound = wildcard;
  Symbol used = wildcard;
  Index firstChild = noIndex;
  Index nextSibling = noIndex;
  /// The identifier that the node binds, or else the one it uses.
  Span span;

  bool isCommand() const { return sort == Sort::Command; }
  /// Whether only a schema has it.
  bool isSchematic() const { return form != Form::App && form != Form::Apply; }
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
  /// In a schema, by phrase: the target of a replacement, and what fills a context.
  std::unordered_map<Index, Span> seconds;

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
