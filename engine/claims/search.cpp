#include "claims/search.hpp"

#include "claims/planting.hpp"

#include <unordered_set>
#include <utility>

namespace lambdam::claims {
namespace {

std::uint64_t hashOf(const Values& values) {
  std::uint64_t hash = 0;
  for (const Schema& value : values) {
    hash = mixHash(hash, value.size());
    for (const Glyph& glyph : value) {
      hash = mixHash(hash, static_cast<std::uint64_t>(glyph.form) + (glyph.children << 10U) +
                               (static_cast<std::uint64_t>(glyph.sort) << 8U));
      hash = mixHash(hash, (static_cast<std::uint64_t>(glyph.bound) << 32U) +
                               static_cast<std::uint64_t>(glyph.used));
    }
  }
  return hash;
}

class Hunt {
public:
  Hunt(Sampler& sampler, const TestOptions& options, std::size_t afterFailure)
      : sampler_(sampler), options_(options), afterFailure_(afterFailure) {}

  Findings run() {
    listSmall();
    if (!sampler_.statement().vocabulary.metas.empty()) drawLarge();
    if (found_.failures.empty()) found_.tally = tally();
    return std::move(found_);
  }

private:
  Tally tally() const {
    Tally now = tally_;
    for (const Omission cause : {Omission::Condition, Omission::ConditionLimit})
      now.omitted[cause] = sampler_.rejections()[cause];
    return now;
  }
  std::size_t judged() const { return tally_.tested + tally_.undecided(); }
  bool isOver() const { return judged() >= end_ || tally_.gaveUp; }

  /// A system with one endless reduction mostly has many that no loop shows, and the verdict is
  /// known by then.
  std::size_t mostUndecided() const {
    constexpr std::size_t mostAfterLoop = 8;
    const std::size_t most = 20 + (options_.maxInstances / 20);
    return sampler_.statement().conclusion && !found_.failures.empty()
               ? std::min(most, found_.tally.undecided() + mostAfterLoop)
               : most;
  }

  /// A size is begun only if all its instances fit in half of the budget. Once there is a failure,
  /// larger instances tell more.
  void listSmall() {
    constexpr std::size_t mostSizes = 16;
    constexpr std::size_t waysPerInstance = 8;
    constexpr std::size_t longestList = 200'000;
    std::size_t room = std::min((options_.maxInstances + 1) / 2, longestList);
    std::size_t ways = waysPerInstance * room;
    for (std::size_t extra = 0; extra < (sampler_.made().empty() ? 1 : mostSizes); ++extra) {
      const std::size_t size = sampler_.leastSize() + extra;
      std::vector<Instance> instances;
      Chooser chooser;
      do {
        if (std::optional<Instance> instance = sampler_.listed(size, chooser))
          instances.push_back(std::move(*instance));
        if (instances.size() > room || ways-- == 0) return;
      } while (chooser.advance());
      room -= instances.size();
      for (Instance& instance : instances) {
        judge(std::move(instance));
        if (!found_.failures.empty() || tally_.gaveUp) return;
      }
      if (!instances.empty() || tally_.exhaustiveSize) tally_.exhaustiveSize = size;
    }
  }

  void drawLarge() {
    constexpr std::size_t attemptsPerInstance = 20;
    // The values share a size, which grows slowly with the budget.
    std::size_t widest = 3 + (14 / std::max<std::size_t>(sampler_.made().size(), 1));
    for (std::size_t budget = options_.maxInstances; budget > defaultInstances; budget /= 4)
      ++widest;
    Chooser chooser(options_.seed);
    Chooser gardener(~std::uint64_t{options_.seed});
    Planter planter(sampler_);
    const std::size_t listed = judged();
    for (std::size_t attempt = 0; attempt < attemptsPerInstance * end_ && !isOver(); ++attempt) {
      // Where the premises are seldom met even so, the instances that met them are varied.
      constexpr std::size_t scarce = 10;
      const bool varies = attempt % 4 == 2 && attempt > scarce * (scarce + judged() - listed) &&
                          !found_.successes.empty();
      std::optional<Instance> instance;
      if (planter.isOfUse() && attempt % 2 == 1)
        instance = planter.instance(gardener);
      else if (planter.isOfUse() && varies)
        instance = planter.variant(found_.successes, gardener);
      else
        instance = sampler_.random(2 + chooser.below(widest - 1), chooser);
      if (instance) judge(std::move(*instance));
      if (attempt % 16 == 0) options_.progress.report("instances", judged());
    }
  }

  void judge(Instance instance) {
    constexpr std::size_t mostKept = 400;
    if (!seen_.insert(hashOf(instance.values)).second) return;
    // A derivation costs far more than a verdict, and only tells which axioms are reached.
    constexpr std::size_t betweenDerivations = 64;
    const bool derives = afterFailure_ > 0 && found_.failures.empty() &&
                         tally_.tested % betweenDerivations == betweenDerivations / 2;
    Trial trial =
        tryInstance(sampler_, instance.values, derives ? Evidence::Derivation : Evidence::None);
    if (derives && trial.mark == Mark::Unknown) trial = tryInstance(sampler_, instance.values);
    if (trial.mark == Mark::Unknown) {
      tally_.omitted[Omission::Limit].add(instance.values);
      // Each of these has cost all that an instance may.
      tally_.gaveUp = tally_.undecided() > mostUndecided();
    } else if (trial.skip) {
      tally_.omitted[*trial.skip].add(instance.values);
    } else {
      ++tally_.tested;
      std::size_t size = 0;
      for (const Index meta : sampler_.made()) size += sizeOf({instance.values[meta]});
      tally_.largestSize = std::max(tally_.largestSize, size);
    }
    if (trial.mark == Mark::Wrong) {
      if (found_.failures.empty()) {
        found_.tally = tally();
        end_ = judged() + afterFailure_;
      }
      found_.failures.push_back({std::move(instance.values), std::move(trial)});
    } else if (trial.mark == Mark::Valid && !trial.skip) {
      tally_.reached.add(instance.reached);
      tally_.reached.add(trial.reached);
      if (found_.successes.size() < mostKept) found_.successes.emplace_back();
      found_.successes[std::min(held_++ % mostKept, found_.successes.size() - 1)] =
          std::move(instance.values);
    }
    if (judged() % 16 == 0) options_.progress.report("instances", judged());
  }

  Sampler& sampler_;
  const TestOptions& options_;
  std::size_t afterFailure_;
  std::size_t end_ = options_.maxInstances;
  std::size_t held_ = 0;
  Tally tally_;
  Findings found_;
  std::unordered_set<std::uint64_t> seen_;
};

std::vector<Rescue> conceivableRescues(const Sampler& sampler) {
  using Test = Condition::Test;
  const Statement& statement = sampler.statement();
  const Vocabulary& vocabulary = statement.vocabulary;
  std::vector<Rescue> rescues;
  for (std::size_t at = 0; at < statement.conditions.size(); ++at)
    if (statement.conditions[at].isOff && !statement.conditions[at].link.arrow)
      rescues.push_back({statement.conditions[at], at});
  std::vector<Schema> letters;
  for (const std::vector<Symbol>* own : {&vocabulary.variables, &vocabulary.names})
    for (const Symbol letter : *own) letters.push_back({{.used = letter}});
  std::vector<Schema> metas;
  for (const Index at : sampler.made()) {
    const Metavariable& meta = vocabulary.metas[at];
    if (!meta.isAdded) metas.push_back({{Form::Meta, meta.sort, 0, wildcard, meta.name, at}});
  }
  for (const Schema& meta : metas) {
    if (vocabulary.metas[meta[0].entry].way == Way::Anywhere)
      for (const bool isNegated : {false, true})
        rescues.push_back({{.test = Test::Linear, .first = meta, .isNegated = isNegated}, {}});
    for (const std::vector<Schema>* firsts : {&letters, &metas})
      for (const Schema& first : *firsts) {
        if (vocabulary.metas[meta[0].entry].isContext() && first != meta)
          rescues.push_back({{Test::FreeFor, first, meta}, {}});
        if (firsts == &letters) rescues.push_back({{Test::Absent, first, meta}, {}});
      }
  }
  return rescues;
}

} // namespace

Findings search(Sampler& sampler, const TestOptions& options, std::size_t afterFailure) {
  return Hunt(sampler, options, afterFailure).run();
}

std::optional<Rescue> findRescue(const Sampler& sampler, const Findings& findings,
                                 const TestOptions& options) {
  constexpr std::size_t mostTried = 3;
  const Statement& statement = sampler.statement();
  std::vector<Rescue> rescues = conceivableRescues(sampler);
  // For each, how many of the true instances it keeps, and one more; 0 if it is of no use.
  std::vector<std::size_t> merits;
  for (const Rescue& rescue : rescues) {
    const auto keeps = [&](const Values& values) {
      return withinLimits([&] { return holds(rescue.condition, statement.vocabulary, values); });
    };
    std::size_t& merit = merits.emplace_back();
    if (some(findings.failures, [&](const Failure& failure) { return keeps(failure.values); }))
      continue;
    merit = rescue.restores ? findings.successes.size() + 2 : 1;
    for (const Values& values : findings.successes) merit += keeps(values) ? 1 : 0;
  }
  TestOptions brief = options;
  brief.maxInstances = std::clamp(options.maxInstances, fewestInstances, defaultInstances / 2);
  brief.progress = {};
  for (std::size_t tried = 0; tried < mostTried; ++tried) {
    const auto best = std::max_element(merits.begin(), merits.end());
    if (best == merits.end() || std::exchange(*best, 0) == 0) break;
    Rescue& rescue = rescues[static_cast<std::size_t>(best - merits.begin())];
    rescue.condition.isOff = false;
    Statement mended = statement;
    mended.conditions.push_back(rescue.condition);
    Sampler others(mended, options.reading);
    const Findings again = search(others, brief, 0);
    rescue.tested = again.tally.tested;
    rescue.unjudged = again.tally.gaps();
    if (again.failures.empty() && rescue.tested >= fewestInstances) return std::move(rescue);
  }
  return std::nullopt;
}

} // namespace lambdam::claims
