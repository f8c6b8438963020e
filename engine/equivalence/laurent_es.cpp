#include "equivalence/derive.hpp"
#include "equivalence/journey.hpp"

#include <algorithm>

// With ρ, μα and [α] are only *wiring* between the *solid* constructors, which the net has. So the
// plan first puts the solids of the left in the order of the right, by exchanging neighbours, and
// then simplifies the wiring of both sides wherever it differs. Every Index is a node of an object.
namespace lambdam {
namespace {

bool isWiring(Kind kind) { return kind == Kind::Mu || kind == Kind::Named; }

using Mover = Change::Mover;

Change exchangeBy(Axiom axiom, Mover mover, Index first, Index middle, Index last) {
  return {axiom, Change::Action::Exchange, mover, first, middle, last};
}

/// Whether (μβ.[α]t)[x\u] stands at `node`, and the σ̃3 that makes it μβ.[α]t[x\u].
bool canSink(const Object& object, Index node) {
  return object.kind(node) == Kind::Subst && object.kind(node + 1) == Kind::Mu &&
         object.kind(node + 2) == Kind::Named;
}
Change sinking(Index subst) {
  return exchangeBy(Axiom::Es3, Mover::Upper, subst, subst + 1, subst + 3);
}

/// A journey, with the compound moves of σ̃.
class Rewiring : public Journey {
public:
  using Journey::Journey;

  Kind kind(Index node) const { return object.kind(node); }
  Index find(Index start) const {
    return static_cast<Index>(std::find(origin.begin(), origin.end(), start) - origin.begin());
  }
  Index nextSolid(Index node) const {
    while (isWiring(kind(node))) ++node;
    return node;
  }
  std::size_t usesOf(Index binder) const {
    return std::count_if(object.nodes().begin(), object.nodes().end(),
                         [&](const Node& node) { return node.use == Use::bound(binder); });
  }

  void addTheta(Index term) {
    take({.axiom = Axiom::Es7, .action = Change::Action::AddTheta, .first = term});
  }

  /// Exchanges the solid at `lower` with the solid above it, which must be no barrier to it.
  void raise(Index lower) {
    Index upper = lower - 1;
    while (isWiring(kind(upper))) --upper;
    assert(kind(upper) != Kind::Var && kind(lower) != Kind::Var);
    if (kind(upper) == Kind::Subst) {
      for (; upper + 1 < lower; upper += 2) take(sinking(upper));
      passSubstitution(upper, kind(lower), Mover::Upper);
    } else if (kind(lower) == Kind::Subst) {
      for (; upper + 1 < lower; lower -= 2) liftSubstitution(lower);
      passSubstitution(upper, kind(upper), Mover::Lower);
    } else {
      exchangeSegments(upper, lower);
    }
  }

  /// Makes the substitutions above the μ at `mu` pass it, and returns its new place. If a
  /// replacement follows, they end on the wire of its target, above a new μ that has no use.
  Index liftMu(Index mu) {
    assert(kind(mu) == Kind::Mu);
    if (kind(mu + 1) == Kind::Repl) addRenaming(mu + 1, {});
    for (; mu > 0 && kind(mu - 1) == Kind::Subst; --mu) take(sinking(mu - 1));
    return mu;
  }

  /// Removes a μ that is not the first name of its wire, so that a [α] comes above it.
  void removeAlias(Index mu) {
    if (kind(mu - 1) == Kind::Subst) mu = liftMu(mu);
    dropRho(mu - 1);
  }

private:
  void dropRho(Index name) { take(dropRenaming(Axiom::Es8, object, name)); }

  /// Puts [β]μα above the replacement at `repl`, whose target is β.
  void addRenaming(Index repl, std::vector<Index> renamed) {
    assert(kind(repl) == Kind::Repl);
    take({.axiom = Axiom::Es8,
          .action = Change::Action::AddRho,
          .first = repl,
          .name = object[repl].use,
          .renamed = std::move(renamed)});
  }

  Index useInArguments(Index binder, Index holder) const {
    if (kind(holder) == Kind::Lambda) return noIndex;
    for (Index node = object.argument(holder); node < object.end(holder); ++node)
      if (object[node].use == Use::bound(binder)) return node;
    return noIndex;
  }

  /// The net shows that the arguments of `holder` do not need the name bound at `binder`. They may
  /// still mention it, in a [α] that leads to no solid; this removes those.
  void release(Index binder, Index holder) {
    for (Index use = useInArguments(binder, holder); use != noIndex;
         use = useInArguments(binder, holder)) {
      assert(kind(use) == Kind::Named);
      do ++use;
      while (kind(use) == Kind::Subst);
      removeAlias(use);
    }
  }

  /// Removes the μα.[β] right above the substitution at `subst`, or takes the substitution past it.
  void liftSubstitution(Index subst) {
    const Index mu = subst - 2;
    if (kind(mu - 1) == Kind::Named && useInArguments(mu, subst) != noIndex) return dropRho(mu - 1);
    release(mu, subst);
    take(exchangeBy(Axiom::Es3, Mover::Lower, mu, subst, subst + 1));
  }

  /// Exchanges the nodes `upper` and `upper` + 1: a substitution, and one of the kind `other`.
  void passSubstitution(Index upper, Kind other, Mover mover) {
    assert(other != Kind::Repl);
    if (other == Kind::Subst)
      return take(exchangeBy(Axiom::Es9, Mover::Both, upper, upper + 1, upper + 2));
    const Axiom axiom = other == Kind::Lambda ? Axiom::Es1 : Axiom::Es2;
    take(exchangeBy(axiom, mover, upper, upper + 1, upper + 2));
  }

  bool isPush(Index repl) const {
    return repl >= 2 && isRenaming(object, repl - 2) && object[repl].use == Use::bound(repl - 1) &&
           usesOf(repl - 1) == 1;
  }

  /// Makes a λ the pop [α′]λx.μα, or a replacement the push [α′]μα″.□⟦α\^α″ u⟧. Returns its top.
  Index makeSegment(Index solid) {
    if (kind(solid) == Kind::Repl) {
      if (isPush(solid)) return solid - 2;
      addRenaming(solid, {solid});
      return solid;
    }
    assert(kind(solid) == Kind::Lambda);
    if (kind(solid + 1) != Kind::Mu) addTheta(solid + 1);
    if (solid > 0 && kind(solid - 1) == Kind::Named) return solid - 1;
    addTheta(solid);
    return solid + 1;
  }

  /// σ̃4, σ̃5 or σ̃6.
  void exchangeSegments(Index upper, Index lower) {
    const bool upperPops = kind(upper) == Kind::Lambda;
    const bool lowerPops = kind(lower) == Kind::Lambda;
    const Index between = upper + (upperPops ? 2 : 1);
    for (Index top = makeSegment(lower); top > between; top -= 2) dropRho(top - 2);
    const Index first = makeSegment(upper);
    release(first + 2, first + (lowerPops ? 4 : 5));
    const Axiom axiom = upperPops != lowerPops ? Axiom::Es5 : upperPops ? Axiom::Es6 : Axiom::Es4;
    const Mover push = upperPops ? Mover::Lower : Mover::Upper;
    take(exchangeBy(axiom, axiom == Axiom::Es5 ? push : Mover::Both, first, first + 3, first + 6));
  }
};

void orderSolids(Rewiring& from, const Object& goal, const std::vector<Index>& partner) {
  // Raising changes nothing above `placed`, where the solids that are in order end.
  Index placed = 0;
  for (Index node = 0; node < goal.size(); ++node) {
    if (isWiring(goal.kind(node))) continue;
    while (from.origin[from.nextSolid(placed)] != partner[node])
      from.raise(from.find(partner[node]));
    placed = from.nextSolid(placed) + 1;
  }
}

/// θ or ρ from left to right, or σ̃3 downward, if one of them applies at `node`.
std::optional<Change> simplificationAt(const Rewiring& side, Index node) {
  const Object& object = side.object;
  if (isRenaming(object, node)) return dropRenaming(Axiom::Es8, object, node);
  if (canSink(object, node)) return sinking(node);
  if (object.kind(node) == Kind::Mu && object.kind(node + 1) == Kind::Named &&
      object[node + 1].use == Use::bound(node) && side.usesOf(node) == 1)
    return Change{.axiom = Axiom::Es7, .action = Change::Action::DropTheta, .first = node};
  return std::nullopt;
}

/// Of the simplifications at the difference, takes the one after which the two agree for longest.
bool simplifyAtDifference(Rewiring& from, Rewiring& to, Index place) {
  std::optional<Change> best;
  Rewiring* bestSide = nullptr;
  std::pair<Index, Index> bestMerit;
  for (Rewiring* side : {&from, &to}) {
    std::vector<Index> nodes = renamingsBehind(side->object, place);
    for (Index node = place - std::min<Index>(place, 2); node <= place; ++node)
      if (!isRenaming(side->object, node)) nodes.push_back(node);
    for (const Index node : nodes) {
      std::optional<Change> change = simplificationAt(*side, node);
      if (!change) continue;
      const Object result = applyChange(side->object, *change).object;
      const std::pair merit{firstDifference(result, (side == &from ? to : from).object),
                            side->object.size()};
      if (best && merit <= bestMerit) continue;
      best = std::move(change);
      bestSide = side;
      bestMerit = merit;
    }
  }
  if (bestSide != nullptr) bestSide->take(std::move(*best));
  return best.has_value();
}

/// A *stretch* is the wiring and substitutions between two other solids. This takes the one around
/// `place` a step towards its normal form: at most a μα and a [β], then its substitutions. Above a
/// replacement, those stand on the wire of its target, and a μ with no use follows them.
bool simplifyStretch(Rewiring& side, Index place) {
  const auto belongs = [&](Index at) {
    return isWiring(side.kind(at)) || side.kind(at) == Kind::Subst;
  };
  Index top = place;
  while (top > 0 && belongs(top - 1)) --top;
  Index end = place;
  while (belongs(end)) ++end;
  for (Index node = end; node-- > top;)
    if (std::optional<Change> change = simplificationAt(side, node)) {
      side.take(std::move(*change));
      return true;
    }
  if (side.kind(end) != Kind::Repl || end < top + 2) return false;
  const Index mu = end - 1;
  Index first = mu;
  while (first > top && side.kind(first - 1) == Kind::Subst) --first;
  assert(first < mu);
  if (first > top && side.object[first - 1].use == side.object[end].use && side.usesOf(mu) == 0)
    return false;
  side.liftMu(mu);
  return true;
}

void agreeOnWiring(Rewiring& from, Rewiring& to) {
  for (Index place = firstDifference(from.object, to.object); place != noIndex;
       place = firstDifference(from.object, to.object)) {
    if (from.changes.size() + to.changes.size() > maxChangesFor(from.object))
      refuseLongDerivation();
    if (simplifyAtDifference(from, to, place) || simplifyStretch(from, place) ||
        simplifyStretch(to, place))
      continue;
    if (from.kind(place) != to.kind(place)) {
      // One side has μα.[α], and mentions α further on.
      assert((from.kind(place) == Kind::Mu) != (to.kind(place) == Kind::Mu));
      (from.kind(place) == Kind::Mu ? to : from).addTheta(place);
      continue;
    }
    // Two names of one wire: the one that is bound lower goes, on both sides.
    const auto depthOf = [&](const Rewiring& side) {
      const Use use = side.object[place].use;
      return use.isBound() ? use.binder() + 1 : 0;
    };
    const Index alias = std::max(depthOf(from), depthOf(to)) - 1;
    assert(alias < place && from.kind(alias) == Kind::Mu);
    from.removeAlias(alias);
    to.removeAlias(alias);
  }
}

} // namespace

Plan planLaurentEs(const Object& left, const Object& right, const std::vector<Index>& partner) {
  Rewiring from(left);
  Rewiring to(right);
  orderSolids(from, right, partner);
  agreeOnWiring(from, to);
  appendInverse(from.changes, to.changes);
  return {std::move(from.changes), false};
}

} // namespace lambdam
