#pragma once

#include "export/theorem.hpp"

/// Theorems as Coq files. What the words in them mean is in coq/definitions.v, and the tactics are
/// in coq/tactics.v.
namespace lambdam {

enum class CoqPart : std::uint8_t {
  /// The definitions and the theorems: one file that needs no other.
  File,
  /// The definitions and their guards, to be saved as LambdaM.v.
  Definitions,
  /// The theorems, which require that.
  Theorem,
};
constexpr auto statedNames(CoqPart) { return std::array{"file", "definitions", "theorem"}; }

struct CoqOptions {
  CoqPart part = CoqPart::File;
  /// A word of ASCII letters, digits and underscores. The theorem is called NAME_holds, which can
  /// be neither a keyword nor one of the definitions.
  std::string name;
  /// How many theorems the same file has above these. Then it has the definitions already.
  std::size_t earlier = 0;
  /// A permalink, for a comment.
  std::string link{};
};

/// Throws OutputLimit.
std::string coqText(std::span<const Theorem> theorems, const CoqOptions& options);

} // namespace lambdam
