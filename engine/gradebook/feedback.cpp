#include "gradebook/feedback.hpp"

#include "core/characters.hpp"
#include "gradebook/values.hpp"

namespace lambdam::gradebook {
namespace {

/// Its lines.
using Paragraph = std::vector<std::string>;

void addLines(Paragraph& paragraph, const std::string& text) {
  for (const std::string_view line : linesOf(text)) paragraph.emplace_back(line);
}

Paragraph paragraphOn(const Task& task, const Cell& cell, const Score& score) {
  const std::string points = shortNumber(score.points) + " of " + shortNumber(task.points);
  Paragraph lines{task.name + ": " + (score.isByHand ? "marked by hand" : nameOf(score.grade)) +
                  ", " + points + (score.isOpen ? " so far" : "")};
  // The lecturer has overruled what the engine objected to.
  const bool isOverruled =
      score.isByHand && (score.points >= task.points || score.grade != cell.grade);
  if (!cell.reason.empty() && !isOverruled) {
    if (cell.line > 0)
      lines.push_back("Line " + std::to_string(cell.line) + (cell.quoted.empty() ? "" : ": ") +
                      cell.quoted);
    addLines(lines, cell.reason.text());
  }
  if (!score.comment.empty()) addLines(lines, "Comment: " + score.comment);
  return lines;
}

std::vector<Paragraph> paragraphsFor(const Tally& tally, const Student& student) {
  const std::string& title = tally.sheet->written().title;
  std::vector<Paragraph> paragraphs{
      {(title.empty() ? "" : title + ": ") + shortNumber(student.points()) + " of " +
       shortNumber(tally.worth()) + " points" + (student.openCount() > 0 ? " so far" : "")}};
  const MarkedFile& file = tally.fileOf(student);
  if (student.files.size() > 1)
    paragraphs[0].push_back("Of your files, " + inQuotes(lastPartOf(file.file)) + " was marked.");
  if (!student.comment.empty()) addLines(paragraphs.emplace_back(), student.comment);
  for (std::size_t at = 0; at < student.scores.size(); ++at)
    paragraphs.push_back(paragraphOn(tally.sheet->tasks()[at], file.cells[at], student.scores[at]));
  return paragraphs;
}

/// Calls `take` on each character, with a space for a control character.
void forEachPrinted(std::string_view text, const auto& take) {
  for (std::size_t at = 0; at < text.size();) {
    const Character character = characterAt(text, at);
    take(character.bytes == 0 || isControl(character.code) ? U' ' : character.code);
    at += std::max(character.bytes, 1U);
  }
}

/// Moodle cuts a name at its underscores, and passes over one that begins with a dot or a tilde.
std::string safeName(std::string_view name) {
  constexpr std::size_t longest = 80;
  std::string safe;
  forEachPrinted(name, [&](char32_t code) {
    if (safe.size() >= longest) return;
    if (isDigit(code) || isAsciiLetter(code) || code == '-' || isLetter(code) ||
        isCombiningMark(code) || (code >= 0x3040 && code < 0xD7A4))
      appendCharacter(safe, code);
    else if (!safe.empty() && safe.back() != ' ')
      safe += ' ';
  });
  safe.erase(0, safe.find_first_not_of("- "));
  return safe.empty() ? "student" : std::string(trimmed(safe));
}

std::string stemFor(const Tally& tally, const Student& student) {
  if (!student.sender) {
    const std::string_view file = lastPartOf(tally.fileOf(student).file);
    return safeName(student.name.empty() ? file.substr(0, file.rfind('.')) : student.name);
  }
  return safeName(student.name) + "_" + safeName(student.sender->key) +
         (student.sender->site == Site::Moodle ? "_assignsubmission_file" : "");
}

} // namespace

std::vector<FeedbackFile> feedbackFiles(const Tally& tally) {
  std::map<std::string, std::size_t> uses;
  return mapped(tally.students, [&](const Student& student) {
    const std::string stem = stemFor(tally, student);
    // Some systems take É for é, so letters beyond ASCII do not tell two names apart.
    std::string key = folded(stem);
    std::erase_if(key, [](char byte) { return static_cast<unsigned char>(byte) >= 0x80; });
    const std::size_t use = ++uses[key];
    FeedbackFile file{stem + "_feedback" + (use > 1 ? "-" + std::to_string(use) : "") + ".txt", {}};
    for (const Paragraph& paragraph : paragraphsFor(tally, student)) {
      if (!file.text.empty()) file.text += '\n';
      for (const std::string& line : paragraph) {
        forEachPrinted(line, [&](char32_t code) { appendCharacter(file.text, code); });
        file.text += '\n';
      }
    }
    return file;
  });
}

std::string feedbackHtml(const Tally& tally, const Student& student, bool isUnicode) {
  std::string html;
  const auto put = [&](char32_t code) {
    const auto isAmong = [&](std::u32string_view signs) { return has(signs, code); };
    if (isAmong(U"<>&\"") || (code >= 0x80 && !isUnicode) ||
        (isAmong(U"=+-@") && has(std::string_view(";,"), html[html.find_last_not_of(' ')])))
      html += "&#" + std::to_string(static_cast<std::uint32_t>(code)) + ";";
    else
      appendCharacter(html, code);
  };
  for (const Paragraph& paragraph : paragraphsFor(tally, student)) {
    for (const std::string& line : paragraph) {
      html += &line == paragraph.data() ? "<p>" : "<br>";
      forEachPrinted(line, put);
    }
    html += "</p>";
  }
  return html;
}

} // namespace lambdam::gradebook
