#pragma once

#include "text/lexicon.hpp"

#include <unordered_set>

namespace lambdam {

/// The bytes of the arrow -->, with any number of hyphens, at `at`; else 0.
std::uint32_t longArrowAt(std::string_view text, std::size_t at);

/// What must be known of a whole text before any of it is cut into tokens. Nothing that stands in a
/// comment counts, so that a comment never changes the meaning of the rest.
class Survey {
public:
  Survey() = default;
  /// `isLatex` says that the text is known to be LaTeX, whether it shows it or not.
  Survey(std::string_view text, bool isChain, bool isLatex = false);

  /// In a chain, --> is an arrow and not a comment.
  bool isChain() const { return isChain_; }
  /// Whether it shows signs of LaTeX, so that % starts a comment, and ~ and & are spaces.
  bool isLatex() const { return isLatex_; }
  /// Whether it writes λ as \lambda, and so hardly as a backslash alone.
  bool spellsLambda() const { return spellsLambda_; }
  /// Whether a word that follows a backslash somewhere also stands without one.
  bool isVariable(std::string_view word) const { return variables_.contains(word); }

  /// The end of the comment that starts at `at`; else `at`. A line's end is not part of it.
  std::uint32_t commentEnd(std::uint32_t at, bool admitsPercent) const;

private:
  template <class Visit>
  void scan(Visit visit) const;

  std::string_view text_;
  /// For each kind of block comment, where its last closing mark is; else 0.
  std::array<std::size_t, lexicon::blockComments.size()> lastClose_{};
  std::unordered_set<std::string_view> variables_;
  bool isChain_ = false;
  bool isLatex_ = false;
  bool spellsLambda_ = false;
};

} // namespace lambdam
