#include "equivalence/axioms.hpp"

#include <algorithm>
#include <unordered_map>

namespace lambdam {
namespace {

/// A context that is a run of a spine, as its constructors from the top.
struct Shape {
  Index length = 0;
  std::array<Kind, 3> kinds{};

  bool operator==(const Shape&) const = default;
};

// clang-format off
constexpr Shape abstraction {1, {Kind::Lambda}};                        // λx.□
constexpr Shape application {1, {Kind::App}};                           // □ u
constexpr Shape betaRedex   {2, {Kind::App, Kind::Lambda}};             // (λx.□) u
constexpr Shape substitution{1, {Kind::Subst}};                         // □[x\u]
constexpr Shape muAndName   {2, {Kind::Mu, Kind::Named}};               // μα.[β]□
constexpr Shape replacement {1, {Kind::Repl}};                          // □⟦α\^β s⟧
constexpr Shape renaming    {2, {Kind::Named, Kind::Mu}};               // [α′]μα.□
constexpr Shape pop         {3, {Kind::Named, Kind::Lambda, Kind::Mu}}; // [α′]λx.μα.□
constexpr Shape push        {3, {Kind::Named, Kind::App, Kind::Mu}};    // [α′](μα.□) u
constexpr Shape explicitPush{3, {Kind::Named, Kind::Mu, Kind::Repl}};   // [α′]μα″.□⟦α\^α″ u⟧
/// LTT or LCC: a run of any length that takes a term to a term, or a command to a command.
constexpr Shape linearContext{};
// clang-format on

/// The axiom mover⟨other⟨o⟩⟩ = other⟨mover⟨o⟩⟩. The paper's side conditions say that no occurrence
/// leaves the scope of its binder, or is captured; Spine::independent stands for them all.
struct Exchange {
  Axiom axiom;
  Shape mover;
  Shape other;
};

// Every axiom but θ and ρ. The order of the rows is that of `moves`, and links store places in it.
// clang-format off
constexpr std::array<Exchange, 4> structuralExchanges{{
  // LTT⟨t⟩[x\u] = LTT⟨t[x\u]⟩
  {Axiom::Exsubs, substitution, linearContext},
  // LCC⟨c⟩⟦α\^β s⟧ = LCC⟨c⟦α\^β s⟧⟩
  {Axiom::Exrepl, replacement, linearContext},
  // [β]μα.LCC⟨c⟩ = LCC⟨[β]μα.c⟩
  {Axiom::Exren, renaming, linearContext},
  // [α′]λx.μα.[β′]λy.μβ.c = [β′]λy.μβ.[α′]λx.μα.c
  {Axiom::Ppop, pop, pop},
}};

/// Regnier's σ is the first two.
constexpr std::array<Exchange, 6> laurentExchanges{{
  // (λy.λx.t) v = λx.(λy.t) v
  {Axiom::Sigma1, betaRedex, abstraction},
  // (λx.t v) u = (λx.t) u v
  {Axiom::Sigma2, betaRedex, application},
  // (λx.μα.[β]t) u = μα.[β](λx.t) u
  {Axiom::Sigma3, betaRedex, muAndName},
  // [α′](μα.[β′](μβ.c) v) u = [β′](μβ.[α′](μα.c) u) v
  {Axiom::Sigma4, push, push},
  // [α′](μα.[β′]λy.μβ.c) u = [β′]λy.μβ.[α′](μα.c) u
  {Axiom::Sigma5, push, pop},
  // [α′]λx.μα.[β′]λy.μβ.c = [β′]λy.μβ.[α′]λx.μα.c
  {Axiom::Sigma6, pop, pop},
}};

constexpr std::array<Exchange, 9> tauExchanges{{
  // τ1–τ6 are σ1–σ6.
  {Axiom::Tau1, betaRedex, abstraction},
  {Axiom::Tau2, betaRedex, application},
  {Axiom::Tau3, betaRedex, muAndName},
  {Axiom::Tau4, push, push},
  {Axiom::Tau5, push, pop},
  {Axiom::Tau6, pop, pop},
  // [α′]μα.[β′]μβ.c = [β′]μβ.[α′]μα.c
  {Axiom::Tau8, renaming, renaming},
  // [α′]μα.[β′]λy.μβ.c = [β′]λy.μβ.[α′]μα.c
  {Axiom::Tau9, renaming, pop},
  // [α′]μα.[β′](μβ.c) v = [β′](μβ.[α′]μα.c) v
  {Axiom::Tau10, renaming, push},
}};

constexpr std::array<Exchange, 3> regnierEsExchanges{{
  // (λy.t)[x\u] = λy.t[x\u]
  {Axiom::Es1, substitution, abstraction},
  // (t v)[x\u] = t[x\u] v
  {Axiom::Es2, substitution, application},
  // t[y\v][x\u] = t[x\u][y\v]
  {Axiom::Es3, substitution, substitution},
}};

constexpr std::array<Exchange, 7> laurentEsExchanges{{
  // (λy.t)[x\u] = λy.t[x\u]
  {Axiom::Es1, substitution, abstraction},
  // (t v)[x\u] = t[x\u] v
  {Axiom::Es2, substitution, application},
  // (μβ.[α]t)[x\u] = μβ.[α]t[x\u]
  {Axiom::Es3, substitution, muAndName},
  // [α′]μα″.([β′]μβ″.c⟦β\^β″ v⟧)⟦α\^α″ u⟧ = [β′]μβ″.([α′]μα″.c⟦α\^α″ u⟧)⟦β\^β″ v⟧
  {Axiom::Es4, explicitPush, explicitPush},
  // [α′]μα″.([β′]λy.μβ.c)⟦α\^α″ u⟧ = [β′]λy.μβ.[α′]μα″.c⟦α\^α″ u⟧
  {Axiom::Es5, explicitPush, pop},
  // [α′]λx.μα.[β′]λy.μβ.c = [β′]λy.μβ.[α′]λx.μα.c
  {Axiom::Es6, pop, pop},
  // t[y\v][x\u] = t[x\u][y\v]
  {Axiom::Es9, substitution, substitution},
}};
// clang-format on

std::span<const Exchange> exchangesOf(Theory theory) {
  switch (theory) {
  case Theory::Structural: return structuralExchanges;
  case Theory::Tau: return tauExchanges;
  case Theory::Laurent: return laurentExchanges;
  case Theory::Regnier: return std::span(laurentExchanges).first(2);
  case Theory::RegnierEs: return regnierEsExchanges;
  case Theory::LaurentEs: break;
  }
  return laurentEsExchanges;
}

bool hasShape(const Spine& spine, Index at, const Shape& shape) {
  if (at + shape.length >= spine.size()) return false;
  for (Index offset = 0; offset < shape.length; ++offset)
    if (spine[at + offset].kind != shape.kinds[offset]) return false;
  if (shape != explicitPush) return true;
  // Its replacement targets the μ right above it, and has a stack of one.
  return spine[at + 2].binder == spine[at + 1].id &&
         spine.reader->object().childCount(nodeOf(spine[at + 2].id)) == 2;
}

bool isRun(const Spine& spine, Index from, Index to, const Shape& shape) {
  if (shape == linearContext) return isCommand(spine[from].kind) == isCommand(spine[to].kind);
  return to - from == shape.length && hasShape(spine, from, shape);
}

std::optional<Change> instanceOf(const Exchange& rule, const Spine& spine, Index first,
                                 Index middle, Index last) {
  const bool down =
      isRun(spine, first, middle, rule.mover) && isRun(spine, middle, last, rule.other);
  const bool up = isRun(spine, first, middle, rule.other) && isRun(spine, middle, last, rule.mover);
  if (!(down || up) || !spine.independent(first, middle, last)) return std::nullopt;
  // σ̃5 also asks for α″ ∉ u.
  if (rule.axiom == Axiom::Es5) {
    const Index top = down ? first : middle;
    const std::span<const ConstructorId> needed = spine.reader->argumentNeeds(spine[top + 2].id);
    if (std::binary_search(needed.begin(), needed.end(), spine[top + 1].id)) return std::nullopt;
  }
  const Change::Mover mover = down == up ? Change::Mover::Both
                              : down     ? Change::Mover::Upper
                                         : Change::Mover::Lower;
  return Change{rule.axiom, Change::Action::Exchange, mover, first, middle, last};
}

void listExchanges(const Exchange& rule, const Spine& spine, Index first, Index end,
                   std::vector<Change>& changes) {
  const auto attempt = [&](Index middle, Index last) {
    if (last > end) return;
    if (std::optional<Change> change = instanceOf(rule, spine, first, middle, last))
      changes.push_back(std::move(*change));
  };
  const Index length = rule.mover.length;
  const bool onTop = hasShape(spine, first, rule.mover);
  if (rule.other != linearContext) {
    const Index last = first + length + rule.other.length;
    if (onTop) attempt(first + length, last);
    if (rule.mover != rule.other && hasShape(spine, first, rule.other))
      attempt(last - length, last);
    return;
  }
  if (onTop)
    for (Index last = first + length + 1, user = spine.firstUser(first + length - 1);
         last <= std::min(user, end); ++last)
      attempt(first + length, last);
  for (Index middle = first + 1; middle < end; ++middle)
    if (hasShape(spine, middle, rule.mover) && (!onTop || middle != first + length))
      attempt(middle, middle + length);
}

/// Whether the term at `at` is applied to an argument, perhaps from outside substitutions.
bool isInFunctionPosition(const Spine& spine, Index at) {
  while (at > 0 && spine.is(at - 1, Kind::Subst)) --at;
  return at > 0 && spine.is(at - 1, Kind::App);
}

struct NameUses {
  Use name;
  std::vector<Index> uses;
};

/// The names that the command at `node` could be renamed from, each with its uses there.
std::vector<NameUses> namesInScope(const Object& object, Index node) {
  std::vector<NameUses> names;
  std::unordered_map<std::uint32_t, std::size_t> positions;
  const auto enter = [&](Use name) {
    if (positions.try_emplace(name.bits(), names.size()).second) names.push_back({name, {}});
  };
  for (Index other = 0; other < object.size(); ++other) {
    const Node& candidate = object[other];
    if (bindsName(candidate.kind) && object.contains(other + 1, node)) enter(Use::bound(other));
    if (!isCommand(candidate.kind)) continue;
    if (candidate.use.isFree()) enter(candidate.use);
    const auto known = positions.find(candidate.use.bits());
    if (known != positions.end() && object.contains(node, other))
      names[known->second].uses.push_back(other);
  }
  return names;
}

/// ρ from right to left may rename any subset of a name's uses. Past a few uses, only none, each
/// one alone, and all of them are listed.
void listNewRenamings(Axiom rho, const Object& object, Index node, std::vector<Change>& changes) {
  constexpr std::size_t fewUses = 4;
  for (const NameUses& entry : namesInScope(object, node)) {
    const std::vector<Index>& uses = entry.uses;
    const auto add = [&](std::vector<Index> renamed) {
      changes.push_back({.axiom = rho,
                         .action = Change::Action::AddRho,
                         .first = node,
                         .name = entry.name,
                         .renamed = std::move(renamed)});
    };
    if (uses.size() > fewUses) {
      add(uses);
      for (const Index use : uses) add({use});
      add({});
      continue;
    }
    for (unsigned subset = 1U << uses.size(); subset-- > 0;) {
      std::vector<Index> renamed;
      for (std::size_t use = 0; use < uses.size(); ++use)
        if (((subset >> use) & 1U) != 0) renamed.push_back(uses[use]);
      add(std::move(renamed));
    }
  }
}

} // namespace

std::optional<Change> exchangeOf(Theory theory, const Spine& spine, Index first, Index middle,
                                 Index last) {
  for (const Exchange& rule : exchangesOf(theory))
    if (std::optional<Change> change = instanceOf(rule, spine, first, middle, last)) return change;
  return std::nullopt;
}

std::optional<Axiom> laurentNameOf(Axiom tau) {
  if (tau == thetaOf(Theory::Tau)) return thetaOf(Theory::Laurent);
  for (const Exchange& rule : tauExchanges)
    for (const Exchange& same : laurentExchanges)
      if (rule.axiom == tau && same.mover == rule.mover && same.other == rule.other)
        return same.axiom;
  return std::nullopt;
}

void listChanges(Theory theory, const Spine& spine, Index first, std::vector<Change>& changes,
                 Index end) {
  for (const Exchange& rule : exchangesOf(theory))
    listExchanges(rule, spine, first, std::min(end, spine.size() - 1), changes);
  const std::optional<Axiom> theta = thetaOf(theory);
  if (!theta || isCommand(spine[first].kind)) return;
  if (spine.isThetaRedex(first))
    changes.push_back({.axiom = *theta, .action = Change::Action::DropTheta, .first = first});
  if (!rowOf(theory).takesPlainForms || !isInFunctionPosition(spine, first))
    changes.push_back({.axiom = *theta, .action = Change::Action::AddTheta, .first = first});
}

std::vector<Change> changesIn(Theory theory, const Object& object, Index from, Index to) {
  const SpineReader reader(object);
  const std::optional<Axiom> rho = rhoOf(theory);
  std::vector<Change> changes;
  Spine spine = reader.at(spineRoot(object, from));
  for (Index node = from; node < to; ++node) {
    if (node == spine.root + spine.span) spine = reader.at(node);
    const std::size_t listed = changes.size();
    listChanges(theory, spine, node - spine.root, changes);
    for (std::size_t at = listed; at < changes.size(); ++at)
      changes[at] = shifted(std::move(changes[at]), spine.root);
    if (!rho || !isCommand(object.kind(node))) continue;
    if (isRenaming(object, node)) changes.push_back(dropRenaming(*rho, object, node));
    listNewRenamings(*rho, object, node, changes);
  }
  return changes;
}

std::vector<Move> movesAt(Theory theory, const Object& object, Index node) {
  return mapped(changesIn(theory, object, node, node + 1), [&](const Change& change) {
    return Move{change.axiom, change.first, applyChange(object, change)};
  });
}

} // namespace lambdam
