#include "reduction/rules.hpp"

#include "core/spelling.hpp"

#include <cassert>

namespace lambdam {
namespace {

/// Consecutive sibling terms, t1 · … · tn.
struct StackRange {
  Index from;
  Index to;
  Index length;
};

/// The s of c⟦α\^β s⟧, or the u of t u or t[x\u].
StackRange argumentsOf(const Object& object, Index node) {
  return {object.argument(node), object.end(node), object.childCount(node) - 1};
}

/// Writes the right side of a rule. Binders have identities, so nothing is captured, and the
/// paper's conditions that u or s be free for a context always hold.
class Contraction {
public:
  Contraction(Rewriter& out, Index redex) : out_(out), in_(out.source()), redex_(redex) {}

  /// (λx.t) u  ↦  t{x\u}
  void beta() { substitute(redex_ + 1, in_.argument(redex_)); }

  /// (μα.c) u  ↦  μα′.c{{α\^α′ u}}, where α′ takes over the spelling of α
  void mu() {
    const Index alpha = redex_ + 1;
    replace(alpha, Use::bound(out_.copyNode(alpha)), argumentsOf(in_, redex_));
  }

  /// L⟨λx.t⟩ u  ↦  L⟨t[x\u]⟩
  void dB() {
    atADistance([&](Index x) { out_.inherit(x, out_.subst(in_[x].hint)); });
  }

  /// t[x\u]  ↦  t{x\u}
  void s() { substitute(redex_, in_.argument(redex_)); }

  /// L⟨μα.c⟩ u  ↦  L⟨μα′.c⟦α\^α′ u⟧⟩, with α′ fresh
  void dM() {
    atADistance([&](Index alpha) {
      const Index alphaPrime = out_.mu(FreshSpellings(in_).primed(in_[alpha].hint));
      out_.inherit(alpha, out_.repl(in_[alpha].hint, Use::bound(alphaPrime), 1));
    });
  }

  /// N     LCC⟨[α]t⟩⟦α\^α′ s⟧         ↦  LCC⟨[α′]t :: s⟩
  /// C     LCC⟨c⟦β\^α s′⟧⟩⟦α\^α′ s⟧   ↦  LCC⟨c⟦β\^α′ s′ · s⟧⟩
  /// Nnl   C⟨[α]t⟩⟦α\^α′ s⟧           ↦  C⟨[α′]t :: s⟩
  /// Cnl   C⟨c⟦β\^α s′⟧⟩⟦α\^α′ s⟧     ↦  C⟨c⟦β\^α′ s′ · s⟧⟩
  /// Rnl   c⟦α\^α′ s⟧                 ↦  c{{α\^α′ s}}
  /// Each right side is the implicit replacement; replacementRule() tells the left sides apart.
  void r() { replace(redex_, out_.translate(in_[redex_].use), argumentsOf(in_, redex_)); }

  /// V (μα.c)  ↦  μα.c, with [α]V t for each [α]t
  void muV() {
    const Index alpha = in_.argument(redex_);
    for (Index node = alpha; node < in_.end(alpha); ++node) {
      out_.copyNode(node);
      if (in_[node].use != Use::bound(alpha)) continue;
      out_.app();
      out_.copyTree(redex_ + 1);
    }
  }

  /// [α]μβ.c  ↦  c{β\α}
  void rho() {
    out_.redirect(redex_ + 1, out_.translate(in_[redex_].use));
    out_.copyTree(redex_ + 2);
  }

  /// θ   μα.[α]t  ↦  t
  /// η   λx.t x   ↦  t
  void unwrap() { out_.copyTree(redex_ + 2); }

  /// T⟨x⟩[x\u]  ↦  T⟨u⟩[x\u]
  void s1() { out_.copyTree(in_.argument(in_[redex_].use.binder())); }

  /// N1   C⟨[α]t⟩⟦α\^β s⟧         ↦  C⟨[β]t :: s⟩⟦α\^β s⟧
  /// C1   C⟨c⟦γ\^α s′⟧⟩⟦α\^β s⟧   ↦  C⟨c⟦γ\^β s′ · s⟧⟩⟦α\^β s⟧
  void r1() {
    const Index alpha = in_[redex_].use.binder();
    const StackRange s = argumentsOf(in_, alpha);
    retarget(redex_, out_.translate(in_[alpha].use), s);
    out_.copyRange(redex_ + 1, in_.end(redex_));
    out_.copyRange(s.from, s.to);
  }

  /// Sgc   t[x\u]      ↦  t
  /// Rgc   c⟦α\^β s⟧   ↦  c
  void collect() { out_.copyTree(redex_ + 1); }

private:
  /// Writes the command at `node` with the name `target`, and with room for `s` after its children.
  void retarget(Index node, Use target, StackRange s) {
    if (in_.kind(node) == Kind::Named) {
      out_.inherit(node, out_.named(target));
      for (Index element = 0; element < s.length; ++element) out_.app();
    } else {
      const Index length = argumentsOf(in_, node).length + s.length;
      out_.inherit(node, out_.repl(in_[node].hint, target, length));
    }
  }

  /// L⟨binder.body⟩ u becomes L⟨operator body u⟩, and `writeOperator(binder)` writes its nodes.
  template <class WriteOperator>
  void atADistance(WriteOperator writeOperator) {
    const Index binder = belowSubstitutions(in_, redex_ + 1);
    const Index u = in_.argument(redex_);
    out_.copyRange(redex_ + 1, binder);
    writeOperator(binder);
    out_.copyTree(binder + 1);
    out_.copyTree(u);
    out_.copyRange(in_.end(binder), u);
  }

  /// t{x\u}, where t is the scope of the binder `x`.
  void substitute(Index x, Index u) {
    for (Index node = x + 1; node < in_.argument(x); ++node) {
      if (in_[node].use == Use::bound(x))
        out_.copyTree(u);
      else
        out_.copyNode(node);
    }
  }

  /// c{{α\^α′ s}}, where c is the scope of the binder `alpha` (§4.3):
  ///   ([α]t){{α\^α′ s}}         =  [α′]t{{α\^α′ s}} :: s
  ///   (c⟦γ\^α s′⟧){{α\^α′ s}}   =  c{{α\^α′ s}}⟦γ\^α′ s′{{α\^α′ s}} · s⟧
  void replace(Index alpha, Use alphaPrime, StackRange s) {
    // In both cases s is written after the last node of the command that uses α.
    std::vector<Index> awaitingStack;
    for (Index node = alpha + 1; node < in_.argument(alpha); ++node) {
      if (in_[node].use != Use::bound(alpha)) {
        out_.copyNode(node);
      } else {
        retarget(node, alphaPrime, s);
        awaitingStack.push_back(in_.end(node));
      }
      for (; !awaitingStack.empty() && awaitingStack.back() == node + 1; awaitingStack.pop_back())
        out_.copyRange(s.from, s.to);
    }
  }

  Rewriter& out_;
  const Object& in_;
  Index redex_;
};

} // namespace

std::uint64_t sizeAfter(const Object& object, Redex redex) {
  const std::uint64_t size = object.size();
  const Index node = redex.node;
  // What the occurrence `use` grows by when it receives `arguments`.
  const auto growthAt = [&](Index use, StackRange arguments) -> Index {
    const Index copied = arguments.to - arguments.from;
    if (object.kind(use) == Kind::Var) return copied - 1;
    return copied + (object.kind(use) == Kind::Named ? arguments.length : 0);
  };
  // The size once `arguments` have left their place for every use of `binder`.
  const auto distributed = [&](Index binder, StackRange arguments) {
    std::uint64_t total = size;
    for (Index use = binder + 1; use < object.argument(binder); ++use)
      if (object[use].use == Use::bound(binder)) total += growthAt(use, arguments);
    return total - (arguments.to - arguments.from);
  };
  switch (redex.rule.builtIn()) {
  case Rule::Beta:
  case Rule::BetaV: return distributed(node + 1, argumentsOf(object, node)) - 2;
  case Rule::Mu: return distributed(node + 1, argumentsOf(object, node)) - 1;
  case Rule::MuV:
    return distributed(object.argument(node), {node + 1, object.argument(node), 1}) - 1;
  case Rule::DB: return size - 1;
  case Rule::DM: return size;
  case Rule::S:
  case Rule::N:
  case Rule::C:
  case Rule::Nnl:
  case Rule::Cnl:
  case Rule::Rnl:
  case Rule::Sgc:
  case Rule::Rgc: return distributed(node, argumentsOf(object, node)) - 1;
  case Rule::Rho:
  case Rule::Theta: return size - 2;
  case Rule::Eta: return size - 3;
  case Rule::S1:
  case Rule::N1:
  case Rule::C1: return size + growthAt(node, argumentsOf(object, object[node].use.binder()));
  }
  return size;
}

Rewritten contract(const Object& object, Redex redex, std::size_t maxNodes) {
  const std::uint64_t size = sizeAfter(object, redex);
  if (size > maxNodes) refuseSize(maxNodes);
  Rewriter out(object, maxNodes);
  out.reserve(static_cast<std::size_t>(size));
  out.copyRange(0, redex.node);
  Contraction rule(out, redex.node);
  switch (redex.rule.builtIn()) {
  case Rule::Beta:
  case Rule::BetaV: rule.beta(); break;
  case Rule::Mu: rule.mu(); break;
  case Rule::DB: rule.dB(); break;
  case Rule::S: rule.s(); break;
  case Rule::DM: rule.dM(); break;
  case Rule::N:
  case Rule::C:
  case Rule::Nnl:
  case Rule::Cnl:
  case Rule::Rnl: rule.r(); break;
  case Rule::MuV: rule.muV(); break;
  case Rule::Rho: rule.rho(); break;
  case Rule::Theta:
  case Rule::Eta: rule.unwrap(); break;
  case Rule::S1: rule.s1(); break;
  case Rule::N1:
  case Rule::C1: rule.r1(); break;
  case Rule::Sgc:
  case Rule::Rgc: rule.collect(); break;
  }
  out.copyRange(object.end(redex.node), object.size());
  assert(out.size() == size);
  return out.finishWithOrigin();
}

} // namespace lambdam
