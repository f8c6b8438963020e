#include "kinds/index_reader.hpp"

#include "core/builder.hpp"
#include "notation/single_letters.hpp"

namespace lambdam {
namespace {

/// The notation's lexer tells a λ from LaTeX by the binder after it, and here there is none. So
/// this finds the λs, digits and brackets itself, and asks that lexer for identifiers alone.
class IndexLexer {
public:
  IndexLexer(const Reading& reading, bool splitsDigits)
      : reading_(reading), text_(reading.source.text()), splitsDigits_(splitsDigits),
        at_(reading.source.start()) {}

  /// The last is an End.
  std::vector<Token> run() {
    while (at_ < text_.size()) {
      if (tokens_.size() > limits::nodes) refuseSize(limits::nodes);
      if (!skipBlank()) readToken();
    }
    add(Sign::End, 0);
    return std::move(tokens_);
  }

private:
  bool isLatex() const { return reading_.source.survey().spellsLambda(); }

  void add(Sign sign, std::size_t bytes) {
    const Span span{at_, at_ + static_cast<std::uint32_t>(bytes)};
    tokens_.push_back({sign, span});
    at_ = span.to;
  }

  /// The bytes of the command of LaTeX at a backslash, if it only changes the look.
  std::size_t layoutBytes() const {
    const std::string_view marks = isLatex() ? ",;:! ()[]\\" : ",;:!";
    if (at_ + 1 < text_.size() && marks.find(text_[at_ + 1]) != std::string_view::npos &&
        !lexicon::standsAt(text_, at_ + 1, "\\lambda"))
      return 2;
    const std::string_view name = lexicon::lettersAt(text_, at_ + 1);
    const bool isLayout = has(lexicon::latexLayout, name) || has(lexicon::latexFonts, name) ||
                          has(lexicon::latexBars, name);
    return isLayout ? 1 + name.size() : 0;
  }

  bool skipBlank() {
    const std::uint32_t before = at_;
    const Character character = characterAt(text_, at_);
    const char32_t code = plainCharacter(character.code);
    if (std::u32string_view(U" \n\r$~{}").find(code) != std::u32string_view::npos ||
        isInvisible(code) || isCombiningMark(code))
      at_ += character.bytes;
    if (code == '\\') at_ += static_cast<std::uint32_t>(layoutBytes());
    // A comment may begin with a brace.
    at_ = std::max(at_, reading_.source.survey().commentEnd(before, true));
    return at_ > before;
  }

  void readToken() {
    const Character character = characterAt(text_, at_);
    const char32_t code = plainCharacter(character.code);
    if (isDigit(code)) return readNumber();
    if (code == '\\') {
      const std::string_view name = lexicon::lettersAt(text_, at_ + 1);
      if (name == "lambda") return add(Sign::Lambda, 1 + name.size());
      if (!isLatex() || greekLetter(name) == 0) return add(Sign::Lambda, 1);
    }
    if (const std::string_view word = lexicon::lettersAt(text_, at_); word == "lambda")
      return add(Sign::Lambda, word.size());
    Source& source = reading_.source;
    const Token token = Lexer(source, {at_, source.whole().to}).next(Expecting::Binder);
    const std::vector<Token> letters = splitLetters(reading_, token);
    if (letters.empty()) tokens_.push_back(token);
    tokens_.insert(tokens_.end(), letters.begin(), letters.end());
    at_ = std::max(token.span.to, at_ + character.bytes);
  }

  void readNumber() {
    std::string digits;
    const std::uint32_t from = at_;
    for (Character next = characterAt(text_, at_); isDigit(plainCharacter(next.code));
         next = at_ < text_.size() ? characterAt(text_, at_) : Character{}) {
      digits += static_cast<char>(plainCharacter(next.code));
      if (splitsDigits_ || digits.size() == 1) add(Sign::Numeral, 0);
      tokens_.back().span.to = at_ += next.bytes;
      if (splitsDigits_) tokens_.back().symbol = intern(digits.substr(digits.size() - 1));
      if (tokens_.size() > limits::nodes) refuseSize(limits::nodes);
    }
    const Source& source = reading_.source;
    const Span span{from, at_};
    if (!splitsDigits_) tokens_.back().symbol = intern(digits);
    if (digits.size() == 1) return;
    if (splitsDigits_)
      reading_.remarks.warn(source, span,
                            "Each digit of " + source.quote(span) + " is read as an index.");
    else if (digits[0] == '0')
      source.refuse(span, "Put a space between the indices in " + source.quote(span) + ".");
  }

  const Reading& reading_;
  std::string_view text_;
  bool splitsDigits_;
  std::uint32_t at_;
  std::vector<Token> tokens_;
};

/// An application is written before its parts, but their number is known only after them. So this
/// first lists the parts in the order of the text, and then writes the nodes.
class IndexParser {
public:
  IndexParser(const Source& source, const Scope& scope, std::vector<Token> tokens, Index first)
      : source_(source), scope_(scope), tokens_(std::move(tokens)), first_(first) {}

  IndexedTerm run() {
    open(Token{});
    for (Token token = take(); token.sign != Sign::End; token = take()) read(token);
    closeLambdas(tokens_.back());
    if (open_.size() > 1) source_.refuse(opener().span, "This bracket is not closed.");
    close(tokens_.back());
    writeOut();
    return std::move(result_);
  }

private:
  /// A variable, an index or a name; or what opens a run of terms: a λ, a bracket or the text.
  struct Part {
    Token token;
    Index terms = 0;
    /// For an occurrence: the part that is its λ.
    Index binder = noIndex;
    /// For a λ with a variable: the λ that had that variable before.
    Index hidden = noIndex;
  };

  Token take() { return tokens_[next_++]; }
  const Token& opener() const { return parts_[open_.back()].token; }
  bool isDotAt(std::size_t at) const {
    return tokens_[at].sign == Sign::Dot || tokens_[at].sign == Sign::Arrow;
  }

  void add(Part part) {
    if (!open_.empty()) ++parts_[open_.back()].terms;
    parts_.push_back(part);
  }

  void open(Token token) {
    add({token});
    open_.push_back(static_cast<Index>(parts_.size() - 1));
  }

  void close(const Token& closer) {
    if (parts_[open_.back()].terms == 0)
      source_.refuse(opener().sign == Sign::End ? closer.span : opener().span,
                     opener().sign == Sign::Lambda ? "This λ has no body."
                                                   : "A term is missing here.");
    open_.pop_back();
  }

  void closeLambdas(const Token& closer) {
    for (; opener().sign == Sign::Lambda; lambdas_.pop_back()) {
      named_[opener().symbol] = parts_[open_.back()].hidden;
      close(closer);
    }
  }

  void openLambda(Span span, Symbol variable) {
    open({Sign::Lambda, span, variable});
    lambdas_.push_back(open_.back());
    if (variable == wildcard) return;
    result_.hasNamedBinder = true;
    parts_.back().hidden = std::exchange(binderOf(variable), open_.back());
  }

  Index& binderOf(Symbol variable) { return named_.try_emplace(variable, noIndex).first->second; }

  /// Identifiers after a λ are its variables if a dot and a body follow. Else they begin its body.
  void readLambda(Span span) {
    std::size_t end = next_;
    while (tokens_[end].sign == Sign::Identifier) ++end;
    const bool hasDot = isDotAt(end) && tokens_[end + 1].sign != Sign::End;
    if (!hasDot || end == next_) openLambda(span, wildcard);
    if (!hasDot) return;
    while (next_ < end) openLambda(span, take().symbol);
    take();
  }

  Index valueOf(const Token& numeral) const {
    Index value = 0;
    for (const char digit : spelling(numeral.symbol))
      value = std::min<Index>((value * 10) + static_cast<Index>(digit - '0'), limits::nodes);
    return value;
  }

  void read(const Token& token) {
    if (token.sign == Sign::Lambda) return readLambda(token.span);
    if (token.sign == Sign::Open) return open(token);
    if (token.sign == Sign::Identifier && token.symbol != wildcard)
      return add({.token = token, .binder = binderOf(token.symbol)});
    if (token.sign == Sign::Numeral) {
      const Index value = valueOf(token);
      const bool isBound = value >= first_ && value - first_ < lambdas_.size();
      return add({.token = token,
                  .binder = isBound ? lambdas_[lambdas_.size() - 1 - (value - first_)] : noIndex});
    }
    if (token.sign == Sign::Close) {
      closeLambdas(token);
      if (open_.size() == 1) source_.refuse(token.span, "This bracket closes nothing.");
      return close(token);
    }
    if (token.sign == Sign::Dot && tokens_[next_].sign == Sign::End) return;
    source_.refuse(token.span, source_.quote(token.span) +
                                   " cannot stand here. Write λs, indices, free variables and "
                                   "round brackets, as in λ f (λ 1).");
  }

  void writeOut() {
    std::vector<Index> nodeOf(parts_.size());
    for (Index at = 0; at < parts_.size(); ++at) {
      const Part& part = parts_[at];
      if (part.token.sign == Sign::Lambda) nodeOf[at] = out_.lambda(part.token.symbol);
      for (Index terms = part.terms; terms > 1; --terms) out_.app();
      if (part.terms > 0) continue;
      const bool isIndex = part.token.sign == Sign::Numeral;
      if (isIndex) result_.indices.emplace_back(out_.size(), valueOf(part.token));
      if (part.binder != noIndex)
        out_.var(Use::bound(nodeOf[part.binder]));
      else if (const Definition* defined = isIndex ? nullptr : scope_.find(part.token.symbol))
        writeOut(defined->term.build());
      else
        out_.var(Use::free(part.token.symbol));
    }
    result_.object = out_.finish();
  }

  void writeOut(const Object& defined) {
    result_.hasDefinition = true;
    const Index base = out_.size();
    for (Index node = 0; node < defined.size(); ++node) {
      const Use use = defined[node].use;
      out_.add(defined.kind(node), defined.childCount(node),
               use.isBound() ? Use::bound(base + use.binder()) : use, defined[node].hint);
    }
  }

  const Source& source_;
  const Scope& scope_;
  std::vector<Token> tokens_;
  Index first_;
  std::size_t next_ = 0;
  std::vector<Part> parts_;
  /// The parts that are not yet closed, and the λs among them.
  std::vector<Index> open_;
  std::vector<Index> lambdas_;
  std::unordered_map<Symbol, Index> named_;
  Builder out_;
  IndexedTerm result_;
};

} // namespace

IndexedTerm readIndices(const Passage& text, const Scope& scope, IndexOptions options) {
  Source source(text);
  Remarks remarks;
  const Reading reading{source, scope, remarks};
  IndexedTerm term =
      IndexParser(source, scope, IndexLexer(reading, options.splitsDigits).run(), options.first)
          .run();
  term.warnings = std::move(remarks.warnings);
  return term;
}

} // namespace lambdam
