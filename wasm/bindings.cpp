#include "api/api.hpp"
#include "core/limits.hpp"

#include <emscripten/bind.h>
#include <emscripten/val.h>

namespace {

using emscripten::val;

/// Holds the request, and then the response. JavaScript reads and writes it in place, because
/// embind converts a string one byte at a time.
std::string exchange;

val exchangeBytes() {
  return val(emscripten::typed_memory_view(exchange.size(),
                                           reinterpret_cast<unsigned char*>(exchange.data())));
}

val reserve(std::size_t bytes) {
  std::string(bytes, ' ').swap(exchange);
  return exchangeBytes();
}

val respond(val onProgress) {
  exchange = lambdam::respond(exchange, [&](std::string_view unit, std::uint64_t done) {
    onProgress(std::string(unit), static_cast<double>(done));
  });
  return exchangeBytes();
}

} // namespace

EMSCRIPTEN_BINDINGS(lambda_m) {
  emscripten::constant("maxRequestBytes", lambdam::limits::requestBytes);
  emscripten::function("reserve", &reserve);
  emscripten::function("respond", &respond);
}
