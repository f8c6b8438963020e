#include "equivalence/helpers.hpp"

using namespace lambdam;
using namespace lambdam::test;

TEST_CASE(
    "a walk of up to 200 axiom steps on up to 300 nodes is found, with a checked derivation") {
  Random random(1);
  for (const Theory theory : allOf<Theory>())
    for (int round = 0; round < rounds(6); ++round) {
      const Index size = round == 0 ? 260 : 4 + random.below(round % 2 == 0 ? 256 : 60);
      const Object left = randomObject(random, theory, size);
      const Index steps = round == 0 ? 200 : 1 + random.below(200);
      requireDerived(theory, left, randomWalk(random, theory, left, steps, size + 40));
    }
}

TEST_CASE("a long walk with ρ is never refuted, and gets a derivation without any search") {
  Random random(2);
  for (const Theory theory : {Theory::Laurent, Theory::LaurentEs})
    for (int round = 0; round < rounds(40); ++round) {
      const Object left = withLongSpine(random, theory, 4 + random.below(40), 3);
      const Object right = randomWalk(random, theory, left, 100, left.size() + 20);
      requireDerived(theory, buried(left), buried(right));
      REQUIRE(fingerprint(theory, left) == fingerprint(theory, right));
    }
}

TEST_CASE(
    "the checker accepts every move that is listed, and each change is undone by its inverse") {
  Random random(3);
  for (const Theory theory : allOf<Theory>())
    for (int round = 0; round < rounds(40); ++round) {
      const Object object = randomObject(random, theory, 4 + random.below(24));
      for (const Change& change : changesIn(theory, object, 0, object.size())) {
        const ClaimedStep step{change.axiom, change.first, applyChange(object, change).object};
        if (const auto fault = refuteAxiomStep(theory, object, step))
          FAIL(print(object) << " " << nameOf(change.axiom) << " " << print(step.result) << ": "
                             << *fault);
        REQUIRE(alphaEquivalent(applyChange(step.result, inverse(change)).object, object));
      }
    }
}

TEST_CASE("the moves that are listed are the valid steps of the expected results") {
  for (const Case& step : readCases("steps.jsonl")) {
    const Theory theory = *fromName<Theory>(step.at("theory"));
    const auto leads = [&](const Object& from, const Object& to) {
      if (foreignNode(theory, from) || !alphaEquivalent(asCompared(theory, from), from))
        return false;
      const std::vector<Move> moves = allMoves(theory, from);
      return std::any_of(moves.begin(), moves.end(), [&](const Move& move) {
        return nameOf(move.axiom) == step.at("axiom") && alphaEquivalent(move.result.object, to);
      });
    };
    const Object left = term(step.at("left"));
    const Object right = term(step.at("right"));
    INFO(step.at("left") << " " << step.at("axiom") << " " << step.at("right"));
    CHECK((leads(left, right) || leads(right, left)) == (step.at("valid") == "true"));
  }
}

TEST_CASE("a long spine is put back in order however thoroughly it was shuffled") {
  Random random(7);
  for (const Theory theory : allOf<Theory>())
    for (int round = 0; round < rounds(6); ++round) {
      const Object left = withLongSpine(random, theory, 90, 40);
      const SpineReader reader(left);
      Spine spine = reader.at(0);
      Object right = left;
      for (int step = 0; step < 3000; ++step) {
        std::vector<Change> changes;
        listChanges(theory, spine, random.below(spine.size()), changes);
        if (changes.empty()) continue;
        const Change& change = random.among(changes);
        if (change.action == Change::Action::AddTheta && spine.size() > spine.span + 30) continue;
        spine.apply(change);
        right = applyChange(right, change).object;
      }
      requireDerived(theory, left, right);
    }
}
