#include "kinds/table.hpp"

#include "core/characters.hpp"
#include "core/words.hpp"
#include "kinds/fields.hpp"

namespace lambdam {

const std::vector<ExerciseKind>& exerciseKinds() {
  using enum SheetField;
  // clang-format off
  static const std::vector<ExerciseKind> rows{
      {"chain", "Chain of steps", askChain,
       {Start}, {Goal, System, Theory, Allowed, Strategy, Clicks}, Input::Chain, {}, "→ the next object"},
      {"free-variables", "Free variables", askFreeVariables,
       {Start}, {}, Input::List, {"none"}, "The variables, with commas between them"},
      {"brackets", "Insert the brackets", askBrackets,
       {Start}, {}, Input::Term, {}, "The term with all its brackets"},
      {"substitution", "Carry out a substitution", askSubstitution,
       {Start}, {}, Input::Term, {}, "The result"},
      {"normal-form", "Normal form", askNormalForm,
       {Start}, {System, Answer}, Input::Term, {"none"}, "The normal form"},
      {"alpha", "α-equivalent or not", askAlpha,
       {Start, Other}, {}, Input::Choice, {"yes", "no"}, "yes or no"},
      {"type", "Principal type", askType,
       {Start}, {}, Input::Type, {"none"}, "A type, with -> for the arrow"},
      {"inhabit", "A term of a type", askInhabit,
       {Type}, {Answer}, Input::Term, {}, "A closed term"},
      {"define", "Define against tests", askDefine,
       {Name, Test}, {Secret, Answer, System}, Input::Definitions, {}, "name = term"},
      {"de-bruijn", "De Bruijn indices", askDeBruijn,
       {Start}, {From}, Input::Indices, {}, "The term with indices"},
      {"combinators", "S, K and I", askCombinators,
       {Start}, {}, Input::Term, {}, "A term of S, K and I"},
  };
  // clang-format on
  return rows;
}

std::vector<SheetField> ExerciseKind::fields() const {
  using enum SheetField;
  std::vector<SheetField> all = required;
  all.insert(all.end(), optional.begin(), optional.end());
  all.insert(all.end(), {Says, Points, Hints, Feedback});
  return all;
}

const ExerciseKind& kindOf(const WrittenExercise& written) {
  const std::vector<ExerciseKind>& rows = exerciseKinds();
  const std::optional<Passage>& ask = written[SheetField::Ask];
  const auto namesOfKinds = [](const std::vector<ExerciseKind>& kinds) {
    return mapped(kinds, [](const ExerciseKind& row) { return row.name; });
  };
  const std::string_view name = ask ? readOneOf(*ask, namesOfKinds(rows)) : rows[0].name;
  const ExerciseKind& kind = *std::find_if(
      rows.begin(), rows.end(), [&](const ExerciseKind& row) { return row.name == name; });
  const std::vector<SheetField> taken = kind.fields();
  for (const SheetField field : valuesOf<SheetField>) {
    if (!written[field] || field == SheetField::Ask || has(taken, field)) continue;
    const auto takesIt = [&](const ExerciseKind& row) { return has(row.fields(), field); };
    refuseAt(written[field]->place,
             nameOf(field) + " is no field of " +
                 (ask ? "ask " + kind.name : "an exercise without ask, which asks for a chain") +
                 ". It goes with ask " +
                 words::listed(namesOfKinds(filtered(rows, takesIt)), "or") + ".");
  }
  for (const SheetField field : kind.required)
    if (!written[field])
      refuseAt(written.name.place, "The exercise " + shortened(written.name.text) + " has no " +
                                       nameOf(field) +
                                       (field == SheetField::Name ? " to define." : "."));
  return kind;
}

} // namespace lambdam
