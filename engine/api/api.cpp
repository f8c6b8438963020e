#include "api/api.hpp"

#include "api/claim_questions.hpp"
#include "api/operations.hpp"
#include "api/query.hpp"
#include "api/questions.hpp"
#include "core/limits.hpp"
#include "core/words.hpp"

namespace lambdam {
namespace api {
namespace {

constexpr int maxRequestDepth = 16;

const Operation& findOperation(const std::string& name) {
  static const std::vector<Operation> operations = [] {
    std::vector<Operation> all;
    for (const auto area :
         {syntaxOperations, tableOperations, reductionOperations, normalizeOperations,
          equivalenceOperations, bisimulationOperations, checkOperations, claimOperations,
          sheetOperations, intakeOperations, tallyOperations, typingOperations, exportOperations})
      for (const Operation& operation : area()) all.push_back(operation);
    return all;
  }();
  for (const Operation& operation : operations)
    if (operation.name == name) return operation;
  const auto names =
      mapped(operations, [](const Operation& each) { return std::string(each.name); });
  Request::refuse("op", "names no operation; the operations are " + words::joined(names, ", "));
}

Json readRequest(std::string_view text) {
  if (text.size() > limits::requestBytes)
    throw Error(ErrorCode::SourceLimit, "The request is over the limit of " +
                                            limits::grouped(limits::requestBytes) + " bytes.");
  const auto limitDepth = [](int depth, Json::parse_event_t, Json&) {
    if (depth > maxRequestDepth)
      throw Error(ErrorCode::BadRequest, "The request is nested too deeply.");
    return true;
  };
  try {
    return Json::parse(text, limitDepth);
  } catch (const Json::exception& error) {
    constexpr std::size_t longest = 200;
    const std::string_view cause = error.what();
    throw Error(ErrorCode::BadRequest, "The request is not JSON in UTF-8: " +
                                           std::string(cause.substr(cause.find(' ') + 1, longest)));
  }
}

Json failure(const Error& error) {
  Json detail = describeDiagnostic(error.diagnostic);
  detail["code"] = nameOf(error.code);
  if (!error.field.empty()) detail["field"] = error.field;
  if (!error.fault.empty()) detail["faultRuns"] = describeRuns(error.fault);
  return {{"ok", false}, {"error", std::move(detail)}};
}

std::string oneLine(Json response, const std::string& file) {
  if (!file.empty()) response["file"] = file;
  return response.dump(-1, ' ', false, Json::error_handler_t::replace);
}

/// Runs `work(request, standIn)`, with a typical instance in place of any schemas.
void withInstance(const Json& fields, Caller caller,
                  const std::function<void(Request&, const std::optional<StandIn>&)>& work) {
  Request given(fields, caller);
  // That operation answers even while a rule is unfinished.
  if (given.text("op") != "definitions") given.readRules();
  const std::optional<StandIn> standIn = standInFor(fields, given);
  Request request =
      standIn ? Request(*standIn->request, {caller.progress}) : Request(fields, caller);
  request.takeRulesOf(given);
  for (const Warning& warning : given.warnings()) request.warn(warning.field, warning.diagnostic);
  warnOfSides(fields, request);
  try {
    work(request, standIn);
  } catch (Error& error) {
    if (standIn) standIn->relocate(error);
    throw;
  }
}

JsonAnswer answer(Request& request, const std::optional<StandIn>& standIn,
                  const std::string& file) {
  Response out(request);
  const Operation& operation = findOperation(request.text("op"));
  std::vector<std::string_view> known = operation.fields;
  known.insert(known.end(),
               {"op", "brief", "draw", "runs", "foldWith", "letters", "instance", "rulesFrom"});
  request.expect(known);
  Json response = operation.answer(request, out);
  response["ok"] = true;
  if (request.usedOwnRules()) response["replayed"] = false;
  if (standIn) response["instance"] = describeStandIn(out, *standIn);
  Json& warnings = response["warnings"] = Json::array();
  for (const Warning& warning : request.warnings()) {
    warnings.push_back(describeDiagnostic(warning.diagnostic));
    warnings.back()["field"] = warning.field;
  }
  JsonAnswer result{oneLine(std::move(response), file), out.outcome};
  // What an operation counts as it goes is an estimate.
  requireOutputSize(result.line.size());
  return result;
}

JsonAnswer answer(const Json& fields, const std::string& file, Caller caller) {
  if (!fields.is_object())
    throw Error(ErrorCode::BadRequest, "The request must be a JSON object with an \"op\".");
  JsonAnswer result;
  withInstance(fields, caller, [&](Request& request, const std::optional<StandIn>& standIn) {
    result = answer(request, standIn, file);
  });
  return result;
}

Json jsonOf(const Fields& fields) {
  Json request = Json::object();
  for (const auto& field : fields) {
    Json& slot = request[Json::json_pointer("/" + field.first)];
    std::visit(
        [&]<class Type>(const Type& value) {
          if constexpr (std::is_same_v<Type, std::vector<Choice>>)
            slot = mapped(value, describeChoice);
          else
            slot = value;
        },
        field.second);
  }
  return request;
}

} // namespace

Error currentError() {
  try {
    throw;
  } catch (const Error& error) {
    return error;
  } catch (const std::bad_alloc&) {
    return {ErrorCode::MemoryLimit, "The engine ran out of memory."};
  } catch (const std::exception& error) {
    return {ErrorCode::Internal, std::string("Engine fault: ") + error.what()};
  }
}

void withRequest(const Fields& fields, const std::function<void(Request&)>& work, Caller caller) {
  const auto warned = [&](Request& request, const std::optional<StandIn>& standIn) {
    if (standIn) request.warn(standIn->fields[0], {standIn->sentence.text(), {}, {}});
    work(request);
  };
  withInstance(jsonOf(fields), caller, warned);
}

JsonAnswer answerInJson(const Fields& fields, const std::string& file, Caller caller) try {
  return answer(jsonOf(fields), file, caller);
} catch (const std::exception&) {
  return failureInJson(currentError(), file);
}

JsonAnswer failureInJson(const Error& error, const std::string& file) {
  return {oneLine(failure(error), file), outcomeOf(error)};
}

} // namespace api

std::string respond(std::string_view request) { return respond(request, {}); }

std::string respond(std::string_view request, const Progress::Listener& onProgress) try {
  return api::answer(api::readRequest(request), {}, {Progress(onProgress)}).line;
} catch (const std::exception&) {
  return api::failureInJson(api::currentError(), {}).line;
}

} // namespace lambdam
