#pragma once

#include "text/source.hpp"
#include "typing/infer.hpp"

#include <string>

/// One type with its letters, as people write it.
namespace lambdam {

struct WrittenType {
  Types types;
  Type root = noIndex;
  /// By cell; empty for an arrow.
  std::vector<std::string> letters;
};

/// Reads `(A → B) → A` in the `range` of `source`. Any word is a letter, an arrow may be written as
/// in a program or in LaTeX, and ∀s in front are passed over. Throws Syntax.
WrittenType readType(const Source& source, Span range);

/// The type of a whole term, in the letters A, B, ….
WrittenType principalType(const Typing& typing);

/// The `part` of `type` with no abbreviation, cut short with … after about `most` bytes.
std::string spelt(const WrittenType& type, Type part, std::size_t most);

/// How many letters it has when it is written out, or `most` if it has more.
std::size_t lengthOf(const WrittenType& type, std::size_t most);

/// One substitution for the letters of `general`, which each call of `fits` extends.
class Instantiation {
public:
  Instantiation(const Types& general, const Types& special)
      : general_(general), special_(special), images_(general.size(), noIndex) {}

  /// Whether it can take `pattern` to `instance`. After a no, it is of no further use.
  bool fits(Type pattern, Type instance);

private:
  const Types& general_;
  const Types& special_;
  std::vector<Type> images_;
};

/// Whether `special` is `general` with types in place of its letters.
inline bool isInstance(const WrittenType& special, const WrittenType& general) {
  return Instantiation(general.types, special.types).fits(general.root, special.root);
}

} // namespace lambdam
