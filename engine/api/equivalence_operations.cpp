#include "api/operations.hpp"

namespace lambdam::api {

std::vector<Operation> equivalenceOperations() { return {}; }

} // namespace lambdam::api
