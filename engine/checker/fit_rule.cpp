#include "checker/reader.hpp"

namespace lambdam::checker {
namespace {

/// The t of L⟨t⟩ at `node`.
Index underSubstitutions(const Object& object, Index node) {
  while (object.kind(node) == Kind::Subst) ++node;
  return node;
}

/// Reads t{x\u}, where `binder` binds x in t, and u is the argument of `redex`.
void readSubstitution(Reader& reader, const Object& left, Index binder, Index redex) {
  for (Index node = binder + 1; node < left.argument(binder); ++node) {
    if (left[node].use == Use::bound(binder))
      reader.boxes(redex);
    else
      reader.node(node);
  }
}

/// Reads c{α\^α′ s}, where `binder` binds α in c, and s is the stack or the argument of `redex`:
///   [α]t ↦ [α′]t :: s        c′⟦γ\^α s′⟧ ↦ c′⟦γ\^α′ s′ · s⟧
void readReplacement(Reader& reader, const Object& left, Index binder, Use target, Index redex) {
  const Index length = left.childCount(redex) - 1;
  reader.rename(binder, target);
  std::vector<Index> stackDueAt;
  for (Index node = binder + 1; node < left.argument(binder); ++node) {
    const bool replaced = left[node].use == Use::bound(binder);
    reader.node(node, replaced ? length : 0);
    if (replaced) stackDueAt.push_back(left.end(node));
    if (replaced && left.kind(node) == Kind::Named)
      for (Index element = 0; element < length; ++element) reader.fresh(Kind::App);
    for (; !stackDueAt.empty() && stackDueAt.back() == node + 1; stackDueAt.pop_back())
      reader.boxes(redex);
  }
}

bool isValue(const Object& object, Index node) {
  return object.kind(node) == Kind::Var || object.kind(node) == Kind::Lambda;
}

bool isBoundBy(const Object& object, Index node, Kind kind) {
  return object[node].use.isBound() && object.kind(object[node].use.binder()) == kind;
}

/// Whether the left side has its shape. A condition such as α ∉ t is kept by the Reader.
bool isRedexOf(Rule rule, const Object& object, Index node) {
  if (object.kind(node) != rowOf(rule).root) return false;
  const Index first = node + 1;
  switch (rule) {
  case Rule::Beta: return object.kind(first) == Kind::Lambda;
  case Rule::Mu:
  case Rule::Rho: return object.kind(first) == Kind::Mu;
  case Rule::DB:
  case Rule::S:
  case Rule::DM:
  case Rule::N:
  case Rule::C:
  case Rule::Nnl:
  case Rule::Cnl:
  case Rule::Rnl: return redexRules(object)[node] == rule;
  case Rule::BetaV:
    return object.kind(first) == Kind::Lambda && isValue(object, object.argument(node));
  case Rule::MuV: return isValue(object, first) && object.kind(object.argument(node)) == Kind::Mu;
  case Rule::Theta:
    return object.kind(first) == Kind::Named && object[first].use == Use::bound(node);
  case Rule::Eta:
    return object.kind(first) == Kind::App &&
           object[object.argument(first)].use == Use::bound(node);
  case Rule::S1: return isBoundBy(object, node, Kind::Subst);
  case Rule::N1:
  case Rule::C1: return isBoundBy(object, node, Kind::Repl);
  case Rule::Sgc:
  case Rule::Rgc: return true;
  }
  return false;
}

} // namespace

std::vector<std::optional<Rule>> redexRules(const Object& object) {
  std::vector<std::optional<Rule>> rules(object.size());
  std::vector<bool> used(object.size());
  Index spine = 0;
  for (Index node = 0; node < object.size(); ++node) {
    const Kind kind = object.kind(node);
    if (kind == Kind::Var) spine = node + 1;
    if (kind == Kind::Subst) rules[node] = Rule::S;
    if (kind == Kind::Repl) rules[node] = Rule::Rnl;
    if (kind == Kind::App) {
      const Kind function = object.kind(underSubstitutions(object, node + 1));
      if (function == Kind::Lambda) rules[node] = Rule::DB;
      if (function == Kind::Mu) rules[node] = Rule::DM;
    }
    if (!isCommand(kind) || object[node].use.isFree()) continue;
    const Index binder = object[node].use.binder();
    if (object.kind(binder) != Kind::Repl) continue;
    const bool linear = binder >= spine;
    if (used[binder])
      rules[binder] = Rule::Rnl;
    else if (kind == Kind::Named)
      rules[binder] = linear ? Rule::N : Rule::Nnl;
    else
      rules[binder] = linear ? Rule::C : Rule::Cnl;
    used[binder] = true;
  }
  return rules;
}

std::optional<Index> firstPlainRedex(const Object& object) {
  const std::vector<std::optional<Rule>> rules = redexRules(object);
  for (Index node = 0; node < object.size(); ++node)
    if (rules[node] && isPlainRule(*rules[node])) return node;
  return std::nullopt;
}

Fit fitRule(Rule rule, const Object& left, Index node, const Object& right) {
  if (!isRedexOf(rule, left, node)) return {};
  Reader reader(left, node, right);
  Parts parts{node, node + 1};
  switch (rule) {
  case Rule::Beta:  // (λx.t) u ↦ t{x\u}
  case Rule::BetaV: // (λx.t) V ↦ t{x\V}
    readSubstitution(reader, left, parts.body++, node);
    break;
  case Rule::Mu: // (μα.c) u ↦ μα′.c{α\^α′ u}
    readReplacement(reader, left, parts.body++, reader.fresh(Kind::Mu), node);
    break;
  case Rule::S: // t[x\u] ↦ t{x\u}
    readSubstitution(reader, left, node, node);
    break;
  case Rule::DB:   // L⟨λx.t⟩ u ↦ L⟨t[x\u]⟩
  case Rule::DM: { // L⟨μα.c⟩ u ↦ L⟨μα′.c⟦α\^α′ u⟧⟩
    const Index binder = underSubstitutions(left, node + 1);
    parts = {node, binder + 1, node + 1, binder};
    reader.range(node + 1, binder);
    if (rule == Rule::DB) {
      reader.rename(binder, reader.fresh(Kind::Subst));
    } else {
      const Use target = reader.fresh(Kind::Mu);
      reader.rename(binder, reader.fresh(Kind::Repl, 1));
      reader.uses(target, binder);
    }
    reader.tree(binder + 1);
    reader.boxes(node);
    reader.range(left.end(binder), left.argument(node));
    break;
  }
  case Rule::N:
  case Rule::C:
  case Rule::Nnl:
  case Rule::Cnl: {
    const Index use = firstUse(left, node, node + 1);
    parts = {node, use + 1, node + 1, use};
    [[fallthrough]];
  }
  case Rule::Rnl: // the five cases of c⟦α\^α′ s⟧ ↦ c{α\^α′ s}
    readReplacement(reader, left, node, reader.meaningOf(left[node].use), node);
    break;
  case Rule::MuV: // V (μα.c) ↦ μα.c, with [α]V t for each [α]t
    for (Index at = left.argument(node); at < left.end(node); ++at) {
      reader.node(at);
      if (left[at].use != Use::bound(left.argument(node))) continue;
      reader.fresh(Kind::App);
      reader.tree(node + 1);
    }
    break;
  case Rule::Rho: // [α]μβ.c ↦ c{β\α}
    reader.rename(node + 1, reader.meaningOf(left[node].use));
    [[fallthrough]];
  case Rule::Theta: // μα.[α]t ↦ t       α ∉ t
  case Rule::Eta:   // λx.t x ↦ t        x ∉ t
    reader.tree(++parts.body);
    break;
  case Rule::S1: // T⟨x⟩[x\u] ↦ T⟨u⟩[x\u], at x
    parts = {left[node].use.binder(), node, left[node].use.binder() + 1, node};
    reader.boxes(parts.root);
    break;
  case Rule::N1:   // C⟨[α]t⟩⟦α\^β s⟧ ↦ C⟨[β]t :: s⟩⟦α\^β s⟧, at [α]
  case Rule::C1: { // C⟨c⟦γ\^α s′⟧⟩⟦α\^β s⟧ ↦ C⟨c⟦γ\^β s′ · s⟧⟩⟦α\^β s⟧, at ⟦γ
    const Index alpha = left[node].use.binder();
    const Index length = left.childCount(alpha) - 1;
    parts = {alpha, node + 1, alpha + 1, node};
    reader.rename(node, reader.fresh(left.kind(node), left.childCount(node) - 1 + length));
    reader.uses(reader.meaningOf(left[alpha].use), node);
    for (Index element = 0; rule == Rule::N1 && element < length; ++element)
      reader.fresh(Kind::App);
    reader.range(node + 1, left.end(node));
    reader.boxes(alpha);
    break;
  }
  case Rule::Sgc: // t[x\u] ↦ t          x ∉ t
  case Rule::Rgc: // c⟦α\^β s⟧ ↦ c       α ∉ c
    reader.tree(node + 1);
    break;
  }
  return reader.finish(parts);
}

} // namespace lambdam::checker
