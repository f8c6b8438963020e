#include "api/translation_questions.hpp"

#include "notation/parser.hpp"

namespace lambdam::api {

Translation translateSource(Request& request) {
  const auto target = request.choice<Target>("to");
  const auto firstIndex = static_cast<Index>(request.count("from", 0, 1));
  if (request.has("from") && target != Target::DeBruijn)
    Request::refuse("from", "is the first de Bruijn index, so it goes with de-bruijn only");
  const Object source = request.object("source");
  try {
    return translate(source, target, firstIndex);
  } catch (Error& error) {
    const std::optional<Index> node = firstControl(source);
    if (error.code != ErrorCode::WrongCalculus || !node) throw;
    error.field = "source";
    error.diagnostic.place = placeOfNode(request.passage("source"), *node, request.readOptions());
    throw;
  }
}

} // namespace lambdam::api
