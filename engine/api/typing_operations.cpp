#include "api/operations.hpp"
#include "core/printer.hpp"
#include "export/typing_figure.hpp"

namespace lambdam::api {
namespace {

Json describeAssignment(Response& out, std::string_view name, const std::string& type) {
  // An entry takes this much in memory, besides its text.
  constexpr std::size_t bytesPerEntry = 200;
  out.spend(bytesPerEntry + name.size() + type.size());
  return {{"name", name}, {"type", type}};
}

Json describeAssumptions(Response& out, const std::vector<Assumption>& assumptions,
                         const TypePrinter& printer) {
  return mapped(assumptions, [&](const Assumption& each) {
    return describeAssignment(out, spelling(each.symbol), printer.print(each.type));
  });
}

Json describeJudgements(Response& out, const Object& object, const Typing& typing,
                        const TypePrinter& printer) {
  const std::vector<Judgement> judgements = deriveTyping(object, typing);
  Json list = Json::array();
  for (Index node = 0; node < object.size(); ++node) {
    Json line{{"rule", rowOf(object.kind(node)).typingRule}, {"premises", Json::array()}};
    for (Index child = node + 1; child < object.end(node); child = object.end(child))
      line["premises"].push_back(child);
    std::string subject = print(object, node);
    out.spend(subject.size());
    line["subject"] = std::move(subject);
    line["type"] = printer.print(typing.ofNode[node]);
    line["variables"] = describeAssumptions(out, judgements[node].variables, printer);
    line["names"] = describeAssumptions(out, judgements[node].names, printer);
    list.push_back(std::move(line));
  }
  return list;
}

Json answerType(Request& request, Response& out) {
  const bool derive = request.flag("derive");
  const bool standalone = request.flag("standalone");
  const Object object = request.object("source");
  const std::variant<Typing, Clash> outcome = inferTypes(object);
  if (const Clash* clash = std::get_if<Clash>(&outcome)) {
    const ClashReason reason = explainClash(object, *clash);
    Json response{{"typable", false}, {"node", clash->node}};
    out.say(response, "reason", reason.whole);
    out.say(response, "summary", reason.summary);
    out.outcome = Outcome::No;
    return response;
  }

  const auto& typing = std::get<Typing>(outcome);
  const TypePrinter printer(typing.types,
                            derive ? derivationTypes(typing) : conclusionTypes(typing));
  const std::string type = printer.print(typing.ofNode[0]);
  out.spend(type.size());
  Json response{{"typable", true}, {"type", type}};
  response["variables"] = describeAssumptions(out, typing.variables, printer);
  response["names"] = describeAssumptions(out, typing.names, printer);
  for (const Type each : printer.abbreviated())
    response["abbreviations"].push_back(
        describeAssignment(out, printer.print(each), printer.unfold(each)));
  if (const char* law = lawOf(type)) response["law"] = law;
  if (derive) {
    response["derivation"] = describeJudgements(out, object, typing, printer);
    response["latex"] = derivationLatex(object, typing, standalone);
  }
  return response;
}

} // namespace

std::vector<Operation> typingOperations() {
  return {{"type", answerType, {"source", "derive", "standalone"}}};
}

} // namespace lambdam::api
