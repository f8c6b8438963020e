#pragma once

#include "notation/parser.hpp"

/// Where a sheet says `use prelude`, students may use the prelude in a term of their own making.
/// But they may not use a name that is an answer by itself, nor one that is built on such a name.
namespace lambdam {

/// Makes `name` stand for a free variable that no text can spell, and gives that variable.
Symbol defineStandIn(Scope& scope, Symbol name);

/// `object` with a term in place of each free variable that `termFor` has one for. Throws
/// SizeLimit.
Object withTermsFor(const Object& object, const std::function<const Object*(Symbol)>& termFor);

class PreludeFence {
public:
  /// `sheet` must outlive it.
  PreludeFence(const Scope& sheet, std::function<bool(Symbol name, const Object& term)> isAnswer);

  /// What an answer is read in. Each name of the prelude is a stand-in there, so what is read shows
  /// which of them it reaches, through any helpers.
  const Scope& scope() const { return scope_; }
  /// Throws a Foul if `written` reaches a name that it may not use. Else it gives `written`
  /// completed.
  Object admitted(const Object& written) const;
  /// `written` with the prelude's terms in it.
  static Object completed(const Object& written);

private:
  /// The name, among `name` and those that it is built on, that is an answer by itself.
  std::optional<Symbol> answerIn(Symbol name) const;

  Scope scope_;
  std::function<bool(Symbol, const Object&)> isAnswer_;
  /// What `isAnswer_` has said, since a whole class asks about the same few names.
  mutable std::unordered_map<Symbol, bool> verdicts_;
};

} // namespace lambdam
