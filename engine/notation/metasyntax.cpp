#include "notation/metasyntax.hpp"

#include "notation/arrows.hpp"

namespace lambdam::parsing {

bool MetasyntaxReader::endsSchema() const {
  const Token token = lexer_.peek(Expecting::Term);
  if (token.sign == Sign::End || arrowAhead(source_, lexer_)) return true;
  if (enclosures_ > 0) return false;
  if (schema_->endsWithLine && token.indent && lexer_.offset() > tree_.span.from) return true;
  return some(schema_->stops, [&](std::string_view stop) { return Lexer(lexer_).take({stop}); });
}

Token MetasyntaxReader::nextInSchema() {
  Token token = lexer_.peek(Expecting::Term);
  const std::uint32_t from = token.span.from;
  if (endsSchema()) return {Sign::End, {from, from}};
  if (lexer_.take({"⟨", "〈", "\\langle"}))
    source_.refuse({from, lexer_.offset()}, "This bracket follows no context, as it does in L⟨t⟩.");
  if (lexer_.take({"⟩", "〉", ">", "\\rangle"}))
    token.sign = Sign::CloseAngle;
  else if (lexer_.take({"↓", "\\downarrow"}))
    token.sign = Sign::Down;
  else if (schema_->contexts == SchemaSyntax::Contexts::Anywhere && lexer_.take({"□", "⊡", "[]"}))
    token.sign = Sign::Hole;
  else if (lexer_.next(Expecting::Term); isPunctuation(source_, token, lexer_))
    token.sign = Sign::End;
  token.span.to = lexer_.offset();
  return token;
}

/// Whether the word that was just read may be a context that is not filled.
bool MetasyntaxReader::admitsContext() const {
  if (schema_->contexts != SchemaSyntax::Contexts::Alone)
    return schema_->contexts == SchemaSyntax::Contexts::Anywhere;
  return tree_.phrases.empty() && endsSchema();
}

bool MetasyntaxReader::readMetaword(const Token& word) {
  const std::optional<Metavariable> meta = schema_->metavariableOf(word.symbol);
  const std::string shown = source_.quote(word.span);
  const auto phraseOf = [&](Form form) {
    return Phrase{.kind = Kind::App,
                  .form = form,
                  .sort = meta->sort,
                  .used = word.symbol,
                  .span = word.span};
  };
  if (lexer_.take({"⟨", "〈", "\\langle"}) ||
      (!arrowAhead(source_, lexer_) && lexer_.take({"<"}))) {
    if (!meta || !meta->isContext())
      source_.refuse(word.span, shown + " is no context. The contexts are L, R, T, C, O, LTT, LTC, "
                                        "LCC and LCT, with any primes or digits.");
    openOperand(phraseOf(Form::Filled));
    return true;
  }
  if (const std::optional<Form> function = functionOf(word.symbol);
      function && lexer_.take({"("})) {
    openOperand({.kind = Kind::App, .form = *function, .span = word.span});
    return true;
  }
  if ((shown == "where" || shown == "over") && !reading_.scope.defines(word.symbol))
    source_.refuse(word.span, "`" + shown + "` has a line of its own, above the first schema.");
  if (!meta) return false;
  if (meta->isContext() && !admitsContext()) {
    // The prelude has a C.
    if (reading_.scope.defines(word.symbol)) return false;
    source_.refuse(word.span, shown + " is a context. Fill it, as in " + shown +
                                  (meta->hole == Sort::Command ? "⟨c⟩." : "⟨t⟩."));
  }
  addAtom(make(phraseOf(Form::Meta)), word.span);
  return true;
}

void MetasyntaxReader::openOperand(Phrase phrase) {
  open(Role::Operand, {phrase.span.from, lexer_.offset()}, make(phrase));
}

void MetasyntaxReader::endOperand() {
  const Frame frame = top();
  const Index operand = takeObject();
  at(frame.phrase).firstChild = operand;
  if (at(frame.phrase).form != Form::Filled) at(frame.phrase).sort = at(operand).sort;
  if (isCps(at(frame.phrase).form) && at(operand).sort != Sort::Stack)
    at(frame.phrase).sort = Sort::Term;
  tree_.seconds[frame.phrase] = {frame.from, frame.atomSpan.to};
  close();
  addAtom(frame.phrase, {frame.opener.from, lexer_.offset()});
}

void MetasyntaxReader::readHole(const Token& sign) {
  const Sort sort = source_.text(sign.span) == "⊡" ? Sort::Command : Sort::Object;
  addAtom(make({.kind = Kind::App, .form = Form::Hole, .sort = sort}), sign.span);
}

void MetasyntaxReader::readProjection(const Token& sign) {
  const Index operand = top().atom;
  if (operand == noIndex)
    source_.refuse(sign.span,
                   source_.quote(sign.span) + " must follow the object that it acts on.");
  top().atom = make({.kind = Kind::App,
                     .form = Form::Projection,
                     .sort = at(operand).sort,
                     .firstChild = operand});
  top().atomSpan.to = sign.span.to;
}

} // namespace lambdam::parsing
