#include "export/marks_csv.hpp"
#include "gradebook/tally.hpp"
#include "gradebook/values.hpp"

namespace lambdam::gradebook {

ExerciseResults resultsOf(const Tally& tally, std::size_t task) {
  ExerciseResults results;
  std::vector<AnswerGroup>& groups = results.groups;
  std::map<std::string_view, std::size_t> places;
  for (std::size_t at = 0; at < tally.students.size(); ++at) {
    const Score& score = tally.students[at].scores[task];
    ++results.counts[score.grade];
    results.mean += score.points;
    const Cell& cell = tally.fileOf(tally.students[at]).cells[task];
    if (cell.grade == Grade::Solved || cell.grade == Grade::Missing) continue;
    const auto [place, isNew] = places.emplace(cell.group, groups.size());
    if (isNew) groups.push_back({&cell});
    groups[place->second].students.push_back(at);
    groups[place->second].openCount += score.isOpen ? 1 : 0;
  }
  results.mean /= static_cast<double>(std::max<std::size_t>(tally.students.size(), 1));
  // Hand marks have no part in the order, so that a group stays where it is when it is decided.
  const auto urgency = [](const AnswerGroup& group) {
    return std::tuple(group.cell->grade == Grade::Unknown, group.cell->grade == Grade::Unreadable,
                      group.students.size(), SIZE_MAX - group.students[0]);
  };
  std::sort(groups.begin(), groups.end(), [&](const AnswerGroup& one, const AnswerGroup& other) {
    return urgency(one) > urgency(other);
  });
  return results;
}

std::vector<std::vector<std::string>> tableOf(const Tally& tally, bool hasReasons) {
  const std::vector<Task>& tasks = tally.sheet->tasks();
  const bool hasSenders =
      some(tally.students, [](const Student& student) { return student.sender.has_value(); });
  const bool hasPoints =
      tally.sheet->hasPoints() ||
      some(tally.hand.marks, [](const HandMark& mark) { return mark.decides(); });
  std::vector<std::vector<std::string>> table{{"file", "student"}};
  for (const Task& task : tasks) table[0].push_back(task.name);
  table[0].emplace_back("solved");
  if (hasPoints) table[0].emplace_back("points");
  if (hasReasons)
    for (const Task& task : tasks) table[0].push_back(task.name + ": why");
  if (hasSenders) table[0].insert(table[0].end(), {"late", "id"});
  for (const Student& student : tally.students) {
    const MarkedFile& file = tally.fileOf(student);
    std::vector<std::string> row{file.file, student.name};
    std::size_t solved = 0;
    for (const Score& score : student.scores) {
      solved += score.grade == Grade::Solved ? 1 : 0;
      row.push_back(nameOf(score.grade) +
                    (score.isByHand ? " (" + shortNumber(score.points) + " by hand)" : ""));
    }
    row.push_back(std::to_string(solved));
    if (hasPoints) row.push_back(shortNumber(student.points()));
    if (hasReasons)
      for (const Cell& cell : file.cells) row.push_back(placedReason(cell));
    if (hasSenders) row.insert(row.end(), {student.isLate() ? "late" : "", student.id});
    table.push_back(std::move(row));
  }
  return table;
}

} // namespace lambdam::gradebook
