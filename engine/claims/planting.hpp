#pragma once

#include "claims/sampler.hpp"

#include <deque>

namespace lambdam::claims {

/// Makes instances that hold rare redexes. A side of a rule or an axiom is a schema, and so its own
/// generator: it is filled, and put into a value of the claim. Where one is put into a value of
/// another the redexes are nested, and where only a part of it is, they overlap.
class Planter {
public:
  explicit Planter(Sampler& sampler);

  /// False if the claim is about no step, or about one whose redex its own schema gives.
  bool isOfUse() const { return !all_.empty(); }
  std::optional<Instance> instance(Chooser& chooser);
  /// One that differs from one of `known` in a leaf, and so mostly has the same redexes.
  std::optional<Instance> variant(const std::vector<Values>& known, Chooser& chooser);

private:
  /// A law within the syntax of the claim.
  struct Bed {
    explicit Bed(Statement law) : statement(std::move(law)), sampler(statement, {}) {}

    Statement statement;
    Sampler sampler;
  };
  struct Side {
    Bed* bed;
    std::size_t line;
  };

  /// Adds the left side of a rule, or both sides of an axiom, unless the claim's syntax lacks it.
  void add(std::vector<Side>& sides, Statement law, std::size_t lines);
  std::vector<Side> sidesOf(const Claim& claim);

  Sampler& sampler_;
  std::deque<Bed> beds_;
  /// For each arrow that draws a value, or else for each of the chain: the sides that it rewrites.
  std::vector<std::vector<Side>> wanted_;
  /// Those, and the left side of every rule of the table.
  std::vector<Side> all_;
  /// The metavariables that those arrows start from.
  std::vector<Index> hosts_;
  /// Whether they start from a metavariable alone, so that a part of a side would be no redex.
  bool isBare_ = true;
};

} // namespace lambdam::claims
