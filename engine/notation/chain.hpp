#pragma once

#include "notation/labels.hpp"
#include "notation/parser.hpp"

/// The notation of chains: objects, with an arrow and perhaps a label before each but the first.
namespace lambdam {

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
};

/// Reads the definitions, and cuts the rest at its arrows. The first link has one if the text does.
/// Adds a warning for each line that looks like a step and is not read as one.
std::vector<Link> splitChain(Document& document, std::vector<Diagnostic>& warnings);

} // namespace lambdam
