#include "api/questions.hpp"
#include "cli/reporters.hpp"
#include "core/words.hpp"

namespace lambdam::cli {
namespace {

std::string validText(std::size_t steps) {
  return "valid (" + words::counted(steps, "step") + " checked)";
}

} // namespace

Outcome reportCheck(Job& job) {
  const auto [report, exercise] = api::checkSource(job.request);
  const std::string& file = job.query.origins.at("source");
  // As Elsa does, it stops at the first fault of each block.
  for (const tutor::CheckedBlock& block : report.blocks) {
    const tutor::CheckedLine* fault = block.fault ? &report.lines[*block.fault] : nullptr;
    job.lines +=
        file + ":" + std::to_string(fault != nullptr ? fault->place->line : block.place.line) +
        ": " + block.name + ": " +
        (fault != nullptr ? nameOf(fault->finding.mark) + ": " + fault->finding.reason.text()
                          : validText(block.count - 1)) +
        "\n";
  }
  if (!report.blocks.empty()) return api::outcomeOf(report);
  for (const tutor::CheckedLine& line : report.lines)
    if (line.finding.mark != tutor::Mark::Valid)
      job.lines += file + ":" + std::to_string(line.place->line) + ": " +
                   nameOf(line.finding.mark) + ": " + line.finding.reason.text() + "\n";
  if (report.fault) return api::outcomeOf(report);
  const std::string origin = job.query.line ? file + ":" + std::to_string(*job.query.line) : file;
  if (!exercise)
    job.lines = origin + ": " + validText(report.stepCount()) + "\n";
  else
    job.lines = origin + (report.remaining.empty() ? ": solved" : ": not solved: ") +
                report.remaining.text() + "\n";
  return api::outcomeOf(report);
}

} // namespace lambdam::cli
