#include "cli/reporters.hpp"
#include "core/church.hpp"
#include "core/printer.hpp"
#include "export/typing_latex.hpp"
#include "naming/naming.hpp"
#include "reduction/measure.hpp"
#include "reduction/translate.hpp"

namespace lambdam::cli {
namespace {

std::string assumptionsText(const std::vector<Assumption>& assumptions,
                            const TypePrinter& printer) {
  std::string out;
  for (const Assumption& each : assumptions)
    out.append(out.empty() ? "" : ", ").append(spelling(each.symbol)).append(" : ") +=
        printer.print(each.type);
  return out;
}

/// Γ ⊢ subject : type | Δ, without the parts that are empty.
std::string judgementText(const Judgement& judgement, const std::string& subject, Type type,
                          const TypePrinter& printer) {
  const std::string variables = assumptionsText(judgement.variables, printer);
  const std::string names = assumptionsText(judgement.names, printer);
  return variables + (variables.empty() ? "⊢ " : " ⊢ ") + subject +
         (type == noIndex ? "" : " : " + printer.print(type)) +
         (names.empty() ? "" : " | " + names);
}

std::string typingText(const Object& object, const Typing& typing, bool derives) {
  const TypePrinter printer(typing.types,
                            derives ? derivationTypes(typing) : conclusionTypes(typing));
  std::string out;
  if (derives) {
    const std::vector<Judgement> judgements = deriveTyping(object, typing);
    std::size_t depth = 0;
    const auto enter = [&](Index node, Index) {
      out.append(2 * depth++, ' ') +=
          judgementText(judgements[node], print(object, node), typing.ofNode[node], printer) +
          "  (" + typingRule(object.kind(node)) + ")\n";
    };
    walk(object, 0, enter, [&](Index, Index) { --depth; });
  } else {
    out =
        judgementText({typing.variables, typing.names}, print(object), typing.ofNode[0], printer) +
        "\n";
  }
  for (const Type each : printer.abbreviated())
    out += "  where " + printer.print(each) + " = " + printer.unfold(each) + "\n";
  if (const char* law = lawOf(printer.print(typing.ofNode[0])))
    out.append("-- ").append(law) += "\n";
  return out;
}

} // namespace

void writeResult(Job& job, const Object& object) {
  job.writer.begin(object);
  job.writer.end();
  const Prose name = nameResult(object, job.request.text("source")).words;
  if (!name.empty()) job.writer.remark(name);
}

Outcome reportParse(Job& job) {
  // Whoever typed a name is not told it again; an encoding may be news.
  const Object object = job.request.object("source");
  if (numeralAt(object) || booleanAt(object))
    writeResult(job, object);
  else
    job.writer.write(Chain{object});
  return Outcome::Yes;
}

Outcome reportExpansion(Job& job) {
  job.writer.write(Chain{expand(job.request.object("source"))});
  return Outcome::Yes;
}

Outcome reportProjection(Job& job) {
  job.writer.write(Chain{project(job.request.object("source"))});
  return Outcome::Yes;
}

Outcome reportMeasure(Job& job) {
  job.lines = requireMeasure(job.request.object("source")) + "\n";
  return Outcome::Yes;
}

Outcome reportType(Job& job) {
  const Object object = job.request.object("source");
  const std::variant<Typing, Clash> outcome = inferTypes(object);
  if (const Clash* clash = std::get_if<Clash>(&outcome)) {
    if (!job.isText()) job.writer.write(Chain{object});
    job.writer.explain("not typable: " + explainClash(object, *clash).whole);
    return Outcome::No;
  }
  const auto& typing = std::get<Typing>(outcome);
  job.lines = job.isText() ? typingText(object, typing, job.request.flag("derive"))
                           : derivationLatex(object, typing, deriveTyping(object, typing),
                                             TypePrinter(typing.types, derivationTypes(typing)),
                                             job.query.layout.isStandalone);
  return Outcome::Yes;
}

} // namespace lambdam::cli
