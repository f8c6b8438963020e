#include "judge/check.hpp"

#include "core/characters.hpp"
#include "core/printer.hpp"
#include "core/words.hpp"
#include "judge/finding.hpp"
#include "notation/arrows.hpp"
#include "notation/labels.hpp"
#include "rewriting/own_calculus.hpp"

namespace lambdam {
namespace {

/// What the links of one chain say. The labels of all of them choose the theory together.
class LinkReader {
public:
  explicit LinkReader(const CheckOptions& options)
      : options_(options), exercise_(options.exercise) {}

  void chooseTheories(const std::vector<Link>& links) {
    std::vector<Label> labels = exercise_ ? exercise_->listed : std::vector<Label>{};
    if (!exercise_ || labels.empty())
      for (const Link& link : links)
        for (const Label label : link.labels)
          if (link.arrow->relation == Relation::Equivalent && !has(labels, label))
            labels.push_back(label);
    std::erase_if(labels, [](Label label) { return !namesAxiom(label); });
    theories_ = theoriesMeantBy(labels);
    // An exercise is not to be solved in a theory of the student's choosing.
    if (exercise_ && (exercise_->listed.empty() || theories_.empty() || labels.empty()))
      theories_ = {Theory::Structural};
    if (options_.theory) theories_ = {*options_.theory};
    isTheoryOpen_ = !options_.theory && !exercise_ && (labels.empty() || theories_.empty());
  }

  Claim claimOf(const Link& link) const {
    Claim claim = exercise_ ? exercise_->blankClaim(theories_)
                            : Claim{{}, {}, {}, theories_, rulesUnderstoodIn(options_.system)};
    claim.arrow = link.arrow.value_or(Arrow{});
    claim.labels = link.labels;
    if (claim.arrow.relation == Relation::Same && !claim.labels.empty())
      claim.arrow.relation = Relation::Convertible;
    // The chain mixes theories, so each line speaks for itself.
    if (claim.theories.empty()) claim.theories = theoriesMeantBy(link.labels);
    claim.group = link.group;
    if (link.rulebook || (claim.arrow.relation == Relation::Bisimilar && !claim.namedCalculus()))
      claim.labelled = calculusNamed(link.rulebook, words::joined(link.words, ","));
    if (link.group && !link.group->theories.empty()) {
      const bool isFixed = options_.theory || exercise_;
      if (!isFixed) claim.theories = link.group->theories;
      if (isFixed && has(link.group->theories, claim.theories[0])) claim.theories.resize(1);
      return claim;
    }
    // θ is the θ of ≃ as well, even among the labels of a theory that has one of its own.
    const bool isOpenTheta = !options_.theory && !exercise_ && isThetaAlone(link.labels);
    if (claim.theories.empty() || isOpenTheta) claim.theories.push_back(Theory::Structural);
    return claim;
  }

protected:
  const CheckOptions& options_;
  const std::optional<Exercise>& exercise_;
  /// Empty if no one theory has all the labels.
  std::vector<Theory> theories_;
  bool isTheoryOpen_ = false;
};

class ChainChecker : LinkReader {
public:
  ChainChecker(Document& document, const CheckOptions& options)
      : LinkReader(options), document_(document) {}

  ChainReport run() {
    std::vector<Link> links = splitChain(document_, report_.warnings, givenVariables());
    for (Link& link : links)
      readOwnLabels(link, exercise_ ? exercise_->rulebook : options_.rulebook);
    if (exercise_ && !document_.ruleLines().empty())
      report_.warnings.push_back(ignoringRules(document_));
    std::vector<Diagnostic> ofLayout = report_.warnings;
    chooseTheories(links);
    checkLines(links);
    if (const Link* telling = report_.fault ? textbookStep(links) : nullptr) {
      document_.carryOutAssignments();
      const std::vector<Diagnostic> warnings = std::move(report_.warnings);
      checkLines(links);
      report_.warnings = warnings;
      report_.warnings.push_back(document_.source().diagnose(
          telling->whole,
          "Because of this step, each t[x := u] of the chain is read as in a textbook: "
          "as t with u in place of x. The explicit substitution is t[x\\u]."));
      ofLayout.push_back(report_.warnings.back());
    }
    if (report_.fault) tryReasonsAsArguments(links, std::move(ofLayout));
    if (exercise_) assess();
    if (!exercise_ && report_.lines.size() == 1)
      report_.warnings.push_back(document_.source().diagnose(
          links[0].whole, "This is one object and no step, so nothing was checked. A step is an "
                          "arrow and the next object, as in → y."));
    return std::move(report_);
  }

private:
  std::unordered_set<Symbol> givenVariables() const {
    std::unordered_set<Symbol> variables;
    if (exercise_)
      for (const Object* given :
           {&exercise_->start, exercise_->goal ? &*exercise_->goal : &exercise_->start})
        for (const Node& node : given->nodes())
          variables.insert(node.use.isFree() ? node.use.symbol() : node.hint);
    return variables;
  }

  void checkLines(const std::vector<Link>& links) {
    report_.lines.clear();
    assignments_.clear();
    keptNodes_ = 0;
    budget_ = options_.isOfSheet ? answerBudget(options_.progress)
                                 : Budget(work::chain, options_.progress);
    if (links.empty() || links[0].arrow) supplyStart(links);
    for (const Link& link : links) {
      assignments_.push_back(0);
      addLine(link);
    }
    report_.fault = firstFault(report_.lines, 0);
  }

  /// A chain that is valid to the letter has no reasons, though some arguments may look like them.
  void tryReasonsAsArguments(std::vector<Link> links, std::vector<Diagnostic> ofLayout) {
    std::optional<Span> first;
    for (Link& link : links) {
      // An argument too many would make any denial true.
      if (link.isDenied) return;
      const std::optional<Span> reason = std::exchange(link.doubtfulReason, std::nullopt);
      if (reason) link.whole.to = link.object.to = reason->to;
      if (!first) first = reason;
    }
    if (!first) return;
    ChainReport withReasons = std::exchange(report_, {});
    // The question about the reasons is answered below.
    std::erase_if(ofLayout, [&](const Diagnostic& warning) {
      return warning.place->from == document_.source().place(*first).from;
    });
    report_.warnings = std::move(ofLayout);
    bool isValid = false;
    try {
      checkLines(links);
      isValid = !report_.fault;
    } catch (const Error& error) {
      if (error.code != ErrorCode::Syntax && error.code != ErrorCode::SizeLimit) throw;
    }
    if (!isValid) {
      report_ = std::move(withReasons);
      return;
    }
    const Source& source = document_.source();
    report_.warnings.push_back(source.diagnose(
        *first, source.quote(*first) + " looks like a reason. It is read as part of the object, "
                                       "like any other such below, since the steps hold only so."));
  }

  /// In a chain with no other sign of ΛM, a step that can be right only if t[x := u] is no explicit
  /// operator: a β-step that has one, or an = that adds or removes one.
  const Link* textbookStep(const std::vector<Link>& links) const {
    const Calculus& system = exercise_ ? exercise_->system : options_.system;
    if (hasOtherOperators_ || system.syntax != Syntax::LambdaMu) return nullptr;
    const auto isExplicit = [](Label label) {
      const Rule* rule = std::get_if<Rule>(&label);
      return rule == nullptr || rowOf(*rule).syntax != Syntax::LambdaMu;
    };
    if (exercise_ &&
        (!isLambdaMu(exercise_->start) || (exercise_->goal && !isLambdaMu(*exercise_->goal)) ||
         some(exercise_->listed, isExplicit)))
      return nullptr;
    const Link* telling = nullptr;
    for (std::size_t at = 0; at < links.size(); ++at) {
      const Link& link = links[at];
      if (!link.arrow) continue;
      const Relation relation = link.arrow->relation;
      if (relation == Relation::Meaningful || relation == Relation::Equivalent ||
          some(link.labels, isExplicit))
        return nullptr;
      const std::size_t above = at == 0 ? 0 : assignments_[at - 1];
      const bool tells = relation == Relation::Same
                             ? link.labels.empty() && above != assignments_[at]
                             : !link.labels.empty() && above + assignments_[at] > 0;
      if (tells && telling == nullptr) telling = &link;
    }
    return telling;
  }

  void supplyStart(const std::vector<Link>& links) {
    if (exercise_) {
      report_.lines.push_back({{}, {}, {}, exercise_->start, {}});
      return;
    }
    const Source& source = document_.source();
    source.refuse(links.empty() ? Span{source.whole().to, source.whole().to} : links[0].whole,
                  "A chain begins with an object. Then each step is an arrow and the next object, "
                  "as in →beta y.");
  }

  void addLine(const Link& link) {
    CheckedLine line{document_.source().place(link.whole), link, {}, {}, {}};
    try {
      // A closing ↛ keeps the object above.
      const bool repeats = link.isClosing() && !report_.lines.back().link.isClosing();
      line.object = repeats ? report_.lines.back().object : read(link);
      line.finding = link.arrow ? judgeLink(link, line.object) : judgeStart(*line.object);
    } catch (const Error& error) {
      if (!options_.recover || error.code != ErrorCode::Syntax) throw;
      line.error = error.diagnostic;
      line.finding = wrong(error.diagnostic.message);
    }
    const Finding& finding = line.finding;
    if (isTheoryOpen_ && finding.mark == Mark::Valid && link.labels.empty() && !link.group &&
        finding.theory && finding.theory != Theory::Structural)
      report_.warnings.push_back(document_.source().diagnose(
          link.whole, "No theory was given, so this ≃ was read in the theory " +
                          nameOf(*finding.theory) + ", and not as the ≃ of the paper."));
    if (link.isDenied && finding.mark == Mark::Valid && !finding.reason.empty())
      report_.warnings.push_back(document_.source().diagnose(
          link.whole, "This holds whatever the plain forms are. " +
                          std::exchange(line.finding.reason, {}).text()));
    report_.lines.push_back(std::move(line));
    options_.progress.report("lines", report_.lines.size());
  }

  Object read(const Link& link) {
    if (link.object.from == link.object.to)
      document_.source().refuse(link.whole, "An object must follow " +
                                                document_.source().quote(link.whole) + ".");
    Parsed parsed = document_.object(link.object);
    for (Diagnostic& warning : parsed.warnings) report_.warnings.push_back(std::move(warning));
    assignments_.back() = parsed.assignments;
    endsCarriedOut_ = parsed.wasCarriedOut;
    hasOtherOperators_ |= parsed.otherOperators > 0;
    keptNodes_ += parsed.object.size();
    if (keptNodes_ > limits::keptNodes)
      throw Error(ErrorCode::SizeLimit,
                  document_.source().diagnose(link.whole, "Here the chain goes over the limit of " +
                                                              limits::grouped(limits::keptNodes) +
                                                              " nodes in all."));
    return std::move(parsed.object);
  }

  Finding judgeStart(const Object& object) const {
    if (!exercise_ || alphaEquivalent(object, exercise_->start)) return {};
    return wrong("The exercise starts from " + excerpt(exercise_->start, 0) +
                 ". A step from there begins with an arrow.");
  }

  /// `object` is absent only if the one above is.
  Finding judgeLink(const Link& link, const std::optional<Object>& object) {
    const Source& source = document_.source();
    if (!link.unknownLabel.empty()) {
      const bool isScript =
          source.text({link.whole.from, link.object.from}).find_first_of("_^") != std::string::npos;
      const std::string message =
          shortened(link.unknownLabel) + " is neither a rule nor an axiom." +
          (isScript ? " Without a label, the step is inferred."
                    : " If it begins the object, put a space after the arrow.");
      if (options_.isOfSheet) source.refuse(link.whole, message);
      return wrong(message);
    }
    requireBeta(source, link);
    const std::optional<Object>& above = report_.lines.back().object;
    if (options_.stopsAtFault && report_.lines.back().finding.mark != Mark::Valid)
      return {Mark::Unknown};
    if (!above) return {Mark::Unknown, "Could not tell. The object above cannot be read."};
    Claim claim = claimOf(link);
    report_.hasOwnRules |= claim.isOwn();
    if (link.isClosing()) return told(checkClosing(claim, *above), link);
    if (exercise_ && link.isDenied)
      return wrong("This exercise wants steps, and " + signOf(link) + " is none.");
    if (exercise_)
      if (Prose objection = exercise_->objection(claim); !objection.empty())
        return wrong(std::move(objection));
    const bool isBackward = claim.arrow.backward;
    const Object& before = isBackward ? *object : *above;
    const Object& after = isBackward ? *above : *object;
    if (!exercise_ && !link.isDenied) preferSystem(claim, before, after);
    Finding finding = link.isDenied ? checkDenial(claim, before, after, budget_)
                                    : checkLine(claim, before, after, budget_);
    if (exercise_ && finding.mark == Mark::Valid)
      finding = exercise_->departure(claim.arrow, before, after, budget_).value_or(finding);
    if (isBackward) std::swap(finding.before, finding.after);
    return told(std::move(finding), link);
  }

  /// Under a system with `then`, →S is the rule alone, or the step that the rule begins.
  void preferSystem(Claim& claim, const Object& before, const Object& after) {
    const Calculus& system = options_.system;
    if (system.isBuiltIn() || system.own->followers().empty() || claim.labels.empty()) return;
    std::vector<AnyRule> rules = system.listed();
    std::erase_if(rules, [&](AnyRule rule) { return !has(claim.labels, Label(rule)); });
    if (rules.size() < claim.labels.size() || claim.arrow.relation != Relation::Reduces) return;
    Claim whole = claim;
    whole.labelled = system.own->by(std::move(rules));
    const Mark mark = judge(whole, before, after, budget_).mark();
    if (mark == Mark::Valid ||
        (mark == Mark::Unknown && judge(claim, before, after, budget_).mark() == Mark::Wrong))
      claim = std::move(whole);
  }

  /// What is said of a wrong line: less without hints, and no verdict if it may have been misread.
  Finding told(Finding finding, const Link& link) const {
    if (finding.mark != Mark::Wrong) return finding;
    if (exercise_ && !exercise_->hints) finding = wrong("This step is wrong.");
    if (const std::optional<Span> doubt =
            link.doubtfulReason ? link.doubtfulReason : report_.lines.back().link.doubtfulReason) {
      finding.mark = Mark::Unknown;
      finding.reason = "Could not tell whether " + document_.source().quote(*doubt) +
                       " is a reason or an argument. If it is a reason: " + finding.reason;
    }
    return finding;
  }

  void assess() {
    std::size_t valid = 0;
    while (valid < report_.lines.size() && report_.lines[valid].finding.mark == Mark::Valid)
      ++valid;
    const Object& last = valid == 0 ? exercise_->start : *report_.lines[valid - 1].object;
    const Prose remaining = exercise_->remaining(last);
    if (!report_.fault) report_.remaining = remaining;
    if (!report_.fault && remaining.empty() && endsCarriedOut_)
      report_.remaining = "The last line still has a substitution to carry out.";
    if (options_.wantsHint && exercise_->hints && !remaining.empty())
      report_.hint = exercise_->hint(last, theories_[0]);
  }

  Document& document_;
  Budget budget_{work::chain};
  std::size_t keptNodes_ = 0;
  /// For each link, how many t[x := u] its object has.
  std::vector<std::size_t> assignments_;
  bool hasOtherOperators_ = false;
  /// Whether the last object read had a substitution that the student left to the reader.
  bool endsCarriedOut_ = false;
  ChainReport report_;
};

} // namespace

std::size_t ChainReport::stepCount() const {
  std::size_t count = lines.size() - std::max<std::size_t>(blocks.size(), 1);
  for (const CheckedLine& line : lines) count -= line.link.isClosing() ? 1 : 0;
  return count;
}

std::optional<std::size_t> firstFault(const std::vector<CheckedLine>& lines, std::size_t first) {
  for (const Mark mark : {Mark::Wrong, Mark::Unknown})
    for (std::size_t at = first; at < lines.size(); ++at)
      if (lines[at].finding.mark == mark) return at;
  return std::nullopt;
}

std::vector<Claim> claimsOf(const std::vector<Link>& links, const CheckOptions& options) {
  LinkReader reader(options);
  reader.chooseTheories(links);
  return mapped(links, [&](const Link& link) { return reader.claimOf(link); });
}

Diagnostic ignoringRules(const Document& answer) {
  return answer.source().diagnose(
      answer.ruleLines()[0],
      "An answer cannot define rules, so this is ignored. Only those of the exercise count.");
}

ChainReport checkChain(Document& document, const CheckOptions& options) {
  return ChainChecker(document, options).run();
}

} // namespace lambdam
