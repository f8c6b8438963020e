#include "api/operations.hpp"
#include "api/query.hpp"
#include "intake/base64.hpp"
#include "intake/intake.hpp"
#include "intake/limits.hpp"

namespace lambdam::api {
namespace {

intake::TakenFile takeArrived(const Request& arrived) {
  const std::string& file = arrived.text("file");
  if (arrived.has("error")) return intake::takeFailure(file, arrived.text("error"));
  if (arrived.has("text")) return intake::takeFile(file, arrived.text("text"));
  const std::optional<std::string> bytes = fromBase64(arrived.text("base64"));
  if (!bytes) Request::refuse("base64", "must be bytes in base 64");
  return intake::takeFile(file, *bytes, arrived.count("size", 0, UINT32_MAX));
}

Json answerIntake(Request& request, Response& out) {
  Json files = Json::array();
  const std::string what = "a list of at most " + limits::grouped(intake::mostEntries) + " files";
  for (const Json& entry : request.list("files", what, intake::mostEntries)) {
    const intake::TakenFile taken =
        takeArrived(Request(request, "files", entry, {"file", "base64", "size", "text", "error"}));
    Json& json = files.emplace_back(Json{{"file", taken.file}, {"role", nameOf(taken.role)}});
    if (const std::optional<Sender> sender = senderOf(taken.file))
      json["sender"] = describeSender(*sender);
    if (taken.text) {
      out.spend(taken.text->size());
      json["text"] = *taken.text;
    }
    if (!taken.error.empty()) json["error"] = taken.error;
    if (!taken.error.empty() && !taken.digest.empty()) json["digest"] = taken.digest;
    if (!taken.format.empty()) json["format"] = taken.format;
    if (!taken.note.empty()) json["note"] = taken.note;
    request.progress().report("files", files.size());
  }
  return {{"files", std::move(files)}};
}

} // namespace

std::optional<std::map<std::string, std::string>> stringsInJson(std::string_view json) {
  const Json object = Json::parse(json, nullptr, false);
  if (!object.is_object()) return std::nullopt;
  std::map<std::string, std::string> strings;
  for (const auto& field : object.items())
    if (field.value().is_string()) strings[field.key()] = field.value().get<std::string>();
  return strings;
}

Json describeSender(const Sender& sender) {
  return {{"site", nameOf(sender.site)},
          {"key", sender.key},
          {"name", sender.name},
          {"late", sender.isLate}};
}

Json describeIntakeLimits() {
  const auto extensionOf = [](const intake::ForeignFormat& format) { return format.extension; };
  return {{"mostEntries", intake::mostEntries},
          {"mostUnpackedBytes", intake::mostUnpackedBytes},
          {"mostTextBytes", intake::mostTextBytes},
          {"mostFileBytes", intake::mostFileBytes},
          {"mostInnerBytes", intake::mostInnerBytes},
          {"mostInnerEntries", intake::mostInnerEntries},
          {"headBytes", intake::headBytes},
          {"wordEntry", intake::wordEntry},
          {"foreignExtensions", mapped(intake::foreignFormats, extensionOf)}};
}

std::vector<Operation> intakeOperations() { return {{"intake", answerIntake, {"files"}}}; }

} // namespace lambdam::api
