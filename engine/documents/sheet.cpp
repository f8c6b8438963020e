#include "documents/sheet.hpp"

#include "core/characters.hpp"
#include "core/words.hpp"

namespace lambdam {
namespace {

constexpr std::size_t mostExercises = 1'000;

class SheetReader {
public:
  explicit SheetReader(std::string_view text) : outline_(text), line_(outline_.next()) {}

  WrittenSheet read() {
    if (!isAt("sheet") || line_->rest.from == line_->rest.to)
      source().refuse(line_ ? line_->word : Span{},
                      isAt("student") || isAt("answer")
                          ? "This is a student's answer file, and not a sheet."
                          : "A sheet begins with its title, as in: sheet Homework 1");
    sheet_.title = source().text(line_->rest);
    Span definitions{line_->whole.to, line_->whole.to};
    for (line_ = outline_.next(); isAt("says");) definitions.from = readSays(sheet_.says);
    for (; line_ && !isAt("exercise"); line_ = outline_.next())
      if (isAt("student") || isAt("answer")) refuseIfNoDefinition();
    definitions.to = line_ ? line_->whole.from : source().whole().to;
    sheet_.definitions = outline_.passage(definitions);
    if (!line_)
      source().refuse({definitions.to, definitions.to},
                      "The sheet has no exercise. Begin one with a line such as: exercise first");
    while (line_) readExercise();
    return std::move(sheet_);
  }

private:
  const Source& source() const { return outline_.source(); }
  bool isAt(std::string_view keyword) const { return line_ && line_->keyword == keyword; }

  void refuseIfNoDefinition() const {
    if (source().text(line_->rest).find('=') == std::string_view::npos)
      source().refuse(line_->word, "This is a student's answer file, and not a sheet.");
  }

  /// Any line that is indented further goes on with the sentence, whatever its first word. Gives
  /// the offset of its end.
  std::uint32_t readSays(std::string& says) {
    const std::uint32_t indent = line_->indent;
    says.append(says.empty() ? "" : "\n").append(source().text(line_->rest));
    std::uint32_t end = line_->whole.to;
    for (line_ = outline_.next(); line_ && line_->indent > indent; line_ = outline_.next()) {
      if (isAt("exercise") || fromName<SheetField>(line_->keyword))
        sheet_.warnings.push_back(
            source().diagnose(line_->word, "This line is indented further than the instructions "
                                           "above it, so it is read as part of them."));
      end = line_->whole.to;
      says.append(" ").append(source().text({line_->word.from, end}));
    }
    return end;
  }

  void readField(SheetField field, WrittenExercise& exercise) {
    const OutlineLine first = *line_;
    std::optional<Passage>& slot = exercise.fields[field];
    if (slot)
      source().refuse(first.word, "This exercise has " + first.keyword + " already, on line " +
                                      std::to_string(slot->place.line) + ".");
    const bool isObject = field == SheetField::Start || field == SheetField::Goal;
    Span value = first.rest;
    for (line_ = outline_.next(); isObject && line_ && line_->indent > first.indent &&
                                  !isAt("exercise") && !fromName<SheetField>(line_->keyword);
         line_ = outline_.next())
      value.to = line_->whole.to;
    slot = isObject ? outline_.passage(value) : outline_.withoutComment(value);
    if (slot->text.empty()) source().refuse(first.word, "Nothing follows " + first.keyword + ".");
  }

  void readExercise() {
    WrittenExercise exercise{outline_.withoutComment(line_->rest)};
    if (exercise.name.text.empty())
      source().refuse(line_->word, "An exercise needs a name, as in: exercise first");
    if (sheet_.exercises.size() == mostExercises)
      source().refuse(line_->word,
                      "A sheet has at most " + words::counted(mostExercises, "exercise") + ".");
    const std::string name = shortened(exercise.name.text);
    for (const WrittenExercise& earlier : sheet_.exercises)
      if (isSameName(earlier.name.text, exercise.name.text))
        refuseAt(exercise.name.place, name + " names two exercises: here, and on line " +
                                          std::to_string(earlier.name.place.line) + ".");
    for (line_ = outline_.next(); line_ && !isAt("exercise");) {
      const std::optional<SheetField> field = fromName<SheetField>(line_->keyword);
      if (!field)
        source().refuse(line_->word,
                        source().quote(line_->word) + " is no field of an exercise. Those are " +
                            words::listed(namesOf(allOf<SheetField>()), "and") +
                            ". A line that goes on with the one above is indented "
                            "further, and definitions stand above the first exercise.");
      if (field == SheetField::Says)
        readSays(exercise.says);
      else
        readField(*field, exercise);
    }
    if (!exercise[SheetField::Start])
      refuseAt(exercise.name.place, "The exercise " + name + " has no start.");
    sheet_.exercises.push_back(std::move(exercise));
  }

  Outline outline_;
  std::optional<OutlineLine> line_;
  WrittenSheet sheet_;
};

} // namespace

WrittenSheet readSheet(std::string_view text) { return SheetReader(text).read(); }

} // namespace lambdam
