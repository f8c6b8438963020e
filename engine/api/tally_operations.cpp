#include "api/operations.hpp"
#include "api/questions.hpp"
#include "export/marks_csv.hpp"
#include "gradebook/feedback.hpp"
#include "gradebook/filling.hpp"
#include "gradebook/values.hpp"
#include "intake/base64.hpp"

namespace lambdam::api {
namespace {

std::string textIfAny(const Request& fields, const char* field) {
  return fields.has(field) ? fields.text(field) : "";
}

std::optional<double> pointsIfAny(const Request& fields, const char* field) {
  if (!fields.has(field)) return std::nullopt;
  const Json& value = fields.raw(field);
  if (!value.is_number() || value.get<double>() < 0 ||
      value.get<double>() > gradebook::largestNumber)
    Request::refuse(field, "must be a number from 0");
  return value.get<double>();
}

/// Calls `take` on each object of a list. Rows may have any fields that `mark` gives, so none is
/// warned of.
void forEachObject(const Request& fields, const char* field,
                   const std::function<void(const Request&)>& take) {
  if (!fields.has(field)) return;
  for (const Json& entry : fields.list(field, "a list of objects")) {
    if (!entry.is_object()) Request::refuse(field, "must be a list of objects");
    take(Request(entry));
  }
}

gradebook::HandMarks readHandField(Request& request) {
  gradebook::HandMarks hand;
  if (!request.has("hand")) return hand;
  const Request given(request, "hand", request.raw("hand"),
                      {"title", "exercises", "marks", "choices", "comments"});
  hand.sheet.title = textIfAny(given, "title");
  forEachObject(given, "exercises", [&](const Request& each) {
    hand.sheet.answers.push_back({each.text("name"), each.text("identity"), {}});
  });
  forEachObject(given, "marks", [&](const Request& each) {
    hand.marks.push_back({each.text("student"), each.text("exercise"), textIfAny(each, "digest"),
                          pointsIfAny(each, "worth"), each.choiceIfAny<Grade>("was"),
                          each.choiceIfAny<Grade>("grade"), pointsIfAny(each, "points"),
                          textIfAny(each, "comment")});
    const gradebook::HandMark& mark = hand.marks.back();
    if (mark.worth) requireWithin(mark, *mark.worth);
  });
  forEachObject(given, "choices", [&](const Request& each) {
    hand.choices.push_back({each.text("student"), each.text("file")});
  });
  forEachObject(given, "comments", [&](const Request& each) {
    hand.comments.push_back({each.text("student"), each.text("text"), textIfAny(each, "digest")});
  });
  return hand;
}

MarkedClass readMarkedRows(Request& request) {
  MarkedClass marked{readSheetField(request), {}};
  request.list("rows", "a list of the rows of mark");
  forEachObject(request, "rows", [&](const Request& row) {
    MarkedFile& file = marked.files.emplace_back(MarkedFile{row.text("file"), row.text("student")});
    file.digest = row.text("digest");
    file.signature = textIfAny(row, "signature");
    forEachObject(row, "cells", [&](const Request& each) {
      Cell& cell = file.cells.emplace_back(
          Cell{each.choice<Grade>("grade"),
               static_cast<std::uint32_t>(each.count("line", 0, UINT32_MAX)),
               textIfAny(each, "reason")});
      cell.quoted = textIfAny(each, "quoted");
      cell.digest = each.text("digest");
      cell.group = each.text("group");
    });
    forEachObject(row, "notes",
                  [&](const Request& note) { file.notes.push_back({note.text("message")}); });
    if (file.cells.size() != marked.sheet->tasks().size())
      Request::refuse("rows", "must each have a cell for each exercise of the sheet");
  });
  return marked;
}

void putText(Json& json, const char* field, const std::string& text) {
  if (!text.empty()) json[field] = text;
}

Json describeHand(const gradebook::HandMarks& hand) {
  Json json{{"title", hand.sheet.title}};
  json["exercises"] = mapped(hand.sheet.answers, [](const Answer& exercise) {
    return Json{{"name", exercise.name}, {"identity", exercise.start}};
  });
  json["marks"] = mapped(hand.marks, [](const gradebook::HandMark& mark) {
    Json each{{"student", mark.student}, {"exercise", mark.exercise}};
    putText(each, "digest", mark.digest);
    putText(each, "comment", mark.comment);
    if (mark.worth) each["worth"] = *mark.worth;
    if (mark.points) each["points"] = *mark.points;
    if (mark.was) each["was"] = nameOf(*mark.was);
    if (mark.grade) each["grade"] = nameOf(*mark.grade);
    return each;
  });
  json["choices"] = mapped(hand.choices, [](const gradebook::FileChoice& choice) {
    return Json{{"student", choice.student}, {"file", choice.file}};
  });
  json["comments"] = mapped(hand.comments, [](const gradebook::StudentComment& comment) {
    Json each{{"student", comment.student}, {"text", comment.text}};
    putText(each, "digest", comment.digest);
    return each;
  });
  return json;
}

Json describeScore(const gradebook::Score& score) {
  Json json;
  json["grade"] = nameOf(score.grade);
  json["points"] = score.points;
  if (score.hand) json["hand"] = *score.hand;
  if (score.isByHand) json["byHand"] = true;
  if (score.isStale) json["stale"] = true;
  if (score.isOpen) json["open"] = true;
  putText(json, "comment", score.comment);
  putText(json, "notice", score.notice);
  return json;
}

Json describeStudent(const gradebook::Student& student) {
  Json json{{"id", student.id},           {"name", student.name},       {"late", student.isLate()},
            {"files", student.files},     {"marked", student.marked},   {"digest", student.digest},
            {"points", student.points()}, {"open", student.openCount()}};
  json["cells"] = mapped(student.scores, describeScore);
  json["notes"] = mapped(student.notes, describeDiagnostic);
  putText(json, "why", student.why);
  putText(json, "comment", student.comment);
  return json;
}

Json describeResults(const Task& task, const gradebook::ExerciseResults& results) {
  Json json{{"name", task.name}, {"worth", task.points}, {"mean", results.mean}};
  for (const Grade grade : valuesOf<Grade>) json["counts"][nameOf(grade)] = results.counts[grade];
  json["groups"] = mapped(results.groups, [](const gradebook::AnswerGroup& group) {
    return Json{{"grade", nameOf(group.cell->grade)},
                {"reason", group.cell->reason.text()},
                {"students", group.students},
                {"open", group.openCount}};
  });
  return json;
}

Json answerTally(Request& request, Response& /*out*/) {
  const MarkedClass marked = readMarkedRows(request);
  const gradebook::Tally tally = tallyOf(*marked.sheet, marked.files, readHandField(request));
  Json response{{"worth", tally.worth()}, {"csv", csvOf(tableOf(tally, request.flag("why")))}};
  response["students"] = mapped(tally.students, describeStudent);
  for (std::size_t at = 0; at < marked.sheet->tasks().size(); ++at)
    response["exercises"].push_back(
        describeResults(marked.sheet->tasks()[at], resultsOf(tally, at)));
  response["hand"] = describeHand(tally.hand);
  if (tally.otherSheet) response["otherSheet"] = *tally.otherSheet;
  response["unplaced"] = mapped(tally.unplaced, [](const gradebook::Unplaced& each) {
    return Json{{"list", each.list}, {"index", each.index}, {"message", each.message}};
  });
  return response;
}

Json answerHandMarks(Request& request, Response& /*out*/) {
  const gradebook::HandMarks hand =
      request.has("hand") ? readHandField(request) : Request::blaming("text", [&] {
        return gradebook::readHandMarks(request.text("text"));
      });
  return {{"hand", describeHand(hand)}, {"text", fileOf(hand)}};
}

Json describeColumn(const gradebook::MarkColumn& column) {
  Json json{{"column", column.index + 1}, {"heading", column.heading}};
  if (const double maximum = gradebook::numberIn(column.maximum).value_or(0); maximum > 0)
    json["maximum"] = maximum;
  return json;
}

Json describeListed(const gradebook::Listed& listed) {
  Json json{{"name", listed.name}, {"key", listed.key}};
  if (listed.student) json["student"] = *listed.student;
  return json;
}

Json describeFilling(const gradebook::FillQuestion& question) {
  Json json{{"question", question.option}, {"message", question.message}};
  if (!question.columns.empty()) json["columns"] = mapped(question.columns, describeColumn);
  if (!question.students.empty()) json["students"] = mapped(question.students, describeListed);
  for (const gradebook::Replacement& each : question.replacements) {
    Json& student = json["students"].emplace_back(describeListed(each.who));
    student["old"] = each.before;
    student["new"] = each.after;
    student["feedback"] = each.hasFeedback;
  }
  return json;
}

Json describeFilling(const gradebook::FilledGradebook& filled) {
  Json json{{"base64", toBase64(filled.bytes)},
            {"site", nameOf(filled.site)},
            {"filled", filled.filled},
            {"messages", filled.messages}};
  json["column"] = describeColumn(filled.column);
  putText(json, "feedbackColumn", filled.feedbackHeading);
  json["noSubmission"] = mapped(filled.noSubmission, describeListed);
  json["noRow"] = mapped(filled.noRow, describeListed);
  json["zeroed"] = mapped(filled.zeroed, describeListed);
  Json& skipped = json["skipped"] = Json::array();
  for (const gradebook::Skip why : valuesOf<gradebook::Skip>)
    for (const gradebook::Listed& each : filled.skipped[why])
      skipped.emplace_back(describeListed(each))["why"] = nameOf(why);
  return json;
}

/// For what goes out to the students, hand marks that do not count are not passed over in silence.
gradebook::Tally tallyToSend(Request& request, const MarkedClass& marked) {
  gradebook::Tally tally = tallyOf(*marked.sheet, marked.files, readHandField(request));
  if (tally.otherSheet) Request::refuse("hand", "holds the marks of another sheet");
  return tally;
}

Json answerGradebook(Request& request, Response& /*out*/) {
  const MarkedClass marked = readMarkedRows(request);
  const gradebook::Tally tally = tallyToSend(request, marked);
  const std::optional<std::string> bytes = fromBase64(request.text("base64"));
  if (!bytes) Request::refuse("base64", "must be bytes in base 64");
  gradebook::FillOptions options{.open = request.choiceIfAny<gradebook::OpenCells>("open")};
  if (request.has("column"))
    options.column = request.raw("column").is_number()
                         ? std::to_string(request.count("column", 0, UINT32_MAX))
                         : request.text("column");
  if (request.has("replace")) options.replaces = request.flag("replace");
  return std::visit([](const auto& result) { return describeFilling(result); },
                    Request::blaming("base64", [&] { return fill(tally, *bytes, options); }));
}

Json answerFeedback(Request& request, Response& out) {
  const MarkedClass marked = readMarkedRows(request);
  const auto describeFile = [&](const gradebook::FeedbackFile& file) {
    out.spend(file.text.size());
    return Json{{"name", file.name}, {"text", file.text}};
  };
  return {{"files", mapped(feedbackFiles(tallyToSend(request, marked)), describeFile)}};
}

} // namespace

std::vector<Operation> tallyOperations() {
  return {{"tally", answerTally, {"sheet", "rows", "hand", "why"}},
          {"hand-marks", answerHandMarks, {"hand", "text"}},
          {"gradebook",
           answerGradebook,
           {"sheet", "rows", "hand", "base64", "column", "open", "replace"}},
          {"feedback", answerFeedback, {"sheet", "rows", "hand"}}};
}

} // namespace lambdam::api
