#pragma once

#include "claims/sampler.hpp"

namespace lambdam::claims {

/// Why the claim does not speak of an instance.
enum class Skip : std::uint8_t { Condition, Sorts, NotTaken, SameObject };

struct SkipRow {
  /// It follows "skipped, mostly because".
  const char* name;
};

constexpr SkipRow statedRow(Skip skip) {
  switch (skip) {
  case Skip::Condition: return {"a condition failed"};
  case Skip::Sorts: return {"their sorts did not fit"};
  case Skip::NotTaken:
    return {"the theory or the system of an arrow does not take them; `over` narrows the syntax, "
            "and P(…) makes a plain form"};
  case Skip::SameObject: return {"both sides of the axiom were the same object"};
  }
  return {};
}

/// What the lines of a claim come to on one instance.
struct Trial {
  /// Wrong if one line is, whatever the others are.
  tutor::Mark mark = tutor::Mark::Valid;
  std::optional<Skip> skip{};
  Reached reached{};
  /// For Wrong: the line, and the objects above and after its arrow.
  std::size_t line = 0;
  Object left{};
  Object right{};
};

Trial tryInstance(const Sampler& sampler, const Values& values, Evidence evidence = Evidence::None);

struct Failure {
  Values values;
  Trial trial;

  /// Of the two objects, and then of the values.
  std::pair<std::size_t, std::size_t> size() const {
    return {trial.left.size() + trial.right.size(), sizeOf(values)};
  }
};

/// A failure that no cut or respelling of one value makes smaller.
Failure shrink(Sampler& sampler, Failure failure);

} // namespace lambdam::claims
