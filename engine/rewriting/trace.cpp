#include "rewriting/trace.hpp"

#include "core/error.hpp"

#include <unordered_map>
#include <utility>

namespace lambdam {
namespace {

/// Finds repeated lines from their hashes, and confirms one by taking the steps again.
class LineHistory {
public:
  LineHistory(const Calculus& system, const Object& start) : system_(system), start_(start) {}

  void recordStep(Redex redex) { taken_.push_back(redex); }

  /// Records the newest line, and gives the latest earlier one with its hash.
  std::optional<std::size_t> recordLine(const Object& object) {
    const auto entry = lines_.try_emplace(alphaHash(object), taken_.size());
    if (entry.second) return std::nullopt;
    return std::exchange(entry.first->second, taken_.size());
  }

  bool lineIs(std::size_t line, const Object& object) const {
    Object again = start_;
    for (std::size_t step = 0; step < line; ++step)
      again = system_.reductOf(again, taken_[step], mostTraceNodes);
    return alphaEquivalent(again, object);
  }

private:
  Calculus system_;
  const Object& start_;
  std::vector<Redex> taken_;
  std::unordered_map<std::uint64_t, std::size_t> lines_;
};

Redex chosenRedex(const Choice& choice, std::size_t line, const Calculus& system,
                  const Object& object, const std::vector<Redex>& candidates) {
  const Path* path = std::get_if<Path>(&choice.place);
  if (const auto node = path != nullptr ? nodeAt(object, *path) : std::get<Index>(choice.place))
    if (const std::optional<Redex> redex = redexAt(candidates, *node, choice.rule, choice.match))
      return *redex;
  throw Error(ErrorCode::BadRequest, "The choice for step " + std::to_string(line + 1) +
                                         " is not the position of a redex of " +
                                         (choice.rule ? nameOf(*choice.rule) + " in " : "") +
                                         named(system).text() + ".");
}

} // namespace

TraceEnding followTrace(const Object& start, const TraceOptions& options,
                        const StepVisitor& visit) {
  constexpr std::size_t nodesBetweenReports = 100'000;
  LineHistory history(options.system, start);
  requireStrategy(options.strategy, options.system);
  Object current = start;
  const auto end = [&](TraceEnding ending) {
    ending.last = std::move(current);
    return ending;
  };
  // From this line on the strategy took every step, so to come back to one is to loop for ever.
  std::size_t unaidedFrom = 0;
  std::size_t unreported = 0;
  for (std::size_t line = 0;; ++line) {
    const bool isLast = line == options.maxSteps;
    if (const std::optional<std::size_t> earlier = history.recordLine(current)) {
      const bool ends = line > options.choices.size() ? *earlier >= unaidedFrom : isLast;
      if (ends && history.lineIs(*earlier, current)) return end({TraceStatus::Cycle, *earlier});
    }

    std::vector<Redex> candidates;
    try {
      candidates = options.system.redexesOf(current);
    } catch (const RulesLimit& limit) {
      return end({.status = TraceStatus::SizeLimit, .rulesLimit = limit.what()});
    }
    std::optional<Redex> redex = pickRedex(options.strategy, current, candidates);
    if (!isLast && line < options.choices.size() &&
        !std::holds_alternative<std::monostate>(options.choices[line].place)) {
      const Redex chosen =
          chosenRedex(options.choices[line], line, options.system, current, candidates);
      if (redex != chosen) unaidedFrom = line + 1;
      redex = chosen;
    }
    if (!redex)
      return end({candidates.empty() ? TraceStatus::Normal : rowOf(options.strategy).done});
    if (isLast) return end({TraceStatus::StepLimit});

    try {
      const bool isSpelt = options.spelt && current.size() <= options.largestSpelt;
      Step step = takeStep(options.system, current, *redex, options.maxSize,
                           isSpelt ? Spellings::Settled : Spellings::Ignored);
      visit(current, step);
      current = std::move(step.object);
    } catch (const RulesLimit& limit) {
      return end({.status = TraceStatus::SizeLimit, .rulesLimit = limit.what()});
    } catch (const Error& error) {
      if (error.code != ErrorCode::SizeLimit && error.code != ErrorCode::OutputLimit) throw;
      return end({TraceStatus::SizeLimit, 0, error.code == ErrorCode::OutputLimit});
    }
    history.recordStep(*redex);
    unreported += current.size();
    if (unreported >= nodesBetweenReports) {
      options.progress.report("steps", line + 1);
      unreported = 0;
    }
  }
}

Choice choiceOf(Redex redex, const std::vector<Redex>& candidates) {
  return redexAt(candidates, redex.node) == redex ? Choice(redex.node)
                                                  : Choice(redex.node, redex.rule, redex.match);
}

std::optional<Sequel> sequelOf(const TraceOptions& options, const TraceEnding& ending) {
  // Where a plain form or a result by value is asked for, β-redexes that are left are meant to be.
  if (!ending.isDone() || !options.system.isServedByMachine() ||
      smallestSyntax(ending.last) != Syntax::LambdaMu)
    return std::nullopt;
  Sequel sequel{options.strategy == Strategy::CallByValue ? System::ByValue
                : options.system.rules.has(Rule::Eta)     ? System::ParigotEta
                                                          : System::Parigot};
  if (sequel.system == options.system.system) return std::nullopt;
  std::vector<Redex> found = redexes(rowOf(sequel.system).rules - implicitRules, ending.last);
  while (const std::optional<Redex> redex = pickRedex(options.strategy, ending.last, found)) {
    sequel.rules.add(redex->rule.builtIn());
    std::erase_if(found, [&](Redex other) { return other.rule == redex->rule; });
  }
  if (sequel.rules.empty()) return std::nullopt;
  return sequel;
}

std::vector<Step> unfold(const Object& before, const Step& meaningful) {
  std::vector<Step> steps{takeStep(System::LambdaM, before, meaningful.redex)};
  std::size_t kept = 0;
  const auto keep = [&](const Object&, const Step& step) {
    kept += step.object.size();
    if (kept > limits::keptNodes) refuseSize(limits::keptNodes);
    steps.push_back(step);
  };
  const TraceOptions plain{.system = System::Plain, .maxSteps = mostTraceSteps};
  if (followTrace(Object(steps[0].object), plain, keep).status != TraceStatus::Normal)
    throw Error(ErrorCode::SizeLimit, "The step has too many plain steps to unfold.");
  adoptSpellings(steps.back(), meaningful.object);
  return steps;
}

} // namespace lambdam
