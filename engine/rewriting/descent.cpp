#include "rewriting/descent.hpp"

#include "checker/checker.hpp"
#include "reduction/plain.hpp"

namespace lambdam {

void followDescent(const Object& start, std::size_t maxSteps, std::size_t maxNodes,
                   const StepVisitor& visit, Progress progress) {
  std::uint64_t stepsLeft = countedPlainForm(start).stepCount;
  std::size_t made = 0;
  followTrace(start, {.system = System::Plain, .maxSteps = maxSteps, .progress = progress},
              [&](const Object& before, const Step& step) {
                made += step.object.size();
                if (made > maxNodes) refuseSize(maxNodes);
                if (--stepsLeft > 0) return visit(before, step);
                Step last = step;
                adoptSpellings(last, startingPoint(System::Meaningful, start));
                visit(before, last);
              });
}

Descent descend(const Object& given, std::size_t maxNodes, Progress progress) {
  Descent way{startingPoint(System::Plain, given), {}, countedPlainForm(given).stepCount, {}};
  way.plain = startingPoint(System::Meaningful, way.given);
  const auto keep = [&](const Object& before, const Step& step) {
    Calculus(System::Plain).replay(before, step.redex, step.object);
    way.steps.push_back(step);
  };
  followDescent(way.given, mostTraceSteps, maxNodes, keep, progress);
  requireAccepted(
      refutePlainForm(way.steps.empty() ? way.given : way.steps.back().object, way.plain));
  return way;
}

} // namespace lambdam
