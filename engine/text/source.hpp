#pragma once

#include "core/error.hpp"
#include "text/survey.hpp"

#include <functional>
#include <memory>
#include <span>

namespace lambdam {

/// The bytes `from` … `to` − 1 of a source.
struct Span {
  std::uint32_t from = 0;
  std::uint32_t to = 0;
};

/// A fix, while its place is still in bytes.
struct Edit {
  std::string label;
  Span span;
  std::string insert;
};

/// A stretch of a rewritten text, and where it comes from in the text as it was written.
struct SourcePiece {
  /// It reaches to the next piece.
  std::uint32_t from = 0;
  /// Its own bytes if it is verbatim; else the use of the macro that made it.
  Span origin;
  bool isVerbatim = false;
};

/// A text, which must outlive it, and where its lines stand in the file that it comes from. Places
/// and sentences then speak of that file.
struct Passage {
  Passage() = default;
  Passage(std::string_view stretch, const Place& start) : text(stretch), place(start) {}
  /// Any string is a whole file.
  template <class String>
    requires std::is_convertible_v<const String&, std::string_view>
  Passage(const String& whole) : text(whole) {}

  std::string_view text;
  Place place;
  /// Of a text that was put together from some lines of the file: the number of each.
  std::span<const std::uint32_t> lineNumbers;
};

/// Text that is known to be UTF-8 and within the source limit, with any macros of LaTeX expanded.
/// Spans are in that text, and it turns them into the places that people and editors count in the
/// text as it was written, which must outlive it.
class Source {
public:
  /// Throws SourceLimit or Encoding, or Syntax for a faulty macro.
  explicit Source(const Passage& text, bool isChain = false);

  /// For a dialect that has no macros.
  static Source verbatim(const Passage& text) { return {text, Verbatim{}}; }

  const Passage& written() const { return written_; }
  std::string_view text() const { return text_; }
  std::string_view text(Span span) const { return text_.substr(span.from, span.to - span.from); }
  Span whole() const { return {0, static_cast<std::uint32_t>(text_.size())}; }

  const Survey& survey() const { return survey_; }
  bool isLatex() const { return survey_.isLatex(); }
  /// What LaTeX underlines, boxes or the like, in the order in which they begin.
  const std::vector<Span>& highlights() const { return highlights_; }
  /// Notes a name that the text defines, which must be interned, so that it is read as one word.
  void define(std::string_view name);
  /// The same for all the names of a scope, without going through them.
  void inherit(std::function<bool(std::string_view)> defines, bool hasOddNames);
  bool isDefined(std::string_view name) const;
  bool hasOddNames() const { return hasOddNames_; }
  /// The offset after the byte-order mark, if there is one.
  std::uint32_t start() const;

  /// Takes constant time, or logarithmic after macros.
  Place place(Span span) const;
  /// "column 5", or "line 2, column 5" in a text of several lines.
  std::string where(Span span) const;
  /// The text of `span` for use in a sentence: on one line, and cut short when it is long.
  std::string quote(Span span) const;

  Diagnostic diagnose(Span span, std::string message, const std::vector<Edit>& edits = {}) const;
  /// Throws a Syntax error.
  [[noreturn]] void refuse(Span span, std::string message,
                           const std::vector<Edit>& edits = {}) const;

private:
  struct Verbatim {};
  Source(const Passage& passage, Verbatim);

  void advance(Place& place, std::size_t from, std::size_t to) const;
  /// The piece that holds the byte `at`, or the last.
  const SourcePiece& pieceAt(std::uint32_t at) const;
  Span writtenSpan(Span span) const;
  /// An edit can be made in the written text only within one verbatim piece.
  std::optional<Span> editedSpan(Span span) const;
  Place writtenPlace(Span span) const;

  Passage written_;
  std::string_view text_;
  /// Both are empty if `text_` is `written_`.
  std::shared_ptr<const std::string> rewritten_;
  std::vector<SourcePiece> pieces_;
  std::vector<Span> highlights_;
  Survey survey_;
  /// Places at even distances in bytes.
  std::vector<Place> marks_;
  std::unordered_set<std::string_view> defined_;
  std::function<bool(std::string_view)> inherits_;
  bool hasOddNames_ = false;
  bool hasLines_ = false;
};

/// Throws SourceLimit if a source may not have so many bytes.
void requireSourceSize(std::size_t bytes);

} // namespace lambdam
