#include "equivalence/net.hpp"

#include "equivalence/spine.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <utility>

namespace lambdam {
namespace {

/// The net's node for each free variable and name. A bisimulation builds thousands of nets, and
/// with an unordered_map half of its time went to allocating the entries.
class FreeNodes {
public:
  explicit FreeNodes(std::size_t most) : slots_(std::bit_ceil((2 * most) + 1)) {}

  /// noIndex, until it is assigned.
  Index& operator()(Symbol symbol, bool isName) {
    const Index key = (2 * static_cast<Index>(symbol)) + (isName ? 1 : 0);
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = mixHash(0, key) & mask;
    while (slots_[at].node != noIndex && slots_[at].key != key) at = (at + 1) & mask;
    slots_[at].key = key;
    return slots_[at].node;
  }

private:
  struct Slot {
    Index key = 0;
    Index node = noIndex;
  };
  std::vector<Slot> slots_;
};

std::size_t countFreeUses(const Object& object) {
  return std::count_if(object.nodes().begin(), object.nodes().end(),
                       [](const Node& node) { return node.use.isFree(); });
}

/// Walks down each spine with a current wire.
class NetBuilder {
public:
  NetBuilder(Theory theory, const Object& object)
      : object_(object), hasRho_(rhoOf(theory).has_value()), glue_(findGlue(object)),
        meaning_(object.size()), boxAt_(object.size()), freeUses_(countFreeUses(object)),
        free_(freeUses_) {
    net_.reserve(object.size() + (object.size() / 2) + 1 + freeUses_);
    net_.push_back({.place = 0});
  }

  Net build() {
    for (Index node = 0; node < object_.size(); ++node) {
      if (node == 0 || object_.kind(node - 1) == Kind::Var) box_ = wire_ = boxAt_[node];
      read(node);
    }
    return std::move(net_);
  }

private:
  void read(Index node) {
    switch (object_.kind(node)) {
    case Kind::Lambda: meaning_[node] = wire_ = add(NetKind::Lambda, node, wire_); break;
    case Kind::Mu:
      meaning_[node] = hasRho_ || glue_[node] ? wire_ : add(NetKind::Mu, node, wire_);
      break;
    case Kind::Named: wire_ = referent(node); break;
    case Kind::Subst: meaning_[node] = addWithBoxes(NetKind::Subst, node, noIndex); break;
    case Kind::App: wire_ = addWithBoxes(NetKind::Apply, node, wire_); break;
    case Kind::Repl: meaning_[node] = addWithBoxes(NetKind::Repl, node, referent(node)); break;
    case Kind::Var: {
      const Index head = add(NetKind::Head, node, wire_);
      const Index variable = referent(node);
      net_[head].variable = variable;
      net_[box_].variable = head;
    }
    }
  }

  Index next() const { return static_cast<Index>(net_.size()); }

  Index add(NetKind kind, Index node, Index wire) {
    NetNode& made = net_.emplace_back();
    made.kind = kind;
    made.holder = box_;
    made.wire = wire;
    made.place = node;
    return next() - 1;
  }

  Index addWithBoxes(NetKind kind, Index node, Index wire) {
    const Index owner = add(kind, node, wire);
    net_[owner].firstArgument = next();
    for (Index child = object_.argument(node); child < object_.end(node);
         child = object_.end(child)) {
      ++net_[owner].arguments;
      boxAt_[child] = add(NetKind::Box, child, noIndex);
      net_.back().holder = owner;
    }
    return owner;
  }

  Index referent(Index node) {
    const Use use = object_[node].use;
    if (use.isBound()) return meaning_[use.binder()];
    const bool isName = isCommand(object_.kind(node));
    Index& known = free_(use.symbol(), isName);
    if (known != noIndex) return known;
    known = add(isName ? NetKind::FreeName : NetKind::FreeVariable, node, noIndex);
    net_.back().holder = noIndex;
    net_.back().symbol = use.symbol();
    return known;
  }

  const Object& object_;
  bool hasRho_;
  std::vector<bool> glue_;
  /// By node of the object: what its variable or name refers to, and the box that starts there.
  std::vector<Index> meaning_;
  std::vector<Index> boxAt_;
  std::size_t freeUses_;
  FreeNodes free_;
  Net net_;
  Index box_ = 0;
  Index wire_ = 0;
};

/// Joins each apply node whose only user is a lambda of its box with that lambda, as a subst node,
/// if the theory does that. Drops the free names that have no use.
Net simplify(Theory theory, Net net) {
  const auto size = static_cast<Index>(net.size());
  // The sum of a wire's users is its user, when it has one.
  std::vector<Index> users(size);
  std::vector<Index> userSum(size);
  std::vector<Index> joinedTo(size, noIndex);
  // A wire's users all come after it, so they are settled when it is reached.
  for (Index id = size; id-- > 0;) {
    const NetNode& node = net[id];
    if (node.wire == noIndex) continue;
    const Index user = userSum[id];
    const bool joins = joinsRedexes(theory) && node.kind == NetKind::Apply && users[id] == 1 &&
                       net[user].kind == NetKind::Lambda && net[user].holder == node.holder;
    if (joins) joinedTo[user] = id;
    users[node.wire] += joins ? users[user] : 1;
    userSum[node.wire] += joins ? userSum[user] : id;
  }

  std::vector<Index> renumbered(size);
  Index kept = 0;
  for (Index id = 0; id < size; ++id) {
    NetNode& node = net[id];
    if (node.wire != noIndex && joinedTo[node.wire] != noIndex) node.wire = net[node.wire].wire;
    if (joinedTo[id] != noIndex) {
      NetNode& apply = net[joinedTo[id]];
      node.wire = std::exchange(apply.wire, noIndex);
      apply.kind = NetKind::Subst;
      apply.application = std::exchange(apply.place, node.place);
      renumbered[id] = renumbered[joinedTo[id]];
    } else {
      renumbered[id] = node.kind == NetKind::FreeName && users[id] == 0 ? noIndex : kept++;
    }
  }

  for (Index id = 0, next = 0; id < size; ++id) {
    if (renumbered[id] != next) continue;
    NetNode& node = net[next++] = net[id];
    for (Index* edge : {&node.holder, &node.wire, &node.variable, &node.firstArgument})
      if (*edge != noIndex) *edge = renumbered[*edge];
  }
  net.resize(kept);
  return net;
}

/// These edges lead to earlier nodes or to free ones. So one pass can hash all that lies above each
/// node, and one pass back all that hangs below it.
template <class Visit>
void forEachEdgeUp(const Net& net, Index id, Visit visit) {
  const NetNode& node = net[id];
  const bool isBox = node.kind == NetKind::Box;
  if (node.holder != noIndex)
    visit(node.holder, isBox ? 3 + id - net[node.holder].firstArgument : 0);
  if (node.wire != noIndex) visit(node.wire, 1);
  if (node.kind == NetKind::Head) visit(node.variable, 2);
}

} // namespace

Net buildNet(Theory theory, const Object& object) {
  Net net = NetBuilder(theory, object).build();
  return joinsRedexes(theory) || rhoOf(theory) ? simplify(theory, std::move(net)) : std::move(net);
}

std::vector<std::uint64_t> hashesFromAbove(const Net& net) {
  auto hashes = mapped(net, [](const NetNode& node) { return mixHash(0, node.colour()); });
  for (Index id = 0; id < net.size(); ++id)
    forEachEdgeUp(net, id, [&](Index to, Index label) {
      assert(to < id || net[to].isFree());
      hashes[id] = mixHash(hashes[id] + label, hashes[to]);
    });
  return hashes;
}

std::vector<std::uint64_t> nodeHashes(const Net& net) {
  std::vector<std::uint64_t> hashes = hashesFromAbove(net);
  for (auto id = static_cast<Index>(net.size()); id-- > 0;)
    forEachEdgeUp(net, id,
                  [&](Index to, Index label) { hashes[to] += mixHash(hashes[id], label); });
  return hashes;
}

std::uint64_t netHash(const Net& net) {
  std::uint64_t total = 0;
  for (const std::uint64_t hash : nodeHashes(net)) total += mixHash(hash, 0);
  return total;
}

std::vector<std::uint64_t> spreadColours(const Net& net,
                                         const std::vector<std::uint64_t>& colours) {
  std::vector<std::uint64_t> spread(colours);
  for (Index id = 0; id < net.size(); ++id)
    for (Index number = 0; number < net[id].edgeCount(); ++number) {
      const Index target = net[id].edge(number);
      spread[id] = mixHash(spread[id], target == noIndex ? 0 : colours[target]);
    }
  return spread;
}

} // namespace lambdam
