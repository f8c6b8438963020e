#pragma once

#include <optional>
#include <string>
#include <string_view>

/// How bytes travel in JSON.
namespace lambdam {

/// Nothing if `text` is not base 64.
std::optional<std::string> fromBase64(std::string_view text);
std::string toBase64(std::string_view bytes);

} // namespace lambdam
