#include "claims/wording.hpp"

namespace lambdam::claims {
namespace {

Prose coverageOf(const Sampler& sampler, const Tally& tally) {
  Prose text;
  if (tally.exhaustiveSize)
    text += (tally.gaps() == 0 ? " Every instance was tried"
                               : " The search went through the instances") +
            (" whose values have up to " + words::counted(*tally.exhaustiveSize, "node") +
             " together") +
            (sampler.drawsByStar() ? " and whose premises take at most one step" : "") +
            (sampler.drawsByConversion() ? " forwards" : "") +
            (tally.largestSize > tally.exhaustiveSize ? ", and random ones" : "");
  else
    text += " The instances were drawn at random, with values";
  if (tally.largestSize > tally.exhaustiveSize)
    text += " of up to " + words::counted(tally.largestSize, "node");
  text += ".";
  std::vector<Prose> parts;
  const auto addPart = [&](const std::vector<Label>& labels, const char* noun) {
    if (!labels.empty())
      parts.push_back(std::string("the ") + noun + (labels.size() > 1 ? "s " : " ") +
                      listedByName(labels, "and"));
  };
  addPart(tally.reached.allRules(), "rule");
  addPart(asLabels(tally.reached.axioms.listed()), "axiom");
  if (!parts.empty())
    text += " They reached " + parts[0] + (parts.size() > 1 ? ", and " + parts[1] : "") + ".";
  return text;
}

/// A sentence for each cause. The gravest has an example, and so has each that leaves a gap.
Prose omissionsOf(const Statement& statement, const Tally& tally) {
  Prose text;
  for (const Omission cause : valuesOf<Omission>) {
    const Omitted& omitted = tally.omitted[cause];
    if (omitted.count == 0) continue;
    const Prose example =
        text.empty() || rowOf(cause).isGap ? assignmentOf(statement, omitted.example) : Prose();
    text += (text.empty() ? " " : " Another ") + words::counted(omitted.count, "instance") +
            (omitted.count == 1 ? " was " : " were ") + rowOf(cause).fate;
    text += example.empty() ? "." : ", for example with " + example + ".";
    if (cause == Omission::Limit && tally.gaveUp) text += " So the test stopped early.";
  }
  return text;
}

} // namespace

Prose assignmentOf(const Statement& statement, const Values& values) {
  std::vector<Prose> items;
  items.reserve(values.size());
  for (std::size_t at = 0; at < values.size(); ++at)
    if (!values[at].empty())
      items.push_back(maths(spelling(statement.vocabulary.metas[at].name)) + " = " +
                      maths(statement.typeset(values[at]).text()));
  return listed(items, "and");
}

std::string narrowingOf(const Tally& tally) {
  const bool isOfSyntax = tally.omitted[Omission::Syntax].count > 0;
  if (tally.omitted[Omission::NotPlain].count == 0)
    return isOfSyntax ? "within the syntax that the arrows take" : "";
  return isOfSyntax ? "among the plain forms that the arrows take" : "among plain forms";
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
    if (example->rescue && example->rescue->unjudged > 0)
      text += " Another " + limits::grouped(example->rescue->unjudged) + " could not be judged.";
    return text;
  }
  const Prose omissions = omissionsOf(statement, tally);
  if (tally.tested >= fewestInstances) {
    const std::string narrowing = narrowingOf(tally);
    const std::string found = "No counterexample was found in " +
                              words::counted(tally.tested, "instance") +
                              (narrowing.empty() ? "." : ", but only " + narrowing + ".");
    if (report.standing == Standing::Unrefuted)
      return found + " That is evidence, and no proof." + omissions + coverageOf(sampler, tally) +
             (report.unreached.empty()
                  ? Prose()
                  : " No instance reached " + listedByName(report.unreached, "or") + ".");
    return found + " The claim is over " + nameOf(statement.range()) +
           ", so narrow its `over` line, or change the arrow." + omissions;
  }
  if (statement.vocabulary.metas.empty() && tally.tested == 1)
    return "This claim has no metavariable, so it has one instance, and that one holds. Without "
           "`use schemas` it is a chain, which can be checked.";
  Prose text = tally.tested == 0 ? "No instance could be judged."
                                 : "Only " + words::counted(tally.tested, "instance") +
                                       " could be judged, which is too few to go by.";
  text += omissions;
  if (tally.omitted[Omission::Syntax].count > 0) text += " `over` narrows the syntax.";
  if (tally.omitted[Omission::NotPlain].count > 0) text += " P(…) makes a plain form.";
  return text;
}

} // namespace lambdam::claims
