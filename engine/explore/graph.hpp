#pragma once

#include "rewriting/trace.hpp"

#include <string>

namespace lambdam {

inline constexpr std::size_t defaultGraphNodes = 50;
inline constexpr std::size_t mostGraphNodes = 5'000;

struct GraphOptions {
  Calculus system = System::LambdaMu;
  std::size_t maxNodes = defaultGraphNodes;
  /// One node for each class of ≃. It needs `meaningful`, for which ≃ is a strong bisimulation, so
  /// that the steps of one member stand for those of all.
  bool merge = false;
  /// Nodes to expand past `maxNodes`, in order. Earlier nodes keep their numbers.
  std::vector<Index> expand{};
  Progress progress{};
};

/// The reducts of an object up to α, numbered in the order found. Node 0 is the start.
struct ReductionGraph {
  struct Vertex {
    /// The first member found.
    Object object;
    bool normal = false;
    bool onCycle = false;
    /// Whether its steps are among the edges. They are listed all or none.
    bool expanded = false;
    std::size_t members = 1;
    /// The edge by which it was found, or noIndex.
    Index foundBy = noIndex;
  };
  struct Edge {
    Index from;
    Index to;
    Redex redex;
    Choice choice;
    bool onCycle = false;
  };

  std::vector<Vertex> nodes;
  std::vector<Edge> edges;
  /// What other than `maxNodes` kept a node from being expanded or merged, if anything did.
  std::string limit;

  bool isComplete() const {
    return every(nodes, [](const Vertex& node) { return node.expanded; });
  }
  /// The redexes of a trace from the start to `node`.
  std::vector<Choice> choicesTo(Index node) const;
};

/// Throws WrongCalculus, and BadRequest for options that make no sense.
ReductionGraph reductionGraph(const Object& object, const GraphOptions& options);

} // namespace lambdam
