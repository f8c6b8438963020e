#include "equivalence/stranded.hpp"

#include "equivalence/arrange.hpp"
#include "equivalence/journey.hpp"

#include <algorithm>
#include <deque>
#include <map>

namespace lambdam {
namespace {

/// Constructors, from the top. A *turn* is a place in such a list.
using Order = std::vector<ConstructorId>;
using Turn = std::size_t;

/// What each constructor of a spine waits for.
struct Dependencies {
  /// See Spine::threadStarts.
  struct Thread {
    /// Its [α], and the binder of that α. Either may be noConstructor.
    ConstructorId name;
    ConstructorId binder;
    ConstructorId end;
  };

  explicit Dependencies(const Spine& read)
      : spine(read), needs(read), threadOf(read), soleUser(read, noConstructor) {
    assert(read.madeIds == 0 && read.size() == read.span);
    const std::vector<ConstructorId> starts = spine.threadStarts();
    std::map<ConstructorId, Thread*> byStart;
    ByConstructor<std::size_t> users(read);
    for (Index at = 0; at < spine.size(); ++at) {
      const Constructor& next = spine[at];
      if (next.glue) continue;
      std::vector<ConstructorId>& needed = needs[next.id];
      for (const ConstructorId binder : spine.reader->argumentNeeds(next.id))
        needed.push_back(binder);
      if (next.binder != noConstructor) needed.push_back(next.binder);
      for (const ConstructorId binder : needed)
        soleUser[binder] = ++users[binder] == 1 ? next.id : noConstructor;
      cost += 1 + needed.size();
      if (!isOnWire(next.id)) continue;
      Thread*& thread = byStart[starts[at]];
      if (thread == nullptr) {
        const ConstructorId binder =
            starts[at] == noConstructor ? noConstructor : (*this)[starts[at]].binder;
        thread = &threads.emplace_back(Thread{starts[at], binder, binder});
      }
      if (starts[at] == noConstructor) topThread = thread;
      threadOf[next.id] = thread;
      if (thread->end != noConstructor) needed.push_back(thread->end);
      thread->end = next.id;
    }
  }
  Dependencies(const Dependencies&) = delete;
  Dependencies& operator=(const Dependencies&) = delete;

  const Constructor& operator[](ConstructorId id) const {
    const Constructor& found = spine[nodeOf(id) - spine.root];
    assert(found.id == id);
    return found;
  }
  bool is(ConstructorId id, Kind kind) const { return (*this)[id].kind == kind; }
  bool isOnWire(ConstructorId id) const {
    return !is(id, Kind::Subst) && !isCommand((*this)[id].kind);
  }
  /// Whether the μ serves only as the target of one replacement, as dM leaves it.
  bool isDedicated(ConstructorId mu) const {
    const ConstructorId user = soleUser[mu];
    return is(mu, Kind::Mu) && user != noConstructor && is(user, Kind::Repl) &&
           (*this)[user].binder == mu;
  }

  const Spine& spine;
  ByConstructor<std::vector<ConstructorId>> needs;
  ByConstructor<const Thread*> threadOf;
  ByConstructor<ConstructorId> soleUser;
  std::deque<Thread> threads;
  /// A command has none.
  const Thread* topThread = nullptr;
  std::size_t cost = 0;
};

/// The top part of an arrangement, in which all but the μs come as early as they can.
class Placement {
public:
  explicit Placement(const Dependencies& graph) : graph_(&graph), placed_(graph.spine) {
    saturate();
  }

  bool isReady(ConstructorId id, ConstructorId except = noConstructor) const {
    return every(graph_->needs[id],
                 [&](ConstructorId need) { return placed_[need] || need == except; });
  }

  void place(ConstructorId id) {
    assert(!placed_[id] && isReady(id));
    placed_[id] = true;
    order_.push_back(id);
  }

  /// Places all that is ready but μs and applications. False if no wire is open for what is left.
  bool saturate() {
    placeReady(Kind::Repl);
    if (openThread() == nullptr) return false;
    placeReady(Kind::Subst);
    return true;
  }

  void advance(ConstructorId mu) {
    place(mu);
    saturate();
  }

  /// Whether the next two μs may change places.
  bool canExchange(ConstructorId upper, ConstructorId lower) const {
    if (!isReady(lower)) return false;
    Placement both = *this;
    both.place(upper);
    both.place(lower);
    return both.saturate();
  }

  /// The spine that has these constructors in this order and then the rest, with the glue it needs.
  Spine finish() const {
    const Dependencies& graph = *graph_;
    const Spine& read = graph.spine;
    Order all = order_;
    for (const Constructor& next : read.constructors)
      if (next.kind == Kind::App || next.kind == Kind::Var) all.push_back(next.id);

    Spine spine{read.reader, read.root, read.span, 0, {}};
    Placement soFar = *this;
    soFar.placed_ = ByConstructor<bool>(read);
    std::map<const Thread*, ConstructorId> glueOf;
    const Thread* current = graph.topThread;
    for (const ConstructorId id : all) {
      const Thread* wanted = graph.threadOf[id];
      if (graph.is(id, Kind::Subst)) wanted = current != nullptr ? current : soFar.openThread();
      assert((wanted == nullptr) == graph.is(id, Kind::Repl));
      if (wanted != current && current != nullptr)
        spine.constructors.push_back({Kind::Mu, true, glueOf[current] = spine.makeId()});
      if (wanted != current && wanted != nullptr)
        spine.constructors.push_back(
            glueOf.contains(wanted) ? Constructor{Kind::Named, true, spine.makeId(), glueOf[wanted]}
                                    : graph[wanted->name]);
      spine.constructors.push_back(graph[id]);
      soFar.placed_[id] = true;
      current = graph.is(id, Kind::Mu) ? nullptr : wanted;
    }
    return spine;
  }

private:
  using Thread = Dependencies::Thread;

  /// The spine's own order respects the dependencies, so one pass does it.
  void placeReady(Kind also) {
    for (const Constructor& next : graph_->spine.constructors)
      if ((next.kind == Kind::Lambda || next.kind == Kind::Repl || next.kind == also) &&
          !placed_[next.id] && isReady(next.id))
        place(next.id);
  }

  const Thread* openThread() const {
    for (const Thread& thread : graph_->threads)
      if (!placed_[thread.end] && (thread.binder == noConstructor || placed_[thread.binder]))
        return &thread;
    return nullptr;
  }

  const Dependencies* graph_;
  ByConstructor<bool> placed_;
  Order order_;
};

Order muOrder(const Spine& spine) {
  Order order;
  for (const Constructor& next : spine.constructors)
    if (next.kind == Kind::Mu && !next.glue) order.push_back(next.id);
  return order;
}

/// A route between two orders: the turns whose μ is exchanged with the next, one after another.
using Route = std::vector<Turn>;

class OrderPlanner {
public:
  OrderPlanner(const Dependencies& graph, std::size_t& budget) : graph_(graph), budget_(budget) {}

  Ending plan(const Order& from, const Order& to, Route& route) {
    if (follow(from, {to}, route) || follow(from, {late(from), late(to), to}, route))
      return Ending::Found;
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
      for (Turn done = 0; order != stop; ++done) {
        auto at =
            static_cast<Turn>(std::find(order.begin(), order.end(), stop[done]) - order.begin());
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
      const auto chosen = std::find_if(next, order.end(), [&](ConstructorId mu) {
        return placement.isReady(mu) &&
               (!graph_.isDedicated(mu) || placement.isReady(graph_.soleUser[mu], mu));
      });
      if (chosen != order.end()) std::rotate(next, chosen, chosen + 1);
      placement.advance(*next);
    }
    return order;
  }

  /// Visits the orders that `from` reaches, those with the fewest inversions against `to` first.
  Ending search(const Order& from, const Order& to, Route& route) {
    ByConstructor<Turn> rank(graph_.spine);
    for (Turn at = 0; at < to.size(); ++at) rank[to[at]] = at;
    struct Swap {
      Turn at = 0;
      int gain = 0;
    };
    Search<Swap, Order, std::pair<int, Order>> orders(from, to, Pace::Forward);
    const Ending ending = orders.run([&](const Order& order, const auto& visit) {
      if (!spend(4 * from.size())) return false;
      Placement placement(graph_);
      for (Turn at = 0; at + 1 < order.size(); placement.advance(order[at++])) {
        if (!placement.canExchange(order[at], order[at + 1])) continue;
        Order next = order;
        std::swap(next[at], next[at + 1]);
        const int gain = visit.move.gain + (rank[next[at]] < rank[next[at + 1]] ? 1 : -1);
        if (!orders.offer({at, gain}, next, {gain, next})) return false;
      }
      return true;
    });
    route = mapped(orders.moves(0), [](Swap swap) { return swap.at; });
    return ending;
  }

  const Dependencies& graph_;
  std::size_t& budget_;
};

/// The earliest arrangement for an order; but with nothing between the μs at `adjacent` and after.
Spine arrangementOf(const Dependencies& graph, const Order& order,
                    std::optional<Turn> adjacent = std::nullopt) {
  Placement placement(graph);
  for (Turn at = 0; at < order.size(); ++at) {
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
  for (const Constructor& next : spine.constructors)
    for (const ConstructorId need : graph.needs[next.id])
      isAwaited = isAwaited || (next.kind == Kind::Repl && graph.is(need, Kind::Subst));
  if (!isAwaited) return false;

  // Follow the head's wire to the top. If only dedicated μs lie behind its replacements, then
  // keeping each right above its replacement leaves a part of this way open everywhere.
  for (ConstructorId id = spine.constructors.back().id; id != noConstructor;) {
    if (graph.isOnWire(id)) {
      id = graph.threadOf[id]->binder;
      continue;
    }
    id = graph[id].binder;
    if (id == noConstructor || !graph.isDedicated(id)) return true;
  }
  return false;
}

Ending connectOrders(const Spine& from, const Spine& to, std::size_t& budget) {
  if (muOrder(from) == muOrder(to)) return Ending::Found;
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
  if (OrderPlanner(graph, budget).plan(order, muOrder(to), route) != Ending::Found)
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
  for (const Turn at : route) {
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
