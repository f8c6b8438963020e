#pragma once

#include "text/source.hpp"

/// What sheets and answer files share: lines that begin with a keyword, and passages of notation
/// between them. Each passage is read as a text of its own, so nothing in one, be it a macro or an
/// open bracket, reaches into another.
namespace lambdam {

/// Throws a Syntax error.
[[noreturn]] void refuseAt(const Place& place, std::string message);

/// Whether two names of exercises are one, but for capitals and a colon at the end.
bool isSameName(std::string_view one, std::string_view other);

struct OutlineLine {
  /// From the margin to the last sign.
  Span whole;
  std::uint32_t indent = 0;
  /// The first word, and what follows it.
  Span word;
  Span rest;
  /// That word in lower case, without a colon after it.
  std::string keyword;
};

class Outline {
public:
  /// Throws SourceLimit or Encoding.
  explicit Outline(std::string_view text);

  /// The next line that is neither blank nor a comment. A comment that is indented by more than
  /// `margin` is taken to end with its line.
  std::optional<OutlineLine> next(std::uint32_t margin = UINT32_MAX);

  Passage passage(Span span) const { return {source_.text(span), source_.place(span)}; }
  /// `span` up to a comment that follows a space.
  Passage withoutComment(Span span) const;
  const Source& source() const { return source_; }

private:
  std::uint32_t skipSpaces(std::uint32_t at, std::uint32_t end) const;
  Span trimmed(Span span) const;

  Source source_;
  Survey survey_;
  std::uint32_t at_;
};

} // namespace lambdam
