#pragma once

#include "core/object.hpp"

#include <algorithm>

namespace lambdam {

/// Makes the choices of a generator: at random, or in every way in turn. So one generator serves
/// both to list the small instances and to draw large ones. It is the same on every platform.
class Chooser {
public:
  /// One that goes through every sequence of choices; see advance().
  Chooser() = default;
  explicit Chooser(std::uint64_t seed) : state_(mixHash(seed, 0)), isRandom_(true) {}

  bool isRandom() const { return isRandom_; }

  /// One of 0 … `count` − 1.
  std::size_t below(std::size_t count) {
    if (count <= 1) return 0;
    if (isRandom_) return static_cast<std::size_t>(mixHash(++state_, 1) % count);
    if (made_ == digits_.size()) digits_.push_back({0, count});
    return digits_[made_++].value;
  }
  /// The same, but at random mostly a small one.
  std::size_t small(std::size_t count) {
    const std::size_t first = below(count);
    return isRandom_ ? std::min(first, below(count)) : first;
  }
  /// An index into `weights`, none of which is 0.
  std::size_t weighted(const std::vector<std::size_t>& weights) {
    if (!isRandom_) return below(weights.size());
    std::size_t total = 0;
    for (const std::size_t weight : weights) total += weight;
    std::size_t at = 0;
    for (std::size_t rest = below(total); rest >= weights[at]; ++at) rest -= weights[at];
    return at;
  }

  /// Starts on the next sequence of choices. False once all have been made.
  bool advance() {
    made_ = 0;
    while (!digits_.empty() && ++digits_.back().value == digits_.back().count) digits_.pop_back();
    return !digits_.empty();
  }

private:
  struct Digit {
    std::size_t value;
    std::size_t count;
  };
  std::vector<Digit> digits_;
  std::size_t made_ = 0;
  std::uint64_t state_ = 0;
  bool isRandom_ = false;
};

} // namespace lambdam
