#include "equivalence/decide.hpp"

#include "core/error.hpp"
#include "core/spelling.hpp"
#include "equivalence/barriers.hpp"
#include "equivalence/derive.hpp"
#include "equivalence/exhibit.hpp"
#include "equivalence/journey.hpp"
#include "equivalence/stranded.hpp"
#include "reduction/plain.hpp"

#include <unordered_map>

namespace lambdam {
namespace {

/// The roots of the spines that have what it takes to strand: a substitution, a replacement, two
/// μs.
std::vector<Index> crowdedSpines(const Object& object) {
  std::vector<Index> roots;
  for (Index root = 0, node = 0; root < object.size(); root = ++node) {
    bool hasSubstitution = false;
    bool hasReplacement = false;
    Index mus = 0;
    for (; object.kind(node) != Kind::Var; ++node) {
      hasSubstitution = hasSubstitution || object.kind(node) == Kind::Subst;
      hasReplacement = hasReplacement || object.kind(node) == Kind::Repl;
      if (object.kind(node) == Kind::Mu) ++mus;
    }
    if (hasSubstitution && hasReplacement && mus > 1) roots.push_back(root);
  }
  return roots;
}

/// The net whose matching decides the theory.
Net decidingNet(Theory theory, const Object& object) {
  Net net = buildNet(theory, object);
  if (theory == Theory::LaurentEs) countBarriers(net);
  return net;
}

class Decider {
public:
  Decider(Theory theory, Decision& decision, Evidence evidence, Progress progress)
      : theory_(theory), evidence_(evidence), progress_(progress), decision_(decision),
        left_(decision.left), right_(decision.right), leftNet_(decidingNet(theory, left_)),
        rightNet_(decidingNet(theory, right_)) {}

  void run() {
    match();
    if (matching_.ending == Ending::Exhausted) {
      decision_.verdict = Verdict::NotEquivalent;
      if (evidence_ != Evidence::None) decision_.reason = refutation();
    } else if (matching_.ending == Ending::Limit) {
      decision_.reason.text =
          "The nets are so symmetric that matching them ran past its budget of " +
          limits::grouped(matchingBudget) + " steps.";
    } else if (theory_ != Theory::Structural || avoidStranding()) {
      decision_.verdict = Verdict::Equivalent;
      if (evidence_ == Evidence::Derivation) derive();
    }
  }

private:
  void match() {
    matching_ = {};
    if (isCommand(left_.kind(0)) != isCommand(right_.kind(0))) return;
    const bool anyWillDo = evidence_ == Evidence::None &&
                           (theory_ != Theory::Structural || crowdedSpines(left_).empty());
    matching_ = anyWillDo ? matchNetsAnyhow(leftNet_, rightNet_, progress_)
                          : matchNets(leftNet_, rightNet_, {}, progress_);
  }

  std::vector<Index> partners() const {
    return partnerPlaces(leftNet_, rightNet_, matching_, right_.size());
  }

  Reason refutation() {
    if (theory_ == Theory::LaurentEs) {
      // The same nets, with no barriers counted.
      leftNet_ = buildNet(theory_, left_);
      rightNet_ = buildNet(theory_, right_);
      match();
      if (matching_.ending == Ending::Found)
        return explainBarriers(left_, leftNet_, rightNet_, matching_);
      if (matching_.ending == Ending::Limit)
        return {"No way to pair the two sides keeps both their nets and the order of the "
                "constructors that no axiom exchanges."};
    }
    matching_ = {};
    return explainDifference(theory_, left_, leftNet_, right_, rightNet_);
  }

  Plan plan() const {
    switch (theory_) {
    case Theory::Laurent: return planLaurent(left_, right_, progress_);
    case Theory::LaurentEs: return planLaurentEs(left_, right_, partners());
    case Theory::Structural:
    case Theory::Tau:
    case Theory::Regnier:
    case Theory::RegnierEs: break;
    }
    return planBySpines(theory_, left_, right_, partners());
  }

  /// The verdict does not wait on the derivation, so a limit here only leaves that out.
  void derive() try {
    Plan found = plan();
    found.shortest = found.shortest && matching_.unique;
    shortenWhole(theory_, left_, right_, found);
    conclude(found);
  } catch (const Error& error) {
    if (error.code != ErrorCode::SizeLimit) throw;
    decision_.changes.clear();
    decision_.reason.text =
        "The verdict stands, but its derivation cannot be shown. " + error.diagnostic.message;
  }

  /// Carries out the plan, cuts out its loops, and has the checker replay the rest.
  void conclude(const Plan& found) {
    constexpr std::size_t nodesPerReport = 200'000;
    std::vector<ClaimedStep> steps;
    std::vector<std::uint64_t> hashes{alphaHash(left_)};
    std::unordered_map<std::uint64_t, std::size_t> lineOf{{hashes[0], 0}};
    std::size_t kept = 0;
    for (const Change& change : found.changes) {
      Object next = applyChange(steps.empty() ? left_ : steps.back().result, change).object;
      if ((kept + next.size()) / nodesPerReport != kept / nodesPerReport)
        progress_.report("steps", steps.size());
      kept += next.size();
      if (kept > limits::keptNodes) refuseLongDerivation();
      const auto [entry, isNew] = lineOf.try_emplace(alphaHash(next), steps.size() + 1);
      if (isNew) {
        hashes.push_back(entry->first);
        steps.push_back({change.axiom, change.first, std::move(next)});
        decision_.changes.push_back(change);
      }
      for (; steps.size() > entry->second; steps.pop_back()) {
        lineOf.erase(hashes.back());
        hashes.pop_back();
        decision_.changes.pop_back();
      }
    }
    decision_.shortest = found.shortest || steps.size() <= 1;
    decision_.derivation = certify(theory_, left_, right_, std::move(steps));
  }

  /// Looks for a matching that strands no substitution. Where there is none, gives the verdict.
  bool avoidStranding() {
    const std::vector<Index> crowded = crowdedSpines(left_);
    if (crowded.empty()) return true;
    const SpineReader leftReader(left_);
    const SpineReader rightReader(right_);
    std::vector<Spine> doubtful;
    for (const Index root : crowded)
      if (Spine spine = leftReader.at(root); mayStrand(spine)) doubtful.push_back(std::move(spine));

    Ending ending = connectSpines(doubtful, rightReader);
    if (ending == Ending::Exhausted && !matching_.unique)
      ending = tryOtherMatchings(doubtful, rightReader);
    if (ending == Ending::Found) return true;
    decision_.verdict = ending == Ending::Exhausted ? Verdict::NotEquivalent : Verdict::Unknown;
    decision_.reason.text = ending == Ending::Exhausted
                                ? "The nets are equal, but the marked μs would have to change "
                                  "their order, and every way of doing so strands a "
                                  "substitution: it needs a term to stand on between a μ and a "
                                  "replacement, and not even θ can make one there."
                                : "The nets are equal, but the marked μs would have to change "
                                  "their order without stranding a substitution, and "
                                  "the search for a way to do so ran past its budget of " +
                                      limits::grouped(strandedBudget) + " steps.";
    return false;
  }

  Ending connectSpines(const std::vector<Spine>& doubtful, const SpineReader& rightReader) {
    if (doubtful.empty()) return Ending::Found;
    const std::vector<Index> partner = partners();
    std::vector<Index> onRight(left_.size());
    for (Index node = 0; node < right_.size(); ++node)
      if (partner[node] != noIndex) onRight[partner[node]] = node;
    for (const Spine& from : doubtful) {
      const Spine other =
          rightReader.at(spineRoot(right_, onRight[nodeOf(from.constructors.back().id)]));
      const Ending ending = connectOrders(from, withIdsOf(from, other, partner), budget_);
      if (ending == Ending::Found) continue;
      decision_.reason = {};
      for (const Constructor& next : from.constructors) {
        if (next.glue || (next.kind != Kind::Mu && next.kind != Kind::Subst)) continue;
        decision_.reason.left.push_back(nodeOf(next.id));
        decision_.reason.right.push_back(onRight[nodeOf(next.id)]);
      }
      return ending;
    }
    decision_.reason = {};
    return Ending::Found;
  }

  /// Only the partners of the doubtful spines' μs matter, so this pins those in every way.
  Ending tryOtherMatchings(const std::vector<Spine>& doubtful, const SpineReader& rightReader) {
    std::vector<bool> isDoubtful(left_.size());
    for (const Spine& spine : doubtful)
      for (const Constructor& next : spine.constructors) isDoubtful[nodeOf(next.id)] = true;
    std::vector<Index> mus;
    for (Index id = 0; id < leftNet_.size(); ++id)
      if (leftNet_[id].kind == NetKind::Mu && isDoubtful[leftNet_[id].place]) mus.push_back(id);

    constexpr std::size_t stepsPerNode = 16;
    for (std::vector<NetPair> pins{{mus[0], noIndex}}; !pins.empty();) {
      Index& candidate = pins.back().second;
      do ++candidate;
      while (candidate < rightNet_.size() && rightNet_[candidate].kind != NetKind::Mu);
      if (candidate == rightNet_.size()) {
        pins.pop_back();
        continue;
      }
      budget_ -= std::min(budget_, stepsPerNode * leftNet_.size());
      matching_ = matchNets(leftNet_, rightNet_, pins, progress_);
      matching_.unique = false;
      if (budget_ == 0 || matching_.ending == Ending::Limit) return Ending::Limit;
      if (matching_.ending == Ending::Exhausted) continue;
      if (pins.size() < mus.size())
        pins.emplace_back(mus[pins.size()], noIndex);
      else if (const Ending ending = connectSpines(doubtful, rightReader);
               ending != Ending::Exhausted)
        return ending;
    }
    return Ending::Exhausted;
  }

  Theory theory_;
  Evidence evidence_;
  Progress progress_;
  Decision& decision_;
  const Object& left_;
  const Object& right_;
  Net leftNet_;
  Net rightNet_;
  Matching matching_;
  std::size_t budget_ = strandedBudget;
};

} // namespace

Object asCompared(Theory theory, const Object& object) {
  requireSyntax(theory, object);
  if (!rowOf(theory).takesPlainForms || isPlain(object)) return object;
  Object plain = plainForm(object);
  settleSpellings(plain);
  return plain;
}

Decision decide(Theory theory, const Object& left, const Object& right, Evidence evidence,
                Progress progress) {
  Decision decision;
  decision.left = asCompared(theory, left);
  decision.right = asCompared(theory, right);
  if (!alphaEquivalent(decision.left, decision.right)) {
    Decider(theory, decision, evidence, progress).run();
    return decision;
  }
  decision.verdict = Verdict::Equivalent;
  decision.shortest = evidence == Evidence::Derivation;
  if (decision.shortest) decision.derivation = certify(theory, decision.left, decision.right, {});
  return decision;
}

std::uint64_t fingerprint(Theory theory, const Object& object) {
  return netHash(decidingNet(theory, asCompared(theory, object)));
}

} // namespace lambdam
