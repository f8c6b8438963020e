#include "core/printer.hpp"
#include "judge/finding.hpp"

namespace lambdam {

Finding checkDenial(Claim claim, const Object& before, const Object& after, Budget& budget) {
  // ≄ denies the equivalence, and not just that one axiom is enough, and in one theory.
  claim.arrow.starred |= claim.arrow.relation == Relation::Equivalent;
  if (!claim.group) claim.theories.resize(1);
  const Ruling ruling = judge(claim, before, after, budget);
  Finding finding;
  switch (ruling.fault) {
  case Fault::None:
    return wrong("The arrow is struck through, but it holds" +
                     (ruling.labels.empty() ? "" : ", by " + listedByName(ruling.labels, "and")) +
                     ".",
                 ruling.before, ruling.after);
  case Fault::Limit: return {Mark::Unknown, "Could not tell. " + ruling.evidence};
  case Fault::Misuse:
  case Fault::Sorts:
  case Fault::Foreign: return checkLine(claim, before, after, budget);
  case Fault::NotPlain: finding.reason = checkLine(claim, before, after, budget).reason; break;
  case Fault::Unrelated: break;
  }
  finding.theory = ruling.theory;
  return finding;
}

Finding checkClosing(const Claim& claim, const Object& object) {
  Claim any = claim;
  // Several labels are no misuse here.
  any.arrow.starred = true;
  if (const std::optional<Misuse> misuse = misuseOf(any)) return wordMisuse(*misuse, any);
  const std::vector<Redex> left = claim.stepping().redexesOf(object);
  if (left.empty()) return {};
  return wrong("A step is left: " + excerpt(object, left[0].node) + " is a redex of " +
                   named(left[0].rule) + ".",
               {left[0].node});
}

} // namespace lambdam
