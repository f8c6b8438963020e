#include "notation/schema_reader.hpp"

#include <utility>

namespace lambdam {
namespace {

std::string sortInWords(Sort sort) {
  return sort == Sort::Object ? "a term or a command" : "a " + nameOf(sort);
}

bool isFunctionName(Symbol symbol) { return spelling(symbol) == "P" || spelling(symbol) == "e"; }

/// Textbooks write M, N and t_a for terms.
bool looksLikeTerm(Symbol symbol) {
  const std::string_view word = spelling(symbol);
  if (word.starts_with("t_") || word.starts_with("u_") || word.starts_with("v_")) return true;
  return word[0] >= 'A' && word[0] <= 'Z' && lexicon::lettersAt(word, 1).empty();
}

[[noreturn]] void refuseLargeSchema(const Source& source, Span span, std::size_t most,
                                    const char* what) {
  throw Error(ErrorCode::SizeLimit,
              source.diagnose(span, "Here the claim goes over the limit of " +
                                        limits::grouped(most) + " " + what + "."));
}

} // namespace

SchemaReader::SchemaReader(Document& document, Vocabulary& vocabulary, std::uint32_t from)
    : document_(document), source_(document.source()), vocabulary_(vocabulary),
      lexer_(source_, {from, source_.whole().to}) {}

bool SchemaReader::take(std::initializer_list<std::string_view> spellings) {
  const std::uint32_t at = peek().span.from;
  const std::string_view rest = source_.text().substr(at);
  for (const std::string_view text : spellings) {
    if (!rest.starts_with(text)) continue;
    const bool isWord = isAsciiLetter(static_cast<unsigned char>(text.back()));
    if (isWord && rest.size() > text.size() &&
        lexicon::continuesWord(plainCharacter(characterAt(rest, text.size()).code)))
      continue;
    moveTo(at + static_cast<std::uint32_t>(text.size()));
    return true;
  }
  return false;
}

std::optional<WrittenArrow> SchemaReader::arrowAhead() const {
  const Token token = peek(Expecting::Term);
  if (token.sign == Sign::End || token.sign == Sign::Lambda) return std::nullopt;
  const std::uint32_t at = token.span.from;
  // In LaTeX the lexer takes ~ for a space.
  if (at > lexer_.offset() && source_.text()[at - 1] == '~')
    if (const std::optional<WrittenArrow> arrow = arrowAt(source_, at - 1)) return arrow;
  return arrowAt(source_, at);
}

Symbol SchemaReader::letter(const Token& token, Space space) {
  const std::string quoted = source_.quote(token.span);
  if (token.sign != Sign::Identifier)
    source_.refuse(token.span, space == Space::Name       ? "A name must come here."
                               : space == Space::Variable ? "A variable must come here."
                                                          : "A variable or a name must come here.");
  if (const std::optional<Metavariable> meta = metavariableOf(token.symbol))
    source_.refuse(token.span, "In a claim, " + quoted + " stands for " +
                                   (meta->isContext() ? "a context" : sortInWords(meta->sort)) +
                                   ", so it is no variable or name. Take another letter.");
  if (space != Space::Name && (isFunctionName(token.symbol) || isDefined(token)))
    source_.refuse(token.span, "In this claim, " + quoted +
                                   " has a meaning, so it is no variable. Take another letter.");
  if (token.symbol == wildcard) return wildcard;
  if (space == Space::Either) {
    mentions_.push_back({token, token.symbol});
    return token.symbol;
  }
  std::vector<Symbol>& own = space == Space::Name ? vocabulary_.names : vocabulary_.variables;
  if (has(space == Space::Name ? vocabulary_.variables : vocabulary_.names, token.symbol))
    source_.refuse(token.span, quoted + " is used both as a variable and as a name. In a claim, "
                                        "each needs a letter of its own.");
  if (!has(own, token.symbol)) own.push_back(token.symbol);
  if (own.size() > mostSchemaLetters)
    refuseLargeSchema(source_, token.span, mostSchemaLetters, "variables or names");
  return token.symbol;
}

void SchemaReader::settleLetters() {
  const auto spaceOf = [&](Symbol symbol) {
    if (has(vocabulary_.names, symbol)) return Space::Name;
    return has(vocabulary_.variables, symbol) ? Space::Variable : Space::Either;
  };
  for (const Mention& mention : std::exchange(mentions_, {})) {
    Space space = spaceOf(mention.partner);
    if (space == Space::Either) space = spaceOf(mention.token.symbol);
    const bool isGreek = !greekName(characterAt(spelling(mention.partner), 0).code).empty();
    if (space == Space::Either) space = isGreek ? Space::Name : Space::Variable;
    letter(mention.token, space);
  }
}

Glyph SchemaReader::metaGlyph(const Metavariable& meta, Span span) {
  std::vector<Metavariable>& metas = vocabulary_.metas;
  Index entry = 0;
  while (entry < metas.size() && metas[entry].name != meta.name) ++entry;
  if (entry == mostSchemaLetters)
    refuseLargeSchema(source_, span, mostSchemaLetters, "metavariables");
  if (entry == metas.size()) metas.push_back(meta);
  return {.form = Form::Meta, .sort = meta.sort, .used = meta.name, .entry = entry};
}

void SchemaReader::requireSort(const WrittenSchema& schema, Sort wanted) const {
  if (!mayBe(schema.sort(), wanted))
    source_.refuse(schema.span, source_.quote(schema.span) + " is " + sortInWords(schema.sort()) +
                                    ", but " + sortInWords(wanted) + " must stand here.");
}

WrittenSchema SchemaReader::make(Glyph glyph, Span span,
                                 std::initializer_list<const WrittenSchema*> children) {
  WrittenSchema made{{glyph}, span};
  for (const WrittenSchema* child : children) {
    if (child->empty()) continue;
    const std::optional<Sort> wanted = sortOfChild(glyph.form, made.glyphs[0].children++);
    if (wanted) requireSort(*child, *wanted);
    if (!wanted) made.glyphs[0].sort = child->sort();
    if (glyph.form == Form::Filled) {
      Sort& hole = vocabulary_.metas[glyph.entry].hole;
      requireSort(*child, hole);
      if (hole == Sort::Object) hole = child->sort();
    }
    made.glyphs.insert(made.glyphs.end(), child->glyphs.begin(), child->glyphs.end());
    made.span = {std::min(made.span.from, child->span.from), std::max(span.to, child->span.to)};
  }
  if (made.glyphs.size() > mostSchemaNodes)
    refuseLargeSchema(source_, span, mostSchemaNodes, "nodes in one schema");
  return made;
}

void SchemaReader::open(Frame frame) {
  if (frames_.size() > mostSchemaNodes)
    refuseLargeSchema(source_, frame.opener, mostSchemaNodes, "nodes in one schema");
  frames_.push_back(std::move(frame));
}

void SchemaReader::addAtom(WrittenSchema atom) {
  Frame& frame = top();
  if (!frame.atom.empty()) frame.function = takeElement();
  frame.atom = std::move(atom);
}

WrittenSchema SchemaReader::takeAtom(Span sign) {
  if (top().atom.empty())
    source_.refuse(sign, source_.quote(sign) + " must follow the object that it acts on.");
  return std::exchange(top().atom, {});
}

WrittenSchema SchemaReader::takeElement() {
  if (top().atom.empty()) {
    const Span last = top().stack.empty() ? top().opener : top().stack.span;
    source_.refuse(last.from < last.to ? last : peek().span, "An object is missing here.");
  }
  WrittenSchema atom = std::exchange(top().atom, {});
  const WrittenSchema function = std::exchange(top().function, {});
  return function.empty() ? atom : make({Form::App}, atom.span, {&function, &atom});
}

WrittenSchema SchemaReader::takeAll() {
  WrittenSchema last = takeElement();
  const WrittenSchema stack = std::exchange(top().stack, {});
  return stack.empty() ? last : make({Form::Push, Sort::Stack}, last.span, {&stack, &last});
}

void SchemaReader::reduce() {
  WrittenSchema inner = takeAll();
  const Frame frame = std::move(top());
  frames_.pop_back();
  const Span span{frame.opener.from,
                  frame.role == Role::Enclosed ? lexer_.offset() : inner.span.to};
  if (frame.glyph) return addAtom(make(*frame.glyph, span, {&frame.operand, &inner}));
  inner.span = span;
  addAtom(std::move(inner));
}

void SchemaReader::reduceToBrackets() {
  while (top().role == Role::Body || top().role == Role::Applied) reduce();
}

bool SchemaReader::endsHere(Within within) const {
  const Token token = peek(Expecting::Term);
  if (token.sign == Sign::End || arrowAhead()) return true;
  if (within == Within::Chain) return false;
  for (const Frame& frame : frames_)
    if (frame.role == Role::Enclosed) return false;
  return token.indent || token.sign == Sign::Close || source_.text(token.span) == ",";
}

WrittenSchema SchemaReader::readSchema(Within within) {
  frames_.clear();
  open({Role::Whole, {}});
  while (!endsHere(within)) shift();
  for (const Frame& frame : frames_)
    if (frame.role == Role::Enclosed)
      source_.refuse(frame.opener, "This " + source_.quote(frame.opener) + " lacks its " +
                                       std::string(frame.closer) + ".");
  reduceToBrackets();
  return takeAll();
}

bool SchemaReader::takeCloser(std::string_view closer) {
  if (closer == "⟩") return take({"⟩", "〉", ">", "\\rangle"});
  const Lexer before = lexer_;
  const Sign sign = next(Expecting::Term).sign;
  const Sign single = closer == ")"      ? Sign::Close
                      : closer[0] == '}' ? Sign::CloseBrace
                                         : Sign::CloseSquare;
  if (closer.size() == 1 ? sign == single
                         : sign == (closer == "⟧" ? Sign::CloseDouble : Sign::CloseDoubleBrace) ||
                               (sign == single && next(Expecting::Term).sign == single))
    return true;
  lexer_ = before;
  return false;
}

void SchemaReader::shift() {
  std::size_t enclosure = frames_.size() - 1;
  while (enclosure > 0 && frames_[enclosure].role != Role::Enclosed) --enclosure;
  if (enclosure > 0 && takeCloser(frames_[enclosure].closer)) {
    reduceToBrackets();
    return reduce();
  }
  const std::uint32_t from = peek(Expecting::Term).span.from;
  if (take({"↓", "\\downarrow"})) {
    const Span sign{from, lexer_.offset()};
    const WrittenSchema atom = takeAtom(sign);
    top().atom = make({Form::Projection}, sign, {&atom});
    return;
  }
  const Token token = next(Expecting::Term);
  switch (token.sign) {
  case Sign::Identifier:
  case Sign::Numeral: return readWord(token);
  case Sign::Lambda:
  case Sign::Mu: return readBinders(token);
  case Sign::Open: return open({Role::Enclosed, token.span, {}, ")"});
  case Sign::OpenSquare: return readSquare(token);
  case Sign::OpenDouble: return readStacked(Form::Repl, token.span, "⟧");
  case Sign::OpenBrace: return readBrace(token);
  case Sign::OpenDoubleBrace: return readStacked(Form::ImplicitRepl, token.span, "}}");
  case Sign::Push: return readPush(token);
  case Sign::Apply:
    if (top().role == Role::Applied) reduce();
    return open({Role::Applied, token.span, Glyph{Form::Apply}, {}, takeElement()});
  default: break;
  }
  source_.refuse(token.span,
                 source_.quote(token.span) + " has no meaning here in a schema." +
                     (enclosure == 0 ? ""
                                     : " The " + source_.quote(frames_[enclosure].opener) +
                                           " before it lacks its " +
                                           std::string(frames_[enclosure].closer) + "."));
}

void SchemaReader::readWord(const Token& word) {
  const std::optional<Metavariable> meta = metavariableOf(word.symbol);
  const std::string quoted = source_.quote(word.span);
  const auto opener = [&] { return Span{word.span.from, lexer_.offset()}; };
  if (takeContextOpener()) {
    if (!meta || !meta->isContext())
      source_.refuse(word.span, quoted +
                                    " is no context. The contexts are L, R, T, C, O, LTT, LTC, "
                                    "LCC and LCT, with any primes or digits.");
    Glyph filled = metaGlyph(*meta, word.span);
    filled.form = Form::Filled;
    return open({Role::Enclosed, opener(), filled, "⟩"});
  }
  if (isFunctionName(word.symbol) && take({"("}))
    return open(
        {Role::Enclosed, opener(), Glyph{quoted == "P" ? Form::Plain : Form::Expansion}, ")"});
  if (meta && !meta->isContext()) return addAtom({{metaGlyph(*meta, word.span)}, word.span});
  if (word.sign == Sign::Numeral || isDefined(word)) {
    Object term = document_.object(word.span).object;
    for (const Node& node : term.nodes())
      if (node.use.isFree())
        source_.refuse(word.span, "A claim takes closed definitions only, but " +
                                      shortened(spelling(node.use.symbol())) + " is free in " +
                                      quoted + ". Write it out.");
    if (term.size() > mostSchemaNodes)
      refuseLargeSchema(source_, word.span, mostSchemaNodes, "nodes in one schema");
    const auto entry = static_cast<Index>(vocabulary_.definitions.size());
    vocabulary_.definitions.push_back(std::move(term));
    return addAtom({{{.form = Form::Defined, .used = word.symbol, .entry = entry}}, word.span});
  }
  if (meta)
    source_.refuse(word.span, quoted + " is a context. Fill it, as in " + quoted +
                                  (meta->hole == Sort::Command ? "⟨c⟩." : "⟨t⟩."));
  if (word.symbol == wildcard) source_.refuse(word.span, "_ binds nothing and cannot be used.");
  if (quoted == "where" || quoted == "over")
    source_.refuse(word.span, "`" + quoted + "` has a line of its own, above the first schema.");
  if (looksLikeTerm(word.symbol) && !has(vocabulary_.variables, word.symbol))
    source_.refuse(word.span, "Does " + quoted +
                                  " stand for any term? Then write t, u or v, with any primes or "
                                  "digits. For one variable, take a letter such as x.");
  addAtom({{{.used = letter(word, Space::Variable)}}, word.span});
}

void SchemaReader::readBinders(const Token& sign) {
  const bool isMu = sign.sign == Sign::Mu;
  do {
    const Symbol bound = letter(next(), isMu ? Space::Name : Space::Variable);
    open({Role::Body, sign.span, Glyph{.form = isMu ? Form::Mu : Form::Lambda, .bound = bound}});
  } while (!isMu && peek().sign == Sign::Identifier);
  const Token dot = next();
  if (dot.sign != Sign::Dot && dot.sign != Sign::Arrow)
    source_.refuse(dot.span, "A dot must follow the binder, as in λx.t or μα.c.");
}

bool SchemaReader::takeSeparator() {
  const Sign sign = peek(Expecting::Separator).sign;
  if (sign != Sign::By && sign != Sign::Equals && sign != Sign::Arrow) return false;
  next(Expecting::Separator);
  return true;
}

void SchemaReader::openOperator(Glyph glyph, Span opener, std::string_view closer) {
  open({Role::Enclosed, opener, glyph, closer, takeAtom(opener)});
}

void SchemaReader::readSquare(const Token& square) {
  const Token name = next();
  if (name.sign == Sign::OpenSquare)
    return readStacked(Form::Repl, {square.span.from, name.span.to}, "⟧");
  if (const Token sign = peek(Expecting::Separator);
      sign.sign == Sign::Equals || sign.sign == Sign::Arrow)
    source_.refuse({square.span.from, sign.span.to},
                   "Which substitution is this? In a claim, write t{x\\u} for the textbook's, "
                   "which is carried out, or t[x\\u] for the explicit one.");
  if (takeSeparator())
    return openOperator({.form = Form::Subst, .bound = letter(name, Space::Variable)}, square.span,
                        "]");
  if (name.symbol == wildcard || !takeCloser("]"))
    source_.refuse(square.span, "A square bracket begins [α]t, t[x\\u] or c[[α\\^β s]].");
  open({Role::Body,
        {square.span.from, lexer_.offset()},
        Glyph{.form = Form::Named, .sort = Sort::Command, .used = letter(name, Space::Name)}});
}

void SchemaReader::readBrace(const Token& brace) {
  if (peek().sign == Sign::OpenBrace)
    return readStacked(Form::ImplicitRepl, {brace.span.from, next().span.to}, "}}");
  const Token name = next();
  if (!takeSeparator() || peek().sign == Sign::Caret)
    source_.refuse(brace.span, "A brace begins o{x\\u}, o{α\\β} or o{{α\\^β s}}.");
  const Lexer inside = lexer_;
  const Token other = next(Expecting::Term);
  if (other.sign == Sign::Identifier && other.symbol != wildcard && !metavariableOf(other.symbol) &&
      !isDefined(other) && takeCloser("}")) {
    const Glyph renaming{.form = Form::Renaming,
                         .bound = letter(name, Space::Either),
                         .used = letter(other, Space::Either)};
    mentions_.back().partner = name.symbol;
    if (name.symbol != wildcard) mentions_[mentions_.size() - 2].partner = other.symbol;
    const WrittenSchema atom = takeAtom(brace.span);
    top().atom = make(renaming, {brace.span.from, lexer_.offset()}, {&atom});
    return;
  }
  lexer_ = inside;
  openOperator({.form = Form::ImplicitSubst, .bound = letter(name, Space::Variable)}, brace.span,
               "}");
}

void SchemaReader::readStacked(Form form, Span opener, std::string_view closer) {
  // After an unbracketed command, an explicit replacement attaches to the nearest one.
  const auto endsInTerm = [&] {
    const Frame& frame = top();
    return frame.role == Role::Applied ||
           (frame.role == Role::Body && frame.glyph->form != Form::Mu) ||
           (frame.role == Role::Body && !frame.atom.empty() && frame.atom.sort() == Sort::Term);
  };
  while (form == Form::Repl && endsInTerm() && !top().atom.empty() &&
         top().atom.sort() != Sort::Command)
    reduce();
  const Symbol bound = letter(next(), Space::Name);
  if (!takeSeparator() || next().sign != Sign::Caret || peek().symbol == wildcard)
    source_.refuse(opener, "A replacement is written c⟦α\\^β s⟧, or implicitly o{{α\\^β s}}.");
  openOperator({form, Sort::Command, 0, bound, letter(next(), Space::Name)}, opener, closer);
}

void SchemaReader::readPush(const Token& push) {
  while (top().role == Role::Body) reduce();
  for (std::size_t at = frames_.size() - 1; top().role == Role::Applied && at > 0; --at) {
    const Frame& frame = frames_[at];
    if (frame.role != Role::Enclosed) continue;
    if (frame.closer == "⟧" || frame.closer == "}}")
      source_.refuse(push.span, "This may go on with the stack of :: or with that of the "
                                "replacement. Put t :: s in round brackets.");
    break;
  }
  top().stack = takeAll();
}

} // namespace lambdam
