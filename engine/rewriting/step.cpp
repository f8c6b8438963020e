#include "rewriting/step.hpp"

#include "core/spelling.hpp"
#include "core/words.hpp"

#include <algorithm>

namespace lambdam {
namespace {

/// The smallest subobject of a follow-up that holds the copies of the nodes `from` … `to` − 1; the
/// whole, if it erased them all.
Index enclosingCopies(const Rewritten& more, Index from, Index to) {
  Index first = noIndex;
  Index last = 0;
  for (Index node = 0; node < more.object.size(); ++node) {
    if (more.origin[node] < from || more.origin[node] >= to) continue;
    first = std::min(first, node);
    last = node;
  }
  if (first == noIndex) return 0;
  while (!more.object.contains(first, last)) --first;
  const bool isUnderFreshMu =
      first > 0 && more.origin[first - 1] == noIndex && more.object.kind(first - 1) == Kind::Mu;
  return isUnderFreshMu ? first - 1 : first;
}

/// The outermost box between `binder` and its occurrence `use`, in words.
std::string boxInWords(const Object& object, Index binder, Index use) {
  Index holder = binder + 1;
  while (object.contains(holder + 1, use)) ++holder;
  if (object.kind(holder) == Kind::App) return "the argument of an application";
  return object.kind(holder) == Kind::Subst ? "the argument of a substitution"
                                            : "the stack of a replacement";
}

} // namespace

Object startingPoint(const Calculus& calculus, const Object& object) {
  requireSyntax(calculus, object);
  std::optional<Rewritten> more = calculus.followUp(object);
  Object start = more ? std::move(more->object) : Object(object);
  settleSpellings(start);
  return start;
}

Step takeStep(const Calculus& calculus, const Object& object, Redex redex, std::size_t maxNodes,
              Spellings spellings) {
  Rewritten result = calculus.contract(object, redex, maxNodes);
  Index became = redex.node;
  if (std::optional<Rewritten> more = calculus.followUp(result.object, maxNodes)) {
    became = enclosingCopies(*more, redex.node, result.object.end(redex.node));
    for (Index& origin : more->origin)
      if (origin != noIndex) origin = result.origin[origin];
    result = std::move(*more);
  }
  Step step{redex, std::move(result.object), became, {}};
  if (spellings == Spellings::Ignored) return step;
  settleSpellings(step.object);
  for (Index node = 0; node < step.object.size(); ++node) {
    const Index origin = result.origin[node];
    if (origin == noIndex || !binds(step.object.kind(node))) continue;
    if (object[origin].hint != step.object[node].hint)
      step.renamed.push_back({node, object[origin].hint, step.object[node].hint});
  }
  return step;
}

void adoptSpellings(Step& step, const Object& model) {
  for (const Renaming& renaming : step.renamed) step.object.setHint(renaming.node, renaming.from);
  step.renamed.clear();
  // The α′ that dM makes had no spelling before.
  Index made = step.redex.rule == Rule::DM ? step.redex.node : noIndex;
  while (made != noIndex && model.kind(made) == Kind::Subst) ++made;
  for (Index node = 0; node < model.size(); ++node)
    if (node != made && step.object[node].hint != model[node].hint)
      step.renamed.push_back({node, step.object[node].hint, model[node].hint});
  step.object = model;
}

Prose explainReplacement(const Object& object, Index node) {
  const Occurrences uses = findOccurrences(object)[node];
  const Prose alpha = maths(spelling(object[node].hint));
  const std::string others = " N, C, Nnl and Cnl each need exactly one occurrence.";
  if (uses.count == 0)
    return (object[node].hint == wildcard ? "The replaced name" : alpha) +
           " does not occur in the command, so the stack is erased." + others;
  if (uses.count > 1)
    return alpha + " occurs " + words::times(uses.count) +
           " in the command, so the stack is copied." + others;
  const bool isNamed = object.kind(uses.last) == Kind::Named;
  Prose why = alpha + " occurs exactly once, which rules out Rnl. It occurs as ";
  why += isNamed ? maths("[") + alpha + maths("]") + ", which rules out C and Cnl. "
                 : "the target of another replacement, which rules out N and Nnl. ";
  const std::string linearRule = isNamed ? "N" : "C";
  if (uses.onSpine)
    return why + "It is inside no argument, so its context is linear, which rules out " +
           linearRule + "nl.";
  return why + "It is inside " + boxInWords(object, node, uses.last) +
         ", so its context is not linear, which rules out " + linearRule + ".";
}

} // namespace lambdam
