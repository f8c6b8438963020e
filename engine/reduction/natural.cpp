#include "reduction/natural.hpp"

namespace lambdam {
namespace {

constexpr std::uint32_t limbBase = 1'000'000'000;
constexpr std::size_t limbDigits = 9;

} // namespace

void Natural::add(Natural other) {
  // Adding into the longer number takes time in the shorter.
  if (other.limbs_.size() > limbs_.size()) limbs_.swap(other.limbs_);
  std::uint32_t carry = 0;
  for (std::size_t at = 0; at < other.limbs_.size() || carry > 0; ++at) {
    if (at == limbs_.size()) limbs_.push_back(0);
    const std::uint32_t sum =
        limbs_[at] + carry + (at < other.limbs_.size() ? other.limbs_[at] : 0);
    limbs_[at] = sum % limbBase;
    carry = sum / limbBase;
  }
}

void Natural::multiply(const Natural& other) {
  const bool isShorter = limbs_.size() < other.limbs_.size();
  const std::vector<std::uint32_t>& shorter = isShorter ? limbs_ : other.limbs_;
  const std::vector<std::uint32_t>& longer = isShorter ? other.limbs_ : limbs_;
  std::vector<std::uint32_t> product(shorter.size() + longer.size());
  for (std::size_t row = 0; row < shorter.size(); ++row) {
    const std::uint64_t factor = shorter[row];
    std::uint64_t carry = 0;
    for (std::size_t column = 0; column < longer.size(); ++column) {
      const std::uint64_t sum = (factor * longer[column]) + product[row + column] + carry;
      product[row + column] = static_cast<std::uint32_t>(sum % limbBase);
      carry = sum / limbBase;
    }
    product[row + longer.size()] = static_cast<std::uint32_t>(carry);
  }
  if (product.back() == 0) product.pop_back();
  limbs_ = std::move(product);
}

std::string Natural::decimal() const {
  std::string text = std::to_string(limbs_.back());
  for (std::size_t at = limbs_.size() - 1; at-- > 0;) {
    const std::string digits = std::to_string(limbs_[at]);
    text.append(limbDigits - digits.size(), '0').append(digits);
  }
  return text;
}

} // namespace lambdam
