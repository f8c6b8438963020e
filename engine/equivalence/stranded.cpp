#include "equivalence/stranded.hpp"

#include "equivalence/arrange.hpp"

#include <algorithm>
#include <map>
#include <queue>

namespace lambdam {
namespace {

/// Frames are named here by their positions in the spine as it was read.
using Order = std::vector<Index>;

/// What each frame of a spine waits for.
struct Dependencies {
  struct Chain {
    /// Its [α], the binder of that α, and its last frame; the first two may be noIndex.
    Index name;
    Index binder;
    Index end;
  };

  explicit Dependencies(const Spine& read)
      : spine(read), needs(read.size()), chainOf(read.size()), soleUser(read.size(), noIndex) {
    const std::vector<Index> starts = spine.chainStarts();
    std::map<Index, Index> numberOf;
    std::vector<Index> users(spine.size());
    for (Index at = 0; at < spine.size(); ++at) {
      if (spine[at].glue) continue;
      for (const Index binder : spine.reader->argumentNeeds(spine[at].id))
        needs[at].push_back(binder - spine.root);
      if (binderOf(at) != noIndex) needs[at].push_back(binderOf(at));
      for (const Index binder : needs[at]) soleUser[binder] = ++users[binder] == 1 ? at : noIndex;
      cost += 1 + needs[at].size();
      if (!isOnWire(at)) continue;
      const auto [entry, isNew] = numberOf.try_emplace(starts[at], chains.size());
      if (isNew) {
        const Index binder = starts[at] == noIndex ? noIndex : binderOf(starts[at]);
        chains.push_back({starts[at], binder, binder});
      }
      chainOf[at] = entry->second;
      Index& end = chains[entry->second].end;
      if (end != noIndex) needs[at].push_back(end);
      end = at;
    }
  }

  Index binderOf(Index at) const {
    return spine[at].use == noIndex ? noIndex : spine[at].use - spine.root;
  }
  bool isOnWire(Index at) const { return !spine.is(at, Kind::Subst) && !isCommand(spine[at].kind); }
  /// Whether the μ serves only as the target of one replacement, as dM leaves it.
  bool isDedicated(Index mu) const {
    const Index user = soleUser[mu];
    return spine.is(mu, Kind::Mu) && user != noIndex && spine.is(user, Kind::Repl) &&
           binderOf(user) == mu;
  }

  const Spine& spine;
  std::vector<std::vector<Index>> needs;
  std::vector<Index> chainOf;
  std::vector<Index> soleUser;
  std::vector<Chain> chains;
  std::size_t cost = 0;
};

/// The top part of an arrangement, in which all but the μs come as early as they can.
class Placement {
public:
  explicit Placement(const Dependencies& graph) : graph_(&graph), placed_(graph.spine.size()) {
    saturate();
  }

  bool isReady(Index at, Index except = noIndex) const {
    return std::all_of(graph_->needs[at].begin(), graph_->needs[at].end(),
                       [&](Index need) { return placed_[need] || need == except; });
  }

  void place(Index at) {
    placed_[at] = true;
    order_.push_back(at);
  }

  /// Places all that is ready but μs and applications. False if no wire is open for what is left.
  bool saturate() {
    placeReady(Kind::Repl);
    if (openChain() == noIndex) return false;
    placeReady(Kind::Subst);
    return true;
  }

  void advance(Index mu) {
    place(mu);
    saturate();
  }

  /// Whether the next two μs may change places.
  bool canExchange(Index upper, Index lower) const {
    if (!isReady(lower)) return false;
    Placement both = *this;
    both.place(upper);
    both.place(lower);
    return both.saturate();
  }

  /// The spine that has these frames in this order and then the rest, with the glue it needs.
  Spine finish() const {
    const Spine& read = graph_->spine;
    Order all = order_;
    for (Index at = 0; at < read.size(); ++at)
      if (read.is(at, Kind::App) || read.is(at, Kind::Var)) all.push_back(at);

    Spine spine{read.reader, read.root, read.span, read.nextId, {}};
    Placement sofar = *this;
    sofar.placed_.assign(read.size(), false);
    std::vector<Index> glueOf(graph_->chains.size(), noIndex);
    Index current = isCommand(read[0].kind) ? noIndex : sofar.openChain(true);
    for (const Index at : all) {
      Index wanted = graph_->isOnWire(at) ? graph_->chainOf[at] : noIndex;
      if (read.is(at, Kind::Subst)) wanted = current != noIndex ? current : sofar.openChain();
      if (wanted != current && current != noIndex)
        spine.frames.push_back({Kind::Mu, true, glueOf[current] = spine.nextId++});
      if (wanted != current && wanted != noIndex)
        spine.frames.push_back(glueOf[wanted] == noIndex
                                   ? read[graph_->chains[wanted].name]
                                   : Frame{Kind::Named, true, spine.nextId++, glueOf[wanted]});
      spine.frames.push_back(read[at]);
      sofar.placed_[at] = true;
      current = read.is(at, Kind::Mu) ? noIndex : wanted;
    }
    return spine;
  }

private:
  /// The spine's own order respects the dependencies, so one pass does it.
  void placeReady(Kind also) {
    const Spine& spine = graph_->spine;
    for (Index at = 0; at < spine.size(); ++at) {
      const Kind kind = spine[at].kind;
      if ((kind == Kind::Lambda || kind == Kind::Repl || kind == also) && !placed_[at] &&
          isReady(at))
        place(at);
    }
  }

  Index openChain(bool fromTop = false) const {
    for (Index number = 0; number < graph_->chains.size(); ++number) {
      const Dependencies::Chain& chain = graph_->chains[number];
      if (fromTop ? chain.name == noIndex
                  : !placed_[chain.end] && (chain.binder == noIndex || placed_[chain.binder]))
        return number;
    }
    return noIndex;
  }

  const Dependencies* graph_;
  std::vector<bool> placed_;
  Order order_;
};

Order muOrder(const Spine& spine) {
  Order order;
  for (const Frame& frame : spine.frames)
    if (frame.kind == Kind::Mu && !frame.glue) order.push_back(frame.id - spine.root);
  return order;
}

/// A route between two orders: the positions at which neighbours are exchanged, in turn.
using Route = std::vector<Index>;

class OrderPlanner {
public:
  OrderPlanner(const Dependencies& graph, std::size_t& budget) : graph_(graph), budget_(budget) {}

  Outcome plan(const Order& from, const Order& to, Route& route) {
    if (follow(from, {to}, route) || follow(from, {late(from), late(to), to}, route))
      return Outcome::Found;
    return search(from, to, route);
  }

private:
  bool spend(std::size_t placements) {
    budget_ -= std::min(budget_, placements * graph_.cost);
    return budget_ > 0;
  }

  /// Sorts `order` into each stop in turn. False if an exchange on the way is not allowed.
  bool follow(Order order, const std::vector<Order>& stops, Route& route) {
    route.clear();
    for (const Order& stop : stops) {
      // before[n] has the first n μs of the order placed.
      std::vector<Placement> before{Placement(graph_)};
      for (Index done = 0; order != stop; ++done) {
        auto at =
            static_cast<Index>(std::find(order.begin(), order.end(), stop[done]) - order.begin());
        while (before.size() < at) {
          if (!spend(1)) return false;
          before.push_back(before.back());
          before.back().advance(order[before.size() - 2]);
        }
        for (; at > done; --at) {
          before.resize(at, before[0]);
          if (!spend(1) || !before.back().canExchange(order[at - 1], order[at])) return false;
          std::swap(order[at - 1], order[at]);
          route.push_back(at - 1);
        }
      }
    }
    return true;
  }

  /// `order`, with each dedicated μ put off until its replacement can follow it at once. Between
  /// such orders, the way from the head to the top always crosses an open wire.
  Order late(Order order) {
    Placement placement(graph_);
    for (auto next = order.begin(); next != order.end() && spend(2); ++next) {
      const auto chosen = std::find_if(next, order.end(), [&](Index mu) {
        return placement.isReady(mu) &&
               (!graph_.isDedicated(mu) || placement.isReady(graph_.soleUser[mu], mu));
      });
      if (chosen != order.end()) std::rotate(next, chosen, chosen + 1);
      placement.advance(*next);
    }
    return order;
  }

  /// Visits the orders that `from` reaches, those with the fewest inversions against `to` first.
  Outcome search(const Order& from, const Order& to, Route& route) {
    std::vector<Index> rank(graph_.spine.size());
    for (Index at = 0; at < to.size(); ++at) rank[to[at]] = at;
    // By order: the exchange that reached it.
    std::map<Order, Index> reached{{from, noIndex}};
    std::priority_queue<std::pair<int, Order>> open;
    for (open.emplace(0, from); !reached.contains(to);) {
      if (open.empty()) return Outcome::Impossible;
      if (!spend(4 * from.size())) return Outcome::OverBudget;
      auto [gain, order] = open.top();
      open.pop();
      Placement placement(graph_);
      for (Index at = 0; at + 1 < order.size(); placement.advance(order[at++])) {
        if (!placement.canExchange(order[at], order[at + 1])) continue;
        Order next = order;
        std::swap(next[at], next[at + 1]);
        if (reached.try_emplace(next, at).second)
          open.emplace(gain + (rank[next[at]] < rank[next[at + 1]] ? 1 : -1), next);
      }
    }
    route.clear();
    for (Order order = to; order != from; std::swap(order[route.back()], order[route.back() + 1]))
      route.push_back(reached[order]);
    std::reverse(route.begin(), route.end());
    return Outcome::Found;
  }

  const Dependencies& graph_;
  std::size_t& budget_;
};

/// The earliest arrangement for an order; but with nothing between the μs at `adjacent` and after.
Spine arrangementOf(const Dependencies& graph, const Order& order, Index adjacent = noIndex) {
  Placement placement(graph);
  for (Index at = 0; at < order.size(); ++at) {
    placement.place(order[at]);
    if (at != adjacent) placement.saturate();
  }
  return placement.finish();
}

} // namespace

bool mayStrand(const Spine& spine) {
  const Dependencies graph(spine);
  // Substitutions that no replacement waits for can all stand on the head's wire.
  bool isAwaited = false;
  for (Index at = 0; at < spine.size(); ++at)
    for (const Index need : graph.needs[at])
      isAwaited = isAwaited || (spine.is(at, Kind::Repl) && spine.is(need, Kind::Subst));
  if (!isAwaited) return false;

  // Follow the head's wire to the top. If only dedicated μs lie behind its replacements, then
  // keeping each right above its replacement leaves a part of this way open everywhere.
  for (Index at = spine.size() - 1; at != noIndex;) {
    if (graph.isOnWire(at)) {
      at = graph.chains[graph.chainOf[at]].binder;
      continue;
    }
    at = graph.binderOf(at);
    if (at == noIndex || !graph.isDedicated(at)) return true;
  }
  return false;
}

Outcome connectOrders(const Spine& from, const Spine& to, std::size_t& budget) {
  if (muOrder(from) == muOrder(to)) return Outcome::Found;
  const Dependencies graph(from);
  Route route;
  return OrderPlanner(graph, budget).plan(muOrder(from), muOrder(to), route);
}

std::vector<Change> arrangeWithoutStranding(const Spine& from, const Spine& to,
                                            std::size_t maxChanges) {
  const Dependencies graph(from);
  Order order = muOrder(from);
  Route route;
  std::size_t budget = strandedBudget;
  if (OrderPlanner(graph, budget).plan(order, muOrder(to), route) != Outcome::Found)
    refuseLongDerivation();

  std::vector<Change> path;
  // Towards an earliest arrangement, no μ has to pass a substitution, so nothing is stranded.
  const auto leg = [&](const Spine& start, const Spine& end) {
    auto changes = arrange(Theory::Structural, start, end, maxChanges, MuOrder::Kept);
    if (!changes || path.size() >= maxChanges) refuseLongDerivation();
    return std::move(*changes);
  };
  const auto append = [&](const std::vector<Change>& changes) {
    path.insert(path.end(), changes.begin(), changes.end());
  };
  Spine earliest = arrangementOf(graph, order);
  append(leg(from, earliest));
  for (const Index at : route) {
    if (const auto direct = arrange(Theory::Structural, earliest, to, maxChanges)) {
      append(*direct);
      return path;
    }
    const Spine before = arrangementOf(graph, order, at);
    std::swap(order[at], order[at + 1]);
    const Spine after = arrangementOf(graph, order, at);
    appendInverse(path, leg(before, earliest));
    append(leg(before, after));
    earliest = arrangementOf(graph, order);
    append(leg(after, earliest));
  }
  appendInverse(path, leg(to, earliest));
  return path;
}

} // namespace lambdam
