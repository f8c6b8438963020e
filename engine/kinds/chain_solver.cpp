#include "core/spelling.hpp"
#include "equivalence/axioms.hpp"
#include "equivalence/decide.hpp"
#include "judge/route.hpp"
#include "kinds/chain.hpp"
#include "rewriting/search.hpp"

namespace lambdam {
namespace {

using Steps = std::vector<Offer>;

constexpr std::size_t mostSolutionSteps = 1'000;

std::vector<Axiom> axiomsFor(const ChainQuestion& chain) {
  return chain.exercise().blankClaim({chain.theory()}).axioms(chain.theory());
}

Offer offerOf(const Exercise& exercise, const Object& object, Redex redex, Budget& budget) {
  const Calculus taken{{}, exercise.takesMeaningfulStep(object), exercise.system.own};
  Step step = takeStep(taken, object, redex);
  budget.spend(object.size() + step.object.size());
  return {arrowOf(taken), redex.rule, redex.node, std::move(step.object), handleOf(object, redex)};
}

/// The redexes that the exercise allows, without those of ΛM where β and μ serve.
std::vector<Redex> usualRedexes(const Exercise& exercise, const Object& object) {
  const bool isExplicit = exercise.goal && !isLambdaMu(*exercise.goal);
  const Calculus stepping = exercise.stepping();
  return (isExplicit ? stepping : between(stepping, object, object)).redexesOf(object);
}

void addAxiomOffers(const ChainQuestion& chain, const Object& object, Steps& offers,
                    Budget& budget) {
  const Theory theory = chain.theory();
  const std::vector<Axiom> axioms = axiomsFor(chain);
  if (axioms.empty() || !isObjectOf(theory, object)) return;
  for (Index node = 0; node < object.size(); ++node) {
    budget.spend(object.size());
    for (Move& move : movesAt(theory, object, node)) {
      budget.spend(object.size());
      if (!has(axioms, move.axiom)) continue;
      settleSpellings(move.result.object);
      offers.push_back({{Relation::Equivalent}, move.axiom, node, std::move(move.result.object)});
    }
  }
}

/// Tries several ways in turn. None is trusted: what it finds is marked.
class Solver {
public:
  explicit Solver(const ChainQuestion& chain)
      : chain_(chain), exercise_(chain.exercise()),
        isForwardOnly_(axiomsFor(chain).empty() && !exercise_.allowsBackward) {}

  Solution run(Progress progress) {
    if (isDone(exercise_.start))
      return {Solvability::Trivial, "The start is already the goal, so there is nothing to do."};
    for (const auto way :
         {&Solver::byRoute, &Solver::byFirstRedexes, &Solver::byDerivation, &Solver::bySearch}) {
      Budget budget(4 * work::search, progress);
      std::optional<Steps> steps = withinLimits([&] { return (this->*way)(budget); });
      if (std::string text = steps ? textOf(*steps) : ""; isMarkedSolved(text))
        return {Solvability::Solvable, {}, std::move(text), std::move(*steps)};
      if (!proof_.empty()) return {Solvability::Impossible, "It cannot be solved. " + proof_};
    }
    return {Solvability::NotFound,
            "No solution was found within the limits of the search, though there may be one." +
                (obstacle_.empty() ? "" : " Reduction alone does not give the goal. " + obstacle_)};
  }

private:
  bool isDone(const Object& object) const { return exercise_.remaining(object).empty(); }

  std::string textOf(const Steps& steps) const {
    std::string text;
    for (const Offer& step : steps) text += chain_.lineOf(step) + "\n";
    return text;
  }

  bool isMarkedSolved(const std::string& text) const {
    Reply reply(chain_.setting().scope(), text);
    return markReply(chain_, reply).cell.grade == Grade::Solved;
  }

  /// `there`, and then `back`, which leads from the goal to the same object, in reverse.
  Steps joined(Steps there, const Steps& back) const {
    for (std::size_t at = back.size(); at-- > 0;) {
      Offer& step = there.emplace_back(back[at]);
      step.arrow.backward = step.arrow.relation != Relation::Equivalent;
      step.result = at == 0 ? *exercise_.goal : back[at - 1].result;
    }
    return there;
  }

  std::optional<Steps> byRoute(Budget& budget) {
    if (!exercise_.goal || exercise_.system.takesPlainForms) return std::nullopt;
    const Calculus stepping = between(exercise_.stepping(), exercise_.start, *exercise_.goal);
    const Route<Redex> route =
        findReduction(stepping, exercise_.start, *exercise_.goal, work::search / 2, budget, budget);
    obstacle_ = route.obstacle;
    if (isForwardOnly_) proof_ = obstacle_;
    if (!route.steps || route.steps->size() > mostSolutionSteps) return std::nullopt;
    Steps steps;
    for (const Redex redex : *route.steps)
      steps.push_back(offerOf(exercise_, endOf(exercise_.start, steps), redex, budget));
    return steps;
  }

  static const Object& endOf(const Object& start, const Steps& steps) {
    return steps.empty() ? start : steps.back().result;
  }
  static const Object& endOf(Object&& start, const Steps& steps) = delete;

  /// Takes the first redex that `choose` gives, for as long as it gives one.
  Steps descend(const Object& start, std::vector<Redex> (*choose)(const Exercise&, const Object&),
                Budget& budget) const {
    Steps steps;
    while (steps.size() < mostSolutionSteps) {
      const std::vector<Redex> found = choose(exercise_, endOf(start, steps));
      if (found.empty()) break;
      steps.push_back(offerOf(exercise_, endOf(start, steps), found[0], budget));
    }
    return steps;
  }

  std::optional<Steps> byFirstRedexes(Budget& budget) {
    const auto first = [](const Exercise& exercise, const Object& object) {
      if (exercise.remaining(object).empty()) return std::vector<Redex>();
      return exercise.strategy ? exercise.dueRedexes(object) : usualRedexes(exercise, object);
    };
    Steps steps = descend(exercise_.start, first, budget);
    return isDone(endOf(exercise_.start, steps)) ? std::optional(std::move(steps)) : std::nullopt;
  }

  /// Down to the plain forms if the theory wants them, across by its axioms, and up to the goal.
  std::optional<Steps> byDerivation(Budget& budget) {
    if (!exercise_.goal || axiomsFor(chain_).empty()) return std::nullopt;
    const Theory theory = chain_.theory();
    const auto plain = [](const Exercise&, const Object& object) {
      return redexes(plainRules, object);
    };
    Steps there;
    Steps back;
    if (rowOf(theory).takesPlainForms) {
      there = descend(exercise_.start, plain, budget);
      back = descend(*exercise_.goal, plain, budget);
    }
    const Object& left = endOf(exercise_.start, there);
    const Object& right = endOf(*exercise_.goal, back);
    if (!isObjectOf(theory, left) || !isObjectOf(theory, right)) return std::nullopt;
    const Decision decision = decide(theory, left, right, Evidence::Derivation, budget.progress());
    if (decision.verdict == Verdict::NotEquivalent && exercise_.stepping().listed().empty())
      proof_ = "The start and the goal are not equivalent. " + decision.reason.text;
    if (!decision.derivation) return std::nullopt;
    for (const CheckedStep& step : decision.derivation->steps())
      there.push_back({{Relation::Equivalent}, step.law, step.node, step.result});
    return joined(std::move(there), back);
  }

  /// From both ends, the smallest and nearest object first. Without axioms and backward steps, it
  /// takes every step that a student may.
  std::optional<Steps> bySearch(Budget& budget) {
    Search<Offer> search =
        exercise_.goal
            ? Search<Offer>(exercise_.start, *exercise_.goal,
                            isForwardOnly_ ? Pace::Forward : Pace::InTurn)
            : Search<Offer>(exercise_.start, [&](const Object& object) { return isDone(object); });
    const Ending ending = search.run([&](const Object& object, const auto& visit) {
      Steps offers;
      if (visit.end == 0 || exercise_.allowsBackward)
        for (const Redex redex : exercise_.dueRedexes(object))
          offers.push_back(offerOf(exercise_, object, redex, budget));
      addAxiomOffers(chain_, object, offers, budget);
      return every(offers, [&](const Offer& offer) {
        return search.offer(offer, offer.result, -std::int64_t{visit.depth + offer.result.size()});
      });
    });
    if (ending == Ending::Found) return joined(search.moves(0), search.moves(1));
    // A ⇝ may also be taken in its parts, which this search does not do.
    const bool partsMatter =
        exercise_.system.takesPlainForms && (exercise_.goal || !exercise_.listed.empty());
    if (ending == Ending::Exhausted && isForwardOnly_ && !partsMatter)
      proof_ = std::string(exercise_.strategy ? "The steps of the strategy have been followed"
                                              : "Every order of the allowed steps has been tried") +
               (exercise_.goal ? ", and the goal is never reached."
                               : ", and no normal form is reached.");
    return std::nullopt;
  }

  const ChainQuestion& chain_;
  const Exercise& exercise_;
  bool isForwardOnly_;
  /// Why there is no solution, and why there is none by reduction alone.
  Prose proof_;
  Prose obstacle_;
};

} // namespace

std::vector<Offer> ChainQuestion::offersAt(const Object& object, Budget& budget) const {
  Steps offers;
  for (const Redex redex : usualRedexes(exercise_, object))
    offers.push_back(offerOf(exercise_, object, redex, budget));
  addAxiomOffers(*this, object, offers, budget);
  return offers;
}

Solution ChainQuestion::solve(Progress progress) const { return Solver(*this).run(progress); }

} // namespace lambdam
