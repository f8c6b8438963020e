#pragma once

#include "notation/labels.hpp"
#include "text/lexer.hpp"

/// How the arrows of a chain and their labels are written: in Unicode, in ASCII or in LaTeX.
namespace lambdam {

struct WrittenArrow {
  Arrow arrow;
  /// Without its star and labels.
  Span span;
  /// It is struck through, as ↛ is.
  bool isDenied = false;
};

/// The arrow that starts at `at`, whether or not one may stand there.
std::optional<WrittenArrow> arrowAt(const Source& source, std::uint32_t at);

/// The same, or one that only a chain has: ⇒ and ⊳ for →, and any arrow struck through. In a claim,
/// ⇒ would be taken for an implication.
std::optional<WrittenArrow> chainArrowAt(const Source& source, std::uint32_t at);

/// What arrowAt gives for the token that the lexer comes to next.
std::optional<WrittenArrow> arrowAhead(const Source& source, const Lexer& lexer);

/// A display is part of a sentence, and may end in its dot or comma. The lexer is after `token`.
bool isPunctuation(const Source& source, const Token& token, const Lexer& lexer);

/// Whether =β or the like is at `at`, so that the = is not that of a definition.
bool startsConversion(const Source& source, std::uint32_t at);

struct Rulebook;
using SharedRulebook = std::shared_ptr<const Rulebook>;

/// A stretch of a chain, whose object is still text.
struct Link {
  /// Absent for the first object.
  std::optional<Arrow> arrow;
  std::vector<Label> labels;
  /// A word that stands where a label does, and is none.
  std::string unknownLabel;
  /// From the arrow to the last sign of the object.
  Span whole;
  /// Empty if the object is missing.
  Span object;
  /// A label for several rules or for a theory. Any rules beside it are in it, and not in `labels`.
  std::optional<LabelGroup> group{};
  /// It says that the arrow does not hold.
  bool isDenied = false;
  /// What was taken for a reason after the object, and could be its argument.
  std::optional<Span> doubtfulReason{};
  /// The labels as they were written, and the text's own rules if one of them is named there.
  std::vector<std::string> words{};
  SharedRulebook rulebook{};

  /// A ↛ with nothing after it says that the object above has no step.
  bool isClosing() const {
    return isDenied && object.from == object.to && arrow->relation == Relation::Reduces &&
           !arrow->starred && !arrow->backward;
  }
};

/// The sign of its arrow, struck through if that is denied; empty for the first object.
std::string signOf(const Link& link);

/// The link that the arrow begins, with its star and labels, and as yet no object.
Link readLink(const Source& source, const WrittenArrow& written);

/// Whether the label is α, which renames and is no rule.
bool isAlpha(std::string_view label);

/// Throws a Syntax error for =η and the like, since conversion always has β.
void requireBeta(const Source& source, const Link& link);

} // namespace lambdam
