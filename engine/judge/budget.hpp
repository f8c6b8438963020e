#pragma once

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/progress.hpp"

#include <algorithm>

namespace lambdam::tutor {

/// Work is counted in nodes: a step on an object costs its size, and a little more.
namespace work {
/// For finding and replaying the steps of one line.
inline constexpr std::size_t line = 200'000'000;
/// For one search among the reducts of an object.
inline constexpr std::size_t search = 2'000'000;
/// For explaining one wrong line. It is spent while someone types.
inline constexpr std::size_t reason = 600'000;
/// For the searches and the reasons of a whole chain.
inline constexpr std::size_t chain = 200'000'000;
/// For all that is done to one answer to a sheet, of which there are hundreds.
inline constexpr std::size_t answer = 40'000'000;
} // namespace work

class Budget {
public:
  explicit Budget(std::size_t nodes) : left_(nodes) {}
  /// What this one spends, `outer` spends too.
  Budget(std::size_t nodes, Budget& outer) : left_(std::min(nodes, outer.left_)), outer_(&outer) {}

  std::size_t left() const { return left_; }

  static Budget forAnswer() {
    Budget budget(work::answer);
    budget.coversLines_ = true;
    return budget;
  }
  /// For finding and replaying the steps of one line.
  Budget forLine() { return coversLines_ ? Budget(work::line, *this) : Budget(work::line); }
  /// The same as spend(), in an answer; elsewhere such work is free.
  void spendInAnswer(std::size_t nodes) {
    if (coversLines_) spend(nodes);
  }

  /// Throws StepLimit.
  void spend(std::size_t nodes) {
    constexpr std::size_t overhead = 16;
    if (nodes + overhead > left_)
      throw Error(ErrorCode::StepLimit, "Checking it would take more work than the limit allows.");
    for (Budget* budget = this; budget != nullptr; budget = budget->outer_)
      budget->left_ -= nodes + overhead;
    constexpr std::size_t betweenReports = 1U << 18U;
    const std::size_t before = std::exchange(spent_, spent_ + nodes);
    if (before / betweenReports != spent_ / betweenReports)
      ProgressListener::report("nodes", spent_);
  }

private:
  std::size_t left_;
  std::size_t spent_ = 0;
  Budget* outer_ = nullptr;
  bool coversLines_ = false;
};

inline bool isLimit(const Error& error) {
  return error.code == ErrorCode::StepLimit || error.code == ErrorCode::SizeLimit ||
         error.code == ErrorCode::OutputLimit;
}

/// The result of `attempt`, or an empty one if it hits a limit.
template <class Attempt>
auto withinLimits(Attempt attempt) -> decltype(attempt()) {
  try {
    return attempt();
  } catch (const Error& error) {
    if (!isLimit(error)) throw;
    return {};
  }
}

} // namespace lambdam::tutor
