#include "api/api.hpp"
#include "cli/commands.hpp"
#include "cli/gathering.hpp"
#include "cli/input.hpp"
#include "cli/lines.hpp"
#include "core/limits.hpp"

#include <chrono>
#include <iostream>

#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace lambdam::cli {
namespace {

/// Shows long work on one line of a terminal's standard error, and rubs it out at the end.
class ProgressLine {
public:
  ProgressLine() = default;
  ~ProgressLine() {
    if (isShown_) std::cerr << "\r\x1B[K";
  }
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;

  void show(std::string_view unit, std::uint64_t done) {
    if (!isTerminal_ || Clock::now() < due_) return;
    due_ = Clock::now() + std::chrono::milliseconds(200);
    isShown_ = true;
    std::cerr << "\r\x1B[K" << limits::grouped(done) << ' ' << unit << " (Ctrl-C stops)";
  }

private:
  using Clock = std::chrono::steady_clock;

  bool isTerminal_ = isatty(STDERR_FILENO) != 0;
  bool isShown_ = false;
  Clock::time_point due_ = Clock::now() + std::chrono::seconds(1);
};

void serveJson() {
  // Enough of an endless line for the engine to refuse it by its length.
  constexpr std::size_t longestLine = limits::requestBytes + 1;
  while (const std::optional<std::string> line = readLine(stdin, longestLine))
    std::cout << respond(*line) << '\n' << std::flush;
}

/// Puts the text of `argument` into a field of the query.
void fill(Query& query, const std::string& field, const std::string& argument, bool isFile) {
  query.origins[field] = argument;
  api::Request::blaming(field.c_str(), [&] {
    const Operand operand =
        isFile && argument != "-" ? Operand{Operand::Kind::File, argument} : classify(argument);
    const bool isNamedByField = operand.kind == Operand::Kind::Text && field != "source";
    query.origins[field] =
        isNamedByField ? "<" + field.substr(field.find('/') + 1) + ">" : operand.origin();
    query.fields[field] = read(operand);
  });
}

Outcome show(const Report& result) {
  std::cerr << result.messages;
  std::cout << result.out << std::flush;
  return result.outcome;
}

Report reportWithProgress(const Query& query) {
  ProgressLine line;
  const Progress::Listener listener = [&](auto unit, auto done) { line.show(unit, done); };
  return report(query, Progress(listener));
}

Outcome answerLines(Query query) {
  const std::string text = std::get<std::string>(query.fields.at("source"));
  Outcome outcome = Outcome::Yes;
  LineReader lines(text, query.op() == "check");
  while (const std::optional<LineText> line = lines.next()) {
    query.fields["source"] = line->source;
    query.lines = line->numbers;
    outcome = api::worse(outcome, show(reportWithProgress(query)));
  }
  if (query.lines.empty()) throw Error(ErrorCode::BadRequest, "No line of the text has a term.");
  return outcome;
}

Outcome answer(Query query, const Invocation& invocation, std::span<const std::string> operands) {
  try {
    for (std::size_t at = 0; at < operands.size(); ++at)
      fill(query, invocation.operandFields[at], operands[at], invocation.operandsAreFiles);
    return invocation.answersLines ? answerLines(query) : show(reportWithProgress(query));
  } catch (const Error& error) {
    return show(reportFailure(query, error));
  }
}

/// The sheet, and then any answers.
Outcome answerSheet(Query query, const std::vector<std::string>& files) try {
  fill(query, "sheet", files[0], true);
  query.classOptions.operands = files;
  const Outcome gathered = show(gatherAnswers(query, std::span(files).subspan(1)));
  if (files.size() > 1 && !query.origins.contains("answers/0"))
    throw Error(ErrorCode::BadRequest, "There are no answers to mark.");
  return api::worse(gathered, show(reportWithProgress(query)));
} catch (const Error& error) {
  return show(reportFailure(query, error));
}

/// The definitions of a Coq file are about no object.
bool wantsDefinitions(const Query& query) {
  const auto part = query.fields.find("part");
  return part != query.fields.end() && std::get<std::string>(part->second) == "definitions";
}

/// `verbatim` are the arguments after `--`, which are operands whatever they look like.
void requireOperands(Invocation& invocation, const std::string& name, std::span<char*> verbatim) {
  std::vector<std::string>& operands = invocation.operands;
  for (const std::string& operand : operands)
    if (operand.size() > 1 && operand.front() == '-' && operand.find('\n') == std::string::npos &&
        !operand.starts_with("->") && !operand.starts_with("-->"))
      throw CLI::ValidationError(operand, "no such option of " + name);
  operands.insert(operands.end(), verbatim.begin(), verbatim.end());
  const Query& query = invocation.query;
  if (query.layout.format != Format::Coq &&
      (query.fields.contains("part") || query.fields.contains("name")))
    throw CLI::ValidationError("--definitions, --theorem and --name go with --format coq");
  if (wantsDefinitions(query)) return;
  const std::size_t wanted = invocation.operandFields.size();
  if (name == "mark" && operands.size() < 2)
    throw CLI::ValidationError("mark takes a sheet, and then the students' files");
  if (name == "sheet" && operands.size() != 1) throw CLI::ValidationError("sheet takes one file");
  // A system of the table needs no text.
  if (name == "property" && operands.empty()) operands.emplace_back("");
  if (operands.size() + 1 == wanted && isatty(STDIN_FILENO) == 0) operands.emplace_back("-");
  if (std::count(operands.begin(), operands.end(), "-") > 1)
    throw CLI::ValidationError(name + " can read only one operand from standard input");
  const bool takesMany = name == "check" || name == "test" || name == "mark";
  if (operands.size() < wanted || (operands.size() > wanted && !takesMany))
    throw CLI::ValidationError(name + (wanted == 1 ? " takes one object" : " takes two objects") +
                               ", but has " + std::to_string(operands.size()) +
                               ". Put each in quotes, as in '(\\x.x) y'.");
}

Outcome perform(const Invocation& invocation) {
  Query query = invocation.query;
  if (wantsDefinitions(query)) return show(reportWithProgress(query));
  if (invocation.operandFields[0] == "sheet") return answerSheet(query, invocation.operands);
  try {
    for (const auto& option : invocation.sourceOptions)
      fill(query, option.first, option.second, false);
  } catch (const Error& error) {
    query.wantsJson = false;
    std::cerr << reportFailure(query, error).messages;
    return Outcome::BadInput;
  }
  Outcome outcome = Outcome::Yes;
  const std::size_t each = invocation.operandFields.size();
  for (std::size_t at = 0; at < invocation.operands.size(); at += each)
    outcome = api::worse(outcome, answer(query, invocation, {&invocation.operands[at], each}));
  return outcome;
}

Outcome run(int argc, char** argv) {
  CLI::App app("Reduce and compare objects of the λμ- and ΛM-calculi.", "lambda-m");
  app.set_version_flag("--version", "lambda-m " LAMBDA_M_VERSION);
  app.require_subcommand(0, 1);
  app.option_defaults()->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
  Invocation invocation;
  addCommands(app, invocation);
  const CLI::App* json =
      app.add_subcommand("json", "Answer each line of standard input as a JSON request");
  app.footer("Example:\n  lambda-m trace '(mu a.[a]x) y' --system lambda-m\n\n"
             "Exit codes: 0 yes, 1 no, 2 bad input, 3 unknown or a limit, 4 an internal fault.");
  try {
    const std::span<char*> arguments(argv, static_cast<std::size_t>(argc));
    const auto dashes = std::find(arguments.begin(), arguments.end(), std::string_view("--"));
    app.parse(static_cast<int>(dashes - arguments.begin()), argv);
    if (app.get_subcommands().empty()) {
      std::cerr << app.help();
      return Outcome::BadInput;
    }
    if (json->parsed()) {
      serveJson();
      return Outcome::Yes;
    }
    const CLI::App* command = app.get_subcommands().front();
    invocation.operands = command->remaining();
    requireOperands(invocation, command->get_name(),
                    {dashes == arguments.end() ? dashes : dashes + 1, arguments.end()});
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? Outcome::Yes : Outcome::BadInput;
  }
  return perform(invocation);
}

} // namespace
} // namespace lambdam::cli

int main(int argc, char** argv) {
#ifdef __GLIBC__
  // glibc would hand the heap's top back to the system after each comparison of a bisimulation, and
  // the page faults took half of its time. These are the values that it reaches by itself later.
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
#endif
  using namespace lambdam::cli;
  try {
    const Outcome outcome = run(argc, argv);
    if (std::cout.flush()) return static_cast<int>(outcome);
    std::cerr << "lambda-m: error: The output could not be written.\n";
  } catch (const std::exception&) {
    return static_cast<int>(show(reportFailure({}, lambdam::api::currentError())));
  } catch (...) {
    std::cerr << "lambda-m: error: Engine fault.\n";
  }
  return static_cast<int>(Outcome::Fault);
}
