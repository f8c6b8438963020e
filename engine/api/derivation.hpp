#pragma once

#include "api/request.hpp"
#include "equivalence/decide.hpp"

namespace lambdam::api {

/// The fields of an `equivalent` response: the verdict, both objects, and its evidence.
Json describeDecision(Request& request, const Decision& decision);

} // namespace lambdam::api
