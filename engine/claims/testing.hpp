#pragma once

#include "claims/trial.hpp"
#include "explore/bisimilarity.hpp"

/// Tests a claim by looking for an instance that is false: the smallest ones all, then larger ones
/// at random. An instance is judged as a chain is.
namespace lambdam::claims {

inline constexpr std::size_t defaultInstances = 3'000;
inline constexpr std::size_t mostInstances = 5'000'000;
/// With fewer judged, no counterexample means nothing.
inline constexpr std::size_t fewestInstances = 100;

struct TestOptions {
  CheckOptions reading;
  std::size_t maxInstances = defaultInstances;
  std::uint32_t seed = 0;
  Progress progress{};
};

enum class Standing : std::uint8_t { Refuted, Unrefuted, Unknown };
constexpr auto statedNames(Standing) { return std::array{"refuted", "unrefuted", "unknown"}; }

/// A condition that excludes every counterexample found, and under which no other was found.
struct Rescue {
  Condition condition;
  /// Its place among the statement's, if it is one that is off.
  std::optional<std::size_t> restores;
  std::size_t tested = 0;
  /// The instances that it allows, and that were not judged.
  std::size_t unjudged = 0;
};

struct Counterexample {
  Values values;
  std::size_t line = 0;
  Object left;
  Object right;
  Relation relation = Relation::Reduces;
  /// Its marks are in reading order.
  Finding finding;
  /// The same as an ordinary chain, which is wrong with no options too.
  std::string chain;
  Calculus system = System::LambdaMu;
  std::optional<Theory> theory;
  /// For ∼.
  std::vector<Square> play;
  std::optional<Rescue> rescue;
};

struct Tally {
  std::size_t tested = 0;
  Omissions omitted;
  /// Sizes count the nodes of the values that are not drawn by a premise.
  std::optional<std::size_t> exhaustiveSize;
  std::size_t largestSize = 0;
  Reached reached;
  /// Whether so many were undecided that the search stopped early.
  bool gaveUp = false;

  std::size_t undecided() const { return omitted[Omission::Limit].count; }
  std::size_t skipped() const {
    std::size_t total = 0;
    for (const Omission cause : valuesOf<Omission>) total += omitted[cause].count;
    return total - undecided();
  }
  /// The instances that the claim speaks of, and that were not judged.
  std::size_t gaps() const {
    std::size_t total = 0;
    for (const Omission cause : valuesOf<Omission>)
      if (rowOf(cause).isGap) total += omitted[cause].count;
    return total;
  }
};

struct TestReport {
  Standing standing = Standing::Unknown;
  Tally tally;
  std::optional<Counterexample> counterexample;
  Prose summary;
};

/// Throws Syntax if the statement has no arrow, or a misused label.
TestReport test(const Statement& statement, const TestOptions& options);

/// Makes the two lines of `statement` into the claim that they are bisimilar in every context.
void assumeEquation(Statement& statement, const Calculus& system);

} // namespace lambdam::claims
