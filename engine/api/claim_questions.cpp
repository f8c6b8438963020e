#include "api/claim_questions.hpp"

#include "api/proof_questions.hpp"
#include "claims/letters.hpp"
#include "claims/properties.hpp"
#include "claims/typical.hpp"
#include "claims/wording.hpp"
#include "core/printer.hpp"
#include "documents/rulebook.hpp"

#include <nlohmann/json.hpp>

namespace lambdam::api {
namespace {

void readSchemas(Request& request, const char* field, Statement& statement) {
  statement.rules = request.rulebook();
  Request::blaming(field, [&] {
    for (Diagnostic& warning : readStatement(request.passage(field), statement, field))
      request.warn(field, std::move(warning));
  });
}

void warnOfLetters(Request& request, const Statement& statement) {
  for (const Origin& start : statement.starts)
    for (Diagnostic& each : claims::warningsOf(statement, start.field, request.text(start.field)))
      request.warn(start.field, std::move(each));
}

void switchOff(const Request& request, std::vector<Condition>& conditions) {
  if (!request.has("without")) return;
  const Json& list = request.raw("without");
  const auto refuse = [&] {
    Request::refuse("without", "must be a list of conditions, counted from 0; the claim has " +
                                   words::counted(conditions.size(), "condition"));
  };
  if (!list.is_array()) refuse();
  for (const Json& item : list) {
    if (!item.is_number_unsigned() || item.get<std::uint64_t>() >= conditions.size()) refuse();
    conditions[item.get<std::size_t>()].isOff = true;
  }
}

void warnOfOrdinarySide(Request& request, const StandIn& standIn) try {
  const char* field = standIn.fields[0] == std::string_view("left") ? "right" : "left";
  if (standIn.fields.size() > 1 || !request.has(field)) return;
  const Object other = parse(request.text(field), request.readOptions()).object;
  for (const Metavariable& meta : standIn.statement.vocabulary.metas)
    for (const Node& node : other.nodes())
      if (node.use == Use::free(meta.name))
        return request.warn(field,
                            {"Here " + std::string(spelling(meta.name)) +
                                 " is a variable, but on the other side it is a metavariable.",
                             Place{},
                             {{"Add `use schemas`", 0, 0, "use schemas\n"}}});
} catch (const Error&) {
  // The operation reports it.
  return;
}

} // namespace

std::string claimOfProperty(Request& request) {
  const auto property = request.choice<claims::Property>("property");
  std::optional<Theory> theory;
  if (property == claims::Property::StrongBisimulation)
    theory = request.choiceIfAny<Theory>("theory").value_or(Theory::Structural);
  const Calculus system = request.system(theory ? rowOf(*theory).system : System::LambdaMu);
  const SharedRulebook book = system.isBuiltIn() ? nullptr : request.rulebook();
  return claims::writeProperty(property, system, theory, book ? book->text : "");
}

TestedClaim testClaim(Request& request) {
  TestedClaim tested;
  Statement& statement = tested.statement;
  claims::TestOptions& options = tested.options;
  options.maxInstances =
      request.count("maxInstances", claims::defaultInstances, claims::mostInstances);
  options.progress = request.progress();
  options.seed = static_cast<std::uint32_t>(request.count("seed", 0, UINT32_MAX));
  if (request.has("property")) {
    readStatement(claimOfProperty(request), statement);
    tested.report = claims::test(statement, options);
    return tested;
  }
  if (request.has("left") || request.has("right")) {
    if (request.has("source")) Request::refuse("source", R"(cannot go with "left" and "right")");
    readSchemas(request, "left", statement);
    readSchemas(request, "right", statement);
    claims::assumeEquation(statement, request.system());
  } else {
    if (request.has("theory")) options.reading.theory = request.choice<Theory>("theory");
    options.reading.system = request.system(System::LambdaMu);
    Request::blaming("source", [&] { requireClaim(request.text("source")); });
    readSchemas(request, "source", statement);
  }
  for (const SchemaLine& line : statement.lines)
    request.noteOwnRules(line.link.rulebook != nullptr);
  for (const Condition& each : statement.conditions)
    request.noteOwnRules(each.link.rulebook != nullptr);
  warnOfLetters(request, statement);
  request.noteOwnRules(statement.conclusion && statement.conclusion->link.rulebook);
  switchOff(request, statement.conditions);
  tested.report = claims::test(statement, options);
  return tested;
}

std::pair<Fix, const char*> fixFor(const Statement& statement, const Condition& condition) {
  const std::string text = statement.typeset(condition).text();
  const std::string label = "Add the condition " + text;
  if (!statement.conditions.empty()) {
    const Origin& last = statement.conditions.back().origin;
    return {{label, last.place.to, last.place.to, ", " + text}, last.field};
  }
  const Origin& start = statement.starts[0];
  return {{label, start.place.from, start.place.from, "where " + text + "\n"}, start.field};
}

void StandIn::relocate(Error& error) const {
  for (const SchemaLine& line : statement.lines)
    if (!line.link.arrow && error.field == line.origin.field && error.diagnostic.place) {
      error.diagnostic.place = line.origin.place;
      error.diagnostic.fixes.clear();
    }
}

std::optional<StandIn> standInFor(const Json& fields, Request& request) {
  const std::string& op = request.text("op");
  if (op == "test" || op == "property" || op == "check" || op == "definitions" || wantsCoq(request))
    return std::nullopt;
  StandIn standIn;
  Statement& statement = standIn.statement;
  for (const char* field : {"source", "left", "right"})
    if (request.has(field) && request.raw(field).is_string() && isClaim(request.text(field))) {
      readSchemas(request, field, statement);
      standIn.fields.push_back(field);
    }
  if (standIn.fields.empty()) return std::nullopt;
  // A claim that ends in `then` has no first line, and what it speaks of serves as that.
  if (const std::optional<Condition> conclusion = std::exchange(statement.conclusion, {})) {
    claims::requireSubject(statement.vocabulary, *conclusion);
    statement.lines.push_back({{}, claims::subjectOf(*conclusion), conclusion->origin});
  }
  standIn.number = request.count("instance", 0, UINT32_MAX);
  standIn.values = claims::typicalInstance(statement, static_cast<std::uint32_t>(standIn.number));
  Json filled = fields;
  bool hasChain = false;
  for (const SchemaLine& line : statement.lines) {
    hasChain |= line.link.arrow.has_value();
    if (!line.link.arrow)
      filled[line.origin.field] =
          print(claims::objectOf(*claims::fill(line.schema, statement.vocabulary, standIn.values)));
  }
  standIn.request = std::make_shared<const Json>(std::move(filled));
  standIn.sentence =
      standIn.values.empty()
          ? "The schema has no metavariable, so this is its only instance."
          : "This is one instance, with " + claims::assignmentOf(statement, standIn.values) + ".";
  if (hasChain) standIn.sentence += " Of a claim, only the first line is taken.";
  warnOfLetters(request, statement);
  warnOfOrdinarySide(request, standIn);
  return standIn;
}

} // namespace lambdam::api
