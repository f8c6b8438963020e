#include "sheets/practice.hpp"

namespace lambdam {

std::string practiceSheet(const Task& task, std::uint64_t seed) {
  constexpr std::size_t mostDraws = 200;
  constexpr std::size_t mostSteps = 8;
  Chooser chooser(seed);
  for (std::size_t draw = 0; draw < mostDraws; ++draw) {
    const Practice practice = task.question->practice(chooser);
    std::string text = "sheet Practice\n" + practice.definitions + "\nexercise " + task.name +
                       "\n  ask " + task.kind->name + "\n";
    for (const std::string& field : practice.fields) text += "  " + field + "\n";
    const Sheet sheet(text);
    const Task& drawn = sheet.tasks()[0];
    const Solution solution = modelSolution(*drawn.question);
    if (solution.verdict == Solvability::Solvable && solution.steps.size() <= mostSteps &&
        drawn.identity() != task.identity())
      return text;
  }
  throw Error(ErrorCode::StepLimit, "No exercise like this one was found to practise on.");
}

} // namespace lambdam
