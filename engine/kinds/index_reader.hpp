#pragma once

#include "notation/scope.hpp"

namespace lambdam {

/// How a text with de Bruijn indices is read.
struct IndexOptions {
  /// The index of the nearest λ.
  Index first = 0;
  /// Whether `10` is `1 0`, as it must be where no index can have two digits.
  bool splitsDigits = false;
};

struct IndexedTerm {
  /// An index that counts past the outermost λ is a free variable that is spelt with digits.
  Object object;
  /// The nodes that were written as indices, from left to right, and the number written for each.
  std::vector<std::pair<Index, Index>> indices;
  /// Whether a λ has a variable, and whether a definition is used by its name.
  bool hasNamedBinder = false;
  bool hasDefinition = false;
  std::vector<Diagnostic> warnings;
};

/// Reads `λ λ 1 (λ 0 1)`, with any spelling of λ, and with or without dots. It reads what is left
/// of named binders and of the names of `scope` too. Throws an Error that gives the place of a
/// fault.
IndexedTerm readIndices(const Passage& text, const Scope& scope, IndexOptions options);

} // namespace lambdam
