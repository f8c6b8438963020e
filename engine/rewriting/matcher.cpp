#include "rewriting/matcher.hpp"

#include "rewriting/calculus.hpp"

#include <algorithm>
#include <numeric>

namespace lambdam {
namespace {

/// The part of `sorted` that lies in `from` … `to` − 1.
std::span<const Index> nodesBetween(std::span<const Index> sorted, Index from, Index to) {
  const auto before = [&](Index node) {
    return static_cast<std::size_t>(std::lower_bound(sorted.begin(), sorted.end(), node) -
                                    sorted.begin());
  };
  return sorted.subspan(before(from), before(to) - before(from));
}

} // namespace

void Meter::overdraw(std::uint64_t nodes) {
  nodes -= std::exchange(allowance_, 0);
  const bool isCovered = nodes <= reserve_;
  reserve_ -= std::min(nodes, reserve_);
  if (!isCovered) throw RulesLimit(complaint_);
}

void Matcher::surveyContexts(Index root) {
  const std::size_t cells = std::size_t{in_[root].size} * book_.contexts.size();
  if (cells > limits::keptNodes / 2)
    throw RulesLimit("The object is too large to be matched against so many contexts.");
  surveyed_ = root;
  leadsAt_.resize(cells);
  const Visitor note = [&](const Match& match) {
    for (Index at = 0; at < pattern_->left.size(); ++at)
      if (pattern_->left[at].leadsOn())
        leads_.push_back({&pattern_->left[at], match.pieces[at].from});
    meter_.spend(4);
    return false;
  };
  // A production asks only about later nodes, and at its own about earlier contexts.
  for (Index node = in_.end(root); node-- > root;)
    for (const Index grammar : book_.order) {
      const auto from = static_cast<Index>(leads_.size());
      for (const Pattern& production : book_.contexts[grammar].productions)
        visitMatches(production, node, note);
      leadsAt(grammar, node) = {from, static_cast<Index>(leads_.size())};
    }
}

Matcher::Leads& Matcher::leadsAt(Index grammar, Index node) {
  return leadsAt_[((node - surveyed_) * book_.contexts.size()) + grammar];
}

bool Matcher::hasSort(Index node, Sort sort) const {
  return sort == Sort::Object || isCommand(in_.kind(node)) == (sort == Sort::Command);
}

/// A built-in context may have its hole at each node from its root to this one.
Index Matcher::lastHole(Way way, Index root) {
  if (way == Way::Anywhere) return in_.end(root) - 1;
  if (way == Way::Linear) {
    if (heads_.empty()) {
      heads_.resize(in_.size());
      for (Index node = in_.size(); node-- > 0;)
        heads_[node] = in_.kind(node) == Kind::Var ? node : heads_[node + 1];
    }
    return heads_[root];
  }
  Index last = root;
  while (in_.kind(last) == (way == Way::Substitutions ? Kind::Subst : Kind::Repl)) ++last;
  return last;
}

std::vector<Index> Matcher::holesOf(const PatternPiece& context, Index root,
                                    std::span<const Index> targets) {
  std::vector<Index> holes;
  std::vector<Lead> open{{&context, root}};
  const Index search = ++searches_;
  while (!open.empty()) {
    const Lead lead = open.back();
    const PatternPiece& piece = *lead.piece;
    open.pop_back();
    meter_.spend(2);
    if (!hasSort(lead.node, piece.sort) ||
        (!targets.empty() && nodesBetween(targets, lead.node, in_.end(lead.node)).empty()))
      continue;
    if (piece.form == Form::Hole) {
      holes.push_back(lead.node);
    } else if (piece.grammar == noIndex) {
      const Index last = lastHole(piece.way, lead.node);
      meter_.spend(last - lead.node);
      for (Index hole = lead.node; hole <= last; ++hole)
        if (hasSort(hole, piece.hole)) holes.push_back(hole);
    } else if (Leads& next = leadsAt(piece.grammar, lead.node); next.search != search) {
      next.search = search;
      open.insert(open.end(), leads_.begin() + next.from, leads_.begin() + next.to);
    }
  }
  meter_.spend(holes.size() * 2);
  std::sort(holes.begin(), holes.end());
  holes.erase(std::unique(holes.begin(), holes.end()), holes.end());
  return holes;
}

bool Matcher::visitMatches(const Pattern& pattern, Index node, const Visitor& visit) {
  const Form root = pattern.left[0].form;
  if (isConstructor(root) && kindOf(root) != in_.kind(node)) return false;
  pattern_ = &pattern;
  visit_ = &visit;
  const auto makeRoom = [](auto& list, std::size_t size) {
    if (list.size() < size) list.resize(size);
  };
  makeRoom(match_.pieces, pattern.left.size());
  makeRoom(match_.values, pattern.written.vocabulary.metas.size());
  makeRoom(match_.letters, pattern.letters.size());
  match_.pieces[0] = {node, in_.end(node)};
  return matchFrom(0);
}

// NOLINTBEGIN(misc-no-recursion): it follows a pattern, whose size is bounded.
/// Matches the pieces from `at` on. Each has been told by its parent where it stands.
bool Matcher::matchFrom(Index at) {
  const std::vector<PatternPiece>& left = pattern_->left;
  if (at == left.size()) return meetsGuards() && (*visit_)(match_);
  meter_.spend(1);
  const PatternPiece& piece = left[at];
  const Match::Value place = match_.pieces[at];
  const Index node = place.from;
  if (piece.form == Form::Push) {
    for (Index cut = in_.end(node); cut < place.to; cut = in_.end(cut)) {
      match_.pieces[at + 1] = {node, cut};
      match_.pieces[left[at + 1].end] = {cut, place.to};
      if (matchFrom(at + 1)) return true;
      if (left[at + 1].sort != Sort::Stack) break;
    }
    return false;
  }
  if (!hasSort(node, piece.sort) || (piece.sort != Sort::Stack && in_.end(node) != place.to))
    return false;
  if (isConstructor(piece.form)) return matchConstructor(at, node);
  if (piece.form == Form::Filled) return matchContext(at, node);
  if (piece.form == Form::Meta) match_.values[piece.entry] = place;
  if (piece.form == Form::Defined &&
      !isCopyOf(pattern_->written.vocabulary.definitions[piece.entry], node))
    return false;
  return matchFrom(at + 1);
}

bool Matcher::matchConstructor(Index at, Index node) {
  const std::vector<PatternPiece>& left = pattern_->left;
  const PatternPiece& piece = left[at];
  if (in_.kind(node) != kindOf(piece.form)) return false;
  std::vector<Use>& letters = match_.letters;
  const Use use = in_[node].use;
  const bool isFirstUse = piece.used != noIndex && letters[piece.used] == Use();
  if (piece.used != noIndex && !isFirstUse && letters[piece.used] != use) return false;
  // A letter that the pattern does not bind is none of those that it binds.
  for (Index other = 0; isFirstUse && other < pattern_->letters.size(); ++other)
    if (pattern_->letters[other].isBoundOnLeft && letters[other] == use) return false;
  if (at + 1 < piece.end) {
    match_.pieces[at + 1] = {node + 1, in_.argument(node)};
    if (left[at + 1].end < piece.end)
      match_.pieces[left[at + 1].end] = {in_.argument(node), in_.end(node)};
  }
  if (isFirstUse) letters[piece.used] = use;
  if (piece.bound != noIndex) letters[piece.bound] = Use::bound(node);
  const bool stops = matchFrom(at + 1);
  if (isFirstUse) letters[piece.used] = {};
  if (piece.bound != noIndex) letters[piece.bound] = {};
  return stops;
}

bool Matcher::matchContext(Index at, Index node) {
  const PatternPiece& piece = pattern_->left[at];
  const auto fill = [&](Index hole) {
    if (!hasSort(hole, piece.hole)) return false;
    match_.values[piece.entry] = {node, in_.end(node), hole};
    match_.pieces[at + 1] = {hole, in_.end(hole)};
    return matchFrom(at + 1);
  };
  // In T⟨x⟩[x\u], only the occurrences of x are worth a look.
  const Index used = pattern_->left[at + 1].used;
  const bool isAnchored = used != noIndex && match_.letters[used].isBound();
  const bool isOwn = piece.grammar != noIndex;
  const Index end = isOwn ? in_.end(node) : lastHole(piece.way, node) + 1;
  if (!isOwn && !isAnchored) {
    for (Index hole = node; hole < end; ++hole)
      if (meter_.spend(1), fill(hole)) return true;
    return false;
  }
  const std::span<const Index> uses =
      isAnchored ? nodesBetween(usesOf(match_.letters[used].binder()), node, end)
                 : std::span<const Index>();
  if (isAnchored && uses.empty()) return false;
  const std::vector<Index> holes = isOwn ? holesOf(piece, node, uses) : std::vector<Index>();
  // NOLINTNEXTLINE(readability-use-anyofallof): the recursion stays out of the library.
  for (const Index hole : isOwn ? std::span<const Index>(holes.data(), holes.size()) : uses)
    if (fill(hole)) return true;
  return false;
}
// NOLINTEND(misc-no-recursion)

/// `term` is closed.
bool Matcher::isCopyOf(const Object& term, Index node) {
  if (in_[node].size != term.size()) return false;
  meter_.spend(term.size());
  for (Index at = 0; at < term.size(); ++at) {
    const Use use = term[at].use.isBound() ? Use::bound(node + term[at].use.binder()) : Use();
    const Node& here = in_[node + at];
    if (here.kind != term.kind(at) || here.size != term[at].size || here.use != use) return false;
  }
  return true;
}

std::span<const Index> Matcher::usesOf(Index binder) {
  if (firstUse_.empty()) {
    firstUse_ = countUses(in_);
    firstUse_.push_back(0);
    std::partial_sum(firstUse_.begin(), firstUse_.end(), firstUse_.begin());
    uses_.resize(firstUse_.back());
    for (Index node = in_.size(); node-- > 0;)
      if (in_[node].use.isBound()) uses_[--firstUse_[in_[node].use.binder()]] = node;
  }
  return {uses_.data() + firstUse_[binder], firstUse_[binder + 1] - firstUse_[binder]};
}

/// What is in the hole of a context is no part of it.
template <class IsCounted>
std::size_t Matcher::countNodes(Match::Value value, IsCounted isCounted) {
  meter_.spend(value.to - value.from);
  std::size_t count = 0;
  for (Index node = value.from; node < value.to; ++node)
    if (node == value.hole)
      node = in_.end(node) - 1;
    else if (isCounted(in_[node]))
      ++count;
  return count;
}

std::size_t Matcher::countLetter(Index letter, Match::Value value) {
  const Use use = match_.letters[letter];
  if (use.isFree())
    return countNodes(value, [&](const Node& node) {
      return node.use == use && isCommand(node.kind) == pattern_->letters[letter].isName;
    });
  const std::span<const Index> uses = nodesBetween(usesOf(use.binder()), value.from, value.to);
  if (value.hole == noIndex) return uses.size();
  return uses.size() - nodesBetween(uses, value.hole, in_.end(value.hole)).size();
}

bool Matcher::meets(const Guard& guard) {
  using Test = Condition::Test;
  const Match::Value value = guard.meta == noIndex ? Match::Value{} : match_.values[guard.meta];
  if (guard.test == Test::Count)
    return (countLetter(guard.letter, value) == guard.count) != guard.isNegated;
  if (guard.test == Test::Distinct)
    return match_.letters[guard.letter] != match_.letters[guard.other] ||
           pattern_->letters[guard.letter].isName != pattern_->letters[guard.other].isName;
  if (guard.test == Test::Value) return isValue(in_, value.from);
  if (guard.test == Test::Linear)
    return (value.hole <= lastHole(Way::Linear, value.from)) != guard.isNegated;
  if (guard.test == Test::Plain) {
    if (!plainRedexes_) {
      plainRedexes_.emplace();
      for (const Redex redex : redexes(plainRules, in_)) plainRedexes_->push_back(redex.node);
    }
    return nodesBetween(*plainRedexes_, value.from, value.to).empty();
  }
  const Match::Value context = match_.values[guard.other];
  const auto isCaptured = [&](Use use) {
    return use.isBound() && use.binder() >= context.from && use.binder() < context.hole &&
           context.hole < in_.argument(use.binder());
  };
  if (guard.letter != noIndex) return !isCaptured(match_.letters[guard.letter]);
  return context.from == context.hole ||
         countNodes(value, [&](const Node& node) {
           return isCaptured(node.use) &&
                  (guard.test == Test::FreeFor || isCommand(node.kind) == guard.isOfNames);
         }) == 0;
}

bool Matcher::meetsGuards() {
  const auto isOfCommand = [&](SortOf sort) {
    if (sort.known != Sort::Object) return sort.known == Sort::Command;
    const Match::Value value = match_.values[sort.meta];
    return isCommand(in_.kind(sort.isOfHole ? value.hole : value.from));
  };
  meter_.spend(pattern_->sorts.size() + pattern_->guards.size());
  for (const auto& pair : pattern_->sorts)
    if (isOfCommand(pair.first) != isOfCommand(pair.second)) return false;
  return every(pattern_->guards, [&](const Guard& guard) { return meets(guard); });
}

} // namespace lambdam
