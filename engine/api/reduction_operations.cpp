#include "api/operations.hpp"

namespace lambdam::api {

std::vector<Operation> reductionOperations() { return {}; }

} // namespace lambdam::api
