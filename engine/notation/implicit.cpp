#include "notation/implicit.hpp"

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

/// Writes the result in pre-order. An operand is copied where it is used, and never beforehand.
class Operations {
public:
  Operations(const Object& in, const std::vector<bool>& isOperation)
      : in_(in), isOperation_(isOperation), out_(in), pending_{{0, in.size()}} {}

  Rewritten run() {
    while (!pending_.empty()) {
      if (pending_.back().from == pending_.back().to)
        pending_.pop_back();
      else
        write(pending_.back().from++);
    }
    return out_.finishWithOrigin();
  }

private:
  struct Range {
    Index from;
    Index to;
  };

  bool isOperated(Use use) const { return use.isBound() && isOperation_[use.binder()]; }
  /// The u of {x\u}, or the s of {{α\^β s}}.
  Range operandOf(Index operation) const { return {in_.argument(operation), in_.end(operation)}; }

  /// x{x\y}{y\z}… is work that writes nothing, so the size limit alone would not bound it.
  void spend() {
    if (work_-- == 0) refuseSize(limits::nodes);
  }

  void write(Index node) {
    spend();
    const Use use = in_[node].use;
    if (isOperation_[node]) {
      pending_.back().from = in_.end(node);
      pending_.push_back({node + 1, in_.argument(node)});
    } else if (!isOperated(use)) {
      out_.copyNode(node);
    } else if (in_.kind(node) == Kind::Var) {
      pending_.push_back(operandOf(use.binder()));
    } else {
      writeCommand(node);
    }
  }

  ///   ([α]t){{α\^β s}}        =  [β]t{{α\^β s}} :: s
  ///   (c⟦γ\^α s′⟧){{α\^β s}}  =  c{{α\^β s}}⟦γ\^β s′{{α\^β s}} · s⟧
  /// where β may be replaced in its turn.
  void writeCommand(Index node) {
    std::vector<Range> stacks;
    Index length = 0;
    Use name = in_[node].use;
    for (; isOperated(name); name = in_[name.binder()].use) {
      spend();
      stacks.push_back(operandOf(name.binder()));
      length += in_.childCount(name.binder()) - 1;
    }
    if (in_.kind(node) == Kind::Named) {
      out_.inherit(node, out_.named(out_.translate(name)));
      for (Index element = 0; element < length; ++element) out_.app();
    } else {
      length += in_.childCount(node) - 1;
      out_.inherit(node, out_.repl(in_[node].hint, out_.translate(name), length));
    }
    pending_.back().from = in_.end(node);
    pending_.insert(pending_.end(), stacks.rbegin(), stacks.rend());
    pending_.push_back({node + 1, in_.end(node)});
  }

  const Object& in_;
  const std::vector<bool>& isOperation_;
  Rewriter out_;
  std::vector<Range> pending_;
  std::size_t work_ = 4 * limits::nodes;
};

} // namespace

Rewritten carryOut(const Object& written, const std::vector<Index>& operations) {
  std::vector<bool> isOperation(written.size());
  for (const Index operation : operations) isOperation[operation] = true;
  const Object bound = bindToOperations(written, isOperation);
  return Operations(bound, isOperation).run();
}

} // namespace lambdam
