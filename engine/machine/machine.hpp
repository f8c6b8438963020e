#pragma once

#include "core/budget.hpp"
#include "core/calculus.hpp"

/// The fast normaliser: a lazy abstract machine for λμ. An object is cut into blocks
/// (blocks.cpp), which are assembled (code.cpp) and run (evaluate.cpp) on a collected heap
/// (heap.cpp). The normal form is read back as it is found (readback.cpp, output.cpp).
namespace lambdam {

struct MachineLimits {
  /// A step moves about one word, so steps measure time. A β-step takes about five to ten.
  std::uint64_t steps = 2'000'000'000;
  /// Nodes in the normal form.
  std::size_t nodes = 16'000'000;
  /// Words of live data, on the heap and the stacks.
  std::size_t words = 32'000'000;
  Progress progress{};

  /// The most that `nodes` may be.
  static constexpr std::size_t mostNodes = 50'000'000;
};

/// Settings that change no normal form. Small values take small objects down the rare paths.
struct MachineTuning {
  /// Steps between two looks at the limits and the free memory.
  std::size_t slice = 2048;
  /// The most words that a collection leaves free.
  std::size_t mostRoom = 16'000'000;
  /// The number of nested closures through which a variable is copied; see linkFarVariables.
  Index reach = 32;
};

enum class MachineStop : std::uint8_t {
  Normal,
  /// The machine came back to a state that it had been in, so there is no normal form.
  Cycle,
  StepLimit,
  NodeLimit,
  WordLimit,
};
constexpr auto statedNames(MachineStop) {
  return std::array{"normal", "cycle", "step-limit", "size-limit", "size-limit"};
}

struct MachineResult {
  MachineStop stop = MachineStop::Normal;
  /// Empty unless `stop` is Normal.
  Object normalForm;
  std::uint64_t steps = 0;
};

/// The normal form of the projection of `object` under β and μ. Each binder has the hint of the
/// binder that it is a copy of.
MachineResult runMachine(const Object& object, const MachineLimits& limits = {},
                         const MachineTuning& tuning = {});

/// Takes every step of those of ρ, θ and η that are among `rules`, in linear time. `normal` is a
/// normal form of β and μ; no such step makes a redex of those two, so the result is normal for
/// all.
Object simplify(Object normal, RuleSet rules);

} // namespace lambdam
