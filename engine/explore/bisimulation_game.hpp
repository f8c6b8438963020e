#pragma once

#include "equivalence/decide.hpp"
#include "rewriting/space.hpp"

#include <map>

namespace lambdam {

enum class Side : std::uint8_t { Left, Right };
constexpr auto statedNames(Side) { return std::array{"left", "right"}; }

/// In this order, "and" is the least of two and "or" the greatest.
enum class Bisimilarity : std::uint8_t { Fails, Unknown, Holds };
constexpr auto statedNames(Bisimilarity) { return std::array{"fails", "unknown", "holds"}; }

inline constexpr std::size_t mostBisimulationPairs = 100'000;
inline constexpr std::size_t mostUndecidedPairs = 20;

/// A pair holds to depth 0 if it is equivalent. It holds to depth n + 1 if it is equivalent, and
/// each step of either side has some answer on the other whose results hold to depth n.
///
/// Whatever explores throws SizeLimit at a limit, and what was found until then stays true.
class BisimulationGame {
public:
  struct Position {
    State left;
    State right;
    State operator[](Side side) const { return side == Side::Left ? left : right; }
    auto operator<=>(const Position&) const = default;
    friend std::uint64_t stateHash(Position at) { return mixHash(mixHash(0, at.left), at.right); }
  };
  /// A step of one side, by its place among that side's redexes.
  struct Challenge {
    Side side;
    std::size_t step;
  };

  BisimulationGame(Theory theory, const Calculus& calculus, Progress progress)
      : theory_(theory), space_(calculus), progress_(progress),
        isProved_(calculus.hasStrongBisimulation(theory)) {}

  Position start(const Object& left, const Object& right) {
    return {space_.add(left), space_.add(right)};
  }
  const std::vector<Redex>& redexesOf(Position position, Side side) const {
    return space_.redexesOf(position[side]);
  }
  std::vector<Challenge> challenges(Position position) const;
  /// Where `challenge` and the other side's step `answer` lead.
  Position after(Position position, Challenge challenge, std::size_t answer);

  /// A caller that will go on to `finalDepth` says so, and a hopeless attempt then ends early.
  Bisimilarity judge(Position position, std::size_t depth, std::size_t finalDepth = 0);
  /// The first answer whose results hold to `depth`. Above depth 0, the caller is taken to go on to
  /// every step of those results.
  std::optional<std::size_t> goodAnswer(Position position, Challenge challenge, std::size_t depth);
  /// Of the answers with equivalent results, the one that lasts longest, looking to `depth` as far
  /// as a moment's work allows.
  std::optional<std::size_t> bestAnswer(Position position, Challenge challenge, std::size_t depth);
  /// A challenge whose answers all fail at `depth` − 1. `position` must fail at `depth`, not at 0.
  Challenge winningChallenge(Position position, std::size_t depth);

private:
  struct Goal;

  std::vector<std::size_t> answersInOrder(Position position, Challenge challenge) const;
  Bisimilarity compare(Position position);
  std::uint64_t fingerprintOf(State state);
  std::optional<Bisimilarity> known(Position position, std::size_t depth);
  std::optional<Position> advance(Goal& goal, bool goesOn);
  void expectAllSteps(Position position);

  Theory theory_;
  ReductSpace space_;
  Progress progress_;
  /// Whether the paper proves the theory a strong bisimulation for the system. That never gives a
  /// verdict. It only tells that no counterexample is missed by giving up early.
  bool isProved_;
  std::unordered_map<State, std::uint64_t> fingerprints_;
  /// By position, then by depth.
  std::map<Position, std::vector<std::optional<Bisimilarity>>> judged_;
  std::size_t comparedNodes_ = 0;
  std::size_t undecided_ = 0;
  /// While bestAnswer() looks ahead: the value of space_.built() at which it stops.
  std::size_t endOfLookAhead_ = SIZE_MAX;
};

constexpr Side opposite(Side side) { return side == Side::Left ? Side::Right : Side::Left; }

} // namespace lambdam
