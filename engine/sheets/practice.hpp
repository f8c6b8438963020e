#pragma once

#include "sheets/sheet.hpp"

namespace lambdam {

/// A sheet of one small exercise that has the name and the kind of `task`, and can be solved. A
/// seed gives the same sheet on every platform.
std::string practiceSheet(const Task& task, std::uint64_t seed);

} // namespace lambdam
