#include "claims/growth.hpp"

#include "core/characters.hpp"

namespace lambdam::claims {
namespace {

/// Writes a value in pre-order. Each subtree that is still owed has its size allotted already.
class Grower {
public:
  Grower(const Metavariable& meta, const Palette& palette, const Wishes& wishes, Chooser& chooser)
      : meta_(meta), palette_(palette), wishes_(wishes), chooser_(chooser) {}

  std::optional<Schema> run(std::size_t size) {
    const Sort sort = settle(meta_.sort);
    if (meta_.isContext()) hole_ = settle(meta_.hole);
    std::vector<Owed> roots(sort == Sort::Stack ? 1 + chooser_.small(size) : 1,
                            {sort == Sort::Stack ? Sort::Term : sort, meta_.isContext()});
    if (!allot(roots, size)) return std::nullopt;
    while (!owed_.empty()) {
      const Owed next = owed_.back();
      owed_.pop_back();
      if (!write(next)) return std::nullopt;
    }
    return std::move(value_);
  }

private:
  struct Owed {
    Sort sort;
    bool hasHole = false;
    /// The innermost binder above it, as an index into `scopes_`.
    Index scope = noIndex;
    std::size_t size = 0;
  };
  struct Scope {
    Symbol letter;
    Index outer;
  };

  Sort settle(Sort sort) {
    if (sort != Sort::Object) return sort;
    const bool isCommand = hasConstruct(palette_.syntax, Kind::Named) && chooser_.below(2) == 1;
    return isCommand ? Sort::Command : Sort::Term;
  }

  std::size_t least(const Owed& part) const {
    if (part.hasHole) return part.sort == hole_ ? 0 : 1;
    return part.sort == Sort::Command ? 2 : 1;
  }

  /// Shares `size` among the parts. The first, which is on the spine, tends to get the most.
  bool allot(std::vector<Owed>& parts, std::size_t size) {
    for (const Owed& part : parts) {
      if (size < least(part)) return false;
      size -= least(part);
    }
    for (std::size_t at = parts.size(); at-- > 0;) {
      const std::size_t extra = at == 0 ? size : chooser_.small(size + 1);
      size -= extra;
      parts[at].size = least(parts[at]) + extra;
      owed_.push_back(parts[at]);
    }
    return true;
  }

  bool admits(Kind kind, const Owed& part) const {
    if (!hasConstruct(palette_.syntax, kind) || isCommand(kind) != (part.sort == Sort::Command))
      return false;
    if (kind == Kind::Var) return !part.hasHole && part.size == 1;
    if (part.hasHole && meta_.way == Way::Substitutions && kind != Kind::Subst) return false;
    if (part.hasHole && meta_.way == Way::Replacements && !isCommand(kind) && kind != Kind::Mu)
      return false;
    const bool hasArgument = kind == Kind::App || kind == Kind::Subst || kind == Kind::Repl;
    return part.size > least({*sortOfChild(formOf(kind), 0), part.hasHole}) + (hasArgument ? 1 : 0);
  }

  bool isBound(Symbol letter, Index scope) const {
    for (; scope != noIndex; scope = scopes_[scope].outer)
      if (scopes_[scope].letter == letter) return true;
    return false;
  }

  /// `weightOf` gives 0 for a letter that is ruled out.
  template <class Weight>
  std::optional<Symbol> pick(const std::vector<Symbol>& letters, Weight weightOf) {
    constexpr std::size_t favour = 3;
    std::vector<Symbol> options;
    std::vector<std::size_t> weights;
    options.reserve(letters.size());
    weights.reserve(letters.size());
    for (std::size_t at = 0; at < letters.size(); ++at) {
      const std::size_t weight = has(wishes_.absent, letters[at]) ? 0 : weightOf(letters[at]);
      if (weight == 0) continue;
      options.push_back(letters[at]);
      weights.push_back(weight * (at == palette_.favourite ? favour : 1));
    }
    if (options.empty()) return std::nullopt;
    return options[chooser_.weighted(weights)];
  }

  std::optional<Symbol> pickUse(bool isName, Index scope) {
    for (const Symbol letter : wishes_.wanted.of(isName))
      if (!has(granted_, letter) && !has(wishes_.absent, letter) && !has(wishes_.notFree, letter) &&
          !isBound(letter, scope))
        return granted_.emplace_back(letter);
    std::vector<Symbol> letters = palette_.frees.of(isName);
    for (const Symbol letter : wishes_.wanted.of(isName))
      if (!has(letters, letter)) letters.push_back(letter);
    for (const Symbol letter : palette_.binders.of(isName))
      if (!has(letters, letter) && isBound(letter, scope)) letters.push_back(letter);
    return pick(letters, [&](Symbol letter) -> std::size_t {
      constexpr std::size_t boundWeight = 3;
      if (isBound(letter, scope)) return boundWeight;
      return has(wishes_.notFree, letter) ? 0 : 1;
    });
  }

  bool write(const Owed& part) {
    if (part.size == 0) {
      value_.push_back({Form::Hole, hole_});
      return true;
    }
    std::vector<Kind> kinds;
    std::vector<std::size_t> weights;
    kinds.reserve(valuesOf<Kind>.size());
    weights.reserve(valuesOf<Kind>.size());
    for (const Kind kind : valuesOf<Kind>) {
      if (!admits(kind, part)) continue;
      kinds.push_back(kind);
      weights.push_back(palette_.weights[kind]);
    }
    if (kinds.empty()) return false;
    const Kind kind = kinds[chooser_.weighted(weights)];
    std::vector<Owed> children;
    if (kind != Kind::Var) children.push_back({*sortOfChild(formOf(kind), 0), false, part.scope});
    std::size_t arguments = kind == Kind::App || kind == Kind::Subst ? 1 : 0;
    if (kind == Kind::Repl)
      arguments = 1 + chooser_.small(part.size - 1 - least({Sort::Command, part.hasHole}));
    children.insert(children.end(), arguments, {Sort::Term, false, part.scope});
    if (part.hasHole)
      children[meta_.way == Way::Anywhere ? chooser_.below(children.size()) : 0].hasHole = true;

    Glyph glyph{formOf(kind), part.sort, static_cast<Index>(children.size())};
    if (binds(kind)) {
      const std::optional<Symbol> bound =
          pick(palette_.binders.of(bindsName(kind)), [&](Symbol letter) -> std::size_t {
            return children[0].hasHole && has(wishes_.notOverHole, letter) ? 0 : 1;
          });
      if (!bound) return false;
      glyph.bound = *bound;
      children[0].scope = static_cast<Index>(scopes_.size());
      scopes_.push_back({*bound, part.scope});
    }
    if (hasUse(kind)) {
      const std::optional<Symbol> used = pickUse(isCommand(kind), part.scope);
      if (!used) return false;
      glyph.used = *used;
    }
    value_.push_back(glyph);
    return allot(children, part.size - 1);
  }

  const Metavariable& meta_;
  const Palette& palette_;
  const Wishes& wishes_;
  Chooser& chooser_;
  Sort hole_ = Sort::Term;
  std::vector<Owed> owed_;
  std::vector<Scope> scopes_;
  std::vector<Symbol> granted_;
  Schema value_;
};

} // namespace

void extend(std::vector<Symbol>& letters, const Vocabulary& vocabulary, std::size_t least,
            std::string_view pool) {
  for (std::size_t at = 0, round = 0; letters.size() < least;) {
    const std::string stem(pool.substr(at, characterAt(pool, at).bytes));
    const Symbol letter = intern(stem + (round == 0 ? "" : std::to_string(round)));
    if (!has(vocabulary.variables, letter) && !has(vocabulary.names, letter) &&
        !has(letters, letter))
      letters.push_back(letter);
    at = (at + stem.size()) % pool.size();
    round += at == 0 ? 1 : 0;
  }
}

std::size_t leastSize(const Metavariable& meta) {
  if (meta.isContext())
    return meta.sort == meta.hole || meta.sort == Sort::Object || meta.hole == Sort::Object ? 0 : 1;
  return meta.sort == Sort::Command ? 2 : 1;
}

std::optional<Schema> grow(const Metavariable& meta, std::size_t size, const Palette& palette,
                           const Wishes& wishes, Chooser& chooser) {
  return Grower(meta, palette, wishes, chooser).run(size);
}

} // namespace lambdam::claims
