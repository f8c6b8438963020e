#include "core/implicit.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace lambdam {
namespace {

/// An operation is done to the term that a definition stands for, so unlike a binder it reaches the
/// free variables and names of that term.
Object bindToOperations(const Object& written, const std::vector<bool>& isOperation) {
  std::vector<Node> nodes(written.nodes().begin(), written.nodes().end());
  std::unordered_map<Symbol, Use> variables;
  std::unordered_map<Symbol, Use> names;
  struct Open {
    Index end;
    Use* meaning;
    Use hidden;
  };
  std::vector<Open> open;
  for (Index at = 0; at < written.size(); ++at) {
    for (; !open.empty() && open.back().end == at; open.pop_back())
      *open.back().meaning = open.back().hidden;
    Node& node = nodes[at];
    if (node.use.isFree()) {
      const Use meaning = (isCommand(node.kind) ? names : variables)[node.use.symbol()];
      if (meaning.isBound()) node.use = meaning;
    }
    if (!isOperation[at]) continue;
    Use& meaning = (bindsName(node.kind) ? names : variables)[node.hint];
    open.push_back({written.argument(at), &meaning, std::exchange(meaning, Use::bound(at))});
  }
  return Object(std::move(nodes));
}

/// Writes the result in pre-order. The u and s are written where x and α are used, so what an
/// operation erases is never built.
class Operations {
public:
  Operations(const Object& in, const std::vector<bool>& isOperation)
      : in_(in), isOperation_(isOperation), out_(in), shortcut_(in.size(), noIndex) {}

  Rewritten run() {
    for (todo_.push_back(0); !todo_.empty();) {
      const Index node = firstKept(todo_.back());
      todo_.pop_back();
      const auto before = static_cast<std::ptrdiff_t>(todo_.size());
      queue(node + 1, in_.end(node));
      if (isOperated(in_[node].use))
        writeCommand(node);
      else
        out_.copyNode(node);
      std::reverse(todo_.begin() + before, todo_.end());
    }
    return out_.finishWithOrigin();
  }

private:
  bool isOperated(Use use) const { return use.isBound() && isOperation_[use.binder()]; }

  void queue(Index from, Index to) {
    for (; from < to; from = in_.end(from)) todo_.push_back(from);
  }

  /// The node whose copy starts the result for `node`. Shortcuts keep long chains linear.
  Index firstKept(Index node) {
    for (;;) {
      const Node& at = in_[node];
      Index next = shortcut_[node];
      if (next == noIndex && isOperation_[node]) next = node + 1;
      if (next == noIndex && at.kind == Kind::Var && isOperated(at.use))
        next = in_.argument(at.use.binder());
      if (next == noIndex) break;
      skipped_.push_back(node);
      node = next;
    }
    for (; !skipped_.empty(); skipped_.pop_back()) shortcut_[skipped_.back()] = node;
    return node;
  }

  ///   ([α]t){{α\^β s}}        =  [β]t{{α\^β s}} :: s
  ///   (c⟦γ\^α s′⟧){{α\^β s}}  =  c{{α\^β s}}⟦γ\^β s′{{α\^β s}} · s⟧
  /// where β may be replaced in its turn.
  void writeCommand(Index node) {
    const std::size_t before = todo_.size();
    Use name = in_[node].use;
    for (; isOperated(name); name = in_[name.binder()].use) {
      queue(in_.argument(name.binder()), in_.end(name.binder()));
      // c{α\β}{β\γ}… is work that writes nothing, so the size limit alone would not bound it.
      if (work_-- == 0 || todo_.size() > limits::nodes) refuseSize(limits::nodes);
    }
    const auto added = static_cast<Index>(todo_.size() - before);
    if (in_.kind(node) == Kind::Named) {
      out_.inherit(node, out_.named(out_.translate(name)));
      for (Index element = 0; element < added; ++element) out_.app();
    } else {
      const Index length = in_.childCount(node) - 1 + added;
      out_.inherit(node, out_.repl(in_[node].hint, out_.translate(name), length));
    }
  }

  const Object& in_;
  const std::vector<bool>& isOperation_;
  Rewriter out_;
  /// The subobjects still to be written; the last comes first.
  std::vector<Index> todo_;
  std::vector<Index> shortcut_;
  std::vector<Index> skipped_;
  std::size_t work_ = 4 * limits::nodes;
};

} // namespace

Rewritten carryOutMarked(const Object& object, const std::vector<bool>& isOperation) {
  return Operations(object, isOperation).run();
}

Rewritten carryOut(const Object& written, const std::vector<Index>& operations) {
  std::vector<bool> isOperation(written.size());
  for (const Index operation : operations) isOperation[operation] = true;
  return carryOutMarked(bindToOperations(written, isOperation), isOperation);
}

} // namespace lambdam
