#include "equivalence/derive.hpp"

#include "equivalence/arrange.hpp"
#include "equivalence/axioms.hpp"
#include "equivalence/journey.hpp"
#include "equivalence/stranded.hpp"

#include <algorithm>
#include <unordered_map>

namespace lambdam {
namespace {

/// What shortening may spend on one pair of objects: a few hundredths of a second.
constexpr std::size_t shorteningBudget = 2'000'000;
constexpr Index longestSearchedSpine = 48;
constexpr Index largestSearchedObject = 64;

struct SpinePair {
  Spine from;
  Spine to;
  /// Where the spine is once all before it agrees with the right object: where it is in that.
  Index root;
  std::vector<Change> changes;
};

/// The pairs of spines that differ, in the order of the right object.
std::vector<SpinePair> differingSpines(const SpineReader& left, const Object& right,
                                       const std::vector<Index>& partner) {
  const SpineReader rightReader(right);
  std::vector<SpinePair> pairs;
  for (Index root = 0; root < right.size(); root = right.head(root) + 1) {
    Spine from = left.at(spineRoot(left.object(), partner[right.head(root)]));
    Spine to = withIdsOf(from, rightReader.at(root), partner);
    if (from.hash() != to.hash()) pairs.push_back({std::move(from), std::move(to), root, {}});
  }
  return pairs;
}

/// Arranging is lopsided, so this tries it from both ends.
std::optional<std::vector<Change>> arrangeEitherWay(Theory theory, const Spine& from,
                                                    const Spine& to, std::size_t maxChanges) {
  std::optional<std::vector<Change>> forward = arrange(theory, from, to, maxChanges);
  const std::optional<std::vector<Change>> backward =
      arrange(theory, to, from, forward ? forward->size() : maxChanges);
  if (backward && (!forward || backward->size() < forward->size()))
    appendInverse(forward.emplace(), *backward);
  return forward;
}

/// How many constructors agree from the top, or noIndex if all do.
Index agreement(const Spine& one, const Spine& other) {
  std::unordered_map<ConstructorId, ConstructorId> sameGlue;
  for (Index at = 0; at < one.size(); ++at) {
    const Constructor& a = one[at];
    const Constructor& b = other[at];
    if (a.kind != b.kind || a.glue != b.glue) return at;
    if (one.isGlueMu(at))
      sameGlue[a.id] = b.id;
    else if (a.glue ? sameGlue[a.binder] != b.binder : a.id != b.id)
      return at;
  }
  return noIndex;
}

/// Takes the change at the first difference, on either spine, after which they agree for longest,
/// again and again, and arranges what is left. Arranging alone may take one piece of glue for
/// another, and then go a long way round.
std::optional<std::vector<Change>> mendLocally(Theory theory, const SpinePair& pair,
                                               std::size_t maxChanges, std::size_t budget) {
  constexpr Index longestShape = 3;
  constexpr Index longestMove = 128;
  std::array<Spine, 2> ends{pair.from, pair.to};
  std::array<std::vector<Change>, 2> paths;
  for (Index agreed = agreement(ends[0], ends[1]); agreed != noIndex;) {
    std::optional<std::pair<std::size_t, Change>> best;
    const Index place = agreed;
    for (const std::size_t end : {0U, 1U}) {
      std::vector<Change> changes;
      // A μ of glue agrees with any other, so a difference can show later than it starts.
      for (Index at = place - std::min(place, 2 * longestShape); at <= place && budget > 0; ++at)
        listChanges(theory, ends[end], at, changes, place + longestMove);
      for (const Change& change : changes) {
        if (budget == 0) break;
        budget -= std::min<std::size_t>(budget, ends[end].size());
        Spine changed = ends[end];
        changed.apply(change);
        const Index reach = agreement(changed, ends[1 - end]);
        // To make the two agree by adding glue to each in turn would never end.
        const Index added = change.action == Change::Action::AddTheta ? 2 : 0;
        if (reach <= agreed || reach <= place + added) continue;
        agreed = reach;
        best.emplace(end, change);
      }
    }
    if (!best) break;
    ends[best->first].apply(best->second);
    paths[best->first].push_back(best->second);
  }
  if (paths[0].empty() && paths[1].empty()) return std::nullopt;
  const auto rest = arrangeEitherWay(theory, ends[0], ends[1], maxChanges);
  if (!rest) return std::nullopt;
  paths[0].insert(paths[0].end(), rest->begin(), rest->end());
  appendInverse(paths[0], paths[1]);
  return std::move(paths[0]);
}

std::vector<Change> connect(Theory theory, const SpinePair& pair, std::size_t maxChanges,
                            std::size_t budget) {
  std::optional<std::vector<Change>> best =
      arrangeEitherWay(theory, pair.from, pair.to, maxChanges);
  if (pair.from.size() > longestSearchedSpine && (!best || best->size() > 1))
    if (auto mended = mendLocally(theory, pair, best ? best->size() : maxChanges, budget);
        mended && (!best || mended->size() < best->size()))
      best = std::move(mended);
  if (best) return std::move(*best);
  if (theory != Theory::Structural) refuseLongDerivation();
  return arrangeWithoutStranding(pair.from, pair.to, maxChanges);
}

/// Replaces each run of a few changes by a shorter one, where there is one. False at the limit.
bool shortenRuns(Theory theory, SpinePair& pair, std::ptrdiff_t length, Budget& budget) {
  std::vector<Change>& changes = pair.changes;
  Spine start = pair.from;
  for (auto first = changes.begin(); changes.end() - first >= length;) {
    std::vector<Change> run(first, first + length);
    Spine end = start;
    for (const Change& change : run) end.apply(change);
    const Ending ending = shorten(theory, start, end, run, budget);
    if (ending == Ending::Limit) return false;
    if (ending == Ending::Found)
      first = changes.insert(changes.erase(first, first + length), run.begin(), run.end());
    else
      start.apply(*first++);
  }
  return true;
}

/// Returns whether the pair's changes are now known to be the fewest.
bool shortenSpine(Theory theory, SpinePair& pair, Budget budget) {
  if (pair.changes.size() <= 1) return true;
  if (pair.from.size() > longestSearchedSpine) return false;
  Budget share(budget.left() / 3, budget);
  for (const int length : {2, 3, 5})
    if (std::ssize(pair.changes) > length + 2 && !shortenRuns(theory, pair, length, share)) break;
  return shorten(theory, pair.from, pair.to, pair.changes, budget) != Ending::Limit;
}

} // namespace

Plan planBySpines(Theory theory, const Object& left, const Object& right,
                  const std::vector<Index>& partner) {
  const SpineReader reader(left);
  std::vector<SpinePair> pairs = differingSpines(reader, right, partner);
  Plan plan{{}, true};
  for (SpinePair& pair : pairs) {
    const std::size_t budget = shorteningBudget / pairs.size();
    pair.changes = connect(theory, pair, maxChangesFor(left), budget);
    if (!shortenSpine(theory, pair, Budget(budget))) plan.shortest = false;
    for (const Change& change : pair.changes) plan.changes.push_back(shifted(change, pair.root));
    if (plan.changes.size() > maxChangesFor(left)) refuseLongDerivation();
  }
  return plan;
}

void shortenWhole(Theory theory, const Object& left, const Object& right, Plan& plan) {
  if (plan.shortest || left.size() > largestSearchedObject) return;
  Budget budget(shorteningBudget);
  const Ending ending = shorten(theory, left, right, plan.changes, budget);
  // The search does not see every instance of ρ.
  plan.shortest = ending != Ending::Limit && !rhoOf(theory);
}

} // namespace lambdam
