#pragma once

#include "equivalence/decide.hpp"
#include "rewriting/descent.hpp"

/// A verdict on two objects as they were given, with all that leads from them to it.
namespace lambdam {

/// For each side that plain steps changed before it was judged: those steps.
struct Descents {
  std::optional<Descent> left;
  std::optional<Descent> right;

  bool empty() const { return !left && !right; }
  std::uint64_t stepCount() const {
    return (left ? left->stepCount : 0) + (right ? right->stepCount : 0);
  }
  /// Says which sides are not plain forms, and what stands for them. Empty if both are.
  Prose explain() const;
};

/// What a response lists of one descent, in nodes.
inline constexpr std::size_t listedDescentNodes = 50'000;

Descents descendBoth(const Object& left, const Object& right,
                     std::size_t maxNodes = listedDescentNodes);

/// With a derivation, it is one checked chain: down the left, across, and up the right.
struct Comparison {
  Descents descents;
  /// Its reason begins with that of the descents.
  Decision decision;

  std::uint64_t stepCount() const { return descents.stepCount() + decision.changes.size(); }
  /// Keeps the verdict of a derivation that is over the output limit.
  void leaveOutDerivation();
};

Comparison compare(Theory theory, const Object& left, const Object& right,
                   Evidence evidence = Evidence::Derivation,
                   std::size_t maxDescentNodes = listedDescentNodes, Progress progress = {});

/// For a pair that `theory` does not relate: the coarser relations in which it is quickly seen to
/// be.
struct Kinship {
  std::optional<Theory> sigma;
  /// The first system under whose rules the two are convertible.
  std::optional<System> conversion;
  /// What both then reduce to, by its name if it has one.
  Prose reduct;
  Prose sentence;
};

Kinship findKinship(Theory theory, const Object& left, const Object& right);

/// The systems under whose rules it is worth asking whether the two are convertible, smallest
/// first.
std::vector<System> conversionSystems(const Object& left, const Object& right);

} // namespace lambdam
