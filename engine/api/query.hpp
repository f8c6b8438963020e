#pragma once

#include "api/outcome.hpp"
#include "api/request.hpp"

#include <map>

/// The way into the operations for the command, which has no JSON of its own.
namespace lambdam::api {

using Value =
    std::variant<std::string, bool, std::size_t, std::vector<std::string>, std::vector<Choice>>;
/// The fields of a request. "exercise/start" is the field `start` of `exercise`.
using Fields = std::map<std::string, Value>;

/// Lets `work` read the fields as an operation would. If it is given an instance of a schema, a
/// warning names the values.
void withRequest(const Fields& fields, const std::function<void(Request&)>& work,
                 Caller caller = {});

struct JsonAnswer {
  std::string line;
  Outcome outcome;
};

/// The protocol's response, with a field `file` unless that is empty.
JsonAnswer answerInJson(const Fields& fields, const std::string& file, Caller caller);
JsonAnswer failureInJson(const Error& error, const std::string& file);
/// The fields of a JSON object that are strings; nothing if `json` is no object.
std::optional<std::map<std::string, std::string>> stringsInJson(std::string_view json);
/// The exception in flight, which is a std::exception.
Error currentError();

} // namespace lambdam::api
