#include "notation/parser.hpp"

#include "advice/fixes.hpp"
#include "advice/warnings.hpp"
#include "core/builder.hpp"
#include "core/calculus.hpp"
#include "core/schema.hpp"
#include "text/prelude.hpp"

#include <memory>
#include <utility>

namespace lambdam {
namespace {

struct WrittenDefinition {
  Token name;
  PhraseTree term;
};

/// The range below the definitions, which must hold something.
Span termOf(Document& document) {
  const Span rest{document.readPreamble(), document.source().whole().to};
  const auto& definitions = document.scope().definitions();
  if (!definitions.empty() && document.skipBlank(rest) == rest.to) {
    const std::string last(spelling(definitions.back().name));
    document.source().refuse(
        definitions.back().span,
        "There are definitions but no term. Write one below them, indented no further than they "
        "are.",
        {{"Take " + shortened(last) + " as the term", {rest.to, rest.to}, "\n" + last}});
  }
  return rest;
}

bool isLastLine(Lexer lexer) {
  const std::uint32_t indent = lexer.next(Expecting::Term).indent.value_or(0);
  for (;;) {
    const Token token = lexer.next(Expecting::Term);
    if (token.sign == Sign::End) return true;
    if (token.sign == Sign::Semicolon) return lexer.peek(Expecting::Term).sign == Sign::End;
    if (token.indent && *token.indent <= indent) return false;
  }
}

/// Whether, in a claim, the next line is no definition although it has an =.
bool startsSchema(const Scope& scope, const Lexer& lexer) {
  const Token first = lexer.peek(Expecting::Term);
  const std::string_view word = spelling(first.symbol);
  const std::optional<Metavariable> meta = metavariableOf(first.symbol);
  return (meta && !meta->isContext()) || word == "where" || word == "over" ||
         (word == "then" && isLastLine(lexer)) || functionOf(first.symbol) ||
         scope.find(first.symbol) != nullptr;
}

bool hasIn(Lexer lexer) {
  Sign sign = Sign::Let;
  while (sign != Sign::In && sign != Sign::End) sign = lexer.next(Expecting::Term).sign;
  return sign == Sign::In;
}

} // namespace

const Scope& preludeScope() {
  static const std::unique_ptr<const Scope> prelude = [] {
    auto scope = std::make_unique<Scope>();
    for (const PreludeEntry& entry : preludeEntries()) {
      Source source(entry.text);
      Lexer lexer(source, source.whole());
      Remarks remarks;
      HeadReader heads;
      scope->define(source, intern(entry.name), {},
                    readObject({source, *scope, remarks}, heads, lexer));
    }
    return scope;
  }();
  return *prelude;
}

void refuseClaim(const Source& source, Span directive) {
  throw Error(ErrorCode::Claim,
              source.diagnose(directive,
                              "This is a claim about all its instances, so it cannot be checked. "
                              "Look for a counterexample with `test`, or remove `use schemas` to "
                              "read its letters as variables.",
                              {{"Remove `use schemas`", directive, ""}}));
}

Document::Document(const Passage& text, ReadOptions options) : source_(text) {
  if (options.letters) scope_.useLetters();
}

void Document::expectSchemas() {
  expectChain();
  expectsSchemas_ = true;
  // Such as LTT and fc.
  remarks_.hasLongName = true;
}

bool Document::readDirective(Lexer& lexer, const Token& use, bool followsDefinitions) {
  const std::string_view what = takeDirective(lexer);
  if (what.empty()) return false;
  const bool isNew = what == "prelude"   ? !scope_.sees(preludeScope())
                     : what == "letters" ? !scope_.usesLetters()
                     : what == "rules"   ? !usesRules_
                                         : !schemas_;
  // The same word would mean one thing above it, and another below.
  if (isNew && followsDefinitions) {
    const std::string directive = "use " + std::string(what);
    const std::uint32_t start = source_.start();
    source_.refuse({use.span.from, lexer.offset()},
                   "`" + directive + "` comes before the definitions.",
                   {{"Move it to the top",
                     {start, lexer.offset()},
                     directive + "\n" + std::string(source_.text({start, use.span.from}))}});
  }
  if (what == "prelude")
    scope_.inherit(preludeScope());
  else if (what == "letters")
    scope_.useLetters();
  else if (what == "rules")
    usesRules_ = true;
  else
    schemas_ = {use.span.from, lexer.offset()};
  return true;
}

/// Such a line goes on while the next is indented further, or begins with |.
bool Document::passRuleLine(Lexer& lexer, std::uint32_t indent) {
  Lexer ahead = lexer;
  const Token first = ahead.next(Expecting::Term);
  const std::string_view word = spelling(first.symbol);
  if (word != "rule" && word != "context" && word != "system") return false;
  if (!usesRules_) {
    ahead.nextName(Expecting::Term);
    if (word != "rule" || !ahead.take({":"}) || ahead.take({"="})) return false;
    source_.refuse(first.span, "A text that has rules of its own begins with `use rules`.",
                   {{"Add `use rules`", {source_.start(), source_.start()}, "use rules\n"}});
  }
  if (ahead.peek(Expecting::Term).sign == Sign::Equals) return false;
  lexer = ahead;
  for (Token token = ahead.next(Expecting::Term);
       token.sign != Sign::End && token.sign != Sign::Semicolon &&
       (token.indent.value_or(indent + 1) > indent || source_.text(token.span).starts_with('|'));
       token = ahead.next(Expecting::Term))
    lexer = ahead;
  ruleLines_.push_back({first.span.from, lexer.offset()});
  return true;
}

std::uint32_t Document::readPreamble() {
  source_.inherit([this](std::string_view name) { return scope_.defines(intern(name)); },
                  scope_.hasOddNames());
  Lexer lexer(source_, source_.whole());
  // The definitions after a `let` wait here, because an `in` would make them part of the term.
  std::vector<WrittenDefinition> waiting;
  std::optional<std::uint32_t> letStart;
  std::size_t acceptedWarnings = 0;
  const auto accept = [&] {
    for (const WrittenDefinition& each : std::exchange(waiting, {})) {
      warnOfIdentifiers(reading(), each.term);
      scope_.define(source_, each.name.symbol, each.name.span, each.term);
    }
    acceptedWarnings = remarks_.warnings.size();
  };
  std::uint32_t indent = 0;
  std::size_t phrases = 0;
  for (;;) {
    const std::uint32_t start = lexer.offset();
    const Token token = lexer.peek(Expecting::Term);
    indent = token.indent.value_or(indent);
    if (token.sign == Sign::In && letStart) {
      remarks_.warnings.resize(acceptedWarnings);
      return *letStart;
    }
    if (token.sign == Sign::Semicolon && start > 0) {
      lexer.next(Expecting::Term);
      continue;
    }
    if (readDirective(lexer, token, phrases > 0 || !ruleLines_.empty())) continue;
    if (passRuleLine(lexer, indent)) continue;
    Lexer ahead = lexer;
    if (token.sign == Sign::Let) ahead.next(Expecting::Term);
    const bool isDefinition = definitionFollows(source_, ahead) &&
                              !((schemas_ || expectsSchemas_) && startsSchema(scope_, lexer));
    if (token.sign == Sign::Let || !isDefinition) accept();
    if (!isDefinition) return start;
    if (token.sign == Sign::Let) letStart = start;

    lexer = ahead;
    const Head head = heads_.read(source_, lexer, Expecting::Term);
    try {
      waiting.push_back({head.name, readDefinition(reading(), heads_, lexer, head, indent)});
    } catch (const Error& fault) {
      // The value of a `let` in a schema need not be an object.
      if (letStart && expectsSchemas_ && hasIn(ahead)) {
        remarks_.warnings.resize(acceptedWarnings);
        return *letStart;
      }
      // The scope keeps those that were waiting. A fault of theirs may be none under an `in`.
      try {
        accept();
      } catch (const Error&) {
        throw Error(fault);
      }
      throw;
    }
    phrases += waiting.back().term.phrases.size();
    if (phrases > limits::nodes) refuseSize(limits::nodes);
    if (!letStart) accept();
  }
}

PhraseTree Document::phrases(Span range) {
  if (schemas_) refuseClaim(source_, *schemas_);
  Lexer lexer(source_, range);
  return readObject(reading(), heads_, lexer);
}

PhraseTree Document::schemaPhrases(Lexer& lexer, const SchemaSyntax& syntax) {
  PhraseTree tree = readObject(reading(), heads_, lexer, &syntax);
  warnOfIdentifiers(reading(), tree);
  return tree;
}

Parsed Document::object(Span range) {
  try {
    PhraseTree tree = phrases(range);
    Parsed parsed;
    for (Phrase& phrase : tree.phrases) {
      if (phrase.isImplicit || hasConstruct(Syntax::LambdaMu, phrase.kind)) continue;
      ++(phrase.isAssignment ? parsed.assignments : parsed.otherOperators);
      phrase.isImplicit = phrase.isAssignment && carriesOutAssignments_;
    }
    parsed.wasCarriedOut = some(tree.phrases, [&](const Phrase& phrase) {
      const Definition* used = phrase.kind == Kind::Var ? scope_.find(phrase.used) : nullptr;
      return phrase.isImplicit || (used != nullptr && used->term.hasOperations());
    });
    parsed.object = scope_.build(source_, tree);
    warnOfIdentifiers(reading(), tree);
    parsed.warnings = remarks_.take(source_);
    return parsed;
  } catch (const Error&) {
    // What was said of an object that cannot be read is not to be said of the next.
    remarks_.warnings.clear();
    throw;
  }
}

std::uint32_t Document::skipBlank(Span range) const {
  return Lexer(source_, range).next(Expecting::Term).span.from;
}

Place placeOfNode(const Passage& source, Index node, ReadOptions options) {
  Document document(source, options);
  const PhraseTree tree = document.phrases(termOf(document));
  return document.source().place(document.scope().locate(tree, node));
}

Parsed parse(const Passage& source, ReadOptions options) {
  Parsed parsed;
  const auto read = [&] {
    Document document(source, options);
    parsed = document.object(termOf(document));
    return std::move(parsed.warnings);
  };
  parsed.warnings = withFixesTried(source.text, read, [&](std::string_view mended) {
    Document document(mended, options);
    document.phrases(termOf(document));
  });
  return parsed;
}

} // namespace lambdam
