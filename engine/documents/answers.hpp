#pragma once

#include "documents/outline.hpp"

/// What a student hands in: a name, perhaps definitions, and a chain for each exercise.
namespace lambdam {

struct WrittenAnswer {
  Passage name;
  Passage chain;
};

struct AnswerFile {
  std::string student;
  /// The title of the sheet that it says it answers; else empty.
  std::string sheet;
  Passage definitions;
  /// A name may come twice.
  std::vector<WrittenAnswer> answers;
};

/// Any text is an answer file, perhaps of no answers. Throws SourceLimit or Encoding. `text` must
/// outlive the result.
AnswerFile readAnswers(std::string_view text);

} // namespace lambdam
