#include "api/operations.hpp"
#include "explore/bisimulation.hpp"
#include "rewriting/own_calculus.hpp"

namespace lambdam::api {
namespace {

Json describeLine(const Typeset& typeset, const Place& first, const Place& last) {
  Json line = describeTypeset(typeset);
  line["line"] = first.line;
  line["from"] = first.from;
  line["to"] = last.to;
  return line;
}

Json describeCase(const Statement& sides) {
  const Origin& last =
      sides.conditions.empty() ? sides.lines[1].origin : sides.conditions.back().origin;
  Json description = describeLine(typesetCase(sides), sides.lines[0].origin.place, last.place);
  description["left"] = describeTypeset(sides.typeset(sides.lines[0].schema));
  description["right"] = describeTypeset(sides.typeset(sides.lines[1].schema));
  Json& conditions = description["conditions"] = Json::array();
  for (const Condition& condition : sides.conditions)
    conditions.push_back(describeTypeset(sides.typeset(condition)));
  return description;
}

Json describeOwnSystem(const SharedRulebook& book, const OwnSystem& system) {
  const Calculus calculus = calculusOf(book, system);
  const auto strategies =
      filtered(allOf<Strategy>(), [&](Strategy strategy) { return goesWith(strategy, calculus); });
  const auto theories =
      filtered(allOf<Theory>(), [&](Theory theory) { return isCompatible(theory, calculus); });
  Json description;
  description["name"] = system.name;
  description["rules"] = namesOf(system.rules);
  if (system.where) description["in"] = system.in;
  description["then"] = namesOf(system.then);
  description["strategies"] = namesOf(strategies);
  description["theories"] = namesOf(theories);
  description["written"] = describeLine(system.written, system.place, system.place);
  return description;
}

} // namespace

Json describeTypeset(const Typeset& typeset) {
  Json description{{"text", typeset.text()}};
  for (const Typeset::Run& run : typeset.runs)
    description["pieces"].push_back({{"text", run.text}, {"role", nameOf(run.role)}});
  return description;
}

void addOwnRules(Json& response, const Passage& text, ReadOptions options) try {
  response["usesRules"] = usesRules(text.text);
  response["systems"] = response["rules"] = response["contexts"] = Json::array();
  const SharedRulebook book = readRulebook(text, options);
  if (!book) return;
  for (const OwnSystem& system : book->systems)
    response["systems"].push_back(describeOwnSystem(book, system));
  for (const OwnRule& own : book->rules) {
    Json& rule = response["rules"].emplace_back();
    rule["name"] = nameOf(own.rule);
    for (const Pattern& each : own.cases) rule["cases"].push_back(describeCase(each.written));
  }
  for (const OwnContext& own : book->contexts) {
    Json& context = response["contexts"].emplace_back();
    context["name"] = own.name;
    context["written"] = describeLine(own.written, own.place, own.place);
  }
} catch (const Error& error) {
  response["rulesError"] = describeDiagnostic(error.diagnostic);
}

} // namespace lambdam::api
