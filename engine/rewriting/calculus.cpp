#include "rewriting/calculus.hpp"

#include "checker/checker.hpp"
#include "core/printer.hpp"
#include "core/words.hpp"
#include "reduction/plain.hpp"

namespace lambdam {
namespace {

Refutation refuteStep(const Calculus& calculus, const Object& before, Redex redex,
                      const Object& after) {
  if (!calculus.takesPlainForms) return refuteRuleStep(before, {redex.rule, redex.node, after});
  return refuteMeaningfulStep(before, {redex.rule, redex.node, contract(before, redex).object},
                              after);
}

/// For each syntax, the rules that take all its objects.
constexpr auto rulesTaking = [] {
  EnumMap<Syntax, RuleSet> usable;
  for (const Syntax syntax : valuesOf<Syntax>)
    for (const Rule rule : valuesOf<Rule>)
      if (isWithin(syntax, rowOf(rule).syntax)) usable[syntax].add(rule);
  return usable;
}();

} // namespace

std::vector<AnyRule> Calculus::listed() const {
  const std::vector<Rule> builtIn = rules.listed();
  return isBuiltIn() ? std::vector<AnyRule>(builtIn.begin(), builtIn.end()) : own->rules();
}

RuleSet Calculus::rulesFor(const Object& object) const {
  return rulesTaking[smallestSyntax(object)] & rules;
}

std::vector<Redex> Calculus::redexesOf(const Object& object) const {
  // An object outside the syntax was refused at the start, so mostly none has to be looked at.
  // The rules of a text's own system apply to any object.
  const bool allApply = own || rulesTaking[syntax].hasAll(rules);
  std::vector<Redex> found = redexes(allApply ? rules : rulesFor(object), object);
  if (isAdjacent)
    std::erase_if(found, [&](Redex redex) {
      return redex.rule == Rule::DB && object.kind(redex.node + 1) != Kind::Lambda;
    });
  if (own != nullptr) own->amend(object, found);
  return found;
}

Rewritten Calculus::contract(const Object& object, Redex redex, std::size_t maxNodes) const {
  return redex.rule.isBuiltIn() ? lambdam::contract(object, redex, maxNodes)
                                : own->contract(object, redex, maxNodes);
}

std::optional<Rewritten> Calculus::followUp(const Object& object, std::size_t maxNodes) const {
  if (!takesPlainForms) return own != nullptr ? own->followUp(object, maxNodes) : std::nullopt;
  // o ⇝ P(p), where o → p by S, Nnl, Cnl or Rnl.
  if (isPlain(object)) return std::nullopt;
  return countedPlainForm(object, maxNodes).result;
}

Object Calculus::reductOf(const Object& object, Redex redex, std::size_t maxNodes) const {
  Object real = contract(object, redex, maxNodes).object;
  std::optional<Rewritten> more = followUp(real, maxNodes);
  return std::move(more ? more->object : real);
}

bool Calculus::confirms(const Object& before, Redex redex, const Object& after) const {
  return isBuiltIn() ? !refuteStep(*this, before, redex, after)
                     : alphaEquivalent(reductOf(before, redex), after);
}

void Calculus::replay(const Object& before, Redex redex, const Object& after) const {
  if (isBuiltIn()) requireAccepted(refuteStep(*this, before, redex, after));
}

bool Calculus::isServedByMachine() const {
  if (system) return rowOf(*system).isServedByMachine;
  return isBuiltIn() && rules.hasAll(implicitRules) && conversionRules.hasAll(rules);
}

void requireSyntax(const Calculus& calculus, const Object& object) {
  if (calculus.system) return requireSyntax(*calculus.system, object);
  if (const std::optional<Index> node = foreignNode(calculus.syntax, object))
    throw wrongCalculus(excerpt(object, *node) + " is " + describeKind(object.kind(*node)) +
                            ", which " + named(calculus, "the system ") + " does not have.",
                        "Add a rule of ΛM to the list, such as S.");
}

std::optional<System> withoutEta(const Calculus& calculus) {
  return calculus.system ? rowOf(*calculus.system).withoutEta : std::nullopt;
}

std::string nameOf(const Calculus& calculus) {
  if (calculus.system) return nameOf(*calculus.system);
  return calculus.isBuiltIn() ? words::joined(namesOf(calculus.rules.listed()), ",")
                              : calculus.own->name();
}

Prose named(const Calculus& calculus, const char* noun) {
  return calculus.system ? named(*calculus.system, noun) : Prose(noun + nameOf(calculus));
}

} // namespace lambdam
