#pragma once

#include "core/chooser.hpp"
#include "documents/sheet.hpp"
#include "kinds/grade.hpp"
#include "kinds/reply.hpp"
#include "kinds/setting.hpp"
#include "notation/arrows.hpp"

/// What a kind of exercise is: one subclass of Question, in one file, with a row in table.cpp.
namespace lambdam {

/// Something that an exercise displays.
struct Shown {
  /// What stands before it, such as "Term".
  std::string label;
  /// In canonical notation, on one line.
  std::string text;
  /// Where the text is that of an object, with the sheet's names as free variables.
  std::optional<Object> object{};
};

/// A step of a chain.
struct Offer {
  Arrow arrow;
  Label label;
  /// In the object before the step.
  Index node;
  Object result;
  /// For a rule, the node to click.
  Index handle = noIndex;
};

/// `Impossible` is proved. `NotFound` says only that the search gave up.
enum class Solvability : std::uint8_t { Solvable, Trivial, Impossible, NotFound };
constexpr auto statedNames(Solvability) {
  return std::array{"solvable", "trivial", "impossible", "not-found"};
}

struct Solution {
  Solvability verdict = Solvability::NotFound;
  /// Empty for Solvable.
  Prose reason{};
  /// The model answer, as a student would write it. There may be one for Trivial too.
  std::string text{};
  /// Those of a chain.
  std::vector<Offer> steps{};
};

inline Solution answered(std::string text) { return {Solvability::Solvable, {}, std::move(text)}; }

/// An exercise to practise on.
struct Practice {
  /// Its lines but for `ask`, such as "start λx.x".
  std::vector<std::string> fields;
  /// Any that it needs.
  std::string definitions{};
};

/// What a question is made from. `written` has the fields that its kind requires, and no field
/// that its kind does not take.
struct Brief {
  Setting& setting;
  const WrittenExercise& written;
};

/// What one exercise asks. The constructor of a kind reads its fields, and throws an Error that
/// gives the place of a fault. The whole sheet is read at each keystroke of a student, so costly
/// work waits for `mark` or `solve`.
class Question {
public:
  explicit Question(const Setting& setting) : setting_(setting) {}
  Question(const Question&) = delete;
  Question& operator=(const Question&) = delete;
  virtual ~Question() = default;

  /// What is asked, in sentences that do not repeat what it shows.
  virtual Prose terms() const = 0;
  /// For a reply that is not blank. The reason gives away neither the answer nor a secret. It may
  /// throw. Call it through markReply.
  virtual Cell mark(Reply& reply) const = 0;
  /// It may throw at a limit. Call it through modelSolution.
  virtual Solution solve(Progress progress) const = 0;
  /// Another exercise like it, small and with no secret. It is drawn again until it is Solvable.
  /// Make no two choices within one expression, since compilers differ in which comes first.
  virtual Practice practice(Chooser& chooser) const = 0;
  /// What an answer finds it by in a corrected sheet, on one line. By default, all that it shows.
  virtual std::string key() const;
  /// Whether its marks rest on the sheet's own rules, which the checker does not replay.
  virtual bool hasOwnRules() const { return false; }

  const std::vector<Shown>& shows() const { return shows_; }
  /// The first object that it shows. A kind that has none sets it.
  const Object& shownStart() const { return shownStart_; }
  /// The words that students see in it.
  const WordList& vocabulary() const { return vocabulary_; }
  const Setting& setting() const { return setting_; }

  /// Where `object` may be shown by a name or a numeral that it or the definitions use.
  std::vector<Fold> foldsOf(const Object& object) const {
    return setting_.foldsOf(object, vocabulary_);
  }
  /// `object` with those as free variables. Under the sheet's definitions, its text means `object`.
  Object folded(const Object& object) const { return withNames(object, foldsOf(object)); }

protected:
  /// Reads the object of a field that it has, and shows it under `label`.
  Given give(const Brief& brief, SheetField field, std::string label);
  void show(std::string label, Object object);
  /// What was written in `field`, a new document for a field that has been read without fault.
  PhraseTree phrasesOf(Document& field) const;

  std::vector<Shown> shows_;
  Object shownStart_;
  WordList vocabulary_;

private:
  const Setting& setting_;
};

struct Marked {
  Cell cell;
  /// Why it is unreadable, with the place and any fixes.
  std::optional<Diagnostic> error{};
};

/// How an answer is marked, in the student's page and by the lecturer alike. Throws nothing.
Marked markReply(const Question& question, Reply& reply);

/// Its text has been marked as a student's would be, and found solved.
Solution modelSolution(const Question& question, Progress progress = {});

} // namespace lambdam
