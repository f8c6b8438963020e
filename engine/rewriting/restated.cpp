#include "rewriting/restated.hpp"

#include "core/words.hpp"

namespace lambdam {

// clang-format off
const char* restatementOf(Rule rule) {
  switch (rule) {
  case Rule::Beta:  return R"((λx.t) u → t{x\u})";
  case Rule::Mu:    return R"((μα.c) u → μα′.c{{α\^α′ u}})";
  case Rule::DB:    return R"(L⟨λx.t⟩ u → L⟨t[x\u]⟩)";
  case Rule::S:     return R"(t[x\u] → t{x\u})";
  case Rule::DM:    return R"(L⟨μα.c⟩ u → L⟨μα′.c⟦α\^α′ u⟧⟩)";
  case Rule::N:     return R"(LCC⟨[α]t⟩⟦α\^β s⟧ → LCC⟨[β]t :: s⟩ where α ∉ LCC, α ∉ t)";
  case Rule::C:     return R"(LCC⟨c⟦γ\^α s′⟧⟩⟦α\^β s⟧ → LCC⟨c⟦γ\^β s′ · s⟧⟩ where α ∉ LCC, α ∉ c, α ∉ s′)";
  case Rule::Nnl:   return R"(C⟨[α]t⟩⟦α\^β s⟧ → C⟨[β]t :: s⟩ where nonlinear(C), α ∉ C, α ∉ t)";
  case Rule::Cnl:   return R"(C⟨c⟦γ\^α s′⟧⟩⟦α\^β s⟧ → C⟨c⟦γ\^β s′ · s⟧⟩ where nonlinear(C), α ∉ C, α ∉ c, α ∉ s′)";
  case Rule::Rnl:   return R"(c⟦α\^β s⟧ → c{{α\^β s}} where fn(α, c) ≠ 1)";
  case Rule::BetaV: return R"((λx.t) v → t{x\v} where value(v))";
  case Rule::Rho:   return R"([α]μβ.c → c{β\α})";
  case Rule::Theta: return R"(μα.[α]t → t where α ∉ t)";
  case Rule::Eta:   return R"(λx.t x → t where x ∉ t)";
  case Rule::S1:    return R"(T⟨x⟩[x\u] → T⟨u⟩[x\u])";
  case Rule::N1:    return R"(C⟨[α]t⟩⟦α\^β s⟧ → C⟨[β]t :: s⟩⟦α\^β s⟧)";
  case Rule::C1:    return R"(C⟨c⟦γ\^α s′⟧⟩⟦α\^β s⟧ → C⟨c⟦γ\^β s′ · s⟧⟩⟦α\^β s⟧)";
  case Rule::Sgc:   return R"(t[x\u] → t where x ∉ t)";
  case Rule::Rgc:   return R"(c⟦α\^β s⟧ → c where α ∉ c)";
  // It puts a function before each named term, and the notation has no such operation.
  case Rule::MuV:   break;
  }
  return nullptr;
}
// clang-format on

std::string restatedName(System system) { return "my-" + nameOf(system); }

std::string restatementOf(System system) {
  const SystemRow& row = rowOf(system);
  const RuleSet then = row.takesPlainForms ? plainRules : RuleSet{};
  std::string text = "use rules\n";
  for (const Rule rule : (row.rules | then).listed())
    if (const char* sides = restatementOf(rule))
      text += "rule " + nameOf(rule) + ": " + sides + "\n";
  const auto list = [](RuleSet rules) { return words::joined(namesOf(rules.listed()), ", "); };
  return text + "system " + restatedName(system) + " = " + list(row.rules) +
         (then.empty() ? "" : " then " + list(then)) + "\n";
}

} // namespace lambdam
