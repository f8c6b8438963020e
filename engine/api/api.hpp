#pragma once

#include <string>
#include <string_view>

namespace lambdam {

/// Answers one JSON request with one line of JSON. Every failure is a response; nothing is thrown.
std::string respond(std::string_view request);

} // namespace lambdam
