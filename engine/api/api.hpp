#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace lambdam {

/// Answers one JSON request with one line of JSON. Every failure is a response; nothing is thrown.
std::string respond(std::string_view request);

/// The same, and long work calls `onProgress` every few milliseconds: it has `done` so many
/// `unit`s.
std::string
respond(std::string_view request,
        const std::function<void(std::string_view unit, std::uint64_t done)>& onProgress);

} // namespace lambdam
