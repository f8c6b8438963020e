#pragma once

#include "explore/conversion.hpp"
#include "judge/claim.hpp"

/// Whether a line holds, as a value. finding.hpp puts that value into words.
namespace lambdam {

/// `Unknown`: a limit was hit.
enum class Mark : std::uint8_t { Valid, Wrong, Unknown };
constexpr auto statedNames(Mark) { return std::array{"valid", "wrong", "unknown"}; }

/// Labels that do not go with their arrow or with the theory, whatever the objects are.
struct Misuse {
  enum Way : std::uint8_t {
    NoSystem,
    NoList,
    SeveralLabels,
    RulesAsEquations,
    TheoryAsRules,
    OtherTheory,
    LabelOnEquality,
    AxiomAsRule,
    NotMeaningful,
    RuleAsAxiom,
    AxiomOfOthers
  } way;
  /// Absent where it is their number or their group that is at fault.
  std::optional<Label> label{};
};
std::optional<Misuse> misuseOf(const Claim& claim);

/// With Sorts, NotPlain and Foreign, the arrow does not take the objects. With Unrelated it takes
/// them, and does not relate them.
enum class Fault : std::uint8_t { None, Misuse, Sorts, NotPlain, Foreign, Unrelated, Limit };

struct Ruling {
  Fault fault = Fault::None;
  /// The rules or axioms of a valid line, in order of first use.
  std::vector<Label> labels{};
  /// For a ≃: the theory that it was judged in.
  std::optional<Theory> theory{};
  /// The place of a single step, or of the fault.
  std::vector<Index> before{};
  std::vector<Index> after{};
  std::optional<std::size_t> stepCount{};
  /// What the search, the machine or the limit that decided has to say.
  Prose evidence{};

  Mark mark() const {
    return fault == Fault::None ? Mark::Valid : fault == Fault::Limit ? Mark::Unknown : Mark::Wrong;
  }
};

/// For one line that the machine judges.
inline constexpr ConversionEffort lineConversion{{50'000'000, limits::nodes, limits::nodes},
                                                 work::search};

/// Valid only if the checker has accepted every step, or for =β if the machine gives the two one
/// normal form, or for own rules if the reducer takes the steps. `budget` pays for searches.
Ruling judge(const Claim& claim, const Object& before, const Object& after, Budget& budget);

} // namespace lambdam
