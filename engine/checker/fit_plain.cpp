#include "checker/reader.hpp"

#include <list>

namespace lambdam::checker {
namespace {

/// The arguments, the u or the stack of one node, the innermost argument first.
using Boxes = std::list<Index>;

/// Takes the plain steps on the spine from `root`, top down, and gives the boxes that each of its
/// nodes is left with. A plain step only moves boxes down their spine: it copies and erases none,
/// and so changes no number of uses, and nothing on any other spine.
std::vector<Boxes> takePlainSteps(const Object& object, Index root,
                                  const std::vector<Index>& uses) {
  std::vector<Boxes> held(object.head(root) + 1 - root);
  // The arguments that only substitutions part from `node`, the nearest last.
  std::vector<Boxes*> waiting;
  for (Index node = root; object.kind(node) != Kind::Var; ++node) {
    const Kind kind = object.kind(node);
    const Use use = object[node].use;
    Boxes& own = held[node - root];
    for (Index box = object.argument(node); box < object.end(node); box = object.end(box))
      own.push_back(box);
    // dB     L⟨λx.t⟩ u ↦ L⟨t[x\u]⟩
    if (kind == Kind::Lambda && !waiting.empty()) {
      own.splice(own.end(), *waiting.back(), waiting.back()->begin());
      if (waiting.back()->empty()) waiting.pop_back();
    }
    // dM for each argument, and C between them:     L⟨μα.c⟩ :: s ↦ L⟨μα′.c⟦α\^α′ s⟧⟩
    for (; kind == Kind::Mu && !waiting.empty(); waiting.pop_back())
      own.splice(own.end(), *waiting.back());
    // N and C: the one use of a name, on the spine of its replacement, takes the stack.
    if (use.isBound() && use.binder() >= root && uses[use.binder()] == 1)
      own.splice(own.end(), held[use.binder() - root]);
    if ((kind == Kind::App || kind == Kind::Named) && !own.empty()) waiting.push_back(&own);
  }
  return held;
}

/// Reads what has become of `node`, which is left with `boxes` boxes.
void readPlainNode(Reader& reader, const Object& left, Index node, Index boxes) {
  const Kind kind = left.kind(node);
  if (kind == Kind::Lambda) {
    reader.rename(node, reader.fresh(boxes == 0 ? Kind::Lambda : Kind::Subst));
  } else if (bindsName(kind)) {
    // With no stack there is no replacement, and the name is its own target.
    const Use target = kind == Kind::Mu ? reader.fresh(Kind::Mu) : reader.meaningOf(left[node].use);
    reader.rename(node, boxes == 0 ? target : reader.fresh(Kind::Repl, boxes));
    if (boxes > 0) reader.uses(target, node);
  } else {
    if (kind != Kind::App) reader.node(node);
    for (; kind != Kind::Subst && boxes > 0; --boxes) reader.fresh(Kind::App);
  }
}

} // namespace

Fit fitPlainForm(const Object& left, const Object& right) {
  const std::vector<Index> uses = countUses(left);
  Reader reader(left, 0, right);
  for (std::vector<Index> roots{0}; !roots.empty();) {
    Index node = roots.back();
    roots.pop_back();
    for (const Boxes& boxes : takePlainSteps(left, node, uses)) {
      readPlainNode(reader, left, node++, static_cast<Index>(boxes.size()));
      roots.insert(roots.end(), boxes.rbegin(), boxes.rend());
    }
  }
  return reader.finish();
}

} // namespace lambdam::checker
