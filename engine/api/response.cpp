#include "api/response.hpp"

#include "core/church.hpp"
#include "core/printer.hpp"
#include "core/spelling.hpp"
#include "naming/naming.hpp"

#include <algorithm>

namespace lambdam::api {
namespace {

/// The columns from which a page typesets an object.
Json describeTree(const Object& object) {
  const std::vector<Symbol> spellings = chooseSpellings(object);
  std::string kinds;
  std::vector<Index> sizes;
  std::vector<Index> binders;
  std::vector<Index> bracketed;
  Json bound = Json::array();
  Json used = Json::array();
  const auto enter = [&](Index index, Index parent) {
    const Node& node = object[index];
    kinds += *rowOf(node.kind).name;
    sizes.push_back(node.size);
    binders.push_back(node.use.isBound() ? node.use.binder() : noIndex);
    bound.push_back(binds(node.kind) ? spelling(spellings[index]) : "");
    used.push_back(hasUse(node.kind) ? spelling(usedSpelling(node, spellings)) : "");
    if (isBracketed(object, index, parent)) bracketed.push_back(index);
  };
  walk(object, 0, enter, [](Index, Index) {});
  return {{"kinds", std::move(kinds)},         {"sizes", sizes},
          {"binders", describeNodes(binders)}, {"binds", std::move(bound)},
          {"uses", std::move(used)},           {"bracketed", bracketed}};
}

} // namespace

void requireOutputSize(std::size_t bytes) {
  if (bytes > limits::outputBytes)
    refuseOutput(" Ask for fewer steps, or for sizes alone with \"brief\".");
}

Response::Response(const Request& request)
    : request_(request), brief_(request.flag("brief")), draw_(request.flag("draw")) {
  if (request.has("foldWith"))
    Request::blaming("foldWith",
                     [&] { readSoundDefinitions(foldWith_.emplace(request.text("foldWith"))); });
  if (foldWith_) names_.emplace(*foldWith_);
}

void Response::spend(std::size_t bytes) {
  spent_ += bytes;
  requireOutputSize(spent_);
}

Json Response::describe(const Object& object) {
  Json description;
  description["size"] = object.size();
  if (brief_) return description;
  std::string printed = print(object);
  // JSON doubles each backslash.
  constexpr std::size_t bytesPerText = 24;
  spend(bytesPerText + printed.size() +
        static_cast<std::size_t>(std::count(printed.begin(), printed.end(), '\\')));
  description["text"] = std::move(printed);
  if (draw_) addTree(description, object);
  if (foldWith_) description["folds"] = describeFolds(object);
  return description;
}

void Response::addTree(Json& description, const Object& object) {
  if (description.contains("tree")) return;
  // A tree is counted at what it takes in memory, and it spells each identifier again.
  constexpr std::size_t bytesPerNode = 128;
  spend(description["text"].get_ref<const std::string&>().size());
  spend(std::min<std::size_t>(object.size(), limits::nodes) * bytesPerNode);
  description["tree"] = describeTree(object);
}

Json Response::describeFolds(const Object& object) {
  constexpr std::size_t bytesPerFold = 24;
  return mapped(findFolds(object, *names_), [&](const Fold& fold) {
    spend(bytesPerFold + fold.name.size());
    return describeFold(fold);
  });
}

void Response::addFoldedText(Json& holder, const Object& object) {
  if (!foldWith_ || brief_) return;
  std::string printed = print(withNames(object, findFolds(object, *names_)));
  spend(printed.size());
  holder["folded"] = std::move(printed);
}

Json Response::path(const Object& object, Index node) {
  Path steps = pathTo(object, node);
  spend(steps.size() * sizeof(Index));
  return steps;
}

void Response::say(Json& holder, const std::string& field, const Prose& prose) const {
  holder[field] = prose.text();
  if (request_.flag("runs")) holder[field + "Runs"] = describeRuns(prose);
}

void Response::name(Json& holder, const Object& object, const std::string& source) const {
  if (const std::optional<Index> numeral = numeralAt(object)) holder["numeral"] = *numeral;
  if (const std::optional<bool> boolean = booleanAt(object)) holder["boolean"] = *boolean;
  const ResultName found = nameResult(object, source);
  if (found.names.empty()) return;
  holder["names"] = found.names;
  say(holder, "called", found.words);
}

Json Response::describeStep(const Object& before, const Step& step) {
  constexpr std::size_t bytesPerStep = 120;
  constexpr std::size_t bytesPerRenaming = 256;
  spend(bytesPerStep + (step.renamed.size() * bytesPerRenaming));
  Json description = describeRedex(step.redex);
  description["path"] = path(before, step.redex.node);
  description["object"] = describe(step.object);
  description["became"] = step.became;
  description["plain"] = isPlainRule(step.redex.rule);
  Json& renamed = description["renamed"] = Json::array();
  if (brief_) return description;
  for (const Renaming& renaming : step.renamed)
    renamed.push_back({{"node", renaming.node},
                       {"from", spelling(renaming.from)},
                       {"to", spelling(renaming.to)}});
  if (isReplacementRule(step.redex.rule)) {
    const Prose why = explainReplacement(before, step.redex.node);
    spend(why.text().size());
    say(description, "why", why);
  }
  return description;
}

Json Response::describeStep(const Calculus& system, const Object& before, const Step& step) {
  Json description = describeStep(before, step);
  if (system.takesPlainForms && request_.flag("unfold"))
    description["unfolded"] = describeSteps(before, unfold(before, step));
  return description;
}

Json Response::describeSteps(const Object& start, const std::vector<Step>& steps) {
  const Object* before = &start;
  return mapped(steps, [&](const Step& step) {
    return describeStep(*std::exchange(before, &step.object), step);
  });
}

Json Response::describeAxiomStep(const Object& before, const Change& change, const Object& after) {
  Json step{{"axiom", nameOf(change.axiom)},
            {"node", change.first},
            {"path", path(before, change.first)},
            {"object", describe(after)}};
  step["moved"]["before"] = movedNodes(change);
  step["moved"]["after"] = movedNodes(inverse(change));
  if (draw_) step["origin"] = describeNodes(applyChange(before, change).origin);
  return step;
}

void Response::addDescents(Json& holder, const Descents& descents) {
  holder["given"] = holder["descents"] = Json::object();
  const auto add = [&](const char* side, const std::optional<Descent>& descent) {
    if (!descent) return;
    holder["given"][side] = describe(descent->given);
    holder["descents"][side] = {{"steps", describeSteps(descent->given, descent->steps)},
                                {"stepCount", descent->stepCount},
                                {"plain", describe(descent->plain)}};
  };
  add("left", descents.left);
  add("right", descents.right);
}

Json Response::describe(Comparison comparison) {
  // NOLINTNEXTLINE(clang-analyzer-deadcode.DeadStores): the analyser does not follow a throw.
  const std::size_t before = spent_;
  try {
    return describeWhole(comparison);
  } catch (const Error& error) {
    if (error.code != ErrorCode::OutputLimit || !comparison.decision.derivation) throw;
  }
  spent_ = before;
  comparison.leaveOutDerivation();
  return describeWhole(comparison);
}

Json Response::describeWhole(const Comparison& comparison) {
  const Decision& decision = comparison.decision;
  Json response{{"verdict", nameOf(decision.verdict)},
                {"left", describe(decision.left)},
                {"right", describe(decision.right)},
                {"checked", decision.derivation.has_value()},
                {"shortest", decision.shortest}};
  say(response, "reason", decision.reason.text);
  addDescents(response, comparison.descents);
  if (decision.derivation) response["stepCount"] = comparison.stepCount();
  response["marks"]["left"] = decision.reason.left;
  response["marks"]["right"] = decision.reason.right;
  Json& derivation = response["derivation"] = Json::array();
  for (std::size_t at = 0; at < decision.changes.size(); ++at)
    derivation.push_back(describeAxiomStep(decision.derivation->objectAt(at), decision.changes[at],
                                           decision.derivation->objectAt(at + 1)));
  return response;
}

Json describeRuns(const Prose& prose) {
  return mapped(prose.runs(), [](const Prose::Run& run) {
    return Json{{"text", run.shown.empty() ? run.text : run.shown}, {"maths", run.isMaths}};
  });
}

Json describeNodes(const std::vector<Index>& nodes) {
  return mapped(nodes, [](Index node) { return Json(node == noIndex ? -1 : std::int64_t{node}); });
}

Json describeDiagnostic(const Diagnostic& diagnostic) {
  Json description{{"message", diagnostic.message}};
  if (diagnostic.place) {
    description["line"] = diagnostic.place->line;
    description["column"] = diagnostic.place->column;
    description["from"] = diagnostic.place->from;
    description["to"] = diagnostic.place->to;
  }
  if (diagnostic.isQuestion) description["question"] = true;
  for (const Fix& fix : diagnostic.fixes)
    description["fixes"].push_back(
        {{"label", fix.label}, {"from", fix.from}, {"to", fix.to}, {"insert", fix.insert}});
  return description;
}

Json describeRedex(Redex redex) {
  Json description{{"rule", nameOf(redex.rule)}, {"node", redex.node}};
  if (redex.match > 0) description["match"] = redex.match;
  return description;
}

Json describeChoice(const Choice& choice) {
  Json place;
  if (const Index* node = std::get_if<Index>(&choice.place)) place = *node;
  if (const Path* path = std::get_if<Path>(&choice.place)) place = *path;
  if (!choice.rule) return place;
  Json description{{"at", place}, {"rule", nameOf(*choice.rule)}};
  if (choice.match > 0) description["match"] = choice.match;
  return description;
}

Json describeSystem(const Calculus& system) {
  const std::optional<System> base = withoutEta(system);
  return {{"system", base ? nameOf(*base) : nameOf(system)}, {"eta", base.has_value()}};
}

void addSequel(Json& holder, const Sequel& sequel) {
  holder["sequel"] = describeSystem(sequel.system);
  holder["sequel"]["rules"] = namesOf(sequel.rules.listed());
}

} // namespace lambdam::api
