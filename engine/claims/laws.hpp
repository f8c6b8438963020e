#pragma once

#include "core/label.hpp"

#include <span>

namespace lambdam::claims {

/// A rule, or an axiom of one theory, as two schemas. It is false without any of its conditions.
struct Law {
  Label label;
  std::optional<Theory> theory;
  Syntax over;
  const char* left;
  const char* right;
  const char* where = nullptr;

  /// As a claim, in canonical notation.
  std::string source() const;
};

/// The rules and then the axioms of each theory, in the order of the table.
std::span<const Law> laws();

} // namespace lambdam::claims
