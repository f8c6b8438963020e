#include "documents/sheet.hpp"

#include "core/characters.hpp"
#include "core/words.hpp"
#include "documents/sheet_lines.hpp"

namespace lambdam {
namespace {

constexpr std::size_t mostExercises = 1'000;

class SheetReader {
public:
  explicit SheetReader(std::string_view text)
      : outline_(text), all_(linesOf(outline_)), lines_(all_) {}

  WrittenSheet read() {
    if (!isAt("sheet") || lines_[0].rest.from == lines_[0].rest.to)
      source().refuse(lines_.empty() ? Span{} : lines_[0].word,
                      isAt("student") || isAt("answer")
                          ? "This is a student's answer file, and not a sheet."
                          : "A sheet begins with its title, as in: sheet Homework 1");
    sheet_.title = source().text(lines_[0].rest);
    Span definitions{take(1).back().whole.to, 0};
    while (isAt("says") || isAtFeedback()) {
      const Lines field = take(isAt("says") ? indentedUnder(lines_).size() : 1);
      if (field[0].keyword == "says")
        readSays(field, {}, sheet_.says);
      else
        sheet_.feedback = valueOf(field[0]) == "on";
      definitions.from = field.back().whole.to;
    }
    for (; !lines_.empty() && !isAt("exercise"); take(1)) refuseIfNoDefinition();
    definitions.to = lines_.empty() ? source().whole().to : lines_[0].whole.from;
    sheet_.definitions = outline_.passage(definitions);
    if (lines_.empty())
      source().refuse({definitions.to, definitions.to},
                      "The sheet has no exercise. Begin one with a line such as: exercise first");
    while (!lines_.empty()) readExercise();
    return std::move(sheet_);
  }

private:
  const Source& source() const { return outline_.source(); }
  bool isAt(std::string_view keyword) const {
    return !lines_.empty() && lines_[0].keyword == keyword;
  }
  std::string_view valueOf(const OutlineLine& line) const {
    return outline_.withoutComment(line.rest).text;
  }
  bool hasEquals(const OutlineLine& line) const { return has(source().text(line.rest), '='); }
  bool isFeedback(const OutlineLine& line) const {
    return line.keyword == "feedback" && (valueOf(line) == "on" || valueOf(line) == "off");
  }
  bool isAtFeedback() const { return !lines_.empty() && isFeedback(lines_[0]); }

  Lines take(std::size_t count) {
    const Lines taken = lines_.first(count);
    lines_ = lines_.subspan(count);
    return taken;
  }

  void refuseIfNoDefinition() const {
    if ((isAt("student") || isAt("answer")) && !hasEquals(lines_[0]))
      source().refuse(lines_[0].word, "This is a student's answer file, and not a sheet.");
    if (isAtFeedback() && lines_[0].indent == 0)
      source().refuse(lines_[0].word,
                      "For the whole sheet, feedback stands above the definitions.");
  }

  /// Whether a line that is read as going on with another was more likely meant as a field.
  bool looksLikeField(const OutlineLine& line) const {
    const std::string_view value = valueOf(line);
    return isFeedback(line) || (line.keyword == "points" && !value.empty() && isDigit(value[0]));
  }

  void warnOfIndent(const OutlineLine& line, const std::string& above) {
    sheet_.warnings.push_back(
        source().diagnose(line.word, "This line is indented further than the " + above));
  }

  /// Any line that is indented further goes on with the sentence, whatever its first word.
  void readSays(Lines field, const ExerciseLines& exercise, std::string& says) {
    says.append(says.empty() ? "" : "\n").append(source().text(field[0].rest));
    for (const OutlineLine& line : field.subspan(1)) {
      if (exercise.hasAsk && line.keyword == "secret" && hasEquals(line))
        source().refuse(line.word, "This line is indented further than the instructions above it, "
                                   "so students would read it. Indent it as far as they are.");
      if (exercise.isKeyword(line) || looksLikeField(line))
        warnOfIndent(line, "instructions above it, so it is read as part of them.");
      says.append(" ").append(source().text({line.word.from, line.whole.to}));
    }
  }

  void readField(SheetField field, Lines lines, WrittenExercise& exercise) {
    const OutlineLine& first = lines[0];
    std::optional<Passage>& slot = exercise.fields[field];
    const bool isRepeated = field == SheetField::Test || field == SheetField::Secret;
    if (slot && !isRepeated)
      source().refuse(first.word, "This exercise has " + first.keyword + " already, on line " +
                                      std::to_string(slot->place.line) + ".");
    for (const OutlineLine& line : lines.subspan(1))
      if (looksLikeField(line))
        warnOfIndent(line, first.keyword + " above it, so it is read as part of that.");
    const Span span{first.rest.from, lines.size() > 1 ? lines.back().whole.to : first.rest.to};
    const bool isNotation = isRepeated || field == SheetField::Start || field == SheetField::Goal ||
                            field == SheetField::Other || lines.size() > 1;
    const Passage value = isNotation ? outline_.passage(span) : outline_.withoutComment(span);
    if (value.text.empty()) source().refuse(first.word, "Nothing follows " + first.keyword + ".");
    if (!slot) slot = value;
    if (field == SheetField::Secret && lines.size() == 1 && valueOf(first) == withheldMark)
      exercise.isWithheld = true;
    else if (isRepeated)
      (field == SheetField::Test ? exercise.tests : exercise.secrets).push_back(value);
  }

  void readExercise() {
    const OutlineLine& head = take(1)[0];
    WrittenExercise exercise{outline_.withoutComment(head.rest)};
    if (exercise.name.text.empty())
      source().refuse(head.word, "An exercise needs a name, as in: exercise first");
    if (sheet_.exercises.size() == mostExercises)
      source().refuse(head.word,
                      "A sheet has at most " + words::counted(mostExercises, "exercise") + ".");
    for (const WrittenExercise& earlier : sheet_.exercises)
      if (isSameName(earlier.name.text, exercise.name.text))
        refuseAt(exercise.name.place, shortened(exercise.name.text) +
                                          " names two exercises: here, and on line " +
                                          std::to_string(earlier.name.place.line) + ".");
    const ExerciseLines cut = cutExercise(lines_);
    take(cut.count);
    for (const Lines lines : cut.fields) {
      const std::optional<SheetField> field = fromName<SheetField>(lines[0].keyword);
      if (!field)
        source().refuse(lines[0].word,
                        source().quote(lines[0].word) + " is no field of an exercise. Those are " +
                            words::listed(namesOf(allOf<SheetField>()), "and") +
                            ". A line that goes on with the one above is indented "
                            "further, and definitions stand above the first exercise.");
      if (field == SheetField::Says)
        readSays(lines, cut, exercise.says);
      else
        readField(*field, lines, exercise);
    }
    sheet_.exercises.push_back(std::move(exercise));
  }

  Outline outline_;
  std::vector<OutlineLine> all_;
  /// Those that are still to be read.
  Lines lines_;
  WrittenSheet sheet_;
};

} // namespace

std::string WrittenExercise::textOf(SheetField field) const {
  if (field == SheetField::Says) return says;
  if (field != SheetField::Test && field != SheetField::Secret)
    return fields[field] ? std::string(fields[field]->text) : "";
  std::vector<std::string> rows = mapped(field == SheetField::Test ? tests : secrets,
                                         [](const Passage& test) { return onOneLine(test.text); });
  if (field == SheetField::Secret && isWithheld) rows.emplace_back(withheldMark);
  return words::joined(rows, "\n");
}

WrittenSheet readSheet(std::string_view text) { return SheetReader(text).read(); }

std::string withoutComments(std::string_view text, bool isChain) {
  const Survey survey(text, isChain);
  std::string out(text);
  bool startsLine = true;
  for (std::uint32_t at = 0, end = 0; at < text.size(); ++at) {
    if (at >= end) end = survey.commentEnd(at, startsLine || survey.isLatex());
    const bool endsLine = text[at] == '\n' || text[at] == '\r';
    if (at < end && !endsLine) out[at] = ' ';
    startsLine = endsLine || (startsLine && (text[at] == ' ' || text[at] == '\t'));
  }
  return out;
}

std::string onOneLine(std::string_view text) {
  std::string out;
  bool isParted = false;
  for (const char byte : withoutComments(text)) {
    const bool isBlank = has(std::string_view(" \t\r\n"), byte);
    if (!isBlank) out.append(isParted && !out.empty() ? " " : "") += byte;
    isParted = isBlank;
  }
  return out;
}

} // namespace lambdam
