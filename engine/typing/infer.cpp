#include "typing/infer.hpp"

#include "core/lists.hpp"

#include <numeric>
#include <unordered_map>

namespace lambdam {
namespace {

struct TypeEquation {
  Index node;
  Type found;
  Type needed;
};

/// The equations that an object's typings satisfy, in post-order.
class Constraints {
public:
  explicit Constraints(const Object& object)
      : ofNode(object.size(), noIndex), ofUse(object.size(), noIndex), object_(object),
        ofBinder_(object.size(), noIndex) {
    const auto enter = [&](Index node, Index) {
      if (binds(object.kind(node))) ofBinder_[node] = add({});
      if (hasUse(object.kind(node))) ofUse[node] = typeOfUse(object[node]);
    };
    walk(object, 0, enter, [&](Index node, Index) { leave(node); });
  }

  std::vector<TypeCell> cells;
  std::vector<TypeEquation> equations;
  std::vector<Type> ofNode;
  std::vector<Type> ofUse;
  std::unordered_map<Symbol, Type> variables;
  std::unordered_map<Symbol, Type> names;

private:
  Type add(TypeCell cell) {
    cells.push_back(cell);
    return static_cast<Type>(cells.size() - 1);
  }

  Type typeOfUse(const Node& node) {
    if (node.use.isBound()) return ofBinder_[node.use.binder()];
    const auto [entry, isNew] =
        (isCommand(node.kind) ? names : variables).try_emplace(node.use.symbol());
    if (isNew) entry->second = add({});
    return entry->second;
  }

  void leave(Index node) {
    switch (object_.kind(node)) {
    case Kind::Var: ofNode[node] = ofUse[node]; break;
    case Kind::Lambda: ofNode[node] = add({ofBinder_[node], ofNode[node + 1]}); break;
    case Kind::Mu: ofNode[node] = ofBinder_[node]; break;
    case Kind::Named: equations.push_back({node, ofNode[node + 1], ofUse[node]}); break;
    case Kind::App:
      ofNode[node] = add({});
      equations.push_back(
          {node, ofNode[node + 1], add({ofNode[object_.argument(node)], ofNode[node]})});
      break;
    case Kind::Subst:
      ofNode[node] = ofNode[node + 1];
      equations.push_back({node, ofNode[object_.argument(node)], ofBinder_[node]});
      break;
    case Kind::Repl: {
      std::vector<Type> stack;
      for (Index at = object_.argument(node); at < object_.end(node); at = object_.end(at))
        stack.push_back(ofNode[at]);
      Type needed = ofUse[node];
      for (; !stack.empty(); stack.pop_back()) needed = add({stack.back(), needed});
      equations.push_back({node, ofBinder_[node], needed});
    }
    }
  }

  const Object& object_;
  std::vector<Type> ofBinder_;
};

/// The most general solution of the first `count` equations. As in Huet's algorithm, there is no
/// occurs check: one search for a cycle follows the whole unification.
class Unifier {
public:
  Unifier(const Constraints& constraints, std::size_t count)
      : cells_(constraints.cells), parent_(cells_.size()) {
    std::iota(parent_.begin(), parent_.end(), 0);
    for (std::size_t at = 0; at < count; ++at)
      unify(constraints.equations[at].found, constraints.equations[at].needed);
    sortClasses();
  }

  bool isFinite() const { return order_.size() == classCount_; }

  /// The solved types. After this, solved() gives places in them.
  Types share() {
    Types types;
    std::unordered_map<std::uint64_t, Type> arrows;
    shared_.resize(cells_.size());
    for (auto at = order_.rbegin(); at != order_.rend(); ++at) {
      TypeCell cell = cells_[*at];
      Type place = static_cast<Type>(types.size());
      if (cell.isArrow()) {
        cell = {solved(cell.from), solved(cell.to)};
        place =
            arrows.try_emplace((std::uint64_t{cell.from} << 32U) | cell.to, place).first->second;
      }
      if (place == types.size()) types.push_back(cell);
      shared_[*at] = place;
    }
    return types;
  }

  Type solved(Type type) { return type == noIndex ? noIndex : shared_[find(type)]; }

private:
  Type find(Type type) {
    while (parent_[type] != type) type = parent_[type] = parent_[parent_[type]];
    return type;
  }

  /// A class that holds an arrow is represented by one.
  void unify(Type found, Type needed) {
    for (pending_.assign({{found, needed}}); !pending_.empty();) {
      Type left = find(pending_.back().first);
      Type right = find(pending_.back().second);
      pending_.pop_back();
      if (left == right) continue;
      if (cells_[left].isArrow()) std::swap(left, right);
      parent_[left] = right;
      if (!cells_[left].isArrow()) continue;
      pending_.emplace_back(cells_[left].from, cells_[right].from);
      pending_.emplace_back(cells_[left].to, cells_[right].to);
    }
  }

  /// Puts each class before its parts. The classes on a cycle never get their turn.
  void sortClasses() {
    std::vector<Index> wholes(cells_.size());
    for (Type type = 0; type < cells_.size(); ++type) {
      if (parent_[type] != type) continue;
      ++classCount_;
      if (!cells_[type].isArrow()) continue;
      for (const Type part : {cells_[type].from, cells_[type].to}) ++wholes[find(part)];
    }
    for (Type type = 0; type < cells_.size(); ++type)
      if (parent_[type] == type && wholes[type] == 0) order_.push_back(type);
    for (std::size_t at = 0; at < order_.size(); ++at) {
      const TypeCell cell = cells_[order_[at]];
      if (!cell.isArrow()) continue;
      for (const Type part : {find(cell.from), find(cell.to)})
        if (--wholes[part] == 0) order_.push_back(part);
    }
  }

  const std::vector<TypeCell>& cells_;
  std::vector<Type> parent_;
  std::vector<std::pair<Type, Type>> pending_;
  std::vector<Type> order_;
  std::vector<Type> shared_;
  std::size_t classCount_ = 0;
};

/// More equations only make more cycles, so the first that fails is found by bisection.
Clash firstClash(const Constraints& constraints) {
  std::size_t solvable = 0;
  std::size_t unsolvable = constraints.equations.size();
  while (unsolvable - solvable > 1) {
    const std::size_t middle = std::midpoint(solvable, unsolvable);
    (Unifier(constraints, middle).isFinite() ? solvable : unsolvable) = middle;
  }
  Unifier unifier(constraints, solvable);
  Types types = unifier.share();
  const TypeEquation& equation = constraints.equations[solvable];
  return {equation.node, std::move(types), unifier.solved(equation.found),
          unifier.solved(equation.needed)};
}

std::vector<Assumption> sortedAssumptions(const std::unordered_map<Symbol, Type>& free,
                                          Unifier& unifier) {
  std::vector<Assumption> assumptions = mapped(free, [&](const auto& entry) {
    return Assumption{entry.first, unifier.solved(entry.second)};
  });
  std::sort(assumptions.begin(), assumptions.end(), [](const Assumption& a, const Assumption& b) {
    return spelling(a.symbol) < spelling(b.symbol);
  });
  return assumptions;
}

} // namespace

std::variant<Typing, Clash> inferTypes(const Object& object) {
  Constraints constraints(object);
  Unifier unifier(constraints, constraints.equations.size());
  if (!unifier.isFinite()) return firstClash(constraints);
  Typing typing;
  typing.types = unifier.share();
  typing.ofNode = std::move(constraints.ofNode);
  typing.ofUse = std::move(constraints.ofUse);
  for (Type& type : typing.ofNode) type = unifier.solved(type);
  for (Type& type : typing.ofUse) type = unifier.solved(type);
  typing.variables = sortedAssumptions(constraints.variables, unifier);
  typing.names = sortedAssumptions(constraints.names, unifier);
  return typing;
}

} // namespace lambdam
