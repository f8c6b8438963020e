#include "equivalence/arrange.hpp"

#include "core/budget.hpp"
#include "equivalence/axioms.hpp"
#include "equivalence/journey.hpp"
#include "equivalence/net.hpp"

#include <unordered_map>

namespace lambdam {
namespace {

/// Where the goal has a constructor. Glue has no rank, and counts as lower than all that have one.
enum class Rank : Index {};
constexpr Rank noRank{noIndex};

/// A *segment* maps commands to commands: a renaming [α]μβ, a pop [α]λx.μβ, a push [α](μβ.□) u or a
/// replacement. θ cuts any spine into segments, and adjacent ones commute unless one needs the
/// other. A *rider* is a substitution or a β-redex: it sits on a wire, but belongs to none.
///
/// Every Index here is a position on the spine as it stands. Changes move constructors, so what is
/// followed across a change is a ConstructorId.
class Arranger {
public:
  Arranger(Theory theory, Spine from, const Spine& goal, std::size_t maxChanges, MuOrder order)
      : theory_(theory), spine_(std::move(from)), goal_(goal), maxChanges_(maxChanges),
        order_(order), rank_(spine_, noRank), mate_(spine_, noConstructor) {
    for (Index at = 0; at < goal.size(); ++at)
      if (!goal[at].glue) rank_[goal[at].id] = Rank{at};
    if (joinsRedexes(theory)) findRedexes();
  }

  std::vector<Change> takeChanges() { return std::move(changes_); }

  bool run() {
    std::unordered_map<ConstructorId, ConstructorId> glueFor;
    for (Index at = 0; at < goal_.size(); ++at) {
      const Constructor& wanted = goal_[at];
      if (goal_.isGlueMu(at)) {
        provideGlue(at);
        glueFor[wanted.id] = spine_[at].id;
        continue;
      }
      const ConstructorId mu = wanted.glue ? glueFor.at(wanted.binder) : noConstructor;
      Index from = at;
      while (wanted.glue ? spine_[from].binder != mu : spine_[from].id != wanted.id) ++from;
      if (from != at && !bring(from, at)) return false;
      assert(wanted.glue ? spine_[at].binder == mu : spine_[at].id == wanted.id);
    }
    assert(spine_.hash() == goal_.hash());
    return true;
  }

  /// Brings the constructor `id` up its wire to `to`, past glue and riders.
  bool bringAlongWire(ConstructorId id, Index to) {
    for (Index rider = lastRider(to, id); rider != noIndex; rider = lastRider(to, id)) {
      if (isStructural() && sink(rider, 1, spine_.find(id) + 1)) continue;
      Index at = rider;
      do pull(++at);
      while (spine_[at].id != id);
      if (!dropRider(rider, at)) return false;
    }
    pull(to);
    return true;
  }

private:
  bool isStructural() const { return theory_ == Theory::Structural; }
  Rank rankAt(Index at) const { return spine_[at].glue ? noRank : rank_[spine_[at].id]; }
  /// The λ that takes the argument of the application at `at`, if there is one.
  ConstructorId mateAt(Index at) const {
    return spine_.is(at, Kind::App) ? mate_[spine_[at].id] : noConstructor;
  }
  /// Whether the goal has the constructor at `at` right below the one of rank `above`.
  bool followsInGoal(Index at, Rank above) const {
    return above != noRank && rankAt(at) == Rank{static_cast<Index>(above) + 1};
  }

  void findRedexes() {
    const std::vector<ConstructorId> threads = spine_.threadStarts();
    std::unordered_map<ConstructorId, std::vector<ConstructorId>> pending;
    for (Index at = 0; at < spine_.size(); ++at) {
      std::vector<ConstructorId>& applications = pending[threads[at]];
      if (spine_.is(at, Kind::App)) applications.push_back(spine_[at].id);
      if (!spine_.is(at, Kind::Lambda) || applications.empty()) continue;
      mate_[applications.back()] = spine_[at].id;
      applications.pop_back();
    }
  }

  void perform(const Change& change) {
    if (changes_.size() >= maxChanges_) refuseLongDerivation();
    spine_.apply(change);
    changes_.push_back(change);
  }
  void addTheta(Index at) {
    perform({.axiom = *thetaOf(theory_), .action = Change::Action::AddTheta, .first = at});
  }
  void exchange(Index first, Index middle, Index last) {
    const std::optional<Change> change = exchangeOf(theory_, spine_, first, middle, last);
    if (!change)
      throw Error(ErrorCode::Internal, "Engine fault: no axiom makes a planned exchange.");
    perform(*change);
  }

  /// Makes the constructor at `at` a μ of glue: one that is only substitutions away, or else a new
  /// one.
  void provideGlue(Index at) {
    Index below = at;
    while (spine_.is(below, Kind::Subst)) ++below;
    while (below > at && spine_.isGlueMu(below) && sink(below - 1, 1, below + 1)) --below;
    if (!spine_.isGlueMu(at)) addTheta(at);
  }

  bool bring(Index from, Index to) {
    assert(to < from);
    const Constructor wanted = spine_[from];
    if (wanted.kind == Kind::Named) {
      const bool takesNext = followsInGoal(from + 1, Rank{to}) &&
                             !spine_.is(from + 1, Kind::Subst) &&
                             !(isStructural() && spine_.is(from + 1, Kind::App));
      if (!takesNext && !spine_.isGlueMu(from + 1)) addTheta(from + 1);
      raiseSegment(from, to);
    } else if (wanted.kind == Kind::Subst && !isStructural()) {
      for (; from > to; --from) exchange(from - 1, from, from + 1);
    } else if (wanted.kind == Kind::Subst || wanted.kind == Kind::Repl) {
      // When one operator is all that is in the way, it is probably the one that is misplaced.
      const bool sunk = from == to + 1 && spine_.is(to, wanted.kind) && sink(to, 1, from + 1);
      if (!sunk) exchange(to, from, from + 1);
    } else if (mateAt(from) != noConstructor && pastGlue(to) != from) {
      bringAlongWire(mateAt(from), from + 1);
      raiseRedex(from, to);
    } else {
      return bringAlongWire(wanted.id, to);
    }
    return true;
  }

  /// The next constructor that is not glue on the wire through the term position `at`.
  Index pastGlue(Index at) const {
    while (spine_.isGlueMu(at)) at = spine_.firstUser(at) + 1;
    return at;
  }

  /// The lowest rider on the wire from `at` down to the constructor `id`, or noIndex.
  Index lastRider(Index at, ConstructorId id) const {
    Index rider = noIndex;
    for (at = pastGlue(at); spine_[at].id != id; at = pastGlue(at + 1))
      if (spine_.is(at, Kind::Subst) || mateAt(at) != noConstructor) rider = at;
    return rider;
  }

  /// Brings the next constructor of the wire through `at` up to `at`. The glue between them goes,
  /// the lowest first, so that each segment in the way is passed once.
  void pull(Index at) {
    while (spine_.isGlueMu(at)) {
      Index glue = at;
      while (spine_.isGlueMu(spine_.firstUser(glue) + 1)) glue = spine_.firstUser(glue) + 1;
      raiseSegment(spine_.firstUser(glue), glue + 1);
      perform({.axiom = *thetaOf(theory_), .action = Change::Action::DropTheta, .first = glue});
    }
  }

  /// Raises the [α] at `at`, with the constructor below it, to the command position `to`.
  void raiseSegment(Index at, Index to) {
    assert(to <= at && spine_.is(at, Kind::Named) && isCommand(spine_[to].kind));
    if (at == to) return;
    const Index length = spine_.is(at + 1, Kind::Mu) ? 2 : 3;
    if (length == 2 && isStructural()) return exchange(to, at, at + 2);
    const bool endsInMu = spine_.isGlueMu(at + 2) ||
                          (spine_.is(at + 2, Kind::Mu) && followsInGoal(at + 2, rankAt(at + 1)));
    if (length == 3 && !endsInMu) addTheta(at + 2);
    for (const ConstructorId id = spine_[at].id; at > to; at = spine_.find(id))
      clearAbove(at, at + length);
  }

  /// One step towards moving whatever lies right above the segment `at` … `end` − 1 to below it.
  void clearAbove(Index at, Index end) {
    if (spine_.is(at - 1, Kind::Repl)) {
      sink(at - 1, 1, end);
    } else if (spine_.is(at - 2, Kind::Named)) {
      if (!isStructural() || !sink(at - 2, 2, end)) exchange(at - 2, at, end);
    } else if (spine_.is(at - 2, Kind::Subst)) {
      // The pop's own wire can always take the substitution.
      if (!sink(at - 2, 1, end)) addTheta(end - 1);
    } else if (spine_.is(at - 3, Kind::Named)) {
      exchange(at - 3, at, end);
    } else {
      addTheta(at - 2);
    }
  }

  /// Moves a substitution, a replacement or a renaming down in one step, to `atLeast` or lower, and
  /// if it can, past all that the goal has above it. False if there is nowhere to put it.
  bool sink(Index at, Index length, Index atLeast) {
    const Index binder = at + length - 1;
    const Index limit = std::min(spine_.firstUser(binder), spine_.size() - 1);
    const Rank rank = std::min(rankAt(at), rankAt(binder));
    Index wanted = atLeast;
    if (rank != noRank && (length == 1 || order_ == MuOrder::Free))
      for (Index below = atLeast; below < spine_.size(); ++below)
        if (rankAt(below) < rank) wanted = below + 1;
    Index landing = noIndex;
    for (Index below = atLeast; below <= limit && (landing == noIndex || landing < wanted); ++below)
      if (isCommand(spine_[below].kind) == isCommand(spine_[at].kind)) landing = below;
    if (landing != noIndex) exchange(at, binder + 1, landing);
    return landing != noIndex;
  }

  /// Raises the β-redex at `at` to the term position `to`.
  void raiseRedex(Index at, Index to) {
    assert(mateAt(at) == spine_[at + 1].id && !isCommand(spine_[to].kind));
    while (at > to) {
      const Index above = at - (spine_.is(at - 1, Kind::Named) ? 2 : 1);
      exchange(above, at, at + 2);
      at = above;
    }
  }

  /// Moves the rider at `rider` below the constructor at `past`. No glue lies between them.
  bool dropRider(Index rider, Index past) {
    if (isStructural())
      return sink(rider, 1, past + 1) || (openWireFor(rider) && sink(rider, 1, past + 1));
    const Index length = spine_.is(rider, Kind::Subst) ? 1 : 2;
    for (; rider + length <= past; ++rider) {
      const Index below = rider + length;
      exchange(rider, below, below + (spine_.is(below, Kind::Mu) ? 2 : 1));
    }
    return true;
  }

  /// Makes a term position right above the replacement that needs the substitution at `subst`,
  /// by lifting a wire that is open there.
  bool openWireFor(Index subst) {
    assert(spine_.is(subst, Kind::Subst));
    const Index user = spine_.firstUser(subst);
    for (Index name = user + 1; name < spine_.size(); ++name) {
      if (!spine_.is(name, Kind::Named) || !spine_.independent(user, name, name + 1)) continue;
      if (!spine_.isGlueMu(name + 1)) addTheta(name + 1);
      exchange(user, name, name + 2);
      return true;
    }
    return false;
  }

  Theory theory_;
  Spine spine_;
  const Spine& goal_;
  std::size_t maxChanges_;
  MuOrder order_;
  ByConstructor<Rank> rank_;
  /// For an application that is a β-redex: its λ.
  ByConstructor<ConstructorId> mate_;
  std::vector<Change> changes_;
};

} // namespace

std::optional<std::vector<Change>> arrange(Theory theory, const Spine& from, const Spine& to,
                                           std::size_t maxChanges, MuOrder order) {
  Arranger arranger(theory, from, to, maxChanges, order);
  if (!withinLimits([&] { return arranger.run(); })) return std::nullopt;
  return arranger.takeChanges();
}

std::vector<Change> exposeRenaming(const Spine& spine, Index name, Index mu,
                                   std::size_t maxChanges) {
  Arranger arranger(Theory::Tau, spine, spine, maxChanges, MuOrder::Free);
  arranger.bringAlongWire(spine[mu].id, name + 1);
  return arranger.takeChanges();
}

} // namespace lambdam
