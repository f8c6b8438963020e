#include "notation/frames.hpp"

#include "core/builder.hpp"

namespace lambdam::parsing {

Index FrameStack::make(Phrase phrase) {
  if (tree_.phrases.size() >= limits::nodes) refuseSize(limits::nodes);
  tree_.phrases.push_back(phrase);
  return static_cast<Index>(tree_.phrases.size() - 1);
}

Index FrameStack::makeBinder(Kind kind, const Token& name) {
  return make({.kind = kind,
               .isOddlyNamed = source_.hasOddNames() && !isPrintable(spelling(name.symbol)),
               .bound = name.symbol,
               .span = name.span});
}

void FrameStack::open(Role role, Span opener, Index phrase, Index socket) {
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
    if (top().function == noIndex && tree_[top().atom].isCommand())
      sortFaults_.commands.push_back({top().atomSpan, true});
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

void FrameStack::requireTerm(Index phrase) {
  if (tree_[phrase].isCommand()) sortFaults_.commands.push_back({top().atomSpan, false});
}

Index FrameStack::takeObject() {
  if (top().atom == noIndex) refuseEmpty();
  const Index object = applied();
  top().function = top().atom = noIndex;
  return object;
}

Index FrameStack::takeTerm() {
  const Index term = takeObject();
  requireTerm(term);
  return term;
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
  case Role::Round:
  case Role::Braced: break;
  }
  source_.refuse(rest, "There is no term in these brackets.");
}

void FrameStack::push() {
  const Index element = takeTerm();
  at(top().phrase).nextSibling = element;
  top().phrase = make({.kind = Kind::App, .firstChild = top().phrase});
}

void FrameStack::reduce() {
  const Frame frame = top();
  if (frame.role == Role::Pushed) {
    push();
    const Index all = top().phrase;
    close();
    return addAtom(all, {top().from, frame.atomSpan.to});
  }
  const Index body = frame.role == Role::MuBody ? takeObject() : takeTerm();
  if (frame.role == Role::MuBody && !tree_[body].isCommand())
    sortFaults_.muBodies.push_back({{frame.from, frame.atomSpan.to}, at(frame.phrase).bound});
  at(frame.socket).firstChild = body;
  close();
  addAtom(frame.phrase, {frame.opener.from, frame.atomSpan.to});
}

} // namespace lambdam::parsing
