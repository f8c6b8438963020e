#include "api/operations.hpp"
#include "api/questions.hpp"
#include "core/characters.hpp"
#include "export/marks_csv.hpp"
#include "export/sheet_latex.hpp"
#include "gradebook/fingerprints.hpp"
#include "gradebook/values.hpp"
#include "intake/handed_in.hpp"
#include "intake/typography.hpp"
#include "sheets/fitting.hpp"
#include "sheets/practice.hpp"

namespace lambdam::api {
namespace {

Json describeTask(Response& out, const Task& task) {
  Json json{{"name", task.name},        {"line", task.place.line},     {"kind", task.kind->name},
            {"points", task.points},    {"identity", task.identity()}, {"hints", task.hints},
            {"feedback", task.feedback}};
  for (const Shown& shown : task.question->shows()) {
    out.spend(shown.text.size());
    Json& row = json["shows"].emplace_back(Json{{"label", shown.label}, {"text", shown.text}});
    if (shown.object) row["object"] = out.describe(*shown.object);
  }
  json["start"] = out.describe(task.question->shownStart());
  const ChainQuestion* chain = task.chain();
  if (chain != nullptr && chain->exercise().goal) json["goal"] = json["shows"][1]["object"];
  out.say(json, "terms", task.terms());
  json["theory"] = nameOf(chain != nullptr ? chain->theory() : Theory::Structural);
  Json& written = json["written"] = Json::object();
  if (task.written == nullptr) return json;
  for (const SheetField field : valuesOf<SheetField>)
    if (std::string text = task.written->textOf(field); !text.empty())
      written[nameOf(field)] = std::move(text);
  return json;
}

Json answerSheet(Request& request, Response& out) {
  const SolvedSheet asked = solveSheet(request);
  const Sheet& sheet = *asked.sheet;
  out.outcome = outcomeOf(asked.solutions);
  Json response{{"title", sheet.written().title},
                {"says", sheet.written().says},
                {"preamble", sheet.written().definitions.text},
                {"feedback", sheet.written().feedback},
                {"elsa", sheet.elsaFile().has_value()}};
  response["definitions"] = mapped(sheet.glossary(), [&](const auto& entry) {
    return Json{{"name", spelling(entry.first)}, {"object", out.describe(entry.second)}};
  });
  for (std::size_t at = 0; at < sheet.tasks().size(); ++at) {
    Json& task = response["exercises"].emplace_back(describeTask(out, sheet.tasks()[at]));
    if (sheet.elsaFile()) {
      const elsa::Block& block = sheet.elsaFile()->blocks[at];
      task["arrows"] = elsa::arrowsOf(block);
      if (block.starsLine) task["starsLine"] = *block.starsLine;
    }
    if (asked.solutions.empty()) continue;
    const Solution& found = asked.solutions[at];
    Json& solution = task["solution"];
    solution["verdict"] = nameOf(found.verdict);
    out.say(solution, "reason", found.reason);
    solution["stepCount"] = found.steps.size();
    out.spend(found.text.size());
    solution["text"] = found.text;
  }
  if (request.flag("latex")) response["latex"] = sheetLatex(sheet, asked.solutions);
  return response;
}

Json describeMarks(Response& out, const MarkedFile& file, bool hasTexts) {
  Json row{{"file", file.file}, {"student", file.student}, {"solved", file.solvedCount()}};
  if (file.sender) row["sender"] = describeSender(*file.sender);
  if (!file.signature.empty()) row["signature"] = file.signature;
  for (const Cell& cell : file.cells) {
    constexpr std::size_t bytesPerCell = 256;
    out.spend(bytesPerCell + (hasTexts ? cell.text.size() : 0));
    Json& json = row["cells"].emplace_back();
    json["grade"] = nameOf(cell.grade);
    if (cell.line > 0) json["line"] = cell.line;
    if (!cell.reason.empty()) out.say(json, "reason", cell.reason);
    if (!cell.secret.empty()) out.say(json, "secret", cell.secret);
    if (cell.isProvisional) json["provisional"] = true;
    if (hasTexts) json["text"] = cell.text;
    if (!cell.quoted.empty()) json["quoted"] = cell.quoted;
    json["digest"] = cell.digest;
    json["group"] = cell.group;
  }
  row["digest"] = file.digest;
  row["notes"] = mapped(file.notes, describeDiagnostic);
  return row;
}

Json answerMark(Request& request, Response& out) {
  const MarkedClass marked = markClass(request);
  const auto rowFor = [&](const MarkedFile& file) {
    Json row = describeMarks(out, file, request.flag("texts"));
    row["points"] = file.points(*marked.sheet);
    return row;
  };
  return {{"exercises", mapped(marked.sheet->tasks(), [](const auto& task) { return task.name; })},
          {"points", mapped(marked.sheet->tasks(), [](const auto& task) { return task.points; })},
          {"rows", mapped(marked.files, rowFor)},
          {"csv", csvOf(marksTable(*marked.sheet, marked.files, request.flag("why")))}};
}

Work readWorkField(Request& request) {
  const Request given(request, "work", request.raw("work"),
                      {"student", "title", "answers", "copy"});
  Work work{given.text("student"), given.text("title")};
  if (given.has("copy")) work.copy = given.text("copy");
  for (const Json& entry : given.list("answers", "a list of at most 10,000 answers", 10'000)) {
    const Request answer(request, "work", entry, {"name", "start", "text", "aside"});
    work.answers.push_back(
        {answer.text("name"), answer.text("start"), answer.text("text"), answer.flag("aside")});
  }
  return work;
}

Json describeWork(const Work& work) {
  Json json{{"student", work.student}, {"title", work.title}, {"answers", Json::array()}};
  if (work.copy) json["copy"] = *work.copy;
  for (const Answer& answer : work.answers) {
    json["answers"].push_back(
        {{"name", answer.name}, {"start", answer.start}, {"text", answer.text}});
    if (answer.isAside) json["answers"].back()["aside"] = true;
  }
  return json;
}

Json answerFit(Request& request, Response& /*out*/) {
  const std::unique_ptr<Sheet> sheet = readSheetField(request, Audience::Student);
  const Work work = request.has("work") ? readWorkField(request) : Request::blaming("text", [&] {
    return readWork(*sheet, request.text("text"));
  });
  const std::vector<Placing> placings = place(*sheet, work.answers);
  const auto describePlacing = [](const Placing& placing) {
    if (!placing.task) return Json();
    return Json{{"exercise", *placing.task}, {"start", nameOf(placing.start)}};
  };
  return {{"likeness", nameOf(likenessOf(*sheet, work, placings))},
          {"given", describeWork(work)},
          {"work", describeWork(fitted(*sheet, work, placings))},
          {"places", mapped(placings, describePlacing)}};
}

Json answerSubmission(Request& request, Response& /*out*/) {
  return {
      {"text", fileOf(readWorkField(request), request.has("link") ? request.text("link") : "")}};
}

Json answerRedact(Request& request, Response& /*out*/) {
  const Redacted copy = Request::blaming("sheet", [&] { return redact(request.text("sheet")); });
  return {{"text", copy.text}, {"removed", copy.removed}};
}

Json answerPractice(Request& request, Response& /*out*/) {
  const std::unique_ptr<Sheet> sheet = readSheetField(request, Audience::Student);
  return {{"sheet",
           practiceSheet(readTaskField(request, *sheet), request.count("seed", 0, UINT32_MAX))}};
}

Json answerIdentify(Request& request, Response& /*out*/) {
  Json files = Json::array();
  for (const Json& entry : request.list("texts", "a list of texts")) {
    if (!entry.is_string()) Request::refuse("texts", "must be a list of texts");
    std::string_view text = entry.get_ref<const std::string&>();
    files.push_back({{"kind", nameOf(kindOfFile(text))}});
    if (const std::string_view link = takeLink(text); !link.empty())
      files.back()["link"] = std::string(link);
  }
  return {{"files", std::move(files)}};
}

} // namespace

std::unique_ptr<Sheet> readSheetField(Request& request, Audience audience) {
  auto sheet =
      Request::blaming("sheet", [&] { return std::make_unique<Sheet>(request.text("sheet")); });
  for (const Diagnostic& warning : sheet->warnings())
    if (audience == Audience::Lecturer || !warning.place || !sheet->isSecret(*warning.place))
      request.warn("sheet", warning);
  for (const Task& task : sheet->tasks()) request.noteOwnRules(task.question->hasOwnRules());
  return sheet;
}

const Task& readTaskField(const Request& request, const Sheet& sheet) {
  for (const Task& task : sheet.tasks())
    if (task.name == request.text("name") && task.written != nullptr) return task;
  Request::refuse("name", sheet.elsaFile() ? "names no exercise that a chain answers"
                                           : "names no exercise of the sheet");
}

SolvedSheet solveSheet(Request& request) {
  SolvedSheet asked{readSheetField(request), {}};
  if (asked.sheet->elsaFile() && request.flag("latex"))
    throw Error(ErrorCode::BadRequest, "An Elsa file is its own handout, and has no LaTeX.");
  if (request.flag("solve") && !asked.sheet->elsaFile())
    for (const Task& task : asked.sheet->tasks())
      asked.solutions.push_back(modelSolution(*task.question, request.progress()));
  return asked;
}

MarkedClass markClass(Request& request) {
  MarkedClass marked{readSheetField(request), {}};
  for (const Task& task : marked.sheet->tasks())
    if (task.written != nullptr && task.written->isWithheld)
      request.warn("sheet",
                   {"This is the students' copy of the sheet, which lacks the secret tests of " +
                        shortened(task.name) + ". Mark with your own copy.",
                    (*task.written)[SheetField::Secret]->place});
  const Json& list = request.list("answers", "a list of files");
  constexpr std::size_t mostCells = 200'000;
  if (list.size() > mostCells / marked.sheet->tasks().size())
    Request::refuse("answers",
                    "would make a table of over " + limits::grouped(mostCells) + " marks");
  for (const Json& entry : list) {
    const Request answer(request, "answers", entry, {"file", "text", "error", "note", "digest"});
    intake::HandedIn handedIn{answer.text("file")};
    if (answer.has("error"))
      handedIn.error = answer.text("error");
    else
      handedIn.text = answer.text("text");
    if (answer.has("note")) handedIn.note = answer.text("note");
    marked.files.push_back(intake::markHandedIn(*marked.sheet, handedIn));
    // Of a file without a text, the name is the next best thing to a digest of its bytes.
    const std::string_view content =
        answer.has("digest") ? answer.text("digest") : gradebook::lastPartOf(handedIn.file);
    gradebook::addFingerprints(*marked.sheet,
                               intake::withPlainSigns(handedIn.error ? content : handedIn.text),
                               marked.files.back());
    request.progress().report("files", marked.files.size());
  }
  noteNamesakes(marked.files);
  return marked;
}

std::vector<Operation> sheetOperations() {
  return {{"sheet", answerSheet, {"sheet", "solve", "latex"}},
          {"mark", answerMark, {"sheet", "answers", "why", "texts"}},
          {"redact", answerRedact, {"sheet"}},
          {"practice", answerPractice, {"sheet", "name", "seed"}},
          {"fit", answerFit, {"sheet", "work", "text"}},
          {"submission", answerSubmission, {"work", "link"}},
          {"identify", answerIdentify, {"texts"}}};
}

} // namespace lambdam::api
