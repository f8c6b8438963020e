#include "kinds/spelt.hpp"

#include "text/lexer.hpp"

#include <unordered_set>

namespace lambdam {
namespace {

std::vector<Index> childPhrases(const PhraseTree& tree, Index phrase) {
  std::vector<Index> children;
  for (Index at = tree[phrase].firstChild; at != noIndex; at = tree[at].nextSibling)
    children.push_back(at);
  return children;
}

/// The grammar puts a renaming under each {a\b}, since a and b may be names. Nobody wrote it.
bool isUnwritten(const PhraseTree& tree, Index phrase) {
  return tree[phrase].kind == Kind::Repl && tree[tree[phrase].firstChild].nextSibling == noIndex;
}

class PhrasePrinter {
public:
  PhrasePrinter(const Source& source, const PhraseTree& tree, const std::vector<bool>& brackets)
      : source_(source), tree_(tree), brackets_(brackets) {}

  std::string run(Index root) {
    std::string out;
    for (todo_.push_back({{}, root}); !todo_.empty();) {
      const Part part = std::move(todo_.back());
      todo_.pop_back();
      out += part.text;
      if (part.phrase == noIndex) continue;
      const auto before = static_cast<std::ptrdiff_t>(todo_.size());
      if (brackets_[part.phrase]) todo_.push_back({"("});
      queue(part.phrase);
      if (brackets_[part.phrase]) todo_.push_back({")"});
      std::reverse(todo_.begin() + before, todo_.end());
    }
    return out;
  }

private:
  /// A text, and then perhaps a phrase.
  struct Part {
    std::string text;
    Index phrase = noIndex;
  };

  void queue(Index at) {
    const Phrase& phrase = tree_[at];
    const std::string bound(spelling(phrase.bound));
    const std::string used(spelling(phrase.used));
    const std::vector<Index> children = childPhrases(tree_, at);
    const bool isImplicit = phrase.isImplicit;
    switch (phrase.kind) {
    case Kind::Var: todo_.push_back({used}); break;
    case Kind::App:
      for (const Index child : children) todo_.push_back({child == children[0] ? "" : " ", child});
      break;
    case Kind::Lambda: queueLambda(at); break;
    case Kind::Mu: todo_.push_back({"μ" + bound + ".", children[0]}); break;
    case Kind::Named: todo_.push_back({"[" + used + "]", children[0]}); break;
    case Kind::Subst:
      todo_.push_back({{}, children[0]});
      todo_.push_back({(isImplicit ? "{" : "[") + bound + separator(phrase), children[1]});
      todo_.push_back({isImplicit ? "}" : "]"});
      break;
    case Kind::Repl:
      todo_.push_back({{}, children[0]});
      if (isUnwritten(tree_, at)) break;
      todo_.push_back({std::string(isImplicit ? "{{" : "⟦").append(bound).append("\\^") + used});
      for (std::size_t element = 1; element < children.size(); ++element)
        todo_.push_back({element == 1 ? " " : " · ", children[element]});
      todo_.push_back({isImplicit ? "}}" : "⟧"});
      break;
    }
  }

  /// λx y.t stays so, unless its inner abstraction is to be in brackets.
  void queueLambda(Index at) {
    std::string head = "λ" + std::string(spelling(tree_[at].bound));
    for (Index body = tree_[at].firstChild; sharesLambda(at, body); body = tree_[at].firstChild) {
      head.append(" ").append(spelling(tree_[body].bound));
      at = body;
    }
    todo_.push_back({head + ".", tree_[at].firstChild});
  }

  bool sharesLambda(Index outer, Index inner) const {
    const Span gap{tree_[outer].span.to, tree_[inner].span.from};
    return tree_[inner].kind == Kind::Lambda && !brackets_[inner] && gap.from <= gap.to &&
           source_.text(gap).find_first_not_of(" ,") == std::string_view::npos;
  }

  const char* separator(const Phrase& phrase) const {
    const Sign sign =
        Lexer(source_, {phrase.span.to, tree_.span.to}).next(Expecting::Separator).sign;
    if (sign == Sign::Arrow) return " ↦ ";
    return sign == Sign::Equals ? " := " : "\\";
  }

  const Source& source_;
  const PhraseTree& tree_;
  const std::vector<bool>& brackets_;
  std::vector<Part> todo_;
};

} // namespace

/// A phrase is known by its first and its last identifier, and so is what a pair of brackets holds.
std::vector<bool> writtenBrackets(const Source& source, const PhraseTree& tree) {
  std::vector<Index> order;
  walkPhrases(tree, tree.root, [&](Index phrase) { order.push_back(phrase); }, [](Index) {});
  std::vector<std::uint32_t> identifiers;
  std::vector<Span> ends(tree.phrases.size(), {UINT32_MAX, 0});
  for (std::size_t at = order.size(); at-- > 0;) {
    const Phrase& phrase = tree[order[at]];
    Span& own = ends[order[at]];
    if (phrase.kind != Kind::App) {
      own = {phrase.span.from, phrase.span.from};
      identifiers.push_back(phrase.span.from);
    }
    for (const Index child : childPhrases(tree, order[at]))
      own = {std::min(own.from, ends[child].from), std::max(own.to, ends[child].to)};
  }
  std::sort(identifiers.begin(), identifiers.end());
  const auto keyOf = [](Span span) { return (std::uint64_t{span.from} << 32U) | span.to; };
  std::unordered_set<std::uint64_t> held;
  std::vector<std::uint32_t> open;
  Lexer lexer(source, tree.span);
  for (Token token = lexer.next(Expecting::Term); token.sign != Sign::End;
       token = lexer.next(Expecting::Term)) {
    if (token.sign == Sign::Open) open.push_back(token.span.from);
    if (token.sign != Sign::Close || open.empty()) continue;
    const auto first = std::lower_bound(identifiers.begin(), identifiers.end(), open.back());
    const auto after = std::lower_bound(identifiers.begin(), identifiers.end(), token.span.from);
    if (first < after) held.insert(keyOf({*first, *(after - 1)}));
    open.pop_back();
  }
  std::vector<bool> brackets(tree.phrases.size());
  for (const Index phrase : order)
    brackets[phrase] =
        !tree[phrase].isLet && tree[phrase].form == Form::App && held.contains(keyOf(ends[phrase]));
  return brackets;
}

std::vector<bool> usualBrackets(const PhraseTree& tree) {
  std::vector<bool> brackets(tree.phrases.size());
  const auto enter = [&](Index parent) {
    const Kind outer = tree[parent].kind;
    for (const Index child : childPhrases(tree, parent)) {
      const Kind kind = tree[child].kind;
      const bool reachesRight = kind == Kind::Lambda || kind == Kind::Mu || kind == Kind::Named;
      const bool isFirst = child == tree[parent].firstChild;
      if (outer == Kind::App) brackets[child] = reachesRight || (!isFirst && kind == Kind::App);
      if (outer == Kind::Subst || outer == Kind::Repl)
        brackets[child] = isFirst && (reachesRight || kind == Kind::App);
    }
  };
  walkPhrases(tree, tree.root, enter, [](Index) {});
  return brackets;
}

std::string printPhrase(const Source& source, const PhraseTree& tree, Index root,
                        const std::vector<bool>& brackets) {
  return PhrasePrinter(source, tree, brackets).run(root);
}

} // namespace lambdam
