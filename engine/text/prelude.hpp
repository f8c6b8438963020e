#pragma once

#include <span>
#include <string_view>

namespace lambdam {

struct PreludeEntry {
  std::string_view name;
  /// Source text, which may use the entries before it.
  std::string_view text;
  std::string_view about;
};

std::span<const PreludeEntry> preludeEntries();
/// Null if the prelude has no such name.
const PreludeEntry* preludeEntry(std::string_view name);

} // namespace lambdam
