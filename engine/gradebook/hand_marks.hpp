#pragma once

#include "sheets/marking.hpp"

#include <map>

/// What a lecturer decided about a class, and the file that holds it. docs/marking.md has its
/// format.
namespace lambdam::gradebook {

struct HandMark {
  std::string student;
  std::string exercise;
  /// What it was given for: the answer, the exercise's worth and the engine's grade. Where one is
  /// left out, it is for whatever is there.
  std::string digest{};
  std::optional<double> worth{};
  std::optional<Grade> was{};

  std::optional<Grade> grade{};
  std::optional<double> points{};
  std::string comment{};
  /// That of its points, if it was read from a file.
  std::uint32_t line = 0;

  bool decides() const { return grade || points; }
  bool isBlank() const { return !decides() && comment.empty(); }
};

struct FileChoice {
  std::string student;
  std::string file;
};

struct StudentComment {
  std::string student;
  std::string text;
  std::string digest{};
};

struct HandMarks {
  /// The sheet that they were made for. Its answers have no text.
  Work sheet;
  std::vector<HandMark> marks;
  std::vector<FileChoice> choices;
  std::vector<StudentComment> comments;
};

/// Throws BadRequest if the mark gives more points than `worth`.
void requireWithin(const HandMark& mark, double worth);

/// Throws Syntax, with the line.
HandMarks readHandMarks(std::string_view text);
/// `names` has the name of some students, by their id. A blank mark is written for filling in.
std::string fileOf(const HandMarks& hand, const std::map<std::string, std::string>& names = {});

} // namespace lambdam::gradebook
