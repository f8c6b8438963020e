#include "api/operations.hpp"
#include "api/questions.hpp"

namespace lambdam::api {
namespace {

Json answerNormalize(Request& request, Response& out) {
  const Normalization result = normalizeSource(request);
  out.outcome = outcomeOf(result.stop);
  Json response{{"status", nameOf(result.stop)}};
  if (result.stop != MachineStop::Normal) {
    response["reason"] = result.reason;
    return response;
  }
  response["object"] = out.describe(result.normalForm);
  out.name(response, result.normalForm, request.text("source"));
  if (result.sequel) addSequel(response, *result.sequel);
  return response;
}

Json answerConvertible(Request& request, Response& out) {
  const AskedConversion asked = convertSides(request);
  const Conversion& result = asked.conversion;
  out.outcome = outcomeOf(result.verdict);
  Json response{{"verdict", nameOf(result.verdict)}, {"rules", namesOf(asked.system.listed())}};
  out.say(response, "reason", result.reason);
  response["left"] = out.describe(result.left);
  response["right"] = out.describe(result.right);
  Json& given = response["given"] = Json::object();
  if (asked.givenLeft) given["left"] = out.describe(*asked.givenLeft);
  if (asked.givenRight) given["right"] = out.describe(*asked.givenRight);
  const auto describeResult = [&](const Object& object, const char* side) {
    Json description{{"object", out.describe(object)}};
    out.name(description, object, request.text(side));
    return description;
  };
  if (result.reduct) response["reduct"] = describeResult(*result.reduct, "left");
  if (result.steps)
    response["steps"] = {{"left", out.describeSteps(result.left, (*result.steps)[0])},
                         {"right", out.describeSteps(result.right, (*result.steps)[1])}};
  if (result.normalForms)
    response["normalForms"] = {{"left", describeResult((*result.normalForms)[0], "left")},
                               {"right", describeResult((*result.normalForms)[1], "right")},
                               {"difference", result.difference}};
  return response;
}

} // namespace

std::vector<Operation> normalizeOperations() {
  return {{"normalize", answerNormalize, {"source", "system", "eta", "maxSteps", "maxSize"}},
          {"convertible",
           answerConvertible,
           {"left", "right", "system", "eta", "maxSteps", "maxSize"}}};
}

} // namespace lambdam::api
