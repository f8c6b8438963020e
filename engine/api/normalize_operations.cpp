#include "api/operations.hpp"

namespace lambdam::api {

std::vector<Operation> normalizeOperations() { return {}; }

} // namespace lambdam::api
