#pragma once

#include "explore/conversion.hpp"

/// Runs the tests of one definition, within a limit for them all.
namespace lambdam {

struct TestOutcome {
  Convertibility verdict = Convertibility::Unknown;
  /// For No: the normal form of each side. A side that has none is proved to have none.
  std::optional<Object> left{};
  std::optional<Object> right{};
  /// For No: whether η would make the sides equal.
  bool needsEta = false;
};

class TestRunner {
public:
  explicit TestRunner(Calculus calculus) : calculus_(std::move(calculus)) {}

  TestOutcome run(const Object& left, const Object& right);

private:
  MachineResult normalize(const Object& object);
  TestOutcome compareNormalForms(const Object& left, const Object& right);

  Calculus calculus_;
  /// Steps of the machine. Once they are spent each test still gets a few, since a later test may
  /// prove wrong what an earlier one left open.
  std::uint64_t steps_ = 20'000'000;
};

} // namespace lambdam
