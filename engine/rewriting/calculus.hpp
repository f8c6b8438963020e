#pragma once

#include "core/error.hpp"
#include "reduction/rules.hpp"

#include <memory>

namespace lambdam {

struct Calculus;
struct Statement;

/// The SizeLimit of own rules that have too many matches, or whose `then` does not end.
struct RulesLimit : Error {
  explicit RulesLimit(const std::string& message) : Error(ErrorCode::SizeLimit, message) {}
};

/// What a calculus has beyond the rules of the table. Nothing is known of such a calculus.
class OwnRules {
public:
  virtual ~OwnRules() = default;

  virtual std::string name() const = 0;
  /// All that may begin a step, and all that follow one, built in or not.
  virtual std::vector<AnyRule> rules() const = 0;
  virtual std::vector<AnyRule> followers() const = 0;
  /// Each case of each of `rules` that is not built in. Its lines are the two sides.
  virtual std::vector<std::pair<AnyRule, const Statement*>> cases() const = 0;
  /// Whether it has no `in` and no `then`.
  virtual bool stepsEverywhere() const = 0;
  /// Whether its steps surely stay within the syntax.
  virtual bool keeps(Syntax syntax) const = 0;
  /// The calculus that steps in the same places and with the same followers, by other rules.
  virtual Calculus by(std::vector<AnyRule> rules) const = 0;

  /// `found` has the redexes of the built-in rules. This adds its own, and removes those that stand
  /// where the calculus takes no step. They must be left in pre-order.
  virtual void amend(const Object& object, std::vector<Redex>& found) const = 0;
  /// As for the built-in rules, and asked only of the others.
  virtual Rewritten contract(const Object& object, Redex redex, std::size_t maxNodes) const = 0;
  /// As Calculus::followUp.
  virtual std::optional<Rewritten> followUp(const Object& object, std::size_t maxNodes) const = 0;
};

/// Rules, where they apply, what follows a step, and what is known of them. Whatever takes steps
/// asks here. Its functions throw SizeLimit.
struct Calculus {
  Calculus(System row)
      : rules(rowOf(row).rules), takesPlainForms(rowOf(row).takesPlainForms),
        syntax(rowOf(row).syntax), system(row) {}
  Calculus(RuleSet listed, bool onPlainForms = false,
           std::shared_ptr<const OwnRules> extension = {})
      : rules(listed), takesPlainForms(onPlainForms), own(std::move(extension)) {}

  /// Those that are built in.
  RuleSet rules;
  /// Whether each step is followed by every plain step. That is ⇝.
  bool takesPlainForms;
  /// Whether dB needs its λ next to the argument, as the paper's B does.
  bool isAdjacent = false;
  Syntax syntax = Syntax::LambdaM;
  /// Its row of the table, if it has one. That is the source of its name and of most facts.
  std::optional<System> system;
  std::shared_ptr<const OwnRules> own;

  /// All its rules, built in or not.
  std::vector<AnyRule> listed() const;
  /// A list may mix rules of λμ and of ΛM. These are the built-in ones whose syntax `object` has.
  RuleSet rulesFor(const Object& object) const;
  /// In pre-order; at one node, β and μ come before dB and dM.
  std::vector<Redex> redexesOf(const Object& object) const;
  /// One use of one rule, without what follows it.
  Rewritten contract(const Object& object, Redex redex, std::size_t maxNodes = limits::nodes) const;
  /// What `object` becomes by all that follows a step; nothing if it stays as it is.
  std::optional<Rewritten> followUp(const Object& object,
                                    std::size_t maxNodes = limits::nodes) const;
  /// The result of a whole step, for those who will not print it.
  Object reductOf(const Object& object, Redex redex, std::size_t maxNodes = limits::nodes) const;

  /// Whether the step gives `after`. The checker says so if isBuiltIn(), and else the reducer.
  bool confirms(const Object& before, Redex redex, const Object& after) const;
  /// The same, for a step that the reducer took. Throws an Internal error.
  void replay(const Object& before, Redex redex, const Object& after) const;

  // The facts. Each is false unless the table says so.

  /// Whether it has the table's rules alone. Then the checker replays its steps, none of them makes
  /// an identifier free, and what the paper proves of a rule holds of its steps.
  bool isBuiltIn() const { return own == nullptr; }
  /// Whether its normal forms are those of β and μ, simplified by its rules that only remove nodes.
  bool isServedByMachine() const;
  /// Whether its normal forms are the plain forms.
  bool endsInPlainForms() const { return isBuiltIn() && !isAdjacent && rules == plainRules; }
  bool hasStrongBisimulation(Theory theory) const {
    return rowOf(theory).isBisimulation.value_or(false) && system == rowOf(theory).system;
  }
};

/// Throws WrongCalculus if the calculus does not have a construct of `object`.
void requireSyntax(const Calculus& calculus, const Object& object);

/// The system that a request names for it, where it then sets the switch "eta".
std::optional<System> withoutEta(const Calculus& calculus);

/// A list of rules is called as it is written: dB,S.
std::string nameOf(const Calculus& calculus);
Prose named(const Calculus& calculus, const char* noun = "");

inline Arrow arrowOf(const Calculus& calculus) {
  return {calculus.takesPlainForms ? Relation::Meaningful : Relation::Reduces};
}

} // namespace lambdam
