#include "reduction/combinators.hpp"

#include "core/builder.hpp"
#include "core/lists.hpp"
#include "core/printer.hpp"
#include "core/spelling.hpp"

namespace lambdam {
namespace {

struct Combinators {
  Symbol s = intern("S");
  Symbol k = intern("K");
  Symbol i = intern("I");

  bool has(Symbol variable) const { return variable == s || variable == k || variable == i; }
};

/// A term as a tree of cells, which each abstraction changes in place, so no cell is shared. It
/// touches only the cells that have its variable, and their children.
class BracketAbstraction {
public:
  explicit BracketAbstraction(std::size_t maxNodes) : maxNodes_(maxNodes) {}

  Object run(const Object& term) {
    const std::vector<Respelling> clashes = clashingVariables(term);
    std::vector<Index> done;
    for (Index node = term.size(); node-- > 0;) {
      if (term.kind(node) == Kind::Var) {
        done.push_back(add(leafFor(term[node].use, clashes)));
      } else if (term.kind(node) == Kind::Lambda) {
        abstract(node + 1, done.back());
      } else {
        const Index function = done.back();
        done.pop_back();
        done.back() = add(application(function, done.back()));
      }
    }
    return writeOut(done.back());
  }

private:
  struct Cell {
    /// None for a leaf.
    Index function = noIndex;
    Index argument = noIndex;
    Symbol free = wildcard;
    /// One more than the node of the innermost λ whose variable is in it; 0 if there is none. The
    /// innermost goes first, so x ∈ M is a comparison with this.
    Index innermost = 0;

    bool isLeaf() const { return function == noIndex; }
  };

  static Cell leafFor(Use use, const std::vector<Respelling>& clashes) {
    if (use.isBound()) return {.innermost = use.binder() + 1};
    for (const Respelling clash : clashes)
      if (clash.from == use.symbol()) return {.free = clash.to};
    return {.free = use.symbol()};
  }

  Index add(Cell cell) {
    cells_.push_back(cell);
    return static_cast<Index>(cells_.size() - 1);
  }

  Index innermostOf(Index function, Index argument) const {
    return std::max(cells_[function].innermost, cells_[argument].innermost);
  }

  Cell application(Index function, Index argument) {
    if (2 * ++applications_ >= maxNodes_) refuseSize(maxNodes_);
    return {function, argument, wildcard, innermostOf(function, argument)};
  }

  /// Makes the cell `root`, which is M, into [x]M.
  void abstract(Index x, Index root) {
    std::vector<Index> waiting{root};
    std::vector<Index> changed;
    while (!waiting.empty()) {
      const Index at = waiting.back();
      waiting.pop_back();
      Cell cell = cells_[at];
      if (cell.innermost != x) {
        // [x]M = K M, if x ∉ M
        cell = application(add({.free = letters_.k}), add(cell));
      } else if (cell.isLeaf()) {
        // [x]x = I
        cell = {.free = letters_.i};
      } else if (cells_[cell.function].innermost != x && cells_[cell.argument].isLeaf()) {
        // [x](M x) = M, if x ∉ M
        cell = cells_[cell.function];
        --applications_;
      } else {
        // [x](M N) = S ([x]M) ([x]N)
        waiting.insert(waiting.end(), {cell.function, cell.argument});
        cell.function = add(application(add({.free = letters_.s}), cell.function));
        changed.insert(changed.end(), {at, cell.function});
      }
      cells_[at] = cell;
    }
    for (auto at = changed.rbegin(); at != changed.rend(); ++at)
      cells_[*at].innermost = innermostOf(cells_[*at].function, cells_[*at].argument);
  }

  Object writeOut(Index root) const {
    Builder out(maxNodes_);
    out.reserve((2 * applications_) + 1);
    for (std::vector<Index> waiting{root}; !waiting.empty();) {
      const Cell& cell = cells_[waiting.back()];
      waiting.pop_back();
      if (cell.isLeaf()) {
        out.var(Use::free(cell.free));
      } else {
        out.app();
        waiting.insert(waiting.end(), {cell.argument, cell.function});
      }
    }
    return out.finish();
  }

  std::size_t maxNodes_;
  std::size_t applications_ = 0;
  std::vector<Cell> cells_;
  Combinators letters_;
};

/// S = λx.λy.λz.x z (y z), K = λx.λy.x and I = λx.x
void writeCombinator(Builder& out, Symbol combinator, const Combinators& letters) {
  const Use x = Use::bound(out.lambda(intern("x")));
  if (combinator == letters.s) {
    const Use y = Use::bound(out.lambda(intern("y")));
    const Use z = Use::bound(out.lambda(intern("z")));
    out.app();
    for (const Use function : {x, y}) {
      out.app();
      out.var(function);
      out.var(z);
    }
    return;
  }
  if (combinator == letters.k) out.lambda(intern("y"));
  out.var(x);
}

} // namespace

std::vector<Symbol> combinatorLetters() {
  const Combinators letters;
  return {letters.s, letters.k, letters.i};
}

bool isCombinator(Symbol variable) { return Combinators().has(variable); }

std::vector<Respelling> clashingVariables(const Object& term) {
  std::vector<Respelling> clashes;
  for (const Symbol letter : combinatorLetters())
    if (some(term.nodes(), [&](const Node& node) { return node.use == Use::free(letter); }))
      clashes.push_back({letter, FreshSpellings(term).variantOf(letter)});
  return clashes;
}

Object toCombinators(const Object& term, std::size_t maxNodes) {
  return BracketAbstraction(maxNodes).run(term);
}

Object fromCombinators(const Object& term) {
  const Combinators letters;
  Rewriter out(term);
  for (Index node = 0; node < term.size(); ++node) {
    const Use use = term[node].use;
    if (term.kind(node) == Kind::Var && use.isFree() && letters.has(use.symbol()))
      writeCombinator(out, use.symbol(), letters);
    else
      out.copyNode(node);
  }
  return out.finish();
}

std::string combinatorDefinitions() {
  const Combinators letters;
  std::string lines;
  for (const Symbol letter : combinatorLetters()) {
    Builder out;
    writeCombinator(out, letter, letters);
    lines += std::string(spelling(letter)) + " = " + print(out.finish()) + "\n";
  }
  return lines;
}

} // namespace lambdam
