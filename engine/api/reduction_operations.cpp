#include "api/operations.hpp"
#include "api/questions.hpp"
#include "api/translation_questions.hpp"
#include "reduction/combinators.hpp"
#include "reduction/measure.hpp"
#include "reduction/plain.hpp"
#include "reduction/translate.hpp"
#include "rewriting/descent.hpp"

namespace lambdam::api {
namespace {

/// For the measures that stand beside each of many steps.
constexpr std::size_t stepMeasureDigits = 2'000;

/// Where the system starts from the source. Adds `start`, and `given` if that is something else.
Object readStart(Request& request, const Calculus& system, Response& out, Json& response) {
  const Object source = request.object("source", system);
  Object start = startingPoint(system, source);
  response["start"] = out.describe(start);
  if (!alphaEquivalent(source, start)) response["given"] = out.describe(source);
  return start;
}

Json answerRedexes(Request& request, Response& out) {
  const Calculus system = request.system();
  Json response;
  const Object start = readStart(request, system, out, response);
  Json& list = response["redexes"] = Json::array();
  std::size_t work = 0;
  for (const Redex redex : system.redexesOf(start)) {
    const Step step = takeStep(system, start, redex);
    work += start.size() + step.object.size();
    if (work > 2 * limits::keptNodes)
      throw Error(ErrorCode::SizeLimit,
                  "The results of all the redexes would be over the limit of " +
                      limits::grouped(limits::keptNodes) +
                      " nodes. The operation \"sites\" lists them without their results.");
    Json& entry = list.emplace_back(describeRedex(redex));
    entry["path"] = out.path(start, redex.node);
    entry["object"] = out.describe(step.object);
  }
  return response;
}

Json describeSites(Response& out, const Object& object, const std::vector<Redex>& found) {
  constexpr std::size_t bytesPerSite = 128;
  out.spend(found.size() * bytesPerSite);
  return mapped(found, [&](Redex redex) {
    Json site = describeRedex(redex);
    site["handle"] = handleOf(object, redex);
    return site;
  });
}

Json answerSites(Request& request, Response& out) {
  const Calculus system = request.system();
  const auto strategy = request.choiceIfAny<Strategy>("strategy").value_or(TraceOptions().strategy);
  requireStrategy(strategy, system);
  Json response;
  const Object start = readStart(request, system, out, response);
  const std::vector<Redex> found = system.redexesOf(start);
  response["sites"] = describeSites(out, start, found);
  if (const std::optional<Redex> next = pickRedex(strategy, start, found)) {
    response["next"] = next->node;
    response["nextRule"] = nameOf(next->rule);
    if (next->match > 0) response["nextMatch"] = next->match;
  }
  return response;
}

/// Whether a line has a text, and a tree that would not hold up its trace.
bool isSmall(const Object& line, const Json& described) {
  constexpr Index mostNodes = 5'000;
  constexpr std::size_t mostBytes = 100'000;
  return line.size() <= mostNodes && described.contains("text") &&
         described["text"].get_ref<const std::string&>().size() <= mostBytes;
}

Json answerTrace(Request& request, Response& out) {
  const TraceOptions options = readTraceOptions(request);
  const std::size_t offeredLine = request.count("offer", mostTraceSteps + 1, mostTraceSteps);
  Json response;
  const Object start = readStart(request, options.system, out, response);
  Json& steps = response["steps"] = Json::array();
  const auto offer = [&](const Object& line, const Json& described) {
    if (steps.size() != offeredLine || !isSmall(line, described)) return;
    const auto found = withinLimits([&] { return std::optional(options.system.redexesOf(line)); });
    if (!found) return;
    Json offered;
    out.addTree(offered["start"] = described, line);
    offered["sites"] = describeSites(out, line, *found);
    response["offered"] = std::move(offered);
  };
  offer(start, response["start"]);
  const TraceEnding ending =
      followTrace(start, options, [&](const Object& before, const Step& step) {
        steps.push_back(out.describeStep(options.system, before, step));
        offer(step.object, steps.back()["object"]);
      });
  response["status"] = nameOf(ending.status);
  if (ending.status == TraceStatus::Cycle) response["repeats"] = ending.repeats;
  if (ending.status == TraceStatus::SizeLimit)
    response["limit"] = ending.isOutputFull ? "output" : "maxSize";
  if (!ending.rulesLimit.empty()) {
    response["limit"] = "rules";
    response["reason"] = ending.rulesLimit;
  }
  if (ending.isDone()) out.name(response, ending.last, request.text("source"));
  if (const auto sequel = sequelOf(options, ending)) addSequel(response, *sequel);
  out.outcome = outcomeOf(ending.status);
  return response;
}

void addPlainSteps(Response& out, const Object& source, std::size_t maxSteps, Progress progress,
                   Json& response) {
  const auto measureOf = [&](const Object& object) {
    const std::optional<std::string> digits = measure(object, stepMeasureDigits);
    out.spend(digits ? digits->size() : 0);
    return digits ? Json(*digits) : Json();
  };
  response["start"] = out.describe(source);
  Json& steps = response["steps"] = Json::array();
  Json& measures = response["measures"] = Json::array({measureOf(source)});
  followDescent(
      source, maxSteps, limits::keptNodes,
      [&](const Object& before, const Step& step) {
        Json described = out.describeStep(before, step);
        measures.push_back(measureOf(step.object));
        steps.push_back(std::move(described));
      },
      progress);
}

Json answerPlain(Request& request, Response& out) {
  const Object source = request.object("source");
  const CountedPlainForm plain = countedPlainForm(source);
  Json response{{"object", out.describe(plain.result.object)}, {"stepCount", plain.stepCount}};
  if (request.flag("steps"))
    addPlainSteps(out, source, request.count("maxSteps", defaultTraceSteps, mostTraceSteps),
                  request.progress(), response);
  return response;
}

Json answerExpand(Request& request, Response& out) {
  return {{"object", out.describe(expand(request.object("source")))}};
}

Json answerProject(Request& request, Response& out) {
  return {{"object", out.describe(project(request.object("source")))}};
}

Json answerTranslate(Request& request, Response& out) {
  const Translation made = translateSource(request);
  Json response{{"projected", made.isOfProjection}};
  if (made.object)
    response["object"] = out.describe(*made.object);
  else
    response["text"] = made.text;
  if (request.choice<Target>("to") == Target::Combinators)
    response["definitions"] = combinatorDefinitions();
  response["renamed"] = mapped(made.respellings, [](Respelling each) {
    return Json{{"from", spelling(each.from)}, {"to", spelling(each.to)}};
  });
  if (!made.note.empty()) out.say(response, "note", made.note);
  return response;
}

Json answerMeasure(Request& request, Response&) {
  return {{"measure", requireMeasure(request.object("source"))}};
}

} // namespace

std::vector<Operation> reductionOperations() {
  return {{"redexes", answerRedexes, {"source", "system", "eta"}},
          {"sites", answerSites, {"source", "system", "eta", "strategy"}},
          {"trace",
           answerTrace,
           {"source", "system", "eta", "strategy", "choices", "maxSteps", "maxSize", "unfold",
            "offer"}},
          {"plain", answerPlain, {"source", "steps", "maxSteps"}},
          {"expand", answerExpand, {"source"}},
          {"project", answerProject, {"source"}},
          {"translate", answerTranslate, {"source", "to", "from"}},
          {"measure", answerMeasure, {"source"}}};
}

} // namespace lambdam::api
