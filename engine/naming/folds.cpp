#include "naming/folds.hpp"

#include "core/builder.hpp"
#include "core/church.hpp"
#include "core/limits.hpp"
#include "core/spelling.hpp"
#include "text/lexer.hpp"

#include <algorithm>

namespace lambdam {
namespace {

/// A use, told by the distance to its binder, which is the same wherever the subobject stands.
std::uint64_t relativeUse(const Object& object, Index node) {
  const Use use = object[node].use;
  return use.isBound() ? node - use.binder() : use.bits();
}

/// For each node, a hash that closed subobjects share if they are α-equivalent.
std::vector<std::uint64_t> subobjectHashes(const Object& object) {
  std::vector<std::uint64_t> hashes(object.size());
  for (Index node = object.size(); node-- > 0;) {
    std::uint64_t hash =
        mixHash(static_cast<std::uint64_t>(object.kind(node)), relativeUse(object, node));
    for (Index child = node + 1; child < object.end(node); child = object.end(child))
      hash = mixHash(hash, hashes[child]);
    hashes[node] = hash;
  }
  return hashes;
}

bool standsAt(const Object& term, const Object& object, Index root) {
  if (object[root].size != term.size()) return false;
  for (Index node = 0; node < term.size(); ++node)
    if (term.kind(node) != object.kind(root + node) ||
        term[node].size != object[root + node].size ||
        relativeUse(term, node) != relativeUse(object, root + node))
      return false;
  return true;
}

} // namespace

void WordList::add(const Source& source) {
  Lexer lexer(source, source.whole());
  for (Token token = lexer.next(Expecting::Term);
       token.sign != Sign::End && token.sign != Sign::Stray; token = lexer.next(Expecting::Term)) {
    words.insert(token.symbol);
    hasNumerals |= token.sign == Sign::Numeral;
  }
}

void readSoundDefinitions(Document& document) try {
  document.readPreamble();
} catch (const Error& error) {
  if (error.code != ErrorCode::Syntax) throw;
}

void NameIndex::addSizesOf(const Object& object) const {
  const Scope& scope = document_.scope();
  // It starts afresh rather than leave an object too little room.
  if (budget_ < limits::nodes / 2) {
    budget_ = limits::nodes;
    waiting_.clear();
    foldables_.clear();
    for (const Scope* level : scope.levels())
      for (const Definition& definition : level->definitions())
        if (!definition.term.hasOperations() && scope.find(definition.name) == &definition)
          waiting_[definition.term.size()].push_back({&definition, level == &scope});
  }
  for (const Node& node : object.nodes()) {
    const auto due = waiting_.find(node.size);
    if (due == waiting_.end()) continue;
    if (!mentioned_) mentioned_.emplace().add(document_.source());
    for (const Waiting& waiter : due->second) {
      if (node.size > budget_) break;
      budget_ -= node.size;
      Object term = waiter.definition->term.build();
      const Symbol name = waiter.definition->name;
      const std::uint64_t hash = subobjectHashes(term).front();
      foldables_[hash].push_back(
          {{std::string(spelling(name)), waiter.isOwn, mentioned_->words.contains(name)},
           name,
           std::move(term)});
    }
    waiting_.erase(due);
  }
}

NameFinder::NameFinder(const Object& object, const NameIndex& index)
    : object_(object), index_(index), hashes_(subobjectHashes(object)) {
  index.addSizesOf(object);
  const std::vector<Symbol> chosen = chooseSpellings(object);
  for (Index node = 0; node < object.size(); ++node) {
    if (object.kind(node) == Kind::Var) spellings_.insert(usedSpelling(object[node], chosen));
    if (bindsVariable(object.kind(node))) spellings_.insert(chosen[node]);
  }
}

std::vector<KnownName> NameFinder::namesAt(Index node) const {
  // A definition of the text's own is preferred, and less so one that the text mentions. Only the
  // spelling of their binders tells false from 0, and true from K.
  constexpr int ownBonus = 8;
  constexpr int spellingBonus = 4;
  constexpr int mentionBonus = 2;
  std::vector<KnownName> names;
  std::vector<int> ranks;
  const auto offer = [&](KnownName known, int rank, Symbol firstBinder) {
    if (spelling(object_[node].hint).starts_with(spelling(firstBinder))) rank += spellingBonus;
    const auto place = std::upper_bound(ranks.begin(), ranks.end(), rank, std::greater<>());
    names.insert(names.begin() + (place - ranks.begin()), std::move(known));
    ranks.insert(place, rank);
  };
  constexpr std::size_t mostNames = 8;
  if (const auto found = index_.foldables_.find(hashes_[node]); found != index_.foldables_.end())
    for (const NameIndex::Foldable& each : found->second) {
      if (names.size() == mostNames) break;
      if (!spellings_.contains(each.name) && standsAt(each.term, object_, node))
        offer(each.known,
              1 + (each.known.isOwn ? ownBonus : 0) + (each.known.isMentioned ? mentionBonus : 0),
              each.term[0].hint);
    }
  if (const std::optional<Index> numeral = numeralAt(object_, node);
      numeral && !index_.document_.scope().defines(intern(std::to_string(*numeral))))
    offer({std::to_string(*numeral)}, mentionBonus, intern("f"));
  return names;
}

std::vector<Fold> findFolds(const Object& object, const NameIndex& index,
                            const FoldFilter& admits) {
  const NameFinder finder(object, index);
  std::vector<Fold> folds;
  for (Index node = 0; node < object.size(); ++node)
    for (KnownName& known : finder.namesAt(node)) {
      if (admits && !admits(node, known.name)) continue;
      folds.push_back({node, std::move(known.name)});
      node = object.end(node) - 1;
      break;
    }
  return folds;
}

Object withNames(const Object& object, const std::vector<Fold>& folds) {
  Rewriter out(object);
  Index copied = 0;
  for (const Fold& fold : folds) {
    out.copyRange(copied, fold.node);
    out.var(Use::free(intern(fold.name)));
    copied = object.end(fold.node);
  }
  out.copyRange(copied, object.size());
  return out.finish();
}

bool abbreviates(const Document& document) {
  for (const Scope* level : document.scope().levels())
    if (!level->definitions().empty()) return true;
  Lexer lexer(document.source(), document.source().whole());
  // The arrows of a chain are no tokens of a term, so a stray one does not end the search.
  for (Token token = lexer.next(Expecting::Term);
       token.sign != Sign::End && token.span.to > token.span.from;
       token = lexer.next(Expecting::Term))
    if (token.sign == Sign::Numeral) return true;
  return false;
}

} // namespace lambdam
