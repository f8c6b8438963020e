#include "reduction/translate.hpp"

#include "core/implicit.hpp"
#include "core/lists.hpp"

namespace lambdam {

Object expand(const Object& object) {
  Rewriter out(object);
  for (Index node = 0; node < object.size(); ++node) {
    const Node& old = object[node];
    if (old.kind == Kind::Subst) {
      // e(t[x\u]) = (λx.e(t)) e(u)
      out.app();
      out.inherit(node, out.lambda(old.hint));
    } else if (old.kind == Kind::Repl) {
      // e(c⟦α\^β s⟧) = [β](μα.e(c)) :: e(s)
      out.named(out.translate(old.use));
      for (Index stack = object.childCount(node) - 1; stack > 0; --stack) out.app();
      out.inherit(node, out.mu(old.hint));
    } else {
      out.copyNode(node);
    }
  }
  return out.finish();
}

/// (t[x\u])↓ = t↓{x\u↓} and (c⟦α\^β s⟧)↓ = c↓{{α\^β s↓}}.
Object project(const Object& object) {
  const auto isExplicit = [](Node node) {
    return node.kind == Kind::Subst || node.kind == Kind::Repl;
  };
  return carryOutMarked(object, mapped(object.nodes(), isExplicit)).object;
}

} // namespace lambdam
