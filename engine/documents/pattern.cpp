#include "documents/pattern.hpp"

#include "core/words.hpp"

namespace lambdam {
namespace {

/// A pattern is walked by recursion, so its size is bounded.
constexpr std::size_t mostPatternNodes = 100;

bool isImplicit(Form form) {
  return form == Form::ImplicitSubst || form == Form::ImplicitRepl || form == Form::Renaming;
}

bool bindsLetter(Form form) {
  return isImplicit(form) || (isConstructor(form) && binds(kindOf(form)));
}

bool usesLetter(Form form) {
  return form == Form::ImplicitRepl || form == Form::Renaming ||
         (isConstructor(form) && hasUse(kindOf(form)));
}

bool isMeta(Form form) { return form == Form::Meta || form == Form::Filled; }

/// The letters and the contexts in whose scope something stands.
struct Above {
  std::vector<Index> letters;
  std::vector<Index> contexts;
};

class PatternMaker {
public:
  PatternMaker(Statement written, const GrammarFinder& grammarOf)
      : made_{std::move(written)}, grammarOf_(grammarOf),
        overMeta_(made_.written.vocabulary.metas.size()) {
    made_.left = piecesOf(made_.written.lines[0]);
    for (const PatternPiece& piece : made_.left) {
      if (piece.bound == noIndex) continue;
      if (std::exchange(made_.letters[piece.bound].isBoundOnLeft, true))
        refuseLeft(letterName(piece.bound) + " is bound twice. Take another letter for one.");
      made_.letters[piece.bound].isOnLeft = true;
    }
    overLetter_.resize(made_.letters.size());
    readLeft(0, {});
    chooseHandle();
  }

  Pattern rule(std::vector<Diagnostic>& warnings) {
    made_.right = piecesOf(made_.written.lines[1]);
    readConditions();
    const std::size_t stated = made_.guards.size();
    readRight(0, {}, sortAt(made_.left, 0));
    for (std::size_t at = stated; at < made_.guards.size(); ++at) {
      const Guard& guard = made_.guards[at];
      if (guard.letter != noIndex && made_.letters[guard.letter].symbol == wildcard) continue;
      const std::string what =
          guard.meta == noIndex ? letterName(guard.letter) : metaName(guard.meta);
      const std::string condition = guard.test == Condition::Test::Count
                                        ? letterName(guard.letter) + " ∉ " + what
                                        : "fc(" + what + ", " + metaName(guard.other) + ")";
      const Place& end = made_.written.conditions.empty()
                             ? made_.written.lines[1].origin.place
                             : made_.written.conditions.back().origin.place;
      const bool isFirst = made_.written.conditions.empty();
      warnings.push_back(
          {"This rule applies only where " + condition + ", since a step sets nothing free.",
           made_.written.lines[1].origin.place,
           {{"Add the condition " + condition, end.to, end.to,
             (isFirst ? " where " : ", ") + condition}}});
    }
    return std::move(made_);
  }

  Pattern production() {
    const auto holes = std::count_if(made_.left.begin(), made_.left.end(),
                                     [](const PatternPiece& piece) { return piece.leadsOn(); });
    if (holes != 1)
      refuseLeft("A production has one hole: □, or a context that is not filled. This has " +
                 (holes == 0 ? "none" : words::number(static_cast<std::size_t>(holes))) + ".");
    readConditions();
    return std::move(made_);
  }

private:
  using Test = Condition::Test;

  std::string letterName(Index letter) const {
    return std::string(spelling(made_.letters[letter].symbol));
  }
  const Metavariable& metaAt(Index meta) const { return made_.written.vocabulary.metas[meta]; }
  std::string metaName(Index meta) const { return std::string(spelling(metaAt(meta).name)); }
  [[noreturn]] void refuseLeft(const std::string& message) const {
    refuseAt(made_.written.lines[0].origin, message);
  }
  [[noreturn]] void refuseRight(const std::string& message) const {
    refuseAt(made_.written.lines[1].origin, message);
  }

  /// Each _ is a letter of its own.
  Index letterFor(Symbol symbol) {
    std::vector<Letter>& letters = made_.letters;
    for (Index at = 0; at < letters.size() && symbol != wildcard; ++at)
      if (letters[at].symbol == symbol) return at;
    letters.push_back({symbol, has(made_.written.vocabulary.names, symbol)});
    return static_cast<Index>(letters.size() - 1);
  }

  std::vector<PatternPiece> piecesOf(const SchemaLine& line) {
    if (line.schema.size() > mostPatternNodes)
      refuseAt(line.origin, "A side of a rule, or a production, has at most " +
                                words::counted(mostPatternNodes, "node") + ".");
    std::vector<PatternPiece> pieces;
    for (const Glyph& glyph : line.schema) {
      PatternPiece piece =
          isMeta(glyph.form) ? pieceOf(metaAt(glyph.entry), grammarOf_) : PatternPiece{};
      piece.form = glyph.form;
      if (!isMeta(glyph.form)) piece.sort = glyph.sort;
      piece.end = endOf(line.schema, static_cast<Index>(pieces.size()));
      piece.entry = glyph.entry;
      if (bindsLetter(glyph.form)) piece.bound = letterFor(glyph.bound);
      if (usesLetter(glyph.form)) piece.used = letterFor(glyph.used);
      pieces.push_back(piece);
    }
    return pieces;
  }

  static Above within(Above above, const PatternPiece& piece) {
    if (piece.bound != noIndex) above.letters.push_back(piece.bound);
    if (piece.form == Form::Filled) above.contexts.push_back(piece.entry);
    return above;
  }

  // NOLINTNEXTLINE(misc-no-recursion): the size of a pattern is bounded.
  void readLeft(Index at, const Above& above) {
    const PatternPiece& piece = made_.left[at];
    if (!isConstructor(piece.form) && !isMeta(piece.form) && piece.form != Form::Push &&
        piece.form != Form::Hole && piece.form != Form::Defined)
      refuseLeft("This is matched, so it cannot have an implicit operation such as t{x\\u}, "
                 "t :: s or P(o).");
    if (isMeta(piece.form) && std::exchange(overMeta_[piece.entry], above))
      refuseLeft(metaName(piece.entry) + " stands twice in what is matched. Write " +
                 metaName(piece.entry) + "′ for one of them.");
    if (piece.used != noIndex) {
      Letter& letter = made_.letters[piece.used];
      if (letter.isBoundOnLeft && !has(above.letters, piece.used))
        refuseLeft(letterName(piece.used) + " is used outside the scope of its binder. Take "
                                            "another letter for it there.");
      std::vector<Index>& contexts = overLetter_[piece.used];
      if (!std::exchange(letter.isOnLeft, true)) contexts = above.contexts;
      std::erase_if(contexts, [&](Index context) { return !has(above.contexts, context); });
    }
    for (Index child = at + 1; child < piece.end; child = made_.left[child].end)
      readLeft(child, child == at + 1 ? within(above, piece) : above);
  }

  /// The hole of the first context that is more than a run of operators; else that of the first
  /// such run; else the first construct that is no application.
  void chooseHandle() {
    const auto rank = [](const PatternPiece& piece) {
      const bool isRun = piece.way == Way::Substitutions || piece.way == Way::Replacements;
      if (piece.form == Form::Filled) return isRun ? 1 : 0;
      return isConstructor(piece.form) && piece.form != Form::App ? 2 : 3;
    };
    const std::vector<PatternPiece>& left = made_.left;
    for (Index at = 0; at < left.size(); ++at)
      if (rank(left[at]) < rank(left[made_.handle])) made_.handle = at;
    while (left[made_.handle].form == Form::Filled) ++made_.handle;
  }

  void add(const Guard& guard) {
    if (!has(made_.guards, guard)) made_.guards.push_back(guard);
  }

  SortOf sortAt(const std::vector<PatternPiece>& side, Index at) const {
    while (isImplicit(side[at].form)) ++at;
    const PatternPiece& piece = side[at];
    if (piece.sort != Sort::Object) return {piece.sort == Sort::Command ? piece.sort : Sort::Term};
    return {Sort::Object, piece.entry};
  }

  // NOLINTNEXTLINE(misc-no-recursion): the size of a pattern is bounded.
  void readRight(Index at, const Above& above, SortOf wanted) {
    const PatternPiece& piece = made_.right[at];
    if (piece.form == Form::Plain || piece.form == Form::Expansion ||
        piece.form == Form::Projection)
      refuseRight("A rule cannot have P(o), e(o) or o↓. For plain steps after each step, end "
                  "the system with `then plain`.");
    if (isCps(piece.form)) refuseRight("A rule cannot have cpsn(o) or cpsv(o). A claim can.");
    if (isImplicit(piece.form) && made_.right[at + 1].sort == Sort::Stack)
      refuseRight("In a rule, an implicit operation acts on a term or a command, not on a stack.");
    if (isMeta(piece.form)) carry(piece.entry, above);
    if (piece.used != noIndex) useOnRight(piece.used, above);
    if (piece.bound != noIndex && made_.letters[piece.bound].isOnLeft &&
        !made_.letters[piece.bound].isBoundOnLeft)
      refuseRight(letterName(piece.bound) + " is free on the left and bound on the right, but a "
                                            "rule never captures. Take another letter.");
    if (!isImplicit(piece.form)) requireSort(sortAt(made_.right, at), wanted);
    for (Index child = at + 1; child < piece.end; child = made_.right[child].end) {
      const bool isFirst = child == at + 1;
      const std::optional<Sort> sort = sortOfChild(piece.form, isFirst ? 0 : 1);
      SortOf place = sort ? SortOf{sort == Sort::Command ? *sort : Sort::Term} : wanted;
      if (piece.form == Form::Filled) place = {piece.hole, piece.entry, true};
      readRight(child, isFirst ? within(above, piece) : above, place);
    }
  }

  void requireSort(SortOf actual, SortOf wanted) {
    if (actual.known == Sort::Object || wanted.known == Sort::Object)
      made_.sorts.emplace_back(actual, wanted);
    else if (actual.known != wanted.known)
      refuseRight("One side is a term and the other a command.");
  }

  /// A value that leaves the scope of a binder must not use it.
  void carry(Index meta, const Above& above) {
    if (!overMeta_[meta])
      refuseRight(metaName(meta) + " is not on the left side, so nothing says what it stands for.");
    for (const Index letter : overMeta_[meta]->letters)
      if (!has(above.letters, letter)) add({Test::Count, letter, meta});
    for (const Index context : overMeta_[meta]->contexts)
      if (!has(above.contexts, context)) add({Test::FreeFor, noIndex, meta, context});
  }

  void useOnRight(Index used, const Above& above) {
    Letter& letter = made_.letters[used];
    letter.isUsedOnRight = true;
    if (has(above.letters, used)) return;
    if (letter.isBoundOnLeft)
      refuseRight(letterName(used) + " is bound on the left, and every step would set it free.");
    if (!letter.isOnLeft)
      refuseRight(letterName(used) + " is not on the left side, and nothing binds it here.");
    for (const Index context : overLetter_[used])
      if (!has(above.contexts, context)) add({Test::FreeFor, used, noIndex, context});
  }

  Index metaIn(const Condition& condition, const Schema& operand) const {
    if (operand.size() != 1 || operand[0].form != Form::Meta)
      refuseAt(condition.origin,
               "Here a condition speaks of one metavariable at a time, as in x ∉ t, x ∉ u.");
    const Index meta = operand[0].entry;
    const auto leadsOn = [&](const PatternPiece& piece) {
      return piece.leadsOn() && piece.entry == meta;
    };
    if (!overMeta_[meta]) refuseAt(condition.origin, metaName(meta) + " is not on the left side.");
    if (some(made_.left, leadsOn))
      refuseAt(condition.origin, "A condition cannot speak of " + metaName(meta) +
                                     ", which is where the hole goes on.");
    return meta;
  }

  /// noIndex for a letter that only the right side binds, which is fresh.
  Index letterIn(const Condition& condition, const Schema& operand) const {
    if (operand.size() != 1 || operand[0].form != Form::Var)
      refuseAt(condition.origin, "In a rule, ≠ is between two variables or two names.");
    for (Index at = 0; at < made_.letters.size(); ++at)
      if (made_.letters[at].symbol == operand[0].used)
        return made_.letters[at].isOnLeft ? at : noIndex;
    refuseAt(condition.origin, std::string(spelling(operand[0].used)) + " is on neither side.");
  }

  void readConditions() {
    for (const Condition& condition : made_.written.conditions) readCondition(condition);
  }

  void readCondition(const Condition& condition) {
    const Test test = condition.test;
    const Schema& first = condition.first;
    if (test == Test::Absent || test == Test::Count) {
      const Guard guard{
          Test::Count,     letterIn(condition, first), metaIn(condition, condition.second), noIndex,
          condition.count, condition.isNegated};
      if (guard.letter != noIndex)
        add(guard);
      else if ((guard.count == 0) == guard.isNegated)
        refuseAt(condition.origin, "This never holds, since a letter that only the right side "
                                   "binds is fresh.");
    } else if (test == Test::Fresh) {
      const Index letter = letterIn(condition, first);
      for (const PatternPiece& piece : made_.left)
        if (letter != noIndex && isMeta(piece.form) && !piece.leadsOn())
          add({Test::Count, letter, piece.entry});
    } else if (test == Test::Distinct) {
      const Guard guard{test, letterIn(condition, first), noIndex,
                        letterIn(condition, condition.second)};
      if (guard.letter != noIndex && guard.other != noIndex) add(guard);
    } else if (test == Test::FreeFor) {
      const Index context = metaIn(condition, condition.second);
      if (first[0].form != Form::Var)
        add({test, noIndex, metaIn(condition, first), context});
      else if (const Index letter = letterIn(condition, first); letter != noIndex)
        add({test, letter, noIndex, context});
    } else if (test == Test::BindersAbsent) {
      // Only a context has binders that something else can use.
      const Index context = metaIn(condition, first);
      const Index meta = metaIn(condition, condition.second);
      if (metaAt(context).isContext())
        add({test, noIndex, meta, context, 0, false, condition.isOfNames});
    } else if (test == Test::Plain || test == Test::Linear || test == Test::Value) {
      add({test, noIndex, metaIn(condition, first), noIndex, 0, condition.isNegated});
    } else {
      refuseAt(condition.origin, "A rule cannot have this condition. Its conditions are such as "
                                 "x ∉ t, fn(α, c) = 1, value(v) or linear(C).");
    }
  }

  Pattern made_;
  const GrammarFinder& grammarOf_;
  /// On the left side: what stands above each metavariable that it has, and which contexts stand
  /// above every use of a letter.
  std::vector<std::optional<Above>> overMeta_;
  std::vector<std::vector<Index>> overLetter_;
};

/// Whether the production has all the metavariables and letters of the condition.
bool speaksOf(const Condition& condition, const Schema& production) {
  for (const Schema* operand : {&condition.first, &condition.second})
    for (const Glyph& word : *operand)
      if (!some(production, [&](const Glyph& glyph) {
            return glyph.used == word.used || glyph.bound == word.used;
          }))
        return false;
  return true;
}

} // namespace

PatternPiece pieceOf(const Metavariable& context, const GrammarFinder& grammarOf) {
  return {.form = Form::Meta,
          .sort = context.sort,
          .way = context.way,
          .hole = context.hole,
          .grammar = grammarOf(context.name)};
}

Pattern patternOfRule(Statement sides, const GrammarFinder& grammarOf,
                      std::vector<Diagnostic>& warnings) {
  return PatternMaker(std::move(sides), grammarOf).rule(warnings);
}

std::vector<Pattern> patternsOfContext(const Statement& grammar, const GrammarFinder& grammarOf) {
  for (const Condition& condition : grammar.conditions)
    if (!some(grammar.lines,
              [&](const SchemaLine& line) { return speaksOf(condition, line.schema); }))
      refuseAt(condition.origin, "No production has all that this condition speaks of.");
  std::vector<Pattern> patterns;
  for (const SchemaLine& line : grammar.lines) {
    Statement one = grammar;
    one.lines = {line};
    std::erase_if(one.conditions,
                  [&](const Condition& condition) { return !speaksOf(condition, line.schema); });
    patterns.push_back(PatternMaker(std::move(one), grammarOf).production());
  }
  return patterns;
}

} // namespace lambdam
