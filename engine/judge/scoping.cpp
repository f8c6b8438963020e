#include "judge/scoping.hpp"

#include "checker/fit.hpp"
#include "core/printer.hpp"
#include "core/spelling.hpp"

#include <cassert>

namespace lambdam {
namespace {

/// As its author wrote it, which the printer might not keep.
std::string writtenAs(const Object& object, Use use) {
  return std::string(spelling(use.isBound() ? object[use.binder()].hint : use.symbol()));
}

/// λx, μα, [x\…], ⟦α\…⟧
Prose binderSign(const Object& object, Index binder, const std::string& letter) {
  const Kind kind = object.kind(binder);
  assert(binds(kind));
  if (bindsVariable(kind))
    return maths(kind == Kind::Lambda ? "λ" + letter : "[" + letter + "\\…]");
  return maths(kind == Kind::Mu ? "μ" + letter : "⟦" + letter + "\\…⟧");
}

bool isInScope(const Object& object, Use use, Index node) {
  return use.isFree() ||
         (use.isBound() && use.binder() < node && object.contains(use.binder() + 1, node));
}

Finding captureIn(const Object& after, Index node) {
  const Index binder = after[node].use.binder();
  const std::string letter = writtenAs(after, after[node].use);
  return wrong(maths(letter) + " would be captured by " + binderSign(after, binder, letter) +
                   ". Rename the bound " + maths(letter) + " first.",
               {}, {node});
}

/// The occurrence at `node` would leave the scope of its binder.
Finding escapeIn(Axiom axiom, const Object& before, Index node) {
  const Index binder = before[node].use.binder();
  // The sentence quotes the object, so it must spell the letter as the printer does.
  const std::string letter(spelling(chooseSpellings(before)[binder]));
  if (rowOf(axiom).rule == Rule::Theta)
    return wrong(named(axiom) + " cannot remove " + binderSign(before, binder, letter) +
                     ", because " + excerpt(before, binder + 2) + " still uses " + maths(letter) +
                     ".",
                 {node});
  // What the binder has to pass: the box off its spine that holds the occurrence, or the
  // occurrence.
  Index passed = binder + 1;
  while (passed != node && before.contains(passed + 1, node)) ++passed;
  Prose what = before.kind(node) == Kind::Named ? maths("[" + letter + "]") : "a replacement";
  if (passed != node || before.kind(node) == Kind::Var) {
    if (passed != node) passed = before.argument(passed);
    while (!before.contains(passed, node)) passed = before.end(passed);
    what = excerpt(before, passed);
  }
  const Prose why =
      what.text() == letter ? ", which it binds." : ", which uses " + maths(letter) + ".";
  const Prose mover = what.text() == letter ? " " + binderSign(before, binder, letter) : "";
  return wrong(named(axiom) + " cannot move" + mover + " past " + what + why, {passed});
}

/// A capture from left to right is an escape from right to left.
std::optional<Finding> explainStray(Axiom axiom, const checker::Stray& stray, const Object& left,
                                    const Object& right, bool isLeftBefore) {
  const Use leftUse = left[stray.left].use;
  const Use rightUse = right[stray.right].use;
  if (!isInScope(right, stray.expected, stray.right)) {
    if (!leftUse.isBound() || writtenAs(left, leftUse) != writtenAs(right, rightUse)) return {};
    return isLeftBefore ? escapeIn(axiom, left, stray.left) : captureIn(left, stray.left);
  }
  if (!rightUse.isBound() || writtenAs(right, stray.expected) != writtenAs(right, rightUse))
    return {};
  return isLeftBefore ? captureIn(right, stray.right) : escapeIn(axiom, right, stray.right);
}

} // namespace

std::optional<Slip> slipAgainst(const Object& right, const Object& written) {
  if (right.size() != written.size()) return std::nullopt;
  std::optional<Slip> slip;
  for (Index node = 0; node < right.size(); ++node)
    if (right.kind(node) != written.kind(node) || right[node].size != written[node].size)
      return std::nullopt;
  for (Index node = 0; node < right.size(); ++node) {
    if (right[node].use == written[node].use) continue;
    const std::string wanted = writtenAs(written, right[node].use);
    const std::string found = writtenAs(written, written[node].use);
    if (wanted == found) return Slip{captureIn(written, node), true};
    if (slip) continue;
    const bool isBound = right[node].use.isBound();
    slip = Slip{
        wrong("The shape is right, but where " + maths(found) + " stands there should be " +
                  (isBound ? "the one that " +
                                 binderSign(written, right[node].use.binder(), wanted) + " binds"
                           : maths(wanted)) +
                  ".",
              {}, {node}),
        false};
  }
  return slip;
}

std::optional<Finding> brokenSideCondition(Theory theory, const std::vector<Axiom>& axioms,
                                           const Object& before, const Object& after,
                                           Budget& budget) {
  const auto attempt = [&](Axiom axiom, Index node, bool isLeftBefore) -> std::optional<Finding> {
    const Object& left = isLeftBefore ? before : after;
    const Object& right = isLeftBefore ? after : before;
    const Index lastHole = checker::hasLinearContext(axiom) ? left.head(node) : node;
    for (Index hole = node; hole <= lastHole; ++hole) {
      budget.spend(left.size());
      const checker::Fit fit = checker::fitAxiom(theory, axiom, left, node, hole, right);
      if (!fit.shape || fit.strays.empty()) continue;
      // Every stray must be a slip of scope, or this is not the instance that was meant.
      const auto explain = [&](const checker::Stray& stray) {
        budget.spend(left.size());
        return explainStray(axiom, stray, left, right, isLeftBefore);
      };
      if (every(fit.strays, explain)) return explain(fit.strays[0]);
    }
    return std::nullopt;
  };
  const Index last = std::min(commonPrefix(before, after), before.size() - 1);
  for (Index node = last + 1; node-- > 0;) {
    if (!before.contains(node, last)) continue;
    for (const Axiom axiom : axioms)
      for (const bool isLeftBefore : {true, false})
        if (std::optional<Finding> found = attempt(axiom, node, isLeftBefore)) return found;
  }
  return std::nullopt;
}

} // namespace lambdam
