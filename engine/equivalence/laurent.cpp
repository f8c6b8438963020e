#include "core/error.hpp"
#include "equivalence/arrange.hpp"
#include "equivalence/axioms.hpp"
#include "equivalence/derive.hpp"
#include "equivalence/journey.hpp"
#include "equivalence/matching.hpp"

#include <algorithm>

namespace lambdam {
namespace {

/// τ8–τ10 move a renaming, which ρ removes in one place and puts back in the other.
void takeAsLaurent(Journey& journey, Change change) {
  if (const std::optional<Axiom> same = laurentNameOf(change.axiom)) {
    change.axiom = *same;
    return journey.take(std::move(change));
  }
  const bool sinks = change.middle == change.first + 2;
  const Object result = applyChange(journey.object, change).object;
  journey.take(dropRenaming(Axiom::Sigma8, journey.object, sinks ? change.first : change.middle));
  journey.take(
      inverse(dropRenaming(Axiom::Sigma8, result, sinks ? change.last - 2 : change.first)));
}

/// One end of the derivation, with its τ net.
struct LaurentEnd {
  explicit LaurentEnd(const Object& start) : journey(start) { readNet(); }

  void readNet() {
    net = buildNet(Theory::Tau, journey.object);
    hash = netHash(net);
    exposable.clear();
    const std::vector<std::uint64_t> above = hashesFromAbove(net);
    for (Index id = 0; id < net.size(); ++id)
      if (net[id].kind == NetKind::Mu &&
          (net[net[id].wire].kind == NetKind::Mu || net[net[id].wire].kind == NetKind::FreeName))
        exposable.push_back({net[id].place, above[id]});
  }

  /// Brings the μ at `mu` right below its name, and applies ρ.
  void remove(Index mu) {
    const Index root = spineRoot(journey.object, mu);
    const SpineReader reader(journey.object);
    const Spine spine = reader.at(root);
    const Index name = nodeOf(spine.threadStarts()[mu - root]);
    for (const Change& change :
         exposeRenaming(spine, name - root, mu - root, maxChangesFor(journey.object)))
      takeAsLaurent(journey, shifted(change, root));
    journey.take(dropRenaming(Axiom::Sigma8, journey.object, name));
    readNet();
  }

  /// A μ that τ can bring right below a name, and a hash of what it is wired to.
  struct Exposable {
    Index node;
    std::uint64_t look;
  };

  Journey journey;
  Net net;
  std::uint64_t hash = 0;
  std::vector<Exposable> exposable;
};

/// Applies ρ where the two first differ, if they then agree for longer. Where τ would do without
/// it, only if they then agree altogether.
bool mendFirstDifference(LaurentEnd& from, LaurentEnd& to) {
  const Index place = firstDifference(from.journey.object, to.journey.object);
  if (place == noIndex) return false;
  Index longest = from.hash == to.hash ? noIndex - 1 : place;
  std::optional<std::pair<LaurentEnd*, Change>> best;
  for (LaurentEnd* end : {&from, &to}) {
    const Object& object = end->journey.object;
    for (const Index node : renamingsBehind(object, place)) {
      const Change change = dropRenaming(Axiom::Sigma8, object, node);
      // In [α]μβ.[β]t with no other β, θ does the same, and is what a reader expects.
      if (change.renamed == std::vector{node} && object.kind(node + 2) == Kind::Named) continue;
      const Index reach = firstDifference(applyChange(object, change).object,
                                          (end == &from ? to : from).journey.object);
      if (reach <= longest) continue;
      longest = reach;
      best.emplace(end, change);
    }
  }
  if (!best) return false;
  best->first->journey.take(best->second);
  best->first->readNet();
  return true;
}

/// Removes the first μ that has fewer look-alikes at the other end, or else the first of all. Once
/// none is left, an object has a μ only where its `laurent` net shows a wire without exactly one
/// use on its spine, so that net fixes its τ net.
void removeSurplusMu(LaurentEnd& from, LaurentEnd& to) {
  const auto sortedLooks = [](const LaurentEnd& end) {
    auto looks = mapped(end.exposable, [](LaurentEnd::Exposable mu) { return mu.look; });
    std::sort(looks.begin(), looks.end());
    return looks;
  };
  const std::array looks{sortedLooks(from), sortedLooks(to)};
  const auto count = [&](bool atStart, std::uint64_t look) {
    const std::vector<std::uint64_t>& all = looks[atStart ? 0 : 1];
    const auto alike = std::equal_range(all.begin(), all.end(), look);
    return alike.second - alike.first;
  };
  for (std::size_t at = 0; at < std::max(looks[0].size(), looks[1].size()); ++at)
    for (LaurentEnd* end : {&from, &to})
      if (at < end->exposable.size() && count(end == &from, end->exposable[at].look) >
                                            count(end != &from, end->exposable[at].look))
        return end->remove(end->exposable[at].node);
  if (from.exposable.empty())
    throw Error(ErrorCode::Internal, "Engine fault: equal σ nets led to different τ nets.");
  from.remove(from.exposable.front().node);
}

} // namespace

Plan planLaurent(const Object& left, const Object& right, Progress progress) {
  LaurentEnd from(left);
  LaurentEnd to(right);
  Matching matching;
  for (bool mayMend = true;;) {
    if (from.journey.changes.size() + to.journey.changes.size() > maxChangesFor(left))
      refuseLongDerivation();
    mayMend = mayMend && mendFirstDifference(from, to);
    if (mayMend) continue;
    if (from.hash == to.hash) matching = matchNets(from.net, to.net, {}, progress);
    if (matching.ending == Ending::Found) break;
    if (matching.ending == Ending::Limit)
      throw Error(ErrorCode::SizeLimit, "The derivation needs a second matching of nets, which ran "
                                        "past its budget of " +
                                            limits::grouped(matchingBudget) + " steps.");
    removeSurplusMu(from, to);
  }
  const Object& goal = to.journey.object;
  const std::vector<Index> partner = partnerPlaces(from.net, to.net, matching, goal.size());
  for (Change& change : planBySpines(Theory::Tau, from.journey.object, goal, partner).changes)
    takeAsLaurent(from.journey, std::move(change));
  appendInverse(from.journey.changes, to.journey.changes);
  return {std::move(from.journey.changes), false};
}

} // namespace lambdam
