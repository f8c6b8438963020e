#pragma once

#include "claims/counterexample.hpp"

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
  /// Unless it is refuted: the rules that its arrows name, and that no instance made use of.
  std::vector<Label> unreached;
  Prose summary;
};

/// Throws Syntax if the statement has no arrow, or a misused label.
TestReport test(const Statement& statement, const TestOptions& options);

/// Makes the two lines of `statement` into the claim that they are bisimilar in every context.
void assumeEquation(Statement& statement, const Calculus& system);

} // namespace lambdam::claims
