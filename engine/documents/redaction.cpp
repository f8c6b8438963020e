#include "core/characters.hpp"
#include "documents/sheet_lines.hpp"

#include <utility>

namespace lambdam {
namespace {

bool mayBeAnswer(std::string_view line) {
  return some(std::array{"none", "=", "λ", "\\"},
              [&](std::string_view sign) { return line.find(sign) != std::string_view::npos; });
}

/// Whether some line of `comments` is a secret test or an answer that was commented out.
bool holdsSecret(std::string_view comments) {
  while (!comments.empty()) {
    std::string_view line = comments.substr(0, comments.find_first_of("\r\n"));
    comments.remove_prefix(std::min(line.size() + 1, comments.size()));
    line.remove_prefix(std::min(line.find_first_not_of(" \t-#/%(*{"), line.size()));
    const std::string_view word = line.substr(0, line.find_first_of(" \t"));
    if (isSameName(word, "secret") && has(line, '=')) return true;
    if (isSameName(word, "answer") && mayBeAnswer(line)) return true;
  }
  return false;
}

class Redactor {
public:
  explicit Redactor(std::string_view text)
      : text_(text), outline_(text), lines_(linesOf(outline_)), fates_(lines_.size()) {}

  Redacted run() {
    // An Elsa file or an answer file is none of its business.
    if (!some(lines_, [&](const OutlineLine& line) { return opensExercise(line); }))
      return {std::string(text_)};
    for (std::size_t at = 0; at < lines_.size();) {
      if (lines_[at].keyword == "says") {
        at += indentedUnder(Lines(lines_).subspan(at)).size();
      } else if (opensExercise(lines_[at])) {
        at += lines_[at].keyword == "exercise" ? 1 : 0;
        at += judgeExercise(at);
      } else {
        ++at;
      }
    }
    return write();
  }

private:
  struct Fate {
    bool isDropped = false;
    bool getsMark = false;
    /// Of those just above it, and just below it.
    bool dropsComments = false;
    /// Of the comments on the line itself.
    bool dropsRemarks = false;
  };

  std::string_view rest(const OutlineLine& line) const { return outline_.source().text(line.rest); }
  bool hasEquals(const OutlineLine& line) const {
    return rest(line).find('=') != std::string_view::npos;
  }
  /// The line `exercise` may be mistyped, or not yet there.
  bool opensExercise(const OutlineLine& line) const {
    const std::string_view kind = outline_.withoutComment(line.rest).text;
    return line.keyword == "exercise" ||
           (line.keyword == "ask" && (kind == "define" || kind == "normal-form"));
  }

  /// Gives the number of its lines, which begin at `first`.
  std::size_t judgeExercise(std::size_t first) {
    const ExerciseLines cut = cutExercise(Lines(lines_).subspan(first));
    const std::size_t before = removed_;
    bool needsMark = true;
    std::size_t at = first;
    for (const Lines field : cut.fields) {
      const std::string& word = field[0].keyword;
      const bool isMark = word == "secret" && field.size() == 1 && rest(field[0]) == withheldMark;
      // A line of no field may be the rest of a secret, or one whose first word is mistyped.
      const bool isStray = !fromName<SheetField>(word) &&
                           ((cut.hasAsk && mayBeAnswer(outline_.source().text(field[0].whole))) ||
                            (at > first && fates_[at - 1].isDropped));
      needsMark = needsMark && !isMark;
      bool isDropped = false;
      for (const OutlineLine& line : field) {
        const bool begins =
            &line == field.data()
                ? (word == "secret" && !isMark) || word == "answer" || isStray
                : line.keyword == "secret" && hasEquals(line) && (cut.hasAsk || word != "says");
        if (begins) ++removed_;
        isDropped = isDropped || begins;
        fates_[at++] = {isDropped,
                        begins && line.keyword == "secret" && std::exchange(needsMark, false)};
      }
    }
    // A comment near a secret may well be about it.
    if (removed_ == before) return cut.count;
    if (first > 0 && lines_[first - 1].keyword == "exercise") fates_[first - 1].dropsRemarks = true;
    at = first;
    for (const Lines field : cut.fields)
      for (const std::size_t end = at + field.size(); at < end; ++at) {
        fates_[at].dropsComments = true;
        fates_[at].dropsRemarks = field[0].keyword != "says";
      }
    return cut.count;
  }

  std::string withoutRemarks(const OutlineLine& line) const {
    // A name may have -- in it, and a type -->.
    if (line.keyword == "exercise") return std::string(outline_.withoutComment(line.whole).text);
    const std::string bare = withoutComments(outline_.source().text(line.whole), true);
    return bare.substr(0, bare.find_last_not_of(' ') + 1);
  }

  Redacted write() {
    std::string out;
    std::size_t from = 0;
    for (std::size_t at = 0; at <= lines_.size(); ++at) {
      const bool isEnd = at == lines_.size();
      const Fate fate = isEnd ? Fate{} : fates_[at];
      std::string_view gap =
          text_.substr(from, (isEnd ? text_.size() : lines_[at].whole.from) - from);
      const bool isSecret = holdsSecret(gap);
      removed_ += isSecret ? 1 : 0;
      if (isSecret || fate.dropsComments || (at > 0 && fates_[at - 1].dropsComments))
        gap = !isEnd && lines_[at].keyword == "exercise" ? "\n\n" : "\n";
      if (!fate.isDropped || fate.getsMark) out += gap;
      if (isEnd) break;
      const OutlineLine& line = lines_[at];
      if (fate.getsMark)
        out.append(line.indent, ' ').append("secret ").append(withheldMark);
      else if (!fate.isDropped && fate.dropsRemarks)
        out += withoutRemarks(line);
      else if (!fate.isDropped)
        out += outline_.source().text(line.whole);
      from = line.whole.to;
    }
    return {std::move(out), removed_};
  }

  std::string_view text_;
  Outline outline_;
  std::vector<OutlineLine> lines_;
  std::vector<Fate> fates_;
  std::size_t removed_ = 0;
};

} // namespace

Redacted redact(std::string_view text) { return Redactor(text).run(); }

} // namespace lambdam
