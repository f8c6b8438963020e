#pragma once

#include "cli/commands.hpp"

#include "claims/properties.hpp"
#include "cli/reporters.hpp"
#include "core/words.hpp"
#include "documents/rulebook.hpp"
#include "reduction/translation.hpp"

#include <charconv>

namespace lambdam::cli {

inline std::optional<std::size_t> wholeNumber(std::string_view text) {
  std::uint32_t value = 0;
  const auto result = std::from_chars(text.data(), text.data() + text.size(), value);
  if (result.ec != std::errc{} || result.ptr != text.data() + text.size()) return std::nullopt;
  return value;
}

/// root, 0.1, or with a rule for a place that has two redexes, 0.1:Rgc, and for a later match of
/// it, 0.1:ls:2
inline Choice parseChoice(const std::string& text) {
  const std::size_t colon = text.find(':');
  const std::string place = text.substr(0, colon);
  const auto refuse = [&] {
    throw CLI::ValidationError("--choose", text + " is not a path, such as root or 0.1");
  };
  const std::vector<std::string> parts = CLI::detail::split(text, ':');
  const std::optional<std::size_t> number = parts.size() > 2 ? wholeNumber(parts[2]) : 0;
  if (!number || parts.size() > 3 || text.ends_with(':') ||
      (parts.size() > 1 && !isRuleName(parts[1])))
    refuse();
  // The request has its name alone, and looks that up.
  const auto rule = parts.size() > 1 ? std::optional(ownRuleCalled(parts[1])) : std::nullopt;
  const auto match = static_cast<Index>(number.value_or(0));
  Path path;
  if (place == "root") return {path, rule, match};
  for (const std::string& part : CLI::detail::split(place, '.')) {
    const std::optional<std::size_t> position = wholeNumber(part);
    if (!position) refuse();
    path.push_back(static_cast<Index>(*position));
  }
  return {path, rule, match};
}

/// One subcommand. Each option sets a field of the request, and only if it is given.
class Command {
public:
  Command(CLI::App& app, Invocation& invocation, const std::string& name, const std::string& op,
          Reporter reporter, const std::string& about,
          const std::vector<std::string>& operandFields = {"source"})
      : command_(app.add_subcommand(name, about)), invocation_(&invocation) {
    command_->preparse_callback([&invocation, op, reporter, operandFields](std::size_t) {
      invocation.query.fields["op"] = op;
      invocation.query.reporter = reporter;
      invocation.operandFields = operandFields;
    });
    // As extras, operands stay whole: CLI11 would read a positional [α]x[x\u] as a list.
    command_->allow_extras();
    json_ = command_->add_flag("--json", invocation.query.wantsJson,
                               "Print the response of the JSON protocol");
    if (operandFields[0] == "sheet") {
      command_->footer(std::string("Operands: SHEET") + (op == "mark" ? " PATH..." : "") +
                       "\n  Each is a file's name, or - for standard input." +
                       (op == "mark" ? " A PATH may also be a folder or a zip." : ""));
      return;
    }
    const std::string operands = op == "check"               ? "CHAIN..."
                                 : operandFields.size() == 2 ? "LEFT RIGHT"
                                 : op == "test"              ? "CLAIM..."
                                                             : "OBJECT";
    command_->footer(
        "Operands: " + operands +
        "\n  Each is a text, a file's name, or - for standard input. If the last is left\n"
        "  out, it is read from standard input.");
    command_->add_flag("-f,--file", invocation.operandsAreFiles,
                       "Take every operand as a file's name");
    flag("--letters", "letters", true, "Read each letter as a variable of its own, as in λxy.xy");
    if (op != "check" && op != "test")
      number("--instance", "instance", "With `use schemas`: which typical instance to take");
    if (operandFields.size() == 1 && op != "test")
      command_->add_flag("--lines", invocation.answersLines,
                         "Answer each line; definitions serve the lines below them");
  }

  Command& formats(const std::vector<Format>& offered = {Format::Text, Format::Latex,
                                                         Format::Beamer}) {
    Query* query = &invocation_->query;
    const auto set = [query](const std::string& name) {
      query->layout.format = *fromName<Format>(name);
      if (query->layout.format != Format::Coq) return;
      query->fields["format"] = name;
      query->reporter = reportProof;
    };
    command_->add_option_function<std::string>("--format", set, "How to print it (default: text)")
        ->check(CLI::IsMember(namesOf(offered)))
        ->excludes(json_);
    if (has(offered, Format::Latex))
      command_
          ->add_flag("--standalone", query->layout.isStandalone, "Print LaTeX as a whole document")
          ->needs("--format");
    if (has(offered, Format::Beamer))
      command_
          ->add_flag("--names", query->wantsNames,
                     "Write the definitions and numerals of the text by name")
          ->excludes(json_);
    return has(offered, Format::Coq) ? coqOptions() : *this;
  }

  Command& choice(const std::string& option, const std::string& field,
                  const std::vector<std::string>& names, const std::string& about) {
    const auto set = [slot = slot(field)](const std::string& name) { slot(name); };
    command_->add_option_function<std::string>(option, set, about)->check(CLI::IsMember(names));
    return *this;
  }

  Command& system(const std::string& fallback = "lambda-mu, or lambda-m if the object needs it") {
    command_
        ->add_option_function<std::string>(
            "-s,--system", slot("system"),
            words::joined(namesOf(namedSystems()), ", ") +
                ", a system of the text, or rules such as dB,S (default: the text's last, else " +
                fallback + ")")
        ->type_name("SYSTEM");
    return flag("--eta", "eta", true, "Add the rule eta to the system");
  }

  Command& theory(const std::string& fallback = "structural") {
    return choice("-t,--theory", "theory", namesOf(allOf<Theory>()),
                  "The equational theory (default: " + fallback + ")");
  }

  Command& number(const std::string& option, const std::string& field, const std::string& about) {
    const auto set = [option, slot = slot(field)](const std::string& text) {
      const std::optional<std::size_t> value = wholeNumber(text);
      if (!value) throw CLI::ValidationError(option, text + " is not a whole number below 2^32");
      slot(*value);
    };
    command_->add_option_function<std::string>(option, set, about)->type_name("N");
    return *this;
  }

  Command& flag(const std::string& option, const std::string& field, bool value,
                const std::string& about) {
    command_->add_flag_callback(option, [value, slot = slot(field)] { slot(value); }, about);
    return *this;
  }

  Command& effort() {
    return number("--max-instances", "maxInstances",
                  "How many instances to judge (default: " +
                      limits::grouped(claims::defaultInstances) + ")")
        .number("--seed", "seed", "Another seed gives other random instances");
  }

  Command& property() {
    choice("property", "property", namesOf(allOf<claims::Property>()), "What to ask");
    command_->get_option("property")->required();
    command_->add_flag_callback(
        "--write", [slot = slot("op")] { slot(std::string("property")); },
        "Print the claim, to be edited, and do not test it");
    command_->footer("Operands: [RULES]\n  A text, a file's name, or - for standard input, which "
                     "defines the system.");
    return *this;
  }

  Command& target() {
    choice("--to", "to", namesOf(allOf<Target>()), "The translation");
    command_->get_option("--to")->required();
    return number("--from", "from", "The de Bruijn index of the nearest λ: 0 (default) or 1");
  }

  Command& result() {
    command_->add_flag("--result", invocation_->query.wantsResult, "Print the last object alone");
    return *this;
  }

  Command& csv() {
    command_->add_flag("--csv", invocation_->query.wantsCsv, "Print the table for a spreadsheet")
        ->excludes(json_);
    return *this;
  }

  Command& classOptions() {
    addClassOptions(*command_, json_, &invocation_->query.classOptions);
    return *this;
  }

  Command& documents() {
    const auto set = [latex = slot("latex"), solve = slot("solve")](const std::string& name) {
      latex(true);
      solve(name == "solutions");
    };
    command_->add_option_function<std::string>("--latex", set, "Print a document for pdflatex")
        ->check(CLI::IsMember({"handout", "solutions"}));
    return *this;
  }

  Command& choices() {
    const auto set = [slot = slot("choices")](const std::string& list) {
      slot(mapped(CLI::detail::split(list, ','), parseChoice));
    };
    command_
        ->add_option_function<std::string>(
            "--choose", set, "The redexes of the first steps, as `redexes` prints their paths")
        ->type_name("PATH,...");
    return *this;
  }

  Command& exercise() {
    const auto source = [&](const std::string& name, const std::string& about) {
      const auto set = [invocation = invocation_, name](const std::string& argument) {
        invocation->sourceOptions["exercise/" + name] = argument;
      };
      return command_->add_option_function<std::string>("--" + name, set, about)
          ->type_name("OBJECT");
    };
    CLI::Option* start =
        source("start", "Mark each chain as the answer to an exercise that starts here");
    source("goal", "The object to reach (default: a normal form)")->needs(start);
    const auto allow = [slot = slot("exercise/allowed")](const std::string& list) {
      slot(CLI::detail::split(list, ','));
    };
    command_
        ->add_option_function<std::string>(
            "--allow", allow,
            "The rules and axioms allowed; * admits starred arrows, <- backward ones")
        ->type_name("NAME,...")
        ->needs(start);
    choice("--strategy", "exercise/strategy", acceptedNames<Strategy>(),
           "The redex that each step must take (default: any)");
    command_->get_option("--strategy")->needs(start);
    return *this;
  }

private:
  Command& coqOptions() {
    const auto part = [&](const std::string& name, const std::string& about) {
      return command_->add_flag_callback(
          "--" + name, [name, slot = slot("part")] { slot(name); }, "With --format coq: " + about);
    };
    part("definitions", "print the definitions alone, to be saved as LambdaM.v")
        ->excludes(part("theorem", "print the theorem alone, which requires that file"));
    command_
        ->add_option_function<std::string>("--name", slot("name"),
                                           "With --format coq: call the theorem NAME_holds")
        ->type_name("NAME");
    return *this;
  }

  std::function<void(api::Value)> slot(const std::string& field) const {
    return [query = &invocation_->query, field](api::Value value) {
      query->fields[field] = std::move(value);
    };
  }

  CLI::App* command_;
  Invocation* invocation_;
  CLI::Option* json_;
};

} // namespace lambdam::cli
