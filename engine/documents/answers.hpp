#pragma once

#include "documents/outline.hpp"

/// What a student hands in: a name, perhaps definitions, and a chain for each exercise.
namespace lambdam {

struct WrittenAnswer {
  Passage name;
  /// The start that it was written for, if a comment after its name gives one.
  std::string_view start;
  Passage chain;
};

struct AnswerFile {
  std::string student;
  /// The first name that differs from the one above it, as when two files were run together.
  std::optional<Passage> secondStudent;
  /// The title of the sheet that it says it answers; else empty.
  std::string sheet;
  Passage definitions;
  /// A name may come twice.
  std::vector<WrittenAnswer> answers;
};

/// Any text is an answer file, perhaps of no answers. Throws SourceLimit or Encoding. `text` must
/// outlive the result.
AnswerFile readAnswers(std::string_view text);

/// Takes from the end of `text` the comment that gives the link to its sheet, and gives that link.
std::string_view takeLink(std::string_view& text);

/// `text` without the blank lines around it, and without the indentation that its lines share.
std::string dedented(std::string_view text);

/// An answer apart from any file. Its name and its start say which exercise it is for.
struct Answer {
  std::string name;
  /// As it is printed, with the sheet's names; empty if that is not known.
  std::string start;
  std::string text;
  /// It is for no exercise of the sheet.
  bool isAside = false;
};

/// One student's answers to one sheet. An exercise that is not begun may have an empty one.
struct Work {
  std::string student;
  std::string title;
  std::vector<Answer> answers{};
  /// The student's copy of an Elsa file, which stands for all the texts.
  std::optional<std::string> copy{};
};

/// The file to hand in. `link` is to its sheet, or empty.
std::string fileOf(const Work& work, std::string_view link);
/// The converse, for a copy of an Elsa file.
Work readElsaWork(std::string_view text);

enum class FileKind : std::uint8_t { Sheet, Answers, Other };
constexpr auto statedNames(FileKind) { return std::array{"sheet", "answers", "other"}; }

/// What `text` is meant to be, whatever faults it has.
FileKind kindOfFile(std::string_view text);

} // namespace lambdam
