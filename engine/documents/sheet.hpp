#pragma once

#include "documents/outline.hpp"

/// A sheet as it is written: a title, definitions, and exercises, each a list of fields.
namespace lambdam {

enum class SheetField : std::uint8_t {
  Says,
  Start,
  Goal,
  System,
  Theory,
  Allowed,
  Strategy,
  Hints,
  Clicks,
};
constexpr auto statedNames(SheetField) {
  return std::array{"says",    "start",    "goal",  "system", "theory",
                    "allowed", "strategy", "hints", "clicks"};
}

struct WrittenExercise {
  Passage name;
  /// The instructions. Each `says` begins a line of them.
  std::string says{};
  /// The other fields. There is a start, and none is empty.
  EnumMap<SheetField, std::optional<Passage>> fields{};

  const std::optional<Passage>& operator[](SheetField field) const { return fields[field]; }
};

struct WrittenSheet {
  std::string title;
  std::string says;
  Passage definitions;
  /// At least one, and no two of one name.
  std::vector<WrittenExercise> exercises;
  std::vector<Diagnostic> warnings;
};

/// Throws an Error that gives the place of the fault. `text` must outlive the result.
WrittenSheet readSheet(std::string_view text);

} // namespace lambdam
