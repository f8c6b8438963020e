#pragma once

#include "typing/type_printer.hpp"

namespace lambdam {

/// A derivation repeats its subterms and contexts in every line, and has to fit a page.
inline constexpr Index mostDerivationNodes = 200;

/// Γ ⊢ o : A | Δ for the subobject at one node. It follows from the judgements of the children.
/// Γ and Δ hold only what is free there, so weakening goes unsaid.
struct Judgement {
  std::vector<Assumption> variables;
  std::vector<Assumption> names;
};

/// For each node. Throws SizeLimit.
std::vector<Judgement> deriveTyping(const Object& object, const Typing& typing);

/// Every type that a derivation mentions, those of its conclusion first.
std::vector<Type> derivationTypes(const Typing& typing);

} // namespace lambdam
