#include "api/operations.hpp"

namespace lambdam::api {

std::vector<Operation> typingOperations() { return {}; }

} // namespace lambdam::api
