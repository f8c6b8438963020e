#include "export/figure.hpp"

#include <cassert>

namespace lambdam {
namespace {

/// With a note on the binders that the step renames.
ChainStep noted(const Step& step, Arrow arrow = {}) {
  constexpr std::size_t mostNamed = 4;
  ChainStep line{arrow, {step.redex.rule}, step.object};
  for (std::size_t at = 0; at < std::min(step.renamed.size(), mostNamed); ++at)
    line.note.append(at == 0 ? "renames " : ", ")
        .append(spelling(step.renamed[at].from))
        .append(" to ")
        .append(spelling(step.renamed[at].to));
  if (step.renamed.size() > mostNamed) line.note += ", …";
  return line;
}

/// For the steps of a descent or a conversion, which were replayed as they were found.
Chain chainOfReplayed(const Object& start, const std::vector<Step>& steps) {
  return {start, mapped(steps, [](const Step& step) { return noted(step); })};
}

} // namespace

void Chain::append(Chain next) {
  assert(alphaEquivalent(end(), next.start));
  for (ChainStep& step : next.steps) steps.push_back(std::move(step));
}

Chain Chain::reversed() const {
  Chain back{end()};
  for (std::size_t row = steps.size(); row-- > 0;) {
    Arrow arrow = steps[row].arrow;
    arrow.backward = !arrow.backward;
    back.steps.push_back({arrow, steps[row].labels, objectAt(row)});
  }
  return back;
}

ChainStep StepLines::of(const Calculus& calculus, const Object& before, const Step& step) {
  if (replays_.trySpend(before.size())) calculus.replay(before, step.redex, step.object);
  return noted(step, arrowOf(calculus));
}

ChainStep plainSteps(Object plain) {
  return {{.starred = true}, asLabels(plainRules.listed()), std::move(plain)};
}

Chain chainOf(const CheckedChain& checked) {
  const Arrow arrow{checked.theory() ? Relation::Equivalent : Relation::Reduces};
  Chain chain{checked.objectAt(0)};
  for (const CheckedStep& step : checked.steps())
    chain.steps.push_back({arrow, {step.law}, step.result});
  return chain;
}

Chain chainOf(const Descent& descent) {
  Chain chain = chainOfReplayed(descent.given, descent.steps);
  if (!descent.isWhole()) chain.steps.push_back(plainSteps(descent.plain));
  return chain;
}

Chain chainOf(const Comparison& comparison) {
  const Descents& descents = comparison.descents;
  const CheckedChain& derivation = *comparison.decision.derivation;
  Chain chain = descents.left ? chainOf(*descents.left) : chainOf(derivation);
  if (descents.left) chain.append(chainOf(derivation));
  if (descents.right) chain.append(chainOf(*descents.right).reversed());
  return chain;
}

Chain chainOf(const Conversion& conversion, const Calculus& calculus) {
  if (conversion.steps) {
    Chain chain = chainOfReplayed(conversion.left, (*conversion.steps)[0]);
    chain.append(chainOfReplayed(conversion.right, (*conversion.steps)[1]).reversed());
    return chain;
  }
  if (!calculus.isServedByMachine()) {
    const bool isBare = calculus.isBuiltIn() || calculus.own->followers().empty();
    const std::vector<Label> used = isBare ? asLabels(calculus.listed()) : std::vector<Label>();
    return {conversion.left,
            {{{.starred = true}, used, *conversion.reduct},
             {{.backward = true, .starred = true}, used, conversion.right}}};
  }
  // A starred arrow would ask `check` to take every step.
  const std::vector<Label> labels = asLabels((calculus.rules - RuleSet{Rule::Mu}).listed());
  Chain chain{conversion.left};
  for (const Object* object : {&*conversion.reduct, &conversion.right})
    if (object->size() <= limits::nodes && !alphaEquivalent(*object, chain.end()))
      chain.steps.push_back({{Relation::Convertible}, labels, *object});
  return chain;
}

Ladder ladderOf(const BisimulationQuestion& question, std::span<const Square> squares,
                bool isTopRelated) {
  Ladder ladder{{squares.front().left}, {squares.front().right}, {{question.theory, isTopRelated}}};
  StepLines lines;
  for (const Square& square : squares) {
    const auto add = [&](Side side, const Step& step) {
      (side == Side::Left ? ladder.left : ladder.right)
          .steps.push_back(lines.of(question.system, square.top(side), step));
    };
    add(square.side, square.step);
    if (square.partner) add(opposite(square.side), *square.partner);
    ladder.rungs.push_back({question.theory, square.partner.has_value()});
  }
  return ladder;
}

Rung rungOf(Theory theory, Verdict verdict) {
  return verdict == Verdict::Unknown ? Rung{} : Rung{theory, verdict == Verdict::Equivalent};
}

} // namespace lambdam
