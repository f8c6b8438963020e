#pragma once

#include "core/label.hpp"

/// The left sides of the built-in rules.
namespace lambdam {

/// An instance of the left side of `rule`: the subobject at `node`. For S1, N1 and C1 that is the
/// one occurrence that they rewrite.
struct Redex {
  AnyRule rule;
  Index node = 0;
  /// Which of the matches of the rule at that node. A built-in rule has only one.
  Index match = 0;
  /// For a rule outside the table, the node to click.
  Index handle = noIndex;
  bool operator==(const Redex&) const = default;
};

/// The occurrences of what one node binds.
struct Occurrences {
  Index count = 0;
  /// The last of them, and whether it is on the spine of the binder, that is, in a linear context.
  Index last = noIndex;
  bool onSpine = false;

  bool isLinear() const { return count == 1 && onSpine; }
};

/// For each node.
std::vector<Occurrences> findOccurrences(const Object& object);

/// Which of N, C, Nnl, Cnl and Rnl has c⟦α\^β s⟧ as a redex, given the occurrences of α.
Rule replacementRule(const Object& object, const Occurrences& alpha);

/// The t of L⟨t⟩, for the longest substitution context L at `node`.
Index belowSubstitutions(const Object& object, Index node);

/// Whether the term at `node` is a variable or a λ.
bool isValue(const Object& object, Index node);

/// In pre-order, in linear time. Redexes at one node are in the order of the table.
std::vector<Redex> redexes(RuleSet rules, const Object& object);
/// For `meaningful`, `object` must be plain.
inline std::vector<Redex> redexes(System system, const Object& object) {
  return redexes(rowOf(system).rules, object);
}

/// The node to click for `redex`: mostly the λ, μ or explicit operator that it fires. Within a
/// built-in system only C1 and Rgc can share one.
Index handleOf(const Object& object, Redex redex);

} // namespace lambdam
