#pragma once

#include "api/request.hpp"
#include "claims/testing.hpp"

/// What a request with schemas asks.
namespace lambdam::api {

struct TestedClaim {
  Statement statement;
  claims::TestOptions options;
  claims::TestReport report;
};
/// The claim that the request's "property" stands for.
std::string claimOfProperty(Request& request);
TestedClaim testClaim(Request& request);

/// The edit that adds the condition, and the field whose text it is for.
std::pair<Fix, const char*> fixFor(const Statement& statement, const Condition& condition);

/// The typical instance that stands in for the schemas of a request.
struct StandIn {
  Statement statement;
  claims::Values values;
  std::size_t number = 0;
  /// The fields that had schemas.
  std::vector<const char*> fields;
  Prose sentence;
  /// Of the request, with ordinary text in those fields.
  std::shared_ptr<const Json> request;

  /// Makes an error in the instance's text point to the schema.
  void relocate(Error& error) const;
};
/// Nothing, unless the operation takes objects and a text of the request says `use schemas`.
/// `request` reads `fields`, and receives the warnings.
std::optional<StandIn> standInFor(const Json& fields, Request& request);

} // namespace lambdam::api
