#include "kinds/behaviour.hpp"

#include "core/printer.hpp"
#include "core/spelling.hpp"
#include "core/words.hpp"
#include "judge/budget.hpp"
#include "reduction/rules.hpp"

#include <deque>

namespace lambdam {
namespace {

constexpr MachineLimits behaviourLimits{4'000'000, 400'000, 2'000'000};

/// Variables that neither term has: a, b, c, …
class Probes {
public:
  Probes(const Object& one, const Object& other) {
    for (const Object* term : {&one, &other})
      for (const Node& node : term->nodes())
        if (node.use.isFree()) taken_.insert(node.use.symbol());
  }

  Symbol next() {
    constexpr std::string_view letters = "abcde";
    for (;; ++tried_) {
      const std::size_t round = tried_ / letters.size();
      const Symbol symbol =
          intern(letters[tried_ % letters.size()] + (round == 0 ? "" : std::to_string(round)));
      if (taken_.insert(symbol).second) return symbol;
    }
  }

private:
  std::unordered_set<Symbol> taken_;
  std::size_t tried_ = 0;
};

/// The subterm at `node`, which no λ of `term` has in its scope, applied to free variables.
Object appliedTo(const Object& term, Index node, const std::vector<Symbol>& arguments) {
  Rewriter out(term);
  for (std::size_t count = arguments.size(); count > 0; --count) out.app();
  out.copyTree(node);
  for (const Symbol argument : arguments) out.var(Use::free(argument));
  return out.finish();
}

Index leading(const Object& term, Kind kind) {
  Index count = 0;
  while (term.kind(count) == kind) ++count;
  return count;
}

Prose onArguments(const std::vector<Symbol>& arguments) {
  if (arguments.empty()) return "The term ";
  constexpr std::size_t mostListed = 5;
  std::vector<Prose> letters = mapped(arguments, [](Symbol each) { return maths(spelling(each)); });
  if (letters.size() > mostListed) {
    letters.resize(mostListed - 1);
    letters.emplace_back(words::number(arguments.size() - letters.size()) + " more");
  }
  return "Applied to " + listed(letters, "and") + ", the term ";
}

/// For two βη-normal forms that differ. They still do when applied to new variables.
Prose contrastResults(const std::array<Object, 2>& normalForms) {
  Probes probes(normalForms[0], normalForms[1]);
  std::vector<Symbol> arguments(
      std::max(leading(normalForms[0], Kind::Lambda), leading(normalForms[1], Kind::Lambda)));
  for (Symbol& argument : arguments) argument = probes.next();
  std::array<Object, 2> results;
  for (const std::size_t side : {0U, 1U}) {
    MachineResult run = runMachine(appliedTo(normalForms[side], 0, arguments));
    if (run.stop != MachineStop::Normal) return "Their normal forms differ.";
    results[side] = simplify(std::move(run.normalForm), {Rule::Eta});
  }
  if (excerpt(results[0], 0).text() != excerpt(results[1], 0).text())
    return onArguments(arguments) + "gives " + excerpt(results[0], 0) + ", but this gives " +
           excerpt(results[1], 0) + ".";
  const Index node = commonPrefix(results[0], results[1]);
  return onArguments(arguments) + "gives a result that has " + excerpt(results[0], node) +
         " where this one's has " + excerpt(results[1], node) + ".";
}

/// Compares the Böhm trees of two terms up to η, level by level. Convertible terms have the same
/// tree, so a difference refutes; but agreement proves nothing.
class HeadComparison {
public:
  HeadComparison(const Object& given, const Object& answer) : probes_(given, answer) {
    waiting_.push_back({given, answer});
  }

  /// Empty if no difference was found. Throws at a limit.
  Prose run() {
    std::optional<std::vector<Symbol>> outermost;
    for (; !waiting_.empty(); waiting_.pop_front()) {
      std::array<Object, 2>& pair = waiting_.front();
      const bool isWhole = !outermost;
      std::vector<Symbol> arguments;
      if (alphaEquivalent(pair[0], pair[1]) || !exposeHeads(pair, arguments)) continue;
      if (isWhole) outermost = arguments;
      if (differAtHead(pair[0], pair[1]))
        return onArguments(*outermost) + (isWhole ? "gives " : "gives a result that has ") +
               outline(pair[0]) + (isWhole ? ", but this gives " : " where this one's has ") +
               outline(pair[1]) + ".";
      for (Index node = isEndless(pair[0]) ? 0 : leading(pair[0], Kind::App); node-- > 0;) {
        budget_.spend(pair[0].size() + pair[1].size());
        waiting_.push_back({appliedTo(pair[0], pair[0].argument(node), {}),
                            appliedTo(pair[1], pair[1].argument(node), {})});
      }
    }
    return {};
  }

private:
  /// After reduceHead, only a term whose head steps go round in a cycle still has a head redex.
  static bool isEndless(const Object& term) {
    return term.kind(0) == Kind::App && term.kind(leading(term, Kind::App)) == Kind::Lambda;
  }

  static bool differAtHead(const Object& one, const Object& other) {
    if (isEndless(one) || isEndless(other)) return isEndless(one) != isEndless(other);
    const Index head = leading(one, Kind::App);
    return head != leading(other, Kind::App) || one[head].use != other[head].use;
  }

  /// Takes head steps until none is left, or a term recurs. False if that takes too long.
  bool reduceHead(Object& term) {
    constexpr std::size_t mostSteps = 300;
    Object earlier;
    for (std::size_t steps = 1; steps < mostSteps; ++steps) {
      const Index head = leading(term, Kind::App);
      if (head == 0 || term.kind(head) == Kind::Var || alphaEquivalent(term, earlier)) return true;
      if ((steps & (steps - 1)) == 0) earlier = term;
      budget_.spend(term.size());
      term = contract(term, {Rule::Beta, head - 1}, budget_.left()).object;
    }
    return false;
  }

  /// Gives both new variables as arguments, until neither is a λ.
  bool exposeHeads(std::array<Object, 2>& pair, std::vector<Symbol>& arguments) {
    while (reduceHead(pair[0]) && reduceHead(pair[1])) {
      if (pair[0].kind(0) != Kind::Lambda && pair[1].kind(0) != Kind::Lambda) return true;
      arguments.push_back(probes_.next());
      for (Object& term : pair) term = appliedTo(term, 0, {arguments.back()});
    }
    return false;
  }

  /// Its head, and a sign for each argument: `a (…) (…)`.
  static Prose outline(const Object& term) {
    if (isEndless(term)) return "an endless loop";
    const Index count = leading(term, Kind::App);
    std::string text(spelling(term[count].use.symbol()));
    for (Index node = count; node-- > 0;) {
      const Use use = term[term.argument(node)].use;
      text += " " + std::string(use.isFree() ? spelling(use.symbol()) : "(…)");
    }
    return maths(shortened(text));
  }

  Probes probes_;
  Budget budget_{work::reason};
  std::deque<std::array<Object, 2>> waiting_;
};

/// Takes each β-step that copies no more than a variable, and each η-step. Those make a term
/// smaller, so they end; and they undo bracket abstraction, by whichever algorithm it was done.
Object shrunk(Object term) {
  for (Budget budget(work::search); budget.trySpend(term.size());) {
    const std::vector<Redex> found = redexes(RuleSet{Rule::Beta, Rule::Eta}, term);
    const std::vector<Index> uses = countUses(term);
    const auto next = std::find_if(found.begin(), found.end(), [&](const Redex& redex) {
      return redex.rule == AnyRule(Rule::Eta) || uses[redex.node + 1] <= 1 ||
             term.kind(term.argument(redex.node)) == Kind::Var;
    });
    if (next == found.end()) break;
    term = contract(term, *next).object;
  }
  return term;
}

Conversion convertWithin(const Object& given, const Object& answer, std::size_t search) {
  return withinLimits(
      [&] { return convert(System::LambdaMuEta, given, answer, {behaviourLimits, search, 0}); });
}

/// For two terms of which one has no normal form that the machine finds.
Behaviour compareEndless(const Object& given, const Object& answer) {
  if (alphaEquivalent(given, answer)) return {Convertibility::Yes};
  if (const Prose found = withinLimits([&] { return HeadComparison(given, answer).run(); });
      !found.empty())
    return {Convertibility::No, found};
  // A term has a βη-normal form just if it has a β-normal form.
  const MachineStop ours = runMachine(given, behaviourLimits).stop;
  const MachineStop theirs = runMachine(answer, behaviourLimits).stop;
  if (ours == MachineStop::Normal && theirs == MachineStop::Cycle)
    return {Convertibility::No, "The term has a normal form, but this has none."};
  if (ours == MachineStop::Cycle && theirs == MachineStop::Normal)
    return {Convertibility::No, "The term has no normal form, but this has one."};
  const bool isJoined = convertWithin(given, answer, work::search).verdict == Convertibility::Yes;
  return {isJoined ? Convertibility::Yes : Convertibility::Unknown};
}

} // namespace

Behaviour compareBehaviour(const Object& given, const Object& answer) {
  const Conversion direct = convertWithin(given, answer, 0);
  if (direct.verdict == Convertibility::Yes) return {direct.verdict};
  if (direct.verdict == Convertibility::No && direct.normalForms)
    return {direct.verdict, contrastResults(*direct.normalForms)};
  return compareEndless(shrunk(given), shrunk(answer));
}

} // namespace lambdam
