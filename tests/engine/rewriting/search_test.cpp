#include "rewriting/search.hpp"
#include "support/catch.hpp"

namespace lambdam::test {
namespace {

/// The numbers below 100, where a move adds or takes away 10 or 25.
Ending walkNumbers(Search<int, Index>& search, Budget budget) {
  return search.run([&](Index number, const auto&) {
    for (const int move : {10, 25, -10, -25}) {
      const int next = static_cast<int>(number) + move;
      if (next < 0 || next >= 100) continue;
      if (!budget.trySpend(1) || !search.offer(move, static_cast<Index>(next))) return false;
    }
    return true;
  });
}

} // namespace

TEST_CASE("a search finds a way, and says exhausted only if its budget lasted") {
  const Pace pace = GENERATE(Pace::Forward, Pace::InTurn, Pace::ByLevels);
  Search<int, Index> reachable(0, 95, pace);
  REQUIRE(walkNumbers(reachable, Budget(100'000)) == Ending::Found);
  int sum = 0;
  for (const int move : reachable.moves(0)) sum += move;
  for (const int move : reachable.moves(1)) sum -= move;
  CHECK(sum == 95);

  Search<int, Index> unreachable(0, 7, pace);
  CHECK(walkNumbers(unreachable, Budget(100'000)) == Ending::Exhausted);
  Search<int, Index> starved(0, 7, pace);
  CHECK(walkNumbers(starved, Budget(100)) == Ending::Limit);
}

TEST_CASE("a search by levels finds a shortest way, if one is under its bound") {
  Search<int, Index> roomy(0, 95, Pace::ByLevels, 6);
  REQUIRE(walkNumbers(roomy, Budget(100'000)) == Ending::Found);
  CHECK(roomy.moves(0).size() + roomy.moves(1).size() == 5);
  Search<int, Index> tight(0, 95, Pace::ByLevels, 5);
  CHECK(walkNumbers(tight, Budget(100'000)) == Ending::Exhausted);
}

TEST_CASE("a budget inside another spends from both, and reports to the same listener") {
  std::uint64_t heard = 0;
  const Progress::Listener listener = [&](std::string_view, std::uint64_t done) { heard = done; };
  Budget outer(1'000'000, Progress(listener));
  Budget inner(2'000'000, outer);
  inner.spend(600'000);
  CHECK(heard == 600'000);
  CHECK(outer.left() <= 400'000);
  CHECK_THROWS_AS(inner.spend(600'000), Error);
}

} // namespace lambdam::test
