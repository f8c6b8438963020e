#include "api/claim_questions.hpp"
#include "claims/letters.hpp"
#include "cli/reporters.hpp"

namespace lambdam::cli {

Outcome reportTest(Job& job) {
  const auto [statement, options, report] = api::testClaim(job.request);
  const auto file = job.query.origins.find("source");
  std::string origin = file == job.query.origins.end() ? "" : file->second;
  const std::optional<claims::Counterexample>& example = report.counterexample;
  if (origin.empty())
    job.lines = statement.text() + "\n\n";
  else if (example)
    origin += ":" + std::to_string(statement.lines[example->line].origin.place.line);
  const std::string letters = claims::lettersOf(statement).text();
  job.lines += (origin.empty() ? "" : origin + ": ") + nameOf(report.standing) + ": " +
               report.summary.text() + (letters.empty() ? "" : " " + letters) + "\n";
  if (example) job.lines += example->chain + "\n-- " + example->finding.reason.text() + "\n";
  return api::outcomeOf(report.standing);
}

} // namespace lambdam::cli
