#include "notation/operators.hpp"

#include "advice/faults.hpp"
#include "notation/binders.hpp"
#include "notation/single_letters.hpp"

#include <utility>

namespace lambdam::parsing {
namespace {

bool separates(const Token& token) {
  return token.sign == Sign::By || token.sign == Sign::Equals || token.sign == Sign::Arrow;
}

} // namespace

void OperatorReader::refuseWildcard(const Token& use) const {
  if (use.symbol == wildcard)
    source_.refuse(use.span, "_ binds nothing and cannot be used. Give the binder a name.");
}

/// t :: s holds less tightly than an application, and goes to the left.
void OperatorReader::readApply(const Token& apply) {
  if (top().atom == noIndex) faults::unexpected(source_, apply);
  const bool goesOn = top().role == Role::Pushed && at(top().phrase).form == Form::Apply;
  const Span opener = goesOn ? top().opener : apply.span;
  if (goesOn) reduce();
  openStack(Form::Apply, opener);
}

void OperatorReader::openStack(Form form, Span opener) {
  const Sort sort = form == Form::Push ? Sort::Stack : Sort::Term;
  const Index first = takeTerm(sort);
  open(Role::Pushed, opener,
       make({.kind = Kind::App, .form = form, .sort = sort, .firstChild = first}), first);
}

bool OperatorReader::pushOnStack(const Token& dot) {
  while (reachesRight(top().role) && top().role != Role::Pushed) reduce();
  if (top().role != Role::Pushed) {
    if (schema_ == nullptr || top().role == Role::Stacked) return false;
    openStack(Form::Push, dot.span);
    return true;
  }
  if (top().enclosure == Role::Stacked)
    source_.refuse(dot.span, "This may go on with the stack of :: or with that of the "
                             "replacement. Put t :: s in round brackets.");
  attachTerm();
  return true;
}

void OperatorReader::readSquare(const Token& square) {
  const Lexer inside = lexer_;
  const Token name = lexer_.next(Expecting::Binder);
  if (name.sign == Sign::OpenSquare) return readReplacement({square.span.from, name.span.to});
  const Token after = lexer_.next(Expecting::Separator);
  if (name.sign != Sign::Identifier || (after.sign != Sign::CloseSquare && !separates(after)))
    faults::badSquare(source_, inside, square);
  const Span header{square.span.from, after.span.to};
  if (after.sign == Sign::CloseSquare) {
    refuseWildcard(name);
    const Index phrase =
        make({.kind = Kind::Named, .sort = Sort::Command, .used = name.symbol, .span = name.span});
    return open(Role::NamedBody, header, phrase, phrase);
  }
  if (source_.text().substr(after.span.to).starts_with('^'))
    source_.refuse(header, "A replacement has double brackets: c⟦α\\^β s⟧ or c[[a\\^b s]].");
  if (top().atom == noIndex)
    source_.refuse(header, "A substitution follows the term that it acts on, as in t[x\\u].");
  if (tree_[top().atom].isCommand())
    source_.refuse(header, "A substitution applies to a term, not to a command. Put it inside, as "
                           "in [α]t[x\\u].");
  requireTerm(top().atom);
  if (schema_ != nullptr && after.sign != Sign::By)
    source_.refuse(header, "Which substitution is this? In a claim, write t{x\\u} for the "
                           "textbook's, which is carried out, or t[x\\u] for the explicit one.");
  openOperator(Role::Substituted, square.span, name, false).isAssignment = after.sign != Sign::By;
}

Phrase& OperatorReader::openOperator(Role role, Span opener, const Token& name, bool isImplicit) {
  if (role == Role::Substituted && !splitLetters(reading_, name).empty() &&
      !tree_[top().atom].isCommand())
    source_.refuse(name.span, "Under `use letters`, " + source_.quote(name.span) +
                                  " is several variables, and a substitution takes one.");
  const Index operand = top().atom;
  const Index phrase = makeBinder(role == Role::Stacked ? Kind::Repl : Kind::Subst, name);
  at(phrase).firstChild = operand;
  at(phrase).isImplicit = isImplicit;
  if (isImplicit) at(phrase).sort = at(operand).sort;
  open(role, opener, phrase, operand);
  return at(phrase);
}

void OperatorReader::readBrace(const Token& brace) {
  Lexer ahead = lexer_;
  Token name = ahead.next(Expecting::Binder);
  const bool isTwo = brace.sign == Sign::OpenBrace && name.sign == Sign::OpenBrace;
  const bool isDouble = isTwo || brace.sign == Sign::OpenDoubleBrace;
  const Span opener{brace.span.from, isTwo ? name.span.to : brace.span.to};
  const Lexer inside = isTwo ? ahead : lexer_;
  if (isTwo) name = ahead.next(Expecting::Binder);
  const bool isOperation = top().atom != noIndex && name.sign == Sign::Identifier &&
                           separates(ahead.next(Expecting::Separator));
  if (!isOperation && top().atom != noIndex) faults::refuseSlash(source_, lexer_, brace);
  if (!isOperation && brace.sign == Sign::OpenDoubleBrace) faults::unexpected(source_, brace);
  if (!isOperation) return open(Role::Braced, brace.span);
  if (top().role == Role::NamedBody && at(top().phrase).used == name.symbol)
    faults::warnOfReach(reading_, top().opener, top().atomSpan, {opener.from, name.span.to});
  if (isDouble) {
    lexer_ = inside;
    readStacked(opener, true);
  } else if (ahead.peek(Expecting::Binder).sign == Sign::Caret) {
    source_.refuse({opener.from, ahead.offset()},
                   "The implicit replacement has double braces: c{{α\\^β s}}.");
  } else {
    lexer_ = ahead;
    openOperator(Role::Substituted, opener, name, true);
  }
}

/// {a\b} may substitute a variable or rename a name, so it does both.
void OperatorReader::addRenaming(Index substitution) {
  const Index operand = at(substitution).firstChild;
  Phrase& target = at(at(operand).nextSibling);
  if (target.kind != Kind::Var || target.isNumeral || !isPrintable(spelling(target.used))) return;
  // No name of a schema is spelt as a definition.
  if (schema_ != nullptr && reading_.scope.defines(target.used)) return;
  target.isImplicit = true;
  Phrase renaming = at(substitution);
  renaming.kind = Kind::Repl;
  renaming.used = target.used;
  renaming.nextSibling = std::exchange(at(operand).nextSibling, noIndex);
  const Index made = make(renaming);
  at(substitution).firstChild = made;
}

void OperatorReader::readReplacement(Span opener) {
  // After an unbracketed command, a replacement attaches to the nearest one.
  while (top().atom == noIndex || !tree_[top().atom].isCommand()) {
    // The o of a schema is a command wherever one may stand.
    const bool takesCommand = top().role == Role::MuBody || !reachesRight(top().role);
    if (top().atom != noIndex && at(top().atom).sort == Sort::Object && takesCommand) break;
    if (top().atom == noIndex || !reachesRight(top().role))
      source_.refuse(opener, "A replacement applies to a command, as in ([α]x)⟦α\\^β u⟧. For a "
                             "term, write a substitution, t[x\\u].");
    reduce();
  }
  readStacked(opener, false);
}

void OperatorReader::readStacked(Span opener, bool isImplicit) {
  const Token name = readIdentifier(source_, lexer_, opener);
  const Token separator = lexer_.next(Expecting::Separator);
  if (!separates(separator))
    source_.refuse({opener.from, separator.span.to},
                   "A replacement is written ⟦α\\^β u · v⟧ or [[a\\^b u, v]].");
  if (lexer_.peek(Expecting::Binder).sign != Sign::Caret)
    faults::noTarget(source_, lexer_, separator);
  const Token target = readIdentifier(source_, lexer_, lexer_.next(Expecting::Binder).span);
  refuseWildcard(target);
  openOperator(Role::Stacked, opener, name, isImplicit).used = target.symbol;
  if (schema_ != nullptr) tree_.seconds[top().phrase] = target.span;
}

} // namespace lambdam::parsing
