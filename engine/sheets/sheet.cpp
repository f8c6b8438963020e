#include "sheets/sheet.hpp"

#include "core/builder.hpp"
#include "core/characters.hpp"
#include "core/spelling.hpp"
#include "core/words.hpp"
#include "rewriting/own_calculus.hpp"

namespace lambdam {
namespace {

/// The text of the field, which must be one of `names`.
std::string_view readOneOf(const Passage& field, const std::vector<std::string>& names) {
  if (has(names, field.text)) return field.text;
  refuseAt(field.place, shortened(field.text) + " is none of " + words::listed(names, "and") + ".");
}

template <class Enum>
std::optional<Enum> readNamed(const std::optional<Passage>& field) {
  return field ? fromName<Enum>(readOneOf(*field, acceptedNames<Enum>())) : std::nullopt;
}

std::optional<Calculus> readSystem(const std::optional<Passage>& field,
                                   const SharedRulebook& book) {
  if (!field) return lastSystemOf(book);
  if (std::optional<Calculus> listed = calculusNamed(book, field->text)) return listed;
  std::vector<std::string> names = acceptedNames<System>();
  for (std::size_t at = 0; book && at < book->systems.size(); ++at)
    names.push_back(book->systems[at].name);
  return fromName<System>(readOneOf(*field, names));
}

bool readSwitch(const std::optional<Passage>& field) {
  return !field || readOneOf(*field, {"on", "off"}) == "on";
}

void readAllowedList(const Passage& field, Exercise& exercise) {
  for (std::string_view rest = field.text; !rest.empty();) {
    const std::string_view word = rest.substr(0, rest.find_first_of(", \t"));
    rest.remove_prefix(std::min(word.size() + 1, rest.size()));
    if (!word.empty() && !exercise.allow(word))
      refuseAt(field.place, shortened(word) + " is neither a rule nor an axiom, nor * or <-.");
  }
}

/// Runs `work`, and puts an error that has no place at `place`.
template <class Work>
void placing(const Place& place, Work work) try {
  work();
} catch (Error& error) {
  if (!error.diagnostic.place) error.diagnostic.place = place;
  throw;
}

} // namespace

Theory theoryOf(const Task& task) { return task.theory.value_or(task.exercise.impliedTheory()); }

Prose termsOf(const Task& task) {
  const Exercise& exercise = task.exercise;
  Prose terms = exercise.goal ? "" : "Reach " + exercise.finalForm() + ". ";
  if (task.written != nullptr) {
    std::vector<Label> labels = exercise.allowed();
    // No step makes a μ in a λ-term, and its students need not have heard of one.
    const bool isPure = !foreignNode(Syntax::Lambda, exercise.start);
    if (isPure && exercise.listed.empty()) std::erase(labels, Label(Rule::Mu));
    const Calculus& system = exercise.system;
    const Prose rules = system.system ? "any rule" : listedByName(system.listed(), "and");
    terms += labels.empty() ? "Use " + rules + ", or any axiom of " + named(theoryOf(task))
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

Object asWritten(Document& document) {
  PhraseTree tree = document.phrases(document.source().whole());
  for (Phrase& phrase : tree.phrases) phrase.isNumeral = false;
  return Scope().build(document.source(), tree);
}

Sheet::Sheet(std::string_view text) {
  if (elsa::isFile(text)) {
    readElsa(text);
    return;
  }
  written_ = readSheet(text);
  Document& document = definitions_.emplace(written_.definitions);
  const Span whole = document.source().whole();
  if (const std::uint32_t stray = document.skipBlank({document.readPreamble(), whole.to});
      stray < whole.to)
    document.source().refuse(Lexer(document.source(), {stray, whole.to}).next(Expecting::Term).span,
                             "Only definitions stand between the title and the first exercise. An "
                             "exercise begins with a line such as: exercise first");
  warnings_ = document.takeWarnings();
  rulebook_ = readRulebook(written_.definitions);
  if (rulebook_)
    warnings_.insert(warnings_.end(), rulebook_->warnings.begin(), rulebook_->warnings.end());
  for (const Diagnostic& warning : written_.warnings) warnings_.push_back(warning);
  vocabulary_.add(document.source());
  std::size_t nodes = 0;
  for (const WrittenExercise& exercise : written_.exercises) {
    const Exercise& read = tasks_.emplace_back(readTask(exercise)).exercise;
    nodes += read.start.size() + (read.goal ? read.goal->size() : 0);
    if (nodes > limits::nodes) placing(exercise.name.place, [] { refuseSize(limits::nodes); });
  }
}

std::optional<std::size_t> Sheet::taskNamed(std::string_view name) const {
  for (std::size_t at = 0; at < tasks_.size(); ++at)
    if (isSameName(tasks_[at].name, name)) return at;
  return std::nullopt;
}

void Sheet::readElsa(std::string_view text) {
  definitions_.emplace("");
  warnings_ = elsa_.emplace(elsa::readGaps(text)).warnings;
  for (const elsa::Block& block : elsa_->blocks) {
    Task& task = tasks_.emplace_back(Task{block.name, block.place});
    task.exercise.start = block.lines[0].term;
    if (elsa::hasGap(*elsa_, task.exercise.start))
      refuseAt(block.lines[0].place, "The first term of a block says what is asked, so it cannot "
                                     "be left to the student.");
    if (block.lines.size() > 1 && !elsa::hasGap(*elsa_, block.lines.back().term))
      task.exercise.goal = block.lines.back().term;
    if (!task.exercise.goal && !block.isEval)
      warnings_.push_back(
          {"This conf has no last term, so it asks for a normal form.", block.place, {}});
    task.exercise.allowsStars = block.starsLine.has_value();
    task.shownStart = task.exercise.start;
    task.shownGoal = task.exercise.goal;
  }
}

Object Sheet::readObject(const Passage& passage, Object& shown, WordList& vocabulary) {
  Document document(passage);
  document.inherit(scope());
  const Span whole = document.source().whole();
  if (document.skipBlank({document.readPreamble(), whole.to}) != document.skipBlank(whole))
    refuseAt(passage.place, "Definitions and `use` stand above the first exercise.");
  Parsed parsed = document.object(whole);
  for (Diagnostic& warning : parsed.warnings) {
    // Such a fix may be meant for the top of a text, and this is the middle of one.
    std::erase_if(warning.fixes, [](const Fix& fix) { return fix.insert.starts_with("use "); });
    warnings_.push_back(std::move(warning));
  }
  vocabulary.add(document.source());
  // A substitution that is carried out must see into the definitions.
  shown = parsed.wasCarriedOut ? parsed.object : asWritten(document);
  settleSpellings(parsed.object);
  return std::move(parsed.object);
}

Task Sheet::readTask(const WrittenExercise& written) {
  using Field = SheetField;
  Task task{std::string(written.name.text), written.name.place, {}, &written};
  Exercise& exercise = task.exercise;
  exercise.start = readObject(*written[Field::Start], task.shownStart, task.vocabulary);
  if (written[Field::Goal])
    exercise.goal = readObject(*written[Field::Goal], task.shownGoal.emplace(), task.vocabulary);
  exercise.rulebook = rulebook_;
  if (written[Field::Allowed]) readAllowedList(*written[Field::Allowed], exercise);
  exercise.strategy = readNamed<Strategy>(written[Field::Strategy]);
  exercise.hints = readSwitch(written[Field::Hints]);
  task.allowsClicks = readSwitch(written[Field::Clicks]);
  task.theory = readNamed<Theory>(written[Field::Theory]);
  const bool isByValue = exercise.strategy == Strategy::CallByValue &&
                         foreignNode(Syntax::LambdaEs, exercise.start).has_value();
  const System usual = isByValue ? System::ByValue : System::LambdaMu;
  exercise.system = readSystem(written[Field::System], rulebook_)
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
      warnings_.push_back({"Here " + nameOf(rule) +
                               " is an axiom, which a normal form does not need. To make it a "
                               "rule, add the line: system parigot",
                           written[Field::Allowed]->place});
  return task;
}

std::vector<Fold> Sheet::foldsFrom(Index first, const WordList& more, const Object& object) const {
  if (!names_) names_.emplace(*definitions_);
  return findFolds(object, *names_, [&](Index node, const std::string& name) {
    return node >= first && object[node].size > 1 && (vocabulary_.has(name) || more.has(name));
  });
}

std::vector<std::pair<Symbol, Object>> Sheet::glossary() const {
  std::vector<std::pair<Symbol, Object>> entries;
  std::size_t nodes = 0;
  const std::vector<const Scope*>& levels = scope().levels();
  for (auto level = levels.rbegin(); level != levels.rend(); ++level)
    for (const Definition& definition : (*level)->definitions()) {
      const std::string name(spelling(definition.name));
      const bool isUsed = *level == &scope() || vocabulary_.has(name) ||
                          some(tasks_, [&](const Task& task) { return task.vocabulary.has(name); });
      if (scope().find(definition.name) != &definition || !isUsed) continue;
      nodes += definition.term.size();
      if (nodes > limits::nodes) refuseSize(limits::nodes);
      const Object term = definition.term.build();
      entries.emplace_back(definition.name, withNames(term, foldsFrom(1, {}, term)));
    }
  return entries;
}

} // namespace lambdam
