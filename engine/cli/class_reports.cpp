#include "cli/class_reports.hpp"

#include "cli/input.hpp"
#include "cli/output.hpp"
#include "cli/reporters.hpp"
#include "core/words.hpp"
#include "gradebook/filling.hpp"
#include "gradebook/values.hpp"

#include <filesystem>

namespace lambdam::cli {
namespace {

using gradebook::Student;
using gradebook::Tally;

/// Runs `work`, and puts any error down to the file `path`.
auto blamingFile(const std::string& path, const auto& work) {
  try {
    return work();
  } catch (const Error& error) {
    const std::optional<Place>& place = error.diagnostic.place;
    std::string message = placedLine(path, place ? place->line : 0, error.diagnostic.message);
    message.pop_back();
    throw Error(ErrorCode::BadRequest, message);
  }
}

std::string nameAndId(const Student& student) {
  return student.name.empty() ? student.id : student.name + " (" + student.id + ")";
}

/// The hand marks, with a blank one for each cell that waits for its mark.
std::string handMarksToFillIn(const Tally& tally) {
  gradebook::HandMarks hand = tally.hand;
  std::map<std::string, std::string> names;
  for (const Student& student : tally.students) {
    names[student.id] = student.name;
    for (std::size_t at = 0; at < student.scores.size(); ++at) {
      const Task& task = tally.sheet->tasks()[at];
      const Cell& cell = tally.fileOf(student).cells[at];
      if (student.scores[at].isOpen && !student.scores[at].hand)
        hand.marks.push_back({student.id, task.name, cell.digest, task.points, cell.grade});
    }
  }
  return fileOf(hand, names);
}

std::string filledPath(const ClassOptions& options) {
  if (!options.output.empty() || options.gradebook.empty()) return options.output;
  std::filesystem::path path(options.gradebook);
  return path.replace_filename(path.stem().string() + "-filled" + path.extension().string());
}

void requireOwnPaths(const Query& query) {
  const ClassOptions& options = query.classOptions;
  std::vector<std::string> taken = options.operands;
  taken.insert(taken.end(), {options.handMarks, options.gradebook});
  for (const auto& origin : query.origins) taken.push_back(origin.second);
  for (const std::string& path : {filledPath(options), options.feedback, options.newHandMarks}) {
    if (path.empty()) continue;
    if (some(taken, [&](const auto& each) { return !each.empty() && isSameFile(path, each); }))
      throw Error(ErrorCode::BadRequest,
                  path + " is another of this command's files, and is not written over.");
    taken.push_back(path);
  }
  // It may hold the marks that were filled in since the last time.
  if (std::error_code ignored; std::filesystem::exists(options.newHandMarks, ignored))
    throw Error(ErrorCode::BadRequest,
                options.newHandMarks + " exists, and hand marks are not written over. Read it with "
                                       "--hand-marks, or give --new-hand-marks another name.");
}

std::string wordedQuestion(const std::string& path, const gradebook::FillQuestion& question) {
  std::string out = placedLine(path, 0, "error: " + question.message);
  const auto item = [&](const std::string& text) { out += "  " + harmless(text) + "\n"; };
  for (const gradebook::MarkColumn& column : question.columns)
    item("--column " + std::to_string(column.index + 1) + "  " + column.heading);
  for (const gradebook::Listed& each : question.students) item(each.name + " (" + each.key + ")");
  for (const gradebook::Replacement& each : question.replacements)
    item(each.who.name + " (" + each.who.key +
         "): " + (each.before.empty() ? "none" : each.before) + " would be " + each.after +
         (each.hasFeedback ? ", with other feedback" : ""));
  if (question.option == "open")
    out += "Give --open blank or --open zero. Or see those answers with --groups, and mark them "
           "with --new-hand-marks.\n";
  if (question.option == "replace") out += "Give --replace, or --keep to leave those rows.\n";
  return out;
}

} // namespace

Tally tallyClass(const Job& job, const api::MarkedClass& marked) {
  const std::string& path = job.query.classOptions.handMarks;
  if (path.empty()) return gradebook::tallyOf(*marked.sheet, marked.files, {});
  return blamingFile(path, [&] {
    Tally tally = tallyOf(*marked.sheet, marked.files,
                          gradebook::readHandMarks(read({Operand::Kind::File, path})));
    if (tally.otherSheet)
      throw Error(ErrorCode::BadRequest, "These hand marks were made for another sheet, " +
                                             gradebook::inQuotes(*tally.otherSheet) + ".");
    return tally;
  });
}

std::string warningsOn(const Job& job, const Tally& tally) {
  std::string out;
  for (const Student& student : tally.students) {
    const auto warn = [&](const std::string& message) {
      out += harmless(nameAndId(student) + ": warning: " + message) + "\n";
    };
    if (!student.why.empty()) warn(student.why);
    for (const Diagnostic& note : student.notes) warn(note.message);
    for (std::size_t at = 0; at < student.scores.size(); ++at)
      if (const gradebook::Score& score = student.scores[at]; !score.notice.empty())
        warn(tally.sheet->tasks()[at].name + ": " + score.notice +
             (score.isStale ? " To keep it, change its digest to: answer " +
                                  tally.fileOf(student).cells[at].digest
                            : ""));
  }
  for (const gradebook::Unplaced& each : tally.unplaced)
    out += placedLine(job.query.classOptions.handMarks, 0, "warning: " + each.message);
  if (tally.unboundCount > 0 && job.query.classOptions.newHandMarks.empty())
    out += placedLine(
        job.query.classOptions.handMarks, 0,
        "warning: Without a line that begins with answer, " +
            words::counted(tally.unboundCount, "mark") +
            " would also count for a changed answer. --new-hand-marks adds those lines.");
  return out;
}

std::string groupsOf(const Tally& tally) {
  std::string out;
  const auto line = [&](const std::string& text) { out += harmless(text) + "\n"; };
  for (std::size_t at = 0; at < tally.sheet->tasks().size(); ++at) {
    const Task& task = tally.sheet->tasks()[at];
    const gradebook::ExerciseResults results = resultsOf(tally, at);
    std::vector<std::string> counts;
    for (const Grade grade : valuesOf<Grade>)
      if (results.counts[grade] > 0)
        counts.push_back(std::to_string(results.counts[grade]) + " " + nameOf(grade));
    if (at > 0) out += '\n';
    line(task.name + ": " + words::joined(counts, ", ") + "; mean " + pointsText(results.mean) +
         " of " + pointsText(task.points));
    for (const gradebook::AnswerGroup& group : results.groups) {
      const Cell& cell = *group.cell;
      const auto called = [&](std::size_t index) {
        const Student& student = tally.students[index];
        const gradebook::Score& score = student.scores[at];
        return nameAndId(student) +
               (score.isByHand ? ", " + pointsText(score.points) + " by hand" : "");
      };
      line("  " + std::to_string(group.students.size()) + " " + nameOf(cell.grade) + ": " +
           words::joined(mapped(group.students, called), "; "));
      for (const std::string_view each : gradebook::linesOf(cell.text))
        line("    | " + std::string(each));
      line("    " + cell.reason.text() + (cell.secret.empty() ? "" : " " + cell.secret.text()));
    }
  }
  return out;
}

Outcome writeClassFiles(Job& job, const Tally& tally) {
  const ClassOptions& options = job.query.classOptions;
  requireOwnPaths(job.query);
  std::vector<OutputFile> files;
  std::string said;
  bool isSettled = true;
  if (!options.newHandMarks.empty()) {
    files.push_back({options.newHandMarks, handMarksToFillIn(tally)});
    said += placedLine(options.newHandMarks, 0, "Fill this in, and give it to --hand-marks.");
  }
  if (!options.gradebook.empty()) {
    const gradebook::FillOptions answers{
        options.column, fromName<gradebook::OpenCells>(options.open), options.replaces};
    auto result = blamingFile(options.gradebook, [&] {
      return fill(tally, readBytes(openFile(options.gradebook).get(), limits::sourceBytes + 1),
                  answers);
    });
    if (auto* filled = std::get_if<gradebook::FilledGradebook>(&result)) {
      files.push_back({filledPath(options), std::move(filled->bytes)});
      for (const std::string& message : filled->messages)
        said += placedLine(files.back().path, 0, message);
    } else {
      said += wordedQuestion(options.gradebook, std::get<gradebook::FillQuestion>(result));
      isSettled = false;
    }
  }
  if (!options.feedback.empty() && isSettled) {
    if (tally.students.empty())
      throw Error(ErrorCode::BadRequest, "There are no answers to give feedback on.");
    files.push_back({options.feedback, zipOf(feedbackFiles(tally))});
    const auto open = static_cast<std::size_t>(
        std::count_if(tally.students.begin(), tally.students.end(),
                      [](const Student& student) { return student.openCount() > 0; }));
    said += placedLine(options.feedback, 0,
                       "Feedback for " + words::counted(tally.students.size(), "student") + "." +
                           (open > 0 ? " For " + std::to_string(open) +
                                           " of them, answers still wait for your mark."
                                     : ""));
  }
  writeAll(files);
  job.messages += said;
  return isSettled ? Outcome::Yes : Outcome::BadInput;
}

} // namespace lambdam::cli
