#include "kinds/reply.hpp"

#include "core/characters.hpp"
#include "core/spelling.hpp"
#include "documents/sheet.hpp"
#include "kinds/grade.hpp"
#include "naming/folds.hpp"

namespace lambdam {
namespace {

bool isWordOf(const Token& token, std::initializer_list<std::string_view> words) {
  return token.sign == Sign::Identifier && some(words, [&](std::string_view word) {
           return isSameName(spelling(token.symbol), word);
         });
}

/// Passes over a label such as `Normal form:`, and then over a sign that leads to the answer.
void skipLeadIn(Lexer& lexer) {
  Lexer ahead = lexer;
  Token token = ahead.next(Expecting::Term);
  while (isWordOf(token, {"answer", "solution", "result", "the", "my", "final", "normal", "form",
                          "principal", "type", "term", "proof", "free", "variables", "fv"}))
    token = ahead.next(Expecting::Term);
  if (token.sign == Sign::Colon) lexer = ahead;
  // With the space, since the β of →β is no variable.
  lexer.take({"= ", "→ ", "-> ", "→* ", "->* ", "→β ", "=β "});
}

} // namespace

std::uint32_t Reply::firstLine() const {
  // In a chain, --> is no comment.
  const Source source(written_, true);
  const Token first = Lexer(source, source.whole()).next(Expecting::Term);
  if (first.sign != Sign::End) return source.place(first.span).line;
  // The lexer passes over {}, which is the empty set too.
  return has(onOneLine(written_.text), '{') ? written_.place.line : 0;
}

/// What is passed over is overwritten with spaces of its own size, so that every place stays.
Passage Reply::tidied(const Passage& text, bool isAnswer) {
  std::string& copy = copies_.emplace_back(text.text);
  std::replace(copy.begin(), copy.end(), '`', ' ');
  const std::string bare = withoutComments(copy);
  const auto blank = [&](std::uint32_t from, std::uint32_t to) {
    for (std::uint32_t at = from; at < to;) {
      const std::uint32_t bytes = characterAt(bare, at).bytes;
      if (bare[at] > ' ' || bytes > 1)
        copy.replace(at, bytes, std::array{" ", "\u00A0", "\u2002", "    "}[bytes - 1]);
      at += bytes;
    }
  };
  const Source source = Source::verbatim(bare);
  Lexer lexer(source, source.whole());
  if (isAnswer) skipLeadIn(lexer);
  blank(0, lexer.offset());
  Span stop;
  for (bool isInBinder = false;;) {
    Lexer ahead = lexer;
    const Token token = lexer.next(Expecting::Term);
    if (token.sign == Sign::End) break;
    const bool isStop = token.sign == Sign::Semicolon || (token.sign == Sign::Dot && !isInBinder);
    stop = isAnswer && isStop ? token.span : Span{};
    isInBinder = token.sign == Sign::Lambda || token.sign == Sign::Mu ||
                 (isInBinder && token.sign != Sign::Dot && token.sign != Sign::Arrow);
    if (sheet_.sees(preludeScope()) || takeDirective(ahead) != "prelude") continue;
    wantsPrelude_ = true;
    blank(token.span.from, ahead.offset());
  }
  blank(stop.from, stop.to);
  Passage blanked = text;
  blanked.text = copy;
  return blanked;
}

const Passage& Reply::text() { return text_ ? *text_ : text_.emplace(tidied(written_, true)); }

Document& Reply::document() {
  if (document_) return *document_;
  if (above_ != nullptr) {
    helpers_.emplace(tidied(above_->source().written(), false)).inherit(*given_);
    readSoundDefinitions(*helpers_);
  }
  Document& document = document_.emplace(text(), options_);
  document.inherit(helpers_ ? helpers_->scope() : *given_);
  const std::uint32_t end = document.source().whole().to;
  try {
    body_ = {document.skipBlank({document.readPreamble(), end}), end};
  } catch (Error& error) {
    // As for a definition that calls itself, which is offered the prelude's Y.
    if (std::erase_if(error.diagnostic.fixes,
                      [](const Fix& fix) { return fix.insert.starts_with("use prelude"); }) > 0)
      error.diagnostic.message += " This sheet has no prelude, so define what you need yourself.";
    document_.reset();
    throw;
  }
  // A macro of LaTeX can spell the directive.
  if (document.scope().sees(preludeScope()) && !sheet_.sees(preludeScope())) {
    document_.reset();
    throw Foul({"An answer may use the sheet's names and its own, but not the prelude."});
  }
  return document;
}

Span Reply::body() {
  document();
  return body_;
}

Span Reply::term() {
  const std::deque<Definition>& own = document().scope().definitions();
  return body_.from < body_.to || own.empty() ? body_ : own.back().text;
}

std::string Reply::words() {
  const Span range = term();
  Lexer lexer(document_->source(), range);
  std::string said;
  for (Token token = lexer.next(Expecting::Term); token.sign != Sign::End;
       token = lexer.next(Expecting::Term)) {
    if (token.sign != Sign::Identifier) return {};
    said.append(said.empty() ? "" : " ").append(spelling(token.symbol));
  }
  return said;
}

bool Reply::saysNone(const WordList& exercise, std::initializer_list<std::string_view> ways) try {
  const std::string whole = words();
  std::string_view said = whole;
  const Symbol last = intern(said.substr(said.rfind(' ') + 1));
  if (said != "none" && (exercise.words.contains(last) || document_->scope().defines(last)))
    return false;
  for (const std::string_view word :
       {"it ", "the ", "this ", "term ", "there ", "has ", "is ", "are "})
    if (isSameName(said.substr(0, word.size()), word)) said.remove_prefix(word.size());
  const auto isSaid = [&](std::string_view way) { return isSameName(said, way); };
  return isSaid("none") || isSaid("no") || some(ways, isSaid);
} catch (const Error&) {
  // A list or a type need not read as definitions and a term.
  return false;
}

bool Reply::substitutesByHelper(const Object& answer, const WordList& exercise) {
  const Scope& scope = document().scope();
  const std::vector<Symbol> used =
      mapped(document_->phrases(term()).phrases, [](const Phrase& phrase) { return phrase.used; });
  const auto isOwn = [&](Symbol name) { return scope.defines(name) && !sheet_.defines(name); };
  if (!some(used, isOwn)) return false;
  Object settled = answer;
  settleSpellings(settled);
  for (Index node = 0; node < answer.size(); ++node)
    if (settled[node].hint != answer[node].hint) return true;
  return some(exercise.words, [&](Symbol name) {
    return isOwn(name) && (has(used, name) || scope.mentions(name) ||
                           (helpers_ && helpers_->scope().mentions(name)));
  });
}

bool Reply::hasUnknownWord(const WordList& exercise) const {
  if (!document_) return false;
  Lexer lexer(document_->source(), document_->source().whole());
  for (Token token = lexer.next(Expecting::Term); token.sign != Sign::End;
       token = lexer.next(Expecting::Term)) {
    if (token.sign == Sign::Identifier &&
        lexicon::lettersAt(spelling(token.symbol), 0).size() > 1 &&
        !document_->scope().defines(token.symbol) && !preludeScope().defines(token.symbol) &&
        !exercise.words.contains(token.symbol))
      return true;
  }
  return false;
}

void Reply::splitWords() {
  options_.letters = true;
  document_.reset();
}

Parsed Reply::object() {
  const Span range = term();
  Parsed parsed = document_->object(range);
  warnings = parsed.warnings;
  // An answer cannot have the prelude that such a warning offers.
  std::erase_if(warnings, [](const Diagnostic& warning) {
    return some(warning.fixes,
                [](const Fix& fix) { return fix.insert.starts_with("use prelude"); });
  });
  const PhraseTree tree = document_->phrases(range);
  refuseRedefinitions(mapped(tree.phrases, [](const Phrase& phrase) { return phrase.used; }));
  return parsed;
}

const Definition* Reply::definition(Symbol name) {
  const Definition* found = document().scope().find(name);
  refuseRedefinitions({name});
  return found == given_->find(name) ? nullptr : found;
}

/// To copy a definition of the sheet does no harm, nor does one that nothing uses.
void Reply::refuseRedefinitions(const std::vector<Symbol>& used) {
  const Scope& scope = document_->scope();
  for (const Definition& given : sheet_.definitions()) {
    const Definition* own = scope.find(given.name);
    if (own == &given) continue;
    const bool isUsed = has(used, given.name) || scope.mentions(given.name) ||
                        (helpers_ && helpers_->scope().mentions(given.name));
    if (isUsed && !alphaEquivalent(PreludeFence::completed(own->term.build()), given.term.build()))
      throw Foul({"The sheet defines " + std::string(spelling(given.name)) +
                  ", and an answer may not give it another meaning."});
  }
}

} // namespace lambdam
