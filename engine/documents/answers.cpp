#include "documents/answers.hpp"

namespace lambdam {

AnswerFile readAnswers(std::string_view text) {
  Outline outline(text);
  AnswerFile file;
  // A keyword counts at the margin of the first line. Further in, `answer` is a variable.
  std::optional<OutlineLine> line = outline.next();
  const std::uint32_t margin = line ? line->indent : 0;
  const auto isAt = [&](std::string_view keyword) {
    return line && line->keyword == keyword && line->indent <= margin;
  };
  std::uint32_t from = outline.source().start();
  for (; isAt("student") || isAt("sheet"); line = outline.next(margin)) {
    (isAt("student") ? file.student : file.sheet) = outline.source().text(line->rest);
    from = line->whole.to;
  }
  for (;; line = outline.next(margin)) {
    if (line && !isAt("answer")) continue;
    const std::uint32_t to = line ? line->whole.from : outline.source().whole().to;
    (file.answers.empty() ? file.definitions : file.answers.back().chain) =
        outline.passage({from, to});
    if (!line) return file;
    file.answers.push_back({outline.withoutComment(line->rest), {}});
    from = static_cast<std::uint32_t>(
        std::min(text.find_first_of("\r\n", line->whole.to), text.size()));
  }
}

} // namespace lambdam
