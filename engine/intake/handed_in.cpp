#include "intake/handed_in.hpp"

#include "core/characters.hpp"
#include "intake/intake.hpp"
#include "intake/names.hpp"
#include "intake/typography.hpp"

namespace lambdam::intake {
namespace {

/// Whether the file has work in it, though no line of it begins an answer.
bool hasLostAnswers(std::string_view text, const MarkedFile& marked) {
  const AnswerFile file = readAnswers(text);
  if (!file.answers.empty()) return false;
  const bool isOneLine =
      lowercased(file.student + " " + file.sheet).find("answer ") != std::string::npos &&
      dedented(text).find('\n') == std::string::npos;
  const bool hasStrayText =
      Outline(file.definitions.text).next().has_value() &&
      some(marked.notes, [](const Diagnostic& note) { return note.place.has_value(); });
  return isOneLine || hasStrayText;
}

/// Such a mark may be the program's fault, so the lecturer is to look at it.
void doubtCapitals(MarkedFile& marked) {
  for (Cell& cell : marked.cells) {
    const std::optional<char> capital = doubtfulCapitalIn(cell.text);
    if (cell.grade != Grade::Wrong || !capital) continue;
    cell.grade = Grade::Unreadable;
    cell.reason += std::string(" A word processor may have made the capital ") + *capital + ".";
  }
}

MarkedFile markText(const Sheet& sheet, const HandedIn& handedIn) {
  const Reading mended = withComments(sheet, withPlainSigns(handedIn.text));
  MarkedFile marked = markFile(sheet, handedIn.file, mended.text);
  const auto isMissing = [](const Cell& cell) { return cell.grade == Grade::Missing; };
  if (!sheet.elsaFile() && every(marked.cells, isMissing) && hasLostAnswers(mended.text, marked)) {
    MarkedFile unread = unreadableFile(
        sheet, handedIn.file, {"The file has text, but no line of it begins with answer.", {}, {}});
    marked.cells = std::move(unread.cells);
    marked.notes.push_back(unread.notes.front());
  }
  if (const std::string extension = extensionOf(handedIn.file);
      extension == "docx" || extension == "rtf")
    doubtCapitals(marked);
  for (const std::string& note : {handedIn.note, mended.note})
    if (!note.empty()) marked.notes.push_back({note, {}, {}});
  return marked;
}

void attribute(MarkedFile& marked, const Sender& sender) {
  const bool isAnother = namesSomeoneElse(marked.student, sender);
  if (isAnother)
    marked.notes.push_back({"The file names " + shortened(marked.student) +
                                " as its student, but the site has it from " + sender.name + ".",
                            {},
                            {}});
  if (sender.site == Site::Canvas && !isAnonymous(sender)) marked.signature = marked.student;
  // Canvas's spelling is hard to read, so the student's own is kept if it agrees.
  if (isAnonymous(sender))
    marked.student = sender.name + (sender.name.ends_with(sender.key) ? "" : " " + sender.key);
  else if (sender.site == Site::Moodle || isAnother || marked.student.empty())
    marked.student = sender.name;
}

} // namespace

MarkedFile markHandedIn(const Sheet& sheet, const HandedIn& handedIn) {
  MarkedFile marked = handedIn.error
                          ? unreadableFile(sheet, handedIn.file, {*handedIn.error, {}, {}})
                          : markText(sheet, handedIn);
  marked.sender = senderOf(handedIn.file);
  if (marked.sender) attribute(marked, *marked.sender);
  return marked;
}

} // namespace lambdam::intake
