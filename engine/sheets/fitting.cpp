#include "sheets/fitting.hpp"

namespace lambdam {
namespace {

/// The tasks whose identity is `start`, or differs from it only in the spelling of what its one
/// object binds. `identities` has that of each.
std::vector<std::size_t> tasksFrom(const Sheet& sheet, const std::vector<std::string>& identities,
                                   const std::string& start) {
  const ExerciseKind* kind = exerciseKinds().data();
  std::string_view key = start;
  for (const ExerciseKind& row : exerciseKinds())
    if (start.starts_with(row.name + ": ")) {
      kind = &row;
      key.remove_prefix(row.name.size() + 2);
    }
  std::optional<Object> object;
  try {
    Document document(key);
    object = asWritten(document);
  } catch (const Error&) {
    // Elsa has names that the notation does not read. Such a start is compared as text.
    object.reset();
  }
  std::vector<std::size_t> found;
  for (std::size_t at = 0; at < identities.size(); ++at) {
    const Task& task = sheet.tasks()[at];
    const std::optional<Object>& shown = task.question->shows()[0].object;
    if (start == identities[at] ||
        (task.kind == kind && object && shown && alphaEquivalent(*object, *shown)))
      found.push_back(at);
  }
  return found;
}

} // namespace

std::vector<Placing> place(const Sheet& sheet, const std::vector<Answer>& answers) {
  const std::vector<Task>& tasks = sheet.tasks();
  std::vector<std::string> identities;
  // A file of very many answers must not hold up the marking of the others.
  const std::size_t mostStarts = std::min(answers.size(), (2 * tasks.size()) + 20);
  std::vector<std::vector<std::size_t>> alike(answers.size());
  for (std::size_t at = 0; at < mostStarts; ++at) {
    if (answers[at].start.empty()) continue;
    while (identities.size() < tasks.size())
      identities.push_back(tasks[identities.size()].identity());
    alike[at] = tasksFrom(sheet, identities, answers[at].start);
  }

  std::vector<Placing> placings(answers.size());
  std::vector<bool> isTaken(tasks.size());
  const auto put = [&](std::size_t at, std::optional<std::size_t> task, StartFit start) {
    if (!task || placings[at].task || isTaken[*task]) return;
    placings[at] = {task, start};
    isTaken[*task] = true;
  };
  for (std::size_t at = 0; at < answers.size(); ++at) {
    const std::optional<std::size_t> named = sheet.taskNamed(answers[at].name);
    if (named && has(alike[at], *named)) put(at, named, StartFit::Same);
    if (answers[at].start.empty() && !answers[at].isAside) put(at, named, StartFit::Unknown);
  }
  std::vector<std::size_t> claims(tasks.size());
  for (std::size_t at = 0; at < answers.size(); ++at) {
    std::erase_if(alike[at], [&](std::size_t task) { return placings[at].task || isTaken[task]; });
    for (const std::size_t task : alike[at]) ++claims[task];
  }
  for (std::size_t at = 0; at < answers.size(); ++at)
    if (alike[at].size() == 1 && claims[alike[at][0]] == 1) put(at, alike[at][0], StartFit::Same);
  for (std::size_t at = 0; at < answers.size(); ++at)
    if (!answers[at].isAside) put(at, sheet.taskNamed(answers[at].name), StartFit::Changed);
  return placings;
}

Likeness likenessOf(const Sheet& sheet, const Work& work, const std::vector<Placing>& placings) {
  if (work.copy.has_value() != sheet.elsaFile().has_value()) return Likeness::None;
  std::size_t earlier = 0;
  std::size_t shared = 0;
  for (std::size_t at = 0; at < placings.size(); ++at) {
    earlier += work.answers[at].isAside ? 0 : 1;
    shared += placings[at].task && placings[at].start != StartFit::Changed ? 1 : 0;
  }
  const std::size_t present = sheet.tasks().size();
  const bool hasTitle = !work.title.empty() && isSameName(work.title, sheet.written().title);
  if (2 * shared > std::max(earlier, present)) return Likeness::Same;
  if (shared == 0) return hasTitle ? Likeness::Possible : Likeness::None;
  if (!hasTitle) return Likeness::Possible;
  // Exercises were only added, or only taken away.
  return shared >= std::min(earlier, present) ? Likeness::Same : Likeness::Likely;
}

Work fitted(const Sheet& sheet, const Work& work, const std::vector<Placing>& placings) {
  Work result{work.student, sheet.written().title, {}, work.copy};
  for (const Task& task : sheet.tasks()) result.answers.push_back({task.name, task.identity(), {}});
  for (std::size_t at = 0; at < placings.size(); ++at) {
    const Answer& answer = work.answers[at];
    if (const std::optional<std::size_t>& task = placings[at].task)
      result.answers[*task].text = answer.text;
    else if (!answer.text.empty())
      result.answers.push_back({answer.name, answer.start, answer.text, true});
  }
  return result;
}

} // namespace lambdam
