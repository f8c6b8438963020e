#pragma once

#include "documents/pattern.hpp"

/// What a text defines after `use rules`.
namespace lambdam {

struct OwnRule {
  AnyRule rule;
  std::vector<Pattern> cases;
};

struct OwnContext {
  std::string name;
  std::vector<Pattern> productions{};
  Typeset written{};
  Place place{};
};

struct OwnSystem {
  std::string name;
  std::vector<AnyRule> rules{};
  /// After `in`: the context at whose hole it steps, and its name.
  std::optional<PatternPiece> where{};
  std::string in{};
  /// What follows each step, to a normal form.
  std::vector<AnyRule> then{};
  Typeset written{};
  Place place{};

  bool stepsEverywhere() const { return !where && then.empty(); }
};

struct Rulebook {
  std::vector<OwnRule> rules;
  std::vector<OwnContext> contexts;
  /// The numbers of the contexts. Each comes after those that it calls without consuming anything.
  std::vector<Index> order;
  std::vector<OwnSystem> systems;
  std::vector<Diagnostic> warnings;
  /// In canonical notation, from `use rules` on.
  std::string text;

  const OwnRule* ruleNamed(std::string_view name) const;
  const OwnSystem* systemNamed(std::string_view name) const;
};

/// Null unless the text says `use rules` and has such a line. Throws an Error with a place.
SharedRulebook readRulebook(const Passage& text, ReadOptions options = {});

/// A letter of ASCII, and then letters, digits, and hyphens before letters.
bool isRuleName(std::string_view word);
/// The rule outside the table that has such a name. Its row is kept for the life of the program.
AnyRule ownRuleCalled(std::string_view name);

/// What one word of a list of rules stands for. An own name hides a built-in one.
struct RuleWord {
  std::vector<AnyRule> rules{};
  const OwnSystem* own = nullptr;
  std::optional<System> builtIn{};
  bool isOneRule = false;

  /// Whether its rules are all that there is to it.
  bool isJustRules() const {
    return own != nullptr ? own->stepsEverywhere() : !builtIn || !rowOf(*builtIn).takesPlainForms;
  }
};
/// `book` may be null.
std::optional<RuleWord> readRuleWord(const Rulebook* book, std::string_view word);

/// Reads the labels of the link again, if one of them is a name that `book` defines.
void readOwnLabels(Link& link, const SharedRulebook& book);

/// `LEFT → RIGHT where …`
Typeset typesetCase(const Statement& sides);

} // namespace lambdam
