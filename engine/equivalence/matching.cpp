#include "equivalence/matching.hpp"

#include "core/error.hpp"
#include "equivalence/partition.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <utility>

namespace lambdam {
namespace {

/// Pairs everything that the edges lead to from the `pending` pairs. A node has one edge of each
/// label, so there is nothing to choose; in most objects, this is nearly the whole net.
bool pairReachable(const Net& left, const Net& right, std::vector<NetPair> pending,
                   std::vector<Index>& partner, std::vector<Index>& back) {
  // Most edges lead close by, and are followed at once. Those into a shuffled spine lead all over
  // memory, so they wait in line, where they can be fetched ahead.
  constexpr std::size_t ahead = 16;
  pending.reserve(left.size());
  std::vector<NetPair> near;
  for (std::size_t next = 0; next < pending.size(); ++next) {
    if (next + ahead < pending.size()) {
      const auto [a, b] = pending[next + ahead];
      __builtin_prefetch(&left[a]);
      __builtin_prefetch(&right[b]);
      // The box of a substitution comes right after it.
      __builtin_prefetch(&right[std::min<std::size_t>(b + 1, right.size() - 1)].symbol);
      __builtin_prefetch(&back[b]);
    }
    for (near.push_back(pending[next]); !near.empty();) {
      const auto [a, b] = near.back();
      near.pop_back();
      if (partner[a] == b) continue;
      if (partner[a] != noIndex || back[b] != noIndex || left[a].colour() != right[b].colour())
        return false;
      partner[a] = b;
      back[b] = a;
      for (Index number = 0; number < left[a].edgeCount(); ++number) {
        const NetPair targets{left[a].edge(number), right[b].edge(number)};
        if (targets.first == noIndex || partner[targets.first] == targets.second) continue;
        const auto [low, high] = std::minmax(targets.first, targets.second);
        const bool isFar = high - low > ahead && number == static_cast<Index>(NetEdge::Variable);
        (isFar ? pending : near).push_back(targets);
      }
    }
  }
  return true;
}

/// The nodes that have no partner yet, as a graph in which an edge to a paired node is a colour.
struct Remainder {
  std::vector<Index> nodes;
  Partition::Graph graph;

  /// `identity` gives each paired node a number that its partner shares, and the others noIndex.
  Remainder(const Net& net, const std::vector<Index>& identity) {
    std::vector<Index> vertexOf(net.size(), noIndex);
    for (Index id = 0; id < net.size(); ++id) {
      if (identity[id] != noIndex) continue;
      vertexOf[id] = static_cast<Index>(nodes.size());
      nodes.push_back(id);
    }
    const auto forEachArc = [&](auto visit) {
      for (Index vertex = 0; vertex < nodes.size(); ++vertex)
        for (Index number = 0; number < net[nodes[vertex]].edgeCount(); ++number) {
          const Index target = net[nodes[vertex]].edge(number);
          if (target == noIndex || vertexOf[target] == noIndex) continue;
          visit(vertex, Partition::Arc{vertexOf[target], 2 * number});
          visit(vertexOf[target], Partition::Arc{vertex, (2 * number) + 1});
        }
    };
    graph.firstArc.resize(nodes.size() + 1);
    forEachArc([&](Index vertex, Partition::Arc) { ++graph.firstArc[vertex]; });
    std::partial_sum(graph.firstArc.begin(), graph.firstArc.end(), graph.firstArc.begin());
    graph.arcs.resize(graph.firstArc.back());
    forEachArc(
        [&](Index vertex, Partition::Arc arc) { graph.arcs[--graph.firstArc[vertex]] = arc; });

    for (const Index id : nodes) {
      std::uint64_t colour = net[id].colour();
      for (Index number = 0; number < net[id].edgeCount(); ++number)
        if (const Index target = net[id].edge(number); target != noIndex)
          colour = mixHash(colour, identity[target]);
      graph.colours.push_back(colour);
    }
  }
};

/// Individualises and backtracks. Parts that no edge connects are matched one at a time, and a
/// part that has found a partner is never reconsidered, since any other would do as well. That is
/// why n twins cost n choices, and not n!.
class Backtracker {
public:
  Backtracker(Partition& partition, const Partition::Graph& left)
      : partition_(partition), left_(left), seen_(left.colours.size()),
        rankingAllowance_(4 * left.colours.size()) {}

  bool hasChosen() const { return choices_ > 0; }

  Ending run(Progress progress) {
    constexpr std::size_t allowancePerNode = 200;
    constexpr std::size_t choicesPerReport = 4096;
    const std::size_t budget =
        partition_.work() + matchingBudget + (allowancePerNode * seen_.size());
    std::vector<Index> all(seen_.size());
    std::iota(all.begin(), all.end(), 0);
    std::vector<Level> levels;
    levels.push_back({partsOf(all)});
    while (!levels.empty()) {
      if (partition_.work() + work_ > budget) return Ending::Limit;
      Level& level = levels.back();
      if (level.parts.empty()) {
        levels.pop_back();
        if (levels.empty()) return Ending::Found;
        levels.back().finishPart();
      } else if (level.vertex == noIndex && !chooseVertex(level)) {
        level.finishPart();
      } else if (const Index candidate = nextCandidate(level); candidate == noIndex) {
        levels.pop_back();
      } else {
        if (++choices_ % choicesPerReport == 0) progress.report("choices", choices_);
        if (partition_.individualise(level.vertex, candidate))
          levels.push_back({partsOf(level.parts.back())});
      }
    }
    return Ending::Exhausted;
  }

private:
  /// The parts still to match, and the choice being made in the last of them.
  struct Level {
    std::vector<std::vector<Index>> parts;
    Index vertex = noIndex;
    std::size_t mark = 0;
    /// The first candidate nearly always serves, so the others are listed only when it fails.
    Index first = noIndex;
    std::optional<std::vector<Index>> others;

    void finishPart() {
      parts.pop_back();
      vertex = first = noIndex;
      others.reset();
    }
  };

  bool isOpen(Index vertex) const { return partition_.candidates(vertex).size() > 1; }

  std::vector<std::vector<Index>> partsOf(const std::vector<Index>& vertices) {
    std::vector<std::vector<Index>> parts;
    ++visit_;
    const auto claim = [&](Index vertex) {
      ++work_;
      return isOpen(vertex) && std::exchange(seen_[vertex], visit_) != visit_;
    };
    for (const Index start : vertices) {
      if (!claim(start)) continue;
      std::vector<Index>& part = parts.emplace_back(1, start);
      for (std::size_t next = 0; next < part.size(); ++next)
        for (const Partition::Arc& arc : left_.arcsOf(part[next]))
          if (claim(arc.to)) part.push_back(arc.to);
    }
    return parts;
  }

  bool chooseVertex(Level& level) const {
    std::size_t fewest = SIZE_MAX;
    for (const Index vertex : level.parts.back()) {
      const std::size_t count = partition_.candidates(vertex).size();
      if (count == 1 || count > fewest || (count == fewest && vertex < level.vertex)) continue;
      fewest = count;
      level.vertex = vertex;
    }
    level.mark = partition_.mark();
    return level.vertex != noIndex;
  }

  /// The candidate that keeps the order of the text, so that a derivation leaves alone what already
  /// agrees. Ranking takes time in the size of the cell, so for large cells it is rationed.
  Index nearestCandidate(Index vertex) {
    constexpr std::size_t smallCell = 16;
    const std::span<const Index> candidates = partition_.candidates(vertex);
    if (candidates.size() > std::max(smallCell, rankingAllowance_))
      return partition_.isCandidate(vertex, vertex) ? vertex : candidates.back();
    if (candidates.size() > smallCell) rankingAllowance_ -= candidates.size();
    const std::span<const Index> rivals = partition_.rivals(vertex);
    const auto rank =
        std::count_if(rivals.begin(), rivals.end(), [&](Index rival) { return rival < vertex; });
    std::vector<Index> sorted(candidates.begin(), candidates.end());
    std::nth_element(sorted.begin(), sorted.begin() + rank, sorted.end());
    return sorted[rank];
  }

  Index nextCandidate(Level& level) {
    partition_.undo(level.mark);
    const std::span<const Index> candidates = partition_.candidates(level.vertex);
    if (level.first == noIndex) return level.first = nearestCandidate(level.vertex);
    if (!level.others) {
      level.others.emplace(candidates.begin(), candidates.end());
      std::erase(*level.others, level.first);
      work_ += candidates.size();
    }
    if (level.others->empty()) return noIndex;
    const Index candidate = level.others->back();
    level.others->pop_back();
    return candidate;
  }

  Partition& partition_;
  const Partition::Graph& left_;
  std::vector<std::size_t> seen_;
  std::size_t rankingAllowance_;
  std::size_t visit_ = 0;
  std::size_t work_ = 0;
  std::size_t choices_ = 0;
};

} // namespace

Matching matchNets(const Net& left, const Net& right, const std::vector<NetPair>& pinned,
                   Progress progress) {
  Matching matching{Ending::Exhausted, std::vector<Index>(left.size(), noIndex)};
  std::vector<Index> back(right.size(), noIndex);
  std::vector<NetPair> pairs = pinned;
  pairs.emplace_back(0, 0);
  if (!pairReachable(left, right, pairs, matching.partner, back) || left.size() != right.size())
    return matching;
  if (!has(back, noIndex)) return {Ending::Found, std::move(matching.partner), true};

  std::vector<Index> identity = back;
  for (Index id = 0; id < right.size(); ++id)
    if (back[id] != noIndex) identity[id] = id;
  const Remainder leftRest(left, matching.partner);
  const Remainder rightRest(right, identity);
  Partition partition(leftRest.graph, rightRest.graph);
  if (!partition.start()) return matching;
  Backtracker backtracker(partition, leftRest.graph);
  matching.ending = backtracker.run(progress);
  if (matching.ending != Ending::Found) return matching;
  matching.unique = !backtracker.hasChosen();

  // Refinement compares hashes; this compares every edge.
  pairs.clear();
  for (Index vertex = 0; vertex < leftRest.nodes.size(); ++vertex)
    pairs.emplace_back(leftRest.nodes[vertex], rightRest.nodes[partition.candidates(vertex)[0]]);
  std::vector<Index> expected = matching.partner;
  for (const auto& [a, b] : pairs) expected[a] = b;
  if (!pairReachable(left, right, std::move(pairs), matching.partner, back) ||
      expected != matching.partner)
    throw Error(ErrorCode::Internal,
                "Engine fault: the matching of the nets is not an isomorphism.");
  return matching;
}

Matching matchNetsAnyhow(const Net& left, const Net& right, Progress progress) {
  Matching matching{Ending::Exhausted, std::vector<Index>(left.size(), noIndex)};
  std::vector<Index> back(right.size(), noIndex);
  if (left.size() != right.size() || !pairReachable(left, right, {{0, 0}}, matching.partner, back))
    return matching;
  if (!has(back, noIndex)) return {Ending::Found, std::move(matching.partner), true};

  // Mostly the rest can be paired by its hashes, and look-alikes in the order of the text. Boxes,
  // heads and free nodes follow from the constructors.
  const auto unpaired = [](const Net& net, const std::vector<Index>& partner) {
    const std::vector<std::uint64_t> hashes = nodeHashes(net);
    std::vector<std::pair<std::uint64_t, Index>> nodes;
    for (Index id = 0; id < net.size(); ++id)
      if (partner[id] == noIndex && !net[id].isFree() && net[id].kind != NetKind::Box &&
          net[id].kind != NetKind::Head)
        nodes.emplace_back(hashes[id], id);
    std::sort(nodes.begin(), nodes.end());
    return nodes;
  };
  const auto lefts = unpaired(left, matching.partner);
  const auto rights = unpaired(right, back);
  if (!std::equal(lefts.begin(), lefts.end(), rights.begin(), rights.end(),
                  [](const auto& a, const auto& b) { return a.first == b.first; }))
    return matching;
  std::vector<NetPair> pairs;
  pairs.reserve(left.size());
  for (std::size_t at = 0; at < lefts.size(); ++at)
    pairs.emplace_back(lefts[at].second, rights[at].second);
  if (!pairReachable(left, right, std::move(pairs), matching.partner, back))
    return matchNets(left, right, {}, progress);
  assert(!has(back, noIndex));
  return {Ending::Found, std::move(matching.partner), false};
}

std::vector<Index> partnerPlaces(const Net& left, const Net& right, const Matching& matching,
                                 Index rightSize) {
  assert(matching.ending == Ending::Found);
  std::vector<Index> places(rightSize, noIndex);
  for (Index id = 0; id < left.size(); ++id) {
    const NetNode& node = left[id];
    if (node.isFree() || node.kind == NetKind::Box) continue;
    const NetNode& other = right[matching.partner[id]];
    places[other.place] = node.place;
    if (other.application != noIndex) places[other.application] = node.application;
  }
  return places;
}

} // namespace lambdam
