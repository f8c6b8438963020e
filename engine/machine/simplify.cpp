#include "machine/machine.hpp"

namespace lambdam {
namespace {

/// Each rule only removes nodes. They are marked first, and the rest are then moved up.
class Simplifier {
public:
  Simplifier(Object normal, RuleSet rules)
      : nodes_(std::move(normal).takeNodes()), isGone_(nodes_.size()), count_(nodes_.size()),
        first_(nodes_.size()), rules_(rules) {}

  Object run() {
    for (Index node = 0; node < nodes_.size(); ++node) rename(node);
    // From the inside out, since each θ and η may expose another above it.
    for (auto node = static_cast<Index>(nodes_.size()); node-- > 0;) unwrap(node);
    return compact();
  }

private:
  /// ρ   [α]μβ.c ↦ c{β\α}. The μ that goes keeps in its `use` what β now means.
  void rename(Index node) {
    Use& use = nodes_[node].use;
    if (!hasUse(nodes_[node].kind)) return;
    if (use.isBound() && isGone_[use.binder()]) use = nodes_[use.binder()].use;
    if (nodes_[node].kind == Kind::Named && nodes_[node + 1].kind == Kind::Mu &&
        rules_.has(Rule::Rho)) {
      isGone_[node] = isGone_[node + 1] = true;
      nodes_[node + 1].use = use;
    } else if (use.isBound()) {
      ++count_[use.binder()];
    }
  }

  void unwrap(Index node) {
    first_[node] = isGone_[node] ? first_[node + 1] : node;
    if (isGone_[node] || count_[node] != 1) return;
    const Index body = first_[node + 1];
    // θ   μα.[α]t ↦ t
    Index use = body;
    if (nodes_[node].kind == Kind::Lambda) {
      // η   λx.t x ↦ t
      if (!rules_.has(Rule::Eta) || nodes_[body].kind != Kind::App) return;
      use = first_[body + 1 + nodes_[body + 1].size];
    } else if (!rules_.has(Rule::Theta)) {
      return;
    }
    if (nodes_[use].use != Use::bound(node)) return;
    isGone_[node] = isGone_[body] = isGone_[use] = true;
    first_[node] = first_[body + 1];
  }

  Object compact() {
    // For each node, how many are kept before it.
    std::vector<Index>& place = first_;
    Index kept = 0;
    for (Index node = 0; node < nodes_.size(); ++node) place[node] = isGone_[node] ? kept : kept++;
    for (Index node = 0; node < nodes_.size(); ++node) {
      if (isGone_[node]) continue;
      Node moved = nodes_[node];
      const Index end = node + moved.size;
      moved.size = (end == nodes_.size() ? kept : place[end]) - place[node];
      if (moved.use.isBound()) moved.use = Use::bound(place[moved.use.binder()]);
      nodes_[place[node]] = moved;
    }
    nodes_.resize(kept);
    return Object(std::move(nodes_));
  }

  std::vector<Node> nodes_;
  std::vector<bool> isGone_;
  /// By binder: its occurrences that ρ leaves.
  std::vector<Index> count_;
  /// The first node that is kept of each subobject.
  std::vector<Index> first_;
  RuleSet rules_;
};

} // namespace

Object simplify(Object normal, RuleSet rules) {
  const auto isMu = [](const Node& node) { return node.kind == Kind::Mu; };
  const bool mayApply = rules.has(Rule::Eta) || ((rules.has(Rule::Rho) || rules.has(Rule::Theta)) &&
                                                 some(normal.nodes(), isMu));
  if (!mayApply) return normal;
  return Simplifier(std::move(normal), rules).run();
}

} // namespace lambdam
