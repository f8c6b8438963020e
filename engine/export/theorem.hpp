#pragma once

#include "judge/check.hpp"
#include "rewriting/trace.hpp"

/// What a proof assistant is given: a statement about the user's objects, and the checked chains
/// that prove it. Each function throws an Error that says why, if there is nothing to prove it by.
namespace lambdam {

/// Each step of a proof spells out a whole object, and Coq takes about a millisecond for a node.
inline constexpr std::size_t mostProofNodes = 2'000'000;

/// What is said of one object and the next.
struct Assertion {
  /// Convertible says that the two have a common reduct.
  Arrow arrow;
  /// The laws that it may use. Absent for all the axioms of `theory`.
  std::optional<std::vector<Label>> laws{};
  std::optional<Theory> theory{};
  /// For each of the two: whether the arrow is said of its plain form.
  std::array<bool, 2> ofPlainForm{};
  /// The ways to those plain forms, and then the steps of the arrow in its own direction. Each ⇝
  /// is one run, and a run without steps ends a ⇝*. A common reduct has a run from either side.
  std::vector<CheckedChain> runs{};
};

struct Theorem {
  std::vector<Object> objects;
  /// One fewer than the objects.
  std::vector<Assertion> assertions;
  /// What a reader must know besides.
  std::string remark{};
};

[[noreturn]] void refuseProof(ErrorCode code, const Prose& why);
[[noreturn]] void refuseOwnRules();

/// `derivation` is what decide() gave for the two.
Theorem equivalenceTheorem(const Object& left, const Object& right, CheckedChain derivation);

struct TraceTheorem {
  Theorem theorem;
  TraceStatus status;
};
/// That `source` reduces to the last object of its trace.
TraceTheorem traceTheorem(const Object& source, TraceOptions options);

/// "Line 3": by its number in the text, or else in the chain.
std::string lineCalled(std::span<const CheckedLine> lines, std::size_t at);

/// That each line follows from the one above. All must be valid, by built-in laws.
Theorem chainTheorem(std::span<const CheckedLine> lines, Progress progress);

} // namespace lambdam
