#include "api/operations.hpp"

namespace lambdam::api {

std::vector<Operation> checkOperations() { return {}; }

} // namespace lambdam::api
