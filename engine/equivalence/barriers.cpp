#include "equivalence/barriers.hpp"

#include "core/error.hpp"
#include "equivalence/exhibit.hpp"

#include <map>

namespace lambdam {
namespace {

/// What the axioms of σ̃ tell apart. A push is a replacement with a stack of one.
enum class Mobility : std::uint8_t { Lambda, Apply, Subst, Push, LongReplacement };

std::optional<Mobility> mobilityOf(const NetNode& node) {
  switch (node.kind) {
  case NetKind::Lambda: return Mobility::Lambda;
  case NetKind::Apply: return Mobility::Apply;
  case NetKind::Subst: return Mobility::Subst;
  case NetKind::Repl: return node.arguments == 1 ? Mobility::Push : Mobility::LongReplacement;
  case NetKind::Box:
  case NetKind::Mu:
  case NetKind::Head:
  case NetKind::FreeVariable:
  case NetKind::FreeName: break;
  }
  return std::nullopt;
}

bool canPass(Mobility one, Mobility other) {
  using M = Mobility;
  const auto are = [&](M a, M b) { return (one == a && other == b) || (one == b && other == a); };
  return are(M::Subst, M::Lambda) ||  // σ̃1
         are(M::Subst, M::Apply) ||   // σ̃2
         are(M::Push, M::Push) ||     // σ̃4
         are(M::Push, M::Lambda) ||   // σ̃5
         are(M::Lambda, M::Lambda) || // σ̃6
         are(M::Subst, M::Subst);     // σ̃9
}

/// The end of the sentence "No axiom …", for two barriers.
Prose barrierInWords(Mobility one, Mobility other) {
  const auto has = [&](Mobility mobility) { return one == mobility || other == mobility; };
  if (has(Mobility::Subst)) return "exchanges a substitution with a replacement";
  if (!has(Mobility::Apply)) return "moves a replacement whose stack has more than one element";
  if (has(Mobility::Lambda)) return "exchanges an application with a λ";
  return one == other ? "exchanges two applications"
                      : "exchanges an application with a replacement";
}

} // namespace

void countBarriers(Net& net) {
  std::map<Mobility, Index> above;
  // The nodes of a spine come in its order, and its head comes last.
  for (NetNode& node : net) {
    if (node.kind == NetKind::Head) above.clear();
    const std::optional<Mobility> own = mobilityOf(node);
    if (!own) continue;
    Index barriers = 0;
    for (const auto& [mobility, count] : above)
      if (!canPass(mobility, *own)) barriers += count;
    node.barriers = barriers;
    ++above[*own];
  }
}

Reason explainBarriers(const Object& left, const Net& leftNet, const Net& rightNet,
                       const Matching& matching) {
  const std::vector<Index>& partner = matching.partner;
  // Of the nodes so far on this spine of the left: the one that is lowest on the right.
  std::map<Mobility, Index> lowest;
  for (Index id = 0; id < leftNet.size(); ++id) {
    if (leftNet[id].kind == NetKind::Head) lowest.clear();
    const std::optional<Mobility> own = mobilityOf(leftNet[id]);
    if (!own) continue;
    for (const auto& [mobility, outer] : lowest) {
      if (canPass(mobility, *own) || partner[outer] < partner[id]) continue;
      const Exhibit shown(left, leftNet);
      Prose text = "The nets are equal, but on the left " + shown.name(outer) + " stands above " +
                   shown.name(id) + ", and on the right below it. No axiom of " +
                   named(Theory::LaurentEs) + " " + barrierInWords(mobility, *own) + ".";
      if (!matching.unique) text += " Every other way to pair the two sides has such a crossing.";
      return {std::move(text),
              shown.marks({outer, id}),
              {rightNet[partner[outer]].place, rightNet[partner[id]].place}};
    }
    Index& known = lowest.try_emplace(*own, id).first->second;
    if (partner[id] > partner[known]) known = id;
  }
  throw Error(ErrorCode::Internal, "Engine fault: the barriers differ, and none are crossed.");
}

} // namespace lambdam
