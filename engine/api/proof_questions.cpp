#include "api/proof_questions.hpp"

#include "api/questions.hpp"
#include "core/characters.hpp"
#include "documents/statement.hpp"
#include "elsa/file.hpp"

#include <nlohmann/json.hpp>

namespace lambdam::api {
namespace {

/// One theorem for each block that has a step, about its terms with their definitions written out.
std::vector<Theorem> proveBlocks(const Request& request, ChainReport report) {
  const elsa::File file = elsa::readFile(request.passage("source"));
  std::vector<Theorem> theorems;
  for (const CheckedBlock& block : report.blocks) {
    if (block.count < 2) continue;
    const std::span lines(&report.lines[block.first], block.count);
    for (CheckedLine& line : lines) line.object = file.expand(*line.object);
    theorems.push_back(chainTheorem(lines, request.progress()));
    theorems.back().remark = block.name + ", with its definitions written out. The theorem says "
                                          "nothing of strategies or of normal forms.";
  }
  if (theorems.empty()) refuseProof(ErrorCode::BadRequest, "No block has a step.");
  return theorems;
}

Proofs faultOf(const std::vector<CheckedLine>& lines, std::size_t at) {
  const Finding& finding = lines[at].finding;
  return {{},
          finding.mark == Mark::Wrong ? Outcome::No : Outcome::Unknown,
          lineCalled(lines, at) + " is " + nameOf(finding.mark) + ". " + finding.reason};
}

Proofs proveSource(Request& request) {
  ChainReport report = checkSource(request).report;
  if (report.fault) return faultOf(report.lines, *report.fault);
  if (report.hasOwnRules) refuseOwnRules();
  if (!report.remaining.empty())
    return {{}, Outcome::No, "The exercise is not solved. " + report.remaining};
  if (!report.blocks.empty()) return {proveBlocks(request, std::move(report))};
  return proveLines(report.lines, request.progress());
}

Proofs proveEquivalence(Request& request) {
  const auto theory = request.choice<Theory>("theory");
  const Object left = request.object("left", theory);
  const Object right = request.object("right", theory);
  Decision found =
      compare(theory, left, right, Evidence::Derivation, 0, request.progress()).decision;
  if (found.derivation) return {{equivalenceTheorem(left, right, std::move(*found.derivation))}};
  if (found.verdict != Verdict::NotEquivalent) return {{}, Outcome::Unknown, found.reason.text};
  return {{},
          Outcome::No,
          "The two are not equivalent under " + named(theory) + ". " + found.reason.text};
}

} // namespace

bool wantsCoq(const Request& request) {
  return request.has("format") && request.raw("format") == "coq";
}

CoqOptions readCoqOptions(const Request& request, Provable of) {
  const char* usual = of == Provable::Equivalent ? "derivation"
                      : of == Provable::Trace    ? "trace"
                                                 : "chain";
  const std::string name = request.has("name") ? request.text("name") : usual;
  const auto isOfWord = [](unsigned char byte) {
    return isAsciiLetter(byte) || isDigit(byte) || byte == '_';
  };
  if (name.empty() || !isAsciiLetter(static_cast<unsigned char>(name[0])) || !every(name, isOfWord))
    Request::refuse("name", "must be an ASCII letter, and then letters, digits or underscores");
  return {request.choiceIfAny<CoqPart>("part").value_or(CoqPart::File), name};
}

void requireTheorems(const Proofs& proofs) {
  if (proofs.verdict.empty()) return;
  refuseProof(proofs.outcome == Outcome::No ? ErrorCode::BadRequest : ErrorCode::StepLimit,
              proofs.verdict);
}

Proofs proveLines(const std::vector<CheckedLine>& lines, Progress progress) {
  if (const std::optional<std::size_t> fault = firstFault(lines, 0)) return faultOf(lines, *fault);
  return {{chainTheorem(lines, progress)}};
}

Proofs prove(Request& request, Provable of) {
  for (const char* field : {"source", "left", "right"})
    if (request.has(field) && isClaim(request.text(field)))
      Request::blaming(field, [] {
        refuseProof(ErrorCode::Claim, "This is a claim. It is tested on instances, and no number "
                                      "of those proves it.");
      });
  switch (of) {
  case Provable::Equivalent: return proveEquivalence(request);
  case Provable::Trace: {
    const TraceOptions options = readTraceOptions(request);
    TraceTheorem traced = traceTheorem(request.object("source", options.system), options);
    return {{std::move(traced.theorem)}, outcomeOf(traced.status)};
  }
  case Provable::Check: break;
  }
  return proveSource(request);
}

} // namespace lambdam::api
