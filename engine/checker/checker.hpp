#pragma once

#include "checker/fit.hpp"
#include "core/label.hpp"

/// The checker replays steps that something else has found. It depends on core/ alone, and each
/// check takes time linear in the two objects.
namespace lambdam {

/// Why a claim is false, or nothing if it is true.
using Refutation = std::optional<std::string>;

/// A claim: one use of `law` on the subobject at `node` gives `result`. An axiom may go either way.
/// What precedes `node` is context, so the index is the same before and after the step.
struct ClaimedStep {
  Label law;
  Index node;
  Object result;
};

Refutation refuteAxiomStep(Theory theory, const Object& before, const ClaimedStep& step);
Refutation refuteRuleStep(const Object& before, const ClaimedStep& step);

/// The claim that `after` is the plain form of `before`.
Refutation refutePlainForm(const Object& before, const Object& after);

/// The claim that `first`, and then all plain steps, show that `before` ⇝ `after`.
Refutation refuteMeaningfulStep(const Object& before, const ClaimedStep& first,
                                const Object& after);

/// For a step that the engine took itself: throws an Internal error if there is a `fault`.
void requireAccepted(const Refutation& fault);

struct CheckedStep : ClaimedStep {
  /// Whether it is `result` that has the left side of the law, and so the `parts`.
  bool backward;
  checker::Parts parts;
};

/// Steps by the axioms of one theory, or else by rules. It takes only what the checker accepts, and
/// throws an Internal error at anything else, so to hold one is to know that it has been replayed.
class CheckedChain {
public:
  explicit CheckedChain(Object start, std::optional<Theory> theory = {});
  void add(ClaimedStep step);

  const std::optional<Theory>& theory() const { return theory_; }
  const std::vector<CheckedStep>& steps() const { return steps_; }
  const Object& objectAt(std::size_t row) const {
    return row == 0 ? start_ : steps_[row - 1].result;
  }
  const Object& end() const { return objectAt(steps_.size()); }

private:
  Object start_;
  std::optional<Theory> theory_;
  std::vector<CheckedStep> steps_;
};

/// The chain of `steps`, which must lead from `from` to `to`.
CheckedChain certify(Theory theory, const Object& from, const Object& to,
                     std::vector<ClaimedStep> steps);

} // namespace lambdam
