#pragma once

#include "api/request.hpp"
#include "reduction/translation.hpp"

namespace lambdam::api {

/// What the fields "source", "to" and "from" ask for.
Translation translateSource(Request& request);

} // namespace lambdam::api
