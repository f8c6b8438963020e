#include "notation/labels.hpp"

#include "core/characters.hpp"

#include <algorithm>

namespace lambdam {
namespace {

/// `word` in lower-case ASCII, with Greek letters spelt out, and without the signs of a subscript.
std::string flattenedLabel(std::string_view word) {
  std::string flat;
  for (std::size_t at = 0; at < word.size();) {
    const Character character = characterAt(word, at);
    at += std::max(character.bytes, 1U);
    const char32_t code = plainCharacter(character.code);
    if (code == U'μ')
      flat += "mu";
    else if (code == U'λ')
      flat += "lambda";
    else if (code == U'ᵥ')
      flat += 'v';
    else if (!greekName(code).empty())
      flat += greekName(code);
    else if (!compoundCharacter(code).empty())
      flat += compoundCharacter(code);
    else if (code >= 'A' && code <= 'Z')
      appendCharacter(flat, code - 'A' + 'a');
    else if (code != '_' && code != '{' && code != '}')
      appendCharacter(flat, code);
  }
  return flat;
}

} // namespace

std::optional<Label> readLabel(std::string_view word) {
  // s, n and c are more likely variables than S, N and C, and so are s1, n1 and c1.
  const std::string flat = flattenedLabel(word);
  const bool isOneLetter =
      !flat.empty() && flat.find_first_not_of("0123456789", 1) == std::string::npos;
  if (isOneLetter && word.front() == flat.front()) return std::nullopt;
  for (const Rule rule : allOf<Rule>())
    if (flat == flattenedLabel(rowOf(rule).name)) return rule;
  for (const Axiom axiom : allOf<Axiom>())
    if (flat == rowOf(axiom).name || flat == flattenedLabel(rowOf(axiom).label)) return axiom;
  return std::nullopt;
}

std::optional<LabelGroup> readLabelGroup(std::string_view word) {
  while (word.starts_with('_')) word.remove_prefix(1);
  LabelGroup group{std::string(word)};
  RuleSet replacements;
  for (const Rule rule : paperRules.listed())
    if (rowOf(rule).root == Kind::Repl) replacements.add(rule);
  if (word == "R") group.rules = replacements;
  if (word == "R•") group.rules = replacements & meaningfulRules;
  if (word == "B") group = {"B", {Rule::DB}, true};
  // The paper's P is calligraphic.
  if (word == "P" || word == "𝒫") group.system = System::Plain;
  const std::string flat = flattenedLabel(word);
  for (const System system : namedSystems())
    if (flat == rowOf(system).name || flat == flattenedLabel(rowOf(system).title))
      group.system = system;
  if (group.system) group.rules = rowOf(*group.system).rules;
  for (const Label label : readConversionLabels(word)) group.rules.add(std::get<Rule>(label));
  for (const Theory theory : theoriesWith({}))
    if (flat == rowOf(theory).name || flat == flattenedLabel(rowOf(theory).sign))
      group.theories.push_back(theory);
  if (group.rules.empty() && group.theories.empty()) return std::nullopt;
  return group;
}

std::optional<System> systemOf(const LabelGroup& group) {
  for (const System system : allOf<System>())
    if (rowOf(system).rules == group.rules && !group.isAdjacent) return system;
  return std::nullopt;
}

std::vector<Label> readConversionLabels(std::string_view word) {
  const std::string flat = flattenedLabel(word);
  std::vector<Label> labels;
  if (!flat.starts_with(nameOf(Rule::Beta))) return labels;
  const std::vector<Rule> rules = conversionRules.listed();
  for (std::string_view rest = flat; !rest.empty();) {
    const auto next = std::find_if(rules.begin(), rules.end(),
                                   [&](Rule rule) { return rest.starts_with(rowOf(rule).name); });
    if (next == rules.end()) return {};
    if (!has(labels, Label(*next))) labels.emplace_back(*next);
    rest.remove_prefix(nameOf(*next).size());
  }
  return labels;
}

std::optional<Axiom> axiomIn(Theory theory, Label label) {
  if (const Rule* rule = std::get_if<Rule>(&label)) return axiomFor(theory, *rule);
  const Axiom* axiom = std::get_if<Axiom>(&label);
  if (axiom == nullptr || !rowOf(theory).axioms.has(*axiom)) return std::nullopt;
  return *axiom;
}

std::vector<Theory> theoriesWith(const std::vector<Label>& labels) {
  std::vector<Theory> theories = filtered(allOf<Theory>(), [&](Theory theory) {
    return every(labels, [&](Label label) { return axiomIn(theory, label).has_value(); });
  });
  std::sort(theories.begin(), theories.end(),
            [](Theory a, Theory b) { return rowOf(a).rank < rowOf(b).rank; });
  return theories;
}

} // namespace lambdam
