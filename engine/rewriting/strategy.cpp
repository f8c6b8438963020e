#include "rewriting/strategy.hpp"

#include "core/error.hpp"

#include <algorithm>

namespace lambdam {
namespace {

Redex firstInnermost(const Object& object, const std::vector<Redex>& candidates) {
  std::size_t at = 0;
  while (at + 1 < candidates.size() &&
         object.contains(candidates[at].node, candidates[at + 1].node))
    ++at;
  return candidates[at];
}

/// `first`, unless the spine ends above it or a node of the kind `barrier` stands there.
std::optional<Redex> onSpine(const Object& object, Redex first, Kind barrier) {
  for (Index node = 0; node < first.node; ++node)
    if (object.kind(node) == Kind::Var || object.kind(node) == barrier) return std::nullopt;
  return first;
}

std::optional<Redex> firstByValue(const Object& object, const std::vector<Redex>& candidates) {
  Index node = 0;
  for (const Redex redex : candidates) {
    while (node < redex.node)
      node = object.kind(node) == Kind::Lambda ? object.end(node) : node + 1;
    if (node > redex.node) continue;
    if (redex.rule == Rule::Beta ? isValue(object, object.argument(node))
                                 : redex.rule.isIn(rowOf(System::ByValue).rules))
      return redex;
  }
  return std::nullopt;
}

} // namespace

void requireStrategy(Strategy strategy, const Calculus& calculus) {
  if (goesWith(strategy, calculus)) return;
  const auto takers =
      filtered(namedSystems(), [&](System other) { return goesWith(strategy, other); });
  throw wrongCalculus("There is no " + std::string(rowOf(strategy).title) + " under " +
                          named(calculus, "the system ") +
                          (calculus.isBuiltIn()
                               ? ", which has explicit operators."
                               : ", which is a text's own. Say where it steps with `in`."),
                      "Choose " + listedByName(takers, "or").text() + ", or another strategy.");
}

std::optional<Redex> pickRedex(Strategy strategy, const Object& object,
                               const std::vector<Redex>& candidates) {
  if (candidates.empty()) return std::nullopt;
  switch (strategy) {
  case Strategy::LeftmostOutermost: break;
  case Strategy::LeftmostInnermost: return firstInnermost(object, candidates);
  case Strategy::Head: return onSpine(object, candidates.front(), Kind::Var);
  case Strategy::WeakHead: return onSpine(object, candidates.front(), Kind::Lambda);
  case Strategy::CallByValue: return firstByValue(object, candidates);
  }
  return candidates.front();
}

std::optional<Redex> redexAt(const std::vector<Redex>& candidates, Index node,
                             std::optional<AnyRule> rule, Index match) {
  auto found = std::partition_point(candidates.begin(), candidates.end(),
                                    [&](const Redex& redex) { return redex.node < node; });
  for (; found != candidates.end() && found->node == node; ++found)
    if (!rule || (found->match == match && nameOf(found->rule) == nameOf(*rule))) return *found;
  return std::nullopt;
}

} // namespace lambdam
