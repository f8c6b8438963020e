#include "api/claim_questions.hpp"
#include "api/operations.hpp"
#include "claims/letters.hpp"
#include "claims/wording.hpp"

namespace lambdam::api {
namespace {

Json describeWritten(const Typeset& typeset, const Origin& origin) {
  Json description = describeTypeset(typeset);
  description["field"] = origin.field;
  description["line"] = origin.place.line;
  description["from"] = origin.place.from;
  description["to"] = origin.place.to;
  return description;
}

Json describeStatement(Response& out, const Statement& statement) {
  Json claim;
  claim["text"] = statement.text();
  claim["over"] = nameOf(statement.range());
  out.say(claim, "letters", claims::lettersOf(statement));
  Json& conditions = claim["conditions"] = Json::array();
  for (const Condition& condition : statement.conditions) {
    conditions.push_back(describeWritten(statement.typeset(condition), condition.origin));
    conditions.back()["premise"] = condition.test == Condition::Test::Premise;
    conditions.back()["off"] = condition.isOff;
  }
  for (const SchemaLine& line : statement.lines) {
    Json written = describeWritten(statement.typeset(line.schema), line.origin);
    written["arrow"] = line.link.arrow ? signOf(*line.link.arrow) : "";
    written["label"] = labelsOf(line.link);
    claim["lines"].push_back(std::move(written));
  }
  return claim;
}

void addValues(Json& holder, const Statement& statement, const claims::Values& values) {
  holder["values"] = Json::object();
  holder["assignment"] = Json::array();
  for (std::size_t at = 0; at < values.size(); ++at) {
    if (values[at].empty()) continue;
    const Metavariable& meta = statement.vocabulary.metas[at];
    const std::string name(spelling(meta.name));
    Json value = describeTypeset(statement.typeset(values[at]));
    value["name"] = name;
    value["sort"] = meta.isContext()
                        ? "context"
                        : nameOf(meta.sort == Sort::Object ? values[at][0].sort : meta.sort);
    holder["values"][name] = value["text"];
    holder["assignment"].push_back(std::move(value));
  }
}

Json describeOmissions(const Statement& statement, const claims::Omissions& omitted) {
  Json list = Json::array();
  for (const claims::Omission cause : valuesOf<claims::Omission>) {
    if (omitted[cause].count == 0) continue;
    Json& entry = list.emplace_back();
    entry["cause"] = nameOf(cause);
    entry["count"] = omitted[cause].count;
    addValues(entry, statement, omitted[cause].example);
  }
  return list;
}

Json describeRescue(const Statement& statement, const claims::Rescue& rescue) {
  const auto [fix, field] = fixFor(statement, rescue.condition);
  Json description;
  description["condition"] = describeTypeset(statement.typeset(rescue.condition));
  description["fix"] = describeDiagnostic({{}, {}, {fix}})["fixes"][0];
  description["field"] = field;
  description["tested"] = rescue.tested;
  description["unjudged"] = rescue.unjudged;
  if (rescue.restores) description["restores"] = *rescue.restores;
  return description;
}

Json describeCounterexample(Response& out, const Statement& statement,
                            const claims::Counterexample& example) {
  Json description = describeSystem(example.system);
  addValues(description, statement, example.values);
  description["line"] = statement.lines[example.line].origin.place.line;
  description["index"] = example.line;
  description["left"] = out.describe(example.left);
  description["right"] = out.describe(example.right);
  out.say(description, "reason", example.finding.reason);
  description["marks"]["left"] = example.finding.before;
  description["marks"]["right"] = example.finding.after;
  description["chain"] = example.chain;
  description["view"] = example.relation == Relation::Bisimilar    ? "bisimulation"
                        : example.relation == Relation::Equivalent ? "equivalence"
                                                                   : "reduce";
  if (example.theory) description["theory"] = nameOf(*example.theory);
  for (const Square& square : example.play)
    description["play"].push_back(describeSquare(out, example.system, square));
  if (example.rescue) description["rescue"] = describeRescue(statement, *example.rescue);
  return description;
}

Json answerTest(Request& request, Response& out) {
  const auto [statement, options, report] = testClaim(request);
  const claims::Tally& tally = report.tally;
  out.outcome = outcomeOf(report.standing);
  Json response;
  response["verdict"] = nameOf(report.standing);
  out.say(response, "summary", report.summary);
  response["claim"] = describeStatement(out, statement);
  response["tested"] = tally.tested;
  response["skipped"] = tally.skipped();
  response["undecided"] = tally.undecided();
  response["omitted"] = describeOmissions(statement, tally.omitted);
  if (const std::string narrowing = claims::narrowingOf(tally);
      !narrowing.empty() && !report.counterexample && tally.tested >= claims::fewestInstances)
    response["narrowed"] = narrowing;
  if (tally.exhaustiveSize) response["exhaustiveSize"] = *tally.exhaustiveSize;
  response["largestSize"] = tally.largestSize;
  response["reached"]["rules"] = namesOf(tally.reached.rules.listed());
  response["reached"]["axioms"] = namesOf(tally.reached.axioms.listed());
  response["maxInstances"] = options.maxInstances;
  response["seed"] = options.seed;
  if (report.counterexample)
    response["counterexample"] = describeCounterexample(out, statement, *report.counterexample);
  return response;
}

/// Every response names the instance that it is about, and this one says nothing else.
Json answerInstance(Request& /*request*/, Response& /*out*/) { return Json::object(); }

} // namespace

Json describeStandIn(const Response& out, const StandIn& standIn) {
  Json description;
  description["number"] = standIn.number;
  addValues(description, standIn.statement, standIn.values);
  for (const char* field : standIn.fields)
    description["sources"][field] = (*standIn.request)[field];
  out.say(description, "sentence", standIn.sentence);
  return description;
}

std::vector<Operation> claimOperations() {
  return {{"test",
           answerTest,
           {"source", "left", "right", "theory", "system", "eta", "seed", "maxInstances", "without",
            "unfold"}},
          {"instance", answerInstance, {"source", "left", "right"}}};
}

} // namespace lambdam::api
