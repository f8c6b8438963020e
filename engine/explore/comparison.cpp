#include "explore/comparison.hpp"

#include "core/printer.hpp"
#include "core/words.hpp"
#include "explore/conversion.hpp"
#include "naming/naming.hpp"
#include "reduction/plain.hpp"

namespace lambdam {

Prose Descents::explain() const {
  if (empty()) return {};
  if (left && right)
    return "Neither side is a plain form, so their plain forms stand for them: " +
           excerpt(left->plain, 0) + " on the left, and " + excerpt(right->plain, 0) +
           " on the right. ";
  return std::string(left ? "The left" : "The right") + " is not a plain form, so its plain form " +
         excerpt((left ? left : right)->plain, 0) + " stands for it. ";
}

Descents descendBoth(const Object& left, const Object& right, std::size_t maxNodes) {
  Descents descents;
  if (!isPlain(left)) descents.left = descend(left, maxNodes);
  if (!isPlain(right)) descents.right = descend(right, maxNodes);
  return descents;
}

void Comparison::leaveOutDerivation() {
  decision.reason.text = descents.explain() + "The checker has accepted a derivation of " +
                         words::counted(stepCount(), "step") + ", which is too long to show.";
  decision.derivation.reset();
  decision.changes.clear();
  decision.shortest = false;
}

Comparison compare(Theory theory, const Object& left, const Object& right, Evidence evidence,
                   std::size_t maxDescentNodes, Progress progress) {
  Comparison result;
  Descents& descents = result.descents;
  if (rowOf(theory).takesPlainForms) descents = descendBoth(left, right, maxDescentNodes);
  result.decision = decide(theory, descents.left ? descents.left->plain : left,
                           descents.right ? descents.right->plain : right, evidence, progress);
  Prose& reason = result.decision.reason.text;
  if (!reason.empty()) reason = descents.explain() + reason;
  return result;
}

std::vector<System> conversionSystems(const Object& left, const Object& right) {
  if (!foreignNode(Syntax::LambdaEs, left) && !foreignNode(Syntax::LambdaEs, right))
    return {System::LambdaMu, System::LambdaMuEta};
  return {System::LambdaMu, System::Parigot, System::ParigotEta};
}

Kinship findKinship(Theory theory, const Object& left, const Object& right) {
  constexpr Index largest = 20'000;
  Kinship kinship;
  if (std::max(left.size(), right.size()) > largest) return kinship;
  std::vector<Prose> facts;
  if (theory != Theory::Laurent && !foreignNode(Theory::Laurent, left) &&
      !foreignNode(Theory::Laurent, right) &&
      decide(Theory::Laurent, left, right, Evidence::None).verdict == Verdict::Equivalent) {
    kinship.sigma = Theory::Laurent;
    facts.push_back("equivalent under " + named(Theory::Laurent));
  }
  for (const System system : conversionSystems(left, right)) {
    const Conversion conversion = convertQuickly(system, left, right);
    if (conversion.verdict != Convertibility::Yes) continue;
    kinship.conversion = system;
    const Prose name = nameResult(*conversion.reduct, "").words;
    kinship.reduct = name.empty() ? excerpt(*conversion.reduct, 0) : name;
    facts.push_back("convertible by " + listedByName(rowOf(system).rules.listed(), "and") +
                    ": both reduce to " + kinship.reduct);
    break;
  }
  if (!facts.empty()) kinship.sentence = "But the two are " + listed(facts, "and") + ".";
  return kinship;
}

} // namespace lambdam
