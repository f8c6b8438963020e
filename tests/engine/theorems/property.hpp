#pragma once

#include "support/generators.hpp"

#include <set>
#include <string>

namespace lambdam::test {

/// One random object, and what a theorem needs to be tried on it.
struct Trial {
  Object object;
  /// For further choices. It starts alike each time that a shrunk object is tried.
  Random random;
  /// The names of the rules and axioms met so far in all trials.
  std::set<std::string>& reached;

  /// Fails the trial with `fact` unless it is true.
  static void expect(bool isTrue, const std::string& fact);
  template <class RuleOrAxiom>
  void reach(RuleOrAxiom label) {
    reached.insert(nameOf(label));
  }
  /// `from` after a few random uses of the axioms of `theory`.
  Object wander(Theory theory, const Object& from);
};

struct Sampling {
  Theory syntax;
  /// The number of objects in a quick run; see rounds().
  int count;
  Index mostNodes;
};

/// Tries `theorem` on seeded random objects, and fails the test with a shrunk object if it is false
/// of one. Returns what the trials reached.
std::set<std::string> forAllObjects(Sampling sampling, const std::function<void(Trial&)>& theorem);

/// A false theorem's smallest counterexample found, or nothing.
struct Falsified {
  Object object;
  std::string fact;
  int seed;
};
std::optional<Falsified> falsify(Sampling sampling, const std::function<void(Trial&)>& theorem,
                                 std::set<std::string>& reached);

template <class RuleOrAxiom>
std::set<std::string> nameSet(const std::vector<RuleOrAxiom>& labels) {
  const std::vector<std::string> names = namesOf(labels);
  return {names.begin(), names.end()};
}

} // namespace lambdam::test
