#pragma once

#include "notation/parser.hpp"

namespace lambdam {

/// Each text of a question has its own definitions. Gives a warning for each free variable of
/// `text` that `other` defines, and none if either cannot be read.
std::vector<Diagnostic> warnOfOtherSide(std::string_view text, std::string_view other,
                                        ReadOptions options);

} // namespace lambdam
