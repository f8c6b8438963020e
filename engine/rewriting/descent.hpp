#pragma once

#include "rewriting/trace.hpp"

/// The way from an object to its plain form, by leftmost-outermost plain steps.
namespace lambdam {

/// Visits at most `maxSteps` steps from `start`, whose spellings are settled, and stops before
/// their results come to `maxNodes` in all. The plain form, if it is reached, is spelt as
/// startingPoint(System::Meaningful, start) is.
void followDescent(const Object& start, std::size_t maxSteps, std::size_t maxNodes,
                   const StepVisitor& visit, Progress progress = {});

/// The checker has accepted each listed step, and that the plain steps after them lead to `plain`.
struct Descent {
  Object given;
  /// The first of the steps.
  std::vector<Step> steps;
  std::uint64_t stepCount = 0;
  Object plain;

  bool isWhole() const { return steps.size() == stepCount; }
};

/// Lists steps as followDescent visits them.
Descent descend(const Object& given, std::size_t maxNodes, Progress progress = {});

} // namespace lambdam
