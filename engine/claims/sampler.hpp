#pragma once

#include "claims/growth.hpp"
#include "claims/meeting.hpp"

namespace lambdam::claims {

/// Values that meet the conditions of a claim.
struct Instance {
  Values values;
  /// What the premises used.
  Reached reached{};
};

/// Makes the instances of a statement, which must outlive it. Values are made one after the other,
/// contexts first, and each condition is tested as soon as it can be. Where a premise ends in a
/// metavariable, that one is not made but drawn, from what the premise's other side is related to.
class Sampler {
public:
  struct Draw {
    Index meta;
    std::size_t condition;
    const Schema* from;
  };

  /// Throws Syntax for a misused label, or a claim that cannot be searched.
  Sampler(const Statement& statement, const CheckOptions& options);

  const Statement& statement() const { return statement_; }
  /// What the arrow before a line says.
  const Claim& claimOf(std::size_t line) const { return claims_[line]; }
  const Claim& claimOfPremise(std::size_t condition) const {
    return claims_[statement_.lines.size() + condition];
  }
  const Claim& claimOfConclusion() const { return claims_.back(); }
  /// Those of the draws, the lines and the conclusion, whose steps a test keeps count of.
  std::vector<const Claim*> arrows() const;
  /// For two lines that have only sought ones between them.
  Valley valleyBetween(std::size_t above, std::size_t below) const {
    return Valley({&claims_[above + 1], below - above});
  }
  const std::vector<Draw>& draws() const { return draws_; }
  /// The letters that values are made of: the claim's own, and some others.
  const Alphabet& alphabet() const { return palette_.frees; }
  /// The metavariables that are neither drawn nor sought.
  const std::vector<Index>& made() const { return made_; }
  bool drawsByStar() const;
  bool drawsByConversion() const;
  /// The fewest nodes that those can have together.
  std::size_t leastSize() const;
  /// The instances that were given up at a condition.
  const Omissions& rejections() const { return rejections_; }

  /// As the chooser goes through all its sequences: every instance whose made values have `size`
  /// nodes together, and whose starred premises take at most one step.
  std::optional<Instance> listed(std::size_t size, Chooser& chooser);
  /// One whose values each have up to `reach` nodes more than they must.
  std::optional<Instance> random(std::size_t reach, Chooser& chooser);

  /// Gives the constructors odds of their own, so that some instances are rich in a few.
  void varyOdds(Chooser& chooser);
  /// A value that has `extra` nodes more than it must, if the choices lead to one.
  std::optional<Schema> grown(Index meta, std::size_t extra, const Wishes& wishes,
                              Chooser& chooser) const;
  /// The value, or its plain form if a premise starts from it that takes only those.
  std::optional<Schema> asStart(Index meta, Schema value) const;

  /// Lets `choose(meta, offer)` try values for each made metavariable in turn, and leave one in
  /// `values[meta]`. `offer(value)` puts it there, and tells whether the conditions hold so far.
  using Offer = std::function<bool(std::optional<Schema> value)>;
  using Choose = std::function<bool(Index meta, Wishes& wishes, const Offer& offer)>;
  std::optional<Instance> build(Instance& instance, const Choose& choose, std::size_t mostSteps,
                                Chooser& chooser);

  /// Tests the conditions on the made values, and draws the others anew.
  std::optional<Instance> redraw(const Values& values, std::size_t mostSteps, Chooser& chooser);
  /// Whether the checker agrees that each premise holds.
  bool confirmsPremises(const Values& values) const;

private:
  bool converts(const Draw& plan) const {
    return claimOfPremise(plan.condition).arrow.relation == Relation::Convertible;
  }
  void requireValleys() const;
  void planDraws();
  Wishes wishesFor(Index meta, const Values& values) const;
  /// These three give what keeps the values from being an instance, if anything does.
  using Obstacle = std::optional<Omission>;
  Obstacle testCondition(std::size_t condition, const Values& values) const;
  Obstacle testDue(std::size_t stage, const Values& values) const;
  Obstacle draw(const Draw& plan, Instance& instance, std::size_t mostSteps,
                Chooser& chooser) const;

  const Statement& statement_;
  std::vector<Claim> claims_;
  Palette palette_;
  std::vector<Index> made_;
  std::vector<Draw> draws_;
  /// For each number of values that are there, the conditions that can then be tested.
  std::vector<std::vector<std::size_t>> due_;
  Omissions rejections_;
};

/// Whether the schema has the metavariable.
bool hasMeta(const Schema& schema, Index meta);

} // namespace lambdam::claims
