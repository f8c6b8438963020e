#include "kinds/fence.hpp"

#include "core/builder.hpp"
#include "kinds/grade.hpp"
#include "naming/folds.hpp"
#include "text/prelude.hpp"

namespace lambdam {
namespace {

Symbol standInFor(Symbol name) { return intern("the " + std::string(spelling(name))); }

struct FencedName {
  Symbol name;
  Object term;
  /// The other names of the prelude that its text has.
  std::vector<Symbol> uses;
};

/// The prelude's entry that `variable` is the stand-in for; else null.
const FencedName* fencedBy(Symbol variable) {
  static const std::unordered_map<Symbol, FencedName> byStandIn = [] {
    std::unordered_map<Symbol, FencedName> names;
    for (const PreludeEntry& entry : preludeEntries()) {
      const Symbol name = intern(entry.name);
      WordList list;
      list.add(Source(entry.text));
      std::vector<Symbol> uses;
      for (const Definition& other : preludeScope().definitions())
        if (list.words.contains(other.name)) uses.push_back(other.name);
      names.emplace(standInFor(name),
                    FencedName{name, preludeScope().find(name)->term.build(), std::move(uses)});
    }
    return names;
  }();
  const auto found = byStandIn.find(variable);
  return found == byStandIn.end() ? nullptr : &found->second;
}

} // namespace

Symbol defineStandIn(Scope& scope, Symbol name) {
  static const Source nowhere("");
  PhraseTree variable{.root = 0};
  variable.phrases.push_back({.used = standInFor(name)});
  scope.define(nowhere, name, {}, variable);
  return variable[0].used;
}

Object withTermsFor(const Object& object, const std::function<const Object*(Symbol)>& termFor) {
  Rewriter rewriter(object);
  for (Index node = 0; node < object.size(); ++node) {
    const Use use = object[node].use;
    const Object* term =
        object.kind(node) == Kind::Var && use.isFree() ? termFor(use.symbol()) : nullptr;
    if (term == nullptr) {
      rewriter.copyNode(node);
      continue;
    }
    const Index base = rewriter.size();
    for (Index at = 0; at < term->size(); ++at) {
      const Node& part = (*term)[at];
      rewriter.add(part.kind, term->childCount(at),
                   part.use.isBound() ? Use::bound(base + part.use.binder()) : part.use, part.hint);
    }
  }
  return rewriter.finish();
}

PreludeFence::PreludeFence(const Scope& sheet, std::function<bool(Symbol, const Object&)> isAnswer)
    : isAnswer_(std::move(isAnswer)) {
  scope_.inherit(sheet);
  if (!sheet.sees(preludeScope())) return;
  for (const Definition& definition : preludeScope().definitions())
    if (!sheet.hasOwn(definition.name)) defineStandIn(scope_, definition.name);
}

std::optional<Symbol> PreludeFence::answerIn(Symbol name) const {
  std::vector<Symbol> reached{name};
  for (std::size_t at = 0; at < reached.size(); ++at) {
    const FencedName& entry = *fencedBy(standInFor(reached[at]));
    if (!verdicts_.contains(entry.name))
      verdicts_.emplace(entry.name, isAnswer_(entry.name, entry.term));
    if (verdicts_.at(entry.name)) return entry.name;
    for (const Symbol used : entry.uses)
      if (!has(reached, used)) reached.push_back(used);
  }
  return std::nullopt;
}

Object PreludeFence::admitted(const Object& written) const {
  std::unordered_set<const FencedName*> passed{nullptr};
  for (const Node& node : written.nodes()) {
    const FencedName* entry = node.use.isFree() ? fencedBy(node.use.symbol()) : nullptr;
    const std::optional<Symbol> answer =
        passed.insert(entry).second ? answerIn(entry->name) : std::nullopt;
    if (!answer) continue;
    std::string message = "The prelude's " + std::string(spelling(entry->name));
    if (answer != entry->name)
      message.append(" is built on its ").append(spelling(*answer)).append(", which");
    throw Foul({message + " does what you are asked to write, so it cannot be used here."});
  }
  return completed(written);
}

Object PreludeFence::completed(const Object& written) {
  return withTermsFor(written, [](Symbol variable) {
    const FencedName* entry = fencedBy(variable);
    return entry == nullptr ? nullptr : &entry->term;
  });
}

} // namespace lambdam
