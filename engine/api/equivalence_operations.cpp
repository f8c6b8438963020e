#include "api/operations.hpp"
#include "core/schema.hpp"
#include "core/spelling.hpp"
#include "equivalence/axioms.hpp"
#include "equivalence/matching.hpp"

namespace lambdam::api {
namespace {

Json describeNet(Response& out, const Object& object, const Net& net) {
  constexpr std::size_t bytesPerNode = 1000;
  out.spend(std::min(net.size(), limits::nodes) * bytesPerNode);
  const std::vector<Symbol> spellings = chooseSpellings(object);
  std::map<std::pair<bool, Symbol>, std::vector<Index>> freeUses;
  for (Index node = 0; node < object.size(); ++node)
    if (object[node].use.isFree())
      freeUses[{isCommand(object.kind(node)), object[node].use.symbol()}].push_back(node);

  Json nodes = Json::array();
  for (const NetNode& node : net) {
    const bool isBox = node.kind == NetKind::Box;
    Json edges = Json::array();
    const auto addEdge = [&](const char* kind, Index to) {
      if (to != noIndex) edges.push_back({{"kind", kind}, {"to", to}});
    };
    addEdge(node.kind == NetKind::Repl ? "target" : "wire", node.wire);
    if (!isBox) addEdge("variable", node.variable);
    for (Index at = 0; at < node.arguments; ++at) addEdge("argument", node.firstArgument + at);

    std::vector<Index> places{node.place};
    if (node.application != noIndex) places.push_back(node.application);
    std::string_view label;
    if (node.isFree()) {
      places = freeUses[{node.kind == NetKind::FreeName, node.symbol}];
      label = spelling(node.symbol);
    } else if (node.kind == NetKind::Head) {
      label = spelling(usedSpelling(object[node.place], spellings));
    } else if (!isBox && node.kind != NetKind::Apply) {
      label = spelling(spellings[node.place]);
    }
    const Index box = isBox && node.holder != noIndex ? net[node.holder].holder : node.holder;
    nodes.push_back({{"kind", nameOf(node.kind)},
                     {"label", label},
                     {"box", box == noIndex ? -1 : std::int64_t{box}},
                     {"nodes", places},
                     {"edges", std::move(edges)}});
  }
  return nodes;
}

Json describeNets(Response& out, Theory theory, const Decision& decision) {
  const Net left = buildNet(theory, decision.left);
  const Net right = buildNet(theory, decision.right);
  const Matching matching = matchNets(left, right);
  const Sort leftSort = sortOf(decision.left);
  const Sort rightSort = sortOf(decision.right);
  return {{"left", describeNet(out, decision.left, left)},
          {"right", describeNet(out, decision.right, right)},
          {"sorts", {{"left", nameOf(leftSort)}, {"right", nameOf(rightSort)}}},
          {"partners", describeNodes(matching.partner)},
          {"alike", matching.ending == Ending::Found && leftSort == rightSort}};
}

Json answerEquivalent(Request& request, Response& out) {
  const auto theory = request.choice<Theory>("theory");
  const Object left = request.object("left", theory);
  const Object right = request.object("right", theory);
  Comparison comparison = compare(
      theory, left, right, request.flag("derive", true) ? Evidence::Derivation : Evidence::Reason,
      listedDescentNodes, request.progress());
  const Verdict verdict = comparison.decision.verdict;
  out.outcome = outcomeOf(verdict);
  Json nets = request.flag("nets") ? describeNets(out, theory, comparison.decision) : Json();
  Json response = out.describe(std::move(comparison));
  if (!nets.is_null()) response["nets"] = std::move(nets);
  if (verdict != Verdict::NotEquivalent) return response;
  const Kinship kinship = findKinship(theory, left, right);
  if (kinship.sentence.empty()) return response;
  Json& also = response["also"];
  out.say(also, "sentence", kinship.sentence);
  if (kinship.sigma) also["theory"] = nameOf(*kinship.sigma);
  if (kinship.conversion) {
    also["conversion"] = describeSystem(*kinship.conversion);
    out.say(also, "reduct", kinship.reduct);
  }
  return response;
}

Json answerVerdicts(Request& request, Response& out) {
  const Object left = request.object("left");
  const Object right = request.object("right");
  const Descents descents = descendBoth(left, right, 0);
  Json response{{"verdicts", Json::array()}, {"same", alphaEquivalent(left, right)}};
  out.addDescents(response, descents);
  for (const Theory theory : allOf<Theory>()) {
    if (foreignNode(theory, left) || foreignNode(theory, right)) continue;
    const Verdict verdict = decide(theory, left, right, Evidence::None, request.progress()).verdict;
    response["verdicts"].push_back(
        {{"theory", nameOf(theory)},
         {"verdict", nameOf(verdict)},
         {"ofPlainForms", rowOf(theory).takesPlainForms && !descents.empty()}});
  }
  for (const System system : conversionSystems(left, right)) {
    Json entry = describeSystem(system);
    entry["rules"] = namesOf(rulesOf(system));
    entry["verdict"] = nameOf(convertQuickly(system, left, right).verdict);
    response["conversions"].push_back(std::move(entry));
  }
  return response;
}

/// The order of the moves is part of the permalink format: links store positions in this list.
Json answerMoves(Request& request, Response& out) {
  const auto theory = request.choice<Theory>("theory");
  const Object start = asCompared(theory, request.object("source", theory));
  constexpr Index largest = 1000;
  if (start.size() > largest) refuseSize(largest);
  std::optional<Object> goal;
  if (request.has("goal")) goal = asCompared(theory, request.object("goal", theory));
  if (!request.has("node")) Request::refuse("node", "is missing from the request");
  const auto node = static_cast<Index>(request.count("node", 0, start.size() - 1));

  Json moves = Json::array();
  for (const Change& change : changesIn(theory, start, spineRoot(start, node), node + 1)) {
    const bool movesNode = change.action != Change::Action::AddRho && has(movedNodes(change), node);
    if (change.first != node && !movesNode) continue;
    const ClaimedStep step{change.axiom, change.first, applyChange(start, change).object};
    requireAccepted(refuteAxiomStep(theory, start, step));
    moves.push_back(out.describeAxiomStep(start, change, step.result));
    moves.back()["reaches"] = goal && alphaEquivalent(step.result, *goal);
  }
  return {{"start", out.describe(start)}, {"moves", std::move(moves)}};
}

} // namespace

std::vector<Operation> equivalenceOperations() {
  return {{"equivalent", answerEquivalent, {"left", "right", "theory", "derive", "nets"}},
          {"verdicts", answerVerdicts, {"left", "right"}},
          {"moves", answerMoves, {"source", "theory", "node", "goal"}}};
}

} // namespace lambdam::api
