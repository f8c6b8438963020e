#pragma once

#include "core/budget.hpp"

namespace lambdam {

enum class Grade : std::uint8_t { Solved, Wrong, Unfinished, Missing, Unreadable, Unknown };
constexpr auto statedNames(Grade) {
  return std::array{"solved", "wrong", "unfinished", "missing", "unreadable", "unknown"};
}

/// The mark of one answer.
struct Cell {
  Grade grade = Grade::Missing;
  /// The line of the student's text that `reason` is about; else 0.
  std::uint32_t line = 0;
  /// It may be sent to the student.
  Prose reason{};
  /// What the student wrote for it, as a text that can stand alone. Empty for an Elsa block.
  std::string text{};
  /// For the lecturer alone: which secret test failed, and how.
  Prose secret{};
  /// It is unknown only because this copy of the sheet lacks the secret tests.
  bool isProvisional = false;
  /// What `line` says, and the fingerprints of the answer. See gradebook/fingerprints.hpp.
  std::string quoted{};
  std::string digest{};
  std::string group{};
};

inline Cell graded(Grade grade, Prose reason = {}) { return {grade, 0, std::move(reason)}; }

/// Thrown for an answer that can be read, and that breaks a rule of the sheet.
struct Foul : Error {
  explicit Foul(Diagnostic detail) : Error(ErrorCode::Syntax, std::move(detail)) {}
};

/// For an answer that could not be checked.
inline Cell gradeOf(const Error& error) {
  const bool isText =
      !isLimit(error) && error.code != ErrorCode::MemoryLimit && error.code != ErrorCode::Internal;
  const std::optional<Place>& place = error.diagnostic.place;
  return {isText ? Grade::Unreadable : Grade::Unknown, place ? place->line : 0,
          error.diagnostic.message};
}

} // namespace lambdam
