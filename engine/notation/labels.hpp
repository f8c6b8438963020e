#pragma once

#include "core/label.hpp"

/// The labels of a chain, as people write them.
namespace lambdam {

/// The label that a person means by `word`: sigma1 for σ₁, dB for db. θ and ρ are read as rules.
std::optional<Label> readLabel(std::string_view word);

/// A label that stands for several rules, or for all the axioms of a theory.
struct LabelGroup {
  /// As it was written.
  std::string name;
  RuleSet rules{};
  /// The paper's B is dB with no substitution between the λ and its argument.
  bool isAdjacent = false;
  /// Where it names a system.
  std::optional<System> system{};
  /// Where it names a theory, or a sign that several share.
  std::vector<Theory> theories{};
};

/// The system that has just the rules of the group.
std::optional<System> systemOf(const LabelGroup& group);

/// The paper's R, R•, B and P; βη and the like; a system by its name or title; a theory by its name
/// or sign.
std::optional<LabelGroup> readLabelGroup(std::string_view word);

/// The rules of =βη and the like, in which β comes first. Empty for any other word.
std::vector<Label> readConversionLabels(std::string_view word);

/// The axiom that `label` names after ≃ in the theory, if there is one.
std::optional<Axiom> axiomIn(Theory theory, Label label);

/// The theories that have an axiom for each of `labels`, in the order of their ranks.
std::vector<Theory> theoriesWith(const std::vector<Label>& labels);

/// Whether it may follow ≃ in some theory.
inline bool namesAxiom(Label label) { return !theoriesWith({label}).empty(); }

} // namespace lambdam
