#include "text/source.hpp"

#include "core/characters.hpp"
#include "core/limits.hpp"
#include "text/macros.hpp"

#include <algorithm>

namespace lambdam {
namespace {

constexpr std::size_t markStride = 1024;

} // namespace

void requireSourceSize(std::size_t bytes) {
  if (bytes > limits::sourceBytes)
    throw Error(ErrorCode::SourceLimit, "The text is over the source limit of " +
                                            limits::grouped(limits::sourceBytes) + " bytes.");
}

Source::Source(const Passage& passage, Verbatim) : written_(passage), text_(passage.text) {
  const std::string_view text = text_;
  requireSourceSize(text.size());
  Place place = passage.place;
  for (std::size_t at = 0; at <= text.size(); at += markStride) {
    marks_.push_back(place);
    advance(place, at, std::min(at + markStride, text.size()));
  }
  hasLines_ =
      passage.place.line > 1 || text.find_first_of("\r\n") < text.find_last_not_of(" \t\r\n");
  if (const std::size_t bad = firstInvalidByte(text); bad < text.size()) {
    const Span span{static_cast<std::uint32_t>(bad), static_cast<std::uint32_t>(bad)};
    throw Error(ErrorCode::Encoding,
                diagnose(span, "The text is not UTF-8 at " + where(span) + "."));
  }
}

Source::Source(const Passage& text, bool isChain) : Source(text, Verbatim{}) {
  survey_ = Survey(text_, isChain);
  if (!isLatex()) return;
  std::optional<Expansion> expansion = expandLatex(*this);
  if (!expansion) return;
  rewritten_ = std::make_shared<const std::string>(std::move(expansion->text));
  text_ = *rewritten_;
  pieces_ = std::move(expansion->pieces);
  highlights_ = std::move(expansion->highlights);
  survey_ = Survey(text_, isChain, true);
}

void Source::advance(Place& place, std::size_t from, std::size_t to) const {
  for (std::size_t at = from; at < to; ++at) {
    const auto byte = static_cast<unsigned char>(written_.text[at]);
    if (isContinuationByte(written_.text[at])) continue;
    place.from += byte >= 0xF0U ? 2 : 1;
    const bool endsLine = byte == '\n' || (byte == '\r' && written_.text.substr(at + 1, 1) != "\n");
    if (endsLine) {
      ++place.line;
      place.column = 1;
    } else if (at > 0 || !written_.text.starts_with(byteOrderMark)) {
      ++place.column;
    }
  }
}

void Source::define(std::string_view name) {
  defined_.insert(name);
  hasOddNames_ = hasOddNames_ || !isPrintable(name);
}

void Source::inherit(std::function<bool(std::string_view)> defines, bool hasOddNames) {
  inherits_ = std::move(defines);
  hasOddNames_ = hasOddNames_ || hasOddNames;
}

bool Source::isDefined(std::string_view name) const {
  return defined_.contains(name) || (inherits_ && !name.empty() && inherits_(name));
}

std::uint32_t Source::start() const {
  return text_.starts_with(byteOrderMark) ? static_cast<std::uint32_t>(byteOrderMark.size()) : 0;
}

const SourcePiece& Source::pieceAt(std::uint32_t at) const {
  const auto isBefore = [](std::uint32_t offset, const SourcePiece& piece) {
    return offset < piece.from;
  };
  return *(std::upper_bound(pieces_.begin(), pieces_.end(), at, isBefore) - 1);
}

Span Source::writtenSpan(Span span) const {
  if (pieces_.empty()) return span;
  const SourcePiece& first = pieceAt(span.from);
  const std::uint32_t from = first.origin.from + (first.isVerbatim ? span.from - first.from : 0);
  if (span.to <= span.from) return {from, from};
  const SourcePiece& last = pieceAt(span.to - 1);
  const std::uint32_t to =
      last.isVerbatim ? last.origin.from + (span.to - last.from) : last.origin.to;
  // A macro may exchange its arguments.
  if (to < from) return {last.origin.from, first.origin.to};
  return {from, to};
}

std::optional<Span> Source::editedSpan(Span span) const {
  if (pieces_.empty() || span.to <= start()) return span;
  for (const std::uint32_t at : {span.from, span.to - 1}) {
    const SourcePiece& piece = pieceAt(at);
    const std::uint32_t shift = piece.origin.from - piece.from;
    if (piece.isVerbatim && piece.from <= span.from && span.to + shift <= piece.origin.to)
      return Span{span.from + shift, span.to + shift};
  }
  return std::nullopt;
}

Place Source::place(Span span) const { return writtenPlace(writtenSpan(span)); }

Place Source::writtenPlace(Span span) const {
  const auto locate = [&](std::size_t offset) {
    Place found = marks_[offset / markStride];
    advance(found, offset - (offset % markStride), offset);
    return found;
  };
  Place start = locate(span.from);
  start.to = locate(span.to).from;
  if (start.line <= written_.lineNumbers.size()) start.line = written_.lineNumbers[start.line - 1];
  return start;
}

std::string Source::where(Span span) const {
  const Place start = place(span);
  const std::string column = "column " + std::to_string(start.column);
  return hasLines_ ? "line " + std::to_string(start.line) + ", " + column : column;
}

std::string Source::quote(Span span) const {
  const std::string_view all = text(span);
  const std::string_view line = all.substr(0, all.find_first_of("\r\n"));
  return line.size() < all.size() ? shortened(std::string(line) + "…") : shortened(line);
}

Diagnostic Source::diagnose(Span span, std::string message, const std::vector<Edit>& edits) const {
  Diagnostic diagnostic{std::move(message), place(span), {}};
  for (const Edit& edit : edits) {
    const std::optional<Span> edited = editedSpan(edit.span);
    if (!edited) continue;
    const Place target = writtenPlace(*edited);
    diagnostic.fixes.push_back({edit.label, target.from, target.to, edit.insert});
  }
  return diagnostic;
}

void Source::refuse(Span span, std::string message, const std::vector<Edit>& edits) const {
  throw Error(ErrorCode::Syntax, diagnose(span, std::move(message), edits));
}

} // namespace lambdam
