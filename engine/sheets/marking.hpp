#pragma once

#include "documents/answers.hpp"
#include "sheets/sheet.hpp"

/// Marks a student's file against a sheet. The start, the goal and the rules of each exercise are
/// objects made from the sheet alone. The student's text only supplies the objects between them.
namespace lambdam {

enum class Grade : std::uint8_t { Solved, Wrong, Unfinished, Missing, Unreadable, Unknown };
constexpr auto statedNames(Grade) {
  return std::array{"solved", "wrong", "unfinished", "missing", "unreadable", "unknown"};
}

struct Cell {
  Grade grade = Grade::Missing;
  /// The line of the student's text that `reason` is about; else 0.
  std::uint32_t line = 0;
  Prose reason{};
  /// What the student wrote for it, as a text that can stand alone. Empty for an Elsa block.
  std::string text{};
};

struct MarkedFile {
  std::string file;
  std::string student{};
  /// One for each task.
  std::vector<Cell> cells{};
  /// What the lecturer should know of the file as a whole.
  std::vector<Diagnostic> notes{};

  std::size_t solvedCount() const;
};

/// How an answer to `task` is checked, in the student's page and by the lecturer alike.
CheckOptions optionsFor(const Task& task);

/// It goes by the first line that is not valid.
Cell gradeOf(const ChainReport& report);
/// For an answer that could not be checked.
Cell gradeOf(const Error& error);

/// A student's file, to be worked on again. What would not be marked is kept aside. Throws Syntax
/// for a text that is no answer file.
Work readWork(const Sheet& sheet, std::string_view text);

/// Throws nothing on account of `text`.
MarkedFile markFile(const Sheet& sheet, std::string file, std::string_view text);
/// Fills in the student and the cells of `marked` from a completed copy of the sheet's Elsa file.
/// Of the copy, only the definitions of the gaps and the steps count. Throws SourceLimit, Encoding,
/// or Syntax for a text that is no Elsa file at all.
void markElsaCopy(const Sheet& sheet, std::string_view text, MarkedFile& marked);
/// For a file whose text could not be had.
MarkedFile unreadableFile(const Sheet& sheet, std::string file, const Diagnostic& why);

/// Notes each file whose student has handed in an earlier one.
void noteNamesakes(std::vector<MarkedFile>& files);

} // namespace lambdam
