#include "api/api.hpp"
#include "finding.hpp"
#include "notation/parser.hpp"

#include <nlohmann/json.hpp>

namespace lambdam::fuzz {
namespace {

using Json = nlohmann::json;

/// The most nodes of a source, which a numeral of a few digits can pass. The operations left out
/// search, or list a result for each redex, and rightly take a minute under the sanitizers.
Index largestSource(const Json& op) {
  for (const char* linear : {"parse", "definitions", "sites", "trace", "plain", "expand", "project",
                             "measure", "normalize", "type"})
    if (op == linear) return 20'000;
  return 200;
}

bool isLargerThan(Index largest, const Json& field) {
  try {
    return field.is_string() && parse(field.get_ref<const std::string&>()).object.size() > largest;
  } catch (const Error&) {
    return false;
  }
}

/// A short request may rightly ask for minutes of work. This lowers its limits, and says whether
/// it is then worth running.
bool tame(Json& request) {
  // A number that is too large for any field stays, to be refused.
  const auto cap = [&](const char* field, std::size_t most) {
    if (!request.contains(field) || request[field].is_null() ||
        (request[field].is_number_unsigned() && request[field] > most &&
         request[field] < 100'000'000'000))
      request[field] = most;
  };
  cap("maxSteps", request["op"] == "normalize" || request["op"] == "convertible" ? 5000 : 20);
  cap("maxSize", 2000);
  cap("maxNodes", 10);
  cap("depth", 2);
  cap("maxInstances", 20);
  const Index largest = largestSource(request["op"]);
  return std::none_of(request.begin(), request.end(),
                      [&](const Json& field) { return isLargerThan(largest, field); });
}

void checkRequest(std::string text) {
  constexpr int deepest = 32;
  const auto isShallow = [](int depth, Json::parse_event_t, Json&) { return depth < deepest; };
  Json request = Json::parse(text, isShallow, false);
  if (request.is_object() && request.contains("op")) {
    if (!tame(request)) return;
    text = request.dump();
  }
  const std::string line = respond(text);
  const Json response = Json::parse(line, nullptr, false);
  require(line.find('\n') == std::string::npos && response.is_object() &&
              response.at("ok").is_boolean(),
          "the response is one line of JSON", line);
  if (response["ok"] == false)
    require(response.at("error").at("code") != "internal", "no request makes an internal fault",
            line);
}

} // namespace
} // namespace lambdam::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  lambdam::fuzz::checkRequest(std::string(reinterpret_cast<const char*>(data), size));
  return 0;
}
