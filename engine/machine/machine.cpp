#include "machine/machine.hpp"

#include "machine/code.hpp"
#include "machine/evaluate.hpp"

#include <algorithm>

namespace lambdam::machine {
namespace {

/// Brent's cycle finding, on the states just after collections. A collection lays out equal graphs
/// alike, so a state that recurs soon does so word for word. Nothing less is taken for a cycle.
class CycleWatch {
public:
  bool hasRecurred(const State& state) {
    constexpr std::size_t mostWords = 65'536;
    const std::span<const Word> cells = state.heap.used();
    const auto stackWords = (state.top - state.bottom) + (state.update - state.firstUpdate);
    if (cells.size() + static_cast<std::size_t>(stackWords) > mostWords) return false;

    const std::array<Word, 7> summary{
        state.control,        state.rest,          wordOf(state.frame),    wordOf(state.top),
        wordOf(state.update), state.output.size(), wordOf(state.heap.free)};
    if (summary == summary_ && contentsOf(state) == contents_) return true;
    ++looks_;
    if ((looks_ & (looks_ - 1)) == 0 && looks_ >= firstLook) {
      summary_ = summary;
      contents_ = contentsOf(state);
    }
    return false;
  }

private:
  /// Short runs are spared the copying.
  static constexpr std::uint64_t firstLook = 16;

  static std::vector<Word> contentsOf(const State& state) {
    std::vector<Word> words(state.heap.used().begin(), state.heap.used().end());
    words.insert(words.end(), state.bottom, state.top);
    for (const Update* update = state.firstUpdate; update != state.update; ++update)
      words.insert(words.end(), {update->thunk, wordOf(update->frame)});
    return words;
  }

  std::uint64_t looks_ = 0;
  std::array<Word, 7> summary_{};
  std::vector<Word> contents_;
};

/// Feeds the evaluator with memory and steps, one slice at a time, and watches the limits.
class Driver {
public:
  Driver(Program& program, const MachineLimits& limits, const MachineTuning& tuning)
      : limits_(limits), slice_(tuning.slice), state_{.control = program.root(),
                                                      .registers = program.registers(),
                                                      .heap = Heap(tuning.mostRoom),
                                                      .wanted = 1} {}

  MachineResult run() {
    const MachineStop stop = runToStop();
    return {stop, stop == MachineStop::Normal ? state_.output.finish() : Object(), steps_};
  }

private:
  MachineStop runToStop() {
    constexpr std::uint64_t stepsPerReport = 4'000'000;
    for (std::uint64_t reported = 0;;) {
      if (state_.output.size() > std::min(limits_.nodes, MachineLimits::mostNodes))
        return MachineStop::NodeLimit;
      if (state_.wanted == 0) return MachineStop::Normal;
      if (state_.wanted > limits_.steps - steps_) return MachineStop::StepLimit;
      const auto budget = static_cast<std::size_t>(
          std::min<std::uint64_t>(std::max(slice_, state_.wanted), limits_.steps - steps_));

      if (state_.heap.room() < budget || steps_ >= nextCollection_ || rootWords() > limits_.words) {
        collect(budget);
        if (state_.heap.used().size() + rootWords() > limits_.words) return MachineStop::WordLimit;
        if (watch_.hasRecurred(state_)) return MachineStop::Cycle;
      }
      reserveStacks(budget);
      state_.output.reserve(budget);

      state_.budget = static_cast<std::ptrdiff_t>(budget);
      evaluateSlice(state_);
      steps_ += budget - static_cast<std::size_t>(state_.budget);
      if (steps_ - reported >= stepsPerReport) limits_.progress.report("steps", reported = steps_);
    }
  }

  std::size_t rootWords() const {
    return static_cast<std::size_t>((state_.top - state_.bottom) +
                                    (2 * (state_.update - state_.firstUpdate)));
  }

  void collect(std::size_t wanted) {
    Heap& heap = state_.heap;
    heap.startCollection(wanted);
    heap.keep(state_.control);
    heap.keep(state_.rest);
    for (Word* argument = state_.bottom; argument != state_.top; ++argument) heap.keep(*argument);
    for (Update* update = state_.firstUpdate; update != state_.update; ++update)
      heap.keep(update->thunk);
    heap.finishCollection(wanted, rootWords());
    // A loop that allocates nothing must come before the cycle watch too, and so must a run that
    // has few steps, while its heap is small enough for that to be cheap.
    constexpr std::uint64_t stepsPerWord = 16;
    constexpr std::uint64_t fewestLooks = 128;
    const std::uint64_t often = std::max<std::uint64_t>(
        limits_.steps / fewestLooks, stepsPerWord * (heap.used().size() + rootWords()));
    nextCollection_ = steps_ + std::min<std::uint64_t>(stepsPerWord * heap.room(), often);
  }

  void reserveStacks(std::size_t entries) {
    if (static_cast<std::size_t>(arguments_.end() - state_.top) < entries) {
      Buffer<Word> larger(2 * (static_cast<std::size_t>(state_.top - state_.bottom) + entries));
      const auto move = [&](Word*& place) { place = larger.begin() + (place - state_.bottom); };
      std::copy(state_.bottom, state_.top, larger.begin());
      for (Update* update = state_.firstUpdate; update != state_.update; ++update)
        move(update->frame);
      move(state_.frame);
      move(state_.top);
      state_.bottom = larger.begin();
      arguments_ = std::move(larger);
    }
    // An update costs two steps at least.
    entries /= 2;
    if (static_cast<std::size_t>(updates_.end() - state_.update) < entries) {
      Buffer<Update> larger(2 *
                            (static_cast<std::size_t>(state_.update - updates_.begin()) + entries));
      state_.update = std::copy(state_.firstUpdate, state_.update, larger.begin());
      state_.firstUpdate = larger.begin();
      updates_ = std::move(larger);
    }
  }

  /// Browsers put optimised code in place only between calls, so the evaluator must not be inlined
  /// into the loop above. Emscripten's last pass ignores `noinline`, but cannot see through this.
  /// Without it, the factorial of the benchmarks takes over twice as long.
  static inline void (*volatile evaluateSlice)(State&) = evaluate;

  MachineLimits limits_;
  std::size_t slice_;
  State state_;
  Buffer<Word> arguments_;
  Buffer<Update> updates_;
  CycleWatch watch_;
  std::uint64_t steps_ = 0;
  std::uint64_t nextCollection_ = 0;
};

Program compile(const Object& object, Index reach) {
  Blocks blocks = cutIntoBlocks(object, reach);
  linkFarVariables(blocks, reach);
  return Program(blocks);
}

} // namespace
} // namespace lambdam::machine

namespace lambdam {

MachineResult runMachine(const Object& object, const MachineLimits& limits,
                         const MachineTuning& tuning) {
  machine::Program program = machine::compile(object, tuning.reach);
  return machine::Driver(program, limits, tuning).run();
}

} // namespace lambdam
