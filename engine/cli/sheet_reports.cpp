#include "cli/class_reports.hpp"
#include "cli/reporters.hpp"
#include "core/characters.hpp"
#include "core/words.hpp"
#include "export/marks_csv.hpp"
#include "export/sheet_latex.hpp"

namespace lambdam::cli {
namespace {

std::size_t widthOf(std::string_view text) {
  return text.size() -
         static_cast<std::size_t>(std::count_if(text.begin(), text.end(), isContinuationByte));
}

std::string aligned(std::vector<std::vector<std::string>> table) {
  std::vector<std::size_t> widths(table[0].size());
  for (std::vector<std::string>& row : table)
    for (std::size_t column = 0; column < row.size(); ++column) {
      constexpr std::size_t longest = 200;
      row[column] = harmless(row[column].size() > longest ? shortened(row[column]) : row[column]);
      widths[column] = std::max(widths[column], widthOf(row[column]));
    }
  std::string out;
  for (const std::vector<std::string>& row : table) {
    for (std::size_t column = 0; column + 1 < row.size(); ++column)
      out.append(row[column]).append(widths[column] + 2 - widthOf(row[column]), ' ');
    out.append(row.back()) += '\n';
  }
  return out;
}

} // namespace

std::string placedLine(const std::string& file, std::uint32_t line, const std::string& text) {
  return harmless(file + (line > 0 ? ":" + std::to_string(line) : "") + ": " + text) + "\n";
}

std::string harmless(std::string_view text) {
  std::string out;
  for (std::size_t at = 0; at < text.size();) {
    const Character character = characterAt(text, at);
    appendCharacter(out, isControl(character.code) ? U'�' : character.code);
    at += std::max(character.bytes, 1U);
  }
  return out;
}

Outcome reportMarks(Job& job) {
  const api::MarkedClass marked = api::markClass(job.request);
  const bool wantsReasons = job.request.flag("why");
  const bool isCsv = job.query.wantsCsv;
  const gradebook::Tally tally = tallyClass(job, marked);
  auto table = tableOf(tally, isCsv && wantsReasons);
  // A site's long name for a file would push the marks off the screen. The id says whose it is.
  if (!isCsv && every(tally.students, [](const auto& each) { return each.sender.has_value(); }))
    for (std::vector<std::string>& row : table) row.erase(row.begin());
  if (job.query.classOptions.wantsGroups)
    job.lines = groupsOf(tally);
  else
    job.lines = isCsv ? csvOf(table) : aligned(table);
  std::string reasons;
  for (std::size_t row = 0; row < marked.files.size(); ++row) {
    const MarkedFile& file = marked.files[row];
    const std::string& path = job.query.origins.at("answers/" + std::to_string(row));
    for (const Diagnostic& note : file.notes)
      if (!has(job.query.classOptions.unread, path))
        job.messages +=
            placedLine(path, note.place ? note.place->line : 0, "warning: " + note.message);
    for (std::size_t at = 0; at < file.cells.size(); ++at)
      if (const Cell& cell = file.cells[at]; !cell.reason.empty())
        reasons += placedLine(path, cell.line,
                              marked.sheet->tasks()[at].name + ": " + nameOf(cell.grade) + ": " +
                                  cell.reason.text() +
                                  (cell.secret.empty() ? "" : " " + cell.secret.text()));
  }
  if (wantsReasons && !isCsv && !reasons.empty()) job.lines += "\n" + reasons;
  job.messages += warningsOn(job, tally);
  return writeClassFiles(job, tally);
}

Outcome reportSheet(Job& job) {
  const api::SolvedSheet asked = api::solveSheet(job.request);
  const Sheet& sheet = *asked.sheet;
  if (job.request.flag("latex")) {
    job.lines = sheetLatex(sheet, asked.solutions);
  } else if (sheet.elsaFile()) {
    job.lines = "-- An Elsa file with " + words::counted(sheet.tasks().size(), "exercise") +
                ". No solutions are sought for those.\n";
    for (const elsa::Block& block : sheet.elsaFile()->blocks)
      job.lines +=
          "-- " + block.name + " allows " + words::joined(elsa::arrowsOf(block), " ") +
          " and their reverses" +
          (block.starsLine ? ", because of line " + std::to_string(*block.starsLine) : "") + ".\n";
  } else {
    job.lines = "student Model solutions\nsheet " + sheet.written().title + "\n";
    for (std::size_t at = 0; at < asked.solutions.size(); ++at) {
      job.lines += "\nanswer " + sheet.tasks()[at].name + "\n";
      for (std::string_view rest = asked.solutions[at].text; !rest.empty();) {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        job.lines.append("  ").append(line) += '\n';
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
      }
    }
  }
  for (std::size_t at = 0; at < asked.solutions.size(); ++at)
    if (const Prose& reason = asked.solutions[at].reason; !reason.empty())
      job.messages += placedLine(job.query.origins.at("sheet"), sheet.tasks()[at].place.line,
                                 "warning: " + sheet.tasks()[at].name + ": " + reason.text());
  return api::outcomeOf(asked.solutions);
}

} // namespace lambdam::cli
