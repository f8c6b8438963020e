#include "notation/heads.hpp"

#include "notation/arrows.hpp"

namespace lambdam {
namespace {

bool canBeDefined(const Token& token) {
  return token.sign == Sign::Identifier || token.sign == Sign::Numeral;
}

/// The name after a word such as `def`, on the same line.
std::optional<Token> takeSecondName(const Token& first, Lexer& lexer) {
  if (!has(lexicon::definingWords, spelling(first.symbol))) return std::nullopt;
  Lexer ahead = lexer;
  const Token second = ahead.nextName(Expecting::Term);
  if (!canBeDefined(second) || second.indent) return std::nullopt;
  lexer = ahead;
  return second;
}

/// Takes a head, and gives its last sign.
std::optional<Token> takeHead(Lexer& lexer) {
  const Token name = lexer.nextName(Expecting::Term);
  if (!canBeDefined(name)) return std::nullopt;
  takeSecondName(name, lexer);
  for (;;) {
    const Token token = lexer.next(Expecting::Term);
    if (token.indent) return std::nullopt;
    if (token.sign == Sign::Equals) return token;
    if (token.sign != Sign::Identifier) return std::nullopt;
  }
}

/// In a chain `I ≡ t`, and `I &= t` in a display, are the first step unless an object or another
/// definition comes after them.
bool isFirstStep(const Source& source, const Token& equals, std::uint32_t indent, Lexer lexer) {
  if (!source.survey().isChain() || !arrowAt(source, equals.span.from)) return false;
  const std::string_view after = source.text().substr(equals.span.to);
  if (after.starts_with("_\\") || after.starts_with("_{") || after.starts_with("_α")) return true;
  if (startsConversion(source, equals.span.from)) return true;
  const std::string_view before = source.text().substr(0, equals.span.from);
  if (source.text(equals.span) == "=" && before[before.find_last_not_of(' ')] != '&') return false;
  for (std::int32_t depth = 0;;) {
    Lexer line = lexer;
    const Token token = lexer.next(Expecting::Term);
    if (token.sign == Sign::End || (token.indent && chainArrowAt(source, token.span.from)))
      return true;
    const bool ends = token.sign == Sign::Semicolon || (token.indent && *token.indent <= indent);
    if ((ends && depth <= 0) || (token.indent && takeHead(line))) return false;
    if (token.sign == Sign::Open || token.sign == Sign::Let) ++depth;
    if (token.sign == Sign::Close || token.sign == Sign::In) --depth;
  }
}

} // namespace

std::string_view takeDirective(Lexer& lexer) {
  Lexer ahead = lexer;
  if (spelling(ahead.next(Expecting::Term).symbol) != "use") return {};
  const std::string_view what = spelling(ahead.next(Expecting::Term).symbol);
  if (!has(lexicon::directives, what)) return {};
  lexer = ahead;
  return what;
}

bool definitionFollows(const Source& source, Lexer lexer) {
  const Lexer start = lexer;
  const std::optional<Token> equals = takeHead(lexer);
  return equals &&
         !isFirstStep(source, *equals, start.peek(Expecting::Term).indent.value_or(0), lexer);
}

void HeadReader::findKeywords(const Source& source) {
  struct Tally {
    std::size_t heads = 0;
    bool isUsed = false;
    /// The word after it, and whether that is used below its definition.
    Token second;
    bool isBelow = false;
    bool isSecondUsed = false;
  };
  std::array<Tally, lexicon::definingWords.size()> tallies;
  Lexer lexer(source, source.whole());
  for (Sign last = Sign::Semicolon; last != Sign::End;) {
    Lexer head = lexer;
    const Token token = lexer.nextName(Expecting::Term);
    const bool mayBeHead = token.indent || last == Sign::Semicolon || last == Sign::Let;
    for (std::size_t word = 0; word < tallies.size(); ++word) {
      Tally& tally = tallies[word];
      tally.isBelow |= tally.heads > 0 && (mayBeHead || last == Sign::In);
      tally.isSecondUsed |= tally.isBelow && token.symbol == tally.second.symbol;
      if (spelling(token.symbol) != lexicon::definingWords[word]) continue;
      const std::optional<Token> second =
          mayBeHead && takeHead(head) ? takeSecondName(token, lexer) : std::nullopt;
      tally.isUsed |= !second;
      tally.heads += second ? 1 : 0;
      tally.second = second.value_or(tally.second);
    }
    last = token.sign;
  }
  keywords_.emplace();
  for (std::size_t word = 0; word < tallies.size(); ++word) {
    const Tally& tally = tallies[word];
    const std::string_view text = lexicon::definingWords[word];
    if (tally.heads > 1 || (!tally.isUsed && (tally.isSecondUsed || text.starts_with("def"))))
      keywords_->push_back(text);
  }
}

Head HeadReader::read(Source& source, Lexer& lexer, Expecting expecting) {
  Head head{lexer.nextName(expecting), {}};
  Lexer ahead = lexer;
  if (const std::optional<Token> second = takeSecondName(head.name, ahead)) {
    if (!keywords_) findKeywords(source);
    const std::string_view word = spelling(head.name.symbol);
    if (second->sign == Sign::Numeral || !isPrintable(spelling(second->symbol)) ||
        std::find(keywords_->begin(), keywords_->end(), word) != keywords_->end()) {
      head.name = *second;
      lexer = ahead;
    }
  }
  const std::string_view first = source.text(head.name.span);
  if ((first == "rec" || first == "letrec") &&
      lexer.peek(Expecting::Binder).sign == Sign::Identifier) {
    const Span rec{head.name.span.to - 3, head.name.span.to};
    head = {lexer.nextName(Expecting::Binder), rec};
  }
  if (canBeDefined(head.name)) source.define(spelling(head.name.symbol));
  return head;
}

} // namespace lambdam
