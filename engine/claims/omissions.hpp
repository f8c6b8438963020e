#pragma once

#include "claims/filling.hpp"

/// The instances that a test did not judge.
namespace lambdam::claims {

/// Why, the gravest cause first.
enum class Omission : std::uint8_t {
  Syntax,
  NotPlain,
  Limit,
  ConditionLimit,
  SameObject,
  Sorts,
  Condition,
};

struct OmissionRow {
  const char* name;
  /// It follows "were" or "was".
  const char* fate;
  /// Whether the claim speaks of such an instance, and so may be false for it.
  bool isGap = false;
};

// clang-format off
constexpr OmissionRow statedRow(Omission cause) {
  switch (cause) {
  case Omission::Syntax:         return {"syntax",          "skipped because an arrow does not take that syntax", true};
  case Omission::NotPlain:       return {"not-plain",       "skipped because an arrow takes plain forms only", true};
  case Omission::Limit:          return {"limit",           "left undecided because a search hit its limit", true};
  case Omission::ConditionLimit: return {"condition-limit", "skipped because the test of a condition hit its limit", true};
  case Omission::SameObject:     return {"same-object",     "skipped because both sides of the axiom were the same object"};
  case Omission::Sorts:          return {"sorts",           "skipped because the sorts did not fit"};
  case Omission::Condition:      return {"condition",       "skipped because a condition failed"};
  }
  return {};
}
// clang-format on

struct Omitted {
  std::size_t count = 0;
  /// The first. A condition may fail while some values are still empty.
  Values example;

  void add(const Values& values) {
    if (count++ == 0) example = values;
  }
};

using Omissions = EnumMap<Omission, Omitted>;

} // namespace lambdam::claims
