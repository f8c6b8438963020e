#include "documents/sheet_lines.hpp"

namespace lambdam {
namespace {

bool mayGoOn(const OutlineLine& first) {
  using enum SheetField;
  const std::optional<SheetField> field = fromName<SheetField>(first.keyword);
  return !field || EnumSet{Start, Goal, Other, Type, Test, Secret, Answer}.has(*field);
}

ExerciseLines cutFields(Lines lines, bool hasAsk) {
  ExerciseLines cut{.hasAsk = hasAsk};
  while (!lines.empty() && lines[0].keyword != "exercise") {
    std::size_t count = lines[0].keyword == "says" ? indentedUnder(lines).size() : 1;
    while (count < lines.size() && mayGoOn(lines[0]) && lines[count].indent > lines[0].indent &&
           !cut.isKeyword(lines[count]))
      ++count;
    cut.fields.push_back(lines.first(count));
    cut.count += count;
    lines = lines.subspan(count);
  }
  return cut;
}

} // namespace

std::vector<OutlineLine> linesOf(Outline& outline) {
  std::vector<OutlineLine> lines;
  while (std::optional<OutlineLine> line = outline.next()) lines.push_back(std::move(*line));
  return lines;
}

bool ExerciseLines::isKeyword(const OutlineLine& line) const {
  const std::optional<SheetField> field = fromName<SheetField>(line.keyword);
  return line.keyword == "exercise" || (field && (hasAsk || *field < SheetField::Ask));
}

Lines indentedUnder(Lines lines) {
  std::size_t count = 1;
  while (count < lines.size() && lines[count].indent > lines[0].indent) ++count;
  return lines.first(count);
}

ExerciseLines cutExercise(Lines lines) {
  // Without an `ask`, a line of a start may begin with a variable such as `type` or `test`.
  ExerciseLines cut = cutFields(lines, false);
  if (some(cut.fields, [](Lines field) { return field[0].keyword == "ask"; }))
    return cutFields(lines, true);
  return cut;
}

} // namespace lambdam
