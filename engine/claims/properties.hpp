#pragma once

#include "rewriting/calculus.hpp"

/// The questions that can be asked of any system, each written as a claim.
namespace lambdam::claims {

enum class Property : std::uint8_t {
  Deterministic,
  Diamond,
  LocallyConfluent,
  Confluent,
  Terminating,
  StrongBisimulation,
};

struct PropertyRow {
  const char* name;
  /// In both, % is the system and # the theory.
  const char* question;
  const char* claim;
};

// clang-format off
constexpr PropertyRow statedRow(Property property) {
  switch (property) {
  case Property::Deterministic:      return {"deterministic",       "Is % deterministic?",               "where o →% p, o →% p′\np\n= p′"};
  case Property::Diamond:            return {"diamond",             "Has % the diamond property?",       "where o →% p, o →% p′, p ≠ p′\nexists p1\np\n→% p1\n←% p′"};
  case Property::LocallyConfluent:   return {"locally-confluent",   "Is % locally confluent?",           "where o →% p, o →% p′\nexists p1\np\n→*% p1\n←*% p′"};
  case Property::Confluent:          return {"confluent",           "Is % confluent?",                   "where o →*% p, o →*% p′\nexists p1\np\n→*% p1\n←*% p′"};
  case Property::Terminating:        return {"terminating",         "Does % terminate?",                 "then terminates(o, %)"};
  case Property::StrongBisimulation: return {"strong-bisimulation", "Is # a strong bisimulation for %?", "where o ≃*# p, o →% o′\nexists p′\np\n→% p′\n≃*# o′"};
  }
  return {};
}
// clang-format on

/// The claim that `system` has the property, over the syntax that it shares with any `theory`.
/// `definitions` are the lines that define the system, if it is a text's own.
std::string writeProperty(Property property, const Calculus& system, std::optional<Theory> theory,
                          std::string_view definitions);

} // namespace lambdam::claims
