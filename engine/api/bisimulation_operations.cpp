#include "api/operations.hpp"

namespace lambdam::api {

std::vector<Operation> bisimulationOperations() { return {}; }

} // namespace lambdam::api
