#pragma once

#include "documents/sheet.hpp"

/// Which lines of a sheet belong together. Reading and redacting must agree on that.
namespace lambdam {

using Lines = std::span<const OutlineLine>;

std::vector<OutlineLine> linesOf(Outline& outline);

struct ExerciseLines {
  /// Each is a line and those that go on with it. It need not begin with the name of a field.
  std::vector<Lines> fields;
  /// How many lines they have in all.
  std::size_t count = 0;
  bool hasAsk = false;

  /// Whether `line` has a word that begins a field even where it is indented further.
  bool isKeyword(const OutlineLine& line) const;
};

/// The first of `lines`, and those that are indented further than it.
Lines indentedUnder(Lines lines);

/// The fields that `lines` begin with, up to the next exercise.
ExerciseLines cutExercise(Lines lines);

} // namespace lambdam
