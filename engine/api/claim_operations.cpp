#include "api/claim_questions.hpp"
#include "api/operations.hpp"
#include "claims/laws.hpp"
#include "claims/letters.hpp"
#include "claims/wording.hpp"
#include "core/printer.hpp"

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

Json describeCondition(const Statement& statement, const Condition& condition) {
  Json description = describeWritten(statement.typeset(condition), condition.origin);
  description["premise"] = condition.test == Condition::Test::Premise;
  description["off"] = condition.isOff;
  return description;
}

Json describeStatement(Response& out, const Statement& statement) {
  Json claim;
  claim["text"] = statement.text();
  claim["over"] = nameOf(statement.range());
  out.say(claim, "letters", claims::lettersOf(statement));
  Json& conditions = claim["conditions"] = Json::array();
  for (const Condition& condition : statement.conditions)
    conditions.push_back(describeCondition(statement, condition));
  if (statement.conclusion)
    claim["conclusion"] = describeCondition(statement, *statement.conclusion);
  claim["exists"] = statement.sought();
  claim["lines"] = Json::array();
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

Json describeDiagram(Response& out, const Statement& statement,
                     const claims::Counterexample& example) {
  const claims::Diagram& diagram = *example.diagram;
  const auto nameAt = [&](std::size_t line) {
    return statement.typeset(statement.lines[line].schema).text();
  };
  Json description;
  description["shape"] = diagram.isSquare() ? "square" : "peak";
  description["apex"]["name"] = statement.typeset(diagram.name).text();
  description["apex"]["object"] = out.describe(diagram.apex);
  for (const claims::Diagram::Side& side : diagram.sides) {
    Json& entry = description["sides"].emplace_back();
    entry["name"] = nameAt(side.line);
    entry["object"] = out.describe(side.line == example.line ? example.right : example.left);
    entry["arrow"] = signOf(side.arrow);
    entry["label"] = labelsOf(statement.conditions[side.condition].link);
    if (side.law) entry["rule"] = nameOf(*side.law);
    if (side.law) entry["node"] = side.node;
    entry["reaches"] = Json::array();
    for (std::size_t at = 0; at < std::min(side.reaches.size(), claims::mostReachesShown); ++at)
      entry["reaches"].push_back(out.describe(side.reaches[at]));
    entry["reachesCount"] = side.reaches.size();
  }
  for (std::size_t line = diagram.sides[0].line + 1; line <= example.line; ++line) {
    Json& entry = description["closing"].emplace_back();
    entry["arrow"] = signOf(*statement.lines[line].link.arrow);
    entry["label"] = labelsOf(statement.lines[line].link);
    entry["name"] = nameAt(line);
  }
  return description;
}

Json describeLoop(Response& out, const claims::Loop& loop) {
  Json description;
  for (const Object& object : loop.objects) description["objects"].push_back(out.describe(object));
  for (const Redex redex : loop.steps) description["rules"].push_back(nameOf(redex.rule));
  description["from"] = loop.from;
  description["node"] = loop.node;
  return description;
}

Json describeCounterexample(Response& out, const Statement& statement,
                            const claims::Counterexample& example) {
  Json description = describeSystem(example.system);
  addValues(description, statement, example.values);
  description["line"] = statement.originOf(example.line).place.line;
  description["index"] = example.line;
  description["left"] = out.describe(example.left);
  description["right"] = out.describe(example.right);
  out.say(description, "reason", example.finding.reason);
  description["marks"]["left"] = example.finding.before;
  description["marks"]["right"] = example.finding.after;
  description["chain"] = example.definitions + example.chain;
  description["preamble"] = example.definitions;
  if (example.diagram) description["diagram"] = describeDiagram(out, statement, example);
  if (example.loop) description["loop"] = describeLoop(out, *example.loop);
  if (example.diagram || example.loop)
    description["graph"]["source"] =
        example.definitions + print(example.loop ? example.left : example.diagram->apex);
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
  response["reached"]["rules"] = namesOf(tally.reached.allRules());
  response["unreached"] = namesOf(report.unreached);
  response["reached"]["axioms"] = namesOf(tally.reached.axioms.listed());
  response["maxInstances"] = options.maxInstances;
  response["seed"] = options.seed;
  if (report.counterexample)
    response["counterexample"] = describeCounterexample(out, statement, *report.counterexample);
  return response;
}

Json answerProperty(Request& request, Response& /*out*/) {
  return {{"claim", claimOfProperty(request)}};
}

Json answerLaws(Request& /*request*/, Response& /*out*/) {
  Json response;
  for (const claims::Law& law : claims::laws()) {
    Json& entry = response["laws"].emplace_back();
    entry["name"] = nameOf(law.label);
    if (law.theory) entry["theory"] = nameOf(*law.theory);
    entry["source"] = law.source();
  }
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
            "unfold", "property"}},
          {"property", answerProperty, {"property", "system", "eta", "theory", "source"}},
          {"laws", answerLaws, {}},
          {"instance", answerInstance, {"source", "left", "right"}}};
}

} // namespace lambdam::api
