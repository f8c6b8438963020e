#pragma once

#include "rewriting/calculus.hpp"
#include "rewriting/search.hpp"

namespace lambdam {

/// The number of an object in a ReductSpace.
using State = Index;

/// Objects up to α and the steps between them, each step taken once and only when asked for.
/// States are numbered as they are met, so to follow their steps in that order is breadth first.
/// References into it stay valid. Throws SizeLimit once it has built limits::keptNodes nodes.
class ReductSpace {
public:
  explicit ReductSpace(const Calculus& calculus) : calculus_(calculus) {}

  const Calculus& calculus() const { return calculus_; }
  State size() const { return objects_.size(); }

  /// `object` must be a startingPoint() or a reduct of one.
  State add(Object object);
  const Object& object(State state) const {
    opened(state);
    return objects_[state];
  }
  /// The object up to α, which costs nothing more.
  const Object& unspelt(State state) const { return objects_[state]; }
  const std::vector<Redex>& redexesOf(State state) const { return opened(state).redexes; }
  /// The result of the step at `redexesOf(state)[step]`.
  State follow(State state, std::size_t step);
  /// The nodes that steps have built so far.
  std::size_t built() const { return built_; }

  /// Says that the task in hand cannot end without following every step of `state`. Once such steps
  /// are bound to pass the limit, follow() gives up after a little more work.
  void expectAllSteps(State state);

private:
  struct Entry {
    /// Most states are only compared, so spellings and redexes wait until they are asked for.
    bool isOpen = false;
    bool isExpected = false;
    std::vector<Redex> redexes;
    std::vector<State> results;
  };

  Entry& opened(State state) const;

  Calculus calculus_;
  mutable Numbering<Object> objects_;
  mutable std::deque<Entry> entries_;
  std::size_t built_ = 0;
  std::size_t mostBuilt_ = limits::keptNodes;
  /// The least that the expected steps cost, and the largest object among their starts.
  std::uint64_t expected_ = 0;
  Index largestExpected_ = 0;
};

} // namespace lambdam
