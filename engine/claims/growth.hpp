#pragma once

#include "core/chooser.hpp"
#include "notation/schemas.hpp"

/// Making a value for one metavariable.
namespace lambdam::claims {

/// Variables and names.
struct Alphabet {
  std::vector<Symbol> variables;
  std::vector<Symbol> names;

  const std::vector<Symbol>& of(bool isName) const { return isName ? names : variables; }
};

/// Adds letters of `pool` that the claim does not have, until there are `least`.
void extend(std::vector<Symbol>& letters, const Vocabulary& vocabulary, std::size_t least,
            std::string_view pool);

/// What the values of one instance are made of.
struct Palette {
  Syntax syntax = Syntax::LambdaM;
  Alphabet binders;
  Alphabet frees;
  /// How likely each constructor is.
  EnumMap<Kind, std::size_t> weights{1};
  /// A variable and a name that come up more often than the others, as an index.
  std::size_t favourite = 0;
};

/// What the conditions ask of one value, so that few are made in vain.
struct Wishes {
  std::vector<Symbol> absent;
  std::vector<Symbol> notFree;
  /// For a context: what it must not bind above its hole.
  std::vector<Symbol> notOverHole;
  /// To be used as soon as there is a chance.
  Alphabet wanted;
};

/// The fewest nodes that a value may have.
std::size_t leastSize(const Metavariable& meta);

/// A value of exactly `size` nodes, its hole aside; or nothing, if the choices lead to none. Each
/// value comes of one sequence of choices.
std::optional<Schema> grow(const Metavariable& meta, std::size_t size, const Palette& palette,
                           const Wishes& wishes, Chooser& chooser);

} // namespace lambdam::claims
