#pragma once

#include "api/request.hpp"

namespace lambdam::api {

/// `answer` gives the fields of the response other than `ok` and `warnings`, or throws an Error.
struct Operation {
  std::string_view name;
  Json (*answer)(Request& request);
};

std::vector<Operation> syntaxOperations();
std::vector<Operation> reductionOperations();
std::vector<Operation> normalizeOperations();
std::vector<Operation> equivalenceOperations();
std::vector<Operation> bisimulationOperations();
std::vector<Operation> checkOperations();
std::vector<Operation> typingOperations();
std::vector<Operation> exportOperations();

/// The response to a request that is already JSON. Every failure is a response.
Json answer(const Json& request);
Json failure(const Error& error);
/// The text of a response.
std::string oneLine(const Json& response);

} // namespace lambdam::api
