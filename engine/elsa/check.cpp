#include "elsa/check.hpp"

#include "core/printer.hpp"
#include "explore/conversion.hpp"
#include "rewriting/strategy.hpp"

namespace lambdam {
namespace {

using elsa::Form;
using elsa::StepKind;

/// What an arrow of Elsa claims, in the terms of a chain.
struct Meaning {
  /// Absent for an arrow that takes no step.
  std::optional<Rule> rule;
  bool isStarred = false;
  std::optional<Strategy> strategy;
  /// Whether it works on the terms with their definitions written out.
  bool expands = false;
};

Meaning meaningOf(StepKind kind) {
  // clang-format off
  switch (kind) {
  case StepKind::Alpha:             return {{},         false, {},                          false};
  case StepKind::Definitions:       return {{},         false, {},                          true};
  case StepKind::Beta:              return {Rule::Beta, false, {},                          false};
  case StepKind::Eta:               return {Rule::Eta,  false, {},                          true};
  case StepKind::NormalOrder:       return {Rule::Beta, false, Strategy::LeftmostOutermost, true};
  case StepKind::ApplicativeOrder:  return {Rule::Beta, false, Strategy::LeftmostInnermost, true};
  case StepKind::Betas:
  case StepKind::Normalizes:        return {Rule::Beta, true,  {},                          true};
  case StepKind::NormalOrders:      return {Rule::Beta, true,  Strategy::LeftmostOutermost, true};
  case StepKind::ApplicativeOrders: return {Rule::Beta, true,  Strategy::LeftmostInnermost, true};
  }
  // clang-format on
  return {};
}

/// A redex that keeps `term` from having the form.
std::optional<Redex> redexAgainst(Form form, const Object& term) {
  const std::vector<Redex> found = redexes(RuleSet{Rule::Beta}, term);
  switch (form) {
  case Form::Any: break;
  case Form::Strong: return pickRedex(Strategy::LeftmostOutermost, term, found);
  case Form::Head: return pickRedex(Strategy::Head, term, found);
  case Form::Weak: {
    Index node = 0;
    for (const Redex redex : found) {
      while (node < redex.node) node = term.kind(node) == Kind::Lambda ? term.end(node) : node + 1;
      if (node == redex.node) return redex;
    }
  }
  }
  return std::nullopt;
}

class LineJudge {
public:
  LineJudge(const elsa::File& file, const elsa::Line& line, const Object& above, Budget& budget)
      : file_(file), line_(line), meaning_(meaningOf(*line.kind)), budget_(budget),
        writtenFrom_(line.isBackward ? line.term : above),
        writtenTo_(line.isBackward ? above : line.term),
        from_(meaning_.expands ? file.expand(writtenFrom_) : writtenFrom_),
        to_(meaning_.expands ? file.expand(writtenTo_) : writtenTo_) {}

  Finding run() {
    if (budget_.coversAll) budget_.spend(from_.size() + to_.size());
    Finding finding = !meaning_.rule       ? judgeEquality()
                      : meaning_.isStarred ? judgeSteps()
                                           : judgeStep();
    // Its marks count in the terms as they were written.
    if (!alphaEquivalent(from_, writtenFrom_)) finding.before.clear();
    if (!alphaEquivalent(to_, writtenTo_)) finding.after.clear();
    if (line_.isBackward) std::swap(finding.before, finding.after);
    return finding;
  }

private:
  /// A check of the form also lets bound variables be renamed, and names be folded.
  bool isLenient() const { return line_.form != Form::Any; }

  Prose renaming(const Object& expected, Index binder) const {
    return line_.arrow + " renames nothing, but " + maths("λ") +
           maths(spelling(expected[binder].hint)) + " has become " + maths("λ") +
           maths(spelling(to_[binder].hint)) + ". Rename in a step of its own, with =a>.";
  }

  Finding judgeEquality() const {
    if (alphaEquivalent(from_, to_)) {
      const std::optional<Index> binder = respelt(from_, to_);
      const bool mayRename = line_.kind == StepKind::Alpha || isLenient();
      return binder && !mayRename ? wrong(renaming(from_, *binder), {*binder}, {*binder})
                                  : Finding{};
    }
    if (alphaEquivalent(file_.expand(from_), file_.expand(to_)))
      return wrong("This opens or closes a definition, which takes =d>.");
    Budget work = budget_.apart(work::line);
    if (findStep({{Rule::Beta}}, writtenFrom_, writtenTo_, work))
      return wrong("This is a β-step, which takes =b>.");
    const Index place = commonPrefix(from_, to_);
    return wrong(
        std::string(meaning_.expands ? "With the definitions written out, these" : "These") +
            " are different terms: " + excerpt(from_, place) + " has become " +
            excerpt(to_, place) + ".",
        {place}, {place});
  }

  Finding judgeStep() const {
    const Calculus stepping{{*meaning_.rule}};
    const std::vector<Redex> all = stepping.redexesOf(from_);
    const std::optional<Redex> picked =
        meaning_.strategy ? pickRedex(*meaning_.strategy, from_, all) : std::nullopt;
    const Object wanted = isLenient() ? file_.expand(to_) : to_;
    Budget work = budget_.apart(work::line);
    std::optional<Finding> nearMiss;
    for (const Redex redex : all) {
      work.spend(from_.size() + wanted.size());
      if (!isLenient() && sizeAfter(from_, redex) != to_.size()) continue;
      const Object result = contract(from_, redex).object;
      if (!alphaEquivalent(isLenient() ? file_.expand(result) : result, wanted)) continue;
      work.spend(from_.size());
      stepping.replay(from_, redex, result);
      const std::vector<Renaming> forced = takeStep(System::LambdaMu, from_, redex).renamed;
      const std::optional<Index> binder = isLenient() ? std::nullopt : respelt(result, to_);
      if (const Redex due = picked.value_or(redex); redex != due)
        nearMiss = wrong("This is a β-step, but " + std::string(rowOf(*meaning_.strategy).title) +
                             " takes " + excerpt(from_, due.node) + " first.",
                         {due.node});
      else if (!forced.empty())
        nearMiss = wrong(maths("λ") + maths(spelling(forced[0].from)) + " would capture, and " +
                             line_.arrow + " renames nothing. Rename it first, with =a>.",
                         {redex.node});
      else if (binder)
        nearMiss = wrong(renaming(result, *binder), {redex.node}, {*binder});
      else
        return {Mark::Valid, {}, {redex.node}, {}, {redex.rule}};
    }
    return nearMiss ? *nearMiss : explainStep(stepping, work);
  }

  Finding explainStep(const Calculus& stepping, Budget& work) const {
    if (alphaEquivalent(from_, to_))
      return wrong("No step is taken here. Renaming takes =a>, and definitions take =d>.");
    if (findStep(stepping, to_, from_, work))
      return wrong("This step goes the other way. Turn the arrow round, as from =b> to <b=.");
    const Object from = file_.expand(from_);
    const Object to = file_.expand(to_);
    if (alphaEquivalent(from, to))
      return wrong("This opens or closes a definition, which takes =d>.");
    if (findStep(stepping, from, to, work))
      return wrong(
          "This step needs a definition, and a name stays closed until =d> opens it. Open or "
          "close it in a step of its own.");
    return checkLine(claim(), from_, to_, budget_);
  }

  Finding judgeSteps() const {
    if (line_.kind == StepKind::Normalizes)
      if (const std::optional<Redex> redex = redexAgainst(Form::Strong, to_))
        return wrong("=~> leads to a normal form, and this can be further reduced: " +
                     excerpt(to_, redex->node) + " is a redex.");
    // Every order of steps that ends, and normal order, ends in the one normal form.
    if (meaning_.strategy != Strategy::LeftmostInnermost && !redexAgainst(Form::Strong, to_)) {
      budget_.spend(work::search);
      const Conversion found =
          convert(implicitRules, from_, to_, lineConversion, budget_.progress());
      if (found.verdict == Convertibility::Yes) return {Mark::Valid, {}, {}, {}, {Rule::Beta}};
      if (found.verdict == Convertibility::No)
        return wrong("This is not the normal form, which is " +
                     excerpt((*found.normalForms)[0], 0) + ". " + found.reason);
    }
    Finding any = checkLine(claim(), from_, to_, budget_);
    return meaning_.strategy && any.mark != Mark::Wrong ? followStrategy() : any;
  }

  Finding followStrategy() const {
    const Calculus stepping{{Rule::Beta}};
    const std::string title = rowOf(*meaning_.strategy).title;
    Budget work(work::line / 4, budget_);
    Object current = from_;
    Object earlier = from_;
    std::size_t steps = 0;
    while (!alphaEquivalent(current, to_)) {
      const std::optional<Redex> redex =
          pickRedex(*meaning_.strategy, current, stepping.redexesOf(current));
      if (!redex)
        return wrong("Steps in " + title + " end in " + excerpt(current, 0) +
                     ", and never give this.");
      Object next = stepping.reductOf(current, *redex);
      work.spend(current.size());
      stepping.replay(current, *redex, next);
      current = std::move(next);
      if (alphaEquivalent(current, earlier))
        return wrong("Steps in " + title + " go round a cycle, and never give this.");
      // Brent's way to find a cycle.
      if (++steps; (steps & (steps - 1)) == 0) earlier = current;
    }
    return {Mark::Valid, {}, {}, {}, {Rule::Beta}, {}, steps};
  }

  Claim claim() const {
    return {.arrow = {Relation::Reduces, line_.isBackward, meaning_.isStarred},
            .labels = {*meaning_.rule},
            .theories = {Theory::Structural},
            .calculus = RuleSet{*meaning_.rule},
            .isExercise = true,
            .knowsAxioms = false};
  }

  const elsa::File& file_;
  const elsa::Line& line_;
  Meaning meaning_;
  Budget& budget_;
  const Object& writtenFrom_;
  const Object& writtenTo_;
  Object from_;
  Object to_;
};

/// Why `term` does not have the form that `asker` wants; else nothing.
std::optional<Finding> lacksForm(const elsa::File& file, Form form, const Object& term,
                                 const Prose& asker) {
  if (form == Form::Any) return std::nullopt;
  const Object whole = file.expand(term);
  const std::optional<Redex> redex = redexAgainst(form, whole);
  if (!redex) return std::nullopt;
  const char* kind = form == Form::Weak ? "weak " : form == Form::Head ? "head " : "";
  Finding finding = wrong(asker + " a " + kind + "normal form, and this can be further reduced: " +
                          excerpt(whole, redex->node) + " is a redex.");
  if (alphaEquivalent(whole, term)) finding.after = {redex->node};
  return finding;
}

Finding judgeElsaLine(const elsa::File& file, const elsa::Block& block, std::size_t at,
                      Progress progress) try {
  const elsa::Line& line = block.lines[at];
  // Each line has a budget of its own, so that one endless block costs no other its verdict.
  Budget budget(work::chain / 2, progress);
  Finding finding =
      at == 0 ? Finding{} : judgeElsaStep(file, line, block.lines[at - 1].term, budget);
  if (finding.mark == Mark::Wrong) return finding;
  if (block.isEval && at + 1 == block.lines.size())
    if (auto fault = lacksForm(file, Form::Strong, line.term, "An eval must end in")) return *fault;
  return finding;
} catch (const Error& error) {
  if (!isLimit(error)) throw;
  return undecided(error.diagnostic.message);
}

} // namespace

std::optional<Index> respelt(const Object& one, const Object& other) {
  for (Index node = 0; node < one.size(); ++node)
    if (one[node].hint != other[node].hint) return node;
  return std::nullopt;
}

Finding judgeElsaStep(const elsa::File& file, const elsa::Line& line, const Object& above,
                      Budget& budget) {
  Finding finding = LineJudge(file, line, above, budget).run();
  if (finding.mark == Mark::Wrong) return finding;
  return lacksForm(file, line.form, line.term, line.arrow + " asks for").value_or(finding);
}

ChainReport checkElsa(const elsa::File& file, Progress progress) {
  ChainReport report;
  for (const elsa::Block& block : file.blocks) {
    const std::size_t first = report.lines.size();
    for (std::size_t at = 0; at < block.lines.size(); ++at) {
      const elsa::Line& line = block.lines[at];
      Link link;
      if (line.kind) {
        const Meaning meaning = meaningOf(*line.kind);
        link.arrow = {meaning.rule ? Relation::Reduces : Relation::Same, line.isBackward,
                      meaning.isStarred};
        if (meaning.rule) link.labels = {*meaning.rule};
      }
      report.lines.push_back(
          {line.place, link, judgeElsaLine(file, block, at, progress), line.term, {}, line.arrow});
      progress.report("lines", report.lines.size());
    }
    report.blocks.push_back({block.name, block.isEval, block.place, first, block.lines.size(),
                             firstFault(report.lines, first)});
  }
  report.fault = firstFault(report.lines, 0);
  return report;
}

} // namespace lambdam
