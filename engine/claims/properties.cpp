#include "claims/properties.hpp"

#include "claims/arrows.hpp"

namespace lambdam::claims {

std::string writeProperty(Property property, const Calculus& system, std::optional<Theory> theory,
                          std::string_view definitions) {
  const auto filledIn = [&](std::string_view pattern) {
    std::string text;
    for (const char each : pattern)
      text += each == '%' ? labelOf(system) : each == '#' ? nameOf(*theory) : std::string(1, each);
    return text;
  };
  Syntax over = theory ? sharedSyntax(system.syntax, rowOf(*theory).syntax) : system.syntax;
  // A claim over λμ would leave out the steps that lead out of it.
  if (system.isBuiltIn() || system.own->keeps(Syntax::LambdaMu))
    for (const Rule rule : system.rules.listed()) over = sharedSyntax(over, rowOf(rule).syntax);
  std::string text = "use schemas\n" + std::string(definitions);
  if (!text.ends_with('\n')) text += '\n';
  text += "-- " + filledIn(rowOf(property).question) + "\n";
  if (over != Syntax::LambdaM) text += "over " + nameOf(over) + "\n";
  return text + filledIn(rowOf(property).claim);
}

} // namespace lambdam::claims
