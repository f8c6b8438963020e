#include "checker/equations.hpp"
#include "checker/reader.hpp"

namespace lambdam::checker {
namespace {

/// For each letter, a node of the left object.
class Letters {
public:
  Letters() { nodes_.fill(noIndex); }
  Index& operator[](Letter letter) { return nodes_[static_cast<std::size_t>(letter)]; }

private:
  std::array<Index, static_cast<std::size_t>(Letter::none) + 1> nodes_{};
};

Fit fitEquation(const Equation& equation, const Object& left, Index node, const Object& right) {
  Letters binder;
  Letters user;
  Index at = node;
  for (const Sign& sign : equation.left) {
    user[sign.uses] = at;
    if (sign.kind == Kind::Var) {
      at = left.end(at);
      continue;
    }
    if (left.kind(at) != sign.kind) return {};
    if (sign.kind == Kind::Repl && left.childCount(at) != 2) return {};
    const bool usesOwnLetter = hasUse(sign.kind) && binder[sign.uses] != noIndex;
    if (usesOwnLetter && left[at].use != Use::bound(binder[sign.uses])) return {};
    binder[sign.binds] = at++;
  }
  if (equation.notInU != Letter::none &&
      firstUse(left, binder[equation.notInU], user[Letter::u]) != noIndex)
    return {};

  Reader reader(left, node, right);
  if (equation.renamed != Letter::none)
    reader.rename(binder[equation.renamed], reader.meaningOf(left[user[Letter::a]].use));
  for (const Sign& sign : equation.right) {
    if (sign.kind == Kind::Var)
      reader.tree(user[sign.uses]);
    else if (sign.kind == Kind::App)
      reader.fresh(Kind::App);
    else
      reader.node(binds(sign.kind) ? binder[sign.binds] : user[sign.uses]);
  }
  return reader.finish({node, std::min(user[Letter::t], user[Letter::c])});
}

/// Where the body of the operator at `node` starts, if it is the axiom's: [x\u], ⟦α\^α′ s⟧, [β]μα.
Index operand(Axiom axiom, const Object& object, Index node) {
  const Kind kind = object.kind(node);
  if (axiom == Axiom::Exren)
    return kind == Kind::Named && object.kind(node + 1) == Kind::Mu ? node + 2 : noIndex;
  return kind == (axiom == Axiom::Exsubs ? Kind::Subst : Kind::Repl) ? node + 1 : noIndex;
}

/// exsubs  LTT⟨t⟩[x\u] = LTT⟨t[x\u]⟩                x ∉ LTT, fc(u, LTT)
/// exrepl  LCC⟨c⟩⟦α\^α′ s⟧ = LCC⟨c⟦α\^α′ s⟧⟩        α ∉ LCC, fc(α′, LCC), fc(s, LCC)
/// exren   [β]μα.LCC⟨c⟩ = LCC⟨[β]μα.c⟩              α ∉ LCC, fc(β, LCC)
/// A linear context is a stretch of the spine. Its hole has the right sort if both objects do.
Fit fitLinearContext(Axiom axiom, const Object& left, Index node, Index hole, const Object& right) {
  const Index body = operand(axiom, left, node);
  if (body == noIndex || hole < body || hole > left.head(body)) return {};
  Reader reader(left, node, right);
  reader.range(body, hole);
  reader.range(node, body);
  reader.tree(hole);
  reader.boxes(node);
  reader.range(left.end(hole), left.end(body));
  return reader.finish({node, hole, body, hole});
}

} // namespace

Fit fitAxiom(Theory theory, Axiom axiom, const Object& left, Index node, Index hole,
             const Object& right) {
  return hasLinearContext(axiom) ? fitLinearContext(axiom, left, node, hole, right)
                                 : fitEquation(equationOf(theory, axiom), left, node, right);
}

Index guessHole(Axiom axiom, const Object& left, Index node, const Object& right) {
  const Index body = operand(axiom, left, node);
  if (body == noIndex) return noIndex;
  // What fills the hole keeps its indices, so an occurrence shows where its binder has gone.
  if (const Index use = firstUse(left, body - 1, body); use != noIndex)
    return use < right.size() && right[use].use.isBound() ? right[use].use.binder() + 1 : noIndex;

  // An operator that binds nothing is the same on either side of its twin, so it may as well have
  // gone as far as the two spines agree.
  const std::vector<Index> leftUses = countUses(left);
  const std::vector<Index> rightUses = countUses(right);
  Reader reader(left, node, right);
  Index hole = noIndex;
  for (Index from = body, to = node; reader.holdsSoFar(); ++from, ++to) {
    if (operand(axiom, right, to) != noIndex) hole = from;
    if (left.kind(from) == Kind::Var || left.kind(from) != right.kind(to)) break;
    if (leftUses[from] != rightUses[to]) break;
    reader.seek(to);
    reader.node(from);
    reader.seek(right.argument(to));
    reader.boxes(from);
  }
  return hole;
}

} // namespace lambdam::checker
