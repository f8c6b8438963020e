#include "api/questions.hpp"
#include "cli/reporters.hpp"
#include "core/printer.hpp"
#include "core/words.hpp"
#include "naming/naming.hpp"

namespace lambdam::cli {
namespace {

using words::counted;

/// As `--choose` takes it.
std::string choiceText(const Object& object, Redex redex, const std::vector<Redex>& candidates) {
  const auto path = mapped(pathTo(object, redex.node), [](Index at) { return std::to_string(at); });
  return (path.empty() ? "root" : words::joined(path, ".")) +
         (choiceOf(redex, candidates).rule ? ":" + nameOf(redex.rule) : "") +
         (redex.match > 0 ? ":" + std::to_string(redex.match) : "");
}

/// Empty unless the system starts from something other than `source`.
std::string standIn(const Calculus& system, const Object& source) {
  if (!system.followUp(source)) return {};
  const std::string form =
      system.isBuiltIn()
          ? "plain form"
          : "normal form under " + listedByName(system.own->followers(), "and").text();
  return "-- " + nameOf(system) + " starts from the " + form + " of " + excerpt(source, 0).text() +
         "\n";
}

/// From `source` to the other object that the system starts from.
Chain wayToStart(const Calculus& system, const Object& source, const Object& start,
                 std::size_t mostNodes) {
  if (system.isBuiltIn()) return chainOf(descend(source, mostNodes));
  return {source, {{{.starred = true}, asLabels(system.own->followers()), start}}};
}

void writeUnfolded(FigureWriter& writer, StepLines& lines, const Object& before,
                   const Step& meaningful) {
  const Object* last = &before;
  for (const Step& part : unfold(before, meaningful)) {
    writer.add(lines.of(System::LambdaM, *last, part));
    last = &part.object;
  }
}

/// Advises to raise an option only if it can be raised.
std::string raising(const char* option, std::size_t value, std::size_t most) {
  return value < most ? "; raise " + std::string(option) + " to go on"
                      : ", which is as high as it goes";
}

std::string endingText(const TraceOptions& options, const TraceEnding& ending, std::size_t steps) {
  const std::string after = " after " + counted(steps, "step");
  const std::string byValue =
      options.system.rules.has(Rule::BetaV) ? " of " + nameOf(options.system) : "";
  switch (ending.status) {
  case TraceStatus::Normal:
    return (options.system.endsInPlainForms() ? "plain form" : "normal form") + after;
  case TraceStatus::HeadNormal: return "head normal form" + byValue + after + "; redexes remain";
  case TraceStatus::WeakHeadNormal:
    return "weak head normal form" + byValue + after + "; redexes remain";
  case TraceStatus::WeakNormal: return "no step by value outside a λ" + after + "; redexes remain";
  case TraceStatus::Cycle:
    return "a cycle of " + counted(steps - ending.repeats, "step") + ": this strategy never ends";
  case TraceStatus::StepLimit:
    return "stopped at the step limit" + after +
           raising("--max-steps", options.maxSteps, mostTraceSteps);
  case TraceStatus::SizeLimit: break;
  }
  if (!ending.rulesLimit.empty()) return "stopped" + after + ". " + ending.rulesLimit;
  if (ending.isOutputFull)
    return "stopped at the output limit" + after +
           "; --result goes on, and prints the last object alone";
  return "stopped at the size limit" + after +
         raising("--max-size", options.maxSize, mostTraceNodes);
}

/// `canRestart`: whether the sequel's system takes the source.
Prose sequelText(const Sequel& sequel, bool canRestart) {
  const std::vector<Rule> rules = sequel.rules.listed();
  const std::optional<System> base = rowOf(sequel.system).withoutEta;
  const std::string option =
      "--system " + nameOf(base.value_or(sequel.system)) + (base ? " --eta" : "");
  return listedByName(rules, "and") + " would still apply; " +
         (canRestart ? option : "trace " + option + " on this result") + " goes on";
}

} // namespace

Outcome reportRedexes(Job& job) {
  const Calculus system = job.request.system();
  const Object source = job.request.object("source", system);
  const Object start = startingPoint(system, source);
  const std::vector<Redex> found = system.redexesOf(start);
  std::uint64_t resultNodes = 0;
  for (std::size_t at = 0; at < found.size() && resultNodes <= 2 * limits::keptNodes; ++at)
    resultNodes += start.size() + (found[at].rule.isBuiltIn()
                                       ? sizeAfter(start, found[at])
                                       : system.contract(start, found[at]).object.size());
  const bool hasResults = resultNodes <= 2 * limits::keptNodes;
  if (!job.isText()) {
    if (!hasResults) refuseOutput(" As text, the redexes are listed without their results.");
    if (!alphaEquivalent(source, start))
      job.writer.aside(wayToStart(system, source, start, listedDescentNodes));
    StepLines lines;
    for (const Redex redex : found)
      job.writer.write(Chain{start, {lines.of(system, start, takeStep(system, start, redex))}});
    if (found.empty()) job.writer.write(Chain{start});
    return Outcome::Yes;
  }
  job.lines = standIn(system, source) + print(start) + " has " +
              counted(found.size(), "redex", "es") + " under " + named(system).text() + "\n";
  for (const Redex redex : found) {
    if (job.lines.size() > limits::outputBytes) {
      job.lines += "-- the list stops here, at the output limit\n";
      return Outcome::Unknown;
    }
    job.lines += "  " + nameOf(redex.rule) + " at " + choiceText(start, redex, found) +
                 (hasResults ? " gives " + print(takeStep(system, start, redex).object) : "") +
                 "\n";
  }
  if (hasResults) return Outcome::Yes;
  job.lines +=
      "-- the results are too large to list; trace --choose PATH --max-steps 1 gives one\n";
  return Outcome::Unknown;
}

Outcome reportTrace(Job& job) {
  TraceOptions options = api::readTraceOptions(job.request);
  if (job.query.wantsResult) options.largestSpelt = 100'000;
  const Object source = job.request.object("source", options.system);
  const Object start = startingPoint(options.system, source);
  const bool lists = !job.query.wantsResult;
  const bool unfolds = job.request.flag("unfold") && options.system.takesPlainForms;
  if (lists) {
    job.writer.begin(source);
    if (!alphaEquivalent(source, start))
      for (const ChainStep& step :
           wayToStart(options.system, source, start, printedDescentNodes).steps)
        job.writer.add(step);
  }
  std::size_t steps = 0;
  StepLines lines;
  const TraceEnding ending =
      followTrace(start, options, [&](const Object& before, const Step& step) {
        if (lists && !unfolds) job.writer.add(lines.of(options.system, before, step));
        if (lists && unfolds) writeUnfolded(job.writer, lines, before, step);
        ++steps;
      });
  if (!lists) job.writer.begin(ending.last);
  job.writer.end();
  const Prose name =
      ending.isDone() ? nameResult(ending.last, job.request.text("source")).words : "";
  if (!name.empty() && lists) job.writer.headline("result: " + name);
  if (!name.empty() && !lists) job.writer.remark(name);
  job.writer.remark(endingText(options, ending, steps));
  if (const std::optional<Sequel> sequel = sequelOf(options, ending))
    job.writer.remark(sequelText(*sequel, !foreignNode(rowOf(sequel->system).syntax, source)));
  return api::outcomeOf(ending.status);
}

Outcome reportPlain(Job& job) {
  const bool lists = !job.query.wantsResult;
  const Descent descent = descend(job.request.object("source"), lists ? printedDescentNodes : 0);
  job.writer.write(lists ? chainOf(descent) : Chain{descent.plain});
  if (lists) job.writer.remark("plain form after " + counted(descent.stepCount, "step"));
  return Outcome::Yes;
}

Outcome reportNormalForm(Job& job) {
  const api::Normalization result = api::normalizeSource(job.request);
  if (result.stop == MachineStop::Normal)
    writeResult(job, result.normalForm);
  else
    job.writer.explain(result.reason);
  if (result.sequel) job.writer.remark(sequelText(*result.sequel, true));
  return api::outcomeOf(result.stop);
}

Outcome reportGraph(Job& job) {
  const GraphOptions options = api::readGraphOptions(job.request);
  const Object source = job.request.object("source", options.system);
  const ReductionGraph graph = reductionGraph(source, options);
  std::vector<std::string> edges(graph.nodes.size());
  for (const ReductionGraph::Edge& edge : graph.edges)
    edges[edge.from] += "     " + nameOf(edge.redex.rule) + " to " + std::to_string(edge.to) + "\n";
  job.lines = standIn(options.system, source);
  for (std::size_t at = 0; at < graph.nodes.size(); ++at) {
    const ReductionGraph::Vertex& node = graph.nodes[at];
    std::vector<std::string> marks;
    if (node.normal) marks.emplace_back("normal");
    const Prose name = node.normal ? nameResult(node.object, job.request.text("source")).words : "";
    if (!name.empty()) marks.push_back(name.text());
    if (node.onCycle) marks.emplace_back("on a cycle");
    if (!node.expanded) marks.emplace_back("not expanded");
    if (node.members > 1) marks.push_back(counted(node.members, "equivalent object"));
    job.lines += std::to_string(at) + ": " + print(node.object) +
                 (marks.empty() ? "" : "  -- " + words::joined(marks, ", ")) + "\n" + edges[at];
    if (job.lines.size() > limits::outputBytes) refuseOutput(" Lower --max-nodes.");
  }
  job.lines +=
      "-- " + counted(graph.nodes.size(), "node") + " and " + counted(graph.edges.size(), "edge");
  if (!graph.isComplete()) job.lines += " so far";
  if (!graph.limit.empty())
    job.lines += ". " + graph.limit;
  else if (!graph.isComplete())
    job.lines += raising("--max-nodes", options.maxNodes, mostGraphNodes);
  job.lines += "\n";
  return graph.isComplete() ? Outcome::Yes : Outcome::Unknown;
}

} // namespace lambdam::cli
