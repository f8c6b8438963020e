#include "documents/margins.hpp"

#include "advice/fixes.hpp"
#include "core/words.hpp"

namespace lambdam {
namespace {

/// A reason is one of these and more words, or is in brackets and begins like one of the stems.
constexpr std::array<std::string_view, 8> connectives{"by",    "since", "because", "as",
                                                      "using", "via",   "from",    "where"};
constexpr std::array<std::string_view, 12> reasonStems{"def",    "subst", "reduc", "conver",
                                                       "renam",  "norm",  "assoc", "unfold",
                                                       "expand", "given", "apply", "rule"};

std::string uncapitalised(std::string_view word) {
  std::string lower(word);
  if (!lower.empty() && lower[0] >= 'A' && lower[0] <= 'Z') lower[0] += 'a' - 'A';
  return lower;
}

bool isLatexProse(const Source& source, const Token& token) {
  const std::string_view rest = source.text().substr(token.span.from);
  return rest.starts_with("\\mbox{") || (token.sign == Sign::Stray && rest.starts_with("\\text"));
}

/// Whether some line begins with `number`, and goes on with an arrow.
bool numbersStep(const Source& source, const std::string& number) {
  Lexer lexer(source, source.whole());
  for (Token token = lexer.next(Expecting::Term); token.sign != Sign::End;
       token = lexer.next(Expecting::Term)) {
    if (!token.indent || !lexicon::standsAt(source.text(), token.span.from, number)) continue;
    const auto end = static_cast<std::uint32_t>(token.span.from + number.size());
    const Token next = Lexer(source, {end, source.whole().to}).next(Expecting::Term);
    if (next.sign != Sign::End && !next.indent && chainArrowAt(source, next.span.from)) return true;
  }
  return false;
}

} // namespace

bool setsOff(std::string_view gap) {
  const auto holds = [&](std::string_view part) { return gap.find(part) != std::string::npos; };
  return (holds("&&") || holds("quad")) && !holds("\\\\") && !holds("\n");
}

std::optional<std::uint32_t> Margins::numberEnd(std::uint32_t at, bool isFirst) {
  const std::string_view line = source_.text().substr(at, 16);
  const std::size_t from = line.find_first_of("0123456789");
  const std::size_t to = line.find_first_not_of("0123456789", from);
  if (to == std::string_view::npos) return std::nullopt;
  const std::string before = uncapitalised(line.substr(0, from));
  const char after = line[to];
  const auto end = static_cast<std::uint32_t>(at + to + 1);
  const bool isPlain = before.empty() || before == "step ";
  // These two are also how a numeral is written, so only the next number tells.
  if ((before == "(" && after == ')') || (isPlain && (after == ' ' || after == '\t'))) {
    if (isFirst && to - from < 4) {
      const int next = std::stoi(std::string(line.substr(from, to - from))) + 1;
      isNumbered_ =
          numbersStep(source_, std::string(line.substr(0, from)) + std::to_string(next) + after);
    }
    const Token next = Lexer(source_, {end, source_.whole().to}).next(Expecting::Term);
    const bool isBeforeArrow = next.sign != Sign::End && chainArrowAt(source_, next.span.from);
    return isNumbered_ && (isFirst || isBeforeArrow) ? std::optional(end) : std::nullopt;
  }
  const bool isNumber = isPlain ? after == '.' || after == ')' ||
                                      (after == ':' && line.substr(to + 1).find_first_of(":=") != 0)
                                : before == "[" && after == ']';
  // A display may end in a numeral and its full stop.
  const bool endsDisplay =
      source_.isLatex() &&
      Lexer(source_, {end, source_.whole().to}).next(Expecting::Term).sign == Sign::End;
  return isNumber && !endsDisplay ? std::optional(end) : std::nullopt;
}

bool Margins::beginsReason(const Token& cue, const Token& next, bool isBracketed,
                           const Link& link) const {
  const std::string_view gap = source_.text({link.whole.to, cue.span.from});
  const bool isApart = setsOff(gap) || (gap.find_first_of("\r\n") == std::string_view::npos &&
                                        (gap.find("   ") < gap.size() || gap.starts_with('\t')));
  if (isLatexProse(source_, cue)) {
    const std::string_view text = source_.text().substr(cue.span.from, 32);
    const std::size_t first = std::min(text.find_first_not_of("{ ", text.find('{')), text.size());
    return isApart || isBracketed || text.substr(first).starts_with('(') ||
           has(connectives, lexicon::lettersAt(text, first));
  }
  const bool isAlone = isBracketed && isCloser(next.sign);
  if (cue.sign == Sign::Mu) return isAlone || (isBracketed && next.sign == Sign::Stray);
  if (cue.sign == Sign::Numeral) return isAlone && isApart;
  if (cue.sign != Sign::Identifier)
    return isBracketed && cue.sign != Sign::End && cue.sign != Sign::Lambda &&
           chainArrowAt(source_, cue.span.from);
  const std::string_view word = spelling(cue.symbol);
  if (source_.isDefined(word)) return isAlone && isApart;
  if (gap.size() <= (isBracketed ? 1U : 0U) || variables_.contains(cue.symbol) ||
      next.sign == Sign::By || source_.text(next.span) == ":=")
    return false;
  const std::string lower = uncapitalised(word);
  // These also name lists and bounds, and a first object seldom has a reason.
  if (!link.arrow && !isApart && (word == "as" || word == "from")) return false;
  if (has(connectives, lower))
    return next.sign != Sign::End && !next.indent && !isCloser(next.sign) &&
           !chainArrowAt(source_, next.span.from);
  const bool isLabel = readLabel(word) || readLabelGroup(word) || isAlpha(word);
  const bool isWord = lexicon::lettersAt(word, 0).size() > 2;
  // Only here may an object have a variable that the one above it lacks.
  if (!link.arrow || link.arrow->backward ||
      (link.arrow->relation == Relation::Same && !link.labels.empty()))
    return isBracketed && (isApart ? isLabel || isWord : isLabel && isWord && isAlone);
  const bool hasStem =
      some(reasonStems, [&](std::string_view stem) { return lower.starts_with(stem); });
  return isBracketed ? isLabel || hasStem || (isApart && isWord) : isApart && (isLabel || hasStem);
}

std::optional<WrittenReason> Margins::reasonAt(const Token& first, const Link& link) {
  if (first.span.from < searchedTo_) return std::nullopt;
  const bool isBracketed = isOpener(first.sign);
  Lexer lexer(source_, {first.span.from, source_.whole().to});
  const bool followsComma = source_.text(first.span) == ",";
  if (isBracketed || followsComma) lexer.next(Expecting::Term);
  const Token cue = lexer.next(Expecting::Term);
  // The comma may be that of a stack, which goes on with any other word.
  if (const std::string_view word = source_.text(cue.span);
      followsComma && word != "by" && word != "since" && word != "because")
    return std::nullopt;
  if (!beginsReason(cue, lexer.peek(Expecting::Term), isBracketed, link)) return std::nullopt;

  WrittenReason reason{first.span, cue.span, false, false};
  bool isTerm =
      first.sign != Sign::OpenSquare && !isLatexProse(source_, cue) && cue.sign != Sign::Mu;
  bool isPunctuated = false;
  std::ptrdiff_t depth = 0;
  lexer = Lexer(source_, {first.span.from, source_.whole().to});
  Token token = lexer.next(Expecting::Term);
  const auto isArrow = [&] { return chainArrowAt(source_, token.span.from).has_value(); };
  do {
    for (const char byte : source_.text(token.span))
      depth +=
          (byte == '(' || byte == '{' || byte == '[') - (byte == ')' || byte == '}' || byte == ']');
    const Sign sign = token.sign;
    // After these a term has punctuation of its own, as in λx,y:A.t.
    isPunctuated |= sign == Sign::Lambda || sign == Sign::Mu || sign == Sign::Let ||
                    sign == Sign::Apply || (opensOperator(sign) && token.span.from > cue.span.from);
    isTerm &= startsTerm(sign) || isOpener(sign) || isCloser(sign) ||
              (isPunctuated && sign != Sign::Stray && sign != Sign::Step);
    searchedTo_ = reason.span.to = token.span.to;
    token = lexer.next(Expecting::Term);
    reason.endsLine =
        token.sign == Sign::End || token.indent ||
        source_.text({reason.span.to, token.span.from}).find("\\\\") != std::string::npos;
  } while (!reason.endsLine && (depth > 0 || (!isBracketed && !isArrow())));

  // Only a step may follow, or the object would have the reason in its middle.
  if (token.sign == Sign::Dot || token.sign == Sign::Push) token = lexer.next(Expecting::Term);
  const bool isLast =
      token.sign == Sign::End || isArrow() || (token.indent && numberEnd(token.span.from, false));
  if (!isLast || (isBracketed && depth != 0)) return std::nullopt;
  // In `by I x → x` nothing tells where the reason ends.
  const bool isCut = !reason.endsLine && !isBracketed && !isLatexProse(source_, cue);
  reason.isDoubtful = isTerm || isCut;
  reason.endsLine |= isCut;
  if (reason.isDoubtful) doubtful_.push_back(reason);
  return reason;
}

std::optional<Diagnostic> Margins::question() const {
  if (doubtful_.empty()) return std::nullopt;
  const WrittenReason& first = doubtful_.front();
  const std::size_t others = doubtful_.size() - 1;
  std::vector<Edit> comments;
  for (const WrittenReason& reason : doubtful_) {
    const std::string text(source_.text(reason.span));
    const std::string comment = reason.endsLine ? "-- " + text : "(* " + text + " *)";
    comments.push_back({"", reason.span, source_.isLatex() ? "\\tag{" + text + "}" : comment});
  }
  return source_.diagnose(
      first.span,
      "Is " + source_.quote(first.span) + " a reason, or an argument? It is read as a reason" +
          (others == 0 ? "" : ", like " + words::number(others) + " more below") +
          ", and reasons are not checked.",
      {combined(source_, others == 0 ? "Make it a comment" : "Make them comments", comments),
       {"It is an argument", first.cue, "(" + std::string(source_.text(first.cue)) + ")"}});
}

} // namespace lambdam
