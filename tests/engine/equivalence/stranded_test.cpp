#include "equivalence/arrange.hpp"
#include "equivalence/brute_force.hpp"
#include "equivalence/helpers.hpp"
#include "equivalence/stranded.hpp"

#include <algorithm>

using namespace lambdam;
using namespace lambdam::test;

namespace {

/// A command whose spine has `count` branches. Each is a μ, a substitution that needs it, and a
/// replacement that needs that and opens a wire: the shape in which substitutions get stranded.
struct Branches {
  struct Part {
    std::string before, after, binds;
    std::vector<std::string> needs;
    /// The wire that a μ closes.
    std::string closes;
  };

  Branches(Random& random, Index count) {
    std::vector<std::string> wires{"a", "b"};
    for (Index branch = 0; branch < count; ++branch) {
      const std::string wire = branch < 2 ? wires[branch] : random.among(wires);
      const Index needed = random.percent(80) ? branch : random.below(branch + 1);
      wires.push_back(addBranch(std::to_string(branch), wire, "p" + std::to_string(needed),
                                random.percent(70)));
    }
    headWire = wires.back();
    // Every other wire ends in a μ, and so is open for a while.
    for (Index branch = 0; branch + 1 < count; ++branch)
      addMu(wires[branch + 2], "e" + std::to_string(branch));
    // Twins make the matching ambiguous, so that a no must consider every matching.
    if (random.percent(50)) head += " w[_\\w][_\\w]";
  }

  void addMu(const std::string& wire, const std::string& name) {
    parts.push_back({"[" + wire + "]μ" + name + ".", "", name, {wire}, wire});
  }

  /// Returns the wire that the branch opens.
  std::string addBranch(const std::string& n, const std::string& wire, const std::string& needed,
                        bool targetsFree) {
    const std::string target = targetsFree ? "z" : "p" + n;
    addMu(wire, "p" + n);
    parts.push_back({"(", ")[x" + n + "\\μ_.[" + needed + "]w]", "x" + n, {needed}, ""});
    parts.push_back(
        {"(", ")⟦g" + n + "\\^" + target + " x" + n + "⟧", "g" + n, {"x" + n, target}, ""});
    head += " (μ_.[g" + n + "]w)";
    return "g" + n;
  }

  Object arranged(Random& random) const {
    for (;;)
      if (std::optional<Object> object = tryOrder(random)) return std::move(*object);
  }

  /// The parts in a random order, or nothing if that order strands a substitution.
  std::optional<Object> tryOrder(Random& random) const {
    std::vector<Part> left = parts;
    std::vector<std::string> bound{"a", "b", "z"};
    const auto isBound = [&](const std::string& name) {
      return std::count(bound.begin(), bound.end(), name) > 0;
    };
    std::string before;
    std::string after;
    std::string innermost = "[" + headWire + "]" + head;
    while (!left.empty()) {
      const auto part = left.begin() + random.below(left.size());
      if (!std::all_of(part->needs.begin(), part->needs.end(), isBound)) continue;
      if (part->binds[0] == 'x') {
        // A substitution stands on an open wire, which glue then carries on.
        const auto host = std::find_if(left.begin(), left.end(),
                                       [&](const Part& other) { return isBound(other.closes); });
        if (host == left.end() && !isBound(headWire)) return std::nullopt;
        std::string& user = host == left.end() ? innermost : host->before;
        const std::size_t end = user.find(']') + 1;
        before += user.substr(0, end) + "(μk" + part->binds + ".";
        user.replace(0, end, "[k" + part->binds + "]");
      } else {
        before += part->before;
      }
      after.insert(0, part->after);
      bound.push_back(part->binds);
      left.erase(part);
    }
    return term(before + innermost + after);
  }

  std::vector<Part> parts;
  std::string headWire;
  std::string head = "w";
};

} // namespace

TEST_CASE("where substitutions can be stranded, no search finds a no wrong") {
  Random random(6);
  std::map<Verdict, int> verdicts;
  // A few pairs of each verdict. That the search connects each yes shows that it is wide enough.
  while (std::min(verdicts[Verdict::NotEquivalent], verdicts[Verdict::Equivalent]) < rounds(3)) {
    const Branches branches(random, 2);
    const Object left = branches.arranged(random);
    const Object right = branches.arranged(random);
    INFO(print(left) << "\n" << print(right));
    const Verdict verdict = decide(Theory::Structural, left, right, Evidence::None).verdict;
    REQUIRE(verdict != Verdict::Unknown);
    REQUIRE(verdicts[verdict] < rounds(1000));
    if (++verdicts[verdict] > rounds(3)) continue;
    const Bounds bounds{.size = std::max(left.size(), right.size()) +
                                (verdict == Verdict::Equivalent ? 2 : 4),
                        .staysOnMainSpine = true};
    const Ball reached = ballAround(Theory::Structural, left, bounds);
    CHECK(verdict ==
          (reached.contains(alphaHash(right)) ? Verdict::Equivalent : Verdict::NotEquivalent));
  }
}

TEST_CASE("where substitutions can be stranded, a yes has a derivation and a no survives a walk") {
  Random random(4);
  std::map<Verdict, int> verdicts;
  for (int round = 0; round < rounds(30); ++round) {
    const Branches branches(random, 2 + random.below(3));
    const Object left = branches.arranged(random);
    const Object right = branches.arranged(random);
    INFO(print(left) << "\n" << print(right));
    const Verdict verdict = decide(Theory::Structural, left, right, Evidence::None).verdict;
    ++verdicts[verdict];
    if (verdict == Verdict::Equivalent) {
      requireDerived(Theory::Structural, left, right);
      continue;
    }
    // A verdict must not change as either side is moved by the axioms.
    const Object moved = randomWalk(random, Theory::Structural, left, 200, left.size() + 8);
    requireDerived(Theory::Structural, left, moved);
    REQUIRE(decide(Theory::Structural, moved, right).verdict == Verdict::NotEquivalent);
  }
  CHECK(verdicts[Verdict::Equivalent] > 10);
  CHECK(verdicts[Verdict::NotEquivalent] > 0);
  CHECK(verdicts[Verdict::Unknown] == 0);
}

TEST_CASE("the route through earliest arrangements is a derivation, wherever it is taken") {
  Random random(5);
  for (int round = 0; round < rounds(60); ++round) {
    const Object start = round % 2 == 0 ? Branches(random, 2 + random.below(4)).arranged(random)
                                        : randomObject(random, Theory::Structural, 60);
    const SpineReader reader(start);
    const Spine from = reader.at(0);
    Spine to = from;
    for (int step = 0; step < 300; ++step) {
      std::vector<Change> changes;
      listChanges(Theory::Structural, to, random.below(to.size()), changes);
      if (changes.empty()) continue;
      const Change& change = random.among(changes);
      if (change.action != Change::Action::AddTheta || to.size() < from.size() + 8)
        to.apply(change);
    }
    INFO(print(start));
    Spine reached = from;
    std::vector<ClaimedStep> steps;
    Object end = start;
    for (const Change& change : arrangeWithoutStranding(from, to, SIZE_MAX)) {
      reached.apply(change);
      end = applyChange(end, change).object;
      steps.push_back({change.axiom, change.first, end});
    }
    REQUIRE(reached.hash() == to.hash());
    REQUIRE_NOTHROW(certify(Theory::Structural, start, end, std::move(steps)));
  }
}

TEST_CASE("a substitution that no replacement needs is never stranded") {
  std::string forward;
  std::string backward;
  for (int name = 0; name < 400; ++name) {
    const std::string renaming = "[k" + std::to_string(name) + "]μ_.";
    forward += renaming;
    backward.insert(0, renaming);
  }
  const std::string rest = "[g]z[x\\y] (μ_.[g]z))⟦g\\^z y⟧";
  requireDerived(Theory::Structural, term("(" + forward + rest), term("(" + backward + rest));
}
