#include "reduction/plain.hpp"

#include "core/spelling.hpp"
#include "reduction/rules.hpp"

#include <algorithm>
#include <utility>

namespace lambdam {
namespace {

/// A plain step moves an argument down its spine, and changes neither how often a name is used nor
/// whether a use is in a box. So one pass down each spine, carrying the arguments, does them all.
class PlainPass {
public:
  PlainPass(const Object& object, std::size_t maxNodes)
      : in_(object), out_(object, maxNodes), occurrences_(findOccurrences(object)),
        next_(object.size(), noIndex), home_(object.size(), noIndex), taken_(object.size()),
        held_(object.size()) {}

  CountedPlainForm run() {
    for (boxes_.push_back(0); !boxes_.empty();) {
      const Index root = boxes_.back();
      boxes_.pop_back();
      const Index head = carryArguments(root);
      for (Index node = root; node <= head; ++node) write(node);
    }
    return {out_.finishWithOrigin(), steps_};
  }

private:
  /// Arguments in the order in which a function takes them, linked by `next_`.
  struct Arguments {
    Index first = noIndex;
    Index last = noIndex;
    Index length = 0;
  };

  Arguments join(Arguments front, Arguments back) {
    if (front.length == 0) return back;
    if (back.length == 0) return front;
    next_[front.last] = back.first;
    return {front.first, back.last, front.length + back.length};
  }

  static Arguments only(Index term) { return {term, term, 1}; }

  Arguments takeFirst(Arguments& arguments) {
    const Index first = arguments.first;
    arguments.first = next_[first];
    --arguments.length;
    return only(first);
  }

  /// N or C: the stack that a linear replacement hands to the one use of its name, at `node`.
  Arguments receive(Index node) {
    const Use use = in_[node].use;
    if (!use.isBound() || !occurrences_[use.binder()].isLinear()) return {};
    if (held_[use.binder()].length > 0) ++steps_;
    return std::exchange(held_[use.binder()], {});
  }

  /// Leaves in `held_` the boxes that each node of the spine ends up with. Returns the head.
  Index carryArguments(Index root) {
    Arguments pending;
    Index lastNamed = noIndex;
    Index node = root;
    for (; in_.kind(node) != Kind::Var; ++node) {
      switch (in_.kind(node)) {
      case Kind::App:
        home_[in_.argument(node)] = node;
        pending = join(only(in_.argument(node)), pending);
        break;
      case Kind::Lambda:
        if (pending.length == 0) break;
        held_[node] = takeFirst(pending);
        ++steps_; // dB
        break;
      case Kind::Mu:
        if (pending.length == 0) break;
        steps_ += (2 * std::uint64_t{pending.length}) - 1; // dM for each, C between them
        taken_[node] = pending.length;
        held_[node] = std::exchange(pending, {});
        break;
      case Kind::Named:
        pending = receive(node);
        lastNamed = node;
        break;
      case Kind::Repl:
        for (Index term = in_.argument(node); term < in_.end(node); term = in_.end(term))
          held_[node] = join(held_[node], only(term));
        held_[node] = join(held_[node], receive(node));
        break;
      case Kind::Subst: held_[node] = only(in_.argument(node)); break;
      case Kind::Var: break;
      }
    }
    // What reaches the head stays an argument: where it was, or else where N delivered it.
    while (pending.length > 0) {
      const Index home = home_[pending.first];
      if (home == noIndex || (lastNamed != noIndex && home < lastNamed))
        held_[lastNamed] = std::exchange(pending, {});
      else
        held_[home] = takeFirst(pending);
    }
    return node;
  }

  void write(Index node) {
    const Node& old = in_[node];
    const Index length = held_[node].length;
    switch (old.kind) {
    case Kind::App:
      if (length > 0) out_.copyNode(node);
      break;
    case Kind::Lambda:
      out_.inherit(node, length > 0 ? out_.subst(old.hint) : out_.lambda(old.hint));
      break;
    case Kind::Mu: writeMu(node); break;
    case Kind::Named:
      out_.copyNode(node);
      for (Index argument = 0; argument < length; ++argument) out_.app();
      break;
    case Kind::Repl: writeReplacement(node, out_.translate(old.use)); break;
    case Kind::Var:
    case Kind::Subst: out_.copyNode(node);
    }
    const auto before = static_cast<std::ptrdiff_t>(boxes_.size());
    while (held_[node].length > 0) boxes_.push_back(takeFirst(held_[node]).first);
    std::reverse(boxes_.begin() + before, boxes_.end());
  }

  void writeMu(Index node) {
    const Index arguments = taken_[node];
    if (arguments == 0) {
      out_.copyNode(node);
      return;
    }
    // Each dM primes the name once more, so short traces end in the spellings that this pass gives.
    constexpr Index mostPrimings = 3;
    if (!fresh_) fresh_.emplace(in_);
    Symbol name = in_[node].hint;
    for (Index step = 0; step < std::min(arguments, mostPrimings); ++step)
      name = fresh_->primed(name);
    writeReplacement(node, Use::bound(out_.mu(name)));
  }

  void writeReplacement(Index node, Use target) {
    if (held_[node].length == 0)
      out_.redirect(node, target);
    else
      out_.inherit(node, out_.repl(in_[node].hint, target, held_[node].length));
  }

  const Object& in_;
  Rewriter out_;
  std::vector<Occurrences> occurrences_;
  std::vector<Index> next_;
  /// By argument: the application that it came from, if any.
  std::vector<Index> home_;
  /// By μ: how many arguments it took.
  std::vector<Index> taken_;
  std::vector<Arguments> held_;
  /// Still to be written; the last comes first.
  std::vector<Index> boxes_;
  std::optional<FreshSpellings> fresh_;
  std::uint64_t steps_ = 0;
};

} // namespace

bool isPlain(const Object& object) { return redexes(System::Plain, object).empty(); }

Object plainForm(const Object& object) {
  return isPlain(object) ? object : countedPlainForm(object).result.object;
}

CountedPlainForm countedPlainForm(const Object& object, std::size_t maxNodes) {
  return PlainPass(object, maxNodes).run();
}

} // namespace lambdam
