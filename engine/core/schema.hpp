#pragma once

#include "core/calculus.hpp"

#include <cassert>
#include <string>

/// Schemas: objects as the paper writes them, with metavariables for terms, commands and contexts.
namespace lambdam {

/// `Object` is a term or a command. A term also counts as a stack of one element.
enum class Sort : std::uint8_t { Term, Command, Stack, Object };
constexpr auto statedNames(Sort) { return std::array{"term", "command", "stack", "object"}; }

inline Sort sortOf(const Object& object) {
  return isCommand(object.kind(0)) ? Sort::Command : Sort::Term;
}

/// The constructors of objects, and then what only a schema has.
enum class Form : std::uint8_t {
  // clang-format off
  Var, App, Lambda, Mu, Subst, Named, Repl,
  Meta,          //  t, c, s, o; in a condition, a context alone
  Filled,        //  L⟨t⟩
  Hole,          //  □, in the value of a context
  Defined,       //  the name of a definition, or a numeral
  ImplicitSubst, //  o{x\u}
  ImplicitRepl,  //  o{{α\^β s}}
  Renaming,      //  o{α\β}, or o{x\y}
  Apply,         //  t :: s
  Push,          //  s · s′
  Plain,         //  P(o)
  Expansion,     //  e(o)
  Projection,    //  o↓
  CpsByName,     //  cpsn(o)
  CpsByValue,    //  cpsv(o)
  // clang-format on
};

struct FormRow {
  /// The pattern by which it is written. A digit is that child, and + all children but the first. x
  /// and a are the variable or name that it binds, y and b the one that it uses, ^ a target, and m
  /// the rest. A word before a bracket is the name of a function.
  const char* name;
  std::optional<Kind> kind{};
  /// The sorts that its first child and its other children must have; none if they may have any.
  std::optional<Sort> first{};
  std::optional<Sort> others{};
};

// clang-format off
constexpr FormRow statedRow(Form form) {
  switch (form) {
  case Form::Var:           return {"y",           Kind::Var};
  case Form::App:           return {"0 1",         Kind::App,    Sort::Term,    Sort::Term};
  case Form::Lambda:        return {"λx.0",        Kind::Lambda, Sort::Term};
  case Form::Mu:            return {"μa.0",        Kind::Mu,     Sort::Command};
  case Form::Subst:         return {"0[x\\1]",     Kind::Subst,  Sort::Term,    Sort::Term};
  case Form::Named:         return {"[b]0",        Kind::Named,  Sort::Term};
  case Form::Repl:          return {"0⟦a\\^ +⟧",   Kind::Repl,   Sort::Command, Sort::Stack};
  case Form::Meta:          return {"m"};
  case Form::Filled:        return {"m⟨0⟩",        {},           Sort::Object};
  case Form::Hole:          return {"□"};
  case Form::Defined:       return {"m"};
  case Form::ImplicitSubst: return {"0{x\\1}",     {},           {},            Sort::Term};
  case Form::ImplicitRepl:  return {"0{{a\\^ 1}}", {},           {},            Sort::Stack};
  case Form::Renaming:      return {"0{a\\b}"};
  case Form::Apply:         return {"0 :: 1",      {},           Sort::Term,    Sort::Stack};
  case Form::Push:          return {"0 · 1",       {},           Sort::Stack,   Sort::Stack};
  case Form::Plain:         return {"P(0)"};
  case Form::Expansion:     return {"e(0)"};
  case Form::Projection:    return {"0↓"};
  case Form::CpsByName:     return {"cpsn(0)"};
  case Form::CpsByValue:    return {"cpsv(0)"};
  }
  return {};
}
// clang-format on

/// Whether objects have it too.
constexpr bool isConstructor(Form form) { return rowOf(form).kind.has_value(); }

constexpr bool isCps(Form form) { return form == Form::CpsByName || form == Form::CpsByValue; }

constexpr Kind kindOf(Form form) {
  assert(isConstructor(form));
  return *rowOf(form).kind;
}

constexpr Form formOf(Kind kind) {
  switch (kind) {
  case Kind::Var: return Form::Var;
  case Kind::App: return Form::App;
  case Kind::Lambda: return Form::Lambda;
  case Kind::Mu: return Form::Mu;
  case Kind::Subst: return Form::Subst;
  case Kind::Named: return Form::Named;
  case Kind::Repl: return Form::Repl;
  }
  return {};
}

/// A node of a schema. Binding goes by spelling, so what is put below a binder is captured.
struct Glyph {
  Form form = Form::Var;
  Sort sort = Sort::Term;
  Index children = 0;
  /// What it binds in child 0, and the variable, name, metavariable or definition that it uses.
  Symbol bound = wildcard;
  Symbol used = wildcard;
  /// For Meta, Filled and Defined: its place in the claim's list of those.
  Index entry = noIndex;

  bool operator==(const Glyph&) const = default;
};

/// Glyphs in pre-order. The value of a metavariable is one too, of constructors and perhaps a hole;
/// that of a stack is its elements, one after the other.
using Schema = std::vector<Glyph>;

/// One past the subtree at `at`.
Index endOf(const Schema& schema, Index at);

/// The sort that the child of a form must have; none if it may have any.
constexpr std::optional<Sort> sortOfChild(Form form, Index child) {
  return child == 0 ? rowOf(form).first : rowOf(form).others;
}
/// Whether something of the sort `actual` can stand where `wanted` must.
bool mayBe(Sort actual, Sort wanted);

/// Where a context may have its hole.
enum class Way : std::uint8_t {
  /// It is no context.
  None,
  Anywhere,
  /// On the spine.
  Linear,
  /// Below substitutions alone.
  Substitutions,
  /// Below replacements and renamings alone.
  Replacements,
};

struct Metavariable {
  Symbol name = wildcard;
  /// For a context, that of the object that it makes.
  Sort sort = Sort::Term;
  Way way = Way::None;
  Sort hole = Sort::Object;
  /// It is the context that was put round an assumed equation, and no text has it.
  bool isAdded = false;

  bool isContext() const { return way != Way::None; }
};

/// The spelling without its primes and digits.
std::string_view stemOf(Symbol name);
/// What the spelling stands for in a claim, unless it stands for itself.
std::optional<Metavariable> metavariableOf(Symbol name);

/// Canonical notation, cut where the typeface changes.
struct Typeset {
  enum class Role : std::uint8_t { Sign, Variable, Name, Target, Meta, Context, Word, Label };
  struct Run {
    std::string text;
    Role role;
  };

  void add(std::string_view text, Role role = Role::Sign);
  /// `names` tells o{α\β} from o{x\y}.
  void add(const Schema& schema, const std::vector<Symbol>& names);
  std::string text() const;

  std::vector<Run> runs;
};

constexpr auto statedNames(Typeset::Role) {
  return std::array{"sign",         "variable", "name", "target",
                    "metavariable", "context",  "word", "label"};
}

} // namespace lambdam
