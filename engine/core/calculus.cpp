#include "core/calculus.hpp"

#include "core/error.hpp"
#include "core/printer.hpp"
#include "core/words.hpp"

namespace lambdam {
namespace {

template <class Calculus>
void requireSyntaxOf(Calculus calculus, std::vector<Calculus> others, const char* noun,
                     const Object& object) {
  const std::optional<Index> node = foreignNode(rowOf(calculus).syntax, object);
  if (!node) return;
  std::erase_if(others, [&](Calculus other) { return foreignNode(rowOf(other).syntax, object); });
  throw wrongCalculus(excerpt(object, *node) + " is " + describeKind(object.kind(*node)) +
                          ", which " + named(calculus, noun) + " does not have.",
                      "Choose " + words::listed(namesOf(others), "or") + ".");
}

} // namespace

std::vector<System> namedSystems() {
  return filtered(allOf<System>(), [](System system) { return !rowOf(system).withoutEta; });
}

std::optional<System> withEta(System system) {
  for (const System other : allOf<System>())
    if (rowOf(other).withoutEta == system) return other;
  return std::nullopt;
}

System systemWith(Rule rule) {
  for (const System system : allOf<System>())
    if (rowOf(system).rules.has(rule)) return system;
  throw Error(ErrorCode::Internal, "No system has the rule " + nameOf(rule) + ".");
}

std::optional<Axiom> axiomFor(Theory theory, Rule rule) {
  // The searches ask at every node.
  static constexpr auto table = [] {
    EnumMap<Theory, EnumMap<Rule, std::optional<Axiom>>> axioms;
    for (const Theory owner : valuesOf<Theory>)
      for (const Axiom axiom : valuesOf<Axiom>)
        if (rowOf(axiom).rule && rowOf(owner).axioms.has(axiom))
          axioms[owner][*rowOf(axiom).rule] = std::optional(axiom);
    return axioms;
  }();
  return table[theory][rule];
}

std::optional<Index> foreignNode(Syntax syntax, const Object& object) {
  for (Index node = 0; node < object.size(); ++node)
    if (!hasConstruct(syntax, object.kind(node))) return node;
  return std::nullopt;
}

Syntax smallestSyntax(const Object& object) {
  for (const Syntax syntax : valuesOf<Syntax>)
    if (!foreignNode(syntax, object)) return syntax;
  return Syntax::LambdaM;
}

void requireSyntax(Theory theory, const Object& object) {
  requireSyntaxOf(theory, allOf<Theory>(), "the theory ", object);
}

void requireSyntax(System system, const Object& object) {
  requireSyntaxOf(system, namedSystems(), "the system ", object);
}

} // namespace lambdam
