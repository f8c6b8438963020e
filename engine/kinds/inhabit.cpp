#include "core/printer.hpp"
#include "kinds/fence.hpp"
#include "kinds/samples.hpp"
#include "kinds/table.hpp"
#include "typing/inhabitant.hpp"
#include "typing/type_printer.hpp"

namespace lambdam {
namespace {

WrittenType typeOfField(const Passage& field) {
  const Source source(field);
  return readType(source, source.whole());
}

const Node* firstFreeUse(const Object& object) {
  for (const Node& node : object.nodes())
    if (node.use.isFree()) return &node;
  return nullptr;
}

/// A closed term of a given type: a proof of it, as a formula of classical logic.
class InhabitQuestion final : public Question {
public:
  explicit InhabitQuestion(const Brief& brief)
      : Question(brief.setting), answer_(brief.written[SheetField::Answer]),
        type_(typeOfField(*brief.written[SheetField::Type])),
        fence_(brief.setting.scope(), [this](Symbol /*name*/, const Object& term) {
          return check(term).grade == Grade::Solved;
        }) {
    shows_.push_back({"Type", spelt(type_, type_.root, SIZE_MAX)});
    shownStart_ = Object({{Kind::Var, 1, Use::free(intern("t"))}});
  }

  Prose terms() const override { return "Write a closed term that has this type."; }

  Cell mark(Reply& reply) const override {
    reply.fenceOff(fence_);
    if (isTheType(reply))
      return graded(Grade::Unfinished, "This is the type. Write a term that has it.");
    if (reply.saysNone(vocabulary_, {"no such term", "uninhabited"}))
      return checkNone(reply.progress());
    const Span body = reply.body();
    const std::deque<Definition>& own = reply.document().scope().definitions();
    // As in `proof = λx.x`, with nothing below it.
    if (body.from == body.to && !own.empty())
      return check(fence_.admitted(reply.definition(own.back().name)->term.build()));
    return check(fence_.admitted(reply.object().object));
  }

  Solution solve(Progress progress) const override {
    Budget budget(work, progress);
    if (answer_) {
      Reply reply(setting().scope(), *answer_, nullptr, progress);
      const Cell cell = markReply(*this, reply).cell;
      if (cell.grade == Grade::Solved) return answered(std::string(answer_->text));
      return {Solvability::NotFound,
              "Your answer is marked " + nameOf(cell.grade) + ". " + cell.reason};
    }
    if (const Prose why = refutation(progress); !why.empty()) return {Solvability::Impossible, why};
    if (const std::optional<Object> term = findInhabitant(type_, budget))
      return answered(print(*term));
    return {Solvability::NotFound,
            "No term of this type was found within the limits, though there may be one."};
  }

  Practice practice(Chooser& chooser) const override {
    constexpr std::size_t mostLetters = 9;
    for (;;) {
      const std::variant<Typing, Clash> inferred =
          inferTypes(randomTerm(chooser, {.fewest = 2, .most = 4, .hasRedexes = false}));
      if (std::holds_alternative<Clash>(inferred)) continue;
      const WrittenType type = principalType(std::get<Typing>(inferred));
      if (lengthOf(type, mostLetters + 1) <= mostLetters)
        return {{"type " + spelt(type, type.root, SIZE_MAX)}};
    }
  }

private:
  /// For one search, of valuations or of proofs.
  static constexpr std::size_t work = 4'000'000;

  bool isTheType(Reply& reply) const try {
    const WrittenType copy = typeOfField(reply.text());
    return copy.types[copy.root].isArrow() && spelt(copy, copy.root, SIZE_MAX) == shows_[0].text;
  } catch (const Error&) {
    return false;
  }

  Cell check(const Object& term) const {
    if (isCommand(term.kind(0))) return graded(Grade::Wrong, "A command has no type. Give a term.");
    if (const Node* node = firstFreeUse(term))
      return graded(Grade::Wrong, "The term is not closed: " + maths(spelling(node->use.symbol())) +
                                      (isCommand(node->kind) ? " is bound by no μ."
                                                             : " is neither bound nor defined."));
    const std::variant<Typing, Clash> inferred = inferTypes(term);
    if (const Clash* clash = std::get_if<Clash>(&inferred))
      return graded(Grade::Wrong, "The term has no type. " + explainClash(term, *clash).whole);
    const WrittenType principal = principalType(std::get<Typing>(inferred));
    if (isInstance(type_, principal)) return graded(Grade::Solved);
    return graded(Grade::Wrong, "Its principal type is " +
                                    maths(spelt(principal, principal.root, 200)) +
                                    ". No choice of types for those letters gives the type that "
                                    "is asked for.");
  }

  Cell checkNone(Progress progress) const {
    if (!refutation(progress).empty()) return graded(Grade::Solved);
    Budget budget(work, progress);
    if (findInhabitant(type_, budget))
      return graded(Grade::Wrong, "There is a closed term of this type.");
    return graded(Grade::Unknown,
                  "Whether a closed term has this type was not decided within the limits.");
  }

  /// The proof that no term has the type; else empty.
  Prose refutation(Progress progress) const {
    Budget budget(work, progress);
    const std::optional<std::vector<Type>> truths = findCountermodel(type_, budget);
    if (!truths) return {};
    std::vector<Prose> values;
    for (Type cell = 0; cell < type_.types.size(); ++cell)
      if (!type_.types[cell].isArrow())
        values.push_back(maths(type_.letters[cell]) +
                         (has(*truths, cell) ? " is true" : " is false"));
    return "No closed term has this type, even with μ: as a formula it is false when " +
           listed(values, "and") + ".";
  }

  std::optional<Passage> answer_;
  WrittenType type_;
  PreludeFence fence_;
};

} // namespace

QuestionPointer askInhabit(const Brief& brief) { return std::make_unique<InhabitQuestion>(brief); }

} // namespace lambdam
