#include "core/printer.hpp"
#include "core/spelling.hpp"
#include "explore/conversion.hpp"
#include "judge/exercise.hpp"
#include "kinds/fields.hpp"
#include "kinds/samples.hpp"
#include "kinds/slips.hpp"
#include "kinds/table.hpp"
#include "rewriting/search.hpp"

namespace lambdam {
namespace {

/// Give the normal form of an object, or say that it has none.
class NormalFormQuestion final : public Question {
public:
  explicit NormalFormQuestion(const Brief& brief) : Question(brief.setting) {
    const WrittenExercise& written = brief.written;
    const Object& start = exercise_.start = give(brief, SheetField::Start, "Term").object;
    exercise_.rulebook = brief.setting.rulebook();
    exercise_.system = readSystem(written[SheetField::System], exercise_.rulebook)
                           .value_or(isLambdaMu(start) ? System::LambdaMu : System::LambdaM);
    isSystemTold_ =
        written[SheetField::System] || hasOwnRules() || foreignNode(Syntax::Lambda, start);
    placing(written[SheetField::Start]->place, [&] {
      exercise_.adoptOwnRules(true);
      requireSyntax(system(), start);
    });
    if (const std::optional<Passage>& stated = written[SheetField::Answer]) {
      if (stated->text != "none")
        refuseAt(stated->place, "Only none can be stated. A normal form is worked out for you.");
      isStatedNone_ = true;
    }
  }

  bool hasOwnRules() const override { return !system().isBuiltIn(); }

  Prose terms() const override {
    return "Give its normal form" +
           (isSystemTold_ ? " under " + named(system(), "the system ") : "") +
           ", or answer none if it has none.";
  }

  Cell mark(Reply& reply) const override {
    // The word may also be a name of the sheet, or a variable.
    static const Symbol none = intern("none");
    const bool isTerm = setting().scope().defines(none) || isFreeIn(exercise_.start, none);
    if (reply.saysNone(vocabulary_, {"no normal form", "diverges", "loops"}) &&
        !(isTerm && reply.words() == "none" && fate().normalForm))
      return markNone();
    const Parsed parsed = reply.object();
    Cell cell = markObject(parsed.object);
    if (cell.grade == Grade::Solved) return onceWrittenOut(parsed, reply, vocabulary_);
    // A sentence reads as an application of variables.
    if (!reply.words().empty() && reply.hasUnknownWord(vocabulary_))
      reply.document().source().refuse(
          reply.term(), "The answer is a term, with spaces between its variables, or none.");
    return cell;
  }

  Solution solve(Progress /*progress*/) const override {
    if (isNormal(exercise_.start))
      return {Solvability::Trivial,
              "The start is already a normal form, so there is nothing to do.",
              print(shownStart())};
    const std::optional<Object>& found = fate().normalForm;
    if (found && isStatedNone_)
      return {Solvability::Impossible, "It says answer none, but the start has the normal form " +
                                           excerpt(folded(*found), 0) + "."};
    if (found) return answered(print(folded(*found)));
    if (fate().hasNone || isStatedNone_) return answered("none");
    return {Solvability::NotFound,
            "No normal form was found within the limits, nor a proof that there is none. If you "
            "know that there is none, add the line: answer none"};
  }

  Practice practice(Chooser& chooser) const override {
    const std::string body = randomTermText(chooser, {2, 3, "xxf", "yz"});
    const std::string argument =
        chooser.below(5) == 0 ? "λu.u u" : randomTermText(chooser, {1, 2, "y", "uv"});
    const std::string redex = "(λx." + body + ") (" + argument + ")";
    const bool hasControl = foreignNode(Syntax::LambdaEs, exercise_.start).has_value();
    Practice practice{{"start " + (hasControl ? "(μα.[α]" + redex + " (μδ.[α]g)) a" : redex)}};
    if (isSystemTold_ && system().system && system().system != System::Plain)
      practice.fields.push_back("system " + nameOf(*system().system));
    return practice;
  }

private:
  /// What is known of the start. `hasNone` is proved.
  struct Fate {
    std::optional<Object> normalForm{};
    bool hasNone = false;
  };

  const Calculus& system() const { return exercise_.system; }
  bool isNormal(const Object& object) const { return exercise_.remaining(object).empty(); }

  /// Looks among the reducts of the start, the smallest first, and keeps the one that it finds.
  Ending search(const std::function<bool(const Object&)>& isSought, Object& found) const try {
    const Object start = startingPoint(system(), exercise_.start);
    const auto keeps = [&](const Object& object) {
      if (!isSought(object)) return false;
      found = object;
      return true;
    };
    if (keeps(start)) return Ending::Found;
    Budget budget(work::search);
    Search<Redex> reducts(start, keeps);
    return reducts.run([&](const Object& object, const auto& visit) {
      return every(system().redexesOf(object), [&](Redex redex) {
        Object next = system().reductOf(object, redex, std::min(budget.left(), limits::nodes));
        const std::int64_t cost = visit.depth + next.size();
        return budget.trySpend(object.size() + next.size()) &&
               reducts.offer(redex, std::move(next), -cost);
      });
    });
  } catch (const Error& error) {
    if (!isLimit(error)) throw;
    return Ending::Limit;
  }

  /// It is worked out once, however many answers are marked.
  const Fate& fate() const {
    if (fate_) return *fate_;
    Fate fate;
    if (system().isServedByMachine()) {
      MachineResult run = runMachine(exercise_.start, {20'000'000, 400'000, 4'000'000});
      fate.hasNone = run.stop == MachineStop::Cycle;
      if (run.stop == MachineStop::Normal)
        fate.normalForm = simplify(std::move(run.normalForm), system().rules);
    }
    if (!fate.normalForm && !fate.hasNone) {
      Object found;
      const Ending ending = search([&](const Object& object) { return isNormal(object); }, found);
      fate.hasNone = ending == Ending::Exhausted;
      if (ending == Ending::Found) fate.normalForm = std::move(found);
    }
    if (fate.normalForm) settleSpellings(*fate.normalForm);
    return fate_.emplace(std::move(fate));
  }

  bool hasAtMostOne() const {
    return system().system && (rowOf(*system().system).hasUniqueNormalForms ||
                               !foreignNode(Syntax::LambdaEs, exercise_.start));
  }

  Cell markNone() const {
    if (fate().normalForm)
      return graded(Grade::Wrong, "It has a normal form. Where one order of "
                                  "steps does not end, another may.");
    if (fate().hasNone || isStatedNone_) return graded(Grade::Solved);
    return undecidedCell();
  }

  static Cell undecidedCell() {
    return graded(Grade::Unknown, "Whether this is right could not be told within the limits.");
  }

  Cell markObject(const Object& answer) const {
    if (!isNormal(answer)) return markUnreduced(answer);
    const std::optional<Object>& found = fate().normalForm;
    // The search for a normal form would have met this one, had it not stopped short.
    if (!found && !fate().hasNone && !isStatedNone_) return undecidedCell();
    Ending ending = found && alphaEquivalent(answer, *found) ? Ending::Found : Ending::Exhausted;
    if (Object same; found && ending != Ending::Found && !hasAtMostOne())
      ending = search([&](const Object& object) { return alphaEquivalent(object, answer); }, same);
    if (ending == Ending::Limit) return undecidedCell();
    if (ending == Ending::Exhausted)
      return graded(Grade::Wrong, "This is a normal form, but the term does not reduce to it." +
                                      (found ? slip(answer, *found) : ""));
    return graded(Grade::Solved);
  }

  /// It is not the answer in any case. It is wrong only where it is proved not to be on the way.
  Cell markUnreduced(const Object& answer) const {
    const std::vector<Redex> left = withinLimits([&] { return system().redexesOf(answer); });
    const Prose reason = left.empty()
                             ? "This is not yet a normal form."
                             : "A redex is left: " + withSheetNames(answer, left[0].node) + ".";
    if (alphaEquivalent(answer, exercise_.start)) return graded(Grade::Unfinished, reason);
    const std::optional<Object>& found = fate().normalForm;
    const bool isUsable = system().isServedByMachine() || !foreignNode(system().syntax, answer);
    const Convertibility verdict =
        isUsable
            ? convertQuickly(system(), answer, found && hasAtMostOne() ? *found : exercise_.start)
                  .verdict
            : Convertibility::Unknown;
    if (verdict != Convertibility::No) return graded(Grade::Unfinished, reason);
    return graded(Grade::Wrong, reason + " Nor is this equal to the term.");
  }

  /// The part at `node`, with the sheet's names for the parts within it.
  Prose withSheetNames(const Object& object, Index node) const {
    const auto isWithin = [&](const Fold& fold) {
      return fold.node > node && object.contains(node, fold.node);
    };
    return excerpt(withNames(object, filtered(foldsOf(object), isWithin)), node);
  }

  Prose slip(const Object& answer, const Object& right) const {
    if (const Prose captured = captureIn(answer, right); !captured.empty()) return " " + captured;
    const RuleSet eta{Rule::Eta};
    if (system().isServedByMachine() &&
        alphaEquivalent(simplify(answer, eta), simplify(right, eta)))
      return " That would take " + named(Rule::Eta) + ", which is no rule here.";
    const Index node = commonPrefix(answer, right);
    return node == 0 ? "" : " Look again at " + surroundings(answer, node) + ".";
  }

  /// Its start and its system.
  Exercise exercise_;
  bool isSystemTold_ = false;
  bool isStatedNone_ = false;
  mutable std::optional<Fate> fate_;
};

} // namespace

QuestionPointer askNormalForm(const Brief& brief) {
  return std::make_unique<NormalFormQuestion>(brief);
}

} // namespace lambdam
