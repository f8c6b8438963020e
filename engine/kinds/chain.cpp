#include "kinds/chain.hpp"

#include "core/characters.hpp"
#include "core/printer.hpp"
#include "kinds/fields.hpp"
#include "kinds/samples.hpp"
#include "kinds/table.hpp"

namespace lambdam {
namespace {

void readAllowedList(const Passage& field, Exercise& exercise) {
  for (std::string_view rest = field.text; !rest.empty();) {
    const std::string_view word = rest.substr(0, rest.find_first_of(", \t"));
    rest.remove_prefix(std::min(word.size() + 1, rest.size()));
    if (!word.empty() && !exercise.allow(word))
      refuseAt(field.place, shortened(word) + " is neither a rule nor an axiom, nor * or <-.");
  }
}

} // namespace

ChainQuestion::ChainQuestion(const Brief& brief) : Question(brief.setting) {
  using Field = SheetField;
  const WrittenExercise& written = brief.written;
  Exercise& exercise = exercise_;
  exercise.start = give(brief, Field::Start, "From").object;
  if (written[Field::Goal]) exercise.goal = give(brief, Field::Goal, "reach").object;
  exercise.rulebook = brief.setting.rulebook();
  if (written[Field::Allowed]) readAllowedList(*written[Field::Allowed], exercise);
  exercise.strategy = readNamed<Strategy>(written[Field::Strategy]);
  exercise.hints = readSwitch(written[Field::Hints]);
  allowsClicks_ = readSwitch(written[Field::Clicks]);
  theory_ = readNamed<Theory>(written[Field::Theory]);
  const bool isByValue = exercise.strategy == Strategy::CallByValue &&
                         foreignNode(Syntax::LambdaEs, exercise.start).has_value();
  const System usual = isByValue ? System::ByValue : System::LambdaMu;
  exercise.system = readSystem(written[Field::System], brief.setting.rulebook())
                        .value_or(isLambdaMu(exercise.start) ? usual : System::LambdaM);
  placing(written[Field::Start]->place,
          [&] { exercise.adoptOwnRules(written[Field::System].has_value()); });
  if (!exercise.goal && exercise.listed.empty())
    placing(written[Field::Start]->place, [&] { requireSyntax(exercise.system, exercise.start); });
  if (exercise.strategy)
    placing(written[Field::Strategy]->place,
            [&] { requireStrategy(*exercise.strategy, exercise.system); });
  for (const Rule rule : {Rule::Rho, Rule::Theta})
    if (!exercise.goal && has(exercise.listed, Label(rule)) && !exercise.stepping().rules.has(rule))
      brief.setting.warn({"Here " + nameOf(rule) +
                              " is an axiom, which a normal form does not need. To make it a "
                              "rule, add the line: system parigot",
                          written[Field::Allowed]->place});
}

ChainQuestion::ChainQuestion(const Setting& setting, Exercise block)
    : Question(setting), exercise_(std::move(block)), isElsa_(true) {
  show("From", exercise_.start);
  if (exercise_.goal) show("reach", *exercise_.goal);
}

Prose ChainQuestion::terms() const {
  const Exercise& exercise = exercise_;
  Prose terms = exercise.goal ? "" : "Reach " + exercise.finalForm() + ". ";
  if (!isElsa_) {
    std::vector<Label> labels = exercise.allowed();
    // No step makes a μ in a λ-term, and its students need not have heard of one.
    const bool isPure = !foreignNode(Syntax::Lambda, exercise.start);
    if (isPure && exercise.listed.empty()) std::erase(labels, Label(Rule::Mu));
    const Calculus& system = exercise.system;
    const Prose rules = system.system ? "any rule" : listedByName(system.listed(), "and");
    terms += labels.empty() ? "Use " + rules + ", or any axiom of " + named(theory())
                            : "Use " + listedByName(labels, "and");
    if (!system.isBuiltIn() && !system.own->stepsEverywhere())
      terms += ". The steps are those of " + named(system, "the system ");
    if (exercise.strategy) terms += ". The strategy is " + exercise.strategyTitle();
    terms += ". ";
  }
  terms += exercise.allowsStars ? "One arrow may stand for several steps."
                                : "Write each step on its own.";
  return exercise.allowsBackward ? terms + " Steps may go backwards." : terms;
}

Cell ChainQuestion::mark(Reply& reply) const {
  Document chain(reply.written());
  chain.inherit(reply.wholeScope());
  CheckOptions asked = options();
  asked.exercise->hints = true;
  asked.stopsAtFault = true;
  const ChainReport report = checkChain(chain, asked);
  Cell cell = gradeOf(report);
  // Any other mark has a reason, which can say so.
  for (const CheckedLine& line : report.lines) {
    const std::optional<Span>& skipped = line.link.doubtfulReason;
    if (!skipped || cell.grade != Grade::Solved) continue;
    reply.notes.push_back(chain.source().diagnose(
        *skipped, "is solved only if " + chain.source().quote(*skipped) +
                      " is a reason, and no argument. Reasons are not checked."));
    break;
  }
  return cell;
}

/// It keeps the strategy and a system of the table. A goal, axioms and own rules are particular to
/// their start.
Practice ChainQuestion::practice(Chooser& chooser) const {
  const bool isKept = exercise_.system.isBuiltIn() && exercise_.system.system &&
                      exercise_.system.system != System::Plain;
  const bool hasControl = foreignNode(Syntax::LambdaEs, exercise_.start).has_value();
  Practice practice;
  if (isKept) practice.fields.push_back("system " + nameOf(*exercise_.system.system));
  if (isKept && exercise_.strategy)
    practice.fields.push_back("strategy " + nameOf(*exercise_.strategy));
  if (!allowsClicks_) practice.fields.emplace_back("clicks off");
  const std::string body = randomTermText(chooser, {2, 3, "xxf", "yz"});
  const std::string argument = randomTermText(chooser, {1, 2, "ab", "uv"});
  const std::string last = randomTermText(chooser, {1, 1, "ab", "uv"});
  const std::string redex = "(λx." + body + ") (" + argument + ")";
  practice.fields.push_back("start " + (hasControl ? "(μα.[α]" + redex + " (μδ.[α]g))" : redex) +
                            " (" + last + ")");
  return practice;
}

std::string ChainQuestion::lineOf(const Offer& step) const {
  return signOf(step.arrow) + nameOf(step.label) + " " + print(folded(step.result));
}

Cell gradeOf(const ChainReport& report) {
  for (const CheckedLine& line : report.lines) {
    if (line.finding.mark == Mark::Valid) continue;
    const Grade grade = line.finding.mark == Mark::Wrong ? Grade::Wrong : Grade::Unknown;
    if (line.error) return {Grade::Unreadable, line.place->line, line.finding.reason};
    // The line may have been read otherwise than it was meant.
    for (const Diagnostic& warning : report.warnings) {
      const Place& place = *warning.place;
      if (place.from < line.place->from || place.from >= line.place->to) continue;
      if (place.line > line.place->line) return {Grade::Unreadable, place.line, warning.message};
      return {grade, place.line, line.finding.reason + " " + warning.message};
    }
    return {grade, line.place->line, line.finding.reason};
  }
  const std::optional<Place>& last = report.lines.back().place;
  if (!last) return {};
  if (report.remaining.empty()) return {Grade::Solved};
  return {Grade::Unfinished, last->line, report.remaining};
}

QuestionPointer askChain(const Brief& brief) { return std::make_unique<ChainQuestion>(brief); }

} // namespace lambdam
