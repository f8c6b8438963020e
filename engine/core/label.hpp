#pragma once

#include "core/calculus.hpp"

#include <cassert>
#include <variant>

/// What stands between two objects of a chain: an arrow, and the labels after it.
namespace lambdam {

enum class Relation : std::uint8_t {
  Reduces,
  Meaningful,
  Equivalent,
  Same,
  Convertible,
  Bisimilar
};

struct RelationRow {
  /// Its sign, and that of its converse.
  const char* name;
  const char* backward;
  const char* latex;
  const char* backwardLatex;
  /// Options of a tikz-cd arrow.
  const char* tikz;
  const char* backwardTikz;
};

// clang-format off
constexpr RelationRow statedRow(Relation relation) {
  switch (relation) {
  case Relation::Reduces:     return {"→", "←", "\\rightarrow", "\\leftarrow", "", ", leftarrow"};
  case Relation::Meaningful:  return {"⇝", "⇜", "\\rightsquigarrow", "\\mathrel{\\reflectbox{$\\rightsquigarrow$}}", ", rightsquigarrow", ", leftsquigarrow"};
  case Relation::Equivalent:  return {"≃", "≃", "\\simeq", "\\simeq", ", no head", ", no head"};
  case Relation::Same:
  // An = with rules for its labels.
  case Relation::Convertible: return {"=", "=", "=", "=", ", equal", ", equal"};
  case Relation::Bisimilar:   return {"∼", "∼", "\\sim", "\\sim", ", no head", ", no head"};
  }
  return {};
}
// clang-format on

struct Arrow {
  Relation relation = Relation::Reduces;
  /// The step goes from the object after the arrow to the one before it.
  bool backward = false;
  bool starred = false;
};

/// →, ←*, ⇝, ≃, =, …
inline std::string signOf(Arrow arrow) {
  const RelationRow& row = rowOf(arrow.relation);
  return std::string(arrow.backward ? row.backward : row.name) + (arrow.starred ? "*" : "");
}

/// After ≃, the rules θ and ρ stand for the theory's axioms that are θ and ρ.
/// A rule outside the table is known by a row that its owner keeps.
using Label = std::variant<Rule, Axiom, const RuleRow*>;

/// A rule of the table, or one outside it.
class AnyRule {
public:
  constexpr AnyRule(Rule rule = {}) : row_(&rowOf(rule)), builtIn_(rule) {}
  /// `own` must outlive it.
  constexpr explicit AnyRule(const RuleRow& own) : row_(&own) {}

  const RuleRow& row() const { return *row_; }
  bool isBuiltIn() const { return builtIn_.has_value(); }
  Rule builtIn() const {
    assert(builtIn_);
    return *builtIn_;
  }
  bool isIn(RuleSet rules) const { return builtIn_ && rules.has(*builtIn_); }
  operator Label() const { return builtIn_ ? Label(*builtIn_) : Label(row_); }
  bool operator==(const AnyRule& other) const { return row_ == other.row_; }

private:
  const RuleRow* row_;
  std::optional<Rule> builtIn_;
};

/// Nothing for an axiom.
inline std::optional<AnyRule> ruleOf(Label label) {
  if (const Rule* rule = std::get_if<Rule>(&label)) return *rule;
  if (const auto* own = std::get_if<const RuleRow*>(&label)) return AnyRule(**own);
  return std::nullopt;
}

inline std::string nameOf(const RuleRow* own) { return own->name; }
inline std::string nameOf(AnyRule rule) { return rule.row().name; }
inline bool isPlainRule(AnyRule rule) { return rule.isIn(plainRules); }

inline std::string nameOf(Label label) {
  return std::visit([](auto each) { return nameOf(each); }, label);
}

/// How a rule or an axiom is shown, wherever it is.
struct Display {
  const char* sign;
  const char* latex;
  const char* spoken;
};

inline Display displayOf(Label label) {
  if (const Axiom* axiom = std::get_if<Axiom>(&label)) {
    const AxiomRow& row = rowOf(*axiom);
    if (!row.rule) return {row.label, row.latex, row.spoken};
    label = *row.rule;
  }
  const Rule* rule = std::get_if<Rule>(&label);
  const RuleRow& row = rule != nullptr ? rowOf(*rule) : *std::get<const RuleRow*>(label);
  return {row.sign, row.latex, row.spoken};
}

template <class RuleOrAxiom>
std::vector<Label> asLabels(const std::vector<RuleOrAxiom>& values) {
  return {values.begin(), values.end()};
}

} // namespace lambdam
