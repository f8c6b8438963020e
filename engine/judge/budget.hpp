#pragma once

#include "core/budget.hpp"

namespace lambdam {

/// In nodes, as a Budget counts them.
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

inline Budget answerBudget(Progress progress = {}) {
  Budget budget(work::answer, progress);
  budget.coversAll = true;
  return budget;
}

} // namespace lambdam
