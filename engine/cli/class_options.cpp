#include "cli/commands.hpp"
#include "gradebook/filling.hpp"

namespace lambdam::cli {

void addClassOptions(CLI::App& command, CLI::Option* json, ClassOptions* options) {
  const auto file = [&](const std::string& name, std::string& path, const std::string& about) {
    const auto isNamed = [](const std::string& text) {
      return std::string(text.empty() || text == "-" ? "a file's name must follow" : "");
    };
    return command.add_option(name, path, about)->type_name("FILE")->check(isNamed)->excludes(json);
  };
  command
      .add_flag("--groups", options->wantsGroups,
                "Print how the class did on each exercise, and its equal wrong answers")
      ->excludes(json, "--csv", "--why");
  file("--hand-marks", options->handMarks, "Take your own marks and comments from this file");
  file("--new-hand-marks", options->newHandMarks,
       "Write those, with a blank one for each answer that waits for your mark");
  file("--feedback", options->feedback, "Write a zip with a file of feedback for each student");
  CLI::Option* book = file("--gradebook", options->gradebook,
                           "Fill in a copy of Moodle's grading worksheet or Canvas's gradebook");
  file("--output", options->output, "Where that copy goes (default: NAME-filled.csv)")->needs(book);
  command.add_option("--column", options->column, "The heading or number of the marks' column")
      ->needs(book);
  command
      .add_option("--open", options->open,
                  "Where answers wait for your mark: leave the row, or count them as zero")
      ->check(CLI::IsMember(acceptedNames<gradebook::OpenCells>()))
      ->needs(book);
  const auto settle = [&](const std::string& name, bool replaces, const std::string& about) {
    const auto set = [options, replaces] { options->replaces = replaces; };
    return command.add_flag_callback(name, set, about)->needs(book);
  };
  CLI::Option* replace =
      settle("--replace", true, "Replace other marks and feedback that the gradebook has");
  settle("--keep", false, "Leave the rows that have those")->excludes(replace);
}

} // namespace lambdam::cli
