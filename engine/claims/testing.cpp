#include "claims/testing.hpp"

#include "claims/search.hpp"
#include "claims/wording.hpp"
#include "core/printer.hpp"
#include "core/spelling.hpp"
#include "documents/rulebook.hpp"

namespace lambdam::claims {
namespace {

std::string labelOf(const Calculus& system) {
  const std::optional<System> base = withoutEta(system);
  return base ? nameOf(*base) + "," + nameOf(Rule::Eta) : nameOf(system);
}

Finding judgeInFull(const Claim& claim, const Object& left, const Object& right) {
  Budget budget(work::chain);
  const bool isBackward = claim.arrow.backward;
  Finding finding = checkLine(claim, isBackward ? right : left, isBackward ? left : right, budget);
  if (isBackward) std::swap(finding.before, finding.after);
  return finding;
}

/// The arrow as it was written, and where it is not wrong when it stands alone, with the theory or
/// the rules that the claim's other lines or its options gave it.
std::string arrowAlone(const Link& link, const Claim& claim, const Counterexample& example) {
  std::string labels = labelsOf(link);
  if (labels.empty() && !example.system.isBuiltIn())
    return signOf(*link.arrow) + labelOf(example.system);
  const bool isOpen = example.relation == Relation::Equivalent && labels.empty();
  if (isOpen ||
      judgeInFull(claimsOf({link}, {})[0], example.left, example.right).mark != Mark::Wrong) {
    if (link.group) labels = words::joined(namesOf(link.labels), ",");
    labels += labels.empty() ? "" : ",";
    labels += example.theory ? nameOf(*example.theory)
                             : words::joined(namesOf(claim.calculus.rules.listed()), ",");
    // One step has one label, unless they are a group.
    if (!example.theory && !link.arrow->starred) labels = labelOf(example.system);
  }
  return signOf(*link.arrow) + labels;
}

Counterexample present(const Sampler& sampler, Failure failure) {
  const Claim& claim = sampler.claimOf(failure.trial.line);
  Counterexample example;
  example.values = std::move(failure.values);
  example.line = failure.trial.line;
  example.left = std::move(failure.trial.left);
  example.right = std::move(failure.trial.right);
  settleSpellings(example.left);
  settleSpellings(example.right);
  example.relation = claim.arrow.relation;
  example.finding = judgeInFull(claim, example.left, example.right);
  if (example.finding.mark != Mark::Wrong)
    throw Error(ErrorCode::Internal, "A counterexample did not stand a second look.");
  example.system = systemFor(claim, claim.arrow.backward ? example.right : example.left);
  if (example.relation == Relation::Equivalent) {
    example.theory = theoryFor(claim, example.left, example.right);
    example.system = rowOf(*example.theory).system;
  }
  example.chain = print(example.left) + "\n" +
                  arrowAlone(sampler.statement().lines[example.line].link, claim, example) + " " +
                  print(example.right);
  if (!example.system.isBuiltIn() && sampler.statement().rules)
    example.chain.insert(0, sampler.statement().rules->text);
  if (example.relation == Relation::Bisimilar) {
    example.play = judgeBisimilarity(example.system, example.left, example.right).play;
    const bool isExplicit = hasConstruct(example.system.syntax, Kind::Subst);
    example.theory = isExplicit ? Theory::Structural : Theory::Laurent;
  }
  return example;
}

} // namespace

TestReport test(const Statement& statement, const TestOptions& options) {
  // Further failures give shrinking more than one start, and rule out false rescues.
  constexpr std::size_t afterFailure = 250;
  constexpr std::size_t mostShrunk = 4;
  if (statement.lines.size() < 2)
    refuseAt(statement.lines[0].origin, "This is one schema and no step, so there is nothing to "
                                        "test. A step is an arrow and the next schema.");
  Sampler sampler(statement, options.reading);
  Findings findings = search(sampler, options, afterFailure);
  TestReport report;
  report.tally = findings.tally;
  // A range that was left open can be narrowed to what the arrows take. One that was stated cannot.
  const bool missesRange = statement.over && report.tally.omitted[Omission::Syntax].count > 0;
  if (report.tally.tested >= fewestInstances && !missesRange) report.standing = Standing::Unrefuted;
  if (std::vector<Failure>& failures = findings.failures; !failures.empty()) {
    const auto smallestFrom = [&](std::size_t first) {
      return std::min_element(
          failures.begin() + static_cast<std::ptrdiff_t>(first), failures.end(),
          [](const Failure& a, const Failure& b) { return a.size() < b.size(); });
    };
    for (std::size_t at = 0; at < std::min(mostShrunk, failures.size()); ++at) {
      std::swap(failures[at], *smallestFrom(at));
      failures[at] = shrink(sampler, std::move(failures[at]));
    }
    report.standing = Standing::Refuted;
    report.counterexample = present(sampler, *smallestFrom(0));
    report.counterexample->rescue = findRescue(sampler, findings, options);
  }
  report.summary = summaryOf(sampler, report);
  return report;
}

void assumeEquation(Statement& statement, const Calculus& system) {
  std::vector<SchemaLine>& lines = statement.lines;
  for (const SchemaLine& line : lines)
    if (line.link.arrow)
      refuseAt(line.origin, "A side of an equation is one schema, with no arrow.");
  if (!mayBe(lines[1].schema[0].sort, lines[0].schema[0].sort))
    refuseAt(lines[1].origin, "One side is a term and the other a command.");
  const Syntax syntax = system.syntax;
  for (const SchemaLine& line : lines)
    for (const Glyph& glyph : line.schema)
      if (isConstructor(glyph.form) && !hasConstruct(syntax, kindOf(glyph.form)))
        refuseAt(line.origin, "This has " + describeKind(kindOf(glyph.form)) + ", which " +
                                  named(system, "the system ").text() + " does not have.");
  if (!statement.over && syntax != statement.range()) statement.over = syntax;

  std::vector<Metavariable>& metas = statement.vocabulary.metas;
  std::string name = "O";
  while (some(metas, [&](const Metavariable& meta) { return spelling(meta.name) == name; }))
    name += prime;
  metas.push_back({intern(name), Sort::Object, Way::Anywhere, lines[0].schema[0].sort, true});
  const auto entry = static_cast<Index>(metas.size() - 1);
  for (SchemaLine& line : lines) {
    line.schema.insert(line.schema.begin(),
                       {Form::Filled, Sort::Object, 1, wildcard, metas.back().name, entry});
    if (system.takesPlainForms)
      line.schema.insert(line.schema.begin(), {Form::Plain, Sort::Object, 1});
  }
  lines[1].link.arrow = {Relation::Bisimilar};
  lines[1].link.group = {labelOf(system), system.system ? system.rules : RuleSet{}};
  lines[1].link.words = {labelOf(system)};
  if (!system.isBuiltIn()) lines[1].link.rulebook = statement.rules;
}

} // namespace lambdam::claims
