#include "sheets/marking.hpp"

#include "core/characters.hpp"
#include "sheets/fitting.hpp"

#include <cmath>

#include <unordered_map>

namespace lambdam {
namespace {

constexpr std::size_t mostNotes = 20;

Cell markAnswer(const Task& task, Reply reply, std::vector<Diagnostic>& notes) {
  Cell cell = markReply(*task.question, reply).cell;
  for (Diagnostic& note : reply.notes) {
    note.message.insert(0, "\"" + shortened(task.name) + "\" ");
    if (notes.size() < mostNotes) notes.push_back(std::move(note));
  }
  if (cell.grade == Grade::Solved && task.written->isWithheld) {
    cell = graded(Grade::Unknown, "It passes the tests that are shown. The secret ones were not "
                                  "run, because this is the students' copy of the sheet.");
    cell.isProvisional = true;
  }
  return cell;
}

/// Reads the definitions above the first answer, and gives the text of those that are sound. A
/// fault among them costs only the answers that need what comes after it.
std::string readOwnDefinitions(const Sheet& sheet, const Passage& text,
                               std::optional<Document>& own, std::vector<Diagnostic>& notes) try {
  own.emplace(text).inherit(sheet.scope());
  const Source& source = own->source();
  const std::uint32_t end = own->readPreamble();
  if (const std::uint32_t stray = own->skipBlank({end, source.whole().to});
      stray < source.whole().to)
    notes.push_back(source.diagnose({stray, stray}, "This is in no answer, and is not marked."));
  if (!own->ruleLines().empty()) notes.push_back(ignoringRules(*own));
  const std::string sound = dedented(source.text({0, end}));
  return sound.empty() ? "" : sound + "\n";
} catch (const Error& error) {
  notes.push_back({error.diagnostic.message, error.diagnostic.place, {}});
  return {};
}

[[noreturn]] void refuseAsAnswers() {
  throw Error(ErrorCode::Syntax, "This is no answer file: no line begins with student or answer.");
}

std::vector<Answer> answersIn(const AnswerFile& file) {
  return mapped(file.answers, [](const WrittenAnswer& answer) {
    return Answer{std::string(answer.name.text), std::string(answer.start),
                  dedented(answer.chain.text)};
  });
}

/// What the lecturer should know of where an answer went; else empty.
std::string noteOnPlacing(const Sheet& sheet, const Answer& answer, const Placing& placing) {
  const std::string name = "\"" + shortened(answer.name) + "\"";
  if (placing.start == StartFit::Changed || (!placing.task && sheet.taskNamed(answer.name)))
    return "The answer " + name + " was written for another start, " + shortened(answer.start) +
           (placing.task ? "." : ", and is not marked.");
  if (!placing.task) return "The sheet has no exercise " + name + ".";
  const std::string& exercise = sheet.tasks()[*placing.task].name;
  if (isSameName(exercise, answer.name)) return {};
  return "The answer " + name + " is marked as \"" + shortened(exercise) +
         "\", which has its start.";
}

void markAnswers(const Sheet& sheet, std::string_view text, MarkedFile& marked) {
  const AnswerFile file = readAnswers(text);
  if (file.answers.empty() && file.student.empty()) refuseAsAnswers();
  marked.student = file.student;
  if (file.secondStudent)
    marked.notes.push_back({"A second student is named here, " +
                                shortened(file.secondStudent->text) + ". All is marked as " +
                                shortened(file.student) + "'s, so give each a file of their own.",
                            file.secondStudent->place,
                            {}});
  const std::vector<Answer> answers = answersIn(file);
  const std::vector<Placing> placings = place(sheet, answers);
  // Under another title, answers that all have the sheet's starts are still answers to it.
  const auto isSame = [](const Placing& each) { return each.start == StartFit::Same; };
  const bool hasItsStarts = !placings.empty() && every(placings, isSame);
  if (!file.sheet.empty() && file.sheet != sheet.written().title && !hasItsStarts)
    marked.notes.push_back(
        {"It says that it answers another sheet, " + shortened(file.sheet) + "."});
  std::optional<Document> own;
  const std::string definitions = readOwnDefinitions(sheet, file.definitions, own, marked.notes);
  marked.cells.resize(sheet.tasks().size());
  std::vector<std::size_t> answerTo(sheet.tasks().size());
  for (std::size_t at = 0; at < answers.size(); ++at)
    if (const std::optional<std::size_t>& task = placings[at].task) {
      answerTo[*task] = at;
      Cell& cell = marked.cells[*task];
      cell =
          markAnswer(sheet.tasks()[*task],
                     {sheet.scope(), file.answers[at].chain, own ? &*own : nullptr}, marked.notes);
      cell.text = definitions + answers[at].text;
    }
  for (std::size_t at = 0; at < answers.size(); ++at) {
    const Answer& answer = answers[at];
    const Place& where = file.answers[at].name.place;
    const std::optional<std::size_t> named = sheet.taskNamed(answer.name);
    if (!placings[at].task && named && isSameName(answers[answerTo[*named]].name, answer.name)) {
      Cell& cell = marked.cells[*named];
      cell = {Grade::Unreadable, where.line,
              "This exercise is answered twice: here, and on line " +
                  std::to_string(file.answers[answerTo[*named]].name.place.line) + ".",
              std::move(cell.text)};
    } else if (std::string note = noteOnPlacing(sheet, answer, placings[at]);
               !note.empty() && marked.notes.size() < mostNotes) {
      marked.notes.push_back({std::move(note), where, {}});
    }
  }
}

} // namespace

std::size_t MarkedFile::solvedCount() const {
  std::size_t count = 0;
  for (const Cell& cell : cells) count += cell.grade == Grade::Solved ? 1 : 0;
  return count;
}

double MarkedFile::points(const Sheet& sheet) const {
  // Hundredths add up exactly.
  double hundredths = 0;
  for (std::size_t at = 0; at < cells.size(); ++at)
    if (cells[at].grade == Grade::Solved) hundredths += std::round(100 * sheet.tasks()[at].points);
  return hundredths / 100;
}

Work readWork(const Sheet& sheet, std::string_view text) {
  const AnswerFile file = readAnswers(text);
  const bool hasHead = !file.student.empty() || !file.sheet.empty();
  if (sheet.elsaFile() && !hasHead) return readElsaWork(text);
  if (file.answers.empty() && !hasHead) refuseAsAnswers();
  std::optional<Document> own;
  std::vector<Diagnostic> faults;
  const std::string definitions = readOwnDefinitions(sheet, file.definitions, own, faults);
  Work work{file.student, file.sheet, answersIn(file)};
  // Each answer gets the definitions, so that it can stand alone.
  const bool areCopied =
      !work.answers.empty() && definitions.size() <= limits::sourceBytes / work.answers.size();
  if (areCopied)
    for (Answer& answer : work.answers) answer.text.insert(0, definitions);
  if (!faults.empty() || (!areCopied && !definitions.empty()))
    work.answers.push_back({"above the answers", {}, dedented(file.definitions.text), true});
  return work;
}

MarkedFile markFile(const Sheet& sheet, std::string file, std::string_view text) {
  MarkedFile marked{std::move(file)};
  try {
    if (sheet.elsaFile())
      markElsaCopy(sheet, text, marked);
    else
      markAnswers(sheet, text, marked);
  } catch (const Error& error) {
    return unreadableFile(sheet, std::move(marked.file), error.diagnostic);
  }
  return marked;
}

MarkedFile unreadableFile(const Sheet& sheet, std::string file, const Diagnostic& why) {
  const Cell cell{Grade::Unreadable, why.place ? why.place->line : 0, why.message};
  return {std::move(file), {}, std::vector(sheet.tasks().size(), cell), {{why.message, why.place}}};
}

void noteNamesakes(std::vector<MarkedFile>& files) {
  std::unordered_map<std::string_view, const MarkedFile*> firstOf;
  for (MarkedFile& file : files) {
    if (file.student.empty() || file.sender) continue;
    if (const MarkedFile* first = firstOf.emplace(file.student, &file).first->second;
        first != &file)
      file.notes.push_back({"The same student handed in " + first->file + ".", {}, {}});
  }
}

} // namespace lambdam
