#include "cli/report.hpp"

#include "cli/excerpts.hpp"
#include "documents/rulebook.hpp"

#include <algorithm>

namespace lambdam::cli {
namespace {

/// The system for a command line that names none.
System defaultSystem(const Query& query) {
  const api::Fields& fields = query.fields;
  const auto textOf = [&](const char* field) { return std::get<std::string>(fields.at(field)); };
  if (fields.contains("theory")) {
    const System paired = rowOf(*fromName<Theory>(textOf("theory"))).system;
    return fields.contains("eta") ? System::LambdaMu : paired;
  }
  if (fields.contains("merge") || fields.contains("unfold")) return System::Meaningful;
  if (fields.contains("strategy") &&
      fromName<Strategy>(textOf("strategy")) == Strategy::CallByValue)
    return fields.contains("eta") ? System::LambdaMu : System::ByValue;
  try {
    bool isExplicit = false;
    api::withRequest(fields, [&](api::Request& request) {
      isExplicit = foreignNode(Syntax::LambdaMu, request.object("source")).has_value();
    });
    return isExplicit && !fields.contains("eta") ? System::LambdaM : System::LambdaMu;
  } catch (const Error&) {
    // The operation reports it.
    return System::LambdaMu;
  }
}

/// Whether a text of the query defines a system, which then goes without saying.
bool definesSystem(const Query& query) try {
  for (const auto& field : query.fields)
    if (const auto* text = std::get_if<std::string>(&field.second))
      if (const SharedRulebook book = readRulebook(*text); book && !book->systems.empty())
        return true;
  return false;
} catch (const Error&) {
  // The operation reports it.
  return false;
}

void addDefaults(Query& query) {
  const std::string& op = query.op();
  api::Fields& fields = query.fields;
  if (op == "plain") fields["steps"] = !query.wantsResult;
  if (op == "equivalent" || op == "bisimulation")
    fields.emplace("theory", nameOf(Theory::Structural));
  if (op == "sheet") fields.emplace("solve", true);
  // With an exercise, the system is that of the exercise.
  for (const std::string field : {"system", "eta"})
    if (fields.contains("exercise/start") && fields.contains(field)) {
      fields["exercise/" + field] = fields[field];
      fields.erase(field);
    }
  if (definesSystem(query)) return;
  if (op == "test" && fields.contains("left"))
    fields.emplace("system",
                   nameOf(fields.contains("eta") ? System::LambdaMu : System::Meaningful));
  const bool needsSystem =
      op == "redexes" || op == "trace" || op == "graph" || op == "bisimulation";
  if (needsSystem && !fields.contains("system")) fields["system"] = nameOf(defaultSystem(query));
}

std::string diagnosticText(const Query& query, std::string field, const Diagnostic& diagnostic,
                           const char* severity, Excerpts& excerpts) {
  if (!query.origins.contains(field) && query.origins.contains("exercise/" + field))
    field = "exercise/" + field;
  const auto origin = query.origins.find(field);
  std::string out = origin == query.origins.end() ? "lambda-m" : origin->second;
  const std::optional<Place>& place = diagnostic.place;
  if (place) out += ":" + std::to_string(place->line) + ":" + std::to_string(place->column);
  out += std::string(": ") + severity + ": " + diagnostic.message + "\n";
  if (const auto source = query.fields.find(field); place && source != query.fields.end())
    if (const auto* text = std::get_if<std::string>(&source->second))
      out += excerpts.markedLine(*text, *place);
  for (const Fix& fix : diagnostic.fixes) out += "  fix: " + fix.label + "\n";
  return out;
}

/// Where one command line has many responses, each says what it is for.
std::string fileOf(const Query& query) {
  const bool takesMany = !query.lines.empty() || query.op() == "check" ||
                         (query.op() == "test" && query.origins.contains("source"));
  return takesMany ? query.sourceName() : "";
}

/// The first text that has a definition or a numeral.
std::optional<std::string> abbreviatingText(const api::Request& request) {
  for (const char* field : {"source", "left", "right"})
    if (request.has(field) && api::Request::blaming(field, [&] {
          return Abbreviator(request.text(field)).abbreviates();
        }))
      return request.text(field);
  return std::nullopt;
}

Report reportOf(const api::JsonAnswer& answer) { return {answer.line + "\n", {}, answer.outcome}; }

} // namespace

Report report(Query query, Progress progress) {
  addDefaults(query);
  const api::Caller caller{progress, query.lines};
  if (query.wantsJson) return reportOf(api::answerInJson(query.fields, fileOf(query), caller));
  Report result;
  try {
    api::withRequest(
        query.fields,
        [&](api::Request& request) {
          if (query.wantsNames) query.layout.namesFrom = abbreviatingText(request);
          const std::unique_ptr<FigureWriter> writer = writerFor(query.layout);
          Job job{query, request, *writer};
          result.outcome = query.reporter(job);
          result.out = job.lines.empty() ? writer->finish() : std::move(job.lines);
          const bool isVerdict =
              query.op() != "trace" && query.op() != "redexes" && query.op() != "graph";
          if (request.usedOwnRules() && isVerdict)
            (job.isText() && !query.wantsCsv && !request.flag("latex") ? result.out
                                                                       : result.messages) +=
                "-- the checker does not replay the steps of a text's own rules\n";
          Excerpts excerpts;
          for (const api::Warning& warning : request.warnings())
            result.messages +=
                diagnosticText(query, warning.field, warning.diagnostic, "warning", excerpts);
          result.messages += job.messages;
        },
        caller);
  } catch (const Error& error) {
    return reportFailure(query, error);
  }
  // An answer of several lines would run into the next.
  if (!query.lines.empty() && query.op() != "check" &&
      std::count(result.out.begin(), result.out.end(), '\n') > 1)
    result.out += '\n';
  return result;
}

Report reportFailure(const Query& query, const Error& error) {
  if (query.wantsJson) return reportOf(api::failureInJson(error, fileOf(query)));
  Excerpts excerpts;
  return {{},
          diagnosticText(query, error.field, error.diagnostic, "error", excerpts),
          api::outcomeOf(error)};
}

} // namespace lambdam::cli
