#pragma once

#include "core/prose.hpp"
#include "reduction/cps.hpp"

/// The translations that one can ask for by name.
namespace lambdam {

enum class Target : std::uint8_t { DeBruijn, Combinators, CpsByName, CpsByValue };
constexpr auto statedNames(Target) {
  return std::array{"de-bruijn", "combinators", "cps-name", "cps-value"};
}

struct Translation {
  /// De Bruijn indices are a text, and every other translation is an object.
  std::string text;
  std::optional<Object> object;
  /// Whether the source had explicit operators, so that its projection was translated.
  bool isOfProjection = false;
  std::vector<Respelling> respellings;
  /// Those two facts in words; empty if there is nothing to say.
  Prose note;
};

/// The first node that only a translation to CPS takes.
std::optional<Index> firstControl(const Object& object);

/// `firstIndex` is for de Bruijn indices. Throws WrongCalculus, SizeLimit or OutputLimit.
Translation translate(const Object& source, Target target, Index firstIndex = 0);

} // namespace lambdam
