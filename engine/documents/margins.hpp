#pragma once

#include "notation/arrows.hpp"

/// What lecture notes write beside the steps of a chain: a number before a line, a reason after it.
namespace lambdam {

struct WrittenReason {
  Span span;
  /// Its first word.
  Span cue;
  /// Whether it could also be an argument of the object before it.
  bool isDoubtful;
  /// Whether a comment to the end of the line would take just the reason.
  bool endsLine;
};

/// Whether `gap`, before a token, sets it off from the rest of a row of a display.
bool setsOff(std::string_view gap);

class Margins {
public:
  /// `variables` are those that the chain is known to have.
  Margins(const Source& source, std::unordered_set<Symbol> variables)
      : source_(source), variables_(std::move(variables)) {}

  /// Where the number that begins a line at `at` ends: `2.`, `2)`, `(2)`, `Step 2:`.
  std::optional<std::uint32_t> numberEnd(std::uint32_t at, bool isFirst);
  /// The reason that begins with `first`, after the whole object of `link`.
  std::optional<WrittenReason> reasonAt(const Token& first, const Link& link);
  /// A word that an object has is a variable, and begins no reason.
  void note(const Token& token) { variables_.insert(token.symbol); }
  /// One question for all the doubtful reasons, if there were any.
  std::optional<Diagnostic> question() const;

private:
  bool beginsReason(const Token& cue, const Token& next, bool isBracketed, const Link& link) const;

  const Source& source_;
  std::unordered_set<Symbol> variables_;
  std::vector<WrittenReason> doubtful_;
  /// No reason begins before this.
  std::uint32_t searchedTo_ = 0;
  bool isNumbered_ = false;
};

} // namespace lambdam
