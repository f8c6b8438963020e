#include "api/operations.hpp"

namespace lambdam::api {

std::vector<Operation> exportOperations() { return {}; }

} // namespace lambdam::api
