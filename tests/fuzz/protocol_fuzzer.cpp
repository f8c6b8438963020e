#include "api/api.hpp"
#include "finding.hpp"
#include "syntax/parser.hpp"

#include <nlohmann/json.hpp>

namespace lambdam::fuzz {
namespace {

using Json = nlohmann::json;

bool isLargeObject(const Json& field) {
  constexpr Index largest = 200;
  try {
    return field.is_string() && parse(field.get_ref<const std::string&>()).object.size() > largest;
  } catch (const Error&) {
    return false;
  }
}

/// A short request may rightly ask for minutes of work. This lowers its limits, and says whether
/// it is then worth running.
bool tame(Json& request) {
  const auto cap = [&](const char* field, std::size_t most) {
    if (!request.contains(field) || request[field].is_null() ||
        (request[field].is_number_unsigned() && request[field] > most &&
         request[field] < 100'000'000'000))
      request[field] = most;
  };
  cap("maxSteps", request["op"] == "normalize" ? 5000 : 20);
  cap("maxSize", 2000);
  cap("maxNodes", 10);
  cap("depth", 2);
  return std::none_of(request.begin(), request.end(), isLargeObject);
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
