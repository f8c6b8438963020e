#include "api/outcome.hpp"

namespace lambdam::api {
namespace {

Outcome answered(bool isYes, bool isNo) {
  if (isYes) return Outcome::Yes;
  return isNo ? Outcome::No : Outcome::Unknown;
}

} // namespace

Outcome outcomeOf(const Error& error) {
  switch (error.code) {
  case ErrorCode::BadRequest:
  case ErrorCode::Encoding:
  case ErrorCode::Syntax:
  case ErrorCode::Claim:
  case ErrorCode::WrongCalculus: return Outcome::BadInput;
  case ErrorCode::SourceLimit:
  case ErrorCode::SizeLimit:
  case ErrorCode::StepLimit:
  case ErrorCode::OutputLimit:
  case ErrorCode::MemoryLimit: return Outcome::Unknown;
  case ErrorCode::Internal: break;
  }
  return Outcome::Fault;
}

Outcome outcomeOf(TraceStatus status) {
  return answered(TraceEnding{status}.isDone(), status == TraceStatus::Cycle);
}

Outcome outcomeOf(MachineStop stop) {
  return answered(stop == MachineStop::Normal, stop == MachineStop::Cycle);
}

Outcome outcomeOf(Verdict verdict) {
  return answered(verdict == Verdict::Equivalent, verdict == Verdict::NotEquivalent);
}

Outcome outcomeOf(Verdict top, Verdict bottom) {
  return top == Verdict::Equivalent && bottom != top ? Outcome::Unknown : outcomeOf(top);
}

Outcome outcomeOf(Bisimilarity verdict) {
  return answered(verdict == Bisimilarity::Holds, verdict == Bisimilarity::Fails);
}

Outcome outcomeOf(Convertibility verdict) {
  return answered(verdict == Convertibility::Yes, verdict == Convertibility::No);
}

Outcome outcomeOf(const ChainReport& report) {
  if (!report.fault) return report.remaining.empty() ? Outcome::Yes : Outcome::No;
  return answered(false, report.lines[*report.fault].finding.mark == Mark::Wrong);
}

Outcome outcomeOf(claims::Standing standing) {
  return answered(standing == claims::Standing::Unrefuted, standing == claims::Standing::Refuted);
}

Outcome outcomeOf(const std::vector<Solution>& solutions) {
  Outcome outcome = Outcome::Yes;
  for (const Solution& solution : solutions)
    outcome = worse(outcome, answered(solution.verdict == Solvability::Solvable,
                                      solution.verdict != Solvability::NotFound));
  return outcome;
}

Outcome worse(Outcome first, Outcome second) {
  for (const Outcome grave : {Outcome::Fault, Outcome::BadInput, Outcome::No, Outcome::Unknown})
    if (first == grave || second == grave) return grave;
  return Outcome::Yes;
}

} // namespace lambdam::api
