#pragma once

#include "core/error.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace lambdam {

/// Whom long work tells that it has done so many units. By default, nobody.
class Progress {
public:
  using Listener = std::function<void(std::string_view unit, std::uint64_t done)>;

  constexpr Progress() = default;
  explicit Progress(const Listener& listener) : listener_(listener ? &listener : nullptr) {}
  explicit Progress(Listener&&) = delete;

  /// Call this every few milliseconds of work; the listener decides how often to show it.
  void report(std::string_view unit, std::uint64_t done) const {
    if (listener_ != nullptr) (*listener_)(unit, done);
  }

private:
  const Listener* listener_ = nullptr;
};

/// The work that may still be done, and who hears of it. Work is counted in nodes: a step on an
/// object costs its size, and a little more.
class Budget {
public:
  explicit Budget(std::size_t nodes, Progress progress = {}) : left_(nodes), progress_(progress) {}
  /// What this one spends, `outer` spends too.
  Budget(std::size_t nodes, Budget& outer)
      : left_(std::min(nodes, outer.left_)), outer_(&outer), progress_(outer.progress_) {}

  std::size_t left() const { return left_; }
  Progress progress() const { return progress_; }

  /// For work that has a limit of its own, and that this one pays for only if it `coversAll`.
  Budget apart(std::size_t nodes) {
    return coversAll ? Budget(nodes, *this) : Budget(nodes, progress_);
  }

  /// False, with nothing spent, if too little is left.
  [[nodiscard]] bool trySpend(std::uint64_t nodes) {
    constexpr std::size_t overhead = 16;
    constexpr std::size_t betweenReports = 1U << 18U;
    if (nodes + overhead > left_) return false;
    for (Budget* budget = this; budget != nullptr; budget = budget->outer_)
      budget->left_ -= static_cast<std::size_t>(nodes) + overhead;
    const std::uint64_t before = std::exchange(spent_, spent_ + nodes);
    if (before / betweenReports != spent_ / betweenReports) progress_.report("nodes", spent_);
    return true;
  }
  /// Throws StepLimit.
  void spend(std::size_t nodes) {
    if (!trySpend(nodes))
      throw Error(ErrorCode::StepLimit, "Checking it would take more work than the limit allows.");
  }

  bool coversAll = false;

private:
  std::size_t left_;
  std::uint64_t spent_ = 0;
  Budget* outer_ = nullptr;
  Progress progress_;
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

} // namespace lambdam
