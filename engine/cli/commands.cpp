#include "cli/commands.hpp"

#include "cli/subcommand.hpp"

namespace lambdam::cli {

void addCommands(CLI::App& app, Invocation& invocation) {
  const auto unary = [&](const std::string& name, Reporter reporter, const std::string& about) {
    return Command(app, invocation, name, name, reporter, about);
  };
  const auto binary = [&](const std::string& name, const std::string& op, Reporter reporter,
                          const std::string& about) {
    return Command(app, invocation, name, op, reporter, about, {"left", "right"});
  };
  unary("parse", reportParse, "Print an object in canonical notation").formats();
  unary("redexes", reportRedexes, "List every redex, with its rule, path and result")
      .formats()
      .system();
  unary("trace", reportTrace, "Reduce step by step")
      .formats(allOf<Format>())
      .system()
      .choice("--strategy", "strategy", acceptedNames<Strategy>(),
              "Which redex to take (default: leftmost-outermost, which is normal-order)")
      .choices()
      .flag("--unfold", "unfold", true,
            "Show each meaningful step as its real step and the plain steps")
      .number("--max-steps", "maxSteps", "Stop after so many steps")
      .number("--max-size", "maxSize", "Stop at an object of more nodes")
      .result();
  unary("plain", reportPlain, "Reduce to the plain form").formats().result();
  unary("expand", reportExpansion, "Write explicit operators as λμ redexes").formats();
  unary("project", reportProjection, "Carry out all explicit operators").formats();
  unary("translate", reportTranslation, "Translate to de Bruijn indices, to S, K and I, or to CPS")
      .formats()
      .target();
  unary("measure", reportMeasure, "Print the measure that plain steps decrease");
  unary("normalize", reportNormalForm, "Find the normal form with the fast machine")
      .formats()
      .system("lambda-mu")
      .number("--max-steps", "maxSteps", "Stop after so many steps of the machine")
      .number("--max-size", "maxSize", "Stop at a normal form of more nodes");
  binary("convertible", "convertible", reportConversion,
         "Decide whether two objects are equal under β and μ")
      .formats()
      .system("lambda-mu; parigot adds rho and theta")
      .number("--max-steps", "maxSteps", "Stop after so many steps of the machine on one side")
      .number("--max-size", "maxSize", "Stop at a normal form of more nodes");
  binary("equiv", "equivalent", reportEquivalence,
         "Decide whether two objects are equivalent, and derive it")
      .formats(allOf<Format>())
      .theory()
      .flag("--no-derive", "derive", false, "Give the verdict alone");
  binary("bisim", "bisimulation", reportBisimulation,
         "Match each step of either object with a step of the other")
      .formats()
      .theory()
      .system("the one that the paper pairs with the theory")
      .number("--depth", "depth", "How many steps deep to look");
  binary("correspond", "correspondence", reportCorrespondence,
         "Relate two λμ-objects by τ, and their plain forms by ≃")
      .formats();
  unary("graph", reportGraph, "List all reducts and the steps between them")
      .system()
      .flag("--merge", "merge", true, "Merge ≃-equivalent objects, under the system meaningful")
      .number("--max-nodes", "maxNodes", "Stop at so many objects");
  unary("check", reportCheck, "Check chains of steps, or mark them as answers to an exercise")
      .formats({Format::Text, Format::Coq})
      .theory("the labels decide")
      .system("lambda-mu; an arrow without a label may take any rule of the paper")
      .exercise();
  unary("test", reportTest, "Look for a counterexample to claims, which begin with `use schemas`")
      .theory("the labels decide")
      .system("lambda-mu; an arrow without a label may take any rule of the paper")
      .effort();
  Command(app, invocation, "assume", "test", reportTest,
          "Look for a context in which the two sides of an equation are not bisimilar",
          {"left", "right"})
      .system("meaningful")
      .effort();
  Command(app, invocation, "property", "test", reportProperty,
          "Ask whether a system is deterministic, confluent, terminating and so on")
      .property()
      .system("lambda-mu, or the one that the paper pairs with the theory")
      .theory("structural; for strong-bisimulation")
      .effort();
  Command(app, invocation, "sheet", "sheet", reportSheet,
          "Solve a sheet of exercises, and warn of any that cannot be solved", {"sheet"})
      .documents();
  Command(app, invocation, "mark", "mark", reportMarks, "Mark students' answers to a sheet",
          {"sheet"})
      .csv()
      .flag("--why", "why", true, "Give the first wrong line of each answer, and the reason")
      .classOptions();
  unary("type", reportType, "Infer the principal simple type")
      .formats({Format::Text, Format::Latex})
      .flag("--derive", "derive", true, "Print the typing derivation");
}

} // namespace lambdam::cli
