#pragma once

#include "syntax/scope.hpp"

namespace lambdam {

/// A subobject that may be shown as the name of a definition, or as a numeral.
struct Fold {
  Index node;
  std::string name;
};

/// The outermost folds, in pre-order. Writing each name in place of its subobject gives a text that
/// means `object` under `scope`. Among names for one term, the text's own come before the
/// prelude's.
std::vector<Fold> findFolds(const Object& object, const Scope& scope);

} // namespace lambdam
