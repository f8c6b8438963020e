#include "api/operations.hpp"
#include "syntax/encodings.hpp"

namespace lambdam::api {
namespace {

const char* smallestCalculus(const Object& object) {
  if (!foreignNode(Theory::Regnier, object)) return "lambda";
  if (!foreignNode(Theory::RegnierEs, object)) return "lambda-es";
  return foreignNode(Theory::Laurent, object) ? "lambda-m" : "lambda-mu";
}

Json answerParse(Request& request) {
  const Object object = request.object("source");
  Json response;
  response["object"] = request.describe(object);
  response["sort"] = isCommand(object.kind(0)) ? "command" : "term";
  response["calculus"] = smallestCalculus(object);
  if (const std::optional<Index> numeral = numeralAt(object)) response["numeral"] = *numeral;
  if (const std::optional<bool> boolean = booleanAt(object)) response["boolean"] = *boolean;
  return response;
}

} // namespace

std::vector<Operation> syntaxOperations() { return {{"parse", answerParse}}; }

} // namespace lambdam::api
