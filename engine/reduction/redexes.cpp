#include "reduction/redexes.hpp"

namespace lambdam {
namespace {

class LeftSides {
public:
  explicit LeftSides(const Object& object) : in_(object) {}

  /// For a `node` of the kind that is the rule's root.
  bool matches(Rule rule, Index node) {
    const Index first = node + 1;
    switch (rule) {
    case Rule::Beta: // (λx.t) u
      return in_.kind(first) == Kind::Lambda;
    case Rule::Mu:  // (μα.c) u
    case Rule::Rho: // [α]μβ.c
      return in_.kind(first) == Kind::Mu;
    case Rule::DB: // L⟨λx.t⟩ u
      return in_.kind(belowSubstitutions(in_, first)) == Kind::Lambda;
    case Rule::DM: // L⟨μα.c⟩ u
      return in_.kind(belowSubstitutions(in_, first)) == Kind::Mu;
    case Rule::S: // t[x\u]
      return true;
    case Rule::N:
    case Rule::C:
    case Rule::Nnl:
    case Rule::Cnl:
    case Rule::Rnl: // c⟦α\^β s⟧
      return replacementRule(in_, usesOf(node)) == rule;
    case Rule::BetaV: // (λx.t) V
      return in_.kind(first) == Kind::Lambda && isValue(in_, in_.argument(node));
    case Rule::MuV: // V (μα.c)
      return isValue(in_, first) && in_.kind(in_.argument(node)) == Kind::Mu;
    case Rule::Theta: // μα.[α]t, with α ∉ t
      return in_.kind(first) == Kind::Named && isOnlyUse(first, node);
    case Rule::Eta: // λx.t x, with x ∉ t
      return in_.kind(first) == Kind::App && isOnlyUse(in_.argument(first), node);
    case Rule::S1: // x in T⟨x⟩[x\u]
      return isBoundBy(node, Kind::Subst);
    case Rule::N1: // [α]t in C⟨[α]t⟩⟦α\^β s⟧
    case Rule::C1: // c⟦γ\^α s′⟧ in C⟨c⟦γ\^α s′⟧⟩⟦α\^β s⟧
      return isBoundBy(node, Kind::Repl);
    case Rule::Sgc: // t[x\u], with x ∉ t
    case Rule::Rgc: // c⟦α\^β s⟧, with α ∉ c
      return usesOf(node).count == 0;
    }
    return false;
  }

private:
  const Occurrences& usesOf(Index binder) {
    if (occurrences_.empty()) occurrences_ = findOccurrences(in_);
    return occurrences_[binder];
  }
  bool isOnlyUse(Index use, Index binder) {
    return in_[use].use == Use::bound(binder) && usesOf(binder).count == 1;
  }
  bool isBoundBy(Index node, Kind kind) const {
    return in_[node].use.isBound() && in_.kind(in_[node].use.binder()) == kind;
  }

  const Object& in_;
  std::vector<Occurrences> occurrences_;
};

} // namespace

std::vector<Occurrences> findOccurrences(const Object& object) {
  std::vector<Occurrences> found(object.size());
  Index spineStart = 0;
  for (Index node = 0; node < object.size(); ++node) {
    if (const Use use = object[node].use; use.isBound())
      found[use.binder()] = {found[use.binder()].count + 1, node, use.binder() >= spineStart};
    if (object.kind(node) == Kind::Var) spineStart = node + 1;
  }
  return found;
}

Rule replacementRule(const Object& object, const Occurrences& alpha) {
  if (alpha.count != 1) return Rule::Rnl;
  if (object.kind(alpha.last) == Kind::Named) return alpha.onSpine ? Rule::N : Rule::Nnl;
  return alpha.onSpine ? Rule::C : Rule::Cnl;
}

Index belowSubstitutions(const Object& object, Index node) {
  while (object.kind(node) == Kind::Subst) ++node;
  return node;
}

bool isValue(const Object& object, Index node) {
  return object.kind(node) == Kind::Var || object.kind(node) == Kind::Lambda;
}

std::vector<Redex> redexes(RuleSet rules, const Object& object) {
  std::vector<std::pair<Kind, Rule>> byRoot;
  EnumSet<Kind> roots;
  for (const Rule rule : rules.listed()) {
    byRoot.emplace_back(rowOf(rule).root, rule);
    roots.add(rowOf(rule).root);
  }
  LeftSides sides(object);
  std::vector<Redex> found;
  for (Index node = 0; node < object.size(); ++node) {
    if (!roots.has(object.kind(node))) continue;
    for (const auto& [root, rule] : byRoot)
      if (root == object.kind(node) && sides.matches(rule, node)) found.push_back({rule, node});
  }
  return found;
}

Index handleOf(const Object& object, Redex redex) {
  if (!redex.rule.isBuiltIn()) return redex.handle;
  switch (redex.rule.builtIn()) {
  case Rule::Beta:
  case Rule::BetaV:
  case Rule::Mu:
  case Rule::DB:
  case Rule::DM: return belowSubstitutions(object, redex.node + 1);
  case Rule::MuV: return object.argument(redex.node);
  // The μ of θ and the λ of η may be applied, so those two take the occurrence; ρ takes its μ.
  case Rule::Rho:
  case Rule::Theta: return redex.node + 1;
  case Rule::Eta: return object.argument(redex.node + 1);
  case Rule::S:
  case Rule::N:
  case Rule::C:
  case Rule::Nnl:
  case Rule::Cnl:
  case Rule::Rnl:
  case Rule::S1:
  case Rule::N1:
  case Rule::C1:
  case Rule::Sgc:
  case Rule::Rgc: break;
  }
  return redex.node;
}

} // namespace lambdam
