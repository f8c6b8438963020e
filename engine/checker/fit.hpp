#pragma once

#include "core/calculus.hpp"

/// Fitting two objects to the two sides of an equation or a rule.
///
/// An occurrence points at its binder, so no spelling can capture it. Each must point, on the
/// right, at the counterpart of its binder on the left. For well-scoped objects that is every side
/// condition of the forms x ∉ v, α ≠ β′ and fc(u, L), for names as for variables: each says that no
/// occurrence leaves the scope of its binder or enters that of another.
namespace lambdam::checker {

/// An occurrence on the left, and its counterpart on the right, which means something else.
struct Stray {
  Index left;
  Index right;
  /// What the counterpart had to use; neither bound nor free if its binder is not there yet.
  Use expected;
};

/// What the letters of a law stand for, as nodes of the object that has its left side. A left side
/// runs down one spine from `root` to `body`, which is its t or c. Its other letters are the
/// identifiers and the boxes of the nodes on the way.
struct Parts {
  Index root = 0;
  Index body = 0;
  /// If it has a context, such as L or LCC: where that starts, and what fills its hole. The hole of
  /// a context that is not linear is on another spine.
  Index context = noIndex;
  Index hole = noIndex;
};

struct Fit {
  /// Whether the objects have the two forms, whatever their occurrences mean.
  bool shape = false;
  std::vector<Stray> strays;
  Parts parts{};

  bool holds() const { return shape && strays.empty(); }
};

/// Fits `left` to the left side of the axiom at `node`, and `right` to its right side. `hole` is
/// for exsubs, exrepl and exren alone: the node of `left` that fills the linear context.
Fit fitAxiom(Theory theory, Axiom axiom, const Object& left, Index node, Index hole,
             const Object& right);

/// Whether the axiom takes an operator through a linear context.
constexpr bool hasLinearContext(Axiom axiom) {
  return axiom == Axiom::Exsubs || axiom == Axiom::Exrepl || axiom == Axiom::Exren;
}

/// A `hole` for fitAxiom that holds, if any does. A wrong guess could only refuse a true step.
Index guessHole(Axiom axiom, const Object& left, Index node, const Object& right);

/// For each node, the rule of ΛM whose redex it is.
std::vector<std::optional<Rule>> redexRules(const Object& object);

/// Fits `left` to the left side of the rule at `node`, and `right` to its right side.
Fit fitRule(Rule rule, const Object& left, Index node, const Object& right);

/// Fits `right` to what all the plain steps make of `left`. They are taken at once, because one at
/// a time they would cost the size of the object each.
Fit fitPlainForm(const Object& left, const Object& right);

/// The first redex of dB, dM, N or C. A plain form has none.
std::optional<Index> firstPlainRedex(const Object& object);

} // namespace lambdam::checker
