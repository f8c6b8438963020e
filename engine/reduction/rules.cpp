#include "reduction/rules.hpp"

#include "reduction/fresh.hpp"

namespace lambdam {
namespace {

/// The t of L⟨t⟩, for the longest substitution context L at `node`.
Index belowSubstitutions(const Object& object, Index node) {
  while (object.kind(node) == Kind::Subst) ++node;
  return node;
}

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
      FreshSpellings fresh(in_);
      const Index alphaPrime = out_.mu(primedName(fresh, in_[alpha].hint));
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

private:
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
      } else if (in_.kind(node) == Kind::Named) {
        out_.inherit(node, out_.named(alphaPrime));
        for (Index element = 0; element < s.length; ++element) out_.app();
        awaitingStack.push_back(in_.end(node));
      } else {
        const Index length = argumentsOf(in_, node).length + s.length;
        out_.inherit(node, out_.repl(in_[node].hint, alphaPrime, length));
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

bool systemHasRule(System system, Rule rule) {
  if (system == System::Plain) return isPlainRule(rule);
  return system != System::Meaningful || !isPlainRule(rule);
}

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

std::vector<Redex> redexes(System system, const Object& object) {
  std::vector<Redex> found;
  std::vector<Occurrences> occurrences;
  const auto offer = [&](Rule rule, Index node) {
    if (systemHasRule(system, rule)) found.push_back({rule, node});
  };
  for (Index node = 0; node < object.size(); ++node) {
    const Kind kind = object.kind(node);
    if (system == System::LambdaMu) {
      if (kind == Kind::App && object.kind(node + 1) == Kind::Lambda) offer(Rule::Beta, node);
      if (kind == Kind::App && object.kind(node + 1) == Kind::Mu) offer(Rule::Mu, node);
    } else if (kind == Kind::App) {
      const Kind function = object.kind(belowSubstitutions(object, node + 1));
      if (function == Kind::Lambda) offer(Rule::DB, node);
      if (function == Kind::Mu) offer(Rule::DM, node);
    } else if (kind == Kind::Subst) {
      offer(Rule::S, node);
    } else if (kind == Kind::Repl) {
      if (occurrences.empty()) occurrences = findOccurrences(object);
      offer(replacementRule(object, occurrences[node]), node);
    }
  }
  return found;
}

Index handleOf(const Object& object, Redex redex) {
  if (object.kind(redex.node) != Kind::App) return redex.node;
  return belowSubstitutions(object, redex.node + 1);
}

std::uint64_t sizeAfter(const Object& object, Redex redex) {
  std::uint64_t size = object.size();
  if (redex.rule == Rule::DB) return size - 1;
  if (redex.rule == Rule::DM) return size;
  const Index binder = handleOf(object, redex);
  const StackRange arguments = argumentsOf(object, redex.node);
  const Index copied = arguments.to - arguments.from;
  for (Index node = binder + 1; node < object.argument(binder); ++node) {
    if (object[node].use != Use::bound(binder)) continue;
    size += copied;
    if (object.kind(node) == Kind::Var) --size;
    if (object.kind(node) == Kind::Named) size += arguments.length;
  }
  return size - copied - (redex.rule == Rule::Beta ? 2 : 1);
}

Rewritten contract(const Object& object, Redex redex, std::size_t maxNodes) {
  const std::uint64_t size = sizeAfter(object, redex);
  if (size > maxNodes) refuseSize(maxNodes);
  Rewriter out(object, maxNodes);
  out.reserve(static_cast<std::size_t>(size));
  out.copyRange(0, redex.node);
  Contraction rule(out, redex.node);
  switch (redex.rule) {
  case Rule::Beta: rule.beta(); break;
  case Rule::Mu: rule.mu(); break;
  case Rule::DB: rule.dB(); break;
  case Rule::S: rule.s(); break;
  case Rule::DM: rule.dM(); break;
  case Rule::N:
  case Rule::C:
  case Rule::Nnl:
  case Rule::Cnl:
  case Rule::Rnl: rule.r(); break;
  }
  out.copyRange(object.end(redex.node), object.size());
  return out.finishWithOrigin();
}

} // namespace lambdam
