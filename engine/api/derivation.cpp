#include "api/derivation.hpp"

namespace lambdam::api {

Json describeAxiomStep(Request& request, const Object& before, const Change& change,
                       const Object& after) {
  Json step;
  step["axiom"] = nameOf(change.axiom);
  step["node"] = change.first;
  step["path"] = request.path(before, change.first);
  step["object"] = request.describe(after);
  step["moved"]["before"] = movedNodes(change);
  step["moved"]["after"] = movedNodes(inverse(change));
  if (request.flag("draw")) step["origin"] = describeNodes(applyChange(before, change).origin);
  return step;
}

Json describeDecision(Request& request, const Decision& decision) {
  Json response;
  response["verdict"] = nameOf(decision.verdict);
  response["left"] = request.describe(decision.left);
  response["right"] = request.describe(decision.right);
  response["checked"] = decision.derivation.has_value();
  response["shortest"] = decision.shortest;
  response["reason"] = decision.reason.text;
  response["marks"]["left"] = decision.reason.left;
  response["marks"]["right"] = decision.reason.right;
  Json& derivation = response["derivation"] = Json::array();
  const Object* before = &decision.left;
  for (std::size_t at = 0; at < decision.changes.size(); ++at) {
    const Object& after = decision.derivation->steps()[at].result;
    derivation.push_back(describeAxiomStep(request, *before, decision.changes[at], after));
    before = &after;
  }
  return response;
}

} // namespace lambdam::api
