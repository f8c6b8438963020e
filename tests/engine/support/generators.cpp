#include "support/generators.hpp"

#include "reduction/plain.hpp"

#include <algorithm>

namespace lambdam::test {
namespace {

/// Writes one spine at a time, in pre-order.
class ObjectGenerator {
public:
  ObjectGenerator(Random& random, Theory theory) : random_(random), theory_(theory) {}

  Object run(Index size) {
    constexpr Index commandChance = 20;
    size_ = size;
    writeSpine({size, 0}, has(Kind::Mu) && size > 1 && random_.percent(commandChance));
    while (!boxes_.empty()) {
      const Box box = boxes_.back();
      boxes_.pop_back();
      writeSpine(box, false);
    }
    return out_.finish();
  }

private:
  struct Box {
    Index size;
    /// How many binders of `scope_` it sees.
    std::size_t scope;
  };
  struct Binder {
    Index node;
    Kind kind;
    /// How many more uses it would like: this keeps unused and linear binders common.
    Index wanted;
  };

  bool has(Kind kind) const { return hasConstruct(theory_, kind); }

  Symbol anyOf(const std::vector<const char*>& spellings) {
    return intern(random_.among(spellings));
  }
  Symbol variableHint() { return anyOf({"x", "y", "z", "u"}); }
  Symbol nameHint() { return anyOf({"α", "β", "γ", "ω"}); }

  void bind(Index node, Kind kind) {
    scope_.push_back({node, kind, random_.among<Index>({0, 1, 1, 1, 2, 3})});
  }

  Use pickUse(bool isName) {
    constexpr Index takeChance = 55;
    for (std::size_t at = scope_.size(); at-- > 0;) {
      Binder& binder = scope_[at];
      if (bindsName(binder.kind) != isName || binder.wanted == 0 || !random_.percent(takeChance))
        continue;
      --binder.wanted;
      return Use::bound(binder.node);
    }
    return Use::free(isName ? anyOf({"ω", "ψ"}) : anyOf({"u", "v", "w"}));
  }

  /// Sets aside some of what is left of the spine's nodes for a box.
  void reserveBox() {
    const Index most = std::max<Index>(1, left_ / 2);
    const Index size = 1 + random_.below(1 + random_.below(most));
    left_ -= std::min(left_, size);
    boxes_.push_back({size, scope_.size()});
  }

  void write(Kind kind) {
    left_ -= std::min<Index>(left_, 1);
    switch (kind) {
    case Kind::Var: out_.var(pickUse(false)); break;
    case Kind::App:
      out_.app();
      reserveBox();
      break;
    case Kind::Lambda: bind(out_.lambda(variableHint()), kind); break;
    case Kind::Mu: bind(out_.mu(nameHint()), kind); break;
    case Kind::Subst:
      reserveBox();
      bind(out_.subst(variableHint()), kind);
      break;
    case Kind::Named: out_.named(pickUse(true)); break;
    case Kind::Repl: {
      const Index length = random_.among<Index>({1, 1, 1, 2});
      const Use target = pickUse(true);
      for (Index element = 0; element < length; ++element) reserveBox();
      bind(out_.repl(nameHint(), target, length), kind);
    }
    }
  }

  void writeCommand() {
    constexpr Index replacementChance = 35;
    while (has(Kind::Repl) && left_ > 3 && random_.percent(replacementChance)) write(Kind::Repl);
    write(Kind::Named);
  }

  /// Whether a box starts with a replacement that may target an outer one. Cnl needs that, and
  /// most boxes are too small to come to it by chance.
  bool aimsAtReplacement() {
    constexpr Index aimChance = 30;
    if (out_.size() >= size_) return false;
    const auto isWaiting = [](const Binder& binder) {
      return binder.kind == Kind::Repl && binder.wanted == 1;
    };
    return std::any_of(scope_.begin(), scope_.end(), isWaiting) && random_.percent(aimChance);
  }

  void writeSpine(Box box, bool isCommand) {
    // After a command, a μ makes a renaming, λ and μ a pop, and an application of μ a push.
    static const std::vector<std::vector<Kind>> phrases{{Kind::Lambda},
                                                        {Kind::Lambda},
                                                        {Kind::App},
                                                        {Kind::App},
                                                        {Kind::App, Kind::Lambda},
                                                        {Kind::Subst},
                                                        {Kind::Subst},
                                                        {Kind::Mu},
                                                        {Kind::Mu},
                                                        {Kind::Lambda, Kind::Mu},
                                                        {Kind::Lambda, Kind::Mu},
                                                        {Kind::App, Kind::Mu},
                                                        {Kind::App, Kind::Mu},
                                                        {Kind::App, Kind::App, Kind::Mu}};
    scope_.resize(box.scope);
    left_ = box.size;
    if (isCommand)
      writeCommand();
    else if (aimsAtReplacement()) {
      write(Kind::Mu);
      write(Kind::Repl);
      write(Kind::Named);
    }
    while (left_ > 1) {
      const std::vector<Kind>& phrase = left_ == 2 ? phrases.front() : random_.among(phrases);
      if (!has(phrase.back())) continue;
      for (const Kind kind : phrase) write(kind);
      if (phrase.back() == Kind::Mu) writeCommand();
    }
    write(Kind::Var);
  }

  Random& random_;
  Theory theory_;
  Builder out_;
  std::vector<Box> boxes_;
  std::vector<Binder> scope_;
  Index size_ = 0;
  /// Of the nodes of the current spine and its boxes.
  Index left_ = 0;
};

/// `object` with its subobject at `inner`, or a free variable for noIndex, in place of that at
/// `node`. What loses its binder becomes free.
Object withPartReplaced(const Object& object, Index node, Index inner) {
  Rewriter out(object);
  out.copyRange(0, node);
  if (inner == noIndex) {
    out.var(Use::free(intern("u")));
  } else {
    for (Index binder = node; binder < inner; ++binder)
      out.redirect(binder, Use::free(intern(bindsName(object.kind(binder)) ? "ω" : "u")));
    out.copyTree(inner);
  }
  out.copyRange(object.end(node), object.size());
  return out.finish();
}

std::optional<Object> simplerFailure(const Object& object,
                                     const std::function<bool(const Object&)>& fails) {
  for (Index node = 0; node < object.size(); ++node) {
    const bool command = isCommand(object.kind(node));
    std::vector<Index> substitutes;
    if (!command && object.kind(node) != Kind::Var) substitutes.push_back(noIndex);
    for (Index inner = node + 1; inner < object.end(node); ++inner)
      if (node == 0 || isCommand(object.kind(inner)) == command) substitutes.push_back(inner);
    for (const Index inner : substitutes)
      if (Object simpler = withPartReplaced(object, node, inner); fails(simpler)) return simpler;
  }
  return std::nullopt;
}

} // namespace

Object randomObject(Random& random, Theory theory, Index size) {
  const Object object = ObjectGenerator(random, theory).run(size);
  return theory == Theory::Structural ? plainForm(object) : object;
}

Object shrink(Object object, const std::function<bool(const Object&)>& fails) {
  while (std::optional<Object> simpler = simplerFailure(object, fails))
    object = std::move(*simpler);
  return object;
}

} // namespace lambdam::test
