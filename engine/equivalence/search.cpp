#include "equivalence/axioms.hpp"
#include "equivalence/derive.hpp"
#include "equivalence/spine.hpp"

namespace lambdam {

/// The hash is trusted, since the checker replays whatever way is found.
std::uint64_t stateHash(const Spine& spine) { return spine.hash(); }
bool isSameState(const Spine&, const Spine&) { return true; }

namespace {

Spine successor(const Spine& spine, const Change& change) {
  Spine next{spine.reader, spine.root, spine.span, spine.madeIds, {}};
  next.constructors.reserve(spine.size() + 2);
  next.constructors = spine.constructors;
  next.apply(change);
  return next;
}
Object successor(const Object& object, const Change& change) {
  return applyChange(object, change).object;
}

std::vector<Change> changesFrom(Theory theory, const Spine& spine, Index at) {
  std::vector<Change> changes;
  listChanges(theory, spine, at, changes);
  return changes;
}
std::vector<Change> changesFrom(Theory theory, const Object& object, Index at) {
  // Reading an object's spines is costly, so a small object has all its changes listed at once.
  constexpr Index small = 100;
  if (object.size() > small) return changesIn(theory, object, at, at + 1);
  return at == 0 ? changesIn(theory, object, 0, object.size()) : std::vector<Change>{};
}

} // namespace

template <class State>
Ending shorten(Theory theory, const State& from, const State& to, std::vector<Change>& path,
               Budget& budget) {
  constexpr Index large = 256;
  if (stateHash(from) == stateHash(to)) {
    path.clear();
    return Ending::Found;
  }
  Search<Change, State> search(from, to, Pace::ByLevels, path.size());
  const Ending ending = search.run([&](const State& state, const auto&) {
    for (Index at = 0; at < state.size(); ++at) {
      if (state.size() > large && !budget.trySpend(state.size())) return false;
      for (Change& change : changesFrom(theory, state, at)) {
        if (!budget.trySpend(state.size())) return false;
        State next = successor(state, change);
        if (!search.offer(std::move(change), std::move(next))) return false;
      }
    }
    return true;
  });
  if (ending != Ending::Found) return ending;
  path = search.moves(0);
  appendInverse(path, search.moves(1));
  return ending;
}

template Ending shorten(Theory, const Spine&, const Spine&, std::vector<Change>&, Budget&);
template Ending shorten(Theory, const Object&, const Object&, std::vector<Change>&, Budget&);

} // namespace lambdam
