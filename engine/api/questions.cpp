#include "api/questions.hpp"

#include "core/characters.hpp"
#include "core/printer.hpp"
#include "documents/sides.hpp"
#include "elsa/check.hpp"
#include "machine/machine.hpp"
#include "notation/labels.hpp"

#include <nlohmann/json.hpp>

namespace lambdam::api {
namespace {

Choice readChoice(const Request& request, const Json& choice) {
  if (choice.is_null()) return {};
  Request fields(choice);
  fields.takeRulesOf(request);
  const Json& place = fields.has("at") ? fields.raw("at") : choice;
  const std::optional<AnyRule> rule = fields.rule("rule");
  if (fields.has("match") && !rule) Request::refuse("match", "needs \"rule\" beside it");
  const Index match = readMatch(fields);
  const auto read = [](const Json& node) { return readNode(node, "choices"); };
  return place.is_array() ? Choice(mapped(place, read), rule, match)
                          : Choice(read(place), rule, match);
}

std::vector<Choice> readChoices(const Request& request) {
  if (!request.has("choices")) return {};
  const std::string what =
      "a list of at most " + limits::grouped(mostTraceSteps) + " nodes, paths or nulls";
  return mapped(request.list("choices", what, mostTraceSteps),
                [&](const Json& choice) { return readChoice(request, choice); });
}

void requireMachine(const Calculus& system) {
  if (system.isServedByMachine()) return;
  const auto served =
      filtered(namedSystems(), [](System other) { return rowOf(other).isServedByMachine; });
  throw wrongCalculus("The normal forms of " + named(system, "the system ") +
                          " are not those that the fast machine finds.",
                      "Take its steps with trace, or choose " + listedByName(served, "or").text() +
                          ".");
}

std::string explainStop(MachineStop stop, const MachineLimits& bounds) {
  switch (stop) {
  case MachineStop::Normal: break;
  case MachineStop::Cycle:
    return "There is no normal form: the machine came back to a state that it had been in, so it "
           "would run for ever.";
  case MachineStop::StepLimit:
    return "No normal form was found within the limit of " + limits::grouped(bounds.steps) +
           " machine steps.";
  case MachineStop::NodeLimit:
    return "The normal form, if there is one, is over the size limit of " +
           limits::grouped(bounds.nodes) + " nodes.";
  case MachineStop::WordLimit:
    return "No normal form was found before the term grew past the limit of " +
           limits::grouped(bounds.words) + " words of working memory.";
  }
  return {};
}

MachineLimits readMachineLimits(const Request& request, MachineLimits bounds) {
  bounds.steps = request.count("maxSteps", static_cast<std::size_t>(bounds.steps), UINT32_MAX);
  bounds.nodes = request.count("maxSize", bounds.nodes, MachineLimits::mostNodes);
  bounds.progress = request.progress();
  return bounds;
}

void readAllowed(const Request& fields, Exercise& exercise) {
  if (!fields.has("allowed")) return;
  for (const Json& item : fields.list("allowed", "a list of rules and axioms")) {
    if (!item.is_string()) Request::refuse("allowed", "must be a list of strings");
    const auto& word = item.get_ref<const std::string&>();
    if (!exercise.allow(word))
      Request::refuse("allowed",
                      "has " + shortened(word) + ", which is neither a rule nor an axiom");
  }
}

Object readExerciseObject(Request& request, const char* field, Document& document) {
  Parsed parsed = document.object({document.readPreamble(), document.source().whole().to});
  for (const Diagnostic& warning : parsed.warnings) request.warn(field, warning);
  return std::move(parsed.object);
}

/// `start` receives the document whose definitions the chain inherits.
Exercise readExercise(Request& request, std::optional<Document>& start) {
  const Request fields(request, "exercise", request.raw("exercise"),
                       {"start", "goal", "system", "eta", "allowed", "strategy", "hints"});
  Exercise exercise;
  exercise.rulebook = request.rulebook();
  exercise.system = fields.system(System::LambdaMu);
  exercise.hints = fields.flag("hints", true);
  readAllowed(fields, exercise);
  exercise.strategy = fields.choiceIfAny<Strategy>("strategy");
  if (exercise.strategy) requireStrategy(*exercise.strategy, exercise.system);
  Request::blaming("start", [&] {
    exercise.start = readExerciseObject(request, "start",
                                        start.emplace(fields.text("start"), request.readOptions()));
  });
  if (fields.has("goal")) {
    Request::blaming("goal", [&] {
      Document goal(fields.text("goal"));
      goal.inherit(start->scope());
      const Span whole = goal.source().whole();
      if (goal.skipBlank(whole) < whole.to)
        exercise.goal = readExerciseObject(request, "goal", goal);
    });
  }
  Request::blaming("start", [&] { exercise.adoptOwnRules(fields.has("system")); });
  if (exercise.strategy) requireStrategy(*exercise.strategy, exercise.system);
  if (!exercise.goal && exercise.listed.empty())
    fields.require("start", exercise.start, exercise.system);
  return exercise;
}

} // namespace

void warnOfSides(const Json& fields, Request& request) {
  const auto compare = [&](const Json& texts, const char* field, const char* other) {
    const auto isText = [&](const char* name) {
      return texts.contains(name) && texts[name].is_string();
    };
    if (!isText(field) || !isText(other)) return;
    const Request sides(texts);
    for (Diagnostic& warning :
         warnOfOtherSide(sides.text(field), sides.text(other), request.readOptions()))
      request.warn(field, std::move(warning));
  };
  compare(fields, "left", "right");
  compare(fields, "right", "left");
  compare(fields, "source", "goal");
  compare(fields, "goal", "source");
  compare(fields, "source", "other");
  // The goal of an exercise has the definitions of its start.
  if (fields.contains("exercise")) compare(fields["exercise"], "start", "goal");
}

TraceOptions readTraceOptions(const Request& request) {
  TraceOptions options;
  options.system = request.system();
  options.strategy = request.choiceIfAny<Strategy>("strategy").value_or(options.strategy);
  options.choices = readChoices(request);
  options.maxSteps = request.count("maxSteps", std::max(defaultTraceSteps, options.choices.size()),
                                   mostTraceSteps);
  options.maxSize = request.count("maxSize", limits::nodes, mostTraceNodes);
  options.progress = request.progress();
  options.spelt = !request.flag("brief");
  return options;
}

GraphOptions readGraphOptions(const Request& request) {
  GraphOptions options;
  options.system = request.system();
  options.maxNodes = request.count("maxNodes", defaultGraphNodes, mostGraphNodes);
  options.progress = request.progress();
  options.merge = request.flag("merge");
  if (!request.has("expand")) return options;
  const std::string what = "a list of at most " + limits::grouped(mostGraphNodes) + " nodes";
  for (const Json& node : request.list("expand", what, mostGraphNodes))
    options.expand.push_back(readNode(node, "expand"));
  return options;
}

AskedBisimulation readBisimulation(Request& request) {
  constexpr std::size_t defaultListedSquares = 200;
  constexpr std::size_t mostListedSquares = 10'000;
  const BisimulationQuestion question{
      request.choice<Theory>("theory"), request.system(),
      request.count("depth", defaultBisimulationDepth, mostBisimulationDepth), request.progress()};
  requireCompatible(question.theory, question.system);
  const auto readSide = [&](const char* field) {
    Object object = request.object(field, question.theory);
    request.require(field, object, question.system);
    return object;
  };
  return {question, readSide("left"), readSide("right"),
          request.count("maxSquares", defaultListedSquares, mostListedSquares)};
}

Normalization normalizeSource(Request& request) {
  const Calculus system = request.system(System::LambdaMu);
  requireMachine(system);
  const MachineLimits bounds = readMachineLimits(request, {});
  MachineResult result = runMachine(request.object("source"), bounds);
  if (result.stop != MachineStop::Normal)
    return {result.stop, {}, explainStop(result.stop, bounds), {}};
  TraceEnding ending{.last = simplify(std::move(result.normalForm), system.rules)};
  const std::optional<Sequel> sequel = sequelOf({.system = system}, ending);
  return {result.stop, std::move(ending.last), {}, sequel};
}

AskedConversion convertSides(Request& request) {
  const Calculus system = request.system(System::LambdaMu);
  if (system.system) requireMachine(system);
  ConversionEffort effort;
  effort.machine = readMachineLimits(request, effort.machine);
  const Object left = request.object("left");
  const Object right = request.object("right");
  AskedConversion asked{!system.system || conversionRules.hasAll(system.rules) ? system
                                                                               : System::LambdaMu,
                        convert(system, left, right, effort, request.progress())};
  Prose standIns;
  const auto note = [&](const char* side, const Object& given, const Object& compared) {
    if (alphaEquivalent(given, compared)) return std::optional<Object>();
    standIns += (system.isBuiltIn() ? "With its explicit operators carried out, the "
                                    : "After the rules that follow each step, the ") +
                std::string(side) + " is " + excerpt(compared, 0) + ". ";
    return std::optional(given);
  };
  asked.givenLeft = note("left", left, asked.conversion.left);
  asked.givenRight = note("right", right, asked.conversion.right);
  asked.conversion.reason = standIns + asked.conversion.reason;
  return asked;
}

CheckedSource checkSource(Request& request) {
  CheckOptions options;
  options.theory = request.choiceIfAny<Theory>("theory");
  options.system = request.system(System::LambdaMu);
  options.progress = request.progress();
  options.rulebook = request.rulebook();
  options.recover = request.flag("recover");
  options.wantsHint = request.flag("hint");
  std::optional<Document> start;
  if (request.has("exercise")) options.exercise = readExercise(request, start);
  ChainReport report = request.reading("source", [&] {
    refuseIfClaim(request.passage("source"));
    if (elsa::isFile(request.text("source"))) {
      if (options.exercise)
        throw Error(ErrorCode::BadRequest,
                    "This is an Elsa file, whose blocks say what they prove. "
                    "It is no answer to an exercise.");
      return checkElsa(elsa::readFile(request.passage("source")), request.progress());
    }
    Document chain(request.passage("source"), request.readOptions());
    if (start) chain.inherit(start->scope());
    return checkChain(chain, options);
  });
  for (CheckedLine& line : report.lines) {
    if (!line.error) continue;
    request.offerSchemasFor("source", *line.error);
    line.finding.reason = line.error->message;
    break;
  }
  request.noteOwnRules(report.hasOwnRules);
  for (const Diagnostic& warning : report.warnings) request.warn("source", warning);
  return {std::move(report), std::move(options.exercise)};
}

} // namespace lambdam::api
