#include "documents/rulebook.hpp"

#include "core/characters.hpp"
#include "core/printer.hpp"
#include "core/words.hpp"

#include <map>
#include <mutex>

namespace lambdam {
namespace {

constexpr std::size_t mostRuleLines = 200;
constexpr std::size_t mostOwnContexts = 20;

void addConditions(Typeset& out, const Statement& statement) {
  for (const Condition& condition : statement.conditions) {
    const bool isFirst = &condition == statement.conditions.data();
    out.add(isFirst ? " " : ", ");
    if (isFirst) out.add("where", Typeset::Role::Word);
    if (isFirst) out.add(" ");
    for (const Typeset::Run& run : statement.typeset(condition).runs) out.add(run.text, run.role);
  }
}

/// The contexts that a production has at its root, each in the hole of the one before.
std::vector<const PatternPiece*> rootContexts(const Pattern& production) {
  std::vector<const PatternPiece*> chain;
  for (const PatternPiece& piece : production.left) {
    if (piece.form == Form::Filled || piece.leadsOn()) chain.push_back(&piece);
    if (piece.form != Form::Filled) break;
  }
  return chain;
}

class RulebookReader {
public:
  explicit RulebookReader(Document& document) : document_(document), source_(document.source()) {}

  Rulebook run() {
    for (const Span span : document_.ruleLines()) declare(span);
    for (const Line& line : lines_) {
      if (line.keyword == "rule") readRule(line);
      if (line.keyword == "context") readContext(line);
    }
    orderContexts();
    for (const Line& line : lines_)
      if (line.keyword == "system") readSystem(line);
    book_.text.insert(0, "use rules\n" + definitionLines_);
    return std::move(book_);
  }

private:
  struct Line {
    std::string_view keyword;
    Span name;
    /// After the : or the =.
    Span body;
  };

  Span wordAt(Lexer& lexer) const {
    const std::uint32_t from = std::min(lexer.peek(Expecting::Binder).span.from, lexer.end());
    const std::size_t stop = source_.text().find_first_of(" \t\r\n,:=;", from);
    const auto to = static_cast<std::uint32_t>(std::min<std::size_t>(stop, lexer.end()));
    lexer = Lexer(source_, {to, lexer.end()});
    return {from, to};
  }

  void declare(Span span) {
    if (lines_.size() == mostRuleLines)
      source_.refuse(span, "A text has at most " + words::counted(mostRuleLines, "line") +
                               " of rules, contexts and systems.");
    Lexer lexer(source_, span);
    const std::string_view keyword = spelling(lexer.next(Expecting::Term).symbol);
    const Span word = wordAt(lexer);
    const std::string name(source_.text(word));
    if (name.empty() || !lexer.take({keyword == "rule" ? ":" : "="}))
      source_.refuse({span.from, word.to},
                     std::string("This line is written as in ") +
                         (keyword == "rule"      ? "`rule gc: t[x\\u] → t where x ∉ t`."
                          : keyword == "context" ? "`context E = □ | E t`."
                                                 : "`system mine = dB, S`."));
    if (keyword == "context")
      declareContext(word);
    else
      requireNewName(word, keyword == "rule");
    if (keyword == "rule" && book_.ruleNamed(name) == nullptr)
      book_.rules.push_back({ownRuleCalled(name), {}});
    lines_.push_back({keyword, word, {lexer.offset(), span.to}});
  }

  void requireNewName(Span word, bool isRule) const {
    const std::string_view name = source_.text(word);
    if (!isRuleName(name) || name == "in" || name == "then")
      source_.refuse(word, source_.quote(word) +
                               " cannot be a name. A name has up to 40 letters of ASCII, digits "
                               "and hyphens, as in ls2 or by-need.");
    if (fromName<System>(name))
      source_.refuse(word, source_.quote(word) + " is a built-in system. Take another name.");
    for (const Line& line : lines_)
      if (source_.text(line.name) == name && line.keyword != "context" &&
          (!isRule || line.keyword != "rule"))
        source_.refuse(word, source_.quote(word) + " is already the name of a " +
                                 std::string(line.keyword) + ", at " + source_.where(line.name) +
                                 ".");
  }

  void declareContext(Span word) {
    const std::string_view name = source_.text(word);
    if (lexicon::lettersAt(name, 0) != name || name[0] > 'Z')
      source_.refuse(word, "A context is named by letters of ASCII, the first a capital, as E is.");
    if (metavariableOf(intern(name)) || functionOf(intern(name)) ||
        grammarOf(intern(name)) != noIndex)
      source_.refuse(word, source_.quote(word) + " has a meaning already. Take another letter.");
    if (book_.contexts.size() == mostOwnContexts)
      source_.refuse(word,
                     "A text has at most " + words::counted(mostOwnContexts, "context") + ".");
    book_.contexts.push_back({std::string(name)});
  }

  Index grammarOf(Symbol word) const {
    for (Index at = 0; at < book_.contexts.size(); ++at)
      if (book_.contexts[at].name == stemOf(word)) return at;
    return noIndex;
  }

  std::optional<Metavariable> lookUp(Symbol word) const {
    if (grammarOf(word) == noIndex) return metavariableOf(word);
    return Metavariable{word, Sort::Object, Way::Anywhere};
  }

  Statement readSchemas(const Line& line) {
    Statement read = readRuleLine(document_, line.body, line.keyword == "context",
                                  [&](Symbol word) { return lookUp(word); });
    for (const SchemaLine& each : read.lines) keepDefinitions(each.schema, read.vocabulary);
    for (const Condition& each : read.conditions) {
      keepDefinitions(each.first, read.vocabulary);
      keepDefinitions(each.second, read.vocabulary);
    }
    return read;
  }

  /// The book's text is read without the rest, and there an undefined name would be a variable.
  void keepDefinitions(const Schema& schema, const Vocabulary& vocabulary) {
    for (const Glyph& glyph : schema) {
      if (glyph.form != Form::Defined || !document_.scope().defines(glyph.used) ||
          has(defined_, glyph.used))
        continue;
      defined_.push_back(glyph.used);
      definitionLines_ += std::string(spelling(glyph.used)) + " = " +
                          print(vocabulary.definitions[glyph.entry]) + "\n";
    }
  }

  void readRule(const Line& line) {
    const std::string name(source_.text(line.name));
    Pattern pattern = patternOfRule(readSchemas(line), finder_, book_.warnings);
    book_.text += "rule " + name + ": " + typesetCase(pattern.written).text() + "\n";
    for (OwnRule& rule : book_.rules)
      if (nameOf(rule.rule) == name) return rule.cases.push_back(std::move(pattern));
  }

  void readContext(const Line& line) {
    OwnContext& context = book_.contexts[grammarOf(intern(source_.text(line.name)))];
    const Statement grammar = readSchemas(line);
    context.productions = patternsOfContext(grammar, finder_);
    context.place = source_.place({line.name.from, line.body.to});
    context.written.add(context.name, Typeset::Role::Context);
    for (const SchemaLine& production : grammar.lines) {
      context.written.add(&production == grammar.lines.data() ? " = " : " | ");
      context.written.add(production.schema, grammar.vocabulary.names);
    }
    addConditions(context.written, grammar);
    book_.text += "context " + context.written.text() + "\n";
  }

  /// Which contexts may be □ alone.
  std::vector<bool> findEmptyContexts() const {
    std::vector<bool> mayBeEmpty(book_.contexts.size());
    const auto isEmpty = [&](const PatternPiece* piece) {
      return piece->grammar == noIndex || mayBeEmpty[piece->grammar];
    };
    for (std::size_t round = 0; round < mayBeEmpty.size(); ++round)
      for (Index at = 0; at < mayBeEmpty.size(); ++at)
        for (const Pattern& production : book_.contexts[at].productions)
          if (const std::vector<const PatternPiece*> chain = rootContexts(production);
              !chain.empty() && chain.back()->leadsOn() && every(chain, isEmpty))
            mayBeEmpty[at] = true;
    return mayBeEmpty;
  }

  void orderContexts() {
    const std::vector<bool> mayBeEmpty = findEmptyContexts();
    // The production of a context that calls, at its own root, one that has no place yet.
    const auto waitingIn = [&](Index context) -> const Pattern* {
      for (const Pattern& production : book_.contexts[context].productions)
        for (const PatternPiece* piece : rootContexts(production)) {
          if (piece->grammar == noIndex) continue;
          if (!has(book_.order, piece->grammar)) return &production;
          if (!mayBeEmpty[piece->grammar]) break;
        }
      return nullptr;
    };
    for (std::size_t round = 0; round < mayBeEmpty.size(); ++round)
      for (Index at = 0; at < mayBeEmpty.size(); ++at)
        if (!has(book_.order, at) && waitingIn(at) == nullptr) book_.order.push_back(at);
    for (Index at = 0; at < mayBeEmpty.size(); ++at)
      if (!has(book_.order, at))
        refuseAt(waitingIn(at)->written.lines[0].origin,
                 "Here the grammar calls itself without consuming anything. Put the context "
                 "inside a construct, as in E t.");
  }

  std::vector<AnyRule> readList(Lexer& lexer, Typeset& written) {
    std::vector<AnyRule> rules;
    do {
      const Span word = wordAt(lexer);
      const std::string shown = source_.quote(word);
      if (word.from == word.to) source_.refuse(word, "A rule or a system must come here.");
      const std::optional<RuleWord> meant = readRuleWord(&book_, source_.text(word));
      if (!meant) source_.refuse(word, shown + " is no rule, and no system defined above.");
      if (!meant->isJustRules())
        book_.warnings.push_back(source_.diagnose(
            word, "This takes the rules of " + shown +
                      " alone: not where they apply, nor what follows their steps."));
      if (!rules.empty()) written.add(", ");
      written.add(source_.text(word), Typeset::Role::Label);
      for (const AnyRule rule : meant->rules) {
        if (has(rules, rule)) continue;
        if (has(namesOf(rules), nameOf(rule)))
          source_.refuse(word, "This would have both the built-in " + nameOf(rule) +
                                   " and that of the text. List the rules one by one.");
        rules.push_back(rule);
      }
    } while (lexer.take({","}));
    return rules;
  }

  void readSystem(const Line& line) {
    OwnSystem system{std::string(source_.text(line.name))};
    system.place = source_.place({line.name.from, line.body.to});
    Typeset& written = system.written;
    Lexer lexer(source_, line.body);
    const auto takes = [&](std::string_view keyword) {
      if (!lexer.take({keyword})) return false;
      written.add(" ");
      written.add(keyword, Typeset::Role::Word);
      written.add(" ");
      return true;
    };
    written.add(system.name, Typeset::Role::Label);
    written.add(" = ");
    system.rules = readList(lexer, written);
    if (takes("in")) {
      const Span word = wordAt(lexer);
      system.in = source_.text(word);
      const std::optional<Metavariable> context = lookUp(intern(system.in));
      if (!context || !context->isContext())
        source_.refuse(word, "After `in` comes a context, such as one from `context E = □ | E t`.");
      system.where = pieceOf(*context, finder_);
      written.add(system.in, Typeset::Role::Context);
    }
    if (takes("then")) system.then = readList(lexer, written);
    if (const Token after = lexer.peek(Expecting::Binder); after.sign != Sign::End)
      source_.refuse(after.span, "A system is a list with commas, then perhaps `in` and a context, "
                                 "then perhaps `then` and a list.");
    book_.text += "system " + written.text() + "\n";
    book_.systems.push_back(std::move(system));
  }

  Document& document_;
  const Source& source_;
  const GrammarFinder finder_ = [this](Symbol word) { return grammarOf(word); };
  std::vector<Line> lines_;
  std::vector<Symbol> defined_;
  std::string definitionLines_;
  Rulebook book_;
};

} // namespace

const OwnRule* Rulebook::ruleNamed(std::string_view name) const {
  for (const OwnRule& own : rules)
    if (own.rule.row().name == name) return &own;
  return nullptr;
}

const OwnSystem* Rulebook::systemNamed(std::string_view name) const {
  for (const OwnSystem& own : systems)
    if (own.name == name) return &own;
  return nullptr;
}

SharedRulebook readRulebook(const Passage& text, ReadOptions options) {
  if (!usesRules(text.text)) return nullptr;
  Document document(text, options);
  if (isClaim(text.text)) document.expectSchemas();
  document.readPreamble();
  if (document.ruleLines().empty()) return nullptr;
  return std::make_shared<const Rulebook>(RulebookReader(document).run());
}

bool isRuleName(std::string_view word) {
  constexpr std::size_t longest = 40;
  const auto isLetterAt = [&](std::size_t at) {
    return at < word.size() && isAsciiLetter(static_cast<unsigned char>(word[at]));
  };
  for (std::size_t at = 0; at < word.size(); ++at)
    if (!isLetterAt(at) && !isDigit(static_cast<unsigned char>(word[at])) &&
        (word[at] != '-' || !isLetterAt(at + 1)))
      return false;
  return isLetterAt(0) && word.size() <= longest;
}

AnyRule ownRuleCalled(std::string_view name) {
  assert(isRuleName(name));
  static std::mutex guard;
  static std::map<std::string, std::pair<std::string, RuleRow>> rows;
  const std::scoped_lock lock(guard);
  const auto [entry, isNew] = rows.try_emplace(std::string(name));
  std::string& latex = entry->second.first;
  RuleRow& row = entry->second.second;
  if (!isNew) return AnyRule(row);
  for (const char letter : name) latex += letter == '-' ? "\\mbox{-}" : std::string(1, letter);
  latex = "\\mathsf{" + latex + "}";
  const char* kept = entry->first.c_str();
  // A restated beta is still shown as β.
  const std::optional<Rule> twin = fromName<Rule>(name);
  row = twin ? rowOf(*twin) : RuleRow{kept, kept, latex.c_str(), kept, {}, {}, {}};
  row.syntax = Syntax::LambdaM;
  return AnyRule(row);
}

std::optional<RuleWord> readRuleWord(const Rulebook* book, std::string_view word) {
  while (word.starts_with('_')) word.remove_prefix(1);
  if (const OwnSystem* system = book != nullptr ? book->systemNamed(word) : nullptr)
    return RuleWord{system->rules, system};
  const std::optional<Label> label = readLabel(word);
  const Rule* rule = label ? std::get_if<Rule>(&*label) : nullptr;
  for (const std::string_view name : {word, rule != nullptr ? rowOf(*rule).name : word})
    if (const OwnRule* own = book != nullptr ? book->ruleNamed(name) : nullptr)
      return RuleWord{.rules = {own->rule}, .isOneRule = true};
  if (rule != nullptr) return RuleWord{.rules = {*rule}, .isOneRule = true};
  const std::optional<LabelGroup> group = readLabelGroup(word);
  if (!group || group->rules.empty() || group->isAdjacent) return std::nullopt;
  const std::vector<Rule> rules = group->rules.listed();
  return RuleWord{{rules.begin(), rules.end()}, nullptr, group->system};
}

void readOwnLabels(Link& link, const SharedRulebook& book) {
  // After ≃, theta is an axiom, whatever the text calls so.
  if (!book || !link.arrow ||
      (link.arrow->relation == Relation::Equivalent && link.unknownLabel.empty()))
    return;
  const auto isOwn = [&](const std::string& word) {
    const std::optional<RuleWord> meant = readRuleWord(book.get(), word);
    return meant && (meant->own != nullptr || !meant->rules[0].isBuiltIn());
  };
  if (!some(link.words, isOwn)) return;
  link.rulebook = book;
  link.labels.clear();
  link.group.reset();
  link.unknownLabel.clear();
  std::vector<Label> rules;
  for (const std::string& word : link.words) {
    const std::optional<RuleWord> meant = readRuleWord(book.get(), word);
    if (!meant)
      link.unknownLabel = word;
    else if (!meant->isOneRule)
      link.group = LabelGroup{words::joined(link.words, ",")};
    else if (!has(rules, Label(meant->rules[0])))
      rules.emplace_back(meant->rules[0]);
  }
  if (!link.group) link.labels = std::move(rules);
}

Typeset typesetCase(const Statement& sides) {
  Typeset out = sides.typeset(sides.lines[0].schema);
  out.add(" → ");
  out.add(sides.lines[1].schema, sides.vocabulary.names);
  addConditions(out, sides);
  return out;
}

} // namespace lambdam
