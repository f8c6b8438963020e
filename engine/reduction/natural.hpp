#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace lambdam {

/// A natural number of any size, with as much arithmetic as the measure needs.
class Natural {
public:
  /// `small` must be positive and below a thousand million.
  explicit Natural(std::uint32_t small) : limbs_{small} {}

  void add(Natural other);
  void multiply(const Natural& other);
  std::string decimal() const;

private:
  /// Groups of nine decimal digits, the least significant first. The last is not zero.
  std::vector<std::uint32_t> limbs_;
};

} // namespace lambdam
