#pragma once

#include "documents/chain.hpp"
#include "judge/exercise.hpp"

/// Checks a whole chain, line by line. The judge finds the steps and gives the reasons; it is the
/// checker that accepts them.
namespace lambdam {

struct CheckOptions {
  /// The theory of every ≃. If absent, the labels decide.
  std::optional<Theory> theory;
  /// The system whose rules an arrow without a label takes. An exercise has its own.
  Calculus system = System::LambdaMu;
  std::optional<Exercise> exercise;
  /// Whether an object that does not parse is a wrong line, rather than an Error.
  bool recover = false;
  bool wantsHint = false;
  /// Whether it answers an exercise of a sheet, so that all its work has one limit.
  bool isOfSheet = false;
  /// Whether the lines after one that is not valid are only read, and marked Unknown.
  bool stopsAtFault = false;
  Progress progress{};
  /// The own rules that labels may name. An exercise has its own.
  SharedRulebook rulebook{};
};

struct CheckedLine {
  /// Absent for a start that the exercise supplies.
  std::optional<Place> place;
  Link link;
  /// Its marks are in reading order: `before` is the object above, whichever way the arrow points.
  Finding finding;
  std::optional<Object> object;
  std::optional<Diagnostic> error;
  /// In an Elsa file: its arrow as it was written.
  std::string writtenArrow{};
};

/// The first wrong line from `first` on; else the first that is unknown.
std::optional<std::size_t> firstFault(const std::vector<CheckedLine>& lines, std::size_t first);

/// A named chain of an Elsa file: `count` lines from `first` on.
struct CheckedBlock {
  std::string name;
  bool isEval;
  Place place;
  std::size_t first;
  std::size_t count;
  std::optional<std::size_t> fault;
};

struct ChainReport {
  std::vector<CheckedLine> lines;
  std::vector<CheckedBlock> blocks;
  std::vector<Diagnostic> warnings;
  std::optional<std::size_t> fault;
  /// With an exercise, for a valid chain: empty if it ends at the goal.
  Prose remaining;
  Prose hint;
  /// Whether own rules took part, whose steps the checker does not replay.
  bool hasOwnRules = false;

  /// How many lines have an arrow and an object: a closing ↛ is no step.
  std::size_t stepCount() const;
};

/// What each link says, as part of one chain. One without an arrow counts as a bare →.
std::vector<Claim> claimsOf(const std::vector<Link>& links, const CheckOptions& options);

/// The warning for an answer that has lines of rules.
Diagnostic ignoringRules(const Document& answer);

/// `document` must not have been read yet. Throws an Error that gives the place of the fault.
ChainReport checkChain(Document& document, const CheckOptions& options);

} // namespace lambdam
