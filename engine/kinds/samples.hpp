#pragma once

#include "core/chooser.hpp"

#include <string>

/// Small terms to practise on. A seed gives the same term on every platform.
namespace lambdam {

struct TermShape {
  /// How many occurrences of variables it has, at least and at most.
  std::size_t fewest = 3;
  std::size_t most = 5;
  /// One letter for each variable that may be free. With none, the term is closed.
  std::string_view free = "";
  /// One letter for each spelling of a binder. Where these are few, or are also in `free`, binders
  /// hide one another.
  std::string_view binders = "xyzuvw";
  /// Whether an abstraction may be applied.
  bool hasRedexes = true;
};

/// The text of a λ-term, in canonical notation.
std::string randomTermText(Chooser& chooser, const TermShape& shape = {});
Object randomTerm(Chooser& chooser, const TermShape& shape = {});

} // namespace lambdam
