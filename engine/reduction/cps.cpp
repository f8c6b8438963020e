#include "reduction/cps.hpp"

#include "core/builder.hpp"
#include "core/lists.hpp"
#include "core/spelling.hpp"

#include <cassert>

namespace lambdam {
namespace {

/// Each clause is written in up to three parts: before its first child, between two, and after.
class CpsWriter {
public:
  CpsWriter(const Object& source, Passing passing)
      : source_(source), isByValue_(passing == Passing::ByValue), out_(source) {
    for (const Respelling name : clashingNames(source)) respelt_[name.from] = name.to;
  }

  Object run() {
    const auto enter = [&](Index node, Index parent) {
      if (parent != noIndex && node != parent + 1) betweenChildren();
      before(node);
    };
    walk(source_, 0, enter, [&](Index node, Index) { after(node); });
    return out_.finish();
  }

private:
  /// The binders of an application's clause.
  struct Continuations {
    Use k;
    Use m{};
  };

  /// `letter`, or a variant if the source has it, so that the source's letters stay as they are.
  Symbol unusedLetter(const char* letter) const {
    const Symbol symbol = intern(letter);
    const bool isTaken = some(source_.nodes(), [&](const Node& node) {
      return node.hint == symbol || node.use == Use::free(symbol);
    });
    return isTaken ? FreshSpellings(source_).variantOf(symbol) : symbol;
  }

  Use bind(Symbol hint) { return Use::bound(out_.lambda(hint)); }

  void before(Index node) {
    const Node& old = source_[node];
    assert(old.kind != Kind::Subst && old.kind != Kind::Repl);
    if (old.kind == Kind::Mu) {
      // μα.c ↦ λα.c̄
      out_.inherit(node, out_.lambda(old.hint));
      return;
    }
    if (old.kind == Kind::Named) {
      // [α]t ↦ t̄ α
      out_.app();
      return;
    }
    const Use k = bind(k_);
    out_.app();
    if (old.kind == Kind::App) {
      // t u ↦ λk.t̄ …
      open_.push_back({k});
    } else if (old.kind == Kind::Lambda) {
      // λx.t ↦ λk.k (λx.t̄)
      out_.var(k);
      out_.copyNode(node);
    } else {
      // x ↦ λk.x k by name, and λk.k x by value
      out_.var(isByValue_ ? k : out_.translate(old.use));
      out_.var(isByValue_ ? out_.translate(old.use) : k);
    }
  }

  /// … (λm.m ū … by name, and … (λm.ū … by value
  void betweenChildren() {
    open_.back().m = bind(m_);
    out_.app();
    if (isByValue_) return;
    out_.app();
    out_.var(open_.back().m);
  }

  void after(Index node) {
    const Node& old = source_[node];
    if (old.kind == Kind::Named) out_.var(variableFor(old.use));
    if (old.kind != Kind::App) return;
    // … k) by name, and … (λn.m n k)) by value
    if (isByValue_) {
      const Use n = bind(n_);
      out_.app();
      out_.app();
      out_.var(open_.back().m);
      out_.var(n);
    }
    out_.var(open_.back().k);
    open_.pop_back();
  }

  Use variableFor(Use name) const {
    if (name.isBound()) return out_.translate(name);
    const auto found = respelt_.find(name.symbol());
    return found == respelt_.end() ? name : Use::free(found->second);
  }

  const Object& source_;
  bool isByValue_;
  Rewriter out_;
  Symbol k_ = unusedLetter("k");
  Symbol m_ = unusedLetter("m");
  Symbol n_ = unusedLetter("n");
  std::unordered_map<Symbol, Symbol> respelt_;
  std::vector<Continuations> open_;
};

/// So that too large a result is refused before any of it is made.
std::uint64_t cpsSize(const Object& object, Passing passing) {
  constexpr std::uint64_t perApplicationByName = 7;
  constexpr std::uint64_t perApplicationByValue = 10;
  std::uint64_t size = 0;
  for (const Node& node : object.nodes()) {
    if (node.kind == Kind::App)
      size += passing == Passing::ByValue ? perApplicationByValue : perApplicationByName;
    else
      size += node.kind == Kind::Mu ? 1 : node.kind == Kind::Named ? 2 : 4;
  }
  return size;
}

} // namespace

std::vector<Respelling> clashingNames(const Object& object) {
  std::unordered_set<Symbol> variables;
  for (const Node& node : object.nodes())
    if (node.kind == Kind::Var && node.use.isFree()) variables.insert(node.use.symbol());
  std::vector<Respelling> clashes;
  std::optional<FreshSpellings> fresh;
  for (const Node& node : object.nodes()) {
    if (!isCommand(node.kind) || !node.use.isFree() || variables.erase(node.use.symbol()) == 0)
      continue;
    if (!fresh) fresh.emplace(object);
    clashes.push_back({node.use.symbol(), fresh->variantOf(node.use.symbol())});
  }
  return clashes;
}

Object toCps(const Object& object, Passing passing) {
  if (cpsSize(object, passing) > limits::nodes) refuseSize(limits::nodes);
  return CpsWriter(object, passing).run();
}

} // namespace lambdam
