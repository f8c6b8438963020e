#pragma once

#include "rewriting/calculus.hpp"

namespace lambdam {

/// A binder whose spelling a step had to change.
struct Renaming {
  Index node;
  Symbol from;
  Symbol to;
};

/// One step of a calculus with all that follows it, as a reader sees it.
struct Step {
  /// In the object before the step.
  Redex redex;
  /// The result, with its spellings settled. The nodes below are its nodes.
  Object object;
  /// The smallest subobject that holds all that the redex became.
  Index became = 0;
  std::vector<Renaming> renamed;
};

/// `object` after all that follows a step, so its plain form under `meaningful`, with its spellings
/// settled. Throws WrongCalculus.
Object startingPoint(const Calculus& calculus, const Object& object);

/// Spellings are most of the work of a step. Where they are ignored, `renamed` stays empty.
enum class Spellings : std::uint8_t { Settled, Ignored };

/// For a settled result, `object` must have its spellings settled. Throws SizeLimit.
Step takeStep(const Calculus& calculus, const Object& object, Redex redex,
              std::size_t maxNodes = limits::nodes, Spellings spellings = Spellings::Settled);

/// Gives the result of `step` the spellings of the α-equivalent `model`, and notes the changes.
void adoptSpellings(Step& step, const Object& model);

/// Whether it is one of the five rules that carry out a whole replacement.
inline bool isReplacementRule(AnyRule rule) {
  return rule.isIn(paperRules) && rule.row().root == Kind::Repl;
}

/// Why the replacement at `node` is a redex of its rule, and not of the other four.
Prose explainReplacement(const Object& object, Index node);

} // namespace lambdam
