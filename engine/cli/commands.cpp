#include "cli/commands.hpp"

#include "reduction/strategy.hpp"

#include <charconv>

namespace lambdam::cli {
namespace {

std::optional<std::size_t> wholeNumber(std::string_view text) {
  std::uint32_t value = 0;
  const auto result = std::from_chars(text.data(), text.data() + text.size(), value);
  if (result.ec != std::errc{} || result.ptr != text.data() + text.size()) return std::nullopt;
  return value;
}

Path parsePath(const std::string& text) {
  Path path;
  if (text == "root") return path;
  for (const std::string& part : CLI::detail::split(text, '.')) {
    const std::optional<std::size_t> position = wholeNumber(part);
    if (!position)
      throw CLI::ValidationError("--choose", text + " is not a path, such as root or 0.1");
    path.push_back(static_cast<Index>(*position));
  }
  return path;
}

/// One subcommand. Each option sets a field of the request, and only if it is given.
class Command {
public:
  Command(CLI::App& app, Invocation& invocation, const std::string& name, const std::string& op,
          const std::string& about, const std::vector<std::string>& operandFields = {"source"})
      : command_(app.add_subcommand(name, about)), invocation_(&invocation) {
    command_->preparse_callback([&invocation, op, operandFields](std::size_t) {
      invocation.query.op = op;
      invocation.operandFields = operandFields;
    });
    // As extras, operands stay whole: CLI11 would read a positional [α]x[x\u] as a list.
    command_->allow_extras();
    const std::string operands = op == "check"               ? "CHAIN..."
                                 : operandFields.size() == 2 ? "LEFT RIGHT"
                                                             : "OBJECT";
    command_->footer(
        "Operands: " + operands +
        "\n  Each is a text, a file's name, or - for standard input. If the last is left\n"
        "  out, it is read from standard input.");
    command_->add_flag("-f,--file", invocation.operandsAreFiles,
                       "Take every operand as a file's name");
    json_ = command_->add_flag("--json", invocation.query.wantsJson,
                               "Print the response of the JSON protocol");
  }

  Command& formats(const std::vector<std::string>& names = namesOf(allOf<api::Format>())) {
    api::Layout* layout = &invocation_->query.layout;
    const auto set = [layout](const std::string& name) {
      layout->format = *fromName<api::Format>(name);
    };
    command_->add_option_function<std::string>("--format", set, "How to print it (default: text)")
        ->check(CLI::IsMember(names))
        ->excludes(json_);
    command_->add_flag("--standalone", layout->isStandalone, "Print LaTeX as a whole document")
        ->needs("--format");
    return *this;
  }

  Command& choice(const std::string& option, const std::string& field,
                  const std::vector<std::string>& names, const std::string& about) {
    const auto set = [slot = slot(field)](const std::string& name) { slot(name); };
    command_->add_option_function<std::string>(option, set, about)->check(CLI::IsMember(names));
    return *this;
  }

  Command& system(const std::string& fallback = "lambda-mu, or lambda-m if the object needs it") {
    return choice("-s,--system", "system", namesOf(allOf<System>()),
                  "The reduction system (default: " + fallback + ")");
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

  Command& result() {
    command_->add_flag("--result", invocation_->query.wantsResult, "Print the last object alone");
    return *this;
  }

  Command& choices() {
    const auto set = [slot = slot("choices")](const std::string& list) {
      std::vector<Path> paths;
      for (const std::string& path : CLI::detail::split(list, ','))
        paths.push_back(parsePath(path));
      slot(paths);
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
    choice("-s,--system", "exercise/system", namesOf(allOf<System>()),
           "The system of that normal form (default: lambda-mu)");
    command_->get_option("--system")->needs(start);
    const auto allow = [slot = slot("exercise/allowed")](const std::string& list) {
      slot(CLI::detail::split(list, ','));
    };
    command_
        ->add_option_function<std::string>(
            "--allow", allow,
            "The rules and axioms allowed; * admits starred arrows, <- backward ones")
        ->type_name("NAME,...")
        ->needs(start);
    return *this;
  }

private:
  std::function<void(api::Query::Value)> slot(const std::string& field) const {
    return [query = &invocation_->query, field](api::Query::Value value) {
      query->fields[field] = std::move(value);
    };
  }

  CLI::App* command_;
  Invocation* invocation_;
  CLI::Option* json_;
};

} // namespace

void addCommands(CLI::App& app, Invocation& invocation) {
  const auto unary = [&](const std::string& name, const std::string& about) {
    return Command(app, invocation, name, name, about);
  };
  const auto binary = [&](const std::string& name, const std::string& op,
                          const std::string& about) {
    return Command(app, invocation, name, op, about, {"left", "right"}).formats();
  };
  unary("parse", "Print an object in canonical notation").formats();
  unary("redexes", "List every redex, with its rule, path and result").formats().system();
  unary("trace", "Reduce step by step")
      .formats()
      .system()
      .choice("--strategy", "strategy", namesOf(allOf<Strategy>()),
              "Which redex to take (default: leftmost-outermost)")
      .choices()
      .flag("--unfold", "unfold", true,
            "Show each meaningful step as its real step and the plain steps")
      .number("--max-steps", "maxSteps", "Stop after so many steps")
      .number("--max-size", "maxSize", "Stop at an object of more nodes")
      .result();
  unary("plain", "Reduce to the plain form").formats().result();
  unary("expand", "Write explicit operators as λμ redexes").formats();
  unary("project", "Carry out all explicit operators").formats();
  unary("measure", "Print the measure that plain steps decrease");
  unary("normalize", "Find the λμ normal form with the fast machine")
      .formats()
      .number("--max-steps", "maxSteps", "Stop after so many steps of the machine")
      .number("--max-size", "maxSize", "Stop at a normal form of more nodes");
  binary("equiv", "equivalent", "Decide whether two objects are equivalent, and derive it")
      .theory()
      .flag("--no-derive", "derive", false, "Give the verdict alone");
  binary("bisim", "bisimulation", "Match each step of either object with a step of the other")
      .theory()
      .system("the one that the paper pairs with the theory")
      .number("--depth", "depth", "How many steps deep to look");
  binary("correspond", "correspondence", "Relate two λμ-objects by τ, and their plain forms by ≃");
  unary("graph", "List all reducts and the steps between them")
      .system()
      .flag("--merge", "merge", true, "Merge ≃-equivalent objects, under the system meaningful")
      .number("--max-nodes", "maxNodes", "Stop at so many objects");
  unary("check", "Check chains of steps, or mark them as answers to an exercise")
      .theory("the labels decide")
      .exercise();
  unary("type", "Infer the principal simple type")
      .formats({"text", "latex"})
      .flag("--derive", "derive", true, "Print the typing derivation");
}

} // namespace lambdam::cli
