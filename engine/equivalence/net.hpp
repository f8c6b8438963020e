#pragma once

#include "core/calculus.hpp"

namespace lambdam {

enum class NetKind : std::uint8_t {
  Box,
  Lambda,
  Mu,
  Subst,
  Repl,
  Apply,
  Head,
  FreeVariable,
  FreeName
};
constexpr auto statedNames(NetKind) {
  return std::array{"box", "lambda", "mu", "subst", "repl", "apply", "head", "free", "free"};
}

/// The edges of a node. A replacement has one Argument edge for each element of its stack.
enum class NetEdge : std::uint8_t {
  /// To the box that holds the node. From a box: to the node whose argument it is.
  Holder,
  /// To where the node's result goes; for a replacement, its target.
  Wire,
  /// From a head: to what its variable refers to. From a box: to its head.
  Variable,
  Argument,
};

struct NetNode {
  NetKind kind : 8 = NetKind::Box;
  /// Zero, until countBarriers() is called.
  Index barriers : 24 = 0;
  Index holder = noIndex;
  Index wire = noIndex;
  Index variable = noIndex;
  /// The boxes of its arguments are consecutive.
  Index firstArgument = 0;
  Index arguments = 0;
  /// Its node in the object. A substitution that stands for a β-redex has the λ there, and the
  /// application in `application`.
  Index place = noIndex;
  Index application = noIndex;
  /// The spelling of a free variable or name.
  Symbol symbol = wildcard;

  bool isFree() const { return kind == NetKind::FreeVariable || kind == NetKind::FreeName; }
  /// What a partner must share with it, apart from where its edges lead.
  std::uint64_t colour() const {
    return (std::uint64_t{barriers} << 40U) |
           (std::uint64_t{isFree() ? static_cast<Index>(symbol) : arguments} << 8U) |
           (wire == noIndex ? 0U : 16U) | (holder == noIndex ? 0U : 32U) |
           static_cast<unsigned>(kind);
  }

  /// Edges are numbered as in NetEdge, with further arguments after; one may lead to noIndex.
  Index edgeCount() const { return static_cast<Index>(NetEdge::Argument) + arguments; }
  Index edge(Index number) const {
    constexpr auto fixed = static_cast<Index>(NetEdge::Argument);
    return number >= fixed ? firstArgument + (number - fixed)
                           : std::array{holder, wire, variable}[number];
  }
};

/// What is connected to what in an object, with the order of each spine forgotten. No axiom of
/// the theory changes it. Node 0 is the box of the whole object.
using Net = std::vector<NetNode>;

/// For `structural`, `object` must be plain.
Net buildNet(Theory theory, const Object& object);

/// Whether the theory sees a λ and the argument that it will take as one substitution node.
constexpr bool joinsRedexes(Theory theory) {
  return theory == Theory::Tau || theory == Theory::Laurent || theory == Theory::Regnier;
}

/// For each node, a hash of it and of all that its holder, its wire and its variable lead up to.
std::vector<std::uint64_t> hashesFromAbove(const Net& net);

/// For each node, a hash of what lies above it and below it. An isomorphism keeps these.
std::vector<std::uint64_t> nodeHashes(const Net& net);

/// Equal for isomorphic nets, and sensitive to a difference at any depth. Takes linear time.
std::uint64_t netHash(const Net& net);

/// Colours after one more round, in which each node takes in the colours of what it points to.
std::vector<std::uint64_t> spreadColours(const Net& net, const std::vector<std::uint64_t>& colours);

} // namespace lambdam
