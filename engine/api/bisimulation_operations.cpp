#include "api/operations.hpp"
#include "api/questions.hpp"

namespace lambdam::api {
namespace {

Json describeCandidate(Response& out, const Calculus& system, const Square& square,
                       const Candidate& candidate) {
  const Decision& decision = candidate.comparison.decision;
  const Object& before = square.top(opposite(square.side));
  Json description{{"step", out.describeStep(system, before, candidate.step)},
                   {"verdict", nameOf(decision.verdict)}};
  out.say(description, "reason", decision.reason.text);
  // The marks count in the objects compared, which may be the plain forms of the results.
  if (candidate.comparison.descents.empty())
    description["marks"] = {{"left", describeNodes(decision.reason.left)},
                            {"right", describeNodes(decision.reason.right)}};
  return description;
}

Json answerBisimulation(Request& request, Response& out) {
  const auto [question, left, right, maxSquares] = readBisimulation(request);
  const Bisimulation result = bisimulate(question, left, right, maxSquares);
  out.outcome = outcomeOf(result.verdict);
  Json response{{"verdict", nameOf(result.verdict)},
                {"left", out.describe(result.left)},
                {"right", out.describe(result.right)}};
  out.addDescents(response, result.descents);
  if (!question.system.takesPlainForms) response["given"] = Json::object();
  response["related"] = nameOf(result.related);
  response["topRelated"] = nameOf(result.startRelated);
  response["depth"] = question.depth;
  out.say(response, "reason", result.reason);
  response["squareCount"] = result.squareCount;
  response["exhaustive"] = result.exhaustive;
  for (const Square& square : result.counterexample)
    response["counterexample"].push_back(describeSquare(out, question.system, square));
  if (const std::optional<Resemblance> alone = resemblanceOf(question, result)) {
    Json& bisimilar = response["bisimilar"];
    bisimilar["verdict"] = nameOf(alone->verdict);
    out.say(bisimilar, "reason", alone->reason);
    for (const Square& square : alone->play)
      bisimilar["play"].push_back(describeSquare(out, question.system, square));
  }
  Json& squares = response["squares"] = Json::array();
  try {
    for (const Square& square : result.squares) {
      squares.push_back(describeSquare(out, question.system, square));
      squares.back()["level"] = square.level;
    }
  } catch (const Error& error) {
    // The verdict stands without its squares, and `squareCount` shows that some are left out.
    if (error.code != ErrorCode::OutputLimit) throw;
  }
  return response;
}

Json answerSquare(Request& request, Response& out) {
  const AskedBisimulation asked = readBisimulation(request);
  const auto side = request.choice<Side>("side");
  const Index node = readNode(request.raw("node"), "node");
  const Square square = closeSquare(asked.question, asked.left, asked.right, side, node,
                                    request.rule("rule"), readMatch(request));
  Json response = describeSquare(out, asked.question.system, square);
  if (square.partner)
    response["bottom"] = out.describe(
        compare(asked.question.theory, square.bottom(Side::Left), square.bottom(Side::Right)));
  return response;
}

Json answerCorrespondence(Request& request, Response& out) {
  const Object left = request.object("left", Theory::Tau);
  const Object right = request.object("right", Theory::Tau);
  Json response;
  const auto listSteps = [&](const char* field, const Object& object) {
    Descent way = descend(object, limits::keptNodes, request.progress());
    if (!way.isWhole())
      throw Error(ErrorCode::SizeLimit, "The steps to the plain form are over the limit of " +
                                            limits::grouped(limits::keptNodes) + " nodes in all.");
    response[field] = out.describeSteps(way.given, way.steps);
    return std::move(way.plain);
  };
  const Object plainLeft = listSteps("leftSteps", left);
  const Object plainRight = listSteps("rightSteps", right);
  Comparison top = compare(Theory::Tau, left, right, Evidence::Derivation, listedDescentNodes,
                           request.progress());
  Comparison bottom = compare(Theory::Structural, plainLeft, plainRight, Evidence::Derivation,
                              listedDescentNodes, request.progress());
  out.outcome = outcomeOf(top.decision.verdict, bottom.decision.verdict);
  response["top"] = out.describe(std::move(top));
  response["bottom"] = out.describe(std::move(bottom));
  return response;
}

Json answerGraph(Request& request, Response& out) {
  constexpr std::size_t bytesPerEdge = 256;
  const GraphOptions options = readGraphOptions(request);
  const Object source = request.object("source", options.system);
  const ReductionGraph graph = reductionGraph(source, options);
  out.outcome = graph.isComplete() ? Outcome::Yes : Outcome::Unknown;
  Json response;
  if (!alphaEquivalent(source, graph.nodes[0].object)) response["given"] = out.describe(source);
  for (Index number = 0; number < graph.nodes.size(); ++number) {
    const ReductionGraph::Vertex& node = graph.nodes[number];
    Json choices = mapped(graph.choicesTo(number), describeChoice);
    out.spend(choices.size() * sizeof(Index));
    response["nodes"].push_back({{"object", out.describe(node.object)},
                                 {"normal", node.normal},
                                 {"onCycle", node.onCycle},
                                 {"expanded", node.expanded},
                                 {"members", node.members},
                                 {"choices", std::move(choices)}});
    out.addFoldedText(response["nodes"].back(), node.object);
    if (node.normal) out.name(response["nodes"].back(), node.object, request.text("source"));
  }
  response["edges"] = mapped(graph.edges, [&](const ReductionGraph::Edge& edge) {
    out.spend(bytesPerEdge);
    Json description = describeRedex(edge.redex);
    description.update({{"from", edge.from}, {"to", edge.to}, {"onCycle", edge.onCycle}});
    return description;
  });
  response["complete"] = graph.isComplete();
  if (!graph.limit.empty()) response["limit"] = graph.limit;
  return response;
}

} // namespace

Json describeSquare(Response& out, const Calculus& system, const Square& square) {
  Json description{{"left", out.describe(square.left)},
                   {"right", out.describe(square.right)},
                   {"side", nameOf(square.side)},
                   {"step", out.describeStep(system, square.top(square.side), square.step)}};
  if (square.partner) {
    description["partner"] =
        out.describeStep(system, square.top(opposite(square.side)), *square.partner);
    return description;
  }
  description["candidates"] = mapped(square.candidates, [&](const Candidate& candidate) {
    return describeCandidate(out, system, square, candidate);
  });
  return description;
}

std::vector<Operation> bisimulationOperations() {
  return {{"bisimulation",
           answerBisimulation,
           {"left", "right", "theory", "system", "eta", "depth", "unfold", "maxSquares"}},
          {"square",
           answerSquare,
           {"left", "right", "theory", "system", "eta", "depth", "unfold", "side", "node", "rule",
            "match"}},
          {"correspondence", answerCorrespondence, {"left", "right"}},
          {"graph", answerGraph, {"source", "system", "eta", "maxNodes", "merge", "expand"}}};
}

} // namespace lambdam::api
