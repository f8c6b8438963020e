#pragma once

#include "api/request.hpp"
#include "equivalence/decide.hpp"

namespace lambdam::api {

/// The step that `change` takes from `before` to `after`.
Json describeAxiomStep(Request& request, const Object& before, const Change& change,
                       const Object& after);

/// The fields of an `equivalent` response: the verdict, both objects, and its evidence.
Json describeDecision(Request& request, const Decision& decision);

} // namespace lambdam::api
