#include "text/prelude.hpp"

namespace lambdam {
namespace {

// Saved texts depend on these. To change an entry changes what they mean, and to add one binds what
// was a free variable in them.
// clang-format off
constexpr PreludeEntry preludeTable[]{
    {"I", "λx.x", "The identity."},
    {"K", "λx.λy.x", "K t u is t."},
    {"S", "λx.λy.λz.x z (y z)", "S t u v is t v (u v)."},
    {"B", "λf.λg.λx.f (g x)", "Composition: B f g x is f (g x)."},
    {"C", "λf.λx.λy.f y x", "Exchange: C f x y is f y x."},
    {"W", "λf.λx.f x x", "Duplication: W f x is f x x."},
    {"id", "I", "Another name for I."},
    {"const", "K", "Another name for K."},
    {"compose", "B", "Another name for B."},
    {"flip", "C", "Another name for C."},
    {"Δ", "λx.x x", "Self-application."},
    {"Ω", "Δ Δ", "Reduces to itself for ever."},
    {"Omega", "Ω", "Another name for Ω."},
    {"omega", "Ω", "Another name for Ω."},

    {"true", "λt.λf.t", "Chooses the first of two."},
    {"false", "λt.λf.f", "Chooses the second of two."},
    {"if", "λb.λt.λe.b t e", "if b t e is t when b is true, and e when it is false."},
    {"not", "λb.b false true", "Negation."},
    {"and", "λa.λb.a b false", "Conjunction."},
    {"or", "λa.λb.a true b", "Disjunction."},
    {"xor", "λa.λb.a (not b) b", "Exclusive or."},

    {"pair", "λa.λb.λp.p a b", "The pair of two terms."},
    {"fst", "λp.p true", "The first of a pair."},
    {"snd", "λp.p false", "The second of a pair."},
    {"inl", "λa.λl.λr.l a", "The left injection: inl a l r is l a."},
    {"inr", "λb.λl.λr.r b", "The right injection: inr b l r is r b."},

    {"nil", "λc.λn.n", "The empty list. A list is its own right fold."},
    {"cons", "λh.λt.λc.λn.c h (t c n)", "The list with head h and tail t."},
    {"isnil", "λl.l (λh.λt.false) true", "Whether a list is empty."},
    {"head", "λl.l true nil", "The first of a list; nil if it is empty."},
    {"tail", "λl.λc.λn.l (λh.λt.λg.g h (t c)) (λt.n) (λh.λt.t)", "A list without its first."},

    {"succ", "λn.λf.λx.f (n f x)", "n + 1."},
    {"pred", "λn.λf.λx.n (λg.λh.h (g f)) (λu.x) (λu.u)", "n − 1, or 0."},
    {"add", "λm.λn.λf.λx.m f (n f x)", "m + n."},
    {"sub", "λm.λn.n pred m", "m − n, or 0."},
    {"mul", "λm.λn.λf.λx.m (n f) x", "m × n."},
    {"pow", "λm.λn.λf.λx.n m f x", "m to the power n."},
    {"plus", "add", "Another name for add."},
    {"minus", "sub", "Another name for sub."},
    {"mult", "mul", "Another name for mul."},
    {"times", "mul", "Another name for mul."},
    {"exp", "pow", "Another name for pow."},
    {"iszero", "λn.n (λx.false) true", "Whether n is 0."},
    {"leq", "λm.λn.iszero (sub m n)", "Whether m ≤ n."},
    {"eq", "λm.λn.and (leq m n) (leq n m)", "Whether m = n."},

    {"Y", "λf.(λx.f (x x)) (λx.f (x x))", "Curry's fixed-point combinator: Y f = f (Y f)."},
    {"Z", "λf.(λx.f (λv.x x v)) (λx.f (λv.x x v))", "The fixed-point combinator for call by value."},
    {"Θ", "(λx.λf.f (x x f)) (λx.λf.f (x x f))", "Turing's fixed-point combinator: Θ f reduces to f (Θ f)."},
    {"Theta", "Θ", "Another name for Θ."},
    {"fix", "Y", "Another name for Y."},
    {"fact", "Y (λr.λn.iszero n 1 (mul n (r (pred n))))", "The factorial, by a fixed point."},

    {"callcc", "λx.μα.[α]x (λy.μδ.[α]y)", "Calls x with the current continuation. Its type is Peirce's law."},
    {"throw", "λk.λv.k v", "Gives v to a continuation k that callcc captured."},
    {"abort", "λx.μδ.[top]x", "Drops its arguments, and gives x to the free name top."},
    {"control", "λx.μα.[top]x (λy.μδ.[α]y)", "Felleisen's C: as callcc, but x runs at the free name top."},
    {"lem", "μα.[α]inr (λx.μδ.[α]inl x)", "Excluded middle: answers right, and if refuted, answers left instead."},
};
// clang-format on

} // namespace

std::span<const PreludeEntry> preludeEntries() { return preludeTable; }

const PreludeEntry* preludeEntry(std::string_view name) {
  for (const PreludeEntry& entry : preludeTable)
    if (entry.name == name) return &entry;
  return nullptr;
}

} // namespace lambdam
