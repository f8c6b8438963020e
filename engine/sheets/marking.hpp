#pragma once

#include "documents/answers.hpp"
#include "sheets/sender.hpp"
#include "sheets/sheet.hpp"

/// Marks a student's file against a sheet.
namespace lambdam {

struct MarkedFile {
  std::string file;
  std::string student{};
  /// One for each task.
  std::vector<Cell> cells{};
  /// What the lecturer should know of the file as a whole.
  std::vector<Diagnostic> notes{};
  /// If a course site named the file.
  std::optional<Sender> sender{};
  /// It changes when the file does.
  std::string digest{};
  /// Its `student` line, if Canvas seems to have named the file, and with a student's name.
  std::string signature{};

  std::size_t solvedCount() const;
  /// Those of the exercises that are solved.
  double points(const Sheet& sheet) const;
};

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

/// Notes each file whose student has handed in an earlier one. A name says nothing of a file that
/// has a sender.
void noteNamesakes(std::vector<MarkedFile>& files);

} // namespace lambdam
