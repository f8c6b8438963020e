#include "core/builder.hpp"
#include "core/printer.hpp"
#include "kinds/fence.hpp"
#include "kinds/fields.hpp"
#include "kinds/table.hpp"
#include "kinds/test_runner.hpp"

namespace lambdam {
namespace {

Symbol readDefinedName(const Passage& field, const Scope& sheet) {
  const Source source = Source::verbatim(field);
  Lexer lexer(source, source.whole());
  const Token name = lexer.nextName(Expecting::Term);
  if (name.sign != Sign::Identifier || name.symbol == wildcard ||
      lexer.next(Expecting::Term).sign != Sign::End)
    refuseAt(field.place, "The name is the one word that students define, as in: name twice");
  if (sheet.hasOwn(name.symbol))
    refuseAt(field.place, "The sheet defines " + source.quote(name.span) +
                              " already, where students would see it. Give your own definition "
                              "in this exercise, on a line that begins with answer.");
  return name.symbol;
}

/// The two sides of `LEFT = RIGHT`. An = that has spaces round it is preferred, since a name such
/// as <= may have another.
std::array<Passage, 2> sidesOfTest(const Passage& test) {
  const std::string text = withoutComments(test.text);
  const Source bare = Source::verbatim(text);
  const Source source = Source::verbatim(test);
  std::vector<Span> signs;
  int depth = 0;
  Lexer lexer(bare, bare.whole());
  for (Token token = lexer.next(Expecting::Term); token.sign != Sign::End;
       token = lexer.next(Expecting::Term)) {
    if (isOpener(token.sign) || token.sign == Sign::Let) ++depth;
    if (isCloser(token.sign) || token.sign == Sign::In) --depth;
    if (token.sign == Sign::Equals && depth <= 0 && token.span.from > 0 &&
        token.span.to < text.size())
      signs.push_back(token.span);
  }
  if (signs.empty())
    refuseAt(test.place, "A test has two terms with = between them, as in: twice f x = f (f x)");
  const auto spaced = std::find_if(signs.begin(), signs.end(), [&](Span sign) {
    return text[sign.from - 1] == ' ' && text[sign.to] == ' ';
  });
  const Span sign = spaced == signs.end() ? signs[0] : *spaced;
  const auto passage = [&](Span span) { return Passage(source.text(span), source.place(span)); };
  return {passage({0, sign.from}), passage({sign.to, source.whole().to})};
}

/// The lines of an `answer` field are indented under it, and there a definition would be read as
/// going on with the one above.
std::string withDefinitionsAtMargin(const Passage& field) {
  const std::string bare = withoutComments(field.text);
  const Source source = Source::verbatim(bare);
  std::string text;
  std::optional<std::uint32_t> margin;
  for (std::uint32_t from = 0; from < field.text.size();) {
    const auto to =
        static_cast<std::uint32_t>(std::min(field.text.find('\n', from), field.text.size()));
    const auto start = static_cast<std::uint32_t>(
        std::min<std::size_t>(field.text.find_first_not_of(" \t", from), to));
    const bool isHead = definitionFollows(source, Lexer(source, {start, to})) &&
                        start - from <= margin.value_or(UINT32_MAX);
    if (isHead && from > 0) margin = start - from;
    if (isHead) from = start;
    if (to > start) text.append(field.text.substr(from, to - from)) += '\n';
    from = to + 1;
  }
  if (!text.empty()) text.pop_back();
  return text;
}

bool hasFreeVariable(const Object& object, Symbol name) {
  return some(object.nodes(), [&](const Node& node) {
    return node.kind == Kind::Var && node.use == Use::free(name);
  });
}

/// A definition of one name, under which the two sides of each test are convertible. The tests are
/// read under the sheet's definitions alone, with that name free, and a student's term is put in
/// for it. So no helper of a student's can change what a test means.
class DefineQuestion final : public Question {
public:
  explicit DefineQuestion(const Brief& brief)
      : Question(brief.setting), written_(brief.written),
        name_(readDefinedName(*written_[SheetField::Name], brief.setting.scope())),
        calculus_(readSystem(written_[SheetField::System], brief.setting.rulebook())
                      .value_or(System::LambdaMu)),
        fence_(brief.setting.scope(), [this](Symbol name, const Object& term) {
          return name == name_ || !firstFailure(term, Seeking::AnyDoubt);
        }) {
    shownStart_ = Object({{Kind::Var, 1, Use::free(name_)}});
    for (const Passage& test : written_.tests) {
      readTest(brief.setting, test, vocabulary_);
      shows_.push_back({"Test", tests_.back().text()});
    }
    // Or the sheet would list the prelude's definition of that name.
    vocabulary_.words.erase(name_);
    WordList unseen;
    for (const Passage& test : written_.secrets) readTest(brief.setting, test, unseen);
  }

  Prose terms() const override {
    const bool isUsual = calculus_.system == System::LambdaMu;
    return "Define " + name() + " so that the two sides of each test are convertible" +
           (isUsual ? "." : " in " + named(calculus_, "the system ") + ".");
  }

  /// So the tests may be corrected.
  std::string key() const override { return name().text(); }

  Cell mark(Reply& reply) const override {
    reply.fenceOff(fence_);
    const std::optional<Object> written = termOf(reply);
    if (!written)
      return graded(Grade::Unfinished, name() + " is not defined yet. Write a line that begins " +
                                           "with " + name() + ", and has an = in it.");
    const Object term = fence_.admitted(*written);
    if (const Prose fault = faultOf(term); !fault.empty()) return graded(Grade::Wrong, fault);
    const std::optional<Failure> failure = firstFailure(term, Seeking::Proof);
    if (!failure) return graded(Grade::Solved);
    const Grade grade =
        failure->outcome.verdict == Convertibility::No ? Grade::Wrong : Grade::Unknown;
    if (failure->test < written_.tests.size()) return graded(grade, worded(*failure, "The test "));
    const std::string unseen = grade == Grade::Wrong ? "fails." : "was not decided.";
    Cell cell = graded(grade, failure->followsDoubt
                                  ? "It does not pass every test."
                                  : "It passes the tests that are shown, but there are more, and "
                                    "one of those " +
                                        unseen);
    cell.secret = worded(*failure, "The secret test ");
    return cell;
  }

  Solution solve(Progress progress) const override {
    if (!firstFailure(shownStart_, Seeking::AnyDoubt))
      return {Solvability::Trivial, "Every definition of " + name() + " passes these tests."};
    const std::optional<Passage>& field = written_[SheetField::Answer];
    if (!field)
      return {Solvability::NotFound,
              "No model answer is known. Give yours as the answer of this exercise, and it is "
              "checked against the tests. Students do not get it."};
    const std::string text = withDefinitionsAtMargin(*field);
    Reply reply(setting().scope(), text, nullptr, progress);
    const Cell cell = markReply(*this, reply).cell;
    if (cell.grade == Grade::Solved) return answered(text);
    // The solutions may be printed for students, so this too quotes no secret.
    return {Solvability::NotFound,
            "Your answer is marked " + nameOf(cell.grade) + ". " +
                (cell.secret.empty() ? cell.reason : "That is because of a secret test.")};
  }

  Practice practice(Chooser& chooser) const override {
    return chooser.below(2) == 0 ? truthTable(chooser) : arithmetic(chooser);
  }

private:
  struct Test {
    std::array<Given, 2> sides;

    std::string text() const { return print(sides[0].shown) + " = " + print(sides[1].shown); }
  };
  struct Failure {
    std::size_t test;
    TestOutcome outcome;
    /// Whether an earlier test was left open.
    bool followsDoubt = false;
  };
  /// Whether to go on past a test that is left open, for one that is proved to fail.
  enum class Seeking : std::uint8_t { AnyDoubt, Proof };

  Prose name() const { return maths(spelling(name_)); }

  void readTest(Setting& setting, const Passage& passage, WordList& words) {
    // The name hides any of the prelude's, and is one word however it is spelt.
    Scope scope;
    scope.inherit(setting.scope());
    const Symbol standIn = defineStandIn(scope, name_);
    const auto read = [&](const Passage& side) {
      Given given = setting.read(side, words, &scope);
      if (isCommand(given.object.kind(0)))
        refuseAt(side.place, "Each side of a test is a term, and this is a command.");
      for (Object* object : {&given.object, &given.shown})
        *object = withTermsFor(
            *object, [&](Symbol variable) { return variable == standIn ? &shownStart_ : nullptr; });
      return given;
    };
    const std::array<Passage, 2> sides = sidesOfTest(passage);
    const Test& test = tests_.emplace_back(Test{{read(sides[0]), read(sides[1])}});
    if (!some(test.sides, [&](const Given& side) { return hasFreeVariable(side.object, name_); }))
      refuseAt(passage.place, "This test does not use " + name().text() + ", so it tests nothing.");
  }

  /// A term with no `name =` before it will do.
  std::optional<Object> termOf(Reply& reply) const {
    const Span body = reply.body();
    const Definition* definition = reply.definition(name_);
    if (body.from == body.to)
      return definition == nullptr ? std::nullopt : std::optional(definition->term.build());
    const bool isName = reply.words() == spelling(name_);
    if (definition == nullptr && isName) return std::nullopt;
    if (!isName && some(reply.document().scope().definitions(),
                        [&](const Definition& own) { return &own == definition; }))
      reply.document().source().refuse(body, "This is no definition. If it goes on with the line "
                                             "above, indent it further. Otherwise remove it.");
    return reply.object().object;
  }

  /// A free variable could stand for one of a test's, and so pass without the work.
  Prose faultOf(const Object& term) const {
    if (isCommand(term.kind(0))) return name() + " must be a term, and this is a command.";
    if (hasFreeVariable(term, name_))
      return name() + " is defined in terms of itself. A definition is only an abbreviation, so "
                      "use a fixed-point combinator.";
    for (const Node& node : term.nodes())
      if (node.kind == Kind::Var && node.use.isFree() &&
          !setting().scope().mentions(node.use.symbol()))
        return maths(spelling(node.use.symbol())) +
               " is neither bound nor defined. An answer may use the sheet's names, and helpers "
               "that it defines itself.";
    return {};
  }

  std::optional<Failure> firstFailure(const Object& term, Seeking seeking) const {
    const auto filled = [&](const Given& side) {
      return withTermsFor(side.object,
                          [&](Symbol variable) { return variable == name_ ? &term : nullptr; });
    };
    TestRunner runner(calculus_);
    std::optional<Failure> doubt;
    for (std::size_t at = 0; at < tests_.size(); ++at) {
      const auto& [left, right] = tests_[at].sides;
      TestOutcome outcome = runner.run(filled(left), filled(right));
      if (outcome.verdict == Convertibility::Yes) continue;
      if (outcome.verdict == Convertibility::No || seeking == Seeking::AnyDoubt)
        return Failure{at, std::move(outcome), doubt && doubt->test < written_.tests.size()};
      if (!doubt) doubt = Failure{at, std::move(outcome)};
    }
    return doubt;
  }

  Prose worded(const Failure& failure, const char* subject) const {
    const TestOutcome& outcome = failure.outcome;
    const Given& left = tests_[failure.test].sides[0];
    const Given& right = tests_[failure.test].sides[1];
    const Prose test =
        subject + maths(excerpt(left.shown, 0).text() + " = " + excerpt(right.shown, 0).text());
    if (outcome.verdict == Convertibility::Unknown)
      return test + " was not decided within the limits. The definition may never end.";
    std::vector<Prose> results;
    const auto tell = [&](const char* which, const Given& side, const std::optional<Object>& end) {
      if (end && !hasFreeVariable(side.object, name_)) return;
      results.push_back(which + (end ? "gives " + excerpt(folded(*end), 0) : "has no normal form"));
    };
    tell("its left side ", left, outcome.left);
    tell("its right side ", right, outcome.right);
    return test + " fails: " + listed(results, "and") + "." +
           (outcome.needsEta ? " The sides are equal only by η, which this exercise does not use."
                             : "");
  }

  static Practice truthTable(Chooser& chooser) {
    // Neither of the two constant tables.
    const std::size_t table = 1 + chooser.below(14);
    const auto truth = [](bool value) { return std::string(value ? "true" : "false"); };
    const auto row = [&](std::size_t at) { return truth(((table >> at) & 1U) != 0); };
    Practice practice{{"name op"}, "true = λt.λf.t\nfalse = λt.λf.f\n"};
    for (std::size_t at = 0; at < 4; ++at)
      practice.fields.push_back("test op " + truth(at < 2) + " " + truth(at % 2 == 0) + " = " +
                                row(at));
    practice.fields.push_back("answer op = λa.λb.a (b " + row(0) + " " + row(1) + ") (b " + row(2) +
                              " " + row(3) + ")");
    return practice;
  }

  /// n ↦ a·n + b, or a·n² + b.
  static Practice arithmetic(Chooser& chooser) {
    const std::size_t factor = 1 + chooser.below(3);
    const bool isSquare = chooser.below(3) == 0;
    const std::size_t offset = chooser.below(4) + (factor == 1 && !isSquare ? 1 : 0);
    const auto digits = [](std::size_t number) { return std::to_string(number); };
    Practice practice{{"says On Church numerals, take n to " + (factor > 1 ? digits(factor) : "") +
                           (isSquare ? "n × n" : "n") + (offset > 0 ? " + " + digits(offset) : "") +
                           ".",
                       "name op"}};
    for (const std::size_t n : {0U, 1U, 2U, 4U})
      practice.fields.push_back("test op " + digits(n) + " = " +
                                digits((factor * n * (isSquare ? n : 1)) + offset));
    practice.fields.push_back("answer op = λn.λf.λx." + digits(factor) +
                              (isSquare ? " (n (n f)) (" : " (n f) (") + digits(offset) + " f x)");
    return practice;
  }

  const WrittenExercise& written_;
  Symbol name_;
  Calculus calculus_;
  PreludeFence fence_;
  /// Those that are shown come first.
  std::vector<Test> tests_;
};

} // namespace

QuestionPointer askDefine(const Brief& brief) { return std::make_unique<DefineQuestion>(brief); }

} // namespace lambdam
