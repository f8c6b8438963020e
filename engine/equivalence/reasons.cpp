#include "core/printer.hpp"
#include "core/words.hpp"
#include "equivalence/exhibit.hpp"
#include "equivalence/matching.hpp"

#include <algorithm>
#include <deque>
#include <map>
#include <utility>

namespace lambdam {
namespace {

std::string howUsed(std::size_t uses) {
  return uses == 0 ? "never used" : "used " + words::times(uses);
}

std::size_t countDistinct(std::vector<std::uint64_t> colours,
                          const std::vector<std::uint64_t>& more) {
  colours.insert(colours.end(), more.begin(), more.end());
  std::sort(colours.begin(), colours.end());
  return std::unique(colours.begin(), colours.end()) - colours.begin();
}

/// Pairs the nodes that any matching would have to pair, and reports the first pair that differs.
class Explainer {
public:
  Explainer(Theory theory, Exhibit left, Exhibit right)
      : theory_(theory), left_(std::move(left)), right_(std::move(right)) {}

  Reason explain() {
    constexpr int maxPasses = 16;
    if (auto reason = compareFree()) return *reason;
    pairUp(0, 0);
    for (int pass = 0; pass < maxPasses && !pending_.empty(); ++pass) {
      if (auto reason = followPairs()) return *reason;
      if (auto reason = compareLoose()) return *reason;
    }
    return {
        "The nets differ. Each marked operator has a look-alike on the other side, but no way of "
        "pairing them all keeps track of which one uses which.",
        left_.marks(left_.loose()), right_.marks(right_.loose())};
  }

private:
  using Finding = std::optional<Reason>;

  void pairUp(Index a, Index b) {
    left_.partner[a] = b;
    right_.partner[b] = a;
    pending_.emplace_back(a, b);
  }

  Finding compareFree() {
    std::map<std::uint64_t, NetPair> byColour;
    const auto entry = [&](const NetNode& node) -> NetPair& {
      return byColour.try_emplace(node.colour(), noIndex, noIndex).first->second;
    };
    for (Index id = 0; id < left_.net.size(); ++id)
      if (left_.net[id].isFree()) entry(left_.net[id]).first = id;
    for (Index id = 0; id < right_.net.size(); ++id)
      if (right_.net[id].isFree()) entry(right_.net[id]).second = id;
    for (const bool onLeft : {true, false}) {
      const Exhibit& side = onLeft ? left_ : right_;
      for (Index id = 0; id < side.net.size(); ++id) {
        if (!side.net[id].isFree()) continue;
        const auto [a, b] = entry(side.net[id]);
        if (a == noIndex || b == noIndex) return freeOnOneSide(onLeft, id);
        if (onLeft) pairUp(a, b);
      }
    }
    return std::nullopt;
  }

  Reason freeOnOneSide(bool onLeft, Index id) const {
    const Exhibit& side = onLeft ? left_ : right_;
    const std::string here = onLeft ? "left" : "right";
    const bool isName = side.net[id].kind == NetKind::FreeName;
    Reason reason;
    const std::string sort = isName ? "name" : "variable";
    reason.text =
        isName && rhoOf(theory_)
            ? "Once the axioms have exposed every renaming and ρ has removed it, the name " +
                  side.spell(id) + " is free on the " + here + " only."
            : "The " + sort + " " + side.spell(id) + " is free on the " + here +
                  " only, and no axiom changes which " + sort + "s are free.";
    (onLeft ? reason.left : reason.right) = side.marksWithUses(id);
    return reason;
  }

  /// Variables are followed last, so that binders are paired by where they stand.
  Finding followPairs() {
    std::deque<NetPair> heads;
    std::vector<NetPair> unequallyUsed;
    while (!pending_.empty() || !heads.empty()) {
      const bool isVariable = pending_.empty();
      std::deque<NetPair>& queue = isVariable ? heads : pending_;
      const auto [a, b] = queue.front();
      queue.pop_front();
      if (Finding reason = isVariable ? compareVariables(a, b) : compareNodes(a, b)) return reason;
      if (!isVariable && left_.net[a].kind == NetKind::Head) heads.emplace_back(a, b);
      if (!isVariable && left_.useCounts[a] != right_.useCounts[b])
        unequallyUsed.emplace_back(a, b);
    }
    for (const auto& [a, b] : unequallyUsed)
      if (Finding reason = compareUses(a, b)) return reason;
    return std::nullopt;
  }

  /// Pairs two nodes, unless they are unlike or one of them has another partner.
  bool tryPair(Index a, Index b) {
    if (left_.partner[a] == b) return true;
    const bool fits = left_.partner[a] == noIndex && right_.partner[b] == noIndex &&
                      left_.net[a].kind == right_.net[b].kind && left_.net[a].kind != NetKind::Box;
    if (fits) pairUp(a, b);
    return fits;
  }

  Finding compareNodes(Index a, Index b) {
    const NetNode& x = left_.net[a];
    const NetNode& y = right_.net[b];
    if (x.isFree()) return std::nullopt;
    if (x.kind == NetKind::Box) {
      tryPair(x.variable, y.variable);
      return compareSpines(a, b);
    }
    const auto about = [&](const Prose& text, Index alsoLeft, Index alsoRight) {
      return Reason{text, left_.marks({a, alsoLeft}), right_.marks({b, alsoRight})};
    };
    if (left_.partner[x.holder] != y.holder &&
        (left_.partner[x.holder] != noIndex || right_.partner[y.holder] != noIndex))
      return about("On the left, " + left_.name(a) + " stands on a different spine than " +
                       right_.name(b) +
                       " does on the right, and nothing can enter or leave an argument.",
                   a, b);
    if (x.arguments != y.arguments)
      return about("The stack of " + left_.name(a) + " has length " + limits::grouped(x.arguments) +
                       " on the left, and " + limits::grouped(y.arguments) + " on the right.",
                   a, b);
    for (Index at = 0; at < x.arguments; ++at) pairUp(x.firstArgument + at, y.firstArgument + at);
    if (x.wire == noIndex || tryPair(x.wire, y.wire)) return std::nullopt;
    return about(contrast(left_.fate(a), right_.fate(b), x.wire, y.wire), x.wire, y.wire);
  }

  Finding compareVariables(Index a, Index b) {
    const Index x = left_.net[a].variable;
    const Index y = right_.net[b].variable;
    if (tryPair(x, y)) return std::nullopt;
    const Prose text = left_.net[x].isFree() && right_.net[y].isFree()
                           ? "The left has " + left_.spell(x) +
                                 " in the place where the right has " + right_.spell(y) + "."
                           : contrast(left_.binding(a), right_.binding(b), x, y);
    return Reason{text, left_.marks({a, x}), right_.marks({b, y})};
  }

  /// Sets what holds on the left against what holds on the right, which involve the nodes x and y.
  Prose contrast(const Prose& left, const Prose& right, Index x, Index y) const {
    Prose text = "On the left, " + left + "; on the right, " + right + ".";
    const NetNode& node = left_.net[x];
    if (node.kind != right_.net[y].kind || node.isFree() || node.kind == NetKind::Box) return text;
    return text + " These two stand in different places, and no axiom lets one take the place of "
                  "the other.";
  }

  Finding compareUses(Index a, Index b) const {
    const NetKind kind = left_.net[a].kind;
    const std::size_t here = left_.useCounts[a];
    const std::size_t there = right_.useCounts[b];
    const bool isName = kind == NetKind::Mu || kind == NetKind::Repl || kind == NetKind::FreeName;
    const bool isVariable = kind == NetKind::Subst || kind == NetKind::FreeVariable;
    if (isVariable || (isName && !rhoOf(theory_)) || (kind == NetKind::Lambda && !rhoOf(theory_))) {
      // A λ is also the wire of its body, which is no use of its variable.
      const std::size_t body = kind == NetKind::Lambda ? 1 : 0;
      const Prose other = left_.spell(a).text() == right_.spell(b).text()
                              ? ""
                              : "its counterpart " + right_.spell(b) + " is ";
      return Reason{left_.spell(a) + " is " + howUsed(here - body) + " on the left, and " + other +
                        howUsed(there - body) + " on the right.",
                    left_.marksWithUses(a), right_.marksWithUses(b)};
    }
    if (kind != NetKind::FreeName) return std::nullopt;
    return Reason{"Once the axioms have exposed every renaming and ρ has removed it, " +
                      left_.spell(a) + " is " + howUsed(here) + " on the left, and " +
                      howUsed(there) + " on the right.",
                  left_.marks(left_.usersOf(a)), right_.marks(right_.usersOf(b))};
  }

  /// What the theory calls so many nodes of a kind.
  std::string counted(std::size_t count, NetKind kind) const {
    const std::string s = count == 1 ? "" : "s";
    const bool joins = joinsRedexes(theory_);
    std::string noun = "explicit replacement" + s;
    if (kind == NetKind::Lambda) noun = "λ" + s + (joins ? " without an argument" : "");
    if (kind == NetKind::Apply) noun = "argument" + s + (joins ? " that no λ takes" : "");
    if (kind == NetKind::Mu) noun = "non-linear μ" + s;
    if (kind == NetKind::Subst && joins)
      noun = count == 1 ? "λ with an argument" : "λs with an argument";
    if (kind == NetKind::Subst && !joins) noun = "explicit substitution" + s;
    return words::number(count) + " " + noun;
  }

  Finding compareSpines(Index a, Index b) const {
    for (const NetKind kind :
         {NetKind::Subst, NetKind::Repl, NetKind::Lambda, NetKind::Apply, NetKind::Mu}) {
      const std::size_t here = left_.onSpine(a, kind).size();
      const std::size_t there = right_.onSpine(b, kind).size();
      if (here > there) return surplus(left_, a, right_, b, kind);
      if (here < there) return surplus(right_, b, left_, a, kind);
    }
    return std::nullopt;
  }

  /// The reason for a spine that has more nodes of a kind than its partner.
  Reason surplus(const Exhibit& rich, Index richBox, const Exhibit& poor, Index poorBox,
                 NetKind kind) const {
    const bool onLeft = &rich == &left_;
    const std::string other = onLeft ? "right" : "left";
    const std::vector<Index> more = rich.onSpine(richBox, kind);
    std::vector<Index> fewer = poor.onSpine(poorBox, kind);
    Prose text =
        std::string(onLeft ? "The left" : "The right") + " has " + counted(more.size(), kind) +
        " on " +
        (richBox == 0 ? "its main spine"
                      : "the spine of " + excerpt(rich.object, rich.net[richBox].place)) +
        "; the " + other + " has " + (fewer.empty() ? "none" : words::number(fewer.size())) +
        (poorBox == 0 ? "" : " on that of " + excerpt(poor.object, poor.net[poorBox].place)) + ".";
    // With nothing on it to count, an inner spine is shown by its head.
    const bool showsHead = fewer.empty() && poorBox != 0;
    const std::vector<Index> inside = poor.inArguments(poorBox, kind);
    if (fewer.size() + inside.size() == more.size() + rich.inArguments(richBox, kind).size()) {
      text += inside.size() == 1
                  ? " On the " + other + ", " + poor.name(inside[0]) +
                        " is inside an argument, which it can never leave."
                  : " The " + other +
                        "'s other marked ones are inside arguments, which they can never leave.";
      fewer.insert(fewer.end(), inside.begin(), inside.end());
    }
    if (kind == NetKind::Mu)
      text += " A μ is linear if its name is used exactly once, as a [α] on the same spine.";
    if (kind != NetKind::Mu && joinsRedexes(theory_))
      text += " A λ has an argument if the axioms can bring the two together as a β-redex.";
    if (showsHead) fewer.push_back(poor.net[poorBox].variable);
    return onLeft ? Reason{text, rich.marks(more), poor.marks(fewer)}
                  : Reason{text, poor.marks(fewer), rich.marks(more)};
  }

  /// Colours that tell nodes apart by one more step of what they point to and hold, and by how
  /// often they are used. Partners share a colour that no other node has.
  std::vector<std::uint64_t> sharpen(const Exhibit& side,
                                     const std::vector<std::uint64_t>& blurred) const {
    std::vector<std::uint64_t> colours(side.net.size());
    if (!blurred.empty()) colours = spreadColours(side.net, blurred);
    for (Index id = 0; id < side.net.size(); ++id) {
      if (side.partner[id] != noIndex) {
        colours[id] = mixHash(1, &side == &left_ ? id : side.partner[id]);
      } else if (blurred.empty()) {
        colours[id] = static_cast<std::uint64_t>(side.net[id].kind);
      } else {
        colours[id] = mixHash(colours[id], side.useCounts[id]);
      }
    }
    for (Index id = 0; id < blurred.size(); ++id) {
      const NetNode& node = side.net[id];
      if (node.kind != NetKind::Box && !node.isFree() && side.partner[node.holder] == noIndex)
        colours[node.holder] += mixHash(2, blurred[id]);
    }
    return colours;
  }

  /// The loose nodes of each side that have one colour.
  using Looks = std::map<std::uint64_t, std::array<std::vector<Index>, 2>>;

  /// Tells the loose nodes apart ever more finely, until some have a single candidate, and are
  /// paired, or no more can be told.
  Finding compareLoose() {
    const std::size_t maxDepth = std::clamp<std::size_t>(2'000'000 / left_.net.size(), 4, 200);
    std::array<std::vector<std::uint64_t>, 2> colours;
    std::size_t distinct = 0;
    for (std::size_t depth = 0;; ++depth) {
      Looks looks;
      for (std::size_t which = 0; which < 2; ++which) {
        const Exhibit& side = which == 0 ? left_ : right_;
        const std::vector<std::uint64_t>& own = colours[which] = sharpen(side, colours[which]);
        for (const Index id : side.loose())
          looks[mixHash(own[id], own[side.net[id].holder])][which].push_back(id);
      }
      for (const auto& [colour, ids] : looks)
        if (ids[0].size() == 1 && ids[1].size() == 1) pairUp(ids[0][0], ids[1][0]);
      if (!pending_.empty()) return std::nullopt;
      const std::size_t before = std::exchange(distinct, countDistinct(colours[0], colours[1]));
      if (distinct == before || depth == maxDepth) return compareLooks(looks, distinct == before);
    }
  }

  /// Different colours always mean different nodes, but equal ones mean alike only once `stable`.
  Finding compareLooks(const Looks& looks, bool stable) const {
    Reason reason;
    for (const auto& [colour, ids] : looks) {
      const auto& [here, there] = ids;
      if (here.size() < there.size() && reason.right.empty()) reason.right = right_.marks(there);
      if (here.size() <= there.size() || !reason.left.empty() || (!stable && !there.empty()))
        continue;
      reason.left = left_.marks(here);
      reason.text = there.empty()
                        ? "On the left, " + left_.name(here[0]) +
                              " has no counterpart: each of its kind on the right differs from it "
                              "in what it holds, what it refers to, or how often it is used."
                        : "The left has " + words::number(here.size()) +
                              " operators that look like " + left_.name(here[0]) +
                              ", apart from bound identifiers; the right has " +
                              words::number(there.size()) + ".";
    }
    return reason.text.empty() ? Finding() : reason;
  }

  Theory theory_;
  Exhibit left_;
  Exhibit right_;
  std::deque<NetPair> pending_;
};

} // namespace

Reason explainDifference(Theory theory, const Object& left, const Net& leftNet, const Object& right,
                         const Net& rightNet) {
  if (isCommand(left.kind(0)) != isCommand(right.kind(0)))
    return {isCommand(left.kind(0)) ? "The left is a command and the right is a term."
                                    : "The left is a term and the right is a command.",
            {0},
            {0}};
  return Explainer(theory, Exhibit(left, leftNet), Exhibit(right, rightNet)).explain();
}

} // namespace lambdam
