#include "documents/chain.hpp"

#include "documents/margins.hpp"
#include "notation/annotations.hpp"

namespace lambdam {
namespace {

/// Tells the arrows of a chain from those of an object: \x -> t, t[x <- u], let x = u in t.
class ArrowContext {
public:
  Expecting expecting() const {
    if (!inBinders_) return expecting_;
    return endsObject_ ? Expecting::LaterBinder : Expecting::Binder;
  }

  bool admits(const Source& source, const WrittenArrow& written, const Token& token) const {
    const std::string_view sign = source.text(written.span);
    const std::string_view after = source.text().substr(written.span.to);
    // In a display, the lines of the text are not those that a reader sees.
    const bool isInDisplay = (source.isLatex() || after.starts_with('_')) && lets_ == 0;
    // On a later line of an object, it is more likely a definition that has come too late.
    const bool isInLine = (lines_ <= 1 || startsConversion(source, written.span.from)) &&
                          lets_ == 0 && mayBeComplete();
    if (sign.starts_with("\\not")) return !inBinders_;
    if (sign.starts_with('=') && written.arrow.relation == Relation::Same)
      return (token.indent || isInLine || (isInDisplay && depth_ == 0)) && !after.starts_with('>');
    // \to.to is an abstraction, and t[x\to] a substitution.
    const bool isCommand = sign.starts_with('\\');
    if (isCommand && (token.sign == Sign::Lambda || token.span.to != written.span.to)) return false;
    if (token.indent) return !inBinders_ || token.sign != Sign::Arrow || !after.starts_with(' ');
    if (token.sign == Sign::Arrow) return depth_ == 0 && !inBinders_;
    return depth_ == 0 || token.sign != Sign::By;
  }

  /// Whether what has been passed could be a whole object.
  bool isComplete() const { return endsObject_ && !inBinders_ && depth_ == 0 && brackets_ == 0; }
  /// The same, where `]` may end a substitution and not the name of a command.
  bool mayBeComplete() const { return isComplete() || (endsSquare_ && depth_ == 0); }

  bool mayEnd() const { return mayBeComplete() && brackets_ == 0 && lets_ == 0; }

  /// Also moves the lexer over the type of a binder, whose arrows are none of the chain's.
  void pass(const Source& source, const Token& token, Lexer& lexer) {
    const Sign sign = token.sign;
    if (lines_ == 0 || token.indent) ++lines_;
    endsObject_ = sign == Sign::Identifier || sign == Sign::Numeral || sign == Sign::Close ||
                  sign == Sign::CloseDouble;
    endsSquare_ = sign == Sign::CloseSquare || sign == Sign::CloseBrace;
    if (sign == Sign::Open) ++brackets_;
    if (sign == Sign::Close) --brackets_;
    if (sign == Sign::Let) ++lets_;
    if (sign == Sign::In) lets_ -= lets_ > 0 ? 1 : 0;
    if (inBinders_ && startsAnnotation(token)) {
      skipAnnotation(source, token, lexer, true);
      return;
    }
    const bool goesOn = sign == Sign::Identifier || sign == Sign::Open || sign == Sign::Close ||
                        source.text(token.span) == ",";
    if (!goesOn) inBinders_ = sign == Sign::Lambda || sign == Sign::Mu;
    const bool opens = opensOperator(sign);
    if (opens) ++depth_;
    if (closesOperator(sign)) depth_ -= depth_ > 0 ? 1 : 0;
    if (opens || sign == Sign::Caret)
      expecting_ = Expecting::Binder;
    else
      expecting_ =
          followsOpener_ && sign == Sign::Identifier ? Expecting::Separator : Expecting::Term;
    followsOpener_ = opens;
  }

private:
  Expecting expecting_ = Expecting::Term;
  bool inBinders_ = false;
  bool endsObject_ = false;
  bool endsSquare_ = false;
  bool followsOpener_ = false;
  std::uint32_t depth_ = 0;
  std::uint32_t lets_ = 0;
  std::uint32_t lines_ = 0;
  std::int32_t brackets_ = 0;
};

constexpr std::size_t mostChainWarnings = 20;

/// Whether `gap`, before a token, ends a row of a display and does not indent the next.
bool startsRow(std::string_view gap) {
  const std::size_t end = gap.rfind("\\\\");
  return end != std::string_view::npos &&
         gap.find_first_of("&\\%", end + 2) == std::string_view::npos;
}

/// --β-> looks like an arrow, and begins a comment.
void warnOfLostSteps(const Source& source, std::vector<Diagnostic>& warnings) {
  const std::string_view text = source.text();
  for (std::size_t at = text.find("--"); at < text.size() && warnings.size() < mostChainWarnings;) {
    const std::string_view word = text.substr(at, text.find_first_of(" \t\r\n", at) - at);
    const auto from = static_cast<std::uint32_t>(at);
    const std::size_t tip = longArrowAt(text, at) > 0 ? std::string::npos : word.find("->");
    if (tip != std::string::npos && tip > 2 && !text.substr(0, at).ends_with('<'))
      warnings.push_back(source.diagnose(
          {from, from + static_cast<std::uint32_t>(tip) + 2},
          "This begins a comment, so the line is not checked. A label follows its arrow, as in "
          "->beta."));
    at = text.find("--", word == "--" ? text.find('\n', at) : at + word.size());
  }
}

} // namespace

std::vector<Link> splitChain(Document& document, std::vector<Diagnostic>& warnings,
                             std::unordered_set<Symbol> variables) {
  document.expectChain();
  const std::uint32_t start = document.readPreamble();
  const Source& source = document.source();
  const std::string_view text = source.text();
  std::vector<Link> links;
  ArrowContext context;
  Margins margins(source, std::move(variables));
  // Where the line's number ends, until the token after it has been read.
  std::optional<std::uint32_t> numberEnd;
  Lexer lexer(source, {start, source.whole().to});
  for (Token token = lexer.next(Expecting::Term); token.sign != Sign::End;
       token = lexer.next(context.expecting())) {
    // In LaTeX the lexer takes ~ for a space.
    const std::uint32_t read = links.empty() ? start : links.back().whole.to;
    const bool followsTilde = token.span.from > read && text[token.span.from - 1] == '~' &&
                              arrowAt(source, token.span.from - 1);
    const std::optional<WrittenArrow> written =
        chainArrowAt(source, token.span.from - (followsTilde ? 1 : 0));
    const bool followsNumber = std::exchange(numberEnd, std::nullopt).has_value();
    if (written && context.admits(source, *written, token)) {
      links.push_back(readLink(source, *written));
      lexer = Lexer(source, {links.back().whole.to, source.whole().to});
      context = {};
      continue;
    }
    const bool isClosed = !links.empty() && links.back().isClosing();
    if ((context.mayBeComplete() || isClosed) && isPunctuation(source, token, lexer)) continue;
    const bool lacksObject = links.empty() || links.back().object.from == links.back().object.to;
    if (followsNumber && !lacksObject)
      source.refuse(token.span, "A numbered line is a step, and needs its arrow.",
                    {{"Begin it with →", {token.span.from, token.span.from}, "→ "}});
    if (!followsNumber && (links.empty() || (token.indent && (lacksObject || context.mayEnd()))))
      numberEnd = margins.numberEnd(token.span.from, links.empty());
    if (numberEnd) {
      if (lacksObject && !links.empty()) links.back().object = {*numberEnd, *numberEnd};
      lexer = Lexer(source, {*numberEnd, source.whole().to});
      continue;
    }
    if (const std::optional<WrittenReason> reason =
            context.mayEnd() || isClosed ? margins.reasonAt(token, links.back()) : std::nullopt) {
      if (reason->isDoubtful) links.back().doubtfulReason = reason->span;
      lexer = Lexer(source, {reason->span.to, source.whole().to});
      continue;
    }
    margins.note(token);
    // A command that was skipped before the first token may be a binder, and then it is asked
    // about.
    if (links.empty())
      links.push_back({{}, {}, {}, token.span, lexer.takeDoubt().value_or(token.span)});
    const std::uint32_t last = std::min(links.back().whole.to, token.span.from);
    const bool startsLine = token.indent == 0U || startsRow(source.text({last, token.span.from}));
    if (startsLine && context.isComplete() && warnings.size() < mostChainWarnings)
      warnings.push_back(
          source.diagnose(token.span,
                          "This line goes on with the object above. Begin it with an arrow if it "
                          "is a step, or else indent it.",
                          {{"Begin it with →", {token.span.from, token.span.from}, "→ "}}));
    if (source.isLatex() && context.mayBeComplete() && startsTerm(token.sign) &&
        setsOff(source.text({last, token.span.from})) && warnings.size() < mostChainWarnings)
      warnings.push_back(source.diagnose(
          token.span, "This is read as an argument of the object before it. If it is a remark, put "
                      "it in \\tag{…}, or take it out."));
    context.pass(source, token, lexer);
    links.back().whole.to = links.back().object.to = lexer.offset();
  }
  // In →x with nothing after it, x is the object.
  for (Link& link : links) {
    const std::string word = link.group ? link.group->name : link.unknownLabel;
    if (link.object.from != link.object.to || !link.labels.empty() || word.empty() ||
        link.isDenied || !source.text(link.whole).ends_with(word) || text[link.whole.from] == '\\')
      continue;
    link.object.from -= static_cast<std::uint32_t>(word.size());
    link.unknownLabel.clear();
    link.words.clear();
    link.group.reset();
  }
  for (Link& link : links) {
    if (!isAlpha(link.unknownLabel) || !link.labels.empty() || link.group ||
        link.arrow->relation != Relation::Reduces || link.isDenied)
      continue;
    link.arrow = {Relation::Same};
    link.unknownLabel.clear();
  }
  if (std::optional<Diagnostic> question = margins.question())
    warnings.push_back(std::move(*question));
  warnOfLostSteps(source, warnings);
  return links;
}

} // namespace lambdam
