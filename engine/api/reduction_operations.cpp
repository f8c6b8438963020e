#include "api/operations.hpp"
#include "api/steps.hpp"
#include "reduction/measure.hpp"
#include "reduction/plain.hpp"
#include "reduction/translate.hpp"

namespace lambdam::api {
namespace {

/// For the measures that stand beside each of many steps.
constexpr std::size_t stepMeasureDigits = 2'000;

std::vector<Choice> readChoices(const Request& request) {
  std::vector<Choice> choices;
  if (!request.has("choices")) return choices;
  const Json& list = request.raw("choices");
  if (!list.is_array() || list.size() > mostTraceSteps)
    Request::refuse("choices", "must be a list of at most " + limits::grouped(mostTraceSteps) +
                                   " nodes, paths or nulls");
  for (const Json& choice : list) {
    if (choice.is_null()) {
      choices.emplace_back();
    } else if (choice.is_array()) {
      Path path;
      for (const Json& child : choice) path.push_back(readNode(child, "choices"));
      choices.emplace_back(std::move(path));
    } else {
      choices.emplace_back(readNode(choice, "choices"));
    }
  }
  return choices;
}

Json answerRedexes(Request& request) {
  const auto system = request.choice<System>("system");
  const Object start = startingPoint(system, request.object("source", system));
  Json response;
  response["start"] = request.describe(start);
  Json& list = response["redexes"] = Json::array();
  std::size_t work = 0;
  for (const Redex redex : redexes(system, start)) {
    const Step step = takeStep(system, start, redex);
    work += start.size() + step.object.size();
    if (work > 2 * limits::keptNodes)
      throw Error(ErrorCode::SizeLimit,
                  "The results of all the redexes would be over the limit of " +
                      limits::grouped(limits::keptNodes) +
                      " nodes. The operation \"sites\" lists them without their results.");
    list.push_back({{"rule", nameOf(redex.rule)},
                    {"path", request.path(start, redex.node)},
                    {"node", redex.node},
                    {"object", request.describe(step.object)}});
  }
  return response;
}

Json describeSites(Request& request, const Object& object, const std::vector<Redex>& found) {
  constexpr std::size_t bytesPerSite = 128;
  request.spend(found.size() * bytesPerSite);
  Json sites = Json::array();
  for (const Redex redex : found)
    sites.push_back(
        {{"rule", nameOf(redex.rule)}, {"node", redex.node}, {"handle", handleOf(object, redex)}});
  return sites;
}

Json answerSites(Request& request) {
  const auto system = request.choice<System>("system");
  const auto strategy = request.choice("strategy", Strategy::LeftmostOutermost);
  const Object start = startingPoint(system, request.object("source", system));
  const std::vector<Redex> found = redexes(system, start);
  Json response;
  response["sites"] = describeSites(request, start, found);
  response["start"] = request.describe(start);
  if (const std::optional<Redex> next = pickRedex(strategy, start, found))
    response["next"] = next->node;
  return response;
}

/// Whether a line has a text, and a tree that would not hold up its trace.
bool isSmall(const Object& line, const Json& described) {
  constexpr Index mostNodes = 5'000;
  constexpr std::size_t mostBytes = 100'000;
  return line.size() <= mostNodes && described.contains("text") &&
         described["text"].get_ref<const std::string&>().size() <= mostBytes;
}

Json answerTrace(Request& request) {
  TraceOptions options;
  options.system = request.choice<System>("system");
  options.strategy = request.choice("strategy", Strategy::LeftmostOutermost);
  options.choices = readChoices(request);
  options.maxSteps = request.count("maxSteps", std::max(defaultTraceSteps, options.choices.size()),
                                   mostTraceSteps);
  options.maxSize = request.count("maxSize", limits::nodes, mostTraceNodes);
  options.spelt = !request.flag("brief");
  const std::size_t offeredLine = request.count("offer", mostTraceSteps + 1, mostTraceSteps);
  const Object source = request.object("source", options.system);
  const Object start = startingPoint(options.system, source);

  Json response;
  response["start"] = request.describe(start);
  if (!alphaEquivalent(source, start)) response["given"] = request.describe(source);
  Json& steps = response["steps"] = Json::array();
  const auto offer = [&](const Object& line, const Json& described) {
    if (steps.size() != offeredLine || !isSmall(line, described)) return;
    Json offered;
    offered["start"] = request.describeWithTree(line);
    offered["sites"] = describeSites(request, line, redexes(options.system, line));
    response["offered"] = std::move(offered);
  };
  offer(start, response["start"]);
  const TraceEnding ending =
      followTrace(start, options, [&](const Object& before, const Step& step) {
        steps.push_back(describeStep(request, options.system, before, step));
        offer(step.object, steps.back()["object"]);
      });
  response["status"] = nameOf(ending.status);
  if (ending.status == TraceStatus::Cycle) response["repeats"] = ending.repeats;
  return response;
}

void addPlainSteps(Request& request, const Object& source, Json& response) {
  const Trace way =
      plainTrace(source, request.count("maxSteps", defaultTraceSteps, mostTraceSteps));
  const auto measureOf = [&](const Object& object) {
    const std::optional<std::string> digits = measure(object, stepMeasureDigits);
    request.spend(digits ? digits->size() : 0);
    return digits ? Json(*digits) : Json();
  };
  response["start"] = request.describe(way.start);
  Json& steps = response["steps"] = Json::array();
  Json& measures = response["measures"] = Json::array({measureOf(way.start)});
  try {
    for (std::size_t line = 0; line < way.steps.size(); ++line) {
      Json step = describeStep(request, way.line(line), way.steps[line]);
      measures.push_back(measureOf(way.steps[line].object));
      steps.push_back(std::move(step));
    }
  } catch (const Error& error) {
    if (error.code != ErrorCode::OutputLimit) throw;
  }
}

Json answerPlain(Request& request) {
  const Object source = request.object("source");
  const CountedPlainForm plain = countedPlainForm(source);
  Json response;
  response["object"] = request.describe(plain.result.object);
  response["stepCount"] = plain.stepCount;
  if (request.flag("steps")) addPlainSteps(request, source, response);
  return response;
}

Json answerExpand(Request& request) {
  return {{"object", request.describe(expand(request.object("source")))}};
}

Json answerProject(Request& request) {
  return {{"object", request.describe(project(request.object("source")))}};
}

Json answerMeasure(Request& request) {
  const std::optional<std::string> digits = measure(request.object("source"));
  if (!digits)
    throw Error(ErrorCode::SizeLimit, "The measure would be over the limit of " +
                                          limits::grouped(measureDigits) + " digits.");
  return {{"measure", *digits}};
}

} // namespace

std::vector<Operation> reductionOperations() {
  return {{"redexes", answerRedexes}, {"sites", answerSites},   {"trace", answerTrace},
          {"plain", answerPlain},     {"expand", answerExpand}, {"project", answerProject},
          {"measure", answerMeasure}};
}

} // namespace lambdam::api
