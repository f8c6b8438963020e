#include "export/theorem.hpp"

#include "judge/route.hpp"
#include "reduction/plain.hpp"

namespace lambdam {

void refuseProof(ErrorCode code, const Prose& why) {
  throw Error(code, "There is no proof to export. " + why.text());
}

void refuseOwnRules() {
  refuseProof(ErrorCode::BadRequest, "The steps are by a rule or a system that the text defines, "
                                     "and Coq is given the built-in rules alone.");
}

namespace {

/// Makes the runs of one theorem, within mostProofNodes.
class Runs {
public:
  void count(const Object& object) {
    nodes_ += object.size();
    if (nodes_ > mostProofNodes)
      throw Error(ErrorCode::SizeLimit, "The proof would be over the limit of " +
                                            limits::grouped(mostProofNodes) + " nodes in all.");
  }

  void take(CheckedChain& run, Redex redex) {
    Object result = contract(run.end(), redex, mostProofNodes).object;
    count(result);
    run.add({redex.rule, redex.node, std::move(result)});
  }

  CheckedChain toPlainForm(CheckedChain run) {
    for (;;) {
      const std::vector<Redex> found = redexes(plainRules, run.end());
      if (found.empty()) return run;
      take(run, found[0]);
    }
  }

  /// `runs` ends with the run that is under way. A ⇝ completes it, and begins the next.
  void step(std::vector<CheckedChain>& runs, Redex redex, Relation relation) {
    if (relation != Relation::Meaningful) return take(runs.back(), redex);
    CheckedChain run = runs.back();
    take(run, redex);
    runs.back() = toPlainForm(std::move(run));
    runs.emplace_back(Object(runs.back().end()));
  }

  CheckedChain counted(CheckedChain run) {
    for (const CheckedStep& each : run.steps()) count(each.result);
    return run;
  }

private:
  std::size_t nodes_ = 0;
};

/// Finds again the steps by which a valid line was accepted.
class LineProver {
public:
  LineProver(const CheckedLine& line, std::string where, const Object& above, Runs& runs,
             Progress progress)
      : line_(line), where_(std::move(where)), runs_(runs), budget_(work::line, progress),
        said_{*line.link.arrow, line.finding.labels, line.finding.theory},
        from_(said_.arrow.backward ? *line.object : above),
        to_(said_.arrow.backward ? above : *line.object) {}

  Assertion run() {
    if (said_.arrow.relation == Relation::Same && !said_.laws->empty())
      said_.arrow.relation = Relation::Convertible;
    switch (said_.arrow.relation) {
    case Relation::Same: said_.runs.emplace_back(from_); break;
    case Relation::Reduces:
    case Relation::Meaningful: reduce(); break;
    case Relation::Equivalent: derive(); break;
    case Relation::Convertible: join(); break;
    case Relation::Bisimilar:
      refuseProof(ErrorCode::BadRequest, where_ + " says ∼, which no chain of steps shows.");
    }
    return std::move(said_);
  }

private:
  [[noreturn]] void refuseMachine() const {
    refuseProof(ErrorCode::BadRequest,
                where_ + " rests on the fast machine, whose steps the checker does not see. "
                         "Write out some of the steps between.");
  }

  void reduce() {
    RuleSet rules;
    for (const Label label : *said_.laws) rules.add(std::get<Rule>(label));
    const Calculus calculus(rules, said_.arrow.relation == Relation::Meaningful);
    std::optional<std::vector<Redex>> steps;
    if (said_.arrow.starred)
      steps = findReduction(calculus, from_, to_, work::search, budget_, budget_).steps;
    else if (const std::optional<Redex> redex = findStep(calculus, from_, to_, budget_))
      steps = {*redex};
    if (!steps) refuseMachine();
    said_.runs.emplace_back(from_);
    for (const Redex redex : *steps) runs_.step(said_.runs, redex, said_.arrow.relation);
    if (calculus.takesPlainForms && !said_.arrow.starred) said_.runs.pop_back();
  }

  void derive() {
    const Theory theory = *said_.theory;
    std::vector<Axiom> axioms;
    for (const Label label : *said_.laws) axioms.push_back(std::get<Axiom>(label));
    if (!said_.arrow.starred) {
      CheckedChain run(from_, theory);
      run.add({axioms[0], line_.finding.before[0], to_});
      said_.runs.push_back(runs_.counted(std::move(run)));
      return;
    }
    std::optional<CheckedChain> found =
        findDerivation(theory, axioms, from_, to_, work::search, budget_).derivation;
    if (!found) refuseProof(ErrorCode::StepLimit, where_ + " has too long a derivation.");
    said_.runs.push_back(runs_.counted(std::move(*found)));
    if (line_.link.labels.empty()) said_.laws.reset();
  }

  void join() {
    if (!isLambdaMu(from_) || !isLambdaMu(to_))
      refuseProof(ErrorCode::BadRequest,
                  where_ + " converts an object with an explicit operator, which is carried out "
                           "first, by no steps that the checker sees. Write those steps with →*.");
    const RuleSet rules = conversionRulesOf(*said_.laws);
    ConversionEffort effort = lineConversion;
    effort.listed = mostTraceSteps;
    const Conversion found = convert(rules, from_, to_, effort);
    if (!found.steps) refuseMachine();
    said_.laws = asLabels(rules.listed());
    for (std::size_t side = 0; side < 2; ++side) {
      said_.runs.emplace_back(side == 0 ? from_ : to_);
      for (const Step& step : (*found.steps)[side]) runs_.take(said_.runs.back(), step.redex);
    }
  }

  const CheckedLine& line_;
  std::string where_;
  Runs& runs_;
  Budget budget_;
  Assertion said_;
  const Object& from_;
  const Object& to_;
};

} // namespace

Theorem equivalenceTheorem(const Object& left, const Object& right, CheckedChain derivation) {
  const Theory theory = *derivation.theory();
  Runs runs;
  Assertion said{{Relation::Equivalent, false, true}, {}, theory};
  for (std::size_t side = 0; side < 2; ++side) {
    const Object& given = side == 0 ? left : right;
    said.ofPlainForm[side] = rowOf(theory).takesPlainForms && !isPlain(given);
    if (said.ofPlainForm[side]) said.runs.push_back(runs.toPlainForm(CheckedChain(given)));
  }
  said.runs.push_back(runs.counted(std::move(derivation)));
  return {{left, right}, {std::move(said)}};
}

TraceTheorem traceTheorem(const Object& source, TraceOptions options) {
  const Calculus& calculus = options.system;
  if (!calculus.isBuiltIn()) refuseOwnRules();
  Runs runs;
  Assertion said{{arrowOf(calculus).relation, false, true}, asLabels(calculus.rules.listed())};
  said.ofPlainForm[0] = calculus.takesPlainForms && !isPlain(source);
  if (said.ofPlainForm[0]) said.runs.push_back(runs.toPlainForm(CheckedChain(source)));
  const Object start = startingPoint(calculus, source);
  said.runs.emplace_back(start);
  options.spelt = true;
  TraceEnding ending = followTrace(start, options, [&](const Object&, const Step& step) {
    runs.step(said.runs, step.redex, said.arrow.relation);
  });
  const bool reachesPlainForm =
      calculus.rules == plainRules && ending.status == TraceStatus::Normal;
  if (reachesPlainForm) said = {{Relation::Same}, {}, {}, {true, false}, std::move(said.runs)};
  std::string remark = reachesPlainForm  ? ""
                       : ending.isDone() ? "The theorem does not say that no step is left."
                       : ending.status == TraceStatus::Cycle
                           ? "The trace ended where it met an earlier object again."
                           : "The trace ends here, although steps are left.";
  return {{{source, std::move(ending.last)}, {std::move(said)}, std::move(remark)}, ending.status};
}

std::string lineCalled(std::span<const CheckedLine> lines, std::size_t at) {
  return "Line " + std::to_string(lines[at].place ? lines[at].place->line : at + 1);
}

Theorem chainTheorem(std::span<const CheckedLine> lines, Progress progress) {
  if (lines.size() < 2) refuseProof(ErrorCode::BadRequest, "The chain has no step.");
  Runs runs;
  Theorem theorem{{*lines[0].object}, {}};
  for (std::size_t at = 1; at < lines.size(); ++at) {
    if (lines[at].link.isDenied)
      refuseProof(ErrorCode::BadRequest, lineCalled(lines, at) +
                                             " says that an arrow does not hold, which no chain of "
                                             "steps shows. Leave that line out.");
    runs.count(*lines[at].object);
    theorem.assertions.push_back(
        LineProver(lines[at], lineCalled(lines, at), *lines[at - 1].object, runs, progress).run());
    theorem.objects.push_back(*lines[at].object);
  }
  return theorem;
}

} // namespace lambdam
