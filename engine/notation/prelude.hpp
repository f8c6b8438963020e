#pragma once

#include "notation/scope.hpp"

namespace lambdam {

struct PreludeEntry {
  std::string_view name;
  /// Source text, which may use the entries before it.
  std::string_view text;
  std::string_view about;
};

std::span<const PreludeEntry> preludeEntries();

/// What `use prelude` brings into scope.
const Scope& preludeScope();

} // namespace lambdam
