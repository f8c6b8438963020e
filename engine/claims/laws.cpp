#include "claims/laws.hpp"

namespace lambdam::claims {

std::string Law::source() const {
  std::string text = "use schemas\n";
  if (over != Syntax::LambdaM) text += "over " + nameOf(over) + "\n";
  if (where != nullptr) text += "where " + std::string(where) + "\n";
  return text + left + (theory ? "\n≃" : "\n→") + nameOf(label) + " " + right;
}

std::span<const Law> laws() {
  using X = Syntax;
  // clang-format off
  static constexpr auto all = std::to_array<Law>({
    {Rule::Beta, {}, X::LambdaMu, "(λx.t) u", "t{x\\u}"},
    {Rule::Mu, {}, X::LambdaMu, "(μα.c) u", "μα′.c{{α\\^α′ u}}", "α′ ∉ c, α′ ∉ u"},
    {Rule::DB, {}, X::LambdaM, "L⟨λx.t⟩ u", "L⟨t[x\\u]⟩", "fc(u, L)"},
    {Rule::S, {}, X::LambdaM, "t[x\\u]", "t{x\\u}"},
    {Rule::DM, {}, X::LambdaM, "L⟨μα.c⟩ u", "L⟨μα′.c⟦α\\^α′ u⟧⟩", "fc(u, L), α′ ∉ c, α′ ∉ u"},
    {Rule::N, {}, X::LambdaM, "LCC⟨[α]t⟩⟦α\\^α′ s⟧", "LCC⟨[α′]t :: s⟩", "α ∉ LCC, α ∉ t, fc(s, LCC), fc(α′, LCC)"},
    {Rule::C, {}, X::LambdaM, "LCC⟨c⟦β\\^α s′⟧⟩⟦α\\^α′ s⟧", "LCC⟨c⟦β\\^α′ s′ · s⟧⟩", "α ∉ LCC, α ∉ c, α ∉ s′, fc(s, LCC), fc(α′, LCC)"},
    {Rule::Nnl, {}, X::LambdaM, "C⟨[α]t⟩⟦α\\^α′ s⟧", "C⟨[α′]t :: s⟩", "nonlinear(C), α ∉ C, α ∉ t, fc(s, C), fc(α′, C)"},
    {Rule::Cnl, {}, X::LambdaM, "C⟨c⟦β\\^α s′⟧⟩⟦α\\^α′ s⟧", "C⟨c⟦β\\^α′ s′ · s⟧⟩", "nonlinear(C), α ∉ C, α ∉ c, α ∉ s′, fc(s, C), fc(α′, C)"},
    {Rule::Rnl, {}, X::LambdaM, "c⟦α\\^α′ s⟧", "c{{α\\^α′ s}}", "fn(α, c) ≠ 1"},
    {Rule::BetaV, {}, X::LambdaMu, "(λx.t) v", "t{x\\v}", "value(v)"},
    {Rule::MuV, {}, X::LambdaMu, "v (μα.C⟨[α]t⟩)", "μα.C⟨[α]v t⟩", "value(v), α ∉ C, α ∉ t, α ∉ v, fc(v, C)"},
    {Rule::Rho, {}, X::LambdaMu, "[α]μβ.c", "c{β\\α}"},
    {Rule::Theta, {}, X::LambdaMu, "μα.[α]t", "t", "α ∉ t"},
    {Rule::Eta, {}, X::LambdaMu, "λx.t x", "t", "x ∉ t"},
    {Rule::S1, {}, X::LambdaM, "T⟨x⟩[x\\u]", "T⟨u⟩[x\\u]", "fc(x, T), fc(u, T), x ∉ u"},
    {Rule::N1, {}, X::LambdaM, "C⟨[α]t⟩⟦α\\^α′ s⟧", "C⟨[α′]t :: s⟩⟦α\\^α′ s⟧", "fc(α, C), fc(α′, C), fc(s, C), α ∉ s"},
    {Rule::C1, {}, X::LambdaM, "C⟨c⟦β\\^α s′⟧⟩⟦α\\^α′ s⟧", "C⟨c⟦β\\^α′ s′ · s⟧⟩⟦α\\^α′ s⟧", "fc(α, C), fc(α′, C), fc(s, C), α ∉ s"},
    {Rule::Sgc, {}, X::LambdaM, "t[x\\u]", "t", "x ∉ t"},
    {Rule::Rgc, {}, X::LambdaM, "c⟦α\\^α′ s⟧", "c", "α ∉ c"},
    {Axiom::Exsubs, Theory::Structural, X::LambdaM, "LTT⟨t⟩[x\\u]", "LTT⟨t[x\\u]⟩", "x ∉ LTT, fc(u, LTT)"},
    {Axiom::Exrepl, Theory::Structural, X::LambdaM, "LCC⟨c⟩⟦α\\^α′ s⟧", "LCC⟨c⟦α\\^α′ s⟧⟩", "α ∉ LCC, fc(α′, LCC), fc(s, LCC)"},
    {Axiom::Exren, Theory::Structural, X::LambdaM, "[β]μα.LCC⟨c⟩", "LCC⟨[β]μα.c⟩", "α ∉ LCC, fc(β, LCC)"},
    {Axiom::Ppop, Theory::Structural, X::LambdaM, "[α′]λx.μα.[β′]λy.μβ.c", "[β′]λy.μβ.[α′]λx.μα.c"},
    {Axiom::Theta, Theory::Structural, X::LambdaM, "μα.[α]t", "t", "α ∉ t"},
    {Axiom::Tau1, Theory::Tau, X::LambdaMu, "(λx.λy.t) u", "λy.(λx.t) u", "y ∉ u"},
    {Axiom::Tau2, Theory::Tau, X::LambdaMu, "(λx.t v) u", "(λx.t) u v", "x ∉ v"},
    {Axiom::Tau3, Theory::Tau, X::LambdaMu, "(λx.μα.[β]t) u", "μα.[β](λx.t) u", "α ∉ u"},
    {Axiom::Tau4, Theory::Tau, X::LambdaMu, "[α′](μα.[β′](μβ.c) v) u", "[β′](μβ.[α′](μα.c) u) v", "α ∉ v, β ∉ u"},
    {Axiom::Tau5, Theory::Tau, X::LambdaMu, "[α′](μα.[β′]λy.μβ.c) u", "[β′]λy.μβ.[α′](μα.c) u", "y ∉ u, β ∉ u"},
    {Axiom::Tau6, Theory::Tau, X::LambdaMu, "[α′]λx.μα.[β′]λy.μβ.c", "[β′]λy.μβ.[α′]λx.μα.c"},
    {Axiom::Tau7, Theory::Tau, X::LambdaMu, "μα.[α]t", "t", "α ∉ t"},
    {Axiom::Tau8, Theory::Tau, X::LambdaMu, "[α′]μα.[β′]μβ.c", "[β′]μβ.[α′]μα.c"},
    {Axiom::Tau9, Theory::Tau, X::LambdaMu, "[α′]μα.[β′]λy.μβ.c", "[β′]λy.μβ.[α′]μα.c"},
    {Axiom::Tau10, Theory::Tau, X::LambdaMu, "[α′]μα.[β′](μβ.c) v", "[β′](μβ.[α′]μα.c) v", "α ∉ v"},
    {Axiom::Sigma1, Theory::Laurent, X::LambdaMu, "(λx.λy.t) u", "λy.(λx.t) u", "y ∉ u"},
    {Axiom::Sigma2, Theory::Laurent, X::LambdaMu, "(λx.t v) u", "(λx.t) u v", "x ∉ v"},
    {Axiom::Sigma3, Theory::Laurent, X::LambdaMu, "(λx.μα.[β]t) u", "μα.[β](λx.t) u", "α ∉ u"},
    {Axiom::Sigma4, Theory::Laurent, X::LambdaMu, "[α′](μα.[β′](μβ.c) v) u", "[β′](μβ.[α′](μα.c) u) v", "α ∉ v, β ∉ u"},
    {Axiom::Sigma5, Theory::Laurent, X::LambdaMu, "[α′](μα.[β′]λy.μβ.c) u", "[β′]λy.μβ.[α′](μα.c) u", "y ∉ u, β ∉ u"},
    {Axiom::Sigma6, Theory::Laurent, X::LambdaMu, "[α′]λx.μα.[β′]λy.μβ.c", "[β′]λy.μβ.[α′]λx.μα.c"},
    {Axiom::Sigma7, Theory::Laurent, X::LambdaMu, "μα.[α]t", "t", "α ∉ t"},
    {Axiom::Sigma8, Theory::Laurent, X::LambdaMu, "[β]μα.c", "c{α\\β}"},
    {Axiom::Sigma1, Theory::Regnier, X::Lambda, "(λx.λy.t) u", "λy.(λx.t) u", "y ∉ u"},
    {Axiom::Sigma2, Theory::Regnier, X::Lambda, "(λx.t v) u", "(λx.t) u v", "x ∉ v"},
    {Axiom::Es1, Theory::RegnierEs, X::LambdaEs, "(λy.t)[x\\u]", "λy.t[x\\u]", "y ∉ u"},
    {Axiom::Es2, Theory::RegnierEs, X::LambdaEs, "(t v)[x\\u]", "t[x\\u] v", "x ∉ v"},
    {Axiom::Es3, Theory::RegnierEs, X::LambdaEs, "t[y\\v][x\\u]", "t[x\\u][y\\v]", "x ∉ v, y ∉ u"},
    {Axiom::Es1, Theory::LaurentEs, X::LambdaM, "(λy.t)[x\\u]", "λy.t[x\\u]", "y ∉ u"},
    {Axiom::Es2, Theory::LaurentEs, X::LambdaM, "(t v)[x\\u]", "t[x\\u] v", "x ∉ v"},
    {Axiom::Es3, Theory::LaurentEs, X::LambdaM, "(μβ.[α]t)[x\\u]", "μβ.[α]t[x\\u]", "β ∉ u"},
    {Axiom::Es4, Theory::LaurentEs, X::LambdaM, "[α′]μα′′.([β′]μβ′′.c⟦β\\^β′′ v⟧)⟦α\\^α′′ u⟧", "[β′]μβ′′.([α′]μα′′.c⟦α\\^α′′ u⟧)⟦β\\^β′′ v⟧", "α ∉ v, α′′ ∉ v, β ∉ u, β′′ ∉ u"},
    {Axiom::Es5, Theory::LaurentEs, X::LambdaM, "[α′]μα′′.([β′]λy.μβ.c)⟦α\\^α′′ u⟧", "[β′]λy.μβ.[α′]μα′′.c⟦α\\^α′′ u⟧", "y ∉ u, β ∉ u, α′′ ∉ u"},
    {Axiom::Es6, Theory::LaurentEs, X::LambdaM, "[α′]λx.μα.[β′]λy.μβ.c", "[β′]λy.μβ.[α′]λx.μα.c"},
    {Axiom::Es7, Theory::LaurentEs, X::LambdaM, "μα.[α]t", "t", "α ∉ t"},
    {Axiom::Es8, Theory::LaurentEs, X::LambdaM, "[β]μα.c", "c{α\\β}"},
    {Axiom::Es9, Theory::LaurentEs, X::LambdaM, "t[y\\v][x\\u]", "t[x\\u][y\\v]", "x ∉ v, y ∉ u"},
  });
  // clang-format on
  return all;
}

} // namespace lambdam::claims
