#include "kinds/reply.hpp"

#include "documents/sheet.hpp"
#include "kinds/grade.hpp"
#include "naming/folds.hpp"

namespace lambdam {

std::uint32_t Reply::firstLine() const {
  // In a chain, --> is no comment.
  const Source source(text_, true);
  const Token first = Lexer(source, source.whole()).next(Expecting::Term);
  if (first.sign != Sign::End) return source.place(first.span).line;
  // The lexer passes over {}, which is the empty set too.
  return has(onOneLine(text_.text), '{') ? text_.place.line : 0;
}

/// The directive is overwritten with spaces, so that every place stays as it is.
Passage Reply::withoutPrelude(const Passage& text) {
  if (sheet_.sees(preludeScope()) || text.text.find("prelude") == std::string_view::npos)
    return text;
  std::string& copy = copies_.emplace_back(text.text);
  const Source source = Source::verbatim(text);
  for (Lexer lexer(source, source.whole());;) {
    Lexer ahead = lexer;
    const Token token = lexer.next(Expecting::Term);
    if (token.sign == Sign::End) break;
    if (takeDirective(ahead) != "prelude") continue;
    wantsPrelude_ = true;
    for (std::uint32_t at = token.span.from; at < ahead.offset(); ++at)
      if (copy[at] != '\n') copy[at] = ' ';
  }
  Passage blanked = text;
  blanked.text = copy;
  return blanked;
}

Document& Reply::document() {
  if (document_) return *document_;
  if (above_ != nullptr) {
    helpers_.emplace(withoutPrelude(above_->source().written())).inherit(*given_);
    readSoundDefinitions(*helpers_);
  }
  Document& document = document_.emplace(withoutPrelude(text_));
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
  if (document.scope().sees(preludeScope()) && !sheet_.sees(preludeScope()))
    throw Foul({"An answer may use the sheet's names and its own, but not the prelude."});
  return document;
}

Span Reply::body() {
  document();
  return body_;
}

bool Reply::is(std::string_view words) {
  const Span range = body();
  Lexer lexer(document_->source(), range);
  while (!words.empty()) {
    const std::string_view word = words.substr(0, words.find(' '));
    words.remove_prefix(std::min(word.size() + 1, words.size()));
    const Token token = lexer.next(Expecting::Term);
    if (token.sign != Sign::Identifier || !isSameName(spelling(token.symbol), word)) return false;
  }
  lexer.take({"."});
  return lexer.next(Expecting::Term).sign == Sign::End;
}

Parsed Reply::object() {
  const Span range = body();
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
