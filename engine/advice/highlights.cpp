#include "advice/warnings.hpp"

namespace lambdam {
namespace {

/// A highlight, and what it holds outside any brackets.
struct Highlighted {
  Span span;
  std::int32_t depth;
  bool isArgument;
  std::size_t atoms = 0;
  /// It has a binder and the start of its body, which takes all that follows.
  bool hasBody = false;
};

} // namespace

void warnOfHighlights(const Reading& reading, Span object) {
  const Source& source = reading.source;
  const std::vector<Span>& all = source.highlights();
  auto next = std::partition_point(all.begin(), all.end(),
                                   [&](Span span) { return span.from + 1 < object.from; });
  if (next == all.end() || next->from >= object.to) return;
  std::vector<Highlighted> open;
  Lexer lexer(source, object);
  std::int32_t depth = 0;
  bool inBinders = false;
  for (Sign last = Sign::Open; last != Sign::End;) {
    const Token token = lexer.next(inBinders ? Expecting::Binder : Expecting::Term);
    for (; !open.empty() && open.back().span.to <= token.span.from; open.pop_back()) {
      const Highlighted& ended = open.back();
      const bool isParted = ended.hasBody && startsTerm(token.sign);
      if (!reading.remarks.isFull() && ended.depth == depth &&
          (isParted || (ended.isArgument && ended.atoms > 1)))
        reading.remarks.warn(
            source, ended.span,
            "What is marked here is no part of the object as it is read: a mark is not a bracket.",
            {{"Put it in brackets", ended.span, "(" + std::string(source.text(ended.span)) + ")"}});
    }
    const bool followsAtom =
        !inBinders && (last == Sign::Identifier || last == Sign::Numeral || last == Sign::Close);
    for (; next != all.end() && next->from <= token.span.from; ++next)
      if (next->to > token.span.from) open.push_back({*next, depth, followsAtom});
    // Marks that are nested more deeply than this, with no bracket between them, are not looked at.
    constexpr std::size_t innermost = 4;
    for (std::size_t at = open.size() - std::min(open.size(), innermost); at < open.size(); ++at) {
      Highlighted& each = open[at];
      if (each.depth != depth || each.hasBody || inBinders || !startsTerm(token.sign)) continue;
      each.hasBody = each.atoms > 0 && (last == Sign::Dot || last == Sign::Arrow);
      each.atoms += each.hasBody ? 0 : 1;
    }
    depth += isOpener(token.sign) ? 1 : isCloser(token.sign) ? -1 : 0;
    last = token.sign;
    inBinders = last == Sign::Lambda || last == Sign::Mu || (inBinders && last == Sign::Identifier);
  }
}

} // namespace lambdam
