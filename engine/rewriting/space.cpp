#include "rewriting/space.hpp"

#include "core/error.hpp"
#include "core/spelling.hpp"

#include <cassert>
#include <utility>

namespace lambdam {

State ReductSpace::add(Object object) {
  const std::uint64_t hash = alphaHash(object);
  const State state = objects_.find(object, hash);
  if (state < size()) return state;
  objects_.add(std::move(object), hash);
  entries_.emplace_back();
  return state;
}

ReductSpace::Entry& ReductSpace::opened(State state) const {
  Entry& entry = entries_[state];
  if (std::exchange(entry.isOpen, true)) return entry;
  settleSpellings(objects_[state]);
  entry.redexes = calculus_.redexesOf(objects_[state]);
  entry.results.assign(entry.redexes.size(), noIndex);
  return entry;
}

void ReductSpace::expectAllSteps(State state) {
  // Enough to finish the first levels, so that the answer can still say how far it got.
  constexpr std::size_t lastEffort = 2'500'000;
  if (mostBuilt_ < limits::keptNodes || std::exchange(entries_[state].isExpected, true)) return;
  const Index size = unspelt(state).size();
  expected_ += std::uint64_t{size} * redexesOf(state).size();
  largestExpected_ = std::max(largestExpected_, size);
  // The limit is tested before a step, so the last step may pass it.
  if (expected_ > limits::keptNodes + largestExpected_)
    mostBuilt_ = std::min(mostBuilt_, built_ + lastEffort);
}

State ReductSpace::follow(State state, std::size_t step) {
  Entry& entry = opened(state);
  assert(step < entry.results.size());
  if (entry.results[step] != noIndex) return entry.results[step];
  if (built_ > mostBuilt_)
    throw Error(ErrorCode::SizeLimit, "The reducts are over the limit of " +
                                          limits::grouped(limits::keptNodes) + " nodes in all.");
  // A step takes time in the size of both its ends, even if it erases or is refused.
  built_ += objects_[state].size();
  Object result = calculus_.reductOf(objects_[state], entry.redexes[step]);
  built_ += result.size() - std::min(result.size(), objects_[state].size());
  return entry.results[step] = add(std::move(result));
}

} // namespace lambdam
