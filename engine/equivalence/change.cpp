#include "equivalence/change.hpp"

#include "core/spelling.hpp"

#include <cassert>
#include <numeric>

namespace lambdam {

Change inverse(Change change) {
  using Action = Change::Action;
  switch (change.action) {
  case Action::AddTheta: change.action = Action::DropTheta; break;
  case Action::DropTheta: change.action = Action::AddTheta; break;
  case Action::AddRho: change.action = Action::DropRho; break;
  case Action::DropRho: change.action = Action::AddRho; break;
  case Action::Exchange:
    change.middle = change.first + (change.last - change.middle);
    if (change.mover != Change::Mover::Both)
      change.mover =
          change.mover == Change::Mover::Upper ? Change::Mover::Lower : Change::Mover::Upper;
  }
  return change;
}

void appendInverse(std::vector<Change>& path, const std::vector<Change>& other) {
  for (auto change = other.rbegin(); change != other.rend(); ++change)
    path.push_back(inverse(*change));
}

Change shifted(Change change, Index root) {
  change.first += root;
  change.middle += root;
  change.last += root;
  return change;
}

Change dropRenaming(Axiom axiom, const Object& object, Index node) {
  assert(isRenaming(object, node));
  Change change{.axiom = axiom, .action = Change::Action::DropRho, .first = node};
  change.name = object[node].use;
  for (Index use = node + 2; use < object.end(node); ++use)
    if (object[use].use == Use::bound(node + 1)) change.renamed.push_back(use - 2);
  return change;
}

Rewritten applyChange(const Object& object, const Change& change) {
  Rewriter out(object);
  out.copyRange(0, change.first);
  Index rest = change.first;
  switch (change.action) {
  case Change::Action::Exchange:
    assert(change.first < change.middle && change.middle < change.last &&
           change.last <= object.head(change.first));
    out.copyRange(change.middle, change.last);
    out.copyRange(change.first, change.middle);
    out.copyTree(change.last);
    // The arguments of a spine follow its head, the lowest first.
    out.copyRange(object.end(change.middle), object.end(change.first));
    out.copyRange(object.end(change.last), object.end(change.middle));
    rest = object.end(change.first);
    break;
  case Change::Action::AddTheta:
    out.named(Use::bound(out.mu(FreshSpellings(object).name())));
    break;
  case Change::Action::DropTheta: rest += 2; break;
  case Change::Action::AddRho: {
    out.named(change.name);
    const Use alpha = Use::bound(out.mu(FreshSpellings(object).name()));
    for (const Index use : change.renamed) {
      out.copyRange(rest, use);
      out.inherit(use, out.add(object.kind(use), object.childCount(use), alpha, object[use].hint));
      rest = use + 1;
    }
    break;
  }
  case Change::Action::DropRho:
    out.redirect(change.first + 1, change.name);
    rest += 2;
    break;
  }
  out.copyRange(rest, object.size());
  return out.finishWithOrigin();
}

std::vector<Index> movedNodes(const Change& change) {
  if (change.action == Change::Action::AddTheta) return {};
  if (change.action == Change::Action::AddRho) return change.renamed;
  if (change.action != Change::Action::Exchange) {
    std::vector<Index> nodes{change.first, change.first + 1};
    for (const Index use : change.renamed) nodes.push_back(use + 2);
    return nodes;
  }
  const Index from = change.mover == Change::Mover::Lower ? change.middle : change.first;
  const Index to = change.mover == Change::Mover::Upper ? change.middle : change.last;
  std::vector<Index> nodes(to - from);
  std::iota(nodes.begin(), nodes.end(), from);
  return nodes;
}

} // namespace lambdam
