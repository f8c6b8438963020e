#pragma once

#include "core/error.hpp"

#include <functional>

namespace lambdam {

/// What an editor makes of `text` with `fix`.
std::string withFix(std::string_view text, const Fix& fix);

/// Gives the warnings of `read`, which reads `text`, or throws its Error, with only the fixes that
/// lead to a text for which `reread` does not throw. Where the text has a few more faults, and
/// there is no doubt how to mend them, a fix grows to mend those too.
std::vector<Diagnostic> withFixesTried(std::string_view text,
                                       const std::function<std::vector<Diagnostic>()>& read,
                                       const std::function<void(std::string_view)>& reread);

} // namespace lambdam
