#include "export/coq.hpp"

#include "core/printer.hpp"
#include "core/words.hpp"
#include "export/coq_object.hpp"
#include "export/coq_sources.hpp"

namespace lambdam {
namespace {

/// Coq nests comments and reads strings inside them, so the text may open and close neither.
std::string coqComment(std::string_view text) {
  std::string out = "(* ";
  for (const char byte : text) {
    if ((byte == '*' && out.back() == '(') || (byte == ')' && out.back() == '*')) out += ' ';
    out += byte == '"' ? "″" : std::string(1, byte);
  }
  return out + " *)";
}

/// definitions.v calls a law or a theory what the table does.
std::string coqName(Label law, std::optional<Theory> theory) {
  // Its es3 is not that of the other theory that has one.
  return theory == Theory::RegnierEs && law == Label(Axiom::Es3) ? "regnier_es3" : nameOf(law);
}

std::string coqName(Theory theory) {
  std::string name = nameOf(theory);
  std::replace(name.begin(), name.end(), '-', '_');
  return name;
}

std::string coqLaws(const Assertion& said) {
  const std::array<std::pair<RuleSet, const char*>, 4> lists{{
      {implicitRules, "lambda_mu"},
      {plainRules | meaningfulRules, "lambda_m"},
      {plainRules, "plain_rules"},
      {meaningfulRules, "meaningful_rules"},
  }};
  for (const auto& list : lists)
    if (*said.laws == asLabels(list.first.listed())) return list.second;
  std::vector<std::string> names;
  for (const Label law : *said.laws) names.push_back(coqName(law, said.theory));
  return "[" + words::joined(names, "; ") + "]";
}

/// That the arrow leads from the object called `from` to that called `to`.
std::string coqRelation(const Assertion& said, const std::string& from, const std::string& to) {
  const std::string pair = " " + from + " " + to;
  const bool isStarred = said.arrow.starred;
  switch (said.arrow.relation) {
  case Relation::Reduces: return (isStarred ? "steps " : "step ") + coqLaws(said) + pair;
  case Relation::Meaningful:
    return (isStarred ? "star (meaningful " + coqLaws(said) + ")" : "meaningful " + coqLaws(said)) +
           pair;
  case Relation::Equivalent: {
    const std::string theory = coqName(*said.theory);
    return (isStarred ? "equivalent " : "axiom_step ") +
           (said.laws ? "(by_only " + coqLaws(said) + " " + theory + ")" : theory) + pair;
  }
  case Relation::Convertible: {
    const std::string steps = "steps " + coqLaws(said) + " ";
    return "(exists p, " + steps + from + " p /\\ " + steps + to + " p)";
  }
  case Relation::Same:
  case Relation::Bisimilar: break;
  }
  assert(said.arrow.relation == Relation::Same);
  return "alpha" + pair;
}

/// What is said of the objects with the numbers `first` and `first` + 1.
std::string coqAssertion(const Assertion& said, std::size_t first) {
  std::array names{"o" + std::to_string(first), "o" + std::to_string(first + 1)};
  if (said.arrow.relation == Relation::Same && said.ofPlainForm[0])
    return "plain_form " + names[0] + " " + names[1];
  std::string forms;
  std::string descents;
  for (std::size_t side = 0; side < 2; ++side) {
    if (!said.ofPlainForm[side]) continue;
    const std::string form = "p" + std::to_string(first + side);
    forms += " " + form;
    descents += "plain_form " + std::exchange(names[side], form) + " " + form + " /\\ ";
  }
  if (said.arrow.backward) std::swap(names[0], names[1]);
  return (forms.empty() ? "" : "exists" + forms + ", ") + descents +
         coqRelation(said, names[0], names[1]);
}

void writeCoqRun(std::string& out, const CheckedChain& run) {
  for (std::size_t at = 0; at < run.steps().size(); ++at) {
    const CheckedStep& step = run.steps()[at];
    out += (step.backward ? "  back " : "  forth ") + coqName(step.law, run.theory());
    writeCoqRedex(out, run.objectAt(step.backward ? at + 1 : at), step.parts);
    out += ".\n";
  }
  out += "  finish.\n";
}

void writeCoqTheorem(std::string& out, const Theorem& theorem, const std::string& name) {
  if (!theorem.remark.empty()) out += coqComment(theorem.remark) + "\n";
  out += "Theorem " + name + " :\n";
  for (std::size_t at = 0; at < theorem.objects.size(); ++at) {
    out += "  " + coqComment(print(theorem.objects[at])) + "\n  let o" + std::to_string(at + 1) +
           " :=";
    writeCoqObject(out, theorem.objects[at]);
    out += " in\n";
  }
  for (std::size_t at = 0; at < theorem.assertions.size(); ++at)
    out += "  " + coqAssertion(theorem.assertions[at], at + 1) +
           (at + 1 < theorem.assertions.size() ? " /\\\n" : ".\n");
  out += "Proof.\n  begin.\n";
  for (const Assertion& said : theorem.assertions)
    for (const CheckedChain& run : said.runs) writeCoqRun(out, run);
  out += "Qed.\nPrint Assumptions " + name + ".\n";
}

} // namespace

std::string coqText(std::span<const Theorem> theorems, const CoqOptions& options) {
  const std::string definitions = std::string(coq::definitions) + "\n" + coq::tactics;
  if (options.part == CoqPart::Definitions) return definitions + "\n" + coq::guards;
  std::string out;
  if (options.earlier == 0)
    out = options.part == CoqPart::Theorem ? "Require Import LambdaM.\n"
                                           : coqComment("The theorem is at the end of this file.") +
                                                 "\n\n" + definitions + "\n(** * The theorem *)\n";
  if (!options.link.empty()) out += "\n" + coqComment(options.link) + "\n";
  std::size_t number = options.earlier;
  for (const Theorem& theorem : theorems) {
    const bool isNumbered = ++number > 1 || theorems.size() > 1;
    out += "\n";
    writeCoqTheorem(out, theorem,
                    options.name + (isNumbered ? "_" + std::to_string(number) : "") + "_holds");
  }
  return out;
}

} // namespace lambdam
