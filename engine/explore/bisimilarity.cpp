#include "explore/bisimilarity.hpp"

#include "core/error.hpp"
#include "core/printer.hpp"
#include "core/spelling.hpp"
#include "core/words.hpp"

#include <algorithm>
#include <utility>

namespace lambdam {
namespace {

/// Sorts the reducts of two objects into classes, round by round: after round k, two states are in
/// one class if they follow each other for k steps.
class Refinement {
public:
  Refinement(const Calculus& system, const Object& left, const Object& right, Budget& budget)
      : space_(system), budget_(budget), effort_(budget.left()), left_(space_.add(left)),
        right_(space_.add(right)) {}

  Resemblance run(const Object& left, const Object& right) {
    if (left_ == right_) return {Bisimilarity::Holds, "The two are the same object."};
    // The search starts from no state, which leads to the two.
    Search<std::size_t, State> search(noIndex);
    const Ending ending = search.run([&](State state, const auto& visit) {
      if (state == noIndex) return search.offer(0, left_) && search.offer(1, right_);
      if (visit.depth > depth_ + 1 && !passLevel()) return false;
      return expand(state, search);
    });
    const bool isWhole = ending == Ending::Exhausted;
    const Bisimilarity verdict = hasParted_ ? Bisimilarity::Fails : refine(isWhole);
    if (verdict == Bisimilarity::Fails) return failure(left, right);
    if (verdict == Bisimilarity::Holds && results_[left_].empty())
      return {verdict, "Neither side has a step."};
    if (verdict == Bisimilarity::Holds)
      return {verdict, "Each step of either side has an answer on the other, through all " +
                           words::counted(space_.size(), "object") + " that the two reach."};
    return {verdict, "The two follow each other for " + words::counted(rounds_.size() - 1, "step") +
                         ", and their reducts are too many to look further."};
  }

private:
  /// Takes and keeps every step of `state`. False at the limit.
  bool expand(State state, Search<std::size_t, State>& search) {
    std::vector<State> results;
    for (std::size_t step = 0; step < space_.redexesOf(state).size(); ++step) {
      if (isSpent_) return false;
      results.push_back(space_.follow(state, step));
      isSpent_ = !budget_.trySpend(
          std::max(space_.unspelt(state).size(), space_.unspelt(results.back()).size()));
      if (!search.offer(step, results.back())) return false;
    }
    results_.push_back(std::move(results));
    ++expanded_;
    return true;
  }

  /// False if the levels so far tell the two apart.
  bool passLevel() {
    ++depth_;
    // Refining costs more than a level, so it waits until the graph has doubled.
    if (space_.size() < 2 * refined_) return true;
    refined_ = space_.size();
    hasParted_ = refine(false) == Bisimilarity::Fails;
    return !hasParted_;
  }

  /// Of a state that is not expanded, it is known only whether it has a step. So the classes of a
  /// state at distance d are right up to round depth − d + 1, and later rounds are not taken.
  Bisimilarity refine(bool isWhole) {
    rounds_.assign(1, std::vector<Index>(space_.size()));
    for (std::size_t classes = 1; isWhole || rounds_.size() <= depth_ + 1;) {
      if (rounds_.size() * space_.size() > effort_) break;
      const std::vector<Index>& before = rounds_.back();
      std::map<std::vector<Index>, Index> numbers;
      std::vector<Index> after(space_.size());
      for (State state = 0; state < space_.size(); ++state) {
        std::vector<Index> reached;
        if (state >= expanded_ && !space_.redexesOf(state).empty())
          reached.push_back(before[state]);
        if (state < expanded_)
          for (const State result : results_[state]) reached.push_back(before[result]);
        std::sort(reached.begin(), reached.end());
        reached.erase(std::unique(reached.begin(), reached.end()), reached.end());
        after[state] =
            numbers.emplace(std::move(reached), static_cast<Index>(numbers.size())).first->second;
      }
      rounds_.push_back(std::move(after));
      if (rounds_.back()[left_] != rounds_.back()[right_]) return Bisimilarity::Fails;
      if (isWhole && std::exchange(classes, numbers.size()) == numbers.size())
        return Bisimilarity::Holds;
    }
    return Bisimilarity::Unknown;
  }

  /// The first round that tells the two apart.
  std::size_t partingOf(State one, State other) const {
    std::size_t round = 0;
    while (round < rounds_.size() && rounds_[round][one] == rounds_[round][other]) ++round;
    return round;
  }

  struct Exchange {
    Side side;
    std::size_t step;
    std::optional<std::size_t> answer;
  };

  /// A step all of whose answers part from it a round sooner, and the answer that parts last.
  Exchange winningExchange(State left, State right) const {
    const std::size_t parting = partingOf(left, right);
    if (parting == 1) return {space_.redexesOf(left).empty() ? Side::Right : Side::Left, 0, {}};
    for (const Side side : {Side::Left, Side::Right}) {
      const std::vector<State>& steps = results_[side == Side::Left ? left : right];
      const std::vector<State>& answers = results_[side == Side::Left ? right : left];
      for (std::size_t step = 0; step < steps.size(); ++step) {
        const auto best = std::max_element(answers.begin(), answers.end(), [&](State a, State b) {
          return partingOf(steps[step], a) < partingOf(steps[step], b);
        });
        if (partingOf(steps[step], *best) < parting)
          return {side, step, static_cast<std::size_t>(best - answers.begin())};
      }
    }
    throw Error(ErrorCode::Internal, "Two objects were told apart, but by no step.");
  }

  Resemblance failure(Object left, Object right) const {
    settleSpellings(left);
    settleSpellings(right);
    Resemblance result{Bisimilarity::Fails, {}, {}};
    for (std::array states{left_, right_};;) {
      const Exchange exchange = winningExchange(states[0], states[1]);
      Square square{left, right, exchange.side, {}, {}, {}, result.play.size()};
      const auto take = [&](Side side, std::size_t step) {
        State& state = states[static_cast<std::size_t>(side)];
        Step taken = takeStep(space_.calculus(), square.top(side), space_.redexesOf(state)[step]);
        if (exchange.answer) state = results_[state][step];
        return taken;
      };
      square.step = take(exchange.side, exchange.step);
      if (exchange.answer) square.partner = take(opposite(exchange.side), *exchange.answer);
      result.play.push_back(std::move(square));
      if (!exchange.answer) break;
      left = result.play.back().bottom(Side::Left);
      right = result.play.back().bottom(Side::Right);
    }
    result.reason = tell(result.play);
    return result;
  }

  static Prose tell(const std::vector<Square>& play) {
    constexpr std::size_t mostTold = 2;
    const auto stepOf = [](const Step& step) {
      return named(step.redex.rule) + " to " + excerpt(step.object, 0);
    };
    Prose text;
    for (const Square& square : play) {
      const bool isLast = !square.partner;
      if (!isLast && square.level >= mostTold) continue;
      const std::size_t untold = square.level - std::min(square.level, mostTold);
      const std::string other = nameOf(opposite(square.side));
      text += square.level == 0 ? "The "
              : untold == 0 ? " Then the "
                            : " After " + words::counted(untold, "more such exchange") + ", the ";
      text += nameOf(square.side) + " steps by " + stepOf(square.step) + ", and the " + other;
      text += isLast ? " has no step." : " answers at best by " + stepOf(*square.partner) + ".";
    }
    return text;
  }

  ReductSpace space_;
  Budget& budget_;
  std::size_t effort_;
  bool isSpent_ = false;
  bool hasParted_ = false;
  /// How many states there were at the last refinement.
  State refined_ = 0;
  State left_;
  State right_;
  /// States are numbered breadth first. The first `expanded_` have their `results_`, and among
  /// them are all that are fewer than `depth_` steps from the start.
  State expanded_ = 0;
  std::size_t depth_ = 0;
  std::vector<std::vector<State>> results_;
  /// For each round, the class of each state.
  std::vector<std::vector<Index>> rounds_;
};

} // namespace

Resemblance judgeBisimilarity(const Calculus& system, const Object& left, const Object& right,
                              Budget budget) {
  return Refinement(system, left, right, budget).run(left, right);
}

std::optional<Resemblance> resemblanceOf(const BisimulationQuestion& question,
                                         const Bisimulation& result) {
  if (result.related == Verdict::Equivalent && result.startRelated == Verdict::Equivalent)
    return std::nullopt;
  if (isCommand(result.left.kind(0)) != isCommand(result.right.kind(0))) return std::nullopt;
  return judgeBisimilarity(question.system, result.left, result.right,
                           Budget(resemblanceEffort, question.progress));
}

} // namespace lambdam
