#pragma once

#include "claims/termination.hpp"
#include "claims/trial.hpp"
#include "explore/bisimilarity.hpp"

/// A false instance, with all that shows why it is false.
namespace lambdam::claims {

/// A condition that excludes every counterexample found, and under which no other was found.
struct Rescue {
  Condition condition;
  /// Its place among the statement's, if it is one that is off.
  std::optional<std::size_t> restores;
  std::size_t tested = 0;
  /// The instances that it allows, and that were not judged.
  std::size_t unjudged = 0;
};

/// Two premises that lead from one object to the two that the chain fails to join.
struct Diagram {
  struct Side {
    std::size_t condition = 0;
    /// The line of the chain that it leads to.
    std::size_t line = 0;
    /// Read from the apex.
    Arrow arrow{};
    /// For a single step.
    std::optional<Label> law{};
    Index node = 0;
    /// All that the chain's steps lead to from this side.
    std::vector<Object> reaches{};
  };

  Schema name;
  Object apex;
  std::array<Side, 2> sides;

  bool isSquare() const {
    return sides[0].arrow.relation == Relation::Equivalent ||
           sides[1].arrow.relation == Relation::Equivalent;
  }
};

struct Counterexample {
  Values values;
  /// Where the chain fails; after `exists`, the next known line. 0 for a conclusion.
  std::size_t line = 0;
  Object left;
  Object right;
  Relation relation = Relation::Reduces;
  /// Its marks are in reading order.
  Finding finding;
  /// The same as an ordinary chain, which is wrong with no options too. Where it is `exists` or
  /// `then` that fails, it is the valid chain of the diagram or the loop, or else one object.
  std::string chain;
  Calculus system = System::LambdaMu;
  std::optional<Theory> theory;
  /// For ∼.
  std::vector<Square> play;
  std::optional<Diagram> diagram;
  std::optional<Loop> loop;
  /// The lines that must stand above its objects for its system to be known.
  std::string definitions;
  std::optional<Rescue> rescue;
};

/// How many of the objects that one side reaches are shown.
inline constexpr std::size_t mostReachesShown = 6;

Counterexample present(const Sampler& sampler, Failure failure);

} // namespace lambdam::claims
