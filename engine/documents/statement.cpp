#include "documents/statement.hpp"

#include "advice/faults.hpp"
#include "advice/fixes.hpp"
#include "core/words.hpp"
#include "documents/rulebook.hpp"

namespace lambdam {
namespace {

using Test = Condition::Test;
using Space = SchemaScope::Space;

constexpr std::size_t mostClaimParts = 200;

class StatementReader {
public:
  StatementReader(Document& document, Statement& statement, std::uint32_t from, const char* field)
      : document_(document), source_(document.source()),
        lexer_(source_, {from, source_.whole().to}), schemas_(document, statement.vocabulary),
        statement_(statement), field_(field) {}

  void run() {
    for (;;) {
      if (take({"over"}))
        readRange();
      else if (take({"where"}))
        readConditions();
      else if (takeKeyword({"exists", "∃", "\\exists"}))
        readSought();
      else
        break;
    }
    const std::uint32_t start = peek(Expecting::Term).span.from;
    statement_.starts.push_back({field_, source_.place({start, start})});
    if (takeKeyword({"then"}))
      readConclusion(start);
    else
      readLines(start);
    markSought();
    settleLetters();
    requireRange();
  }

  void runOnRule(Span range, bool isGrammar, const decltype(SchemaSyntax::metavariableOf)& lookUp) {
    using Contexts = SchemaSyntax::Contexts;
    lexer_ = Lexer(source_, range);
    inCondition_.metavariableOf = beforeRelation_.metavariableOf = operand_.metavariableOf = lookUp;
    const SchemaSyntax syntax{{"where", "|", "↦", "\\mapsto"},
                              false,
                              isGrammar ? Contexts::Anywhere : Contexts::Filled,
                              lookUp};
    const auto readLine = [&] {
      const Token first = peek(Expecting::Term);
      if (first.sign == Sign::End || arrowAhead(source_, lexer_))
        source_.refuse(first.span, isGrammar ? "A production must come here, such as □ or E t."
                                             : "A schema must come here, such as (λx.t) u.");
      Schema schema = readOfSort(Sort::Object, syntax).glyphs;
      statement_.lines.push_back({{}, std::move(schema), originOf(first.span.from)});
    };
    readLine();
    while (isGrammar && take({"|"})) readLine();
    if (!isGrammar) {
      const std::optional<WrittenArrow> arrow = arrowAhead(source_, lexer_);
      if (arrow && signOf(arrow->arrow) == "→")
        lexer_ = Lexer(source_, {arrow->span.to, range.to});
      else if (!take({"↦", "\\mapsto"}))
        expect({"→"}, "(λx.t) u → t[x\\u]");
      readLine();
    }
    while (take({"where"})) readConditions();
    if (const Token after = peek(Expecting::Term); after.sign != Sign::End)
      source_.refuse(after.span, "The definition has ended, and only `where` may follow it. Begin "
                                 "anything else on a line that is not indented.");
    settleLetters();
  }

private:
  void settleLetters() {
    schemas_.settleLetters();
    for (const WrittenCount& each : counts_)
      if (has(statement_.vocabulary.names, each.letter) != each.isOfNames)
        source_.refuse(each.span, "fv counts a variable, and fn a name.");
  }

  struct WrittenCount {
    Symbol letter;
    bool isOfNames;
    Span span;
  };

  Token peek(Expecting expecting = Expecting::Binder) const { return lexer_.peek(expecting); }
  Token next() { return lexer_.next(Expecting::Binder); }
  bool take(std::initializer_list<std::string_view> spellings) { return lexer_.take(spellings); }
  void moveTo(std::uint32_t offset) { lexer_ = Lexer(source_, {offset, lexer_.end()}); }

  /// Takes a word that is a keyword only where more follows on its line, and no definition has it.
  bool takeKeyword(std::initializer_list<std::string_view> spellings) {
    if (document_.scope().find(peek(Expecting::Term).symbol) != nullptr) return false;
    const Lexer before = lexer_;
    if (take(spellings) && peek().sign != Sign::End && !arrowAhead(source_, lexer_)) return true;
    lexer_ = before;
    return false;
  }

  Origin originOf(std::uint32_t from) {
    const Span span{from, lexer_.offset()};
    if (statement_.lines.size() + statement_.conditions.size() >= mostClaimParts)
      faults::largeSchema(source_, span, mostClaimParts, "lines and conditions");
    return {field_, source_.place(span)};
  }

  void expect(std::initializer_list<std::string_view> spellings, const char* example) {
    if (!take(spellings))
      source_.refuse(peek().span,
                     std::string(*spellings.begin()) + " must come here, as in " + example + ".");
  }

  void readRange() {
    const Span word = peek().span;
    const std::string_view rest = source_.text().substr(word.from);
    const std::string_view name =
        rest.substr(0, rest.find_first_not_of("abcdefghijklmnopqrstuvwxyz-"));
    const std::optional<Syntax> syntax = fromName<Syntax>(name);
    if (!syntax)
      source_.refuse(word,
                     "After `over` comes " + words::listed(namesOf(allOf<Syntax>()), "or") + ".");
    moveTo(word.from + static_cast<std::uint32_t>(name.size()));
    range_ = {word.from, lexer_.offset()};
    if (statement_.over && statement_.over != syntax)
      source_.refuse(*range_, "The metavariables already range over " + nameOf(*statement_.over) +
                                  ", and all have the same range.");
    statement_.over = syntax;
  }

  void requireRange() const {
    if (!range_ || hasConstruct(statement_.range(), Kind::Named)) return;
    for (const Metavariable& meta : statement_.vocabulary.metas)
      if (meta.sort == Sort::Command || meta.hole == Sort::Command)
        source_.refuse(*range_, nameOf(statement_.range()) +
                                    " has no commands, so nothing in it "
                                    "can stand for " +
                                    std::string(spelling(meta.name)) + ".");
  }

  void readConditions() {
    do {
      const Token first = peek(Expecting::Term);
      if (first.sign == Sign::End)
        source_.refuse(first.span, "A condition must come here, such as x ∉ u or fc(u, L).");
      Condition condition = readCondition();
      condition.origin = originOf(first.span.from);
      statement_.conditions.push_back(std::move(condition));
    } while (take({","}));
    if (const Token after = peek(Expecting::Term); after.sign != Sign::End && !after.indent)
      source_.refuse(after.span, "The condition has ended. Put a comma before the next one, and "
                                 "the claim on a line of its own.");
  }

  void readSought() {
    do {
      const Token token = next();
      const std::optional<Metavariable> meta = metavariableOf(token.symbol);
      if (!meta || meta->isContext() || meta->sort == Sort::Stack)
        source_.refuse(token.span, "After `exists` comes a metavariable for a term or a command, "
                                   "such as p′ or t1.");
      sought_.push_back(token);
    } while (take({","}));
  }

  void markSought() {
    for (const Token& token : sought_) {
      const std::string name = source_.quote(token.span);
      const auto isIn = [&](const Schema& schema) {
        return std::any_of(schema.begin(), schema.end(), [&](const Glyph& glyph) {
          return glyph.form == Form::Meta && glyph.used == token.symbol;
        });
      };
      for (const Condition& condition : statement_.conditions)
        if (isIn(condition.first) || isIn(condition.second))
          refuseAt(condition.origin, name + " is searched for, so no condition can speak of it.");
      std::vector<SchemaLine>& lines = statement_.lines;
      const auto hasIt = [&](const SchemaLine& line) { return isIn(line.schema); };
      const auto line = std::find_if(lines.begin(), lines.end(), hasIt);
      if (line == lines.end() || line == lines.begin() || line + 1 == lines.end() ||
          line->schema.size() > 1 || std::any_of(line + 1, lines.end(), hasIt))
        source_.refuse(token.span, name + " is searched for, so it must be one whole line of the "
                                          "chain, between the first and the last, and stand "
                                          "nowhere else.");
      line->isSought = true;
    }
  }

  void readConclusion(std::uint32_t start) {
    Condition condition = readCondition();
    condition.origin = originOf(start);
    if (const Token after = peek(Expecting::Term); after.sign != Sign::End)
      source_.refuse(after.span, "A claim ends with the one condition after `then`.");
    if (condition.test != Test::Premise) {
      statement_.conclusion = std::move(condition);
      return;
    }
    statement_.lines.push_back({{}, condition.first, condition.origin});
    statement_.lines.push_back({condition.link, condition.second, condition.origin});
  }

  /// The name of a system, or rules with commas between, as if an arrow stood before them.
  Link readSystem() {
    const std::uint32_t from = peek().span.from;
    const std::string_view text = source_.text();
    const auto end =
        static_cast<std::uint32_t>(std::min(text.find_first_of(") \r\n", from), text.size()));
    const std::string written = "→" + std::string(text.substr(from, end - from)) + " ";
    const Source alone(written, true);
    Link link = readLink(alone, *arrowAt(alone, 0));
    readOwnLabels(link, statement_.rules);
    if (!link.unknownLabel.empty() || link.arrow->starred || labelsOf(link).empty())
      source_.refuse({from, end}, "A system or a list of rules must come here, as in "
                                  "terminates(o, plain) or terminates(o, dB,S).");
    link.whole = link.object = {from, end};
    moveTo(end);
    return link;
  }

  bool takeCall(std::string_view name) {
    const Lexer before = lexer_;
    if (take({name}) && take({"("})) return true;
    lexer_ = before;
    return false;
  }
  bool takeNotIn() { return take({"∉", "\\notin", "\\not\\in", "notin", "not in"}); }
  bool takeUnequal() { return take({"≠", "!=", "/=", "\\neq", "\\ne"}); }

  Schema readLetter(Space space) {
    const Token token = next();
    if (token.symbol == wildcard && token.sign == Sign::Identifier)
      source_.refuse(token.span, "_ binds nothing and cannot be used.");
    return {{.used = schemas_.letter(token, space, operand_)}};
  }

  /// A schema, or a context that is not filled.
  Schema readOperand() { return schemas_.read(lexer_, operand_).glyphs; }

  Schema readContext() {
    const Token first = peek(Expecting::Term);
    const std::optional<Metavariable> meta = operand_.metavariableOf(first.symbol);
    Schema context = meta && meta->isContext() ? readOperand() : Schema{};
    if (context.size() != 1 || context[0].form != Form::Meta)
      source_.refuse(first.span, "A context must come here, such as L or C.");
    return context;
  }

  WrittenSchema readOfSort(Sort sort, const SchemaSyntax& syntax) {
    WrittenSchema schema = schemas_.read(lexer_, syntax);
    faults::requireSort(source_, schema.span, schema.sort(), sort);
    return schema;
  }

  /// Whether an identifier that stands for itself comes next, and then what `follows` takes.
  template <class Follows>
  bool isLetterBefore(Follows follows) {
    const Lexer before = lexer_;
    const Token token = next();
    const bool found =
        token.sign == Sign::Identifier && !operand_.metavariableOf(token.symbol) && follows();
    lexer_ = before;
    return found;
  }

  Condition closed(Condition condition, const char* example) {
    expect({")"}, example);
    return condition;
  }

  Condition readCondition() {
    if (takeCall("fc")) {
      Schema object =
          isLetterBefore([&] { return take({","}); }) ? readLetter(Space::Either) : readOperand();
      expect({","}, "fc(u, L)");
      return closed({Test::FreeFor, std::move(object), readContext()}, "fc(u, L)");
    }
    if (takeCall("plain"))
      return closed({Test::Plain, readOfSort(Sort::Object, inCondition_).glyphs}, "plain(o)");
    if (takeCall("terminates")) {
      Condition condition{Test::Terminates, readOfSort(Sort::Object, inCondition_).glyphs};
      expect({","}, "terminates(o, plain)");
      condition.link = readSystem();
      return closed(std::move(condition), "terminates(o, plain)");
    }
    if (takeCall("value"))
      return closed({Test::Value, readOfSort(Sort::Term, inCondition_).glyphs}, "value(v)");
    for (const bool isNegated : {false, true})
      if (takeCall(isNegated ? "nonlinear" : "linear"))
        return closed({.test = Test::Linear, .first = readContext(), .isNegated = isNegated},
                      "nonlinear(C)");
    for (const bool isOfNames : {false, true}) {
      if (takeCall(isOfNames ? "fn" : "fv")) return readCount(isOfNames);
      if (!takeCall(isOfNames ? "bn" : "bv")) continue;
      Condition condition = closed(
          {.test = Test::BindersAbsent, .first = readOperand(), .isOfNames = isOfNames}, "bv(L)");
      if (!takeNotIn()) expect({"∉"}, "bv(L) ∉ LTT");
      condition.second = readOperand();
      return condition;
    }
    const bool isAboutLetter = isLetterBefore(
        [&] { return takeNotIn() || takeUnequal() || take({"fresh", "∈", "\\in", "in"}); });
    return isAboutLetter ? readAboutLetter() : readPremise();
  }

  Condition readCount(bool isOfNames) {
    const char* example = "fn(α, c) ≠ 1";
    Condition condition{Test::Count, readLetter(isOfNames ? Space::Name : Space::Variable)};
    expect({","}, example);
    condition.second = readOperand();
    expect({")"}, example);
    condition.isNegated = takeUnequal();
    if (!condition.isNegated) expect({"="}, example);
    const Token number = next();
    if (number.sign != Sign::Numeral || spelling(number.symbol).size() > 3)
      source_.refuse(number.span, "A number below 1,000 must come here.");
    for (const char digit : spelling(number.symbol))
      condition.count = (condition.count * 10) + static_cast<std::size_t>(digit - '0');
    return condition;
  }

  Condition readAboutLetter() {
    const Span span = peek().span;
    Condition condition{Test::Fresh, readLetter(Space::Either)};
    if (take({"fresh"})) return condition;
    if (takeUnequal()) return {Test::Distinct, condition.first, readLetter(Space::Either)};
    condition.isNegated = !takeNotIn();
    if (condition.isNegated) take({"∈", "\\in", "in"});
    for (const bool isOfNames : {false, true}) {
      if (!takeCall(isOfNames ? "fn" : "fv")) continue;
      counts_.push_back({condition.first[0].used, isOfNames, span});
      condition.test = Test::Count;
      condition.second = readOperand();
      return closed(std::move(condition), "x ∉ fv(t)");
    }
    if (condition.isNegated) expect({"fv("}, "x ∈ fv(t) or α ∈ fn(c)");
    return {Test::Absent, condition.first, readOperand()};
  }

  Link readArrow(const WrittenArrow& written) {
    Link link = readLink(source_, written);
    readOwnLabels(link, statement_.rules);
    const std::string word = link.unknownLabel;
    if (!word.empty())
      source_.refuse(link.whole, shortened(word) +
                                     " is no rule, axiom, system or theory. If it begins the "
                                     "schema, put a space after the arrow.");
    requireBeta(source_, link);
    moveTo(link.whole.to);
    if (peek().sign == Sign::End || arrowAhead(source_, lexer_))
      source_.refuse(link.whole, "A schema must follow " + source_.quote(link.whole) + ".");
    return link;
  }

  Condition readPremise() {
    const WrittenSchema left = readOfSort(Sort::Object, beforeRelation_);
    if (takeUnequal())
      return {Test::Different, left.glyphs, readOfSort(left.sort(), inCondition_).glyphs};
    const std::optional<WrittenArrow> arrow = arrowAhead(source_, lexer_);
    if (!arrow)
      source_.refuse(left.span,
                     "This is no condition. A condition is such as x ∉ u, fc(u, L), fn(α, c) ≠ 1, "
                     "plain(o) or nonlinear(C), or a premise such as o →plain p.");
    Condition premise{.test = Test::Premise, .first = left.glyphs, .link = readArrow(*arrow)};
    premise.second = readOfSort(left.sort(), inCondition_).glyphs;
    return premise;
  }

  void readLines(std::uint32_t start) {
    const bool isMissing = peek().sign == Sign::End || arrowAhead(source_, lexer_);
    if (isMissing && !document_.scope().definitions().empty())
      source_.refuse(document_.scope().definitions().back().span,
                     "This line is read as a definition, and no schema follows. If it is the "
                     "claim, begin a new line with its =.");
    if (isMissing) source_.refuse(peek().span, "A schema must come here, such as (λx.t) u.");
    WrittenSchema above = readOfSort(Sort::Object, {});
    statement_.lines.push_back({{}, above.glyphs, originOf(start)});
    while (const std::optional<WrittenArrow> arrow = arrowAhead(source_, lexer_)) {
      const Link link = readArrow(*arrow);
      above = readOfSort(above.sort(), {});
      statement_.lines.push_back({link, above.glyphs, originOf(link.whole.from)});
    }
  }

  /// In a condition, a schema also ends at a comma, at a `)` and with its line.
  SchemaSyntax inCondition_{{",", ")"}, true};
  SchemaSyntax beforeRelation_{{",", ")", "≠", "!=", "/=", "\\neq", "\\ne"}, true};
  SchemaSyntax operand_{inCondition_.stops, true, SchemaSyntax::Contexts::Alone};
  Document& document_;
  const Source& source_;
  Lexer lexer_;
  SchemaScope schemas_;
  Statement& statement_;
  const char* field_;
  std::optional<Span> range_;
  std::vector<WrittenCount> counts_;
  std::vector<Token> sought_;
};

std::vector<Diagnostic> addStatement(const Passage& text, Statement& statement, const char* field) {
  Document document(text);
  document.expectSchemas();
  const std::uint32_t start = document.readPreamble();
  const Source& source = document.source();
  if (document.scope().usesLetters())
    source.refuse({source.start(), start}, "A claim cannot have `use letters`, since words such as "
                                           "LTT and fc are not several variables.");
  const std::string preamble = (isClaim(text.text) ? "" : "use schemas\n") +
                               std::string(source.text({source.start(), start}));
  if (!statement.rules) statement.rules = readRulebook(text);
  if (statement.preamble.empty() || !document.scope().definitions().empty() ||
      !document.ruleLines().empty())
    statement.preamble += preamble + (preamble.ends_with('\n') ? "" : "\n");
  StatementReader(document, statement, start, field).run();
  return document.takeWarnings();
}

} // namespace

Statement readRuleLine(Document& document, Span range, bool isGrammar,
                       const decltype(SchemaSyntax::metavariableOf)& lookUp) {
  Statement statement;
  StatementReader(document, statement, range.from, "source").runOnRule(range, isGrammar, lookUp);
  return statement;
}

void refuseAt(const Origin& origin, std::string message) {
  Error error(ErrorCode::Syntax, Diagnostic{std::move(message), origin.place, {}});
  error.field = origin.field;
  throw Error(error);
}

std::vector<Diagnostic> readStatement(const Passage& text, Statement& statement,
                                      const char* field) {
  return withFixesTried(
      text.text, [&] { return addStatement(text, statement, field); },
      [&](std::string_view mended) {
        Statement alone;
        addStatement(mended, alone, field);
      });
}

} // namespace lambdam
