#pragma once

#include "equivalence/decide.hpp"
#include "equivalence/net.hpp"

namespace lambdam {

/// One side of a refutation: an object, its net, and the words and marks for the net's nodes.
struct Exhibit {
  Exhibit(const Object& shown, const Net& itsNet);

  /// The identifier that a node binds, or is.
  Prose spell(Index id) const;
  /// A noun phrase for a node: "λx", "[x\u]", "the replacement of α".
  Prose name(Index id) const;
  /// The same, with which λ or μ of the text it is.
  Prose exactName(Index id) const;
  /// A sentence that says where the result of a node goes.
  Prose fate(Index id) const;
  /// A sentence that says what binds the variable of a head.
  Prose binding(Index head) const;

  /// The places of nodes in the object.
  std::vector<Index> marks(const std::vector<Index>& ids) const;
  /// The place of a node, and the occurrences of what it binds or is.
  std::vector<Index> marksWithUses(Index id) const;

  /// The nodes whose wire or variable it is.
  std::vector<Index> usersOf(Index id) const;
  std::vector<Index> onSpine(Index box, NetKind kind) const;
  std::vector<Index> inArguments(Index box, NetKind kind) const;
  /// The nodes without a partner on the spines that have one: nothing paired leads to them.
  std::vector<Index> loose() const;

  const Object& object;
  const Net& net;
  std::vector<Symbol> spellings;
  std::vector<Index> partner;
  /// By node: the size of usersOf().
  std::vector<Index> useCounts;
};

/// A difference that can be checked by eye, between two objects whose nets do not match.
Reason explainDifference(Theory theory, const Object& left, const Net& leftNet, const Object& right,
                         const Net& rightNet);

} // namespace lambdam
