#pragma once

#include "checker/checker.hpp"
#include "core/budget.hpp"
#include "core/prose.hpp"
#include "equivalence/change.hpp"

namespace lambdam {

enum class Verdict : std::uint8_t { Equivalent, NotEquivalent, Unknown };
constexpr auto statedNames(Verdict) {
  return std::array{"equivalent", "not-equivalent", "unknown"};
}

/// Why two objects are not equivalent, why that is unknown, or why an equivalence comes without the
/// derivation that was asked for; and the nodes to look at in each.
struct Reason {
  Prose text;
  std::vector<Index> left;
  std::vector<Index> right;
};

struct Decision {
  Verdict verdict = Verdict::Unknown;
  /// The objects compared: under `structural`, the plain forms of those given.
  Object left;
  Object right;
  Reason reason;
  std::optional<CheckedChain> derivation;
  /// What each step of the derivation does, for showing it.
  std::vector<Change> changes;
  /// Whether a search has shown that no derivation is shorter.
  bool shortest = false;
};

enum class Evidence : std::uint8_t {
  /// The verdict alone.
  None,
  /// A reason for a no.
  Reason,
  /// A reason for a no, and a checked derivation for a yes.
  Derivation,
};

/// What the theory compares in place of `object`: under `structural`, its plain form.
Object asCompared(Theory theory, const Object& object);

/// Throws WrongCalculus for objects outside the theory's syntax.
Decision decide(Theory theory, const Object& left, const Object& right,
                Evidence evidence = Evidence::Derivation, Progress progress = {});

/// A hash that equivalent objects share: it sorts many objects into buckets for decide().
std::uint64_t fingerprint(Theory theory, const Object& object);

} // namespace lambdam
