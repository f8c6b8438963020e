#include "documents/answers.hpp"

namespace lambdam {
namespace {

// These are comments, so a reader that knows nothing of them marks the file all the same.
constexpr std::string_view startMark = "-- start: ";
constexpr std::string_view linkMark = "\n-- The sheet: ";
constexpr std::string_view elsaStudentMark = "-- student ";

/// `text` with `joint` for each of its line ends, so that no line of it begins at the margin.
std::string continued(std::string_view text, std::string_view joint) {
  std::string out;
  for (const char byte : text)
    if (byte == '\n' || byte == '\r')
      out += joint;
    else
      out += byte;
  return out;
}

} // namespace

AnswerFile readAnswers(std::string_view text) {
  takeLink(text);
  Outline outline(text);
  AnswerFile file;
  // A keyword counts at the margin of the first line. Further in, `answer` is a variable.
  std::optional<OutlineLine> line = outline.next();
  const std::uint32_t margin = line ? line->indent : 0;
  const auto isAt = [&](std::string_view keyword) {
    return line && line->keyword == keyword && line->indent <= margin;
  };
  const auto noteSecondStudent = [&] {
    if (!isAt("student") || file.student.empty() || file.secondStudent) return;
    const Passage name = outline.passage(line->rest);
    // `student = …` is a definition.
    if (!name.text.empty() && name.text != file.student && name.text.front() != '=')
      file.secondStudent = name;
  };
  std::uint32_t from = outline.source().start();
  for (; isAt("student") || isAt("sheet"); line = outline.next(margin)) {
    noteSecondStudent();
    (isAt("student") ? file.student : file.sheet) = outline.source().text(line->rest);
    from = line->whole.to;
  }
  for (;; line = outline.next(margin)) {
    noteSecondStudent();
    if (line && !isAt("answer")) continue;
    const std::uint32_t to = line ? line->whole.from : outline.source().whole().to;
    (file.answers.empty() ? file.definitions : file.answers.back().chain) =
        outline.passage({from, to});
    if (!line) return file;
    const std::string_view rest = outline.source().text(line->rest);
    const std::size_t mark = rest.find(startMark);
    file.answers.push_back({outline.withoutComment(line->rest),
                            mark == std::string_view::npos ? std::string_view()
                                                           : rest.substr(mark + startMark.size())});
    from = static_cast<std::uint32_t>(
        std::min(text.find_first_of("\r\n", line->whole.to), text.size()));
  }
}

std::string_view takeLink(std::string_view& text) {
  constexpr std::string_view blanks = " \t\r\n";
  const std::size_t mark = text.rfind(linkMark);
  if (mark == std::string_view::npos) return {};
  std::string_view link = text.substr(mark + linkMark.size());
  link = link.substr(0, link.find_last_not_of(blanks) + 1);
  if (link.empty() || link.find_first_of(blanks) != std::string_view::npos) return {};
  text = text.substr(0, mark);
  return link;
}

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

std::string fileOf(const Work& work, std::string_view link) {
  const std::string student = continued(work.student, " ");
  std::string file = work.copy
                         ? std::string(elsaStudentMark) + student + "\n" + *work.copy
                         : "student " + student + "\nsheet " + continued(work.title, " ") + "\n";
  for (const Answer& answer : work.answers) {
    if (work.copy || answer.text.empty()) continue;
    // Under the name of an exercise, an answer that is aside would be marked as that exercise's.
    const bool isTaken = answer.isAside && some(work.answers, [&](auto& other) {
                           return !other.isAside && isSameName(other.name, answer.name);
                         });
    file += "\nanswer " + continued(answer.name, " ") + (isTaken ? " (aside)" : "");
    if (!answer.start.empty()) file.append("  ").append(startMark) += continued(answer.start, " ");
    file += "\n  " + continued(answer.text, "\n  ") + "\n";
  }
  if (!link.empty()) file.append(linkMark).append(link) += '\n';
  return file;
}

Work readElsaWork(std::string_view text) {
  takeLink(text);
  Work work;
  const std::size_t end = text.find('\n');
  if (text.starts_with(elsaStudentMark) && end != std::string_view::npos) {
    work.student = dedented(text.substr(elsaStudentMark.size(), end - elsaStudentMark.size()));
    text.remove_prefix(end + 1);
  }
  work.copy = text;
  return work;
}

FileKind kindOfFile(std::string_view text) try {
  const bool hasLink = !takeLink(text).empty();
  const auto has = [&](std::string_view keyword) {
    Outline outline(text);
    while (const std::optional<OutlineLine> line = outline.next(0)) {
      const std::string_view rest = outline.source().text(line->rest);
      // `sheet = …` is a definition.
      if (line->indent == 0 && line->keyword == keyword && !rest.empty() && rest[0] != '=')
        return true;
    }
    return false;
  };
  if (has("sheet") && has("exercise")) return FileKind::Sheet;
  return hasLink || (has("answer") && (has("student") || has("sheet"))) ? FileKind::Answers
                                                                        : FileKind::Other;
} catch (const Error&) {
  return FileKind::Other;
}

} // namespace lambdam
