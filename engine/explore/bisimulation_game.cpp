#include "explore/bisimulation_game.hpp"

#include "core/error.hpp"

#include <algorithm>
#include <cassert>

namespace lambdam {

/// A judgement under way: the challenges before `next` have come to `soFar`.
struct BisimulationGame::Goal {
  Position position;
  std::size_t depth;
  std::vector<Challenge> challenges;
  std::size_t next = 0;
  Bisimilarity soFar = Bisimilarity::Holds;
};

std::vector<BisimulationGame::Challenge> BisimulationGame::challenges(Position position) const {
  std::vector<Challenge> all;
  for (const Side side : allOf<Side>())
    for (std::size_t step = 0; step < redexesOf(position, side).size(); ++step)
      all.push_back({side, step});
  return all;
}

BisimulationGame::Position BisimulationGame::after(Position position, Challenge challenge,
                                                   std::size_t answer) {
  const bool isLeft = challenge.side == Side::Left;
  return {space_.follow(position.left, isLeft ? challenge.step : answer),
          space_.follow(position.right, isLeft ? answer : challenge.step)};
}

/// The likeliest first: the same rule, a binder of the same spelling, the same place in the order.
/// Among several good answers, that is also the one that a reader expects.
std::vector<std::size_t> BisimulationGame::answersInOrder(Position position,
                                                          Challenge challenge) const {
  const auto firedBinder = [&](const Object& object, Redex redex) {
    return object[handleOf(object, redex)].hint;
  };
  const Side other = opposite(challenge.side);
  const Object& answerer = space_.object(position[other]);
  const Redex asked = redexesOf(position, challenge.side)[challenge.step];
  const Symbol binder = firedBinder(space_.object(position[challenge.side]), asked);
  const std::vector<Redex>& answers = redexesOf(position, other);
  std::array<std::vector<std::size_t>, 4> byRank;
  byRank[0].reserve(answers.size());
  const auto offer = [&](std::size_t answer) {
    if (answer >= answers.size()) return;
    const bool isSameBinder = firedBinder(answerer, answers[answer]) == binder;
    byRank[(answers[answer].rule == asked.rule ? 0 : 2) + (isSameBinder ? 0 : 1)].push_back(answer);
  };
  offer(challenge.step);
  for (std::size_t away = 1; away <= std::max(challenge.step, answers.size()); ++away) {
    if (away <= challenge.step) offer(challenge.step - away);
    offer(challenge.step + away);
  }
  std::vector<std::size_t> order = std::exchange(byRank[0], {});
  for (const auto& rest : byRank) order.insert(order.end(), rest.begin(), rest.end());
  return order;
}

std::uint64_t BisimulationGame::fingerprintOf(State state) {
  const auto found = fingerprints_.find(state);
  if (found != fingerprints_.end()) return found->second;
  return fingerprints_[state] = fingerprint(theory_, space_.unspelt(state));
}

Bisimilarity BisimulationGame::compare(Position position) {
  const auto refuseOver = [](std::size_t count, std::size_t most, const char* what) {
    if (count >= most)
      throw Error(ErrorCode::SizeLimit,
                  "The comparison met its limit of " + limits::grouped(most) + what);
  };
  refuseOver(judged_.size(), mostBisimulationPairs, " pairs.");
  refuseOver(comparedNodes_, limits::keptNodes, " nodes in all.");
  refuseOver(undecided_, mostUndecidedPairs, " pairs whose equivalence is unknown.");
  refuseOver(space_.built(), endOfLookAhead_, " nodes while it looked ahead.");
  progress_.report("pairs", judged_.size());
  if (position.left == position.right) return Bisimilarity::Holds;
  // The likeliest answer is tried first, and mostly holds. So a state gets its fingerprint only
  // once it has been in a pair that does not, and may be in many more.
  const auto printsDiffer = [&] {
    return fingerprintOf(position.left) != fingerprintOf(position.right);
  };
  if ((fingerprints_.contains(position.left) || fingerprints_.contains(position.right)) &&
      printsDiffer())
    return Bisimilarity::Fails;
  const Object& left = space_.unspelt(position.left);
  const Verdict verdict =
      decide(theory_, left, space_.unspelt(position.right), Evidence::None, progress_).verdict;
  if (verdict != Verdict::Equivalent && printsDiffer()) return Bisimilarity::Fails;
  comparedNodes_ += left.size();
  if (verdict == Verdict::Equivalent) return Bisimilarity::Holds;
  if (verdict == Verdict::NotEquivalent) return Bisimilarity::Fails;
  ++undecided_;
  return Bisimilarity::Unknown;
}

/// The judgement, if it needs no further step.
std::optional<Bisimilarity> BisimulationGame::known(Position position, std::size_t depth) {
  auto found = judged_.find(position);
  if (found == judged_.end()) found = judged_.insert({position, {compare(position)}}).first;
  const std::vector<std::optional<Bisimilarity>>& byDepth = found->second;
  // An object answers each of its own steps with that same step.
  if (byDepth.front() != Bisimilarity::Holds || position.left == position.right)
    return byDepth.front();
  return depth < byDepth.size() ? byDepth[depth] : std::nullopt;
}

void BisimulationGame::expectAllSteps(Position position) {
  space_.expectAllSteps(position.left);
  space_.expectAllSteps(position.right);
}

/// Works through the challenges of `goal`, until it needs the judgement of another position.
/// `goesOn` says that the pairs below it will be judged deeper later.
std::optional<BisimulationGame::Position> BisimulationGame::advance(Goal& goal, bool goesOn) {
  for (; goal.next < goal.challenges.size() && goal.soFar != Bisimilarity::Fails; ++goal.next) {
    const Challenge challenge = goal.challenges[goal.next];
    Bisimilarity best = Bisimilarity::Fails;
    for (const std::size_t answer : answersInOrder(goal.position, challenge)) {
      const Position below = after(goal.position, challenge, answer);
      const std::optional<Bisimilarity> result = known(below, goal.depth - 1);
      if (!result) return below;
      if (goesOn && *result == Bisimilarity::Holds && below.left != below.right)
        expectAllSteps(below);
      best = std::max(best, *result);
      if (best == Bisimilarity::Holds) break;
    }
    goal.soFar = std::min(goal.soFar, best);
  }
  return std::nullopt;
}

Bisimilarity BisimulationGame::judge(Position position, std::size_t depth, std::size_t finalDepth) {
  const bool goesOn = isProved_ && finalDepth > depth;
  std::vector<Goal> goals;
  if (!known(position, depth)) goals.push_back({position, depth, challenges(position)});
  while (!goals.empty()) {
    Goal& goal = goals.back();
    assert(goal.depth > 0);
    if (const std::optional<Position> needed = advance(goal, goesOn)) {
      goals.push_back({*needed, goal.depth - 1, challenges(*needed)});
      continue;
    }
    std::vector<std::optional<Bisimilarity>>& byDepth = judged_[goal.position];
    byDepth.resize(std::max(byDepth.size(), goal.depth + 1));
    byDepth[goal.depth] = goal.soFar;
    goals.pop_back();
  }
  return *known(position, depth);
}

std::optional<std::size_t> BisimulationGame::goodAnswer(Position position, Challenge challenge,
                                                        std::size_t depth) {
  for (const std::size_t answer : answersInOrder(position, challenge)) {
    const Position below = after(position, challenge, answer);
    if (judge(below, depth) != Bisimilarity::Holds) continue;
    if (depth > 0) expectAllSteps(below);
    return answer;
  }
  return std::nullopt;
}

std::optional<std::size_t> BisimulationGame::bestAnswer(Position position, Challenge challenge,
                                                        std::size_t depth) {
  std::optional<std::size_t> best = goodAnswer(position, challenge, 0);
  if (!best || isProved_) return best;
  constexpr std::size_t lookAheadNodes = 3'000'000;
  endOfLookAhead_ = space_.built() + lookAheadNodes;
  try {
    std::vector<std::size_t> rivals = answersInOrder(position, challenge);
    std::erase_if(rivals, [&](std::size_t answer) {
      return judge(after(position, challenge, answer), 0) != Bisimilarity::Holds;
    });
    for (std::size_t level = 1; level <= depth && rivals.size() > 1; ++level) {
      const auto lasting = std::find_if(rivals.begin(), rivals.end(), [&](std::size_t answer) {
        return judge(after(position, challenge, answer), level) != Bisimilarity::Fails;
      });
      rivals.erase(rivals.begin(), lasting);
      if (!rivals.empty()) best = rivals.front();
    }
  } catch (const Error& error) {
    // The limit only ends the look ahead: `best` closes the square all the same.
    if (error.code != ErrorCode::SizeLimit) throw;
  }
  endOfLookAhead_ = SIZE_MAX;
  return best;
}

BisimulationGame::Challenge BisimulationGame::winningChallenge(Position position,
                                                               std::size_t depth) {
  for (const Challenge challenge : challenges(position)) {
    const auto fails = [&](std::size_t answer) {
      return judge(after(position, challenge, answer), depth - 1) == Bisimilarity::Fails;
    };
    if (every(answersInOrder(position, challenge), fails)) return challenge;
  }
  throw Error(ErrorCode::Internal, "A pair that fails has no step to show for it.");
}

} // namespace lambdam
