#include "api/operations.hpp"
#include "kinds/table.hpp"
#include "rewriting/restated.hpp"
#include "text/lexicon.hpp"

/// The engine's tables, for pages and editors.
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
  const auto suits = [&](Strategy strategy) { return goesWith(strategy, system); };
  return {{"title", row.title},
          {"sign", row.sign},
          {"syntax", nameOf(row.syntax)},
          {"rules", namesOf(rulesOf(system))},
          {"arrow", signOf(arrowOf(system))},
          {"takesPlainForms", row.takesPlainForms},
          {"waitsForValues", waitsForValues(system)},
          {"normalizes", row.isServedByMachine},
          {"asRules", restatementOf(system)},
          {"asRulesName", restatedName(system)},
          {"strategies", namesOf(filtered(allOf<Strategy>(), suits))},
          {"titleWithEta", withEta(system) ? Json(rowOf(*withEta(system)).title) : Json()}};
}

Json describeRow(Theory theory) {
  const TheoryRow& row = rowOf(theory);
  const auto suits = [&](System system) { return isCompatible(theory, system); };
  return {{"sign", row.sign},
          {"title", row.title},
          {"subtitle", row.subtitle},
          {"syntax", nameOf(row.syntax)},
          {"system", nameOf(row.system)},
          {"isBisimulation", row.isBisimulation ? Json(*row.isBisimulation) : Json()},
          {"systems", namesOf(filtered(namedSystems(), suits))},
          {"takesPlainForms", row.takesPlainForms},
          {"axioms", namesOf(axiomsOf(theory))}};
}

Json describeRow(Strategy strategy) {
  const StrategyRow& row = rowOf(strategy);
  return {{"title", row.title}, {"alias", row.alias != nullptr ? Json(row.alias) : Json()}};
}

Json describeRow(Syntax syntax) {
  const auto isIncluded = [&](Syntax other) { return isWithin(other, syntax); };
  return {{"includes", namesOf(filtered(allOf<Syntax>(), isIncluded))}};
}

template <class Enum>
Json describeTable(const std::vector<Enum>& values) {
  return mapped(values, [](Enum value) {
    Json row = describeRow(value);
    row["name"] = nameOf(value);
    return row;
  });
}

Json describeKind(const ExerciseKind& row) {
  return {{"name", row.name},
          {"title", row.title},
          {"fields", namesOf(row.fields())},
          {"required", namesOf(row.required)},
          {"input", nameOf(row.input)},
          {"choices", row.choices},
          {"placeholder", row.placeholder}};
}

Json answerCalculus(Request&, Response&) {
  return {{"syntaxes", describeTable(allOf<Syntax>())},
          {"rules", describeTable(allOf<Rule>())},
          {"systems", describeTable(namedSystems())},
          {"strategies", describeTable(allOf<Strategy>())},
          {"axioms", describeTable(allOf<Axiom>())},
          {"theories", describeTable(allOf<Theory>())},
          {"exerciseKinds", mapped(exerciseKinds(), describeKind)},
          {"intake", describeIntakeLimits()}};
}

/// The first and last code point of each run of characters whose plain forms pass `test`.
Json rangesOf(bool (*test)(char32_t)) {
  // The mathematical alphabets are the last characters that the notation has.
  constexpr char32_t end = 0x1D800;
  Json ranges = Json::array();
  for (char32_t code = 0; code < end; ++code) {
    const char32_t first = code;
    while (code < end && test(plainCharacter(code))) ++code;
    if (code > first) ranges.push_back({std::uint32_t{first}, std::uint32_t{code - 1}});
  }
  return ranges;
}

Json describeLatexCommands() {
  Json commands{{"lambda", "λ"}, {"mu", "μ"}};
  for (const GreekLetter& letter : greekLetters()) {
    std::string text;
    appendCharacter(text, letter.code);
    commands[std::string(letter.name)] = text;
  }
  const auto addSigns = [&](const auto& table) {
    for (const lexicon::Spelt& command : table)
      if (const std::string_view sign = lexicon::canonicalSign(command.sign); !sign.empty())
        commands[std::string(command.text)] = sign;
  };
  addSigns(lexicon::latexSeparators);
  addSigns(lexicon::latexSigns);
  addSigns(lexicon::latexOnly);
  for (const lexicon::LatexArrow& arrow : lexicon::latexArrows)
    commands[std::string(arrow.text)] = arrow.arrow;
  for (const std::string_view name : lexicon::latexLayout) commands[std::string(name)] = "";
  return commands;
}

Json answerLexicon(Request&, Response&) {
  const auto describeMarks = [](const lexicon::BlockComment& marks) {
    return Json{{"open", marks.open}, {"close", marks.close}};
  };
  return {{"lineComments", lexicon::lineComments},
          {"blockComments", mapped(lexicon::blockComments, describeMarks)},
          {"latexComment", lexicon::latexComment},
          {"latexMarks", lexicon::latexMarks},
          {"identifierStart", rangesOf(lexicon::startsWord)},
          {"identifierPart", rangesOf(lexicon::continuesWord)},
          {"keywords", mapped(lexicon::keywords, [](lexicon::Spelt word) { return word.text; })},
          {"directives", lexicon::directives},
          {"latexCommands", describeLatexCommands()}};
}

} // namespace

std::vector<Operation> tableOperations() {
  return {{"calculus", answerCalculus, {}}, {"lexicon", answerLexicon, {}}};
}

} // namespace lambdam::api
