#include "claims/termination.hpp"

#include "claims/filling.hpp"
#include "rewriting/search.hpp"

namespace lambdam::claims {
namespace {

/// Where `whole` has `part` as a proper subobject, with nothing in it captured.
std::optional<Index> placeOf(const Object& part, const Object& whole) {
  const auto isAt = [&](Index root) {
    for (Index at = 0; at < part.size(); ++at) {
      const Node& mine = part[at];
      const Node& its = whole[root + at];
      if (mine.kind != its.kind || mine.size != its.size ||
          its.use != (mine.use.isBound() ? Use::bound(root + mine.use.binder()) : mine.use))
        return false;
    }
    return true;
  };
  for (Index root = 1; root + part.size() <= whole.size(); ++root)
    if (isAt(root)) return root;
  return std::nullopt;
}

class LoopFinder {
public:
  LoopFinder(const Calculus& calculus, Object start)
      : calculus_(calculus), search_(std::move(start)) {}

  Termination run() {
    // Breadth first, the states are taken up in the order of their numbers.
    const Ending ending = search_.run([&](const Object& object, const auto&) {
      edges_.emplace_back();
      const std::vector<Redex> found = calculus_.redexesOf(object);
      return std::all_of(found.begin(), found.end(),
                         [&](Redex redex) { return take(object, redex); });
    });
    if (result_.mark != Mark::Wrong) findCycle();
    if (result_.mark != Mark::Wrong && ending == Ending::Exhausted) result_.mark = Mark::Valid;
    return std::move(result_);
  }

private:
  struct Edge {
    Redex redex;
    Index state;
  };

  bool take(const Object& object, Redex redex) {
    const auto from = static_cast<Index>(edges_.size() - 1);
    Object next = calculus_.reductOf(object, redex, mostInstanceNodes);
    budget_.spend(std::max(object.size(), next.size()));
    result_.reached.add(redex.rule);
    const Index to = search_.states().find(next, alphaHash(next));
    edges_.back().push_back({redex, to});
    // An early step back may close a cycle, and then the rest need not be seen.
    constexpr Index early = 32;
    if (to < search_.states().size()) return to > from || from > early || !findCycle();
    arrivals_.push_back({redex, from});
    return search_.offer(redex, std::move(next)) && !findGrowth(to);
  }

  /// Whether the state holds one of the first objects on the way to it.
  bool findGrowth(Index state) {
    constexpr std::size_t mostCompared = 8;
    const Object& object = search_.states()[state];
    if (!stepsAnywhereIn(calculus_, object)) return false;
    std::vector<Edge> way;
    for (Index at = state; at > 0; at = arrivals_[at - 1].state)
      way.push_back({arrivals_[at - 1].redex, at});
    std::reverse(way.begin(), way.end());
    for (std::size_t from = 0; from < std::min(way.size(), mostCompared); ++from)
      if (const auto node = placeOf(search_.states()[from == 0 ? 0 : way[from - 1].state], object))
        return keep(way, from, *node);
    return false;
  }

  /// Depth first through the steps that are known.
  bool findCycle() {
    enum class Seen : std::uint8_t { No, OnWay, Done };
    std::vector<Seen> seen(edges_.size(), Seen::No);
    std::vector<std::size_t> tried(edges_.size());
    std::vector<Edge> way;
    seen[0] = Seen::OnWay;
    while (seen[0] != Seen::Done) {
      const Index state = way.empty() ? 0 : way.back().state;
      if (tried[state] == edges_[state].size()) {
        seen[state] = Seen::Done;
        if (!way.empty()) way.pop_back();
        continue;
      }
      const Edge edge = edges_[state][tried[state]++];
      if (edge.state >= seen.size() || seen[edge.state] == Seen::Done) continue;
      way.push_back(edge);
      if (std::exchange(seen[edge.state], Seen::OnWay) == Seen::No) continue;
      std::size_t from = 0;
      while (edge.state != (from == 0 ? 0 : way[from - 1].state)) ++from;
      return keep(way, from, 0);
    }
    return false;
  }

  bool keep(const std::vector<Edge>& way, std::size_t from, Index node) {
    Loop& loop = result_.loop = {{search_.states()[0]}, {}, from, node};
    for (const Edge& edge : way) {
      calculus_.replay(loop.objects.back(), edge.redex, search_.states()[edge.state]);
      loop.steps.push_back(edge.redex);
      loop.objects.push_back(search_.states()[edge.state]);
    }
    result_.mark = Mark::Wrong;
    return true;
  }

  const Calculus& calculus_;
  Search<Redex> search_;
  Budget budget_{instanceSearch};
  /// For each state that was taken up, its steps and where they lead.
  std::vector<std::vector<Edge>> edges_;
  /// For each state but the first, the step that first reached it and where that began.
  std::vector<Edge> arrivals_;
  Termination result_;
};

} // namespace

Termination terminates(const Calculus& calculus, const Object& object) {
  std::optional<Rewritten> start = calculus.followUp(object, mostInstanceNodes);
  return LoopFinder(calculus, start ? std::move(start->object) : Object(object)).run();
}

} // namespace lambdam::claims
