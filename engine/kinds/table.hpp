#pragma once

#include "kinds/question.hpp"

/// The kinds of exercise. `make table` copies their rows for the page.
namespace lambdam {

using QuestionPointer = std::unique_ptr<const Question>;

/// What an answer is, and so how the page takes it.
enum class Input : std::uint8_t { Chain, List, Term, Type, Choice, Definitions, Indices };
constexpr auto statedNames(Input) {
  return std::array{"chain", "list", "term", "type", "choice", "definitions", "indices"};
}

struct ExerciseKind {
  /// The word after `ask`.
  std::string name;
  std::string title;
  QuestionPointer (*read)(const Brief& brief);
  std::vector<SheetField> required;
  /// Beside those that every kind takes.
  std::vector<SheetField> optional;
  Input input;
  /// The words that are whole answers.
  std::vector<std::string> choices;
  /// What an empty field for the answer shows.
  std::string placeholder;

  /// All that it takes but `ask`, the required first.
  std::vector<SheetField> fields() const;
};

/// The chain comes first.
const std::vector<ExerciseKind>& exerciseKinds();

/// The kind that `written` asks for. Throws if it lacks a field, or has one of another kind.
const ExerciseKind& kindOf(const WrittenExercise& written);

QuestionPointer askChain(const Brief& brief);
QuestionPointer askFreeVariables(const Brief& brief);
QuestionPointer askBrackets(const Brief& brief);
QuestionPointer askSubstitution(const Brief& brief);
QuestionPointer askNormalForm(const Brief& brief);
QuestionPointer askAlpha(const Brief& brief);
QuestionPointer askType(const Brief& brief);
QuestionPointer askInhabit(const Brief& brief);
QuestionPointer askDefine(const Brief& brief);
QuestionPointer askDeBruijn(const Brief& brief);
QuestionPointer askCombinators(const Brief& brief);

} // namespace lambdam
