#pragma once

#include "text/source.hpp"

namespace lambdam {

struct Expansion {
  std::string text;
  /// In order, from offset 0.
  std::vector<SourcePiece> pieces;
  /// What was underlined or the like, in the order in which they begin.
  std::vector<Span> highlights;
};

/// A LaTeX text as it typesets: with its own macros expanded, and without its preamble, colours,
/// overlays, labels and the like. Nothing if that changes nothing. It takes linear time, and throws
/// for a faulty macro or one that grows too much.
std::optional<Expansion> expandLatex(const Source& source);

} // namespace lambdam
