#include "explore/graph.hpp"

#include "core/error.hpp"
#include "equivalence/decide.hpp"
#include "rewriting/space.hpp"
#include "rewriting/step.hpp"

#include <algorithm>
#include <set>

namespace lambdam {
namespace {

/// The strongly connected component of each node, by Kosaraju's two searches.
std::vector<Index> componentsOf(const ReductionGraph& graph) {
  std::vector<std::vector<Index>> successors(graph.nodes.size());
  std::vector<std::vector<Index>> predecessors(graph.nodes.size());
  for (const ReductionGraph::Edge& edge : graph.edges) {
    successors[edge.from].push_back(edge.to);
    predecessors[edge.to].push_back(edge.from);
  }
  // Node 0 reaches every node.
  std::vector<Index> finished;
  std::vector<bool> entered(graph.nodes.size());
  for (std::vector<Index> open{0}; !open.empty();) {
    const Index node = open.back();
    entered[node] = true;
    if (successors[node].empty()) {
      finished.push_back(node);
      open.pop_back();
    } else {
      if (!entered[successors[node].back()]) open.push_back(successors[node].back());
      successors[node].pop_back();
    }
  }
  std::vector<Index> component(graph.nodes.size(), noIndex);
  for (; !finished.empty(); finished.pop_back()) {
    for (std::vector<Index> open{finished.back()}; !open.empty();) {
      const Index node = open.back();
      open.pop_back();
      if (component[node] != noIndex) continue;
      component[node] = finished.back();
      open.insert(open.end(), predecessors[node].begin(), predecessors[node].end());
    }
  }
  return component;
}

void markCycles(ReductionGraph& graph) {
  const std::vector<Index> component = componentsOf(graph);
  for (ReductionGraph::Edge& edge : graph.edges) {
    edge.onCycle = component[edge.from] == component[edge.to];
    if (edge.onCycle) graph.nodes[edge.from].onCycle = true;
  }
}

class GraphExplorer {
public:
  explicit GraphExplorer(const GraphOptions& options) : options_(options), space_(options.system) {}

  ReductionGraph run(const Object& start) {
    Search<std::size_t, Index> search(enter(space_.add(start), noIndex));
    search.run([&](Index node, const auto&) {
      // A node whose reducts do not fit is passed over, and may be taken up again below.
      std::size_t edge = graph_.edges.size();
      tryToExpand(node, options_.maxNodes);
      for (; edge < graph_.edges.size(); ++edge)
        if (!search.offer(edge, graph_.edges[edge].to)) return false;
      return true;
    });
    for (const Index node : options_.expand) {
      if (node >= graph_.nodes.size())
        throw Error(ErrorCode::BadRequest,
                    "The graph has no node " + std::to_string(node) + " to expand.");
      if (!tryToExpand(node, mostGraphNodes) && graph_.limit.empty())
        graph_.limit = "A graph has at most " + limits::grouped(mostGraphNodes) + " nodes.";
    }
    // A node whose reducts are all there by now costs nothing more.
    if (!options_.expand.empty())
      for (Index node = 0; node < graph_.nodes.size(); ++node) tryToExpand(node, 0);
    if (options_.merge) countMembers();
    markCycles(graph_);
    return std::move(graph_);
  }

private:
  /// The first state met that is the same node as `state`.
  State classOf(State state) {
    if (!options_.merge) return state;
    if (const auto found = classes_.find(state); found != classes_.end()) return found->second;
    const Object& object = space_.unspelt(state);
    std::vector<State>& alike = buckets_[fingerprint(Theory::Structural, object)];
    for (const State other : alike) {
      const Verdict verdict =
          decide(Theory::Structural, space_.unspelt(other), object, Evidence::None).verdict;
      if (verdict == Verdict::Equivalent) return classes_[state] = other;
      if (verdict == Verdict::Unknown)
        graph_.limit = "Some nodes are left apart because their equivalence is unknown.";
    }
    alike.push_back(state);
    return classes_[state] = state;
  }

  Index enter(State state, Index foundBy) {
    const auto entry = numbers_.try_emplace(classOf(state), static_cast<Index>(states_.size()));
    if (entry.second) {
      const bool normal = space_.redexesOf(state).empty();
      graph_.nodes.push_back({space_.object(state), normal, false, normal, 1, foundBy});
      states_.push_back(state);
    }
    return entry.first->second;
  }

  /// Runs `work`, and notes a size limit instead of throwing it.
  template <class Work>
  bool notingLimit(Work work) {
    try {
      return work();
    } catch (const Error& error) {
      if (error.code != ErrorCode::SizeLimit) throw;
      graph_.limit = error.what();
      return false;
    }
  }

  bool reductsFit(State state, std::size_t maxNodes) {
    std::set<State> fresh;
    for (std::size_t step = 0; step < space_.redexesOf(state).size(); ++step) {
      const State result = classOf(space_.follow(state, step));
      if (numbers_.contains(result)) continue;
      // Own rules may have too many matches there.
      if (fresh.insert(result).second && !options_.system.isBuiltIn()) space_.redexesOf(result);
      if (graph_.nodes.size() + fresh.size() > maxNodes) return false;
    }
    return true;
  }

  bool tryToExpand(Index node, std::size_t maxNodes) {
    if (graph_.nodes[node].expanded) return true;
    options_.progress.report("nodes", graph_.nodes.size());
    const State state = states_[node];
    if (!notingLimit([&] { return reductsFit(state, maxNodes); })) return false;
    for (std::size_t step = 0; step < space_.redexesOf(state).size(); ++step) {
      const Index to = enter(space_.follow(state, step), static_cast<Index>(graph_.edges.size()));
      const Redex redex = space_.redexesOf(state)[step];
      graph_.edges.push_back({node, to, redex, choiceOf(redex, space_.redexesOf(state))});
    }
    return graph_.nodes[node].expanded = true;
  }

  /// Visits the reducts that the graph would have without merging, as far as it is expanded.
  void countMembers() {
    const auto nodeOf = [&](State state) -> ReductionGraph::Vertex* {
      const auto found = numbers_.find(classOf(state));
      return found == numbers_.end() ? nullptr : &graph_.nodes[found->second];
    };
    Search<std::size_t, State> search(states_.front());
    const Numbering<State>& met = search.states();
    const auto expand = [&](State state) {
      options_.progress.report("nodes", met.size());
      if (met.size() > mostGraphNodes)
        throw Error(ErrorCode::SizeLimit, "Members are counted only among the first " +
                                              limits::grouped(mostGraphNodes) + " reducts.");
      const ReductionGraph::Vertex* node = nodeOf(state);
      if (node == nullptr || !node->expanded) return true;
      for (std::size_t step = 0; step < space_.redexesOf(state).size(); ++step)
        if (!search.offer(step, space_.follow(state, step))) return false;
      return true;
    };
    search.run(
        [&](State state, const auto&) { return notingLimit([&] { return expand(state); }); });
    const std::set<State> firsts(states_.begin(), states_.end());
    for (Index at = 0; at < met.size(); ++at)
      if (ReductionGraph::Vertex* node = nodeOf(met[at]);
          node != nullptr && !firsts.contains(met[at]))
        ++node->members;
  }

  const GraphOptions& options_;
  ReductSpace space_;
  ReductionGraph graph_;
  /// The state of each node, and the node of each class.
  std::vector<State> states_;
  std::unordered_map<State, Index> numbers_;
  std::unordered_map<State, State> classes_;
  std::unordered_map<std::uint64_t, std::vector<State>> buckets_;
};

} // namespace

std::vector<Choice> ReductionGraph::choicesTo(Index node) const {
  std::vector<Choice> choices;
  for (; nodes[node].foundBy != noIndex; node = edges[nodes[node].foundBy].from)
    choices.push_back(edges[nodes[node].foundBy].choice);
  std::reverse(choices.begin(), choices.end());
  return choices;
}

ReductionGraph reductionGraph(const Object& object, const GraphOptions& options) {
  if (options.merge && !options.system.hasStrongBisimulation(Theory::Structural))
    throw Error(ErrorCode::BadRequest, "Nodes can be merged only under the system meaningful.");
  return GraphExplorer(options).run(startingPoint(options.system, object));
}

} // namespace lambdam
