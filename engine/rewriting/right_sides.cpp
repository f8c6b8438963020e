#include "core/implicit.hpp"
#include "rewriting/matcher.hpp"

namespace lambdam {
namespace {

// NOLINTBEGIN(misc-no-recursion): it follows a pattern, whose size is bounded.
/// Writes the right side of an own rule. A binder of the left side is written as a copy of the node
/// that it matched, so the values below it find it again, and nothing else can. An implicit
/// operation is written as an explicit one, to be carried out afterwards.
class RightSide {
public:
  RightSide(Rewriter& out, const Pattern& rule, const Match& match)
      : out_(out), in_(out.source()), rule_(rule), match_(match), fresh_(rule.letters.size()) {}

  void write(Index at) {
    const PatternPiece& piece = rule_.right[at];
    if (piece.form == Form::Meta)
      return out_.copyRange(match_.values[piece.entry].from, match_.values[piece.entry].to);
    if (piece.form == Form::Filled) return writeContext(at);
    if (piece.form == Form::Defined)
      return writeClosed(rule_.written.vocabulary.definitions[piece.entry]);
    if (piece.form == Form::Var) {
      out_.var(meaningOf(piece.used));
      return;
    }
    const Index second = rule_.right[at + 1].end;
    const Index others = second < piece.end ? lengthOf(second) : 0;
    if (piece.bound != noIndex) {
      writeBinder(at, others);
    } else {
      if (piece.form == Form::Named) out_.named(meaningOf(piece.used));
      for (Index count = 0; count < others && piece.form != Form::Push; ++count) out_.app();
      write(at + 1);
    }
    if (second < piece.end) write(second);
  }

  std::vector<Index> operations;

private:
  Use meaningOf(Index letter) const {
    return rule_.letters[letter].isOnLeft ? out_.translate(match_.letters[letter]) : fresh_[letter];
  }

  /// How many terms a stack has.
  Index lengthOf(Index at) const {
    const PatternPiece& piece = rule_.right[at];
    if (piece.form == Form::Push) return lengthOf(at + 1) + lengthOf(rule_.right[at + 1].end);
    if (piece.form != Form::Meta) return 1;
    Index length = 0;
    const Match::Value value = match_.values[piece.entry];
    for (Index node = value.from; node < value.to; node = in_.end(node)) ++length;
    return length;
  }

  /// The node, and its first child.
  void writeBinder(Index at, Index others) {
    const PatternPiece& piece = rule_.right[at];
    const Letter& letter = rule_.letters[piece.bound];
    const Use target = piece.used == noIndex ? Use() : meaningOf(piece.used);
    const Index old = letter.isOnLeft ? match_.letters[piece.bound].binder() : noIndex;
    const bool renamesVariable = piece.form == Form::Renaming && !rule_.letters[piece.used].isName;
    Index made = out_.size();
    if (isConstructor(piece.form)) {
      const bool keepsHint = old != noIndex && (in_[old].hint != wildcard || !letter.isUsedOnRight);
      out_.add(kindOf(piece.form), 1 + others, target, keepsHint ? in_[old].hint : letter.symbol);
    } else {
      made = piece.form == Form::ImplicitSubst || renamesVariable
                 ? out_.subst(wildcard)
                 : out_.repl(wildcard, target, others);
      operations.push_back(made);
    }
    const Use outer = meaningOf(piece.bound);
    if (old != noIndex) out_.inherit(old, made);
    fresh_[piece.bound] = Use::bound(made);
    write(at + 1);
    if (old != noIndex) out_.redirect(old, outer);
    fresh_[piece.bound] = outer;
    if (renamesVariable) out_.var(target);
  }

  /// A context may stand in its own hole, so its binders get their meanings back at its end.
  void writeContext(Index at) {
    const Match::Value value = match_.values[rule_.right[at].entry];
    std::vector<std::pair<Index, Use>> outer;
    for (Index node = value.from; node < value.hole; ++node)
      if (binds(in_.kind(node)) && in_.contains(node, value.hole))
        outer.emplace_back(node, out_.translate(Use::bound(node)));
    out_.copyRange(value.from, value.hole);
    write(at + 1);
    out_.copyRange(in_.end(value.hole), value.to);
    for (const auto& each : outer) out_.redirect(each.first, each.second);
  }

  void writeClosed(const Object& term) {
    const Index root = out_.size();
    for (Index node = 0; node < term.size(); ++node) {
      const Use use = term[node].use;
      out_.add(term.kind(node), term.childCount(node),
               use.isBound() ? Use::bound(root + use.binder()) : use, term[node].hint);
    }
  }

  Rewriter& out_;
  const Object& in_;
  const Pattern& rule_;
  const Match& match_;
  /// For the letters that only the right side binds.
  std::vector<Use> fresh_;
};
// NOLINTEND(misc-no-recursion)

} // namespace

Rewritten rewrite(const Object& object, Index node, const Pattern& rule, const Match& match,
                  std::size_t maxNodes) {
  const bool hasOperations = some(rule.right, [](const PatternPiece& piece) {
    return piece.bound != noIndex && !isConstructor(piece.form);
  });
  // An operation may erase its operand, so what is written first may be larger than the result.
  Rewriter out(object, hasOperations ? std::max(maxNodes, limits::nodes) : maxNodes);
  out.copyRange(0, node);
  RightSide side(out, rule, match);
  side.write(0);
  out.copyRange(object.end(node), object.size());
  Rewritten written = out.finishWithOrigin();
  if (!hasOperations) return written;
  std::vector<bool> isOperation(written.object.size());
  for (const Index operation : side.operations) isOperation[operation] = true;
  Rewritten result = carryOutMarked(written.object, isOperation);
  if (result.object.size() > maxNodes) refuseSize(maxNodes);
  for (Index& origin : result.origin)
    if (origin != noIndex) origin = written.origin[origin];
  return result;
}

} // namespace lambdam
