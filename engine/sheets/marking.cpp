#include "sheets/marking.hpp"

#include "core/characters.hpp"
#include "documents/answers.hpp"
#include "sheets/elsa_marking.hpp"

namespace lambdam::tutor {
namespace {

constexpr std::size_t mostNotes = 20;

/// `text` without the blank lines around it, and without the indentation that its lines share.
std::string dedented(std::string_view text) {
  std::vector<std::string_view> lines;
  std::size_t margin = std::string_view::npos;
  while (!text.empty()) {
    std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    line = line.substr(0, line.find_last_not_of(" \t\r") + 1);
    margin = std::min(margin, line.find_first_not_of(" \t"));
    if (!lines.empty() || !line.empty()) lines.push_back(line);
  }
  std::string out;
  for (const std::string_view line : lines)
    out.append(line.substr(std::min(margin, line.size()))) += '\n';
  out.resize(out.find_last_not_of('\n') + 1);
  return out;
}

Cell markAnswer(const Task& task, const Scope& scope, const Passage& text) try {
  Document chain(text.text, {false, text.place});
  chain.inherit(scope);
  CheckOptions options = optionsFor(task);
  options.exercise->hints = true;
  options.stopsAtFault = true;
  return gradeOf(checkChain(chain, options));
} catch (const Error& error) {
  return gradeOf(error);
} catch (const std::bad_alloc&) {
  return gradeOf(Error(ErrorCode::MemoryLimit, "The engine ran out of memory."));
}

/// Reads the definitions above the first answer, and gives the text of those that are sound. A
/// fault among them costs only the answers that need what comes after it.
std::string readOwnDefinitions(const Sheet& sheet, const Passage& text,
                               std::optional<Document>& own, std::vector<Diagnostic>& notes) try {
  own.emplace(text.text, ReadOptions{false, text.place}).inherit(sheet.scope());
  const Source& source = own->source();
  const std::uint32_t end = own->readPreamble();
  if (const std::uint32_t stray = own->skipBlank({end, source.whole().to});
      stray < source.whole().to)
    notes.push_back(source.diagnose({stray, stray}, "This is in no answer, and is not marked."));
  const std::string sound = dedented(source.text({0, end}));
  return sound.empty() ? "" : sound + "\n";
} catch (const Error& error) {
  notes.push_back({error.diagnostic.message, error.diagnostic.place, {}});
  return {};
}

void markAnswers(const Sheet& sheet, std::string_view text, MarkedFile& marked) {
  const AnswerFile file = readAnswers(text);
  if (file.answers.empty() && file.student.empty())
    throw Error(ErrorCode::Syntax,
                "This is no answer file: no line begins with student or answer.");
  marked.student = file.student;
  if (!file.sheet.empty() && file.sheet != sheet.written().title)
    marked.notes.push_back(
        {"It says that it answers another sheet, " + shortened(file.sheet) + ".", {}, {}});
  std::optional<Document> own;
  const std::string definitions = readOwnDefinitions(sheet, file.definitions, own, marked.notes);
  const std::vector<Task>& tasks = sheet.tasks();
  marked.cells.resize(tasks.size());
  std::vector<std::uint32_t> answeredAt(tasks.size());
  for (const WrittenAnswer& answer : file.answers) {
    std::size_t at = 0;
    while (at < tasks.size() && !isSameName(tasks[at].name, answer.name.text)) ++at;
    if (at == tasks.size()) {
      if (marked.notes.size() < mostNotes)
        marked.notes.push_back(
            {"The sheet has no exercise \"" + shortened(answer.name.text) + "\".",
             answer.name.place,
             {}});
      continue;
    }
    Cell& cell = marked.cells[at];
    const std::uint32_t line = answer.name.place.line;
    if (answeredAt[at] != 0) {
      cell = {Grade::Unreadable, line,
              "This exercise is answered twice: here, and on line " +
                  std::to_string(answeredAt[at]) + ".",
              std::move(cell.text)};
      continue;
    }
    answeredAt[at] = line;
    cell = markAnswer(tasks[at], own ? own->scope() : sheet.scope(), answer.chain);
    cell.text = definitions + dedented(answer.chain.text);
  }
}

} // namespace

std::size_t MarkedFile::solvedCount() const {
  std::size_t count = 0;
  for (const Cell& cell : cells) count += cell.grade == Grade::Solved ? 1 : 0;
  return count;
}

CheckOptions optionsFor(const Task& task) {
  return {.theory = task.theory, .exercise = task.exercise, .recover = true, .isOfSheet = true};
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

Cell gradeOf(const Error& error) {
  const bool isText =
      !isLimit(error) && error.code != ErrorCode::MemoryLimit && error.code != ErrorCode::Internal;
  const std::optional<Place>& place = error.diagnostic.place;
  return {isText ? Grade::Unreadable : Grade::Unknown, place ? place->line : 0,
          error.diagnostic.message};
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
  return {std::move(file),
          {},
          std::vector<Cell>(sheet.tasks().size(), cell),
          {{why.message, why.place, {}}}};
}

void noteNamesakes(std::vector<MarkedFile>& files) {
  for (std::size_t at = 0; at < files.size(); ++at) {
    std::size_t first = 0;
    while (files[first].student != files[at].student) ++first;
    if (first < at && !files[at].student.empty())
      files[at].notes.push_back({"The same student handed in " + files[first].file + ".", {}, {}});
  }
}

} // namespace lambdam::tutor
