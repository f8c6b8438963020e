#include "api/proof_questions.hpp"
#include "cli/reporters.hpp"

namespace lambdam::cli {

Outcome reportProof(Job& job) {
  const api::Provable of = *fromName<api::Provable>(job.query.op());
  CoqOptions options = api::readCoqOptions(job.request, of);
  // Several files or lines make one Coq file, so a theorem and a refusal say which they are for.
  const auto origin = job.query.origins.find("source");
  const bool isNamed = origin != job.query.origins.end() &&
                       (!job.query.lines.empty() ||
                        (of == api::Provable::Check && !origin->second.starts_with('<')));
  api::Proofs proofs;
  try {
    if (options.part != CoqPart::Definitions) proofs = api::prove(job.request, of);
    api::requireTheorems(proofs);
  } catch (Error& error) {
    if (isNamed && error.field.empty()) error.field = "source";
    if (proofs.verdict.empty()) throw;
    // The exit code is the verdict's, as it is in the other formats.
    job.messages = reportFailure(job.query, error).messages;
    return proofs.outcome;
  }
  if (isNamed)
    for (Theorem& theorem : proofs.theorems)
      theorem.remark =
          "From " + job.query.sourceName() + (theorem.remark.empty() ? "." : ". ") + theorem.remark;
  options.earlier = *job.query.theoremsPrinted;
  job.lines = coqText(proofs.theorems, options);
  *job.query.theoremsPrinted += proofs.theorems.size();
  return proofs.outcome;
}

} // namespace lambdam::cli
