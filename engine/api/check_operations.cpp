#include "api/operations.hpp"
#include "api/questions.hpp"
#include "core/spelling.hpp"
#include "core/words.hpp"

namespace lambdam::api {
namespace {

Json describeCheckedLine(Response& out, const CheckedLine& checked) {
  // A line takes this much in memory, whatever its object.
  constexpr std::size_t bytesPerLine = 1'000;
  out.spend(bytesPerLine);
  const Finding& finding = checked.finding;
  const Place place = checked.place.value_or(Place{0, 0, 0, 0});
  const bool inferred = checked.link.labels.empty() && !finding.labels.empty();
  Json line;
  line["line"] = place.line;
  line["from"] = place.from;
  line["to"] = place.to;
  line["arrow"] = signOf(checked.link);
  line["label"] =
      words::joined(namesOf(finding.labels.empty() ? checked.link.labels : finding.labels), ",");
  line["inferred"] = inferred;
  line["verdict"] = nameOf(finding.mark);
  out.say(line, "reason", finding.reason);
  line["marks"]["before"] = finding.before;
  line["marks"]["after"] = finding.after;
  if (checked.object && !checked.link.isClosing()) line["object"] = out.describe(*checked.object);
  if (checked.error) line["error"] = describeDiagnostic(*checked.error);
  if (!checked.writtenArrow.empty()) line["written"] = checked.writtenArrow;
  if (finding.theory) line["theory"] = nameOf(*finding.theory);
  if (finding.stepCount) line["stepCount"] = *finding.stepCount;
  return line;
}

Json describeReport(Response& out, const ChainReport& report,
                    const std::optional<Exercise>& exercise) {
  out.outcome = outcomeOf(report);
  Json response{{"valid", !report.fault}, {"verdict", nameOf(Mark::Valid)}};
  for (const CheckedLine& line : report.lines)
    response["lines"].push_back(describeCheckedLine(out, line));
  for (const CheckedBlock& block : report.blocks)
    response["blocks"].push_back(
        {{"name", block.name},
         {"kind", block.isEval ? "eval" : "conf"},
         {"line", block.place.line},
         {"first", block.first},
         {"count", block.count},
         {"verdict", nameOf(block.fault ? report.lines[*block.fault].finding.mark : Mark::Valid)}});
  response["stepCount"] = report.stepCount();
  if (report.fault) {
    const CheckedLine& line = report.lines[*report.fault];
    response["verdict"] = nameOf(line.finding.mark);
    response["line"] = line.place->line;
    out.say(response, "reason", line.finding.reason);
  }
  if (exercise) {
    response["solved"] = !report.fault && report.remaining.empty();
    response["start"] = out.describe(exercise->start);
    if (exercise->goal) response["goal"] = out.describe(*exercise->goal);
  }
  if (!report.remaining.empty()) out.say(response, "remaining", report.remaining);
  if (!report.hint.empty()) out.say(response, "hint", report.hint);
  return response;
}

Json answerCheck(Request& request, Response& out) {
  const CheckedSource checked = checkSource(request);
  return describeReport(out, checked.report, checked.exercise);
}

/// The steps that a click may take from `object`. Of an axiom, only the uses that add no node.
Json describeOffers(Response& out, const ChainQuestion& chain, const Object& object) {
  Budget budget(work::search);
  Json offers = Json::array();
  for (const Offer& offer : withinLimits([&] { return chain.offersAt(object, budget); })) {
    const bool isRule = offer.handle != noIndex;
    if (!isRule && offer.result.size() > object.size()) continue;
    Json& json = offers.emplace_back(Json{{"label", nameOf(offer.label)}, {"node", offer.node}});
    if (isRule) json["handle"] = offer.handle;
    json["object"] = out.describe(chain.folded(offer.result));
    json["line"] = chain.lineOf(offer);
  }
  return offers;
}

Json attemptChain(Request& request, Response& out, const ChainQuestion& question) {
  CheckOptions options = question.options();
  options.wantsHint = request.flag("hint");
  options.exercise->hints |= request.flag("why");
  ChainReport report = Request::blaming("source", [&] {
    Document chain(request.text("source"));
    chain.inherit(question.setting().scope());
    return checkChain(chain, options);
  });
  for (const Diagnostic& warning : report.warnings) request.warn("source", warning);
  // A step keeps the spellings of the object that it starts from.
  if (std::optional<Object>& last = report.lines.back().object) settleSpellings(*last);
  Json response = describeReport(out, report, options.exercise);
  for (std::size_t at = 0; at < report.lines.size(); ++at) {
    if (!report.lines[at].object) continue;
    response["lines"][at]["folds"] =
        mapped(question.foldsOf(*report.lines[at].object), describeFold);
  }
  const Grade grade = gradeOf(report).grade;
  response["grade"] = nameOf(grade);
  const bool isOpen = question.allowsClicks() && !report.fault && grade != Grade::Solved;
  response["offers"] =
      isOpen ? describeOffers(out, question, *report.lines.back().object) : Json::array();
  return response;
}

Json answerAttempt(Request& request, Response& out) {
  const std::unique_ptr<Sheet> sheet = readSheetField(request, Audience::Student);
  const Task& task = readTaskField(request, *sheet);
  if (task.chain() != nullptr) return attemptChain(request, out, *task.chain());
  Reply reply(sheet->scope(), request.text("source"), nullptr, request.progress());
  auto [cell, error] = markReply(*task.question, reply);
  for (const Diagnostic& warning : reply.warnings) request.warn("source", warning);
  const bool isSolved = cell.grade == Grade::Solved;
  if (isSolved && task.written->isWithheld)
    cell.reason = "It passes the tests that are shown. There are more, which it must pass too.";
  if (cell.grade == Grade::Wrong && !task.hints && !request.flag("why"))
    cell.reason = "This is not right.";
  const bool isWrong = cell.grade == Grade::Wrong || cell.grade == Grade::Unreadable;
  const Mark sound = cell.grade == Grade::Unknown ? Mark::Unknown : Mark::Valid;
  const Mark verdict = isWrong ? Mark::Wrong : sound;
  Json response{{"grade", nameOf(cell.grade)},
                {"solved", isSolved},
                {"valid", verdict == Mark::Valid},
                {"verdict", nameOf(verdict)},
                {"lines", Json::array()},
                {"offers", Json::array()},
                {"stepCount", 0}};
  if (!cell.reason.empty()) out.say(response, "reason", cell.reason);
  if (cell.line > 0) response["line"] = cell.line;
  if (error) response["fault"] = describeDiagnostic(*error);
  if (isSolved && task.written->isWithheld) response["provisional"] = true;
  return response;
}

} // namespace

std::vector<Operation> checkOperations() {
  return {
      {"check", answerCheck, {"source", "theory", "system", "eta", "exercise", "recover", "hint"}},
      {"attempt", answerAttempt, {"sheet", "name", "source", "hint", "why"}}};
}

} // namespace lambdam::api
