#pragma once

#include "core/object.hpp"

#include <unordered_map>
#include <unordered_set>

namespace lambdam {

/// Hands out spellings that occur nowhere in an object, so none can collide with an inner binder.
class FreshSpellings {
public:
  explicit FreshSpellings(const Object& object);

  /// A variant of `hint`: x′, x′′, x1, x2, …
  Symbol variantOf(Symbol hint);
  /// The first unused of α, β, γ, …, then variants of α.
  Symbol name();
  /// The spelling of the α′ that dM makes for μα.
  Symbol primed(Symbol alpha) { return alpha == wildcard ? name() : variantOf(alpha); }

private:
  std::unordered_set<Symbol> taken_;
  std::unordered_map<Symbol, std::uint32_t> variantsTried_;
};

/// For each binder, the spelling to print. That is its hint, unless the hint would capture an
/// occurrence, or would mean two things in one operator, as in x[x\x].
std::vector<Symbol> chooseSpellings(const Object& object);

/// Makes the hints the spellings that are printed, so that later steps keep them.
void settleSpellings(Object& object);

/// The spelling of the variable or name that `node` uses, given the result of chooseSpellings.
inline Symbol usedSpelling(const Node& node, const std::vector<Symbol>& spellings) {
  return node.use.isBound() ? spellings[node.use.binder()] : node.use.symbol();
}

} // namespace lambdam
