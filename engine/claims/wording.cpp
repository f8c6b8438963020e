#include "claims/wording.hpp"

namespace lambdam::claims {
namespace {

Skip commonestSkip(const Tally& tally) {
  Skip commonest = Skip::Condition;
  for (const Skip skip : valuesOf<Skip>)
    if (tally.skips[skip] > tally.skips[commonest]) commonest = skip;
  return commonest;
}

Prose coverageOf(const Sampler& sampler, const Tally& tally) {
  Prose text;
  if (tally.exhaustiveSize)
    text += " Every instance was tried whose values have up to " +
            words::counted(*tally.exhaustiveSize, "node") + " together" +
            (sampler.drawsByStar() ? " and whose premises take at most one step" : "") +
            (sampler.drawsByConversion() ? " forwards" : "") +
            (tally.largestSize > tally.exhaustiveSize ? ", and random ones" : "");
  else
    text += " They were drawn at random, with values";
  if (tally.largestSize > tally.exhaustiveSize)
    text += " of up to " + words::counted(tally.largestSize, "node");
  text += ".";
  std::vector<Prose> parts;
  const auto addPart = [&](const std::vector<Label>& labels, const char* noun) {
    if (!labels.empty())
      parts.push_back(std::string("the ") + noun + (labels.size() > 1 ? "s " : " ") +
                      listedByName(labels, "and"));
  };
  addPart(asLabels(tally.reached.rules.listed()), "rule");
  addPart(asLabels(tally.reached.axioms.listed()), "axiom");
  if (!parts.empty())
    text += " They reached " + parts[0] + (parts.size() > 1 ? ", and " + parts[1] : "") + ".";
  return text;
}

std::string undecidedOf(const Tally& tally) {
  if (tally.undecided == 0) return {};
  return " On " + words::counted(tally.undecided, "other instance") + " a search hit its limit" +
         (tally.gaveUp ? ", so the test stopped early." : ".");
}

} // namespace

Prose assignmentOf(const Statement& statement, const Values& values) {
  std::vector<Prose> items;
  items.reserve(values.size());
  for (std::size_t at = 0; at < values.size(); ++at)
    items.push_back(maths(spelling(statement.vocabulary.metas[at].name)) + " = " +
                    maths(statement.typeset(values[at]).text()));
  return listed(items, "and");
}

Prose summaryOf(const Sampler& sampler, const TestReport& report) {
  const Statement& statement = sampler.statement();
  const Tally& tally = report.tally;
  if (const std::optional<Counterexample>& example = report.counterexample) {
    Prose text = example->values.empty()
                     ? "The claim is false."
                     : "The claim is false for " + assignmentOf(statement, example->values) + ".";
    if (example->rescue)
      text += " With " + maths(statement.typeset(example->rescue->condition).text()) +
              ", no counterexample was found in " +
              words::counted(example->rescue->tested, "instance") + ".";
    return text;
  }
  if (report.standing == Standing::Unrefuted)
    return "No counterexample was found in " + words::counted(tally.tested, "instance") +
           ". That is evidence, and no proof." + coverageOf(sampler, tally) + undecidedOf(tally);
  if (statement.vocabulary.metas.empty() && tally.tested == 1)
    return "This claim has no metavariable, so it has one instance, and that one holds. Without "
           "`use schemas` it is a chain, which can be checked.";
  std::string text = tally.tested == 0 ? "No instance could be judged."
                                       : "Only " + words::counted(tally.tested, "instance") +
                                             " could be judged, which is too few to go by.";
  if (tally.skipped() > 0)
    text += " " + words::counted(tally.skipped(), "instance") +
            (tally.skipped() == 1 ? " was" : " were") + " skipped, mostly because " +
            nameOf(commonestSkip(tally)) + ".";
  return text + undecidedOf(tally);
}

} // namespace lambdam::claims
