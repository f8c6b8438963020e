#include "api/proof_questions.hpp"
#include "cli/reporters.hpp"

namespace lambdam::cli {

Outcome reportProof(Job& job) {
  const api::Provable of = *fromName<api::Provable>(job.query.op());
  CoqOptions options = api::readCoqOptions(job.request, of);
  const api::Proofs proofs =
      options.part == CoqPart::Definitions ? api::Proofs{} : api::prove(job.request, of);
  try {
    api::requireTheorems(proofs);
  } catch (const Error& error) {
    // The exit code is the verdict's, as it is in the other formats.
    job.messages = reportFailure(job.query, error).messages;
    return proofs.outcome;
  }
  options.earlier = *job.query.theoremsPrinted;
  job.lines = coqText(proofs.theorems, options);
  *job.query.theoremsPrinted += proofs.theorems.size();
  return proofs.outcome;
}

} // namespace lambdam::cli
