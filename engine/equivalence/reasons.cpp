#include "equivalence/reasons.hpp"

#include "equivalence/axioms.hpp"
#include "equivalence/matching.hpp"
#include "syntax/printer.hpp"
#include "syntax/spelling.hpp"

#include <algorithm>
#include <deque>
#include <map>

namespace lambdam {
namespace {

std::string inWords(std::size_t number) {
  constexpr std::array words{"no",   "one", "two",   "three", "four",
                             "five", "six", "seven", "eight", "nine"};
  return number < words.size() ? words[number] : limits::grouped(number);
}

std::string howUsed(std::size_t uses) {
  return uses == 0   ? "never used"
         : uses == 1 ? "used once"
         : uses == 2 ? "used twice"
                     : "used " + inWords(uses) + " times";
}

/// One object and its net, and the words for their parts.
struct Exhibit {
  Exhibit(const Object& shown, const Net& itsNet)
      : object(shown), net(itsNet), spellings(chooseSpellings(shown)), partner(net.size(), noIndex),
        users(net.size()), members(net.size()) {
    for (Index id = 0; id < net.size(); ++id) {
      const NetNode& node = net[id];
      if (node.kind == NetKind::Box || node.isFree()) continue;
      members[node.holder].push_back(id);
      if (node.wire != noIndex) users[node.wire].push_back(id);
      if (node.variable != noIndex) users[node.variable].push_back(id);
    }
  }

  std::string spell(Index id) const {
    return std::string(spelling(net[id].isFree() ? net[id].symbol : spellings[net[id].place]));
  }
  std::string argument(Index id) const { return excerpt(object, net[net[id].firstArgument].place); }

  std::string name(Index id) const {
    const NetNode& node = net[id];
    switch (node.kind) {
    case NetKind::Lambda: return "λ" + spell(id);
    case NetKind::Mu: return "μ" + spell(id);
    case NetKind::Apply: return "the application to " + argument(id);
    case NetKind::Head: return "the head variable " + excerpt(object, node.place);
    case NetKind::Repl: return "the replacement of " + spell(id);
    case NetKind::Subst:
      return node.application == noIndex ? "[" + spell(id) + "\\" + argument(id) + "]"
                                         : "the redex of λ" + spell(id) + " and " + argument(id);
    default: return spell(id);
    }
  }

  /// What becomes of a result whose wire is `id`.
  std::string fate(Index id) const {
    switch (net[id].kind) {
    case NetKind::Box:
      return id == 0 ? "gives the result of the whole term"
                     : "gives the result of the argument " + excerpt(object, net[id].place);
    case NetKind::Lambda: return "gives the body of " + name(id);
    case NetKind::Apply: return "is applied to " + argument(id);
    case NetKind::FreeName: return "is sent to the free name " + spell(id);
    case NetKind::Mu: return "is sent to the name bound by " + name(id);
    default: return "is sent to the name bound by the replacement of " + spell(id);
    }
  }

  std::string binding(Index id) const {
    return net[id].isFree() ? "is free" : "is bound by " + name(id);
  }

  std::vector<Index> marks(const std::vector<Index>& ids) const {
    std::vector<Index> places;
    for (const Index id : ids) {
      if (net[id].application != noIndex) places.push_back(net[id].application);
      if (!net[id].isFree() && net[id].kind != NetKind::Box) places.push_back(net[id].place);
    }
    return places;
  }

  /// The node `id`, and the occurrences of what it binds or is.
  std::vector<Index> marksWithUses(Index id) const {
    const NetNode& node = net[id];
    const Use use = node.isFree() ? Use::free(node.symbol) : Use::bound(node.place);
    std::vector<Index> places = marks({id});
    for (Index at = 0; at < object.size(); ++at)
      if (object[at].use == use &&
          (!node.isFree() || isCommand(object.kind(at)) == (node.kind == NetKind::FreeName)))
        places.push_back(at);
    return places;
  }

  std::vector<Index> onSpine(Index box, NetKind kind) const {
    std::vector<Index> ids;
    for (const Index id : members[box])
      if (net[id].kind == kind) ids.push_back(id);
    return ids;
  }

  std::vector<Index> inArguments(Index box, NetKind kind) const {
    std::vector<Index> ids;
    for (Index id = 0; id < net.size(); ++id)
      if (net[id].kind == kind && net[id].holder != box &&
          object.contains(net[box].place, net[id].place))
        ids.push_back(id);
    return ids;
  }

  const Object& object;
  const Net& net;
  std::vector<Symbol> spellings;
  std::vector<Index> partner;
  /// By node: those whose wire or variable it is. By box: the nodes that it holds.
  std::vector<std::vector<Index>> users;
  std::vector<std::vector<Index>> members;
};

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
        left_.marks(loose(left_)), right_.marks(loose(right_))};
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
    reason.text = isName && rhoOf(theory_)
                      ? "A result is sent to the free name " + side.spell(id) + " on the " + here +
                            " only, even after ρ has removed every renaming."
                      : std::string(isName ? "The name " : "The variable ") + side.spell(id) +
                            " is free on the " + here + " only, and no axiom changes what is free.";
    (onLeft ? reason.left : reason.right) = side.marksWithUses(id);
    return reason;
  }

  /// Variables are followed last, so that binders are paired by where they stand.
  Finding followPairs() {
    std::deque<NetPair> heads;
    std::vector<NetPair> compared;
    while (!pending_.empty() || !heads.empty()) {
      const bool isVariable = pending_.empty();
      std::deque<NetPair>& queue = isVariable ? heads : pending_;
      const auto [a, b] = queue.front();
      queue.pop_front();
      if (Finding reason = isVariable ? compareVariables(a, b) : compareNodes(a, b)) return reason;
      if (!isVariable && left_.net[a].kind == NetKind::Head) heads.emplace_back(a, b);
      if (!isVariable) compared.emplace_back(a, b);
    }
    for (const auto& [a, b] : compared)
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
    const auto about = [&](const std::string& text, Index alsoLeft, Index alsoRight) {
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
    return about(contrast(left_.name(a) + " " + left_.fate(x.wire),
                          right_.name(b) + " " + right_.fate(y.wire), x.wire, y.wire),
                 x.wire, y.wire);
  }

  Finding compareVariables(Index a, Index b) {
    const Index x = left_.net[a].variable;
    const Index y = right_.net[b].variable;
    if (tryPair(x, y)) return std::nullopt;
    const std::string text = left_.net[x].isFree() && right_.net[y].isFree()
                                 ? "The left has " + left_.spell(x) +
                                       " in the place where the right has " + right_.spell(y) + "."
                                 : contrast(left_.name(a) + " " + left_.binding(x),
                                            right_.name(b) + " " + right_.binding(y), x, y);
    return Reason{text, left_.marks({a, x}), right_.marks({b, y})};
  }

  /// Sets what holds on the left against what holds on the right, which involve the nodes x and y.
  std::string contrast(const std::string& left, const std::string& right, Index x, Index y) const {
    std::string text = "On the left, " + left + "; on the right, " + right + ".";
    const NetNode& node = left_.net[x];
    if (node.kind != right_.net[y].kind || node.isFree() || node.kind == NetKind::Box) return text;
    if (node.kind == NetKind::Lambda && node.wire != noIndex && left_.partner[x] != noIndex &&
        right_.partner[y] != noIndex)
      return text + " These two λs stand in different places, and no axiom lets one take the place "
                    "of the other.";
    return text + " These do not correspond: one of them already answers to something else on the "
                  "other side.";
  }

  Finding compareUses(Index a, Index b) const {
    const NetKind kind = left_.net[a].kind;
    const std::size_t here = left_.users[a].size();
    const std::size_t there = right_.users[b].size();
    if (here == there) return std::nullopt;
    const bool isName = kind == NetKind::Mu || kind == NetKind::Repl || kind == NetKind::FreeName;
    const bool isVariable = kind == NetKind::Subst || kind == NetKind::FreeVariable;
    if (isVariable || (isName && !rhoOf(theory_)) || (kind == NetKind::Lambda && !rhoOf(theory_))) {
      // A λ is also the wire of its body, which is no use of its variable.
      const std::size_t body = kind == NetKind::Lambda ? 1 : 0;
      const std::string other =
          left_.spell(a) == right_.spell(b) ? "" : "its counterpart " + right_.spell(b) + " is ";
      return Reason{left_.spell(a) + " is " + howUsed(here - body) + " on the left, and " + other +
                        howUsed(there - body) + " on the right.",
                    left_.marksWithUses(a), right_.marksWithUses(b)};
    }
    if (kind != NetKind::FreeName) return std::nullopt;
    return Reason{"Once ρ has removed every renaming, " + left_.spell(a) + " is " + howUsed(here) +
                      " on the left, and " + howUsed(there) + " on the right.",
                  left_.marks(left_.users[a]), right_.marks(right_.users[b])};
  }

  /// What the theory calls so many nodes of a kind.
  std::string counted(std::size_t count, NetKind kind) const {
    const std::string s = count == 1 ? "" : "s";
    const bool joins = joinsRedexes(theory_);
    std::string noun = "explicit replacement" + s;
    if (kind == NetKind::Lambda) noun = "λ" + s + (joins ? " without an argument" : "");
    if (kind == NetKind::Apply) noun = "argument" + s + (joins ? " that no λ takes" : "");
    if (kind == NetKind::Mu) noun = "μ" + s + " that θ cannot remove";
    if (kind == NetKind::Subst) {
      const std::string redexes = "β-redex" + std::string(count == 1 ? "" : "es");
      noun = !joins                         ? "explicit substitution" + s
             : theory_ == Theory::LaurentEs ? "substitution" + s + " or " + redexes
                                            : redexes;
    }
    return inWords(count) + " " + noun;
  }

  Finding compareSpines(Index a, Index b) const {
    for (const NetKind kind :
         {NetKind::Subst, NetKind::Repl, NetKind::Lambda, NetKind::Apply, NetKind::Mu}) {
      std::vector<Index> here = left_.onSpine(a, kind);
      std::vector<Index> there = right_.onSpine(b, kind);
      if (here.size() == there.size()) continue;
      std::string text =
          "The left has " + counted(here.size(), kind) + " on " +
          (a == 0 ? "its main spine"
                  : "the spine of " + excerpt(left_.object, left_.net[a].place)) +
          "; the right has " + (there.empty() ? "none" : inWords(there.size())) +
          (b == 0 ? "" : " on that of " + excerpt(right_.object, right_.net[b].place)) + ".";
      const std::vector<Index> insideHere = left_.inArguments(a, kind);
      const std::vector<Index> insideThere = right_.inArguments(b, kind);
      if (here.size() + insideHere.size() == there.size() + insideThere.size()) {
        const bool onLeft = here.size() < there.size();
        const Exhibit& side = onLeft ? left_ : right_;
        const std::vector<Index>& inside = onLeft ? insideHere : insideThere;
        text += std::string(" On the ") + (onLeft ? "left, " : "right, ") +
                (inside.size() == 1
                     ? side.name(inside[0]) + " is inside an argument, which it can never leave."
                     : "the others are inside arguments, which they can never leave.");
        std::vector<Index>& marked = onLeft ? here : there;
        marked.insert(marked.end(), inside.begin(), inside.end());
      } else if (kind == NetKind::Mu) {
        text += " A μ can go only if its name is used exactly once, as a [α] on the same spine.";
      } else if (kind == NetKind::Subst && joinsRedexes(theory_)) {
        text += " This counts each λ and argument that the axioms can bring together.";
      }
      return Reason{text, left_.marks(here), right_.marks(there)};
    }
    return std::nullopt;
  }

  /// The nodes without a partner on the spines that have one: nothing paired leads to them.
  static std::vector<Index> loose(const Exhibit& side) {
    std::vector<Index> ids;
    for (Index id = 0; id < side.net.size(); ++id)
      if (side.partner[id] == noIndex && side.net[id].kind != NetKind::Box &&
          side.partner[side.net[id].holder] != noIndex)
        ids.push_back(id);
    return ids;
  }

  /// Tells the loose nodes apart by ever more of what they point to, until one has a single
  /// candidate, which is then paired, or a look is commoner on one side.
  Finding compareLoose() {
    constexpr int maxDepth = 24;
    std::array<std::vector<std::uint64_t>, 2> colours;
    const std::array<const Exhibit*, 2> sides{&left_, &right_};
    for (int depth = 0; depth < maxDepth && pending_.empty(); ++depth) {
      std::map<std::uint64_t, std::array<std::vector<Index>, 2>> looks;
      for (std::size_t which = 0; which < 2; ++which) {
        const Exhibit& side = *sides[which];
        std::vector<std::uint64_t>& own = colours[which];
        own =
            depth == 0 ? std::vector<std::uint64_t>(side.net.size()) : spreadColours(side.net, own);
        for (Index id = 0; id < side.net.size(); ++id) {
          if (side.partner[id] != noIndex)
            own[id] = mixHash(1, which == 0 ? id : side.partner[id]);
          else if (depth == 0)
            own[id] = static_cast<std::uint64_t>(side.net[id].kind);
        }
        for (const Index id : loose(side))
          looks[mixHash(own[id], own[side.net[id].holder])][which].push_back(id);
      }
      for (const auto& [colour, ids] : looks)
        if (ids[0].size() == 1 && ids[1].size() == 1) pairUp(ids[0][0], ids[1][0]);
      if (!pending_.empty()) break;
      Reason reason;
      for (const auto& [colour, ids] : looks) {
        const bool onLeft = ids[0].size() > ids[1].size();
        if (ids[0].size() == ids[1].size()) continue;
        const std::vector<Index> marks = (onLeft ? left_ : right_).marks(ids[onLeft ? 0 : 1]);
        std::vector<Index>& marked = onLeft ? reason.left : reason.right;
        if (marked.empty()) marked = marks;
        if (!onLeft || !reason.text.empty()) continue;
        reason.text = ids[1].empty()
                          ? "On the left, " + left_.name(ids[0][0]) +
                                " has no counterpart: nothing of its kind on the right has the "
                                "same arguments and the same connections."
                          : "The left has " + inWords(ids[0].size()) + " like " +
                                left_.name(ids[0][0]) +
                                ", with the same arguments and connections; the right has " +
                                inWords(ids[1].size()) + ".";
      }
      if (!reason.text.empty()) return reason;
    }
    return std::nullopt;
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
