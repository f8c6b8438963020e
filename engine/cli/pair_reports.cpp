#include "api/questions.hpp"
#include "cli/reporters.hpp"
#include "core/printer.hpp"
#include "core/words.hpp"
#include "naming/naming.hpp"

#include <set>

namespace lambdam::cli {
namespace {

Prose verdictText(Theory theory, const Comparison& comparison) {
  const Decision& decision = comparison.decision;
  const Prose under = " under " + named(theory);
  if (decision.verdict == Verdict::Unknown) return "unknown" + under + ": " + decision.reason.text;
  if (decision.verdict == Verdict::NotEquivalent)
    return "not equivalent" + under + ": " + decision.reason.text;
  const Descents& descents = comparison.descents;
  const Prose verdict = "equivalent" + under + (descents.empty() ? "" : " as plain forms");
  if (!decision.derivation) {
    const Prose why = decision.reason.text.empty() ? descents.explain() : decision.reason.text;
    return why.empty() ? verdict : verdict + ": " + why;
  }
  const Prose counted = verdict + ", in " + words::counted(comparison.stepCount(), "step");
  if (descents.empty())
    return counted + (decision.shortest ? " (checked, and shortest)" : " (checked)");
  const std::size_t axioms = decision.changes.size();
  return counted + ": " + limits::grouped(descents.stepCount()) + " plain, and " +
         (axioms == 0 ? "none" : limits::grouped(axioms)) + " by an axiom" +
         (decision.shortest && axioms > 1
              ? " (checked; no fewer axiom steps relate the plain forms)"
              : " (checked)");
}

void writeDescents(Job& job, const Descents& descents) {
  for (const bool isLeft : {true, false}) {
    const std::optional<Descent>& descent = isLeft ? descents.left : descents.right;
    if (!descent) continue;
    if (job.isText())
      job.writer.remark(isLeft ? "From the left to its plain form:"
                               : "From the right to its plain form:");
    job.writer.aside(chainOf(*descent));
  }
}

/// In LaTeX, the two objects side by side.
void writePair(Job& job, const Object& left, const Object& right, Rung rung) {
  if (!job.isText()) job.writer.write(Ladder{{left}, {right}, {rung}});
}

const char* standingOf(Bisimilarity verdict) {
  if (verdict == Bisimilarity::Unknown) return "it is unknown whether they are bisimilar. ";
  return verdict == Bisimilarity::Holds ? "they are bisimilar all the same. "
                                        : "they are not bisimilar either. ";
}

} // namespace

Outcome reportConversion(Job& job) {
  const api::AskedConversion asked = api::convertSides(job.request);
  const Conversion& result = asked.conversion;
  const Prose by = " by " + listedByName(asked.system.listed(), "and") + ": " + result.reason;
  const auto nameIn = [&](const char* side, const Object& object) {
    return nameResult(object, job.request.text(side)).words;
  };
  if (result.verdict == Convertibility::Yes) {
    const Prose name = nameIn("left", *result.reduct);
    job.writer.remark("convertible" + by + (name.empty() ? "" : " It is " + name + "."));
    job.writer.write(chainOf(result, asked.system));
    return Outcome::Yes;
  }
  writePair(job, result.left, result.right, {});
  job.writer.explain((result.verdict == Convertibility::No ? "not convertible" : "unknown") + by);
  for (std::size_t at = 0; result.normalForms && at < 2; ++at) {
    const char* side = at == 0 ? "left" : "right";
    const Object& normal = (*result.normalForms)[at];
    const Prose name = nameIn(side, normal);
    job.writer.explain("The " + std::string(side) + " reduces to " + excerpt(normal, 0) +
                       (name.empty() ? "" : ", which is " + name) + ".");
  }
  return api::outcomeOf(result.verdict);
}

Outcome reportEquivalence(Job& job) {
  const auto theory = job.request.choice<Theory>("theory");
  Object left = job.request.object("left", theory);
  Object right = job.request.object("right", theory);
  const bool derives = job.request.flag("derive", true);
  Comparison comparison =
      compare(theory, left, right, derives ? Evidence::Derivation : Evidence::Reason,
              derives ? printedDescentNodes : 0, job.request.progress());
  const Decision& decision = comparison.decision;
  // The decision has its own copies, and printing a large object needs the room.
  if (decision.verdict == Verdict::Equivalent) {
    left = {};
    right = {};
  }
  if (decision.derivation) try {
      const std::unique_ptr<FigureWriter> whole = writerFor(job.query.layout);
      whole->write(chainOf(comparison));
      whole->remark(verdictText(theory, comparison));
      job.lines = whole->finish();
      return Outcome::Yes;
    } catch (const Error& error) {
      if (error.code != ErrorCode::OutputLimit) throw;
      comparison.leaveOutDerivation();
    }
  writePair(job, decision.left, decision.right, rungOf(theory, decision.verdict));
  job.writer.explain(verdictText(theory, comparison));
  if (decision.verdict == Verdict::NotEquivalent)
    if (const Prose also = findKinship(theory, left, right).sentence; !also.empty())
      job.writer.explain(also);
  if (derives) writeDescents(job, comparison.descents);
  return api::outcomeOf(decision.verdict);
}

Outcome reportBisimulation(Job& job) {
  const auto [question, left, right, maxSquares] = api::readBisimulation(job.request);
  const Bisimulation result = bisimulate(question, left, right, maxSquares);
  Prose verdict = nameOf(result.verdict) + (result.reason.empty() ? "" : ": " + result.reason);
  if (const std::optional<Resemblance> alone = resemblanceOf(question, result))
    verdict += " With no theory involved, " + Prose(standingOf(alone->verdict)) + alone->reason;
  writeDescents(job, result.descents);
  if (!result.counterexample.empty()) {
    job.writer.write(
        ladderOf(question, result.counterexample, result.startRelated == Verdict::Equivalent));
    job.writer.remark(verdict);
    for (const Candidate& candidate : result.counterexample.back().candidates)
      job.writer.remark("the other side's " + named(candidate.step.redex.rule) + " step to " +
                        print(candidate.step.object) +
                        " does not match: " + candidate.comparison.decision.reason.text);
    return api::outcomeOf(result.verdict);
  }
  if (result.squares.empty()) {
    writePair(job, result.left, result.right, rungOf(question.theory, result.startRelated));
    job.writer.explain(verdict);
    return api::outcomeOf(result.verdict);
  }
  std::string table;
  // A square is found once from each side, and is listed once.
  std::set<std::array<std::uint64_t, 4>> seen;
  for (const Square& square : result.squares) {
    const Ladder ladder = ladderOf(question, {&square, 1}, true);
    if (!seen.insert({alphaHash(square.left), alphaHash(square.right), alphaHash(ladder.left.end()),
                      alphaHash(ladder.right.end())})
             .second)
      continue;
    if (!job.isText()) {
      job.writer.write(ladder);
      continue;
    }
    if (table.size() > limits::outputBytes / 2) break;
    table += "square at depth " + std::to_string(square.level + 1) + ", by " +
             nameOf(ladder.left.steps[0].labels[0]) + " on the left and " +
             nameOf(ladder.right.steps[0].labels[0]) + " on the right\n  top     " +
             print(square.left) + "  ≃  " + print(square.right) + "\n  bottom  " +
             print(ladder.left.end()) + "  ≃  " + print(ladder.right.end()) + "\n";
  }
  if (result.squares.size() < result.squareCount || table.size() > limits::outputBytes / 2)
    verdict += " Only the first squares are shown.";
  if (job.isText())
    job.lines = job.writer.finish() + table + "-- " + verdict.text() + "\n";
  else
    job.writer.remark(verdict);
  return api::outcomeOf(result.verdict);
}

/// As text it is one closed chain: across the top, down the right, back along the bottom, and up.
Outcome reportCorrespondence(Job& job) {
  const Descent left = descend(job.request.object("left", Theory::Tau), printedDescentNodes);
  const Descent right = descend(job.request.object("right", Theory::Tau), printedDescentNodes);
  const Comparison top = compare(Theory::Tau, left.given, right.given);
  const Comparison bottom = compare(Theory::Structural, left.plain, right.plain);
  if (!job.isText()) {
    job.writer.write(Ladder{{left.given, {plainSteps(left.plain)}},
                            {right.given, {plainSteps(right.plain)}},
                            {rungOf(Theory::Tau, top.decision.verdict),
                             rungOf(Theory::Structural, bottom.decision.verdict)}});
    const auto edgeOf = [](const Comparison& row) {
      return row.decision.derivation ? chainOf(row) : Chain{};
    };
    for (const Chain& edge : {edgeOf(top), chainOf(left), chainOf(right), edgeOf(bottom)})
      if (!edge.steps.empty()) job.writer.write(edge);
  } else if (top.decision.derivation && bottom.decision.derivation) {
    Chain loop = chainOf(top);
    loop.append(chainOf(right));
    loop.append(chainOf(bottom).reversed());
    loop.append(chainOf(left).reversed());
    job.writer.write(loop);
  } else {
    writeDescents(job, {left.stepCount > 0 ? std::optional(left) : std::nullopt,
                        right.stepCount > 0 ? std::optional(right) : std::nullopt});
  }
  job.writer.remark("the objects are " + verdictText(Theory::Tau, top));
  job.writer.remark("their plain forms are " + verdictText(Theory::Structural, bottom));
  return api::outcomeOf(top.decision.verdict, bottom.decision.verdict);
}

} // namespace lambdam::cli
