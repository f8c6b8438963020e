#include "core/words.hpp"
#include "documents/statement.hpp"

namespace lambdam {

std::string labelsOf(const Link& link) {
  std::vector<std::string> names = namesOf(link.labels);
  if (const std::optional<LabelGroup>& group = link.group) {
    const bool isSystem = group->system && group->rules == rowOf(*group->system).rules;
    names.push_back(isSystem                      ? nameOf(*group->system)
                    : group->theories.size() == 1 ? nameOf(group->theories[0])
                                                  : group->name);
  }
  return words::joined(names, ",");
}

std::vector<std::string> Statement::sought() const {
  std::vector<std::string> names;
  for (const SchemaLine& line : lines)
    if (line.isSought) names.emplace_back(spelling(line.schema[0].used));
  return names;
}

Typeset Statement::typeset(const Schema& schema) const {
  Typeset out;
  out.add(schema, vocabulary.names);
  return out;
}

Typeset Statement::typeset(const Condition& condition) const {
  using Role = Typeset::Role;
  Typeset out;
  const auto add = [&](const Schema& schema) { out.add(schema, vocabulary.names); };
  const auto call = [&](const char* name, bool hasSecond) {
    out.add(name, Role::Word);
    out.add("(");
    add(condition.first);
    if (hasSecond) out.add(", ");
    if (hasSecond) add(condition.second);
    out.add(")");
  };
  switch (condition.test) {
  case Condition::Test::Absent:
  case Condition::Test::Distinct:
  case Condition::Test::Different:
    add(condition.first);
    out.add(condition.test == Condition::Test::Absent ? " ∉ " : " ≠ ");
    add(condition.second);
    break;
  case Condition::Test::BindersAbsent:
    call(condition.isOfNames ? "bn" : "bv", false);
    out.add(" ∉ ");
    add(condition.second);
    break;
  case Condition::Test::Fresh:
    add(condition.first);
    out.add(" ");
    out.add("fresh", Role::Word);
    break;
  case Condition::Test::FreeFor: call("fc", true); break;
  case Condition::Test::Count:
    call(has(vocabulary.names, condition.first[0].used) ? "fn" : "fv", true);
    out.add((condition.isNegated ? " ≠ " : " = ") + std::to_string(condition.count));
    break;
  case Condition::Test::Plain: call("plain", false); break;
  case Condition::Test::Linear: call(condition.isNegated ? "nonlinear" : "linear", false); break;
  case Condition::Test::Value: call("value", false); break;
  case Condition::Test::Terminates:
    out.add("terminates", Role::Word);
    out.add("(");
    add(condition.first);
    out.add(", ");
    out.add(labelsOf(condition.link), Role::Label);
    out.add(")");
    break;
  case Condition::Test::Premise:
    add(condition.first);
    out.add(" " + signOf(*condition.link.arrow));
    if (const std::string labels = labelsOf(condition.link); !labels.empty())
      out.add(labels, Role::Label);
    out.add(" ");
    add(condition.second);
    break;
  }
  return out;
}

std::string Statement::text() const {
  std::string all = preamble;
  if (over) all += "over " + nameOf(*over) + "\n";
  std::vector<std::string> written;
  for (const Condition& condition : conditions)
    if (!condition.isOff) written.push_back(typeset(condition).text());
  if (!written.empty()) all += "where " + words::joined(written, ", ") + "\n";
  if (conclusion) return all + "then " + typeset(*conclusion).text();
  if (!sought().empty()) all += "exists " + words::joined(sought(), ", ") + "\n";
  written.clear();
  for (const SchemaLine& line : lines)
    written.push_back(
        (line.link.arrow ? signOf(*line.link.arrow) + labelsOf(line.link) + " " : "") +
        typeset(line.schema).text());
  return all + words::joined(written, "\n");
}

} // namespace lambdam
