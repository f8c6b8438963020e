#pragma once

#include "rewriting/trace.hpp"

namespace lambdam::test {

struct Trace {
  Object start;
  std::vector<Step> steps;
  TraceEnding ending;

  const Object& line(std::size_t number) const {
    return number == 0 ? start : steps[number - 1].object;
  }
  const Object& last() const { return line(steps.size()); }
};

/// The whole trace from the starting point of `object`, up to limits::keptNodes.
inline Trace trace(const Object& object, const TraceOptions& options) {
  Trace result{startingPoint(options.system, object), {}, {}};
  std::size_t kept = 0;
  result.ending = followTrace(result.start, options, [&](const Object&, const Step& step) {
    kept += step.object.size();
    if (kept > limits::keptNodes) refuseSize(limits::keptNodes);
    result.steps.push_back(step);
  });
  return result;
}

} // namespace lambdam::test
