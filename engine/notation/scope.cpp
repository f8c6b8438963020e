#include "notation/scope.hpp"

#include "advice/idioms.hpp"
#include "core/implicit.hpp"

#include <algorithm>
#include <utility>

namespace lambdam {
namespace {

/// The value of `digits`, or one that is too large for any object.
Index numeralValue(std::string_view digits) {
  Index value = 0;
  for (const char digit : digits)
    value = std::min<Index>((value * 10) + static_cast<Index>(digit - '0'), limits::nodes);
  return value;
}

void buildNumeral(Builder& builder, Index value) {
  static const Symbol f = intern("f");
  static const Symbol x = intern("x");
  const Index step = builder.lambda(f);
  const Index zero = builder.lambda(x);
  for (Index count = 0; count < value; ++count) {
    builder.app();
    builder.var(Use::bound(step));
  }
  builder.var(Use::bound(zero));
}

/// `let zero? = …` binds a variable, which must be printed so that it reads back.
Symbol printableHint(Symbol name) {
  const std::string_view word = spelling(name);
  if (isPrintable(word)) return name;
  if (!lexicon::startsWord(characterAt(word, 0).code)) return intern("op");
  // The prime keeps it from being a keyword.
  std::string text;
  for (std::size_t at = 0; at < word.size(); at += characterAt(word, at).bytes)
    if (isAsciiLetter(static_cast<unsigned char>(word[at]))) text += word[at];
  return intern((text.empty() ? "op" : text).append(prime));
}

} // namespace

Object Blueprint::build() const {
  std::vector<Index> operations;
  Object written = writeOut(operations);
  if (operations.empty()) return written;
  return carryOut(written, operations).object;
}

Object Blueprint::writeOut(std::vector<Index>& operations) const {
  if (size_ > limits::nodes) refuseSize(limits::nodes);
  struct Cursor {
    const Blueprint* blueprint;
    Index base;
    Index node;
    Index hole;
  };
  Builder builder;
  builder.reserve(size_);
  std::vector<Cursor> open{{this, 0, 0, 0}};
  while (!open.empty()) {
    Cursor& cursor = open.back();
    const Blueprint& current = *cursor.blueprint;
    const Hole* hole =
        cursor.hole < current.holes_.size() ? &current.holes_[cursor.hole++] : nullptr;
    for (; cursor.node < (hole != nullptr ? hole->before : current.nodes_.size()); ++cursor.node) {
      const Node& node = current.nodes_[cursor.node];
      const Use use = node.use.isBound() ? Use::bound(cursor.base + node.use.binder()) : node.use;
      if (current.isOperation_[cursor.node]) operations.push_back(builder.size());
      builder.add(node.kind, node.size, use, node.hint);
    }
    if (hole == nullptr)
      open.pop_back();
    else if (hole->definition == nullptr)
      buildNumeral(builder, hole->numeral);
    else
      open.push_back({hole->definition, builder.size(), 0, 0});
  }
  return builder.finish();
}

void Scope::inherit(const Scope& outer) {
  for (const Scope* level : outer.levels_)
    if (!sees(*level)) levels_.push_back(level);
  usesLetters_ = usesLetters_ || outer.usesLetters_;
  hasOddNames_ = hasOddNames_ || outer.hasOddNames_;
}

bool Scope::sees(const Scope& other) const { return has(levels_, &other); }

const Definition* Scope::find(Symbol name) const {
  for (const Scope* scope : levels_)
    if (const auto found = scope->byName_.find(name); found != scope->byName_.end())
      return found->second;
  return nullptr;
}

bool Scope::hasOwn(Symbol name) const {
  // The prelude's names stand nowhere in a text.
  return defines(name) && find(name)->span.to > 0;
}

template <class Note>
Blueprint Scope::resolve(const PhraseTree& tree, Note note) const {
  Blueprint result;
  result.nodes_.reserve(tree.phrases.size());
  // By spelling, the innermost binder in scope; and what each open binder hides.
  std::unordered_map<Symbol, Use> variables;
  std::unordered_map<Symbol, Use> names;
  std::vector<std::pair<Use*, Use>> hidden;
  const auto grow = [&](Index size) {
    result.size_ = std::min(result.size_ + size, Blueprint::tooLarge);
  };
  const auto addNode = [&](const Node& node, bool isOperation) {
    result.nodes_.push_back(node);
    result.isOperation_.push_back(isOperation);
    result.hasOperations_ |= isOperation;
    grow(1);
  };
  const auto addHole = [&](Blueprint::Hole hole, Index size) {
    hole.before = static_cast<Index>(result.nodes_.size());
    result.holes_.push_back(hole);
    grow(size);
  };
  const auto addOutside = [&](const Phrase& phrase) {
    if (const Definition* definition = find(phrase.used)) {
      // A mere alias is passed over, so that a long run of them costs nothing at each use.
      const Blueprint& term = definition->term;
      addHole(term.isAlias() ? term.holes_.front() : Blueprint::Hole{0, &term, 0}, term.size_);
      result.hasOperations_ |= term.hasOperations_;
    } else if (phrase.isNumeral) {
      const Index value = numeralValue(spelling(phrase.used));
      addHole({0, nullptr, value}, (2 * value) + 3);
    } else {
      addNode({Kind::Var, 0, Use::free(phrase.used), wildcard}, false);
    }
    note(phrase, true, result.size_);
  };
  const auto enter = [&](Index index) {
    const Phrase& phrase = tree[index];
    Node node{phrase.kind, 0, {}, phrase.isOddlyNamed ? printableHint(phrase.bound) : phrase.bound};
    if (hasUse(phrase.kind)) {
      const auto& scope = phrase.kind == Kind::Var ? variables : names;
      const auto found = scope.find(phrase.used);
      const bool isBound = found != scope.end() && found->second.isBound();
      if (!isBound && phrase.kind == Kind::Var) return addOutside(phrase);
      node.use = isBound ? found->second : Use::free(phrase.used);
    }
    for (Index child = phrase.firstChild; child != noIndex; child = tree[child].nextSibling)
      ++node.size;
    // t :: u · v is (t u) v.
    for (; phrase.form == Form::Apply && node.size > 2; --node.size)
      addNode({Kind::App, 2, {}, wildcard}, false);
    if (binds(phrase.kind)) {
      Use& meaning = (bindsName(phrase.kind) ? names : variables)[phrase.bound];
      hidden.emplace_back(&meaning, std::exchange(meaning, Use::bound(result.size_)));
    }
    addNode(node, phrase.isImplicit && binds(phrase.kind));
    note(phrase, false, result.size_);
  };
  walkPhrases(tree, tree.root, enter, [&](Index) {
    *hidden.back().first = hidden.back().second;
    hidden.pop_back();
  });
  return result;
}

void Scope::define(const Source& source, Symbol name, Span span, const PhraseTree& term) {
  const std::string shown = source.quote(span);
  if (name == wildcard) source.refuse(span, "_ binds nothing and cannot be defined.");
  if (const auto earlier = byName_.find(name); earlier != byName_.end())
    source.refuse(span, shown + " is defined twice: here, and at " +
                            source.where(earlier->second->span) + ".");
  if (const auto use = mentions_.find(name); use != mentions_.end())
    source.refuse(use->second, shown + " is used here, before its definition at " +
                                   source.where(span) +
                                   ". Move the definition up; for mutual recursion, use a "
                                   "fixed-point combinator.");
  Blueprint blueprint = resolve(term, [&](const Phrase& phrase, bool isOutside, Index) {
    if (!isOutside) return;
    const std::string_view before = source.text().substr(0, phrase.span.from);
    if (phrase.used == name && before[before.find_last_not_of(" \t")] == '\n')
      source.refuse(phrase.span,
                    shown + " is defined in terms of itself, because this line goes on with its "
                            "definition. If it is the term, do not indent it.",
                    {{"Remove the indentation",
                      {static_cast<std::uint32_t>(before.rfind('\n') + 1), phrase.span.from},
                      ""}});
    if (phrase.used == name)
      source.refuse(phrase.span,
                    shown +
                        " is defined in terms of itself. Use a fixed-point "
                        "combinator, such as the prelude's Y: " +
                        shown + " = Y (λ" + shown + ". …).",
                    {idioms::fixedPoint(source, *this, term.binding)});
    mentions_.emplace(phrase.used, phrase.span);
  });
  definitions_.push_back({name, span, term.span, std::move(blueprint)});
  hasOddNames_ = hasOddNames_ || !isPrintable(spelling(name));
  byName_[name] = &definitions_.back();
}

Object Scope::build(const Source& source, const PhraseTree& tree) const {
  const auto refuseExcess = [&](const Phrase& phrase, bool isOutside, Index size) {
    if (!isOutside || size <= limits::nodes) return;
    const std::string cause = phrase.isNumeral ? "The numeral " + source.quote(phrase.span)
                                               : "Written out, " + source.quote(phrase.span);
    throw Error(ErrorCode::SizeLimit,
                source.diagnose(phrase.span, cause + " takes the object over the size limit of " +
                                                 limits::grouped(limits::nodes) + " nodes."));
  };
  const Blueprint blueprint = resolve(tree, refuseExcess);
  try {
    return blueprint.build();
  } catch (const Error& error) {
    if (!blueprint.hasOperations()) throw;
    throw Error(error.code,
                source.diagnose(tree.span, "Its implicit operations take the object over the size "
                                           "limit of " +
                                               limits::grouped(limits::nodes) + " nodes."));
  }
}

std::optional<Object> Scope::buildApplications(const PhraseTree& tree,
                                               const std::vector<Symbol>& kept) const {
  std::unordered_map<const Blueprint*, Symbol> names;
  for (const Scope* level : levels_)
    for (const Symbol name : kept) {
      const auto found = level->byName_.find(name);
      if (found == level->byName_.end()) continue;
      // A use of an alias points past it. What has a kept name of its own goes by that.
      const Blueprint& term = found->second->term;
      if (term.isAlias())
        names.emplace(term.holes_.front().definition, name);
      else
        names[&term] = name;
    }
  struct Cursor {
    const Blueprint* blueprint;
    Index node = 0;
    Index hole = 0;
  };
  const Blueprint whole = resolve(tree, [](const Phrase&, bool, Index) {});
  Builder builder;
  for (std::vector<Cursor> open{{&whole}}; !open.empty();) {
    Cursor& cursor = open.back();
    const Blueprint& current = *cursor.blueprint;
    if (cursor.hole < current.holes_.size() && current.holes_[cursor.hole].before == cursor.node) {
      const Blueprint* used = current.holes_[cursor.hole++].definition;
      if (used == nullptr) return std::nullopt;
      if (const auto name = names.find(used); name != names.end())
        builder.var(Use::free(name->second));
      else
        open.push_back({used});
    } else if (cursor.node < current.nodes_.size()) {
      const Node& node = current.nodes_[cursor.node++];
      if (node.kind != Kind::Var && node.kind != Kind::App) return std::nullopt;
      builder.add(node.kind, node.size, node.use, node.hint);
    } else {
      open.pop_back();
    }
  }
  return builder.finish();
}

Span Scope::locate(const PhraseTree& tree, Index node) const {
  if (const Blueprint whole = resolve(tree, [](const Phrase&, bool, Index) {});
      whole.hasOperations()) {
    std::vector<Index> operations;
    const Object written = whole.writeOut(operations);
    node = carryOut(written, operations).origin[node];
  }
  std::optional<Span> span;
  resolve(tree, [&](const Phrase& phrase, bool, Index size) {
    if (!span && size > node) span = phrase.span;
  });
  return span.value_or(Span{});
}

} // namespace lambdam
