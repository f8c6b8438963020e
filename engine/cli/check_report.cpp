#include "api/claim_questions.hpp"
#include "api/questions.hpp"
#include "claims/letters.hpp"
#include "cli/reporters.hpp"
#include "core/words.hpp"

namespace lambdam::cli {

Outcome reportCheck(Job& job) {
  const auto [report, exercise] = api::checkSource(job.request);
  const std::string& file = job.query.origins.at("source");
  const auto placed = [&](std::uint32_t line) { return file + ":" + std::to_string(line); };
  const auto validText = [](std::size_t steps) {
    return ": valid (" + words::counted(steps, "step") + " checked)\n";
  };
  const auto writeFault = [&](const CheckedLine& line, const std::string& block) {
    job.lines += placed(line.place->line) + block + ": " + nameOf(line.finding.mark) + ": " +
                 line.finding.reason.text() + "\n";
  };
  // As Elsa does, it stops at the first fault of each block.
  for (const CheckedBlock& block : report.blocks) {
    if (block.fault)
      writeFault(report.lines[*block.fault], ": " + block.name);
    else
      job.lines += placed(block.place.line) + ": " + block.name + validText(block.count - 1);
  }
  if (!report.blocks.empty()) return api::outcomeOf(report);
  for (const CheckedLine& line : report.lines)
    if (line.finding.mark != Mark::Valid) writeFault(line, "");
  if (report.fault) return api::outcomeOf(report);
  const std::string origin = job.query.sourceName();
  if (!exercise)
    job.lines = origin + validText(report.stepCount());
  else
    job.lines = origin + (report.remaining.empty() ? ": solved" : ": not solved: ") +
                report.remaining.text() + "\n";
  return api::outcomeOf(report);
}

Outcome reportTest(Job& job) {
  const auto [statement, options, report] = api::testClaim(job.request);
  const auto file = job.query.origins.find("source");
  std::string origin = file == job.query.origins.end() ? "" : file->second;
  const std::optional<claims::Counterexample>& example = report.counterexample;
  if (job.request.has("property")) origin.clear();
  if (origin.empty())
    job.lines = statement.text() + "\n\n";
  else if (example)
    origin += ":" + std::to_string(statement.originOf(example->line).place.line);
  const std::string letters = claims::lettersOf(statement).text();
  job.lines += (origin.empty() ? "" : origin + ": ") + nameOf(report.standing) + ": " +
               report.summary.text() + (letters.empty() ? "" : " " + letters) + "\n";
  if (example && !origin.empty()) job.lines += example->definitions;
  if (example) job.lines += example->chain + "\n-- " + example->finding.reason.text() + "\n";
  return api::outcomeOf(report.standing);
}

Outcome reportProperty(Job& job) {
  if (job.query.op() == "test") return reportTest(job);
  job.lines = api::claimOfProperty(job.request) + "\n";
  return Outcome::Yes;
}

} // namespace lambdam::cli
