#include "advice/warnings.hpp"

#include "advice/fixes.hpp"
#include "advice/idioms.hpp"
#include "advice/letters.hpp"
#include "text/prelude.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

namespace lambdam {
namespace {

bool areAmong(const Letters& some, const Letters& all) {
  return every(some, [&](const auto& letter) { return has(all, letter); });
}

/// Each free identifier and each spelling of a binder is looked at once, and only against the
/// nearest binders, so the cost for a node is bounded.
class IdentifierReview {
public:
  IdentifierReview(const Reading& reading, const PhraseTree& tree)
      : source_(reading.source), tree_(tree), scope_(reading.scope), remarks_(reading.remarks),
        isUsed_(tree.phrases.size()) {}

  void run() {
    walkPhrases(
        tree_, tree_.root, [&](Index phrase) { enter(phrase); }, [&](Index) { endScope(); });
    for (const Suspect& suspect : suspects_)
      if (!remarks_.isFull()) reviewFree(suspect);
    for (const Index binder : longBinders_)
      if (!remarks_.isFull() && !blamed_.contains(tree_[binder].bound)) reviewBinder(binder);
    for (const Index renaming : renamings_) reviewRenaming(renaming);
    remarks_.hasLongName = remarks_.hasLongName || hasLongName();
  }

private:
  static constexpr std::size_t mostSuspects = 400;
  static constexpr std::size_t nearest = 32;

  /// The first free occurrence of a variable or name, with the binders round it, innermost first.
  struct Suspect {
    Index phrase;
    std::vector<Index> binders;
  };
  struct Meaning {
    Index binder = noIndex;
    bool wasFree = false;
    bool wasBound = false;
  };
  struct Open {
    Index binder;
    Meaning* meaning;
    Index hidden;
  };

  void enter(Index index) {
    const Phrase& phrase = tree_[index];
    hasNumeral_ |= phrase.isNumeral;
    if (hasUse(phrase.kind) && !phrase.isNumeral) noteUse(index);
    if (!binds(phrase.kind)) return;
    const Phrase& child = tree_[phrase.firstChild];
    if (phrase.isImplicit && child.isImplicit && child.span.from == phrase.span.from)
      renamings_.push_back(index);
    Meaning& meaning = (bindsName(phrase.kind) ? names_ : variables_)[phrase.bound];
    if (!std::exchange(meaning.wasBound, true) && phrase.kind == Kind::Lambda && !phrase.isLet &&
        spelling(phrase.bound).size() > 1 && longBinders_.size() < mostSuspects)
      longBinders_.push_back(index);
    open_.push_back({index, &meaning, std::exchange(meaning.binder, index)});
  }

  void endScope() {
    open_.back().meaning->binder = open_.back().hidden;
    open_.pop_back();
  }

  void noteUse(Index index) {
    const Phrase& phrase = tree_[index];
    auto& meanings = phrase.kind == Kind::Var ? variables_ : names_;
    if (suspects_.size() == mostSuspects && !meanings.contains(phrase.used)) return;
    Meaning& meaning = meanings[phrase.used];
    if (meaning.binder != noIndex) {
      // The b of {a\b} counts as a variable and as a name, but is only one of them.
      const bool isRenamed = phrase.isImplicit && tree_[meaning.binder].isImplicit;
      if (!isRenamed) isUsed_[meaning.binder] = true;
      if (phrase.kind != Kind::Repl) compareSpellings(meaning.binder, phrase);
      return;
    }
    if (suspects_.size() == mostSuspects || std::exchange(meaning.wasFree, true)) return;
    if (phrase.kind == Kind::Var && scope_.defines(phrase.used)) return;
    Suspect& suspect = suspects_.emplace_back(Suspect{index, {}});
    for (auto at = open_.rbegin(); at != open_.rend() && suspect.binders.size() < nearest; ++at)
      suspect.binders.push_back(at->binder);
  }

  /// x1, x_1 and x₁ are one identifier, which whoever mixes them may not intend.
  void compareSpellings(Index binder, const Phrase& use) {
    const Span bound = tree_[binder].span;
    const auto hasUnderscore = [&](Span span) {
      return source_.text(span).find('_') != std::string_view::npos;
    };
    if (hasUnderscore(bound) == hasUnderscore(use.span) || remarks_.isFull() ||
        !blamed_.insert(use.used).second)
      return;
    warn(use.span,
         source_.quote(use.span) + " and " + source_.quote(bound) +
             " are two spellings of one identifier, so this is bound at " + source_.where(bound) +
             ".",
         {{"Write " + source_.quote(bound), use.span, std::string(source_.text(bound))}});
  }

  void warn(Span span, std::string message, const std::vector<Edit>& edits = {}) {
    remarks_.warn(source_, span, std::move(message), edits);
  }

  void warnOfLetters(Span span, std::string message, const Edit& edit) {
    remarks_.joinedLetters.push_back(source_.diagnose(span, std::move(message), {edit}));
  }

  /// Whether `use letters` would cut up a word that is meant as one.
  bool hasLongName() const {
    for (const Index binder : longBinders_) {
      const Letters letters = lettersOf(tree_[binder].bound);
      const bool isSuspect = blamed_.contains(tree_[binder].bound) || mayBeTextbookRun(letters);
      if (letters.size() != 1 && !isSuspect && (isUsed_[binder] || letters.size() != 2))
        return true;
    }
    return some(suspects_, [&](const Suspect& suspect) {
      const Phrase& use = tree_[suspect.phrase];
      const Letters letters = lettersOf(use.used);
      if (use.kind != Kind::Var || letters.size() == 1 || mayBeTextbookRun(letters)) return false;
      if (isPackedRun(use, letters)) return false;
      const auto isStrange = [&](const std::string& letter) {
        return letter.front() >= 'a' &&
               findBinder(suspect, [&](const Phrase& binder) {
                 return spelling(binder.bound).substr(0, 8).find(letter) != std::string_view::npos;
               }) == noIndex;
      };
      return letters.empty() || preludeEntry(spelling(use.used)) != nullptr ||
             (letters.size() > 2 && std::count_if(letters.begin(), letters.end(), isStrange) > 1);
    });
  }

  /// (…)mnn: a short word, or one that cannot be spoken, with no space after a bracket.
  bool isPackedRun(const Phrase& use, const Letters& letters) const {
    return source_.text().substr(0, use.span.from).ends_with(')') && letters.size() > 1 &&
           preludeEntry(spelling(use.used)) == nullptr &&
           (letters.size() == 2 || spelling(use.used).find_first_of("eiou") == std::string::npos);
  }

  void reviewRenaming(Index substitution) {
    const Phrase& phrase = tree_[substitution];
    if (isUsed_[substitution] && isUsed_[phrase.firstChild])
      warn(phrase.span, source_.quote(phrase.span) +
                            " is both a variable and a name in what this operation acts on, and "
                            "both are replaced. If one is meant, spell them differently.");
  }

  template <class Test>
  Index findBinder(const Suspect& suspect, Test test) const {
    for (const Index binder : suspect.binders)
      if (test(tree_[binder])) return binder;
    return noIndex;
  }

  void reviewFree(const Suspect& suspect) {
    const Phrase& use = tree_[suspect.phrase];
    constexpr std::size_t longestWord = 64;
    if (use.kind == Kind::Repl || spelling(use.used).size() > longestWord) return;
    if (warnOfLookalike(suspect) || warnOfNamespace(suspect) || use.kind != Kind::Var) return;
    const bool asks = !scope_.usesLetters();
    if (warnOfLet(suspect) || (asks && warnOfJoinedBinders(suspect)) || warnOfPrelude(use) || !asks)
      return;
    warnOfJoinedVariables(suspect);
  }

  bool warnOfLookalike(const Suspect& suspect) {
    const Phrase& use = tree_[suspect.phrase];
    const std::string shape = silhouette(use.used);
    const Index twin = findBinder(suspect, [&](const Phrase& binder) {
      return bindsName(binder.kind) == isCommand(use.kind) &&
             spelling(binder.bound).size() <= 2 * shape.size() && silhouette(binder.bound) == shape;
    });
    if (twin == noIndex) return false;
    const Span bound = tree_[twin].span;
    warn(use.span,
         source_.quote(use.span) + " is free: it looks like the binder at " + source_.where(bound) +
             ", but has a letter of another alphabet.",
         {{"Spell it as the binder", use.span, std::string(source_.text(bound))}});
    return true;
  }

  bool warnOfNamespace(const Suspect& suspect) {
    const Phrase& use = tree_[suspect.phrase];
    const Index other =
        findBinder(suspect, [&](const Phrase& binder) { return binder.bound == use.used; });
    if (other == noIndex || use.isImplicit) return false;
    const std::string shown = source_.quote(use.span);
    const std::string where = source_.where(tree_[other].span);
    if (use.kind == Kind::Var)
      warn(use.span,
           shown + " is a free variable here: what is bound at " + where +
               " is a name, which only stands in square brackets.",
           {{"Pass the continuation as a function", use.span,
             "(λv.μ_.[" + std::string(spelling(use.used)) + "]v)"}});
    else
      warn(use.span, shown + " is a free name here: what is bound at " + where +
                         " is a variable. Names are bound by μ.");
    return true;
  }

  bool warnOfLet(const Suspect& suspect) {
    const Phrase& use = tree_[suspect.phrase];
    // Phrases are made in the order of the text: the λ of a `let`, then its value, then its body.
    constexpr Index farthest = 1000;
    for (Index back = 1; back <= std::min(suspect.phrase, farthest); ++back) {
      const Phrase& binder = tree_[suspect.phrase - back];
      if (!binder.isLet || binder.bound != use.used) continue;
      const bool isInValue = suspect.phrase < binder.firstChild;
      const auto isItsBinding = [&](const Binding& each) {
        return each.name.from == binder.span.from;
      };
      if (isInValue)
        warn(use.span,
             source_.quote(use.span) + " is free here, because `let` is not recursive. For "
                                       "recursion, use a fixed-point combinator.",
             {idioms::fixedPoint(
                 source_, scope_,
                 *std::find_if(tree_.lets.begin(), tree_.lets.end(), isItsBinding))});
      return isInValue;
    }
    return false;
  }

  /// λxy.x
  bool warnOfJoinedBinders(const Suspect& suspect) {
    const Phrase& use = tree_[suspect.phrase];
    const Letters used = lettersOf(use.used);
    const Index joined = findBinder(suspect, [&](const Phrase& binder) {
      if (binder.kind != Kind::Lambda || binder.isLet ||
          spelling(binder.bound).starts_with("lambda"))
        return false;
      const Letters bound = lettersOf(binder.bound);
      const bool isWord = isUsed_[static_cast<std::size_t>(&binder - tree_.phrases.data())] &&
                          !mayBeTextbookRun(bound);
      return bound.size() > 1 && !used.empty() && !isWord && areAmong(used, bound);
    });
    if (joined == noIndex) return false;
    if (blamed_.insert(tree_[joined].bound).second)
      warnToSplit(joined, " is one binder, and " + source_.quote(use.span) + " is free.");
    return true;
  }

  /// Does nothing in a large text, where a walk for each binder would not be linear.
  template <class Visit>
  void walkBody(const Phrase& lambda, Visit visit) const {
    constexpr std::size_t largest = 10'000;
    if (tree_.phrases.size() <= largest) walkPhrases(tree_, lambda.firstChild, visit, [](Index) {});
  }

  /// λab.ab (λa.λb.a): whoever binds each letter by itself in the body means the word.
  bool isMeantAsWord(Index binder) const {
    Letters unbound = lettersOf(tree_[binder].bound);
    walkBody(tree_[binder],
             [&](Index phrase) { std::erase(unbound, spelling(tree_[phrase].bound)); });
    return isUsed_[binder] && unbound.empty();
  }

  /// The fix also parts the words of the body that are made of the binder's letters.
  void warnToSplit(Index binder, const std::string& complaint) {
    const Phrase& lambda = tree_[binder];
    const Letters bound = lettersOf(lambda.bound);
    std::vector<Edit> words{{"", lambda.span, spaced(bound)}};
    const auto collect = [&](Index index) {
      const Phrase& phrase = tree_[index];
      if (phrase.kind != Kind::Var || phrase.isNumeral || scope_.defines(phrase.used)) return;
      const Letters used = lettersOf(phrase.used);
      if (used.size() > 1 && areAmong(used, bound))
        words.push_back({"", phrase.span, spaced(used)});
    };
    walkBody(lambda, collect);
    warnOfLetters(lambda.span,
                  source_.quote(lambda.span) + complaint + " For several binders, write λ" +
                      spaced(bound) + ".",
                  combined(source_, "Write λ" + spaced(bound) + ".", words));
  }

  bool warnOfPrelude(const Phrase& use) {
    if (preludeEntry(spelling(use.used)) == nullptr) return false;
    // The second names are everyday words, which people also take for free variables.
    if (!hasNumeral_ && preludeEntry(preludeEntry(spelling(use.used))->text) != nullptr)
      return false;
    const std::uint32_t start = source_.start();
    const char* aside =
        spelling(use.used) == "C" ? " That C exchanges two arguments; Felleisen's is control." : "";
    remarks_.missingPrelude.push_back(source_.diagnose(
        use.span,
        source_.quote(use.span) + " is a free variable here; `use prelude` defines it." + aside,
        {{"Add use prelude", {start, start}, "use prelude\n"}}));
    return true;
  }

  /// λf.λx.fx
  void warnOfJoinedVariables(const Suspect& suspect) {
    const Phrase& use = tree_[suspect.phrase];
    const Letters letters = lettersOf(use.used);
    std::size_t known = 0;
    bool rescuesBinder = false;
    for (const std::string_view letter : letters) {
      const Index binder = findBinder(suspect, [&](const Phrase& each) {
        return bindsVariable(each.kind) && spelling(each.bound) == letter;
      });
      const Symbol symbol = intern(letter);
      if (binder != noIndex || scope_.defines(symbol)) ++known;
      rescuesBinder |= binder != noIndex && !isUsed_[binder];
    }
    // In mathematics, letters side by side are applied to one another.
    const bool isMathItalic = characterAt(source_.text(), use.span.from).bytes == 4;
    // (λx.λy.x)ab, xy(λz.z), f(ab) and MN
    const bool followsBracket = source_.text().substr(0, use.span.from).ends_with(')');
    const bool precedesBracket = source_.text().substr(use.span.to).starts_with('(');
    const bool isBracketed = source_.text().substr(0, use.span.from).ends_with('(') &&
                             source_.text().substr(use.span.to).starts_with(')');
    const bool isCapital = spelling(use.used).front() <= 'Z';
    const bool isPacked =
        isPackedRun(use, letters) ||
        ((followsBracket || precedesBracket || isBracketed || isCapital) && isTextbookRun(letters));
    const bool needsPrelude = known < letters.size() && areCombinators(letters);
    remarks_.hasCombinators |= needsPrelude;
    const bool isLikely =
        known == letters.size() || needsPrelude ||
        (isPacked && preludeEntry(spelling(use.used)) == nullptr) || isMathItalic ||
        (known > 0 && letters.size() == 2) ||
        (letters.size() == 3 && (rescuesBinder || (known > 0 && isTextbookRun(letters))));
    if (letters.size() < 2 || !isLikely) return;

    warnOfLetters(use.span,
                  source_.quote(use.span) +
                      " is read as one free variable. For an application, write " +
                      spaced(letters) + ".",
                  {"Write " + spaced(letters), use.span, spaced(letters)});
  }

  void reviewBinder(Index binder) {
    const Phrase& lambda = tree_[binder];
    const std::string_view word = spelling(lambda.bound);
    const bool followsBackslash =
        lambda.span.from > 0 && source_.text()[lambda.span.from - 1] == '\\';
    constexpr std::string_view keyword = "lambda";
    if (followsBackslash && !isUsed_[binder] && word.size() > keyword.size() &&
        source_.text(lambda.span).starts_with(keyword)) {
      const auto end = static_cast<std::uint32_t>(lambda.span.from + keyword.size());
      warn(lambda.span,
           "This is λ with the binder " + source_.quote(lambda.span) +
               ". LaTeX's \\lambda needs a space after it.",
           {{"Insert a space", {end, end}, " "}});
    } else if (!scope_.usesLetters() && isTextbookRun(lettersOf(lambda.bound)) &&
               !isMeantAsWord(binder)) {
      warnToSplit(binder, " is read as one binder.");
    }
  }

  const Source& source_;
  const PhraseTree& tree_;
  const Glossary& scope_;
  Remarks& remarks_;
  std::unordered_map<Symbol, Meaning> variables_;
  std::unordered_map<Symbol, Meaning> names_;
  std::vector<Open> open_;
  std::vector<bool> isUsed_;
  std::vector<Suspect> suspects_;
  /// The first λ of each spelling that is longer than a letter.
  std::vector<Index> longBinders_;
  /// Each {a\b}.
  std::vector<Index> renamings_;
  /// The binders' spellings that have had their warning.
  std::unordered_set<Symbol> blamed_;
  bool hasNumeral_ = false;
};

} // namespace

void warnOfIdentifiers(const Reading& reading, const PhraseTree& tree) {
  if (reading.remarks.isFull()) return;
  IdentifierReview(reading, tree).run();
  warnOfTwins(reading, tree);
  warnOfHighlights(reading, tree.span);
  idioms::review(reading, tree);
}

} // namespace lambdam
