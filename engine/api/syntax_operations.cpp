#include "api/operations.hpp"

namespace lambdam::api {

std::vector<Operation> syntaxOperations() { return {}; }

} // namespace lambdam::api
