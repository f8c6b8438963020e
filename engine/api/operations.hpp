#pragma once

#include "api/response.hpp"
#include "core/schema.hpp"
#include "sheets/sender.hpp"

namespace lambdam::api {

/// `answer` gives the fields of the response other than `ok` and `warnings`, or throws an Error.
struct Operation {
  std::string_view name;
  Json (*answer)(Request& request, Response& out);
  /// The fields that it takes, besides those that every request may have.
  std::vector<std::string_view> fields;
};

std::vector<Operation> syntaxOperations();
std::vector<Operation> tableOperations();
std::vector<Operation> reductionOperations();
std::vector<Operation> normalizeOperations();
std::vector<Operation> equivalenceOperations();
std::vector<Operation> bisimulationOperations();
std::vector<Operation> checkOperations();
std::vector<Operation> claimOperations();
std::vector<Operation> sheetOperations();
std::vector<Operation> intakeOperations();
std::vector<Operation> tallyOperations();
std::vector<Operation> typingOperations();
std::vector<Operation> exportOperations();

/// The protocol's Square and Instance, which several areas send.
Json describeSquare(Response& out, const Calculus& system, const Square& square);
Json describeTypeset(const Typeset& typeset);
/// Adds what the operation `definitions` says of the rules, contexts and systems of a text.
void addOwnRules(Json& response, const Passage& text, ReadOptions options);
Json describeSender(const Sender& sender);
Json describeIntakeLimits();
struct StandIn;
Json describeStandIn(const Response& out, const StandIn& standIn);

} // namespace lambdam::api
