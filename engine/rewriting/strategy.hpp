#pragma once

#include "rewriting/calculus.hpp"

namespace lambdam {

enum class Strategy : std::uint8_t {
  /// The first redex in pre-order.
  LeftmostOutermost,
  /// The first redex that contains no other.
  LeftmostInnermost,
  /// The outermost redex on the spine.
  Head,
  /// The same, but never under a λ. It passes μα and [α], as Krivine's machine does.
  WeakHead,
  /// The first redex of `by-value` that is not under a λ. A β-redex counts if its argument is a
  /// value.
  CallByValue,
};

/// Why a strategy stops.
enum class TraceStatus : std::uint8_t {
  Normal,
  /// In these three the strategy is done, but redexes remain.
  HeadNormal,
  WeakHeadNormal,
  WeakNormal,
  Cycle,
  StepLimit,
  SizeLimit,
};
constexpr auto statedNames(TraceStatus) {
  return std::array{"normal", "head-normal", "weak-head-normal", "weak-normal",
                    "cycle",  "step-limit",  "size-limit"};
}

struct StrategyRow {
  const char* name;
  /// Its name in textbooks.
  const char* alias;
  const char* title;
  /// The largest syntax for whose systems it is defined.
  Syntax syntax;
  /// Where it takes none of the redexes.
  TraceStatus done;
};

// clang-format off
constexpr StrategyRow statedRow(Strategy strategy) {
  switch (strategy) {
  case Strategy::LeftmostOutermost: return {"leftmost-outermost", "normal-order",      "normal order",      Syntax::LambdaM,  TraceStatus::Normal};
  case Strategy::LeftmostInnermost: return {"leftmost-innermost", "applicative-order", "applicative order", Syntax::LambdaM,  TraceStatus::Normal};
  case Strategy::Head:              return {"head",               nullptr,             "head",              Syntax::LambdaM,  TraceStatus::HeadNormal};
  case Strategy::WeakHead:          return {"weak-head",          "call-by-name",      "call by name",      Syntax::LambdaM,  TraceStatus::WeakHeadNormal};
  case Strategy::CallByValue:       return {"call-by-value",      nullptr,             "call by value",     Syntax::LambdaMu, TraceStatus::WeakNormal};
  }
  return {};
}
// clang-format on

inline bool goesWith(Strategy strategy, const Calculus& calculus) {
  return isWithin(calculus.syntax, rowOf(strategy).syntax);
}
/// Throws WrongCalculus unless they go together.
void requireStrategy(Strategy strategy, const Calculus& calculus);

/// The one that `strategy` takes of `candidates`, which are the redexes of `object` in pre-order.
std::optional<Redex> pickRedex(Strategy strategy, const Object& object,
                               const std::vector<Redex>& candidates);

/// The one of `candidates` at `node`. Where several are there, `rule` and `match` choose; else it
/// is the first. A rule is told by its name, which no two rules of a calculus share.
std::optional<Redex> redexAt(const std::vector<Redex>& candidates, Index node,
                             std::optional<AnyRule> rule = {}, Index match = 0);

} // namespace lambdam
