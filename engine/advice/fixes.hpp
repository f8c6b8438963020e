#pragma once

#include "text/source.hpp"

#include <functional>

namespace lambdam {

/// One edit that makes all of `changes`, which do not overlap. Those at one place keep their order.
Edit combined(const Source& source, std::string label, const std::vector<Edit>& changes);

/// The byte at which each UTF-16 code unit of the text stands, and then its end.
std::vector<std::uint32_t> unitOffsets(std::string_view source);

/// What an editor makes of `text` with `fix`.
std::string withFix(std::string_view text, const Fix& fix);

/// Gives the warnings of `read`, which reads `text`, or throws its Error, with only the fixes that
/// lead to a text for which `reread` does not throw. Where the text has a few more faults, and
/// there is no doubt how to mend them, a fix grows to mend those too.
std::vector<Diagnostic> withFixesTried(std::string_view text,
                                       const std::function<std::vector<Diagnostic>()>& read,
                                       const std::function<void(std::string_view)>& reread);

} // namespace lambdam
