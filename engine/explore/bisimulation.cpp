#include "explore/bisimulation.hpp"

#include "core/error.hpp"
#include "core/printer.hpp"

#include <algorithm>

namespace lambdam {
namespace {

/// Turns the judgements of a game into squares, spelt as a reader who took the steps would see.
class SquareBuilder {
public:
  using Position = BisimulationGame::Position;
  using Challenge = BisimulationGame::Challenge;

  SquareBuilder(const BisimulationQuestion& question, const Object& left, const Object& right)
      : question_(question), game_(question.theory, question.system, question.progress) {
    requireCompatible(question.theory, question.system);
    requireSyntax(question.theory, left);
    requireSyntax(question.theory, right);
    top_.left = startingPoint(question.system, left);
    top_.right = startingPoint(question.system, right);
    top_.position = game_.start(top_.left, top_.right);
  }

  Square one(Side side, Index node, std::optional<AnyRule> rule, Index match) {
    const std::vector<Redex>& found = game_.redexesOf(top_.position, side);
    const std::optional<Redex> redex = redexAt(found, node, rule, match);
    for (const Challenge challenge : game_.challenges(top_.position))
      if (challenge.side == side && found[challenge.step] == redex)
        return square(top_, challenge,
                      game_.bestAnswer(top_.position, challenge,
                                       std::max<std::size_t>(question_.depth, 1) - 1));
    throw Error(ErrorCode::BadRequest, "Node " + std::to_string(node) + " of the " + nameOf(side) +
                                           " is not a redex of " + named(question_.system).text() +
                                           ".");
  }

  Bisimulation all(const Object& left, const Object& right, std::size_t maxSquares) {
    const Theory theory = question_.theory;
    Bisimulation result;
    result.left = top_.left;
    result.right = top_.right;
    const Comparison given =
        compare(theory, left, right, Evidence::Reason, listedDescentNodes, question_.progress);
    result.related = result.startRelated = given.decision.verdict;
    result.descents = given.descents;
    const bool descends = question_.system.takesPlainForms;
    if (descends && !rowOf(theory).takesPlainForms) result.descents = descendBoth(left, right);
    // A theory on plain forms has judged the starting points already.
    const bool isOtherPair = !rowOf(theory).takesPlainForms && !result.descents.empty();
    const Decision start =
        isOtherPair ? decide(theory, top_.left, top_.right, Evidence::Reason) : given.decision;
    result.startRelated = start.verdict;
    const Prose standIns = result.descents.explain();

    if (result.related == Verdict::NotEquivalent) {
      result.verdict = Bisimilarity::Fails;
      result.reason =
          "The two objects are not related to begin with. " + given.decision.reason.text;
      if (start.verdict == Verdict::Equivalent)
        result.reason += " Their plain forms, " + excerpt(top_.left, 0) + " and " +
                         excerpt(top_.right, 0) + ", are related; give those to match their steps.";
    } else if (start.verdict == Verdict::NotEquivalent) {
      result.verdict = Bisimilarity::Fails;
      result.reason = (result.related == Verdict::Equivalent
                           ? "The two objects are related, but their plain forms are not, and ⇝ "
                           : "Whether the two objects are related is unknown, but their plain "
                             "forms are not, and ⇝ ") +
                      Prose("starts from those. ") + standIns + start.reason.text;
      showUnansweredStep(result);
    } else if (start.verdict == Verdict::Unknown) {
      result.reason = isOtherPair
                          ? standIns + "It is unknown whether the starting points are related. "
                          : "It is unknown whether the two objects are related to begin with. ";
      result.reason += start.reason.text;
    } else {
      play(result, maxSquares);
      if (descends && !standIns.empty())
        result.reason = standIns + "The plain steps are not matched; only what follows them is. " +
                        result.reason;
      if (result.related == Verdict::Unknown)
        result.reason += " Whether the objects as given are related is unknown.";
    }
    if (rowOf(theory).takesPlainForms && !descends)
      result.reason += " Objects that are not plain are compared by their plain forms.";
    return result;
  }

private:
  struct Row {
    Position position{};
    /// Left empty where no square of the row will be kept.
    Object left;
    Object right;
    std::size_t level = 0;
  };

  Square square(const Row& row, Challenge challenge, std::optional<std::size_t> answer) {
    Square made{row.left, row.right, challenge.side, {}, {}, {}, row.level};
    const auto take = [&](Side side, std::size_t step) {
      Step taken =
          takeStep(question_.system, made.top(side), game_.redexesOf(row.position, side)[step]);
      kept_ += made.top(side).size() + taken.object.size();
      return taken;
    };
    const Side other = opposite(challenge.side);
    made.step = take(challenge.side, challenge.step);
    if (answer) {
      made.partner = take(other, *answer);
      return made;
    }
    for (std::size_t step = 0; step < game_.redexesOf(row.position, other).size(); ++step) {
      Step candidate = take(other, step);
      if (kept_ > limits::keptNodes) refuseSize(limits::keptNodes);
      const bool isLeft = other == Side::Left;
      Comparison comparison = compare(question_.theory, (isLeft ? candidate : made.step).object,
                                      (isLeft ? made.step : candidate).object, Evidence::Reason, 0);
      made.candidates.push_back({std::move(candidate), std::move(comparison)});
    }
    return made;
  }

  static Row rowBelow(const Square& closed, Position position) {
    return {position, closed.bottom(Side::Left), closed.bottom(Side::Right), closed.level + 1};
  }

  /// For starting points that are not related: a step of one that the other cannot answer, if any.
  void showUnansweredStep(Bisimulation& result) try {
    for (const Challenge challenge : game_.challenges(top_.position)) {
      const std::size_t answers = game_.redexesOf(top_.position, opposite(challenge.side)).size();
      bool mayBeAnswered = false;
      for (std::size_t answer = 0; answer < answers && !mayBeAnswered; ++answer)
        mayBeAnswered =
            game_.judge(game_.after(top_.position, challenge, answer), 0) != Bisimilarity::Fails;
      if (mayBeAnswered) continue;
      result.counterexample = {square(top_, challenge, std::nullopt)};
      result.reason += " " + explainFailure(result.counterexample.back());
      return;
    }
    result.reason += " What has no answer is among the plain steps: the system " +
                     named(System::Plain) + " shows it.";
  } catch (const Error& error) {
    // The verdict stands without the step.
    if (error.code != ErrorCode::SizeLimit) throw;
  }

  /// Goes one level deeper at a time, so that the first failure found is the shallowest.
  void play(Bisimulation& result, std::size_t maxSquares) {
    std::size_t heldTo = 0;
    std::string obstacle = "The equivalence of some results is unknown.";
    try {
      for (std::size_t depth = 1; depth <= question_.depth; ++depth) {
        const Bisimilarity judged = game_.judge(top_.position, depth, question_.depth);
        if (judged == Bisimilarity::Holds) heldTo = depth;
        if (judged != Bisimilarity::Fails) continue;
        result.counterexample = counterexample();
        result.verdict = Bisimilarity::Fails;
        result.reason = explainFailure(result.counterexample.back());
        if (heldTo + 1 < depth)
          result.reason += " A shorter counterexample is not ruled out, as the equivalence of some "
                           "results is unknown.";
        return;
      }
    } catch (const Error& error) {
      if (error.code != ErrorCode::SizeLimit) throw;
      obstacle = error.what();
    }
    if (heldTo < question_.depth) {
      result.reason = heldTo == 0 ? obstacle
                                  : "Every step is matched to depth " + std::to_string(heldTo) +
                                        ", but no more is known. " + obstacle;
      return;
    }
    result.verdict = Bisimilarity::Holds;
    collectSquares(result, maxSquares);
    result.reason = explainSuccess(result);
  }

  std::vector<Square> counterexample() {
    std::vector<Square> stack;
    for (Row row = top_;;) {
      std::size_t depth = 1;
      while (game_.judge(row.position, depth) != Bisimilarity::Fails) ++depth;
      const Challenge challenge = game_.winningChallenge(row.position, depth);
      const std::optional<std::size_t> answer =
          game_.bestAnswer(row.position, challenge, depth - 1);
      stack.push_back(square(row, challenge, answer));
      if (!answer) return stack;
      row = rowBelow(stack.back(), game_.after(row.position, challenge, *answer));
    }
  }

  /// A pair of equal objects holds without a look at its steps, so a limit can still be met here.
  /// That cuts the list of squares short, and changes no verdict.
  void collectSquares(Bisimulation& result, std::size_t maxSquares) {
    bool isCut = false;
    // A pair is reached by a square, of which this has the number.
    Search<std::size_t, Position> pairs(top_.position);
    const Ending ending = pairs.run([&](Position position, const auto& visit) {
      const Row row = visit.depth == 0 ? top_
                      : visit.move < result.squares.size()
                          ? rowBelow(result.squares[visit.move], position)
                          : Row{position, {}, {}, visit.depth};
      for (const Challenge challenge : game_.challenges(position)) {
        if (row.level == question_.depth) return isCut = true;
        const std::size_t answer =
            game_.goodAnswer(position, challenge, question_.depth - row.level - 1).value();
        const Position below = game_.after(position, challenge, answer);
        if (result.squares.size() < maxSquares && kept_ < limits::keptNodes)
          result.squares.push_back(square(row, challenge, answer));
        if (!pairs.offer(result.squareCount++, below)) return false;
      }
      return true;
    });
    result.exhaustive = ending == Ending::Exhausted && !isCut;
  }

  std::string explainSuccess(const Bisimulation& result) const {
    if (!result.exhaustive)
      return "Every step of either side is matched, down to depth " +
             std::to_string(question_.depth) + ".";
    if (result.squareCount == 0) return "Neither side has a step, so there is nothing to match.";
    return "Every step of either side is matched. No new pair is left, so this holds to any depth.";
  }

  static std::string explainFailure(const Square& broken) {
    const std::string other = nameOf(opposite(broken.side));
    std::string text = broken.level == 0 ? "The "
                       : broken.level == 1
                           ? "After one matched step, the "
                           : "After " + std::to_string(broken.level) + " matched steps, the ";
    text += nameOf(broken.side) + " has a step, and ";
    if (broken.candidates.empty()) return text + "the " + other + " has none.";
    return text + "no step of the " + other + " leads to an equivalent result.";
  }

  BisimulationQuestion question_;
  BisimulationGame game_;
  Row top_;
  std::size_t kept_ = 0;
};

} // namespace

void requireCompatible(Theory theory, const Calculus& system) {
  if (isCompatible(theory, system)) return;
  const auto takers =
      filtered(allOf<Theory>(), [&](Theory other) { return isCompatible(other, system); });
  throw wrongCalculus(
      "The steps of " + named(system) +
          (system.isBuiltIn() ? " make explicit operators, which " : " may make constructs that ") +
          named(theory, "the theory ") + " does not have.",
      "Choose the system " + nameOf(rowOf(theory).system) + ", or the theory " +
          listedByName(takers, "or").text() + ".");
}

Bisimulation bisimulate(const BisimulationQuestion& question, const Object& left,
                        const Object& right, std::size_t maxSquares) {
  const Calculus& system = question.system;
  if (system.isBuiltIn() || (!system.followUp(left) && !system.followUp(right)))
    return SquareBuilder(question, left, right).all(left, right, maxSquares);
  const Object first = startingPoint(system, left);
  const Object second = startingPoint(system, right);
  Bisimulation result = SquareBuilder(question, first, second).all(first, second, maxSquares);
  result.reason = "This is about " + excerpt(first, 0) + " and " + excerpt(second, 0) +
                  ", from which " + named(system) + " starts. " + result.reason;
  return result;
}

Square closeSquare(const BisimulationQuestion& question, const Object& left, const Object& right,
                   Side side, Index node, std::optional<AnyRule> rule, Index match) {
  return SquareBuilder(question, left, right).one(side, node, rule, match);
}

} // namespace lambdam
