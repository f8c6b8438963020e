#pragma once

#include "core/enums.hpp"
#include "core/object.hpp"

/// The table of the calculus: one row for each construct, syntax, rule, system, axiom and theory. A
/// `name` is what the protocol and the command call a thing, and a `sign` is how it is displayed.
/// Lists follow the order of the rows, and nothing else depends on it.
namespace lambdam {

// clang-format off

struct KindRow {
  /// One letter, since a tree has one for each node.
  const char* name;
  const char* description;
  /// The name of the rule that gives it a type.
  const char* typingRule;
};

constexpr KindRow statedRow(Kind kind) {
  switch (kind) {
  case Kind::Var:    return {"v", "a variable",               "var"};
  case Kind::App:    return {"a", "an application",           "app"};
  case Kind::Lambda: return {"l", "a λ-abstraction",          "abs"};
  case Kind::Mu:     return {"m", "a μ-abstraction",          "mu"};
  case Kind::Subst:  return {"s", "an explicit substitution", "subs"};
  case Kind::Named:  return {"n", "a command",                "name"};
  case Kind::Repl:   return {"r", "an explicit replacement",  "repl"};
  }
  return {};
}

enum class Syntax : std::uint8_t { Lambda, LambdaEs, LambdaMu, LambdaM };

struct SyntaxRow {
  const char* name;
  /// The constructs that it has besides variables, applications and λ.
  EnumSet<Kind> extras;
};

/// Smaller ones come first.
constexpr SyntaxRow statedRow(Syntax syntax) {
  switch (syntax) {
  case Syntax::Lambda:   return {"lambda",    {}};
  case Syntax::LambdaEs: return {"lambda-es", {Kind::Subst}};
  case Syntax::LambdaMu: return {"lambda-mu", {Kind::Mu, Kind::Named}};
  case Syntax::LambdaM:  return {"lambda-m",  {Kind::Mu, Kind::Named, Kind::Subst, Kind::Repl}};
  }
  return {};
}

enum class Rule : std::uint8_t {
  Beta, Mu, DB, S, DM, N, C, Nnl, Cnl, Rnl,
  BetaV, MuV, Rho, Theta, Eta,
  S1, N1, C1, Sgc, Rgc,
};
using RuleSet = EnumSet<Rule>;

enum class RuleFamily : std::uint8_t {
  /// Parigot's β and μ (§3.1).
  Implicit,
  /// The two kinds of rule of ΛM (§5).
  Plain, Meaningful,
  ByValue,
  /// Rules that only remove nodes.
  Simplifying,
  /// One occurrence at a time (§4.2).
  Single,
};

struct RuleRow {
  const char* name;
  const char* sign;
  const char* latex;
  const char* spoken;
  RuleFamily family;
  /// The objects that it rewrites.
  Syntax syntax;
  /// The constructor at the root of its redex.
  Kind root;
};

constexpr RuleRow statedRow(Rule rule) {
  using F = RuleFamily;
  using X = Syntax;
  switch (rule) {
  case Rule::Beta:  return {"beta",  "β",   "\\beta",        "beta",          F::Implicit,    X::LambdaMu, Kind::App};
  case Rule::Mu:    return {"mu",    "μ",   "\\mu",          "mu",            F::Implicit,    X::LambdaMu, Kind::App};
  case Rule::DB:    return {"dB",    "dB",  "\\mathsf{dB}",  "dB",            F::Plain,       X::LambdaM,  Kind::App};
  case Rule::S:     return {"S",     "S",   "\\mathsf{S}",   "S",             F::Meaningful,  X::LambdaM,  Kind::Subst};
  case Rule::DM:    return {"dM",    "dM",  "\\mathsf{dM}",  "dM",            F::Plain,       X::LambdaM,  Kind::App};
  case Rule::N:     return {"N",     "N",   "\\mathsf{N}",   "N",             F::Plain,       X::LambdaM,  Kind::Repl};
  case Rule::C:     return {"C",     "C",   "\\mathsf{C}",   "C",             F::Plain,       X::LambdaM,  Kind::Repl};
  case Rule::Nnl:   return {"Nnl",   "Nnl", "\\mathsf{Nnl}", "N non-linear",  F::Meaningful,  X::LambdaM,  Kind::Repl};
  case Rule::Cnl:   return {"Cnl",   "Cnl", "\\mathsf{Cnl}", "C non-linear",  F::Meaningful,  X::LambdaM,  Kind::Repl};
  case Rule::Rnl:   return {"Rnl",   "Rnl", "\\mathsf{Rnl}", "R non-linear",  F::Meaningful,  X::LambdaM,  Kind::Repl};
  case Rule::BetaV: return {"betav", "βᵥ",  "\\beta_{v}",    "beta by value", F::ByValue,     X::LambdaMu, Kind::App};
  case Rule::MuV:   return {"muv",   "μᵥ",  "\\mu_{v}",      "mu by value",   F::ByValue,     X::LambdaMu, Kind::App};
  case Rule::Rho:   return {"rho",   "ρ",   "\\rho",         "rho",           F::Simplifying, X::LambdaMu, Kind::Named};
  case Rule::Theta: return {"theta", "θ",   "\\theta",       "theta",         F::Simplifying, X::LambdaMu, Kind::Mu};
  case Rule::Eta:   return {"eta",   "η",   "\\eta",         "eta",           F::Simplifying, X::LambdaMu, Kind::Lambda};
  case Rule::S1:    return {"S1",    "S₁",  "\\mathsf{S}_{1}", "S 1",         F::Single,      X::LambdaM,  Kind::Var};
  case Rule::N1:    return {"N1",    "N₁",  "\\mathsf{N}_{1}", "N 1",         F::Single,      X::LambdaM,  Kind::Named};
  case Rule::C1:    return {"C1",    "C₁",  "\\mathsf{C}_{1}", "C 1",         F::Single,      X::LambdaM,  Kind::Repl};
  case Rule::Sgc:   return {"Sgc",   "Sgc", "\\mathsf{Sgc}", "S garbage",     F::Single,      X::LambdaM,  Kind::Subst};
  case Rule::Rgc:   return {"Rgc",   "Rgc", "\\mathsf{Rgc}", "R garbage",     F::Single,      X::LambdaM,  Kind::Repl};
  }
  return {};
}

constexpr RuleSet rulesIn(RuleFamily family) {
  RuleSet rules;
  for (const Rule rule : valuesOf<Rule>)
    if (rowOf(rule).family == family) rules.add(rule);
  return rules;
}

inline constexpr RuleSet implicitRules = rulesIn(RuleFamily::Implicit);
inline constexpr RuleSet plainRules = rulesIn(RuleFamily::Plain);
inline constexpr RuleSet meaningfulRules = rulesIn(RuleFamily::Meaningful);
inline constexpr RuleSet paperRules = implicitRules | plainRules | meaningfulRules;
/// Those under which two objects may be asked to be convertible.
inline constexpr RuleSet conversionRules = implicitRules | rulesIn(RuleFamily::Simplifying);

enum class System : std::uint8_t {
  LambdaMu, LambdaM, Plain, Meaningful, Parigot, ByValue, Single, LambdaMuEta, ParigotEta,
};

struct SystemRow {
  const char* name;
  const char* title;
  /// What stands under an arrow that may be any of its rules.
  const char* sign;
  Syntax syntax;
  RuleSet rules;
  /// Whether it works on plain forms: a step is one of `rules`, and then every plain step. That is ⇝.
  bool takesPlainForms;
  /// Whether an object has at most one normal form. With η that holds of λ-terms only.
  bool hasUniqueNormalForms;
  /// Whether its normal forms are those of β and μ, simplified by its rules that only remove nodes.
  bool isServedByMachine;
  /// For a system with η: the one without. Requests name that one, and set the switch "eta".
  std::optional<System> withoutEta;
};

constexpr SystemRow statedRow(System system) {
  using X = Syntax;
  constexpr RuleSet rhoTheta{Rule::Rho, Rule::Theta};
  constexpr RuleSet byValue = rulesIn(RuleFamily::ByValue) | RuleSet{Rule::Mu} | rhoTheta;
  constexpr RuleSet single = rulesIn(RuleFamily::Single) | RuleSet{Rule::DB, Rule::DM};
  constexpr RuleSet eta{Rule::Eta};
  switch (system) { //                                                                                                                   ⇝      unique machine
  case System::LambdaMu:    return {"lambda-mu",     "λμ",                     "λμ",                 X::LambdaMu, implicitRules,                  false, true,  true,  {}};
  case System::LambdaM:     return {"lambda-m",      "ΛM",                     "ΛM",                 X::LambdaM,  plainRules | meaningfulRules,   false, true,  true,  {}};
  case System::Plain:       return {"plain",         "ΛM, plain steps",        "plain",              X::LambdaM,  plainRules,                     false, true,  false, {}};
  case System::Meaningful:  return {"meaningful",    "ΛM, meaningful steps",   "meaningful",         X::LambdaM,  meaningfulRules,                true,  true,  true,  {}};
  case System::Parigot:     return {"parigot",       "λμ with ρ and θ",        "λμ with ρ and θ",    X::LambdaMu, implicitRules | rhoTheta,       false, true,  true,  {}};
  case System::ByValue:     return {"by-value",      "λμ by value",            "λμ by value",        X::LambdaMu, byValue,                        false, true,  false, {}};
  case System::Single:      return {"single",        "ΛM, single replacement", "single replacement", X::LambdaM,  single,                         false, true,  true,  {}};
  case System::LambdaMuEta: return {"lambda-mu+eta", "λμ with η",              "λμ with η",          X::LambdaMu, implicitRules | eta,            false, false, true,  System::LambdaMu};
  case System::ParigotEta:  return {"parigot+eta",   "λμ with ρ, θ and η",     "λμ with ρ, θ and η", X::LambdaMu, implicitRules | rhoTheta | eta, false, false, true,  System::Parigot};
  }
  return {};
}

/// A label. Its equation depends on the theory: `es3` is not the same in the two that have it.
enum class Axiom : std::uint8_t {
  Exsubs, Exrepl, Exren, Ppop, Theta,
  Tau1, Tau2, Tau3, Tau4, Tau5, Tau6, Tau7, Tau8, Tau9, Tau10,
  Sigma1, Sigma2, Sigma3, Sigma4, Sigma5, Sigma6, Sigma7, Sigma8,
  Es1, Es2, Es3, Es4, Es5, Es6, Es7, Es8, Es9,
};

struct AxiomRow {
  const char* name;
  /// Its label in the paper's figure. Where it has a `rule`, it is displayed as that.
  const char* label;
  const char* latex;
  const char* spoken;
  /// For θ and ρ, which several theories have under numbers of their own: the equation as a rule.
  std::optional<Rule> rule;
};

constexpr AxiomRow statedRow(Axiom axiom) {
  switch (axiom) {
  case Axiom::Exsubs: return {"exsubs", "exsubs", "\\mathsf{exsubs}",    "exsubs",        {}};
  case Axiom::Exrepl: return {"exrepl", "exrepl", "\\mathsf{exrepl}",    "exrepl",        {}};
  case Axiom::Exren:  return {"exren",  "exren",  "\\mathsf{exren}",     "exren",         {}};
  case Axiom::Ppop:   return {"ppop",   "ppop",   "\\mathsf{ppop}",      "ppop",          {}};
  case Axiom::Theta:  return {"theta",  "θ",      "\\theta",             "theta",         Rule::Theta};
  case Axiom::Tau1:   return {"tau1",   "τ₁",     "\\tau_{1}",           "tau 1",         {}};
  case Axiom::Tau2:   return {"tau2",   "τ₂",     "\\tau_{2}",           "tau 2",         {}};
  case Axiom::Tau3:   return {"tau3",   "τ₃",     "\\tau_{3}",           "tau 3",         {}};
  case Axiom::Tau4:   return {"tau4",   "τ₄",     "\\tau_{4}",           "tau 4",         {}};
  case Axiom::Tau5:   return {"tau5",   "τ₅",     "\\tau_{5}",           "tau 5",         {}};
  case Axiom::Tau6:   return {"tau6",   "τ₆",     "\\tau_{6}",           "tau 6",         {}};
  case Axiom::Tau7:   return {"tau7",   "τ₇",     "\\tau_{7}",           "tau 7",         Rule::Theta};
  case Axiom::Tau8:   return {"tau8",   "τ₈",     "\\tau_{8}",           "tau 8",         {}};
  case Axiom::Tau9:   return {"tau9",   "τ₉",     "\\tau_{9}",           "tau 9",         {}};
  case Axiom::Tau10:  return {"tau10",  "τ₁₀",    "\\tau_{10}",          "tau 10",        {}};
  case Axiom::Sigma1: return {"sigma1", "σ₁",     "\\sigma_{1}",         "sigma 1",       {}};
  case Axiom::Sigma2: return {"sigma2", "σ₂",     "\\sigma_{2}",         "sigma 2",       {}};
  case Axiom::Sigma3: return {"sigma3", "σ₃",     "\\sigma_{3}",         "sigma 3",       {}};
  case Axiom::Sigma4: return {"sigma4", "σ₄",     "\\sigma_{4}",         "sigma 4",       {}};
  case Axiom::Sigma5: return {"sigma5", "σ₅",     "\\sigma_{5}",         "sigma 5",       {}};
  case Axiom::Sigma6: return {"sigma6", "σ₆",     "\\sigma_{6}",         "sigma 6",       {}};
  case Axiom::Sigma7: return {"sigma7", "σ₇",     "\\sigma_{7}",         "sigma 7",       Rule::Theta};
  case Axiom::Sigma8: return {"sigma8", "σ₈",     "\\sigma_{8}",         "sigma 8",       Rule::Rho};
  case Axiom::Es1:    return {"es1",    "σ̃₁",     "\\tilde{\\sigma}_{1}", "sigma tilde 1", {}};
  case Axiom::Es2:    return {"es2",    "σ̃₂",     "\\tilde{\\sigma}_{2}", "sigma tilde 2", {}};
  case Axiom::Es3:    return {"es3",    "σ̃₃",     "\\tilde{\\sigma}_{3}", "sigma tilde 3", {}};
  case Axiom::Es4:    return {"es4",    "σ̃₄",     "\\tilde{\\sigma}_{4}", "sigma tilde 4", {}};
  case Axiom::Es5:    return {"es5",    "σ̃₅",     "\\tilde{\\sigma}_{5}", "sigma tilde 5", {}};
  case Axiom::Es6:    return {"es6",    "σ̃₆",     "\\tilde{\\sigma}_{6}", "sigma tilde 6", {}};
  case Axiom::Es7:    return {"es7",    "σ̃₇",     "\\tilde{\\sigma}_{7}", "sigma tilde 7", Rule::Theta};
  case Axiom::Es8:    return {"es8",    "σ̃₈",     "\\tilde{\\sigma}_{8}", "sigma tilde 8", Rule::Rho};
  case Axiom::Es9:    return {"es9",    "σ̃₉",     "\\tilde{\\sigma}_{9}", "sigma tilde 9", {}};
  }
  return {};
}

enum class Theory : std::uint8_t { Structural, Tau, Laurent, Regnier, RegnierEs, LaurentEs };

struct TheoryRow {
  const char* name;
  const char* sign;
  /// What follows \simeq.
  const char* latex;
  /// Its name in a sentence, and what a menu adds to that.
  const char* title;
  const char* subtitle;
  Syntax syntax;
  /// The system against which it is tried as a strong bisimulation, and whether the paper finds it
  /// one there: nothing if the paper does not ask. Of other systems the paper claims nothing.
  System system;
  std::optional<bool> isBisimulation;
  /// Whether it relates plain forms only.
  bool takesPlainForms;
  /// Where a step holds in several theories, a chain is read in the one with the least of these.
  int rank;
  EnumSet<Axiom> axioms;
};

constexpr TheoryRow statedRow(Theory theory) {
  using A = Axiom;
  using X = Syntax;
  switch (theory) {
  case Theory::Structural: return {"structural", "≃", "", "≃", "structural equivalence", X::LambdaM, System::Meaningful, true, true, 0,
      {A::Exsubs, A::Exrepl, A::Exren, A::Ppop, A::Theta}};
  case Theory::Tau: return {"tau", "τ", "_{\\tau}", "τ", "on λμ", X::LambdaMu, System::LambdaMu, {}, false, 2,
      {A::Tau1, A::Tau2, A::Tau3, A::Tau4, A::Tau5, A::Tau6, A::Tau7, A::Tau8, A::Tau9, A::Tau10}};
  case Theory::Laurent: return {"laurent", "σ", "_{\\sigma}", "Laurent’s σ", "on λμ", X::LambdaMu, System::LambdaMu, false, false, 3,
      {A::Sigma1, A::Sigma2, A::Sigma3, A::Sigma4, A::Sigma5, A::Sigma6, A::Sigma7, A::Sigma8}};
  case Theory::Regnier: return {"regnier", "σ", "_{\\sigma}", "Regnier’s σ", "on λ", X::Lambda, System::LambdaMu, false, false, 1,
      {A::Sigma1, A::Sigma2}};
  case Theory::RegnierEs: return {"regnier-es", "σ̃", "_{\\tilde{\\sigma}}", "Regnier’s σ̃", "with substitutions", X::LambdaEs, System::LambdaM, true, false, 4,
      {A::Es1, A::Es2, A::Es3}};
  case Theory::LaurentEs: return {"laurent-es", "σ̃", "_{\\tilde{\\sigma}}", "Laurent’s σ̃", "on ΛM", X::LambdaM, System::Meaningful, false, false, 5,
      {A::Es1, A::Es2, A::Es3, A::Es4, A::Es5, A::Es6, A::Es7, A::Es8, A::Es9}};
  }
  return {};
}

// clang-format on

/// For `meaningful`, the rules that begin a ⇝ step.
inline std::vector<Rule> rulesOf(System system) { return rowOf(system).rules.listed(); }
inline std::vector<Axiom> axiomsOf(Theory theory) { return rowOf(theory).axioms.listed(); }

/// Whether a β-redex may have to wait for its argument, even at the head of a term.
constexpr bool waitsForValues(System system) { return rowOf(system).rules.has(Rule::BetaV); }

/// The systems that a request can name: all but those with η.
std::vector<System> namedSystems();
std::optional<System> withEta(System system);
/// The first system that has the rule.
System systemWith(Rule rule);

/// The axiom of the theory that is the equation of `rule`, where it has one.
std::optional<Axiom> axiomFor(Theory theory, Rule rule);
inline std::optional<Axiom> thetaOf(Theory theory) { return axiomFor(theory, Rule::Theta); }
inline std::optional<Axiom> rhoOf(Theory theory) { return axiomFor(theory, Rule::Rho); }

constexpr bool hasConstruct(Syntax syntax, Kind kind) {
  constexpr EnumSet<Kind> common{Kind::Var, Kind::App, Kind::Lambda};
  return (rowOf(syntax).extras | common).has(kind);
}
constexpr bool hasConstruct(Theory theory, Kind kind) {
  return hasConstruct(rowOf(theory).syntax, kind);
}

constexpr bool isWithin(Syntax smaller, Syntax larger) {
  return rowOf(larger).extras.hasAll(rowOf(smaller).extras);
}

/// The first node of a kind that the syntax does not have.
std::optional<Index> foreignNode(Syntax syntax, const Object& object);
inline std::optional<Index> foreignNode(Theory theory, const Object& object) {
  return foreignNode(rowOf(theory).syntax, object);
}
Syntax smallestSyntax(const Object& object);

/// Throws WrongCalculus, which names the construct and the theories or systems that would take it.
void requireSyntax(Theory theory, const Object& object);
void requireSyntax(System system, const Object& object);

inline std::string describeKind(Kind kind) { return rowOf(kind).description; }

} // namespace lambdam
