#pragma once

#include "cli/report.hpp"

#include <CLI/CLI.hpp>

namespace lambdam::cli {

/// What a command line asks for.
struct Invocation {
  /// All but the source texts.
  Query query;
  /// The fields that the operands fill, in order. `check` makes one query for each operand.
  std::vector<std::string> operandFields;
  std::vector<std::string> operands;
  bool operandsAreFiles = false;
  /// Whether each line of the operand is a text of its own.
  bool answersLines = false;
  /// Further fields of source text, with the arguments that give them.
  std::map<std::string, std::string> sourceOptions;
};

/// Adds the subcommands for people. Parsing the command line then fills `invocation`.
void addCommands(CLI::App& app, Invocation& invocation);
/// The options of `mark` that lead to the gradebook. None goes with `json`.
void addClassOptions(CLI::App& command, CLI::Option* json, ClassOptions* options);

} // namespace lambdam::cli
