#include "api/operations.hpp"

namespace lambdam::api {
namespace {

Json describeLabel(Label label) {
  const Display display = displayOf(label);
  return {{"sign", display.sign}, {"latex", display.latex}, {"spoken", display.spoken}};
}

Json describeRow(Rule rule) {
  Json row = describeLabel(rule);
  row["plain"] = isPlainRule(rule);
  row["system"] = describeSystem(systemWith(rule));
  return row;
}

Json describeRow(Axiom axiom) {
  Json row = describeLabel(axiom);
  row["label"] = rowOf(axiom).label;
  return row;
}

Json describeRow(System system) {
  const SystemRow& row = rowOf(system);
  std::vector<Strategy> strategies = allOf<Strategy>();
  std::erase_if(strategies, [&](Strategy strategy) { return !goesWith(strategy, system); });
  Json description{{"title", row.title},
                   {"sign", row.sign},
                   {"syntax", nameOf(row.syntax)},
                   {"rules", namesOf(rulesOf(system))},
                   {"arrow", signOf(arrowOf(system))},
                   {"takesPlainForms", row.takesPlainForms},
                   {"waitsForValues", waitsForValues(system)},
                   {"normalizes", row.isServedByMachine},
                   {"strategies", namesOf(strategies)}};
  description["titleWithEta"] = withEta(system) ? Json(rowOf(*withEta(system)).title) : Json();
  return description;
}

Json describeRow(Theory theory) {
  const TheoryRow& row = rowOf(theory);
  std::vector<System> systems = namedSystems();
  std::erase_if(systems, [&](System system) { return !isCompatible(theory, system); });
  return {{"sign", row.sign},
          {"title", row.title},
          {"subtitle", row.subtitle},
          {"syntax", nameOf(row.syntax)},
          {"system", nameOf(row.system)},
          {"isBisimulation", row.isBisimulation ? Json(*row.isBisimulation) : Json()},
          {"systems", namesOf(systems)},
          {"takesPlainForms", row.takesPlainForms},
          {"axioms", namesOf(axiomsOf(theory))}};
}

Json describeRow(Strategy strategy) {
  const StrategyRow& row = rowOf(strategy);
  return {{"title", row.title}, {"alias", row.alias != nullptr ? Json(row.alias) : Json()}};
}

Json describeRow(Syntax syntax) {
  std::vector<Syntax> within = allOf<Syntax>();
  std::erase_if(within, [&](Syntax other) { return !isWithin(other, syntax); });
  return {{"includes", namesOf(within)}};
}

template <class Enum>
Json describeTable(const std::vector<Enum>& values) {
  Json rows = Json::array();
  for (const Enum value : values) {
    rows.push_back(describeRow(value));
    rows.back()["name"] = nameOf(value);
  }
  return rows;
}

Json answerCalculus(Request&, Response&) {
  return {{"syntaxes", describeTable(allOf<Syntax>())},
          {"rules", describeTable(allOf<Rule>())},
          {"systems", describeTable(namedSystems())},
          {"strategies", describeTable(allOf<Strategy>())},
          {"axioms", describeTable(allOf<Axiom>())},
          {"theories", describeTable(allOf<Theory>())}};
}

} // namespace

std::vector<Operation> tableOperations() { return {{"calculus", answerCalculus, {}}}; }

} // namespace lambdam::api
