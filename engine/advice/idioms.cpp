#include "advice/idioms.hpp"

#include "advice/fixes.hpp"

namespace lambdam::idioms {
namespace {

Edit insertion(std::uint32_t at, std::string text) { return {"", {at, at}, std::move(text)}; }

/// The same, with `use prelude` if `name` is not defined without it.
Edit combinedWith(const Source& source, const Glossary& scope, std::string_view name,
                  std::string label, std::vector<Edit> changes) {
  // The edit holds all the text above it, which each line of a long chain must not copy. Further
  // down, the next warning offers the prelude.
  constexpr std::uint32_t farthest = 10'000;
  if (!scope.defines(intern(name)) && changes.front().span.from < farthest)
    changes.insert(changes.begin(), insertion(source.start(), "use prelude\n"));
  return combined(source, std::move(label), changes);
}

/// A term as its tokens, with the partner of each bracket. Its last token is End.
class Tokens {
public:
  Tokens(const Reading& reading, const PhraseTree& tree)
      : reading_(reading), source_(reading.source), tree_(tree) {
    Lexer lexer(source_, tree.span);
    std::vector<std::size_t> open;
    // The backslash of an operator must not take the bracket after it for LaTeX's \( or \[.
    for (Expecting expecting = Expecting::Term; all_.empty() || all_.back().sign != Sign::End;) {
      const Token token = lexer.next(expecting);
      const bool isName = !all_.empty() && opensOperator(all_.back().sign);
      expecting = isName && token.sign == Sign::Identifier ? Expecting::Separator : Expecting::Term;
      if (opensOperator(token.sign)) expecting = Expecting::Binder;
      partners_.push_back(all_.size());
      if (isOpener(token.sign)) open.push_back(all_.size());
      if (isCloser(token.sign) && !open.empty()) {
        std::swap(partners_.back(), partners_[open.back()]);
        open.pop_back();
      }
      all_.push_back(token);
    }
  }

  void reviewConditionals() {
    if (isTaken("then") || isTaken("else")) return;
    struct Conditional {
      std::size_t depth;
      /// Its `if`, `then` and `else`, as far as they have come.
      std::vector<std::size_t> words;
    };
    std::vector<Conditional> open;
    std::vector<Edit> changes;
    std::optional<Span> first;
    std::size_t depth = 0;
    for (std::size_t at = 0; at < all_.size(); ++at) {
      const bool isPart = isWord(at, "then") || isWord(at, "else");
      for (; !open.empty() && open.back().depth == depth; open.pop_back()) {
        std::vector<std::size_t>& words = open.back().words;
        const bool ends = endsTerm(at) || (isPart && words.size() == 3);
        if (!ends) break;
        if (words.size() < 3) continue;
        words.push_back(at);
        if (rewriteConditional(words, changes)) first = all_[words[0]].span;
      }
      if (isWord(at, "if")) open.push_back({depth, {at}});
      if (isPart && !open.empty() && open.back().depth == depth) open.back().words.push_back(at);
      if (isOpener(all_[at].sign) || all_[at].sign == Sign::Let) ++depth;
      if (isCloser(all_[at].sign) || all_[at].sign == Sign::In) --depth;
    }
    if (first)
      ask(*first,
          "Is this if … then … else? The calculus has no such form, so then and else are read as "
          "free variables. The prelude's if takes three arguments: if b u v.",
          combinedWith(source_, reading_.scope, "if", "Write if b u v", changes));
  }

  void reviewKrivine() {
    // (f)(f)x: brackets side by side, one of them round a lone variable, and then a bare term.
    for (std::size_t at = 0; at < all_.size(); ++at) {
      if (!isGroup(at) || (at > 0 && all_[at - 1].sign == Sign::Close && touches(at))) continue;
      std::size_t groups = 0;
      bool hasLone = false;
      std::size_t next = at;
      for (; isGroup(next) && (next == at || touches(next)); next = partners_[next] + 1, ++groups)
        hasLone |= isLone(next);
      if (groups < 2 || !hasLone || !touches(next) || !startsTerm(all_[next].sign)) continue;
      return ask({all_[at].span.from, all_[next].span.to},
                 "Is this Krivine's notation, in which (t)u applies t to all that follows? As it "
                 "stands, arguments are taken from the left, so (f)(f)x is f f x and not f (f x).",
                 combined(source_, "Read it as Krivine does", krivineChanges()));
    }
  }

  void reviewControl() {
    std::vector<Edit> changes;
    for (const auto& [letter, script, name] :
         {std::array<std::string_view, 3>{"C", "𝒞", "control"}, {"A", "𝒜", "abort"}}) {
      const std::size_t before = changes.size();
      for (const Token& token : all_) {
        const std::string_view text = source_.text(token.span);
        if (spelling(token.symbol) == letter && (text == script || text.starts_with("\\mathcal")))
          changes.push_back({"", token.span, std::string(name)});
      }
      if (changes.size() > before && isTaken(letter)) changes.resize(before);
    }
    if (changes.empty()) return;
    const bool isControl = changes.front().insert == "control";
    ask(changes.front().span,
        isControl ? "Is this Felleisen's control operator 𝒞? It is read as the letter C. The "
                    "prelude defines the operator as control."
                  : "Is this Felleisen's abort operator 𝒜? It is read as the letter A. The "
                    "prelude defines the operator as abort.",
        combinedWith(source_, reading_.scope, "control", "Write " + changes.front().insert,
                     changes));
  }

private:
  void ask(Span span, std::string message, const Edit& answer) {
    if (reading_.remarks.isFull()) return;
    reading_.remarks.warn(source_, span, std::move(message), {answer});
    Diagnostic& warning = reading_.remarks.warnings.back();
    warning.isQuestion = !warning.fixes.empty();
    // The answer brings the prelude, and these warnings would offer another use of it.
    if (answer.insert.starts_with("use prelude")) reading_.remarks.missingPrelude.clear();
  }

  /// Whether the author binds or defines the word, or it is a metavariable.
  bool isTaken(std::string_view word) const {
    const Symbol symbol = intern(word);
    return reading_.scope.hasOwn(symbol) || some(tree_.phrases, [&](const Phrase& phrase) {
             return phrase.isSchematic() ? phrase.used == symbol
                                         : bindsVariable(phrase.kind) && phrase.bound == symbol;
           });
  }

  bool isWord(std::size_t at, std::string_view word) const {
    return all_[at].sign == Sign::Identifier && spelling(all_[at].symbol) == word;
  }
  bool endsTerm(std::size_t at) const {
    const Sign sign = all_[at].sign;
    return isCloser(sign) || sign == Sign::End || sign == Sign::In || sign == Sign::Semicolon ||
           (sign == Sign::Push && source_.text(all_[at].span) != ",");
  }
  bool isGroup(std::size_t at) const { return all_[at].sign == Sign::Open && partners_[at] > at; }
  bool isLone(std::size_t group) const { return partners_[group] == group + 2; }
  bool touches(std::size_t at) const { return all_[at - 1].span.to == all_[at].span.from; }

  /// `words` are its if, then and else, and the token after it.
  bool rewriteConditional(const std::vector<std::size_t>& words, std::vector<Edit>& changes) const {
    if (!isWord(words[1], "then") || !isWord(words[2], "else")) return false;
    for (std::size_t part = 0; part < 3; ++part)
      if (words[part] + 1 == words[part + 1]) return false;
    const std::size_t start = words[0];
    const bool isArgument =
        start > 0 && !isWord(start - 1, "if") && !isWord(start - 1, "then") &&
        !isWord(start - 1, "else") &&
        (all_[start - 1].sign == Sign::Identifier || all_[start - 1].sign == Sign::Numeral ||
         all_[start - 1].sign == Sign::Close);
    if (isArgument) bracket(start, words[3], changes);
    for (std::size_t part = 0; part < 3; ++part) {
      const std::size_t from = words[part] + 1;
      const Span word = all_[words[part]].span;
      const bool hasSpace = source_.text({word.to, all_[from].span.from}) == " ";
      if (part > 0) changes.push_back({"", {word.from, word.to + (hasSpace ? 1 : 0)}, ""});
      if (partners_[from] + 1 != words[part + 1]) bracket(from, words[part + 1], changes);
    }
    return true;
  }

  /// Puts brackets round the tokens `from` … `to` − 1.
  void bracket(std::size_t from, std::size_t to, std::vector<Edit>& changes) const {
    changes.push_back(insertion(all_[from].span.from, "("));
    changes.push_back(insertion(all_[to - 1].span.to, ")"));
  }

  std::vector<Edit> krivineChanges() const {
    // For each token, the one before which the term that it is in ends.
    std::vector<std::size_t> ends(all_.size(), all_.size() - 1);
    for (std::size_t at = all_.size() - 1; at-- > 0;)
      ends[at] = endsTerm(at) ? at : ends[std::max(at, partners_[at]) + 1];
    std::vector<Edit> changes;
    for (std::size_t at = 0; at < all_.size(); ++at) {
      const std::size_t next = partners_[at] + 1;
      if (!isGroup(at) || !startsTerm(all_[next].sign)) continue;
      const bool isBare =
          isLone(at) && (at == 0 || !touches(at) || all_[at - 1].sign == Sign::Dot ||
                         all_[at - 1].sign == Sign::Open || all_[at - 1].sign == Sign::Close);
      if (isBare) changes.push_back({"", all_[at].span, ""});
      changes.push_back({"", all_[next - 1].span, isBare ? " " : ") "});
      if (partners_[next] + 1 != ends[next]) bracket(next, ends[next], changes);
    }
    return changes;
  }

  const Reading& reading_;
  const Source& source_;
  const PhraseTree& tree_;
  std::vector<Token> all_;
  /// For a token that is no bracket, itself.
  std::vector<std::size_t> partners_;
};

/// c, c′ and c1 are what papers call commands.
bool looksLikeCommand(const Source& source, Span term) {
  Lexer lexer(source, term);
  const std::string_view word = spelling(lexer.next(Expecting::Term).symbol);
  return lexer.next(Expecting::Term).sign == Sign::End && word.starts_with('c') &&
         (word.size() == 1 || !isLetter(characterAt(word, 1).code));
}

} // namespace

void review(const Reading& reading, const PhraseTree& tree) {
  // Nobody writes more by hand, and tokens take far more memory than their text.
  constexpr std::size_t longest = 1'000'000;
  const std::string_view text = reading.source.text(tree.span);
  if (text.size() > longest) return;
  const auto has = [&](std::string_view part) { return text.find(part) != std::string_view::npos; };
  const bool mayHaveControl = has("𝒞") || has("𝒜") || has("\\mathcal");
  if (!has("else") && !has(")(") && !mayHaveControl) return;
  Tokens tokens(reading, tree);
  if (has("else")) tokens.reviewConditionals();
  tokens.reviewKrivine();
  if (mayHaveControl) tokens.reviewControl();
}

Edit fixedPoint(const Source& source, const Glossary& scope, const Binding& binding) {
  const std::string binders(source.text({binding.name.from, binding.parametersEnd}));
  std::vector<Edit> changes{{"", {binding.name.to, binding.value.from}, " = Y (λ" + binders + "."},
                            insertion(binding.value.to, ")")};
  if (binding.rec) {
    const bool isJoined = source.text({0, binding.rec->from}).ends_with("let");
    changes.push_back({"", {binding.rec->from, binding.name.from}, isJoined ? " " : ""});
  }
  return combinedWith(source, scope, "Y", "Use the fixed-point combinator Y", changes);
}

void refuse(const Source& source, const SortFaults& faults) {
  if (faults.muBodies.empty() && faults.commands.empty()) return;
  std::vector<Edit> atTop;
  std::vector<Edit> atOwnName;
  atTop.reserve(faults.muBodies.size() + (2 * faults.commands.size()));
  bool allHaveNames = true;
  for (const SortFaults::Command& each : faults.commands)
    atTop.push_back(insertion(each.command.to, ")"));
  for (const SortFaults::MuBody& each : faults.muBodies) {
    atTop.push_back(insertion(each.term.from, "[top]"));
    atOwnName.push_back(insertion(each.term.from, "[" + std::string(spelling(each.name)) + "]"));
    allHaveNames = allHaveNames && each.name != wildcard;
  }
  for (const SortFaults::Command& each : faults.commands)
    atTop.push_back(insertion(each.command.from, "(μ_."));

  if (faults.muBodies.empty()) {
    const SortFaults::Command& first = faults.commands.front();
    source.refuse(first.command,
                  std::string(first.isApplied ? "A command cannot be applied."
                                              : "A command stands where a term must.") +
                      " Wrap it in μ to make a term of it, as in μα.[α]x.",
                  {combined(source, "Wrap it in μ", atTop)});
  }
  const Span body = faults.muBodies.front().term;
  if (!faults.commands.empty())
    source.refuse(body,
                  "This is de Groote's λμ, in which μα.t has any body and [α]t is a term. In "
                  "Parigot's, which is read here, μ is followed by a command, and a command stands "
                  "nowhere else.",
                  {combined(source, "Translate it, with the free name top", atTop)});
  if (looksLikeCommand(source, body))
    source.refuse(body,
                  "μ needs a command, but " + source.quote(body) +
                      " is a variable, and no variable stands for a command. Write out a command.",
                  {combined(source, "Make it the command [top]" + source.quote(body), atTop)});
  const std::string named = allHaveNames ? atOwnName.front().insert : "[α]";
  std::vector<Edit> edits;
  if (allHaveNames) edits.push_back(combined(source, "Insert " + named, atOwnName));
  edits.push_back(combined(source, "Insert [top], for de Groote's μ", atTop));
  source.refuse(
      body,
      "μ needs a command, such as " + named +
          "x, but this is a term. De Groote's μα.t, which has any body, is μα.[top]t here.",
      edits);
}

} // namespace lambdam::idioms
