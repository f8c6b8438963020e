#include "reduction/machine_evaluate.hpp"

#include "reduction/machine_blocks.hpp"

#include <utility>

namespace lambdam::machine {
namespace {

static_assert(static_cast<Word>(Usage::Once) == 0 &&
                  static_cast<Word>(Usage::Shared) == sharingMark,
              "A parameter's usage is the mark that its argument gets.");

/// Link n of a chain refers to link n − 1, and to the link whose number is n without its lowest
/// bit, so every earlier link is a few moves away.
constexpr Code earlierLink(Code link) { return link & (link - 1); }

inline Word climb(Word chain, Code from, Code to) {
  while (from > to) {
    const bool skip = earlierLink(from) >= to;
    chain = cellOf(chain)[skip ? 3 : 2];
    from = skip ? earlierLink(from) : from - 1;
  }
  return chain;
}

/// A push/enter machine. Each member below is one transition, which ends by setting the next
/// opcode. All are inlined into one loop, so that the members can live in processor registers.
class Evaluator {
public:
  explicit Evaluator(State& state)
      : state_(state), registers_(state.registers), frame_(state.frame), top_(state.top),
        free_(state.heap.free), budget_(state.budget) {}

  // clang-format off
  void run() {
    enter(state_.control);
    for (;;) {
      switch (opcode_) {
      case op::call(0): call<0>(); break;
      case op::call(1): call<1>(); break;
      case op::call(2): call<2>(); break;
      case op::call(3): call<3>(); break;
      case op::call(many): call<many>(); break;
      case op::close(1): close<1>(); break;
      case op::close(2): close<2>(); break;
      case op::close(3): close<3>(); break;
      case op::close(many): close<many>(); break;
      case op::thunk(2): thunk<2>(); break;
      case op::thunk(3): thunk<3>(); break;
      case op::thunk(many): thunk<many>(); break;
      case op::sharedThunk(2): sharedThunk<2>(); break;
      case op::sharedThunk(3): sharedThunk<3>(); break;
      case op::sharedThunk(many): sharedThunk<many>(); break;
#define LAMBDA_M_FUNCTIONS(arity)                                                                  \
      case op::function(arity, 0): function<arity, 0>(); break;                                    \
      case op::function(arity, 1): function<arity, 1>(); break;                                    \
      case op::function(arity, 2): function<arity, 2>(); break;                                    \
      case op::function(arity, 3): function<arity, 3>(); break;                                    \
      case op::function(arity, many): function<arity, many>(); break;
      LAMBDA_M_FUNCTIONS(1)
      LAMBDA_M_FUNCTIONS(2)
      LAMBDA_M_FUNCTIONS(3)
      LAMBDA_M_FUNCTIONS(many)
#undef LAMBDA_M_FUNCTIONS
      case op::indirection: enter(cell_[1]); break;
      case op::application: application(); break;
      case op::unsaturated: unsaturated(); break;
      case op::variable: variable(); break;
      case op::mu: mu(); break;
      case op::send: send(); break;
      case op::extend: extend(); break;
      case op::link: link(); break;
      case op::fetch: fetch(); break;
      case op::leave: leave(); return;
      default: __builtin_unreachable();
      }
    }
  }
  // clang-format on

private:
  // Instructions.

  template <Code Count>
  void call() {
    const Code count = known<Count>(1);
    for (Code index = 0; index < count; ++index) top_[index] = operand(2 + index);
    top_ += count;
    enter(operand(2 + count));
  }

  template <Code Count>
  void close() {
    const Code count = known<Count>(1);
    free_[0] = wordOf(code_ + code_[4]);
    for (Code index = 0; index < count; ++index) free_[1 + index] = operand(5 + index);
    operand(2) = wordOf(free_) | static_cast<Word>(code_[3]);
    free_ += 1 + count;
    advance(5 + count);
  }

  /// [α]t is written as it stands, and t gets the arguments that α has collected.
  void send() {
    const Word* name = cellOf(operand(1));
    state_.output.write(written(Kind::Named, static_cast<Written>(name[2])));
    state_.rest = name[1];
    advance(2);
  }

  void extend() {
    const Word* name = cellOf(operand(2));
    operand(1) = make(variableCell, make(listCell, operand(3) | sharingMark, name[1]), name[2]);
    advance(4);
  }

  void link() {
    const Code links = code_[4];
    const Word earlier = climb(operand(2), links, earlierLink(links + 1));
    operand(1) = make(linkCell, operand(3), operand(2));
    *free_++ = earlier;
    advance(5);
  }

  void fetch() {
    operand(1) = cellOf(climb(operand(2), code_[3], code_[4]))[1];
    advance(5);
  }

  // Entering a cell.

  template <Code Arity, Code Captures>
  void function() {
    const Code arity = known<Arity>(layout::arity);
    if (top_ - frame_ < arity) [[unlikely]] {
      opcode_ = op::unsaturated;
      return;
    }
    if (!spend(code_[layout::cost])) return;
    for (Code index = 0; index < arity; ++index)
      registers_[index] = top_[-1 - index] | static_cast<Word>(code_[layout::ofBlock + index]);
    top_ -= arity;
    startBlock<Captures>(arity);
  }

  template <Code Captures>
  void thunk() {
    if (spend(code_[layout::cost])) startBlock<Captures>(0);
  }

  /// The thunk gives up its captures at once. If it stands for the whole value of the thunk being
  /// evaluated, that update serves both, so a loop through thunks takes no stack.
  template <Code Captures>
  void sharedThunk() {
    if (!spend(code_[layout::cost], sharingMark)) return;
    startBlock<Captures>(0);
    if (top_ == frame_ && isUpdating()) {
      redirect(cell_, state_.update[-1].thunk);
      return;
    }
    cell_[0] = wordOf(&holeCell);
    *state_.update++ = {wordOf(cell_), frame_};
    frame_ = top_;
  }

  void application() {
    if (!spend(1)) return;
    *top_++ = cell_[2];
    enter(cell_[1]);
  }

  /// A function that lacks arguments is a value. Past all updates it takes those of the name that
  /// it was sent to, and then its remaining λs belong to the normal form.
  void unsaturated() {
    const Code arity = code_[layout::arity];
    if (!spend(std::ptrdiff_t{1 + smallCellWords} * arity)) return;
    opcode_ = code_[0];
    const Code* usage = code_ + layout::ofBlock;
    if (isUpdating()) {
      updateThunks(arity, [&](std::ptrdiff_t index) {
        return usage[index] != static_cast<Code>(Usage::Unused);
      });
      return;
    }
    const std::ptrdiff_t given = top_ - frame_;
    addArgumentsBelow(arity - given);
    for (std::ptrdiff_t index = given; index < arity; ++index)
      top_[-1 - index] = state_.rest != nil ? takeFromRest()
                                            : writeBinder(Kind::Lambda, usage[arity + index], nil);
  }

  /// A variable at the head is part of the normal form, and so is each of its arguments in turn.
  void variable() {
    std::ptrdiff_t count = top_ - frame_;
    if (isUpdating() || state_.rest != nil) [[unlikely]] {
      count = top_ - outermostFrame();
      std::ptrdiff_t more = 0;
      for (Word list = state_.rest; list != nil; list = cellOf(list)[2]) ++more;
      if (!spend(1 + (smallCellWords * count) + more)) return;
      updateAllThunks();
      addArgumentsBelow(more);
      count += more;
      while (more > 0) frame_[--more] = takeFromRest();
    } else if (!spend(1 + count)) {
      return;
    }
    for (; count > 0; --count) state_.output.write(written(Kind::App));
    state_.output.write(written(Kind::Var, static_cast<Written>(cell_[2])));
    if (top_ == state_.bottom) [[unlikely]] {
      state_.wanted = 0;
      opcode_ = op::leave;
      return;
    }
    frame_ = --top_;
    enter(*top_);
  }

  /// μα.c takes every argument, so it too is part of the normal form. α collects the arguments.
  void mu() {
    const std::ptrdiff_t count = top_ - outermostFrame();
    if (!spend(code_[layout::cost] + (smallCellWords * (1 + (2 * count))))) return;
    updateAllThunks();
    Word list = std::exchange(state_.rest, nil);
    for (const Word* argument = frame_; argument != top_; ++argument)
      list = make(listCell, *argument | sharingMark, list);
    top_ = frame_;
    registers_[0] = writeBinder(Kind::Mu, code_[layout::ofBlock + 1], list);
    startBlock<many>(1);
  }

  void leave() {
    state_.frame = frame_;
    state_.top = top_;
    state_.heap.free = free_;
    state_.budget = budget_;
  }

  // Parts of transitions.

  /// The cell at hand waits for `arity` arguments. Each thunk whose frame has fewer becomes that
  /// cell applied to them. An argument that is not `needed` is left out, so that it can die.
  template <class Needed>
  void updateThunks(std::ptrdiff_t arity, Needed needed) {
    Word value = wordOf(cell_);
    std::ptrdiff_t applied = 0;
    const auto nextArgument = [&] {
      const Word argument = top_[-1 - applied] |= sharingMark;
      return needed(applied++) ? argument : nil;
    };
    do {
      const Update& update = *--state_.update;
      Word* thunk = cellOf(update.thunk);
      const std::ptrdiff_t given = top_ - frame_;
      if (applied == given) {
        redirect(thunk, value);
      } else {
        while (applied + 1 < given) value = make(applicationCell, value, nextArgument());
        thunk[0] = wordOf(&applicationCell);
        thunk[1] = std::exchange(value, update.thunk);
        thunk[2] = nextArgument();
      }
      frame_ = update.frame;
    } while (top_ - frame_ < arity && isUpdating());
  }

  void updateAllThunks() {
    if (isUpdating()) updateThunks(PTRDIFF_MAX, [](std::ptrdiff_t) { return true; });
  }

  bool isUpdating() const { return state_.update != state_.firstUpdate; }
  Word* outermostFrame() const { return isUpdating() ? state_.firstUpdate->frame : frame_; }

  /// Opens `count` places after the last argument.
  void addArgumentsBelow(std::ptrdiff_t count) {
    for (Word* argument = top_; argument != frame_; --argument) argument[count - 1] = argument[-1];
    top_ += count;
  }

  Word takeFromRest() {
    const Word* list = cellOf(state_.rest);
    state_.rest = list[2];
    return list[1];
  }

  /// Returns the variable or name that the new node binds.
  Word writeBinder(Kind kind, Code hint, Word arguments) {
    const Use use = Use::bound(state_.output.size());
    state_.output.write(written(kind, writtenHint(static_cast<std::uint32_t>(hint))));
    return make(variableCell, arguments, writtenUse(use));
  }

  Word make(const Layout& kind, Word first, Word second) {
    free_[0] = wordOf(&kind);
    free_[1] = first;
    free_[2] = second;
    free_ += smallCellWords;
    return wordOf(free_ - smallCellWords);
  }

  static void redirect(Word* cell, Word value) {
    cell[0] = wordOf(&indirectionCell);
    cell[1] = value;
  }

  /// If the budget is too small, pauses so that the cell at hand is entered again with `mark`.
  bool spend(std::ptrdiff_t steps, Word mark = 0) {
    budget_ -= steps;
    if (budget_ >= 0) [[likely]]
      return true;
    budget_ += steps;
    state_.wanted = static_cast<std::size_t>(steps);
    state_.control = wordOf(cell_) | mark;
    opcode_ = op::leave;
    return false;
  }

  template <Code Captures>
  void startBlock(Code arity) {
    const Code captures = known<Captures>(layout::fields);
    for (Code index = 0; index < captures; ++index) registers_[arity + index] = cell_[1 + index];
    advance(layout::ofBlock + (2 * arity));
  }

  void enter(Word reference) {
    cell_ = cellOf(reference);
    code_ = codeOf(cell_);
    opcode_ = code_[reference & sharingMark];
  }

  void advance(Code words) {
    code_ += words;
    opcode_ = *code_;
  }

  /// The count that an opcode stands for, which for `many` is at `place` in the code.
  template <Code Count>
  Code known(Code place) const {
    return Count < many ? Count : code_[place];
  }

  Word& operand(Code place) const { return registers_[code_[place]]; }

  State& state_;
  Word* const registers_;
  Word* frame_;
  Word* top_;
  Word* free_;
  std::ptrdiff_t budget_;
  Word* cell_ = nullptr;
  const Code* code_ = nullptr;
  Code opcode_ = op::leave;
};

} // namespace

[[gnu::flatten]] void evaluate(State& state) { Evaluator(state).run(); }

} // namespace lambdam::machine
