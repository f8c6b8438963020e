#include "claims/testing.hpp"

#include "claims/search.hpp"
#include "claims/wording.hpp"
#include "core/printer.hpp"

namespace lambdam::claims {
namespace {

void requireStep(const Statement& statement) {
  if (!statement.conclusion && statement.lines.size() < 2)
    refuseAt(statement.lines[0].origin, "This is one schema and no step, so there is nothing to "
                                        "test. A step is an arrow and the next schema.");
  if (statement.conclusion) requireSubject(statement.vocabulary, *statement.conclusion);
}

/// Of the rules that the arrows name, by themselves or by their system, those that were not used.
std::vector<Label> unreachedRules(const Sampler& sampler, const Reached& reached) {
  std::vector<Label> unreached;
  const std::vector<Label> used = reached.allRules();
  for (const Claim* claim : sampler.arrows())
    if (isStep(*claim) &&
        (claim->group || !claim->labels.empty() || !claim->stepping().isBuiltIn()))
      for (const Label rule : rulesOf(claim->stepping()))
        if (!has(used, rule) && !has(unreached, rule)) unreached.push_back(rule);
  return unreached;
}

} // namespace

TestReport test(const Statement& statement, const TestOptions& options) {
  // Further failures give shrinking more than one start, and rule out false rescues.
  constexpr std::size_t afterFailure = 250;
  constexpr std::size_t mostShrunk = 4;
  requireStep(statement);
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
          [&](const Failure& a, const Failure& b) { return a.size(sampler) < b.size(sampler); });
    };
    for (std::size_t at = 0; at < std::min(mostShrunk, failures.size()); ++at) {
      std::swap(failures[at], *smallestFrom(at));
      failures[at] = shrink(sampler, std::move(failures[at]));
    }
    report.standing = Standing::Refuted;
    report.counterexample = present(sampler, *smallestFrom(0));
    report.counterexample->rescue = findRescue(sampler, findings, options);
  }
  if (!report.counterexample) report.unreached = unreachedRules(sampler, report.tally.reached);
  report.summary = summaryOf(sampler, report);
  return report;
}

void assumeEquation(Statement& statement, const Calculus& system) {
  std::vector<SchemaLine>& lines = statement.lines;
  if (statement.conclusion)
    refuseAt(statement.conclusion->origin, "A side of an equation is one schema, with no `then`.");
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
