#include "reduction/combinators.hpp"

#include "core/characters.hpp"
#include "kinds/behaviour.hpp"
#include "kinds/lambda_start.hpp"
#include "kinds/samples.hpp"
#include "kinds/table.hpp"

namespace lambdam {
namespace {

/// An answer, as far as it is a term of combinators.
struct CombinatorReading {
  /// With S, K and I as free variables, whatever defines them; a λ-term where it has a λ.
  Object term;
  /// Why it is not in the form that is asked for; empty if it is.
  Prose flaw;
  /// A variable that is neither a combinator nor free in the start.
  std::optional<Symbol> stray{};
};

bool hasRepeatedBinder(const Object& term) {
  std::unordered_set<Symbol> seen;
  return some(term.nodes(),
              [&](const Node& node) { return binds(node.kind) && !seen.insert(node.hint).second; });
}

/// Write a λ-term with S, K and I.
class CombinatorQuestion final : public Question {
public:
  explicit CombinatorQuestion(const Brief& brief) : Question(brief.setting) {
    start_ = give(brief, SheetField::Start, "Term").object;
    requireLambdaStart(brief, start_);
    if (const std::vector<Respelling> clashes = clashingVariables(start_); !clashes.empty())
      refuseAt(brief.written[SheetField::Start]->place,
               std::string(spelling(clashes[0].from)) +
                   " is a free variable of the start, and an answer could not tell it from the "
                   "combinator. Take another letter, or define it, as `use prelude` does.");
    for (const Node& node : start_.nodes())
      if (node.use.isFree()) free_.insert(node.use.symbol());
  }

  Prose terms() const override {
    return "Write a term without " + maths("λ") + " that is βη-convertible with it, made of " +
           maths("S") + ", " + maths("K") +
           (free_.empty() ? " and " + maths("I") + "."
                          : ", " + maths("I") + " and its free variables.");
  }

  Cell mark(Reply& reply) const override {
    const CombinatorReading given = read(reply);
    if (foreignNode(Syntax::Lambda, given.term))
      return graded(Grade::Wrong, "A term of combinators has applications and nothing else.");
    const Behaviour behaviour = isModel(given.term)
                                    ? Behaviour{Convertibility::Yes}
                                    : compareBehaviour(start_, fromCombinators(given.term));
    if (behaviour.verdict == Convertibility::No)
      return graded(Grade::Wrong, (given.stray ? given.flaw : behaviour.difference) +
                                      onRedefinitions(reply.document().scope()));
    if (!given.flaw.empty()) return graded(Grade::Unfinished, given.flaw);
    if (behaviour.verdict == Convertibility::Yes) return graded(Grade::Solved);
    return graded(Grade::Unknown, "Within the limits, the two were shown neither to be "
                                  "convertible nor to differ.");
  }

  Solution solve(Progress /*progress*/) const override {
    std::string text = print(toCombinators(start_, mostModelNodes));
    const auto isPlainly = [&](const Node& node) {
      return node.kind == Kind::App || (node.use.isFree() && isAllowed(node.use.symbol()));
    };
    if (!every(shownStart().nodes(), isPlainly)) return answered(std::move(text));
    return {Solvability::Trivial, "The term has no λ, so it is its own answer.", std::move(text)};
  }

  Practice practice(Chooser& chooser) const override {
    constexpr Index fewestNodes = 5;
    constexpr Index mostNodes = 17;
    const std::string_view free = chooser.below(3) == 0 ? "f" : "";
    for (;;) {
      const Object term =
          randomTerm(chooser, {.fewest = 2, .most = 3, .free = free, .hasRedexes = false});
      if (hasRepeatedBinder(term)) continue;
      const Index size = toCombinators(term).size();
      if (term.kind(0) == Kind::Lambda && fewestNodes <= size && size <= mostNodes)
        return {{"start " + print(term)}};
    }
  }

private:
  /// Nobody would write out a longer answer.
  static constexpr std::size_t mostModelNodes = 100'000;

  bool isAllowed(Symbol variable) const {
    return isCombinator(variable) || free_.contains(variable);
  }

  /// Bracket abstraction is right even where no normal form shows it.
  bool isModel(const Object& term) const {
    return withinLimits(
        [&] { return alphaEquivalent(term, toCombinators(start_, mostModelNodes)); });
  }

  /// S(K(SI))K is how books write it, so words that mean nothing are read letter by letter.
  CombinatorReading read(Reply& reply) const {
    Object whole = reply.object().object;
    CombinatorReading given = readIn(reply.document(), reply.term(), std::move(whole));
    if (!given.stray) return given;
    if (std::optional<CombinatorReading> split = readByLetters(reply.document());
        split && !split->stray) {
      reply.warnings.clear();
      return std::move(*split);
    }
    if (isRunTogether(*given.stray))
      reply.document().source().refuse(reply.body(), "Put spaces between the letters of " +
                                                         shortened(spelling(*given.stray)) + ".");
    return given;
  }

  /// Nothing if the text cannot be read in that way.
  std::optional<CombinatorReading> readByLetters(const Document& read) const try {
    Document letters(read.source().written(), {.letters = true});
    const std::vector<const Scope*>& levels = read.scope().levels();
    for (std::size_t at = 1; at < levels.size(); ++at) letters.inherit(*levels[at]);
    const Span body{letters.readPreamble(), letters.source().whole().to};
    return readIn(letters, body, letters.object(body).object);
  } catch (const Error& error) {
    if (error.code != ErrorCode::Syntax) throw;
    return std::nullopt;
  }

  /// Whether it begins with a combinator, and is made of allowed words, as Kfoo is.
  bool isRunTogether(Symbol word) const {
    const std::string_view text = spelling(word);
    const std::string_view rest = text.substr(std::min(text.find_first_not_of("SKI"), text.size()));
    return rest.size() < text.size() && (rest.empty() || isAllowed(intern(rest)));
  }

  CombinatorReading readIn(Document& document, Span body, Object whole) const {
    const Scope& scope = document.scope();
    const PhraseTree tree = document.phrases(body);
    std::optional<Object> bare = scope.buildApplications(tree, combinatorLetters());
    CombinatorReading given{bare ? std::move(*bare) : std::move(whole), flawOf(tree, scope)};
    for (const Node& node : given.term.nodes()) {
      if (!node.use.isFree() || isAllowed(node.use.symbol())) continue;
      given.stray = node.use.symbol();
      given.flaw = maths(shortened(spelling(node.use.symbol()))) + " is none of " + maths("S") +
                   ", " + maths("K") + " and " + maths("I") + ", and is not free in the term.";
      break;
    }
    return given;
  }

  static Prose flawOf(const PhraseTree& tree, const Scope& scope) {
    if (some(tree.phrases, [](const Phrase& phrase) { return binds(phrase.kind); }))
      return "It still binds a variable. No " + maths("λ") + " may be left.";
    std::unordered_set<Symbol> seen;
    for (const Phrase& word : tree.phrases) {
      if (word.kind != Kind::Var || isCombinator(word.used) || !seen.insert(word.used).second)
        continue;
      const bool isOfPrelude = scope.defines(word.used) && !scope.hasOwn(word.used);
      if (isOfPrelude || !scope.buildApplications({{word}, 0, word.span}, combinatorLetters()))
        return maths(shortened(spelling(word.used))) + " stands for a term with a " + maths("λ") +
               ". Write that with combinators too.";
    }
    return {};
  }

  /// Whoever has defined a combinator as something else may have counted on that.
  static Prose onRedefinitions(const Scope& scope) {
    for (const Symbol letter : combinatorLetters()) {
      const Definition* defined = scope.find(letter);
      const Object combinator = fromCombinators(Object({{.use = Use::free(letter)}}));
      if (defined != nullptr && (defined->term.size() != combinator.size() ||
                                 !alphaEquivalent(defined->term.build(), combinator)))
        return " Here " + maths(spelling(letter)) + " is the combinator, however it is defined.";
    }
    return {};
  }

  Object start_;
  std::unordered_set<Symbol> free_;
};

} // namespace

QuestionPointer askCombinators(const Brief& brief) {
  return std::make_unique<CombinatorQuestion>(brief);
}

} // namespace lambdam
