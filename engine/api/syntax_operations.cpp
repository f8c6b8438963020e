#include "api/operations.hpp"
#include "naming/folds.hpp"
#include "notation/parser.hpp"
#include "text/prelude.hpp"

namespace lambdam::api {
namespace {

Json answerParse(Request& request, Response& out) {
  const Object object = request.object("source");
  Json response{{"object", out.describe(object)},
                {"sort", nameOf(sortOf(object))},
                {"calculus", nameOf(smallestSyntax(object))}};
  if (request.has("foldWith")) response["folds"] = out.describeFolds(object);
  out.name(response, object, request.text(request.has("foldWith") ? "foldWith" : "source"));
  return response;
}

Json answerDefinitions(Request& request, Response& out) {
  return Request::blaming("source", [&] {
    Document document(request.text("source"), request.readOptions());
    readSoundDefinitions(document);
    Json response{{"definitions", Json::array()}, {"prelude", Json::array()}};
    for (const Definition& definition : document.scope().definitions()) {
      constexpr std::size_t bytesPerEntry = 256;
      out.spend(bytesPerEntry);
      response["definitions"].push_back(
          {{"name", spelling(definition.name)}, {"text", document.source().text(definition.text)}});
    }
    for (const PreludeEntry& entry : preludeEntries())
      response["prelude"].push_back(
          {{"name", entry.name}, {"text", entry.text}, {"about", entry.about}});
    response["usesPrelude"] = document.scope().sees(preludeScope());
    addOwnRules(response, request.passage("source"), request.readOptions());
    response["abbreviates"] = abbreviates(document);
    return response;
  });
}

} // namespace

std::vector<Operation> syntaxOperations() {
  return {{"parse", answerParse, {"source", "other"}},
          {"definitions", answerDefinitions, {"source"}}};
}

} // namespace lambdam::api
