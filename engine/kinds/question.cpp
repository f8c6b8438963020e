#include "kinds/question.hpp"

#include "core/printer.hpp"
#include "core/words.hpp"

namespace lambdam {

std::string Question::key() const {
  return words::joined(mapped(shows_, [](const Shown& shown) { return shown.text; }), " ; ");
}

Given Question::give(const Brief& brief, SheetField field, std::string label) {
  Given given = brief.setting.read(*brief.written[field], vocabulary_);
  show(std::move(label), given.shown);
  return given;
}

void Question::show(std::string label, Object object) {
  if (shownStart_.size() == 0) shownStart_ = object;
  std::string text = print(object);
  shows_.push_back({std::move(label), std::move(text), std::move(object)});
}

PhraseTree Question::phrasesOf(Document& field) const {
  field.inherit(setting_.scope());
  return field.phrases({field.readPreamble(), field.source().whole().to});
}

namespace {

Marked markAsRead(const Question& question, Reply& reply) {
  Marked marked;
  Cell& cell = marked.cell;
  std::uint32_t line = 0;
  try {
    line = reply.firstLine();
    if (line > 0) cell = question.mark(reply);
  } catch (const Foul& foul) {
    cell = graded(Grade::Wrong, foul.diagnostic.message);
  } catch (const Error& error) {
    cell = gradeOf(error);
    if (cell.grade == Grade::Unreadable) marked.error = error.diagnostic;
    if (cell.grade == Grade::Unknown) return marked;
  } catch (const std::bad_alloc&) {
    return {graded(Grade::Unknown, "The engine ran out of memory.")};
  }
  // The answer may have been read otherwise than it was meant.
  if (cell.grade == Grade::Wrong && !reply.warnings.empty())
    cell.reason += " " + reply.warnings[0].message;
  if (cell.grade == Grade::Wrong && reply.wantsPrelude())
    cell.reason += " In an answer, `use prelude` supplies no names.";
  if (cell.line == 0 && !cell.reason.empty()) cell.line = line;
  return marked;
}

} // namespace

Marked markReply(const Question& question, Reply& reply) {
  Marked marked = markAsRead(question, reply);
  const Grade grade = marked.cell.grade;
  if ((grade != Grade::Wrong && grade != Grade::Unreadable) ||
      !reply.hasUnknownWord(question.vocabulary()))
    return marked;
  // Books write λxy.yx. Whoever is right when read in that way has meant it so.
  std::vector<Diagnostic> warnings = std::exchange(reply.warnings, {});
  reply.splitWords();
  if (Marked split = markAsRead(question, reply);
      split.cell.grade == Grade::Solved || split.cell.grade == Grade::Unfinished)
    return split;
  reply.warnings = std::move(warnings);
  return marked;
}

Solution modelSolution(const Question& question, Progress progress) try {
  Solution solution = question.solve(progress);
  if (solution.verdict != Solvability::Solvable || !solution.steps.empty()) return solution;
  Reply reply(question.setting().scope(), solution.text, nullptr, progress);
  const Cell cell = markReply(question, reply).cell;
  if (cell.grade == Grade::Solved) return solution;
  return {Solvability::NotFound, "No answer was found that is marked as solved. " + cell.reason};
} catch (const Error& error) {
  if (!isLimit(error)) throw;
  return {Solvability::NotFound, "No answer was found within the limits, though there may be one."};
}

} // namespace lambdam
