#pragma once

#include "core/budget.hpp"
#include "rewriting/step.hpp"
#include "rewriting/strategy.hpp"

#include <functional>
#include <variant>

namespace lambdam {

/// The redex of one step: the strategy's, or the one at a node or a path.
struct Choice {
  Choice() = default;
  Choice(Index node, std::optional<AnyRule> which = {}, Index number = 0)
      : place(node), rule(which), match(number) {}
  Choice(Path path, std::optional<AnyRule> which = {}, Index number = 0)
      : place(std::move(path)), rule(which), match(number) {}

  std::variant<std::monostate, Index, Path> place;
  /// For a node that has several redexes.
  std::optional<AnyRule> rule;
  Index match = 0;
};

/// The choice that takes `redex` of `candidates`. It names the rule only where it must.
Choice choiceOf(Redex redex, const std::vector<Redex>& candidates);

inline constexpr std::size_t defaultTraceSteps = 1'000;
inline constexpr std::size_t mostTraceSteps = 1'000'000;
/// On request, a trace may pass through objects larger than any that is read.
inline constexpr std::size_t mostTraceNodes = 16'000'000;

struct TraceOptions {
  Calculus system = System::LambdaMu;
  Strategy strategy = Strategy::LeftmostOutermost;
  /// For the first steps. These are taken even where they go round a cycle.
  std::vector<Choice> choices{};
  std::size_t maxSteps = defaultTraceSteps;
  std::size_t maxSize = limits::nodes;
  /// False where no object will be printed.
  bool spelt = true;
  /// Where only the last object is printed, large ones can do without settled spellings.
  std::size_t largestSpelt = mostTraceNodes;
  Progress progress{};
};

struct TraceEnding {
  TraceStatus status = TraceStatus::Normal;
  /// For a cycle: the earlier line that the last one repeats. The start is line 0.
  std::size_t repeats = 0;
  /// For the size limit: whether it was that of the output, and not that of one object.
  bool isOutputFull = false;
  Object last{};
  /// For the size limit: what to say if it was that of own rules.
  std::string rulesLimit{};

  /// Whether the strategy has no step left.
  bool isDone() const {
    return status != TraceStatus::Cycle && status != TraceStatus::StepLimit &&
           status != TraceStatus::SizeLimit;
  }
};

/// A system in which the strategy of a finished trace would go on, by `rules` that the trace lacks.
struct Sequel {
  System system;
  RuleSet rules;
};
std::optional<Sequel> sequelOf(const TraceOptions& options, const TraceEnding& ending);

/// Sees each step and the object before it. If it throws SizeLimit or OutputLimit, the trace ends
/// before that step.
using StepVisitor = std::function<void(const Object& before, const Step& step)>;

/// Reduces `start`, which is a startingPoint(), and keeps no object but the last. Throws BadRequest
/// for a choice that names no redex.
TraceEnding followTrace(const Object& start, const TraceOptions& options, const StepVisitor& visit);

/// A meaningful step from `before` as its real step and the plain steps after it. Throws SizeLimit
/// if those are too many to keep.
std::vector<Step> unfold(const Object& before, const Step& meaningful);

} // namespace lambdam
