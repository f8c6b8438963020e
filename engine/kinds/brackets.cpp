#include "core/characters.hpp"
#include "core/printer.hpp"
#include "kinds/samples.hpp"
#include "kinds/spelt.hpp"
#include "kinds/table.hpp"

namespace lambdam {
namespace {

bool needsBrackets(const Phrase& phrase) {
  return phrase.kind == Kind::App || phrase.kind == Kind::Lambda || phrase.kind == Kind::Mu;
}

/// The first application or abstraction that has no brackets of its own, other than the whole.
Index firstBare(const PhraseTree& tree, const std::vector<bool>& brackets) {
  Index bare = noIndex;
  const auto enter = [&](Index at) {
    // t :: u · v is two applications, with no room for the brackets of the inner one.
    const bool isWhole = at == tree.root && tree[at].form == Form::App;
    if (bare == noIndex && !isWhole && needsBrackets(tree[at]) && !brackets[at]) bare = at;
  };
  walkPhrases(tree, tree.root, enter, [](Index) {});
  return bare;
}

/// Write a term again with each application and abstraction in brackets.
class BracketsQuestion final : public Question {
public:
  explicit BracketsQuestion(const Brief& brief) : Question(brief.setting) {
    const Passage& passage = *brief.written[SheetField::Start];
    const Given given = brief.setting.read(passage, vocabulary_);
    start_ = given.object;
    shownStart_ = given.shown;
    Document document(passage);
    const PhraseTree tree = phrasesOf(document);
    if (!every(tree.phrases, [](const Phrase& phrase) {
          return hasConstruct(Syntax::LambdaMu, phrase.kind) && !phrase.isLet &&
                 phrase.form == Form::App;
        }))
      refuseAt(passage.place, "Brackets are asked of a term of λ or λμ, with no let, no :: and "
                              "no substitution or replacement.");
    const std::vector<bool> brackets = writtenBrackets(document.source(), tree);
    isDone_ = firstBare(tree, brackets) == noIndex;
    shows_.push_back({"Term", printPhrase(document.source(), tree, tree.root, brackets)});
    model_ = printPhrase(document.source(), tree, tree.root, mapped(tree.phrases, needsBrackets));
  }

  Prose terms() const override {
    return "Write the same term with each application and each abstraction in brackets of its own.";
  }

  Cell mark(Reply& reply) const override {
    const Parsed answer = reply.object();
    if (!alphaEquivalent(answer.object, start_))
      return graded(Grade::Wrong, difference(answer.object));
    Document& document = reply.document();
    const PhraseTree tree = document.phrases(reply.term());
    // The brackets inside a definition cannot be seen, so only the start's own names may stand.
    if (answer.wasCarriedOut || !isWrittenOut(document, tree, reply))
      return graded(Grade::Unfinished, "Write the term out as it is given, and add the brackets.");
    const std::vector<bool> brackets = writtenBrackets(document.source(), tree);
    const Index bare = firstBare(tree, brackets);
    if (bare == noIndex) return graded(Grade::Solved);
    return graded(Grade::Unfinished,
                  (tree[bare].kind == Kind::App ? "The application " : "The abstraction ") +
                      maths(shortened(printPhrase(document.source(), tree, bare, brackets))) +
                      " has no brackets of its own.");
  }

  Solution solve(Progress /*progress*/) const override {
    if (!isDone_) return answered(model_);
    return {Solvability::Trivial,
            "The start has all its brackets already, so there is nothing to do.", model_};
  }

  Practice practice(Chooser& chooser) const override {
    const std::string text = randomTermText(chooser, {4, 6, "ab"});
    Document document(text);
    const PhraseTree tree = document.phrases(document.source().whole());
    std::vector<bool> brackets = usualBrackets(tree);
    // An abstraction that reaches to the end needs none.
    for (Index at = tree.root; tree[at].kind != Kind::Var;) {
      at = tree[at].kind == Kind::App ? tree[tree[at].firstChild].nextSibling : tree[at].firstChild;
      if (tree[at].kind == Kind::Lambda) brackets[at] = false;
    }
    return {{"start " + printPhrase(document.source(), tree, tree.root, brackets)}};
  }

private:
  bool isWrittenOut(const Document& document, const PhraseTree& tree, Reply& reply) const {
    const Object written = asWritten(document.source(), tree);
    if (written.size() < shownStart_.size()) return false;
    return every(written.nodes(), [&](const Node& node) {
      if (node.kind != Kind::Var || node.use.isBound()) return true;
      const Symbol name = node.use.symbol();
      if (!vocabulary_.has(std::string(spelling(name))))
        return !document.scope().defines(name) && !isDigit(spelling(name)[0]);
      return setting().scope().defines(name) || reply.definition(name) == nullptr;
    });
  }

  /// It points at the answer, and does not say what should stand there.
  Prose difference(const Object& answer) const {
    const auto leaves = [](const Object& object) {
      std::vector<std::pair<Kind, Symbol>> found;
      for (const Node& node : object.nodes())
        if (node.kind != Kind::App)
          found.emplace_back(node.kind, node.use.isBound()  ? object[node.use.binder()].hint
                                        : node.use.isFree() ? node.use.symbol()
                                                            : node.hint);
      return found;
    };
    if (leaves(answer) != leaves(start_))
      return "This is another term: more than its brackets has changed.";
    // Above the first difference, the smallest part that ends in the same place in both.
    Index part = 0;
    const Index differs = commonPrefix(answer, start_);
    for (Index node = 0; node <= differs && node < answer.size(); ++node)
      if (answer.contains(node, differs) && answer[node].size == start_[node].size) part = node;
    return excerpt(answer, part) + " is grouped wrongly. Application groups to the left, and the "
                                   "body of an abstraction reaches as far right as it can.";
  }

  Object start_;
  std::string model_;
  bool isDone_ = false;
};

} // namespace

QuestionPointer askBrackets(const Brief& brief) {
  return std::make_unique<BracketsQuestion>(brief);
}

} // namespace lambdam
