#pragma once

#include <string>
#include <string_view>

namespace lambdam {

/// The text of a file, as UTF-8 with no byte-order mark and with \n ending its lines. Reads UTF-8,
/// UTF-16 and UTF-32. Throws Encoding for anything else, and names the encoding that it likely is.
std::string decodeFile(std::string_view bytes);

} // namespace lambdam
