#include "core/printer.hpp"
#include "core/spelling.hpp"
#include "kinds/samples.hpp"
#include "kinds/slips.hpp"
#include "kinds/spelt.hpp"
#include "kinds/table.hpp"
#include "reduction/translate.hpp"

namespace lambdam {
namespace {

/// Carry out t{x\u}, or another implicit operation. A textbook's t[x := u] is one too.
class SubstitutionQuestion final : public Question {
public:
  explicit SubstitutionQuestion(const Brief& brief) : Question(brief.setting) {
    const Passage& passage = *brief.written[SheetField::Start];
    result_ = brief.setting.read(passage, vocabulary_, nullptr, Assignments::CarriedOut).object;
    Document document(passage);
    const PhraseTree tree = phrasesOf(document);
    for (const Phrase& phrase : tree.phrases)
      if (binds(phrase.kind) && (phrase.isImplicit || phrase.isAssignment))
        replaced_.push_back(phrase.bound);
    if (replaced_.empty())
      refuseAt(passage.place,
               "The start needs a substitution to carry out, as in (λy.x y){x := y}.");
    shows_.push_back(
        {"Term", printPhrase(document.source(), tree, tree.root, usualBrackets(tree))});
    // The object of the start is the answer, so that cannot stand for it.
    shownStart_ = parse("result").object;
  }

  Prose terms() const override {
    return "Carry out the substitution, and write the result. Take no step of reduction.";
  }

  Cell mark(Reply& reply) const override {
    const Parsed parsed = reply.object();
    const Object& answer = parsed.object;
    const bool isResult = alphaEquivalent(answer, result_);
    if (isResult) return onceWrittenOut(parsed, reply, vocabulary_);
    const bool isExplicit = foreignNode(Syntax::LambdaMu, answer).has_value();
    if (isExplicit && alphaEquivalent(project(answer), project(result_)))
      return graded(Grade::Unfinished, "A substitution is still to be carried out.");
    return graded(Grade::Wrong, slip(answer));
  }

  Solution solve(Progress /*progress*/) const override { return answered(print(folded(result_))); }

  Practice practice(Chooser& chooser) const override {
    for (;;) {
      const Object term = randomTerm(chooser, {3, 4, "xxz", "yxz"});
      const std::string value = randomTermText(chooser, {1, 2, "yyz", "uv"});
      if (isFreeIn(term, intern("x")) && print(term).find("λ") != std::string::npos)
        return {{"start (" + print(term) + "){x := " + value + "}"}};
    }
  }

private:
  Prose slip(const Object& answer) const {
    const Index node = commonPrefix(answer, result_);
    const Use use = answer[node].use;
    if (use.isFree() && has(replaced_, use.symbol()) && answer.kind(node) == Kind::Var &&
        !result_[node].use.isBound())
      return "A free " + maths(spelling(use.symbol())) + " was missed, in " +
             surroundings(answer, node) + ".";
    if (Prose captured = captureIn(answer, result_); !captured.empty()) return captured;
    if (const Use due = result_[node].use; due.isBound() && result_.kind(node) == Kind::Var)
      return "In " + surroundings(answer, node) +
             ", a variable that was bound has been replaced, or has lost its binder.";
    return "This is not the result. Look again at " + surroundings(answer, node) +
           ". What is put in stays one part, and nothing else changes.";
  }

  Object result_;
  /// The x of each {x\u}.
  std::vector<Symbol> replaced_;
};

} // namespace

QuestionPointer askSubstitution(const Brief& brief) {
  return std::make_unique<SubstitutionQuestion>(brief);
}

} // namespace lambdam
