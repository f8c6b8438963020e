#pragma once

#include "core/budget.hpp"
#include "core/object.hpp"

#include <array>
#include <deque>
#include <queue>
#include <unordered_map>

namespace lambdam {

/// How a search ended. Only `Exhausted` is a proof of absence.
enum class Ending : std::uint8_t { Found, Exhausted, Limit };

/// What tells states apart; objects are the same up to α. Another kind of state overloads these.
inline std::uint64_t stateHash(const Object& object) { return alphaHash(object); }
inline std::uint64_t stateHash(Index number) { return number; }
template <class Number>
std::uint64_t stateHash(const std::vector<Number>& numbers) {
  std::uint64_t hash = 0;
  for (const Number number : numbers) hash = mixHash(hash, static_cast<std::uint64_t>(number));
  return hash;
}
inline bool isSameState(const Object& a, const Object& b) { return alphaEquivalent(a, b); }
bool isSameState(const auto& a, const auto& b) { return a == b; }

/// Numbers states in the order in which they are first met. References to them stay valid.
template <class State>
class Numbering {
public:
  Index size() const { return static_cast<Index>(states_.size()); }
  State& operator[](Index number) { return states_[number]; }
  const State& operator[](Index number) const { return states_[number]; }

  /// size() for a state that has not been met.
  Index find(const State& state, std::uint64_t hash) const {
    for (auto twins = byHash_.equal_range(hash); twins.first != twins.second; ++twins.first)
      if (isSameState(states_[twins.first->second], state)) return twins.first->second;
    return size();
  }
  /// For a state that has not been met.
  void add(State state, std::uint64_t hash) {
    byHash_.emplace(hash, size());
    states_.push_back(std::move(state));
  }

private:
  std::deque<State> states_;
  std::unordered_multimap<std::uint64_t, Index> byHash_;
};

/// How a search between two different states divides its work between them.
enum class Pace : std::uint8_t {
  /// The second is only a goal.
  Forward,
  /// A state from each end in turn, until they reach a common one.
  InTurn,
  /// A whole level at a time, of the end whose frontier is smaller, so that the way found is a
  /// shortest one. Each move must have an inverse, and no state a merit.
  ByLevels,
};

/// The engine's search. It takes up each state once, the highest merit first, and otherwise breadth
/// first.
template <class Move, class State = Object, class Merit = std::int64_t>
class Search {
public:
  /// How a state was first reached.
  struct Visit {
    Move move{};
    Index parent = noIndex;
    Index depth = 0;
    /// 0 if from the first state, and 1 if from the second.
    std::uint8_t end = 0;
  };
  /// Moves in order, each with the state that it leads to.
  using Way = std::vector<std::pair<Move, State>>;

  /// For a state after `from` that `isGoal` takes. Without that, it visits all that it can reach.
  explicit Search(State from, std::function<bool(const State&)> isGoal = {})
      : isGoal_(std::move(isGoal)) {
    enter(stateHash(from), from, {}, {});
  }
  /// Under ByLevels, it looks only for a way of fewer than `bound` moves.
  Search(State from, State to, Pace pace, std::size_t bound = SIZE_MAX)
      : pace_(pace), bound_(bound), end_(pace == Pace::InTurn ? 1 : 0) {
    enter(stateHash(from), from, {}, {});
    enter(stateHash(to), to, {.end = 1}, {});
  }

  /// `expand(state, visit)` pays for each move of the state from its budget, and offers it. It
  /// gives false if it stops short, because of offer() or the budget; it may also throw a limit.
  template <class Expand>
  Ending run(Expand expand) {
    while (takeNext())
      if (!withinLimits([&] { return expand(states_[current_], Visit(visits_[current_])); }))
        return isFound_ ? Ending::Found : Ending::Limit;
    return Ending::Exhausted;
  }

  /// Says that `move` leads from the state in hand to `state`. False if that ends the search.
  [[nodiscard]] bool offer(Move move, State state, Merit merit = {}) {
    const std::uint64_t hash = stateHash(state);
    const Index twin = states_.find(state, hash);
    const bool isNew = twin == states_.size();
    isFound_ = isNew ? isGoal_ && isGoal_(state) : visits_[twin].end != end_;
    if (isFound_) {
      ways_[end_] = wayTo(current_);
      ways_[end_].emplace_back(std::move(move), std::move(state));
      if (!isNew) ways_[1 - end_] = wayTo(twin);
    } else if (isNew && levels_ + 1 < bound_) {
      const Index depth = visits_[current_].depth + 1;
      enter(hash, state, {std::move(move), current_, depth, end_}, std::move(merit));
    }
    return !isFound_;
  }

  /// After Found: the ways to the state that was found, from the first state and from the second.
  std::array<Way, 2>& ways() { return ways_; }
  std::vector<Move> moves(std::size_t end) const {
    return mapped(ways_[end], [](const auto& step) { return step.first; });
  }
  const Numbering<State>& states() const { return states_; }

private:
  void enter(std::uint64_t hash, State& state, Visit visit, Merit merit) {
    open_[visit.end].emplace(std::move(merit), noIndex - states_.size());
    states_.add(std::move(state), hash);
    visits_.push_back(std::move(visit));
  }

  bool takeNext() {
    if (pace_ == Pace::InTurn && !open_[1 - end_].empty()) end_ = 1 - end_;
    if (pace_ == Pace::ByLevels && leftInLevel_ == 0) {
      if (++levels_ >= bound_) return false;
      end_ = open_[0].size() <= open_[1].size() ? 0 : 1;
      leftInLevel_ = open_[end_].size();
    }
    if (open_[end_].empty()) return false;
    if (leftInLevel_ > 0) --leftInLevel_;
    current_ = noIndex - open_[end_].top().second;
    open_[end_].pop();
    return true;
  }

  Way wayTo(Index state) const {
    Way way;
    for (; visits_[state].parent != noIndex; state = visits_[state].parent)
      way.emplace_back(visits_[state].move, states_[state]);
    std::reverse(way.begin(), way.end());
    return way;
  }

  std::function<bool(const State&)> isGoal_;
  Pace pace_ = Pace::Forward;
  std::size_t bound_ = SIZE_MAX;
  Numbering<State> states_;
  std::vector<Visit> visits_;
  /// For each end, the states not yet taken up. Their numbers count down, so the earliest wins
  /// ties.
  std::array<std::priority_queue<std::pair<Merit, Index>>, 2> open_;
  std::uint8_t end_ = 0;
  Index current_ = 0;
  std::size_t levels_ = 0;
  std::size_t leftInLevel_ = 0;
  bool isFound_ = false;
  std::array<Way, 2> ways_;
};

} // namespace lambdam
