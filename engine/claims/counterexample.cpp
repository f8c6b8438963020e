#include "claims/counterexample.hpp"

#include "core/printer.hpp"
#include "core/spelling.hpp"
#include "core/words.hpp"
#include "documents/rulebook.hpp"
#include "rewriting/own_calculus.hpp"

namespace lambdam::claims {
namespace {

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
    if (!example.theory && (!link.arrow->starred || !example.system.isBuiltIn()))
      labels = labelOf(example.system);
  }
  return signOf(*link.arrow) + labels;
}

void explainLine(const Sampler& sampler, Counterexample& example) {
  const Claim& claim = sampler.claimOf(example.line);
  example.relation = claim.arrow.relation;
  example.finding = judgeInFull(claim, example.left, example.right);
  example.system = systemFor(claim, claim.arrow.backward ? example.right : example.left);
  if (example.relation == Relation::Equivalent) {
    example.theory = theoryFor(claim, example.left, example.right);
    example.system = rowOf(*example.theory).system;
  }
  example.chain = print(example.left) + "\n" +
                  arrowAlone(sampler.statement().lines[example.line].link, claim, example) + " " +
                  print(example.right);
  if (example.relation == Relation::Bisimilar) {
    example.play = judgeBisimilarity(example.system, example.left, example.right).play;
    const bool isExplicit = hasConstruct(example.system.syntax, Kind::Subst);
    example.theory = isExplicit ? Theory::Structural : Theory::Laurent;
  }
}

/// The diagram whose sides end in the two lines, if the premises make one.
std::optional<Diagram> diagramOf(const Sampler& sampler, const Counterexample& example,
                                 std::size_t above) {
  const Statement& statement = sampler.statement();
  const auto leadsTo = [&](const Sampler::Draw& draw, std::size_t line) {
    const Schema& schema = statement.lines[line].schema;
    return schema.size() == 1 && hasMeta(schema, draw.meta);
  };
  for (const Sampler::Draw& first : sampler.draws())
    for (const Sampler::Draw& second : sampler.draws()) {
      if (!leadsTo(first, above) || !leadsTo(second, example.line) || *first.from != *second.from)
        continue;
      Diagram diagram{*first.from,
                      objectOf(*fill(*first.from, statement.vocabulary, example.values)),
                      {{{first.condition, above}, {second.condition, example.line}}}};
      settleSpellings(diagram.apex);
      for (Diagram::Side& side : diagram.sides) {
        const Claim& claim = sampler.claimOfPremise(side.condition);
        side.arrow = {claim.arrow.relation, false, claim.arrow.starred};
        const Ruling ruling =
            judgeQuickly(claim, diagram.apex, side.line == above ? example.left : example.right);
        if (side.arrow.starred || ruling.before.empty() || ruling.labels.empty()) continue;
        side.law = ruling.labels[0];
        side.node = ruling.before[0];
      }
      return diagram;
    }
  return std::nullopt;
}

/// In an ordinary chain a single step has one label, and so that is the law that it used.
std::string arrowWritten(Arrow arrow, const Link& link, std::optional<Label> law) {
  const bool isList = !arrow.starred && law && link.labels.size() > 1;
  return "\n" + signOf(arrow) + (isList ? nameOf(*law) : labelsOf(link)) + " ";
}

std::string chainThrough(const Statement& statement, const Counterexample& example) {
  const auto arrowOfSide = [&](std::size_t at) {
    const Diagram::Side& side = example.diagram->sides[at];
    return arrowWritten({side.arrow.relation, at == 0, side.arrow.starred},
                        statement.conditions[side.condition].link, side.law);
  };
  return print(example.left) + arrowOfSide(0) + print(example.diagram->apex) + arrowOfSide(1) +
         print(example.right);
}

Prose reachesInWords(const Object& from, const std::vector<Object>& ends) {
  std::vector<Prose> items;
  for (std::size_t at = 0; at < std::min(ends.size(), mostReachesShown); ++at)
    items.push_back(excerpt(ends[at], 0));
  if (ends.size() > items.size())
    items.emplace_back(words::counted(ends.size() - items.size(), "other"));
  return " From " + excerpt(from, 0) +
         (ends.empty() ? Prose(" there is no such step.")
                       : " the steps lead to " + listed(items, "and") + " only.");
}

void explainValley(const Sampler& sampler, Counterexample& example, std::size_t above) {
  const Statement& statement = sampler.statement();
  const Valley valley = sampler.valleyBetween(above, example.line);
  Meeting meeting = meet(valley, example.left, example.right);
  std::vector<Prose> names;
  for (std::size_t line = above + 1; line < example.line; ++line)
    names.push_back(maths(statement.typeset(statement.lines[line].schema).text()));
  Prose reason = "There is no such " + listed(names, "and") + ".";
  if (!meeting.fact.empty()) reason += " The two have no reduct in common. " + meeting.fact;
  bool isStuck = false;
  for (const std::size_t side : {0U, 1U}) {
    if (valley.sides[side].empty()) continue;
    const Object& from = side == 0 ? example.left : example.right;
    example.system = systemFor(*valley.sides[side][0], from);
    if (meeting.fact.empty()) reason += reachesInWords(from, meeting.ends[side]);
    isStuck |= meeting.ends[side].empty();
    if (example.diagram) example.diagram->sides[side].reaches = std::move(meeting.ends[side]);
  }
  if (const Claim* bridge = valley.bridge; bridge != nullptr && !isStuck) {
    const bool isOneSided = valley.sides[0].empty() || valley.sides[1].empty();
    reason += " None is related by " + maths(signOf(bridge->arrow)) + " to " +
              (isOneSided ? excerpt(valley.sides[0].empty() ? example.left : example.right, 0)
                          : Prose("one of the other side")) +
              ".";
  } else if (!isStuck) {
    reason += " The two sides do not meet.";
  }
  example.finding = {meeting.mark, std::move(reason)};
  example.chain = example.diagram ? chainThrough(statement, example) : print(example.left);
}

void explainConclusion(const Sampler& sampler, Counterexample& example) {
  const Statement& statement = sampler.statement();
  const Condition& conclusion = *statement.conclusion;
  const Claim& claim = sampler.claimOfConclusion();
  example.system = systemFor(claim, example.left);
  example.chain = print(example.left);
  example.finding = wrong(maths(statement.typeset(conclusion).text()) + " does not hold.");
  if (conclusion.test != Condition::Test::Terminates) return;
  Loop& loop = example.loop.emplace(terminates(claim.stepping(), example.left).loop);
  for (Object& object : loop.objects) settleSpellings(object);
  example.chain = print(loop.objects[0]);
  for (std::size_t at = 0; at < loop.steps.size(); ++at)
    example.chain += arrowWritten({claim.arrow.relation}, conclusion.link, loop.steps[at].rule) +
                     print(loop.objects[at + 1]);
  example.finding.reason = "After " + words::counted(loop.steps.size() - loop.from, "step") + ", " +
                           excerpt(loop.objects[loop.from], 0) +
                           (loop.node == 0 ? " is back" : " is a part of its own reduct") +
                           ", so the steps never end.";
}

/// The premises say which view shows a diagram best, and in which system.
void takeViewOf(const Sampler& sampler, const Diagram& diagram, Counterexample& example) {
  example.relation = diagram.isSquare() ? Relation::Bisimilar : Relation::Reduces;
  std::vector<Calculus> systems;
  for (const Diagram::Side& side : diagram.sides) {
    const Claim& claim = sampler.claimOfPremise(side.condition);
    if (isStep(claim)) systems.push_back(systemFor(claim, diagram.apex));
    if (claim.arrow.relation == Relation::Equivalent)
      example.theory = theoryFor(claim, diagram.apex, diagram.apex);
  }
  if (!systems.empty()) example.system = systems[0];
  if (systems.size() == 2 && nameOf(systems[0]) != nameOf(systems[1]))
    example.system =
        calculusNamed(sampler.statement().rules, labelOf(systems[0]) + "," + labelOf(systems[1]))
            .value_or(systems[0]);
}

} // namespace

Counterexample present(const Sampler& sampler, Failure failure) {
  const Statement& statement = sampler.statement();
  Counterexample example;
  example.values = std::move(failure.values);
  example.line = failure.trial.line;
  example.left = std::move(failure.trial.left);
  example.right = std::move(failure.trial.right);
  settleSpellings(example.left);
  settleSpellings(example.right);
  if (statement.conclusion) {
    explainConclusion(sampler, example);
  } else {
    std::size_t above = example.line - 1;
    while (statement.lines[above].isSought) --above;
    example.diagram = diagramOf(sampler, example, above);
    if (above + 1 == example.line)
      explainLine(sampler, example);
    else
      explainValley(sampler, example, above);
    if (example.diagram) takeViewOf(sampler, *example.diagram, example);
  }
  if (example.finding.mark != Mark::Wrong)
    throw Error(ErrorCode::Internal, "A counterexample did not stand a second look.");
  if (statement.rules) example.definitions = statement.rules->text;
  return example;
}

} // namespace lambdam::claims
