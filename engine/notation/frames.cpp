#include "notation/frames.hpp"

#include "advice/faults.hpp"
#include "core/builder.hpp"

namespace lambdam::parsing {

Index FrameStack::make(Phrase phrase) {
  if (tree_.phrases.size() >= limits::nodes) refuseSize(limits::nodes);
  // One node of a schema is at most three phrases, as in o{a\b}.
  if (schema_ != nullptr && tree_.phrases.size() > 3 * mostSchemaNodes)
    faults::largeSchema(source_, {tree_.span.from, lexer_.offset()});
  tree_.phrases.push_back(phrase);
  return static_cast<Index>(tree_.phrases.size() - 1);
}

Index FrameStack::makeBinder(Kind kind, const Token& name) {
  return make({.kind = kind,
               .sort = isCommand(kind) ? Sort::Command : Sort::Term,
               .isOddlyNamed = source_.hasOddNames() && !isPrintable(spelling(name.symbol)),
               .bound = name.symbol,
               .span = name.span});
}

void FrameStack::open(Role role, Span opener, Index phrase, Index socket) {
  if (schema_ != nullptr && frames_.size() > mostSchemaNodes) faults::largeSchema(source_, opener);
  if (frames_.size() > limits::nodes)
    throw Error(ErrorCode::SizeLimit,
                source_.diagnose(opener, "The text is nested beyond the size limit of " +
                                             limits::grouped(limits::nodes) + " levels."));
  if (!frames_.empty() && !reachesRight(role)) ++enclosures_;
  frames_.push_back({role, reachesRight(role) ? top().enclosure : role, opener, phrase, socket});
}

void FrameStack::close() {
  if (!reachesRight(top().role)) --enclosures_;
  frames_.pop_back();
}

void FrameStack::addAtom(Index atom, Span span) {
  if (top().atom == noIndex) {
    top().from = span.from;
  } else {
    if (top().function == noIndex) requireTerm(top().atom, Sort::Term, true);
    top().function = applied();
  }
  top().atom = atom;
  top().atomSpan = span;
}

Index FrameStack::applied() {
  const Frame& frame = top();
  if (frame.function == noIndex) return frame.atom;
  requireTerm(frame.atom);
  at(frame.function).nextSibling = frame.atom;
  return make({.kind = Kind::App, .firstChild = frame.function});
}

void FrameStack::requireTerm(Index phrase, Sort wanted, bool isApplied) {
  const Phrase& part = tree_[phrase];
  if (part.isCommand() && !part.isSchematic())
    sortFaults_.commands.push_back({top().atomSpan, isApplied});
  else if (part.sort != Sort::Term)
    faults::requireSort(source_, top().atomSpan, part.sort, wanted);
}

Index FrameStack::takeObject() {
  if (top().atom == noIndex) refuseEmpty();
  const Index object = applied();
  top().function = top().atom = noIndex;
  return object;
}

Index FrameStack::takeTerm(Sort wanted) {
  const Index term = takeObject();
  requireTerm(term, wanted);
  return term;
}

void FrameStack::attachTerm() {
  const Index term = takeTerm(top().role == Role::Substituted ? Sort::Term : Sort::Stack);
  at(top().socket).nextSibling = term;
  top().socket = term;
}

void FrameStack::refuseEmpty() {
  const Span opener = top().opener;
  const std::string shown = source_.quote(opener);
  const Span rest{opener.from, lexer_.offset()};
  switch (top().role) {
  case Role::Whole:
    source_.refuse(opener, isDefinition_ ? "The definition of " + shown + " has no term after =."
                                         : "There is no term.");
  case Role::Body: source_.refuse(opener, shown + " has no body.");
  case Role::MuBody:
    source_.refuse(opener, shown + " has no body. μ needs a command, such as [α]x.");
  case Role::NamedBody: source_.refuse(opener, shown + " has no term after it, as in [α]x.");
  case Role::Substituted: source_.refuse(rest, "The substitution lacks its term, as in t[x\\u].");
  case Role::Stacked:
    source_.refuse(rest, top().socket == at(top().phrase).firstChild
                             ? "The stack of a replacement may not be empty: ⟦α\\^β u⟧."
                             : "A term is missing from the stack.");
  case Role::LetValue: source_.refuse(at(top().socket).span, "This `let` has no term after =.");
  case Role::Pushed: source_.refuse(rest, "A term is missing from the stack, as in t :: u · v.");
  case Role::Operand:
  case Role::Round:
  case Role::Braced: break;
  }
  source_.refuse(rest, "There is no term in these brackets.");
}

void FrameStack::reduce() {
  const Frame frame = top();
  if (frame.role == Role::Pushed) {
    attachTerm();
    close();
    return addAtom(frame.phrase, {top().from, frame.atomSpan.to});
  }
  const Index body = frame.role == Role::MuBody ? takeObject() : takeTerm();
  const Span bodySpan{frame.from, frame.atomSpan.to};
  if (frame.role == Role::MuBody && at(body).sort == Sort::Term && !at(body).isSchematic())
    sortFaults_.muBodies.push_back({bodySpan, at(frame.phrase).bound});
  else if (frame.role == Role::MuBody)
    faults::requireSort(source_, bodySpan, at(body).sort, Sort::Command);
  at(frame.socket).firstChild = body;
  close();
  addAtom(frame.phrase, {frame.opener.from, frame.atomSpan.to});
}

} // namespace lambdam::parsing
