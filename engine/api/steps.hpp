#pragma once

#include "api/request.hpp"
#include "reduction/trace.hpp"

namespace lambdam::api {

/// The protocol's Step, for a step from `before`.
Json describeStep(Request& request, const Object& before, const Step& step);

/// The same with `unfolded`, if `system` is `meaningful` and the request has "unfold".
Json describeStep(Request& request, System system, const Object& before, const Step& step);

/// Consecutive steps from `start`.
Json describeSteps(Request& request, const Object& start, const std::vector<Step>& steps);

/// A field that holds the number of a node.
Index readNode(const Json& value, const char* field);

} // namespace lambdam::api
