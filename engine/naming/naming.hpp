#pragma once

#include "core/prose.hpp"

namespace lambdam {

/// What a person would call an object.
struct ResultName {
  /// The likeliest first: 6, true, I, a definition of the text, ⟨1, 2⟩, [true, false].
  std::vector<std::string> names;
  /// "the numeral 0, or the boolean false"
  Prose words;
};

/// Knows the definitions of `source`, and those of the prelude that they do not hide.
ResultName nameResult(const Object& object, std::string_view source);

} // namespace lambdam
