#pragma once

#include "checker/fit.hpp"

namespace lambdam::checker {

/// The first occurrence that `binder` binds in the subobject at `root`, or noIndex.
inline Index firstUse(const Object& object, Index binder, Index root) {
  for (Index node = root; node < object.end(root); ++node)
    if (object[node].use == Use::bound(binder)) return node;
  return noIndex;
}

/// Reads the right object in pre-order, as a right side says that it must go on. The kinds of the
/// nodes and the numbers of their children, in that order, determine a tree.
class Reader {
public:
  /// Reads the context as far as its hole, which is at `node`.
  Reader(const Object& left, Index node, const Object& right)
      : left_(left), right_(right), node_(node), meaning_(left.size()) {
    range(0, node);
  }

  /// Reads the rest of the context.
  Fit finish(Parts parts = {}) {
    range(left_.end(node_), left_.size());
    fit_.shape = fit_.shape && next_ == right_.size();
    return {fit_.shape, std::move(fit_.strays), parts};
  }

  /// Reads a node that has no counterpart, and returns the use that points at it.
  Use fresh(Kind kind, Index stackLength = 0) {
    fit_.shape = fit_.shape && next_ < right_.size() && right_.kind(next_) == kind &&
                 (kind != Kind::Repl || right_.childCount(next_) == 1 + stackLength);
    return Use::bound(next_++);
  }

  /// The node just read must use `use`, in place of what the left's `node` uses.
  void uses(Use use, Index node) {
    if (fit_.shape && right_[next_ - 1].use != use) fit_.strays.push_back({node, next_ - 1, use});
  }

  /// Reads the counterpart of `node` without its children. Its stack is longer by `pushed`.
  void node(Index node, Index pushed = 0) {
    const Kind kind = left_.kind(node);
    meaning_[node] = fresh(kind, kind == Kind::Repl ? left_.childCount(node) - 1 + pushed : 0);
    if (hasUse(kind)) uses(meaningOf(left_[node].use), node);
  }

  void range(Index from, Index to) {
    for (Index at = from; at < to && fit_.shape; ++at) node(at);
  }
  void tree(Index root) { range(root, left_.end(root)); }
  /// Reads the children of `node` other than the first: its argument, or its stack.
  void boxes(Index node) { range(left_.argument(node), left_.end(node)); }

  /// What a use on the left is on the right. No use there matches a binder without a counterpart.
  Use meaningOf(Use use) const { return use.isBound() ? meaning_[use.binder()] : use; }
  /// From now on, what `binder` binds on the left is `use` on the right.
  void rename(Index binder, Use use) { meaning_[binder] = use; }

  /// For guessHole, which reads out of order.
  void seek(Index next) { next_ = next; }
  bool holdsSoFar() const { return fit_.holds(); }

private:
  const Object& left_;
  const Object& right_;
  Index node_;
  Index next_ = 0;
  std::vector<Use> meaning_;
  Fit fit_{true, {}};
};

} // namespace lambdam::checker
