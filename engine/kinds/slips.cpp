#include "kinds/slips.hpp"

#include "core/printer.hpp"

namespace lambdam {

bool isFreeIn(const Object& object, Symbol symbol) {
  return some(object.nodes(), [&](const Node& node) { return node.use == Use::free(symbol); });
}

Prose surroundings(const Object& object, Index node) {
  Index parent = 0;
  for (Index at = 0; at < node; ++at)
    if (object.contains(at, node)) parent = at;
  return excerpt(object, parent);
}

Prose captureIn(const Object& answer, const Object& right) {
  const Index node = commonPrefix(answer, right);
  const Use use = answer[node].use;
  const Use due = right[node].use;
  if (answer.kind(node) != right.kind(node) || !use.isBound() || use == due) return {};
  const Symbol name = answer[use.binder()].hint;
  const bool isCaptured = due.isFree()
                              ? due.symbol() == name
                              : due.binder() < use.binder() && answer[due.binder()].hint == name;
  if (!isCaptured) return {};
  return "In " + excerpt(answer, use.binder()) + ", the binder has captured " +
         maths(spelling(name)) + ", which comes from outside it. Rename the binder first.";
}

Cell onceWrittenOut(const Parsed& answer, Reply& reply, const WordList& exercise) {
  if (answer.wasCarriedOut)
    return graded(Grade::Unfinished, "A substitution is still to be carried out.");
  if (reply.substitutesByHelper(answer.object, exercise))
    return graded(Grade::Unfinished,
                  "A definition of yours does the substituting. Write the result out.");
  return graded(Grade::Solved);
}

bool isCopyOf(const Object& start, Reply& reply) try {
  return alphaEquivalent(reply.document().object(reply.body()).object, start);
} catch (const Error&) {
  return false;
}

} // namespace lambdam
