#pragma once

#include "documents/outline.hpp"

/// A sheet as it is written: a title, definitions, and exercises, each a list of fields.
namespace lambdam {

// clang-format off
enum class SheetField : std::uint8_t {
  Says, Start, Goal, System, Theory, Allowed, Strategy, Hints, Clicks,
  // Stored sheets may have the words from here on as variables. See cutExercise.
  Ask, Other, Type, Name, Test, Secret, From, Answer, Points, Feedback,
};
// clang-format on
constexpr auto statedNames(SheetField) {
  return std::array{"says",   "start",  "goal",   "system", "theory",  "allowed", "strategy",
                    "hints",  "clicks", "ask",    "other",  "type",    "name",    "test",
                    "secret", "from",   "answer", "points", "feedback"};
}

/// In a student's copy, `secret withheld` stands for all the secret tests of an exercise.
inline constexpr std::string_view withheldMark = "withheld";

struct WrittenExercise {
  Passage name;
  /// The instructions. Each `says` begins a line of them.
  std::string says{};
  /// The other fields; of one that may be repeated, the first. None is empty.
  EnumMap<SheetField, std::optional<Passage>> fields{};
  std::vector<Passage> tests{};
  std::vector<Passage> secrets{};
  /// Whether it has secret tests that this copy of the sheet lacks.
  bool isWithheld = false;

  const std::optional<Passage>& operator[](SheetField field) const { return fields[field]; }
  /// A field as a form holds it. One that may be repeated has a line for each time.
  std::string textOf(SheetField field) const;
};

struct WrittenSheet {
  std::string title;
  std::string says;
  /// Whether the page marks while a student works, where an exercise does not say.
  bool feedback = true;
  Passage definitions;
  /// At least one, and no two of one name.
  std::vector<WrittenExercise> exercises;
  std::vector<Diagnostic> warnings;
};

/// Throws an Error that gives the place of the fault. `text` must outlive the result.
WrittenSheet readSheet(std::string_view text);

/// `text` with spaces for the bytes of its comments, for a lexer that expands no macros.
/// With `isChain`, --> is no comment.
std::string withoutComments(std::string_view text, bool isChain = false);
/// `text` on one line, without its comments.
std::string onOneLine(std::string_view text);

struct Redacted {
  std::string text;
  /// How many fields and comments were taken out.
  std::size_t removed = 0;
};

/// The students' copy: without `secret` and `answer` lines, and the comments near them. The text
/// need not be a sound sheet. Throws SourceLimit or Encoding.
Redacted redact(std::string_view text);

} // namespace lambdam
