#include "claims/filling.hpp"

#include "core/implicit.hpp"
#include "core/spelling.hpp"
#include "reduction/cps.hpp"
#include "reduction/plain.hpp"
#include "reduction/translate.hpp"

namespace lambdam::claims {
namespace {

/// Calls `visit(at, binders)` in pre-order, with the nodes whose scope it is in, outermost first.
template <class Visit>
void walkScopes(const Schema& value, Visit visit) {
  std::vector<Index> binders;
  // How many subtrees are still to come where each of those scopes ends.
  std::vector<std::ptrdiff_t> ends;
  std::ptrdiff_t owed = 0;
  for (Index at = 0; at < value.size(); ++at) {
    for (; !ends.empty() && ends.back() == owed; ends.pop_back()) binders.pop_back();
    visit(at, binders);
    owed += static_cast<std::ptrdiff_t>(value[at].children) - 1;
    if (!isConstructor(value[at].form) || !binds(kindOf(value[at].form))) continue;
    binders.push_back(at);
    ends.push_back(owed - 1);
  }
}

Use useAt(const Schema& value, Index at, const std::vector<Index>& binders) {
  const Glyph& glyph = value[at];
  if (!isConstructor(glyph.form) || !hasUse(kindOf(glyph.form))) return {};
  for (auto binder = binders.rbegin(); binder != binders.rend(); ++binder)
    if (value[*binder].bound == glyph.used &&
        bindsName(kindOf(value[*binder].form)) == isCommand(kindOf(glyph.form)))
      return Use::bound(*binder);
  return Use::free(glyph.used);
}

void append(Schema& whole, const Schema& part) {
  if (whole.size() + part.size() > mostInstanceNodes) refuseSize(mostInstanceNodes);
  whole.insert(whole.end(), part.begin(), part.end());
}

Index countTrees(const Schema& stack) {
  Index trees = 0;
  for (Index at = 0; at < stack.size(); at = endOf(stack, at)) ++trees;
  return trees;
}

/// A stack of several terms is no term.
Sort sortOf(const Schema& value) {
  return endOf(value, 0) < value.size() ? Sort::Stack : value[0].sort;
}

Index holeOf(const Schema& context) {
  Index at = 0;
  while (context[at].form != Form::Hole) ++at;
  return at;
}

/// The name α is the variable α in each translation of an instance, so that all of them agree. No
/// value has both, but an operand that holds a translation may. It then has no translation: to
/// respell α on this side of a claim alone would refute what is true.
std::optional<Object> translateOperand(Form form, const Schema& tree) {
  const Object object = project(objectOf(tree));
  if (!clashingNames(object).empty()) return std::nullopt;
  return toCps(object, form == Form::CpsByName ? Passing::ByName : Passing::ByValue);
}

/// One of the paper's operations, on one tree. An implicit one is first written as an explicit one.
std::optional<Object> operate(const Glyph& glyph, const Vocabulary& vocabulary, const Schema& tree,
                              Schema operand) {
  if (glyph.form == Form::Plain) return plainForm(objectOf(tree));
  if (glyph.form == Form::Expansion) return expand(objectOf(tree));
  if (glyph.form == Form::Projection) return project(objectOf(tree));
  if (isCps(glyph.form)) return translateOperand(glyph.form, tree);
  const bool isRenaming = glyph.form == Form::Renaming;
  const bool isOfName =
      glyph.form == Form::ImplicitRepl || (isRenaming && has(vocabulary.names, glyph.used));
  if (isRenaming && !isOfName) operand = {{.used = glyph.used}};
  Schema written{{isOfName ? Form::Repl : Form::Subst, Sort::Object, 1 + countTrees(operand),
                  glyph.bound, glyph.used}};
  append(written, tree);
  append(written, operand);
  return carryOut(objectOf(written), {0}).object;
}

/// The value of a glyph, given those of its children.
std::optional<Schema> evaluate(const Glyph& glyph, const Vocabulary& vocabulary,
                               const Values& values, const Schema& first, const Schema& second) {
  Schema made;
  switch (glyph.form) {
  case Form::Meta: return values[glyph.entry];
  case Form::Defined: return valueOf(vocabulary.definitions[glyph.entry]);
  case Form::Filled: {
    made = values[glyph.entry];
    const auto hole = made.begin() + holeOf(made);
    if (hole->sort != first[0].sort) return std::nullopt;
    made.insert(made.erase(hole), first.begin(), first.end());
    return made;
  }
  case Form::Apply: made.assign(countTrees(second), {Form::App, Sort::Term, 2}); break;
  case Form::Push: break;
  case Form::ImplicitSubst:
  case Form::ImplicitRepl:
  case Form::Renaming:
  case Form::Plain:
  case Form::Expansion:
  case Form::Projection:
  case Form::CpsByName:
  case Form::CpsByValue:
    for (Index at = 0; at < first.size(); at = endOf(first, at)) {
      const Schema tree(first.begin() + at, first.begin() + endOf(first, at));
      const std::optional<Object> result = operate(glyph, vocabulary, tree, second);
      if (!result) return std::nullopt;
      append(made, valueOf(*result));
    }
    return made;
  case Form::Var:
  case Form::App:
  case Form::Lambda:
  case Form::Mu:
  case Form::Subst:
  case Form::Named:
  case Form::Repl:
  case Form::Hole:
    made.reserve(1 + first.size() + second.size());
    made.push_back(glyph);
    if (glyph.form == Form::Repl) made[0].children = 1 + countTrees(second);
  }
  append(made, first);
  append(made, second);
  return made;
}

bool mentions(const Schema& value, Symbol letter) {
  return some(value, [&](Glyph glyph) { return glyph.bound == letter || glyph.used == letter; });
}

} // namespace

std::optional<Schema> fill(const Schema& schema, const Vocabulary& vocabulary,
                           const Values& values) {
  std::vector<Schema> done;
  for (auto glyph = schema.rbegin(); glyph != schema.rend(); ++glyph) {
    std::array<Schema, 2> children;
    for (Index child = 0; child < glyph->children; ++child) {
      children[child] = std::move(done.back());
      done.pop_back();
      const std::optional<Sort> wanted = sortOfChild(glyph->form, child);
      if (wanted && !mayBe(sortOf(children[child]), *wanted)) return std::nullopt;
    }
    std::optional<Schema> made = evaluate(*glyph, vocabulary, values, children[0], children[1]);
    if (!made) return std::nullopt;
    done.push_back(std::move(*made));
  }
  return std::move(done.back());
}

Object objectOf(const Schema& value) {
  Builder builder;
  builder.reserve(value.size());
  walkScopes(value, [&](Index at, const std::vector<Index>& binders) {
    builder.add(kindOf(value[at].form), value[at].children, useAt(value, at, binders),
                value[at].bound);
  });
  return builder.finish();
}

Schema valueOf(const Object& object) {
  if (object.size() > mostInstanceNodes) refuseSize(mostInstanceNodes);
  const std::vector<Symbol> spellings = chooseSpellings(object);
  Schema value;
  value.reserve(object.size());
  for (Index at = 0; at < object.size(); ++at) {
    const Kind kind = object.kind(at);
    value.push_back({formOf(kind), isCommand(kind) ? Sort::Command : Sort::Term,
                     object.childCount(at), binds(kind) ? spellings[at] : wildcard,
                     hasUse(kind) ? usedSpelling(object[at], spellings) : wildcard});
  }
  return value;
}

std::size_t sizeOf(const Values& values) {
  std::size_t size = 0;
  for (const Schema& value : values)
    for (const Glyph& glyph : value) size += glyph.form == Form::Hole ? 0 : 1;
  return size;
}

std::vector<Symbol> bindersOverHole(const Schema& context) {
  std::vector<Symbol> letters;
  walkScopes(context, [&](Index at, const std::vector<Index>& binders) {
    if (context[at].form != Form::Hole) return;
    for (const Index binder : binders) letters.push_back(context[binder].bound);
  });
  return letters;
}

std::size_t countFree(const Schema& value, Symbol letter) {
  std::size_t count = 0;
  walkScopes(value, [&](Index at, const std::vector<Index>& binders) {
    if (value[at].used == letter && useAt(value, at, binders).isFree()) ++count;
  });
  return count;
}

const Schema& subjectOf(const Condition& condition) {
  const bool isOfLetter =
      condition.test == Condition::Test::Absent || condition.test == Condition::Test::Count;
  return isOfLetter ? condition.second : condition.first;
}

void requireSubject(const Vocabulary& vocabulary, const Condition& conclusion) {
  using Test = Condition::Test;
  const Glyph& root = subjectOf(conclusion)[0];
  if (conclusion.test == Test::Fresh || conclusion.test == Test::Distinct ||
      conclusion.test == Test::FreeFor || conclusion.test == Test::BindersAbsent ||
      root.sort == Sort::Stack ||
      (root.form == Form::Meta && vocabulary.metas[root.entry].isContext()))
    refuseAt(conclusion.origin, "After `then` comes a condition on a term or a command, such as "
                                "terminates(o, plain), plain(p) or x ∈ fv(p).");
}

bool holds(const Condition& condition, const Vocabulary& vocabulary, const Values& values) {
  const std::optional<Schema> first = fill(condition.first, vocabulary, values);
  const std::optional<Schema> second =
      condition.second.empty() ? Schema{} : fill(condition.second, vocabulary, values);
  if (!first || !second) return false;
  const Glyph& root = first->front();
  switch (condition.test) {
  case Condition::Test::Absent: return !mentions(*second, root.used);
  case Condition::Test::BindersAbsent:
    return std::none_of(first->begin(), first->end(), [&](const Glyph& glyph) {
      return glyph.bound != wildcard && bindsName(kindOf(glyph.form)) == condition.isOfNames &&
             mentions(*second, glyph.bound);
    });
  case Condition::Test::Fresh:
    return !some(values, [&](const Schema& value) { return mentions(value, root.used); });
  case Condition::Test::Distinct: return root.used != second->front().used;
  case Condition::Test::FreeFor:
    for (const Symbol binder : bindersOverHole(*second))
      if (countFree(*first, binder) > 0) return false;
    return true;
  case Condition::Test::Count:
    return (countFree(*second, root.used) == condition.count) != condition.isNegated;
  case Condition::Test::Plain: return isPlain(objectOf(*first));
  case Condition::Test::Linear:
    // The spine runs from the root to the first leaf.
    return std::none_of(first->begin(), first->begin() + holeOf(*first), [](const Glyph& glyph) {
             return glyph.children == 0;
           }) != condition.isNegated;
  case Condition::Test::Value: return root.form == Form::Var || root.form == Form::Lambda;
  case Condition::Test::Different: return !alphaEquivalent(objectOf(*first), objectOf(*second));
  case Condition::Test::Premise:
  case Condition::Test::Terminates: break;
  }
  return true;
}

} // namespace lambdam::claims
