#pragma once

#include "machine/machine.hpp"
#include "rewriting/step.hpp"

/// Whether two objects are equal under the rules of a calculus.
namespace lambdam {

enum class Convertibility : std::uint8_t { Yes, No, Unknown };
constexpr auto statedNames(Convertibility) {
  return std::array{"convertible", "not-convertible", "unknown"};
}

struct ConversionEffort {
  /// For each side. There are fewer steps than `normalize` takes, so that giving up is quick.
  MachineLimits machine{.steps = 400'000'000};
  /// Nodes that the search for a common reduct may make.
  std::size_t search = 4'000'000;
  /// The most steps that are listed from either side.
  std::size_t listed = 60;
};

struct Conversion {
  Convertibility verdict = Convertibility::Unknown;
  Prose reason;
  /// The objects compared: those given, with their explicit operators carried out.
  Object left;
  Object right;
  /// For Yes.
  std::optional<Object> reduct;
  /// For Yes, where they are few: the steps to `reduct`, each of which has been replayed.
  std::optional<std::array<std::vector<Step>, 2>> steps;
  /// Where both have a normal form and these differ: they, and the first node at which they do.
  std::optional<std::array<Object, 2>> normalForms;
  Index difference = noIndex;
};

/// Where the machine serves the calculus, the question is put for β, μ, and those of its rules that
/// only remove nodes. For any other, a common reduct is looked for, and the answer is never No
/// unless the sorts differ. Throws SizeLimit.
Conversion convert(const Calculus& calculus, const Object& left, const Object& right,
                   const ConversionEffort& effort = {}, Progress progress = {});

/// For an answer beside another, which comes while someone types. It lists no steps, and a limit
/// makes it Unknown.
Conversion convertQuickly(const Calculus& calculus, const Object& left, const Object& right);

/// Whether `object` has at most one normal form under `rules`, which are among conversionRules.
bool hasUniqueNormalForm(RuleSet rules, const Object& object);

} // namespace lambdam
