#pragma once

#include "documents/statement.hpp"

/// A case of a rule, or a production of a context, in the form in which it is matched.
namespace lambdam {

/// A glyph, with its words looked up.
struct PatternPiece {
  Form form = Form::Var;
  Sort sort = Sort::Term;
  /// One past its subtree.
  Index end = 0;
  /// The numbers of the letters that it binds and uses, and of its metavariable or definition.
  Index bound = noIndex;
  Index used = noIndex;
  Index entry = noIndex;
  /// For a context. One that the text defines has the number of its grammar.
  Way way = Way::None;
  Sort hole = Sort::Object;
  Index grammar = noIndex;

  /// Whether it is where a production puts the hole: □, or a context that is not filled.
  bool leadsOn() const { return form == Form::Hole || (form == Form::Meta && way != Way::None); }
};

struct Letter {
  Symbol symbol = wildcard;
  bool isName = false;
  bool isBoundOnLeft = false;
  bool isOnLeft = false;
  bool isUsedOnRight = false;
};

/// Whether something is a term or a command: a known sort, or that of a value or of its hole.
struct SortOf {
  Sort known = Sort::Object;
  Index meta = noIndex;
  bool isOfHole = false;
};

/// What a match must meet: a condition that was stated, or one without which the result would set a
/// variable free.
struct Guard {
  /// Count, Distinct, FreeFor, BindersAbsent, Plain, Linear or Value.
  Condition::Test test = Condition::Test::Count;
  Index letter = noIndex;
  Index meta = noIndex;
  /// The second letter of Distinct; the context of FreeFor and BindersAbsent.
  Index other = noIndex;
  std::size_t count = 0;
  bool isNegated = false;
  bool isOfNames = false;

  bool operator==(const Guard&) const = default;
};

struct Pattern {
  /// Its lines are the two sides, or the production alone.
  Statement written;
  std::vector<PatternPiece> left{};
  std::vector<PatternPiece> right{};
  std::vector<Letter> letters{};
  std::vector<Guard> guards{};
  /// Pairs that must be of one sort.
  std::vector<std::pair<SortOf, SortOf>> sorts{};
  /// The piece of the left side at which a match is clicked; for a context, its hole.
  Index handle = 0;
};

/// The number of the grammar that defines a context, or noIndex.
using GrammarFinder = std::function<Index(Symbol)>;

/// The piece for a context that is not filled.
PatternPiece pieceOf(const Metavariable& context, const GrammarFinder& grammarOf);

/// These throw a Syntax error with a place. `warnings` gets each condition that a rule has without
/// saying so.
Pattern patternOfRule(Statement sides, const GrammarFinder& grammarOf,
                      std::vector<Diagnostic>& warnings);
/// A pattern for each line of `grammar`, with the conditions that speak of it.
std::vector<Pattern> patternsOfContext(const Statement& grammar, const GrammarFinder& grammarOf);

} // namespace lambdam
