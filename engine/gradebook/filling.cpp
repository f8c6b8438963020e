#include "gradebook/filling.hpp"

#include "core/characters.hpp"
#include "core/words.hpp"
#include "gradebook/feedback.hpp"
#include "gradebook/values.hpp"

#include <set>

namespace lambdam::gradebook {
namespace {

std::string siteName(Site site) { return site == Site::Moodle ? "Moodle" : "Canvas"; }

std::string namesOf(const std::vector<Listed>& list) {
  const auto called = [](const Listed& each) {
    return shortened(each.name) + (each.key.empty() ? "" : " (" + shortened(each.key) + ")");
  };
  return words::joined(mapped(list, called), "; ");
}

/// Moodle puts a group's own number in the names of its files, and a participant may have the same.
/// A group is a sender whose name the worksheet has, though as no student's.
void refuseGroups(const Tally& tally, const SiteGradebook& book) {
  // A file's name has lost some signs.
  const auto bare = [](std::string name) {
    std::erase_if(name, [](unsigned char byte) {
      return byte < 0x80 && !isDigit(byte) && !isAsciiLetter(byte);
    });
    return name;
  };
  std::set<std::string> senders;
  for (const Student& student : tally.students)
    if (student.sender) senders.insert(bare(student.sender->name));
  senders.erase("");
  for (const Enrolled& each : book.students) senders.erase(bare(each.name));
  const std::size_t grade = book.columns[0].index;
  for (const Enrolled& each : book.students)
    for (std::size_t at = 1; at < grade; ++at)
      if (const std::string cell((*each.row)[at]); senders.contains(bare(cell)))
        throw Error(ErrorCode::BadRequest,
                    inQuotes(cell) + " handed in as a group, and the worksheet has no key for a "
                                     "group. Enter the groups' marks in Moodle yourself.");
}

/// For each row of the gradebook, its student in the tally.
std::vector<std::optional<std::size_t>> matchRows(const Tally& tally, const SiteGradebook& book) {
  std::map<std::string_view, std::size_t> byKey;
  std::optional<Site> other;
  for (std::size_t at = 0; at < tally.students.size(); ++at)
    if (const std::optional<Sender>& sender = tally.students[at].sender) {
      if (sender->site == book.site)
        byKey.emplace(sender->key, at);
      else
        other = sender->site;
    }
  auto matches = mapped(book.students, [&](const Enrolled& each) {
    const auto found = byKey.find(each.key);
    return found == byKey.end() ? std::nullopt : std::optional(found->second);
  });
  if (some(matches, [](const auto& match) { return match.has_value(); })) return matches;
  std::string cause;
  if (byKey.empty() && other)
    cause = "The gradebook is " + siteName(book.site) + "'s, but the answers came from " +
            siteName(*other) + ".";
  else if (byKey.empty())
    cause = "No answer file has the name that " + siteName(book.site) +
            " gave it, and only that says whose row it belongs in. Mark the site's download as it "
            "came.";
  else if (book.site == Site::Moodle)
    cause = "No student who handed in has a row in this worksheet. Moodle numbers the participants "
            "of each assignment anew, so it is probably that of another assignment.";
  else
    cause = "No student who handed in has a row in this gradebook. It may be that of another "
            "course, or the answers were downloaded while marking was anonymous.";
  throw Error(ErrorCode::BadRequest, cause);
}

/// The columns that `wanted` means, or without it those that the sheet is for.
std::vector<MarkColumn> columnsMeant(const SiteGradebook& book, const std::string& title,
                                     const std::optional<std::string>& wanted) {
  if (!wanted && book.site == Site::Moodle) return book.columns;
  const std::string name = folded(wanted.value_or(title));
  std::vector<MarkColumn> numbered = filtered(book.columns, [&](const MarkColumn& column) {
    return wanted && std::to_string(column.index + 1) == name;
  });
  if (!numbered.empty()) return numbered;
  return filtered(book.columns, [&](const MarkColumn& column) {
    return !name.empty() && (folded(column.heading) == name || folded(column.title) == name);
  });
}

FillQuestion askForColumn(const SiteGradebook& book, const std::string& title,
                          const std::optional<std::string>& wanted, bool hasSeveral) {
  std::string cause;
  if (wanted || (book.site == Site::Canvas && !title.empty()))
    cause = std::string(hasSeveral ? "More than one" : "No") +
            " column that can take marks is called " + inQuotes(wanted.value_or(title)) + ". ";
  return {"column", cause + "Which column takes the marks?", book.columns};
}

/// Writes points as the column wants them.
class Scale {
public:
  Scale(const SiteGradebook& book, const MarkColumn& column, double worth) : worth_(worth) {
    const std::string& written = column.maximum;
    const std::size_t mark = written.find_last_of(".,");
    // Canvas writes two decimals and Moodle groups no thousands, so a spreadsheet has been at it.
    const bool isAmbiguous =
        book.site == Site::Canvas && mark != std::string::npos && mark + 4 == written.size();
    if (!written.empty() && (!numberIn(written) || isAmbiguous))
      throw Error(ErrorCode::Syntax, "The maximum of " + inQuotes(column.heading) + " is " +
                                         inQuotes(written) + ". Write it as 20.00 is written.");
    maximum_ = numberIn(written).value_or(0);
    if (mark != std::string::npos)
      point_ = written[mark];
    else if (book.site == Site::Canvas && book.file->separator() == ';')
      point_ = ',';
  }

  std::string operator()(double points) const {
    if (maximum_ == 0) return fixedNumber(points, 2, point_);
    const double highest = static_cast<double>(static_cast<std::int64_t>((maximum_ * 100) + 1e-6));
    return fixedNumber(std::min(points * maximum_ / worth_, highest / 100), 2, point_);
  }

  std::string sentence() const {
    if (maximum_ == 0)
      return "The gradebook gives no maximum, so the marks are the sheet's points, out of " +
             shortNumber(worth_) + ".";
    if (shortNumber(maximum_) == shortNumber(worth_))
      return "The marks are out of " + shortNumber(worth_) + ".";
    return "The sheet's " + shortNumber(worth_) + " points are scaled to " + shortNumber(maximum_) +
           ".";
  }

private:
  double worth_;
  double maximum_ = 0;
  char point_ = '.';
};

/// Goes through the rows once, and gathers both the changes and what must be asked before them.
struct Filler {
  const Tally* tally;
  const SiteGradebook* book;
  const FillOptions* options;
  Scale scale;
  FilledGradebook result;
  std::vector<Spreadsheet::Change> changes{};
  std::vector<Replacement> replacements{};
  std::vector<Listed> late{};

  std::optional<Skip> obstacleTo(const Enrolled& enrolled, const Student& student) const {
    if (folded((*enrolled.row)[result.column.index]) == "ex") return Skip::Excused;
    if (isLocked(enrolled, result.column)) return Skip::Locked;
    if (student.openCount() > 0 && options->open != OpenCells::Zero) return Skip::Open;
    return std::nullopt;
  }

  void fillRow(const Enrolled& enrolled, std::size_t index) {
    const Student& student = tally->students[index];
    const Listed who{enrolled.name, enrolled.key, index};
    if (student.isLate() || enrolled.isLate) late.push_back(who);
    if (const std::optional<Skip> skip = obstacleTo(enrolled, student)) {
      result.skipped[*skip].push_back(who);
      return;
    }
    const Spreadsheet::Field& grade = enrolled.row->fields[result.column.index];
    const std::string mark = scale(student.points());
    std::vector<Spreadsheet::Change> own;
    if (numberIn(grade.text) != numberIn(mark)) own.push_back({&grade, mark});
    bool replacesFeedback = false;
    if (const std::optional<std::size_t>& column = result.column.feedback) {
      const Spreadsheet::Field& field = enrolled.row->fields[*column];
      std::string html = feedbackHtml(*tally, student, book->file->isUnicode());
      replacesFeedback = !field.text.empty() && field.text != html;
      if (field.text != html)
        own.insert(*column < result.column.index ? own.begin() : own.end(),
                   {&field, std::move(html)});
    }
    if (some(own, [](const auto& change) { return !change.field->text.empty(); })) {
      replacements.push_back({who, grade.text, mark, replacesFeedback});
      if (options->replaces != true) {
        result.skipped[Skip::Kept].push_back(who);
        return;
      }
    }
    ++result.filled;
    if (student.openCount() > 0) result.zeroed.push_back(who);
    changes.insert(changes.end(), own.begin(), own.end());
  }

  std::optional<FillQuestion> question() const {
    if (const std::vector<Listed>& open = result.skipped[Skip::Open];
        !options->open && !open.empty())
      return FillQuestion{"open",
                          words::counted(open.size(), "student") +
                              (open.size() == 1 ? " has" : " have") +
                              " answers that wait for your mark. Shall their rows be left as they "
                              "are, or shall such an answer count as zero unless it is solved?",
                          {},
                          open};
    if (options->replaces || replacements.empty()) return std::nullopt;
    return FillQuestion{"replace",
                        "The gradebook already has another mark or other feedback for " +
                            words::counted(replacements.size(), "student") +
                            ". Shall that be replaced?",
                        {},
                        {},
                        replacements};
  }

  void word() {
    std::vector<std::string>& messages = result.messages;
    const std::string& feedback = result.feedbackHeading;
    messages.push_back(words::counted(result.filled, "row") + " filled in under " +
                       inQuotes(result.column.heading) +
                       (feedback.empty() ? "" : " and " + inQuotes(feedback)) + ". " +
                       scale.sentence());
    const auto say = [&](const std::string& what, const std::vector<Listed>& list) {
      if (!list.empty()) messages.push_back(what + ": " + namesOf(list) + ".");
    };
    say("Handed in, but in no row of the gradebook, and so not entered", result.noRow);
    say("Left as they were, since answers wait for your mark", result.skipped[Skip::Open]);
    say("Answers that waited for your mark count as zero unless they are solved", result.zeroed);
    say("Left with the mark or the feedback that they had", result.skipped[Skip::Kept]);
    say("Excused, and left so", result.skipped[Skip::Excused]);
    say("Left as they were, since the site takes no mark for them", result.skipped[Skip::Locked]);
    say("No submission, and left as they were", result.noSubmission);
    say("Late, with nothing taken off", late);
    if (options->replaces == true)
      say("Replaced", mapped(replacements, [](const Replacement& each) { return each.who; }));
    if (!book->keylessLines.empty())
      messages.push_back(
          "Lines without a student's key, and left as they were: " +
          words::joined(
              mapped(book->keylessLines, [](std::uint32_t line) { return std::to_string(line); }),
              ", ") +
          ".");
    if (result.column.isHidden)
      messages.emplace_back("Students see these marks only once you post them in Canvas.");
    if (book->site == Site::Moodle && feedback.empty())
      messages.emplace_back("The worksheet has no column for feedback. To get one, turn on "
                            "Feedback comments in the assignment's settings.");
  }
};

} // namespace

std::variant<FillQuestion, FilledGradebook> fill(const Tally& tally, std::string_view bytes,
                                                 const FillOptions& options) {
  const SiteGradebook book = readGradebook(bytes);
  if (book.site == Site::Moodle) refuseGroups(tally, book);
  const std::vector<std::optional<std::size_t>> matches = matchRows(tally, book);
  if (tally.worth() <= 0)
    throw Error(ErrorCode::BadRequest,
                "The sheet is worth no points, so there is no mark to give.");
  const std::string& title = tally.sheet->written().title;
  const std::vector<MarkColumn> columns = columnsMeant(book, title, options.column);
  if (columns.size() != 1) return askForColumn(book, title, options.column, !columns.empty());
  const MarkColumn& column = columns[0];

  Filler filler{&tally, &book, &options, Scale(book, column, tally.worth()), {book.site, column}};
  FilledGradebook& result = filler.result;
  if (column.feedback) result.feedbackHeading = (*book.headings)[*column.feedback];
  std::vector<bool> hasRow(tally.students.size());
  for (std::size_t at = 0; at < matches.size(); ++at) {
    const Enrolled& enrolled = book.students[at];
    if (const std::optional<std::size_t>& student = matches[at]) {
      hasRow[*student] = true;
      filler.fillRow(enrolled, *student);
    } else {
      result.noSubmission.push_back({enrolled.name, enrolled.key});
    }
  }
  for (std::size_t at = 0; at < hasRow.size(); ++at)
    if (const Student& student = tally.students[at]; !hasRow[at])
      result.noRow.push_back({student.called(), student.sender ? student.sender->key : "", at});
  if (std::optional<FillQuestion> question = filler.question()) return std::move(*question);
  filler.word();
  result.bytes = book.file->bytesWith(filler.changes);
  return std::move(result);
}

} // namespace lambdam::gradebook
