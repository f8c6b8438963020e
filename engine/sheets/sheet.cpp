#include "sheets/sheet.hpp"

#include "core/builder.hpp"
#include "core/characters.hpp"
#include "kinds/fields.hpp"

#include <cmath>

namespace lambdam {
namespace {

/// Such as 2 or 0.5. It is read in hundredths, which no platform rounds in a way of its own.
double readPoints(const std::optional<Passage>& field) {
  if (!field) return 1;
  const std::string_view text = field->text;
  const std::string_view whole = text.substr(0, text.find_first_of(".,"));
  std::string part(text.substr(std::min(whole.size() + 1, text.size())));
  const bool isShort = whole.size() <= 4 && part.size() <= 2 && whole.size() + part.size() > 0;
  part.resize(2, '0');
  const std::string digits = std::string(whole) + part;
  if (!isShort || !every(digits, [](char digit) { return isDigit(digit); }))
    refuseAt(field->place, "The points are a number below 10,000 with at most two decimals, "
                           "such as 2 or 0.5.");
  return std::stoi(digits) / 100.0;
}

} // namespace

const ChainQuestion* Task::chain() const {
  return dynamic_cast<const ChainQuestion*>(question.get());
}

std::string Task::identity() const {
  return chain() != nullptr ? question->key() : kind->name + ": " + question->key();
}

Prose Task::terms() const {
  const bool hasSecrets = written != nullptr && (*written)[SheetField::Secret];
  return question->terms() + (hasSecrets ? " There are more tests, which are not shown." : "");
}

std::string pointsText(double points) {
  const auto hundredths = static_cast<std::int64_t>(std::llround(std::abs(points) * 100));
  std::string text =
      std::to_string(hundredths / 100) + "." + std::to_string(100 + (hundredths % 100)).substr(1);
  text.resize(text.find_last_not_of('0') + 1);
  if (text.back() == '.') text.pop_back();
  return points < 0 && hundredths > 0 ? "-" + text : text;
}

Sheet::Sheet(std::string_view text) {
  if (elsa::isFile(text)) {
    readElsa(text);
    return;
  }
  written_ = readSheet(text);
  Setting& setting = setting_.emplace(written_.definitions);
  for (const Diagnostic& warning : written_.warnings) setting.warn(warning);
  for (const WrittenExercise& exercise : written_.exercises) {
    const ExerciseKind& kind = kindOf(exercise);
    tasks_.push_back({std::string(exercise.name.text), exercise.name.place, &kind,
                      kind.read({setting, exercise}), &exercise,
                      readPoints(exercise[SheetField::Points]),
                      readSwitch(exercise[SheetField::Hints]),
                      readSwitch(exercise[SheetField::Feedback], written_.feedback)});
  }
}

std::optional<std::size_t> Sheet::taskNamed(std::string_view name) const {
  for (std::size_t at = 0; at < tasks_.size(); ++at)
    if (isSameName(tasks_[at].name, name)) return at;
  return std::nullopt;
}

bool Sheet::hasPoints() const {
  return some(written_.exercises, [](const WrittenExercise& exercise) {
    return exercise[SheetField::Points].has_value();
  });
}

bool Sheet::isSecret(const Place& place) const {
  const auto holdsIt = [&](const Passage& field) {
    return field.place.from <= place.from && place.from <= field.place.to;
  };
  return some(written_.exercises, [&](const WrittenExercise& exercise) {
    const std::optional<Passage>& answer = exercise[SheetField::Answer];
    return some(exercise.secrets, holdsIt) || (answer && holdsIt(*answer));
  });
}

void Sheet::readElsa(std::string_view text) {
  Setting& setting = setting_.emplace("");
  for (const Diagnostic& warning : elsa_.emplace(elsa::readGaps(text)).warnings)
    setting.warn(warning);
  for (const elsa::Block& block : elsa_->blocks) {
    Exercise exercise;
    exercise.start = block.lines[0].term;
    if (elsa::hasGap(*elsa_, exercise.start))
      refuseAt(block.lines[0].place, "The first term of a block says what is asked, so it cannot "
                                     "be left to the student.");
    if (block.lines.size() > 1 && !elsa::hasGap(*elsa_, block.lines.back().term))
      exercise.goal = block.lines.back().term;
    if (!exercise.goal && !block.isEval)
      setting.warn({"This conf has no last term, so it asks for a normal form.", block.place, {}});
    exercise.allowsStars = block.starsLine.has_value();
    tasks_.push_back({block.name, block.place, exerciseKinds().data(),
                      std::make_unique<ChainQuestion>(setting, std::move(exercise))});
  }
}

std::vector<std::pair<Symbol, Object>> Sheet::glossary() const {
  std::vector<std::pair<Symbol, Object>> entries;
  std::size_t nodes = 0;
  const std::vector<const Scope*>& levels = scope().levels();
  for (auto level = levels.rbegin(); level != levels.rend(); ++level)
    for (const Definition& definition : (*level)->definitions()) {
      const std::string name(spelling(definition.name));
      const bool isUsed =
          *level == &scope() || setting_->vocabulary().has(name) ||
          some(tasks_, [&](const Task& task) { return task.question->vocabulary().has(name); });
      if (scope().find(definition.name) != &definition || !isUsed) continue;
      nodes += definition.term.size();
      if (nodes > limits::nodes) refuseSize(limits::nodes);
      const Object term = definition.term.build();
      entries.emplace_back(definition.name, withNames(term, setting_->foldsOf(term, {}, 1)));
    }
  return entries;
}

} // namespace lambdam
