#pragma once

#include <cstddef>

namespace lambdam {

/// No more warnings than this are given for one object.
inline constexpr std::size_t maxWarnings = 20;

} // namespace lambdam
