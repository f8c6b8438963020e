#include "typing/inhabitant.hpp"

#include "core/builder.hpp"
#include "core/spelling.hpp"
#include "machine/machine.hpp"

#include <deque>
#include <map>

namespace lambdam {
namespace {

enum class Logic : std::uint8_t { Intuitionistic, Classical };

/// A1 → … → An → the letter `target`.
struct Premises {
  std::vector<Type> types;
  Type target;
};

Premises premisesOf(const Types& types, Type type) {
  Premises premises{{}, type};
  for (; types[premises.target].isArrow(); premises.target = types[premises.target].to)
    premises.types.push_back(types[premises.target].from);
  return premises;
}

/// Γ ⊢ Δ, as two sorted sets. Δ has letters only, and intuitionistically just one.
using Sequent = std::pair<std::vector<Type>, std::vector<Type>>;

/// A term in long normal form is λx1 … xn.μα.[β]h t1 … tm, where h is assumed and its target is the
/// type of β. So Γ ⊢ Δ is proved by a hypothesis whose target is in Δ, once each of its premises
/// is. There are finitely many sequents. They are taken up breadth first, and each that is proved
/// tells the attempts that wait for it, so no loop can prove itself.
class ProofSearch {
public:
  ProofSearch(const WrittenType& type, Logic logic) : type_(type), logic_(logic) {}

  std::optional<Object> run(Budget& budget) {
    goalFor({}, type_.root);
    for (Index goal = 0; goal < goals_.size() && goals_[0].proof == noIndex; ++goal)
      if (!takeUp(goal, budget)) return std::nullopt;
    if (goals_[0].proof == noIndex) return std::nullopt;
    return withinLimits([&] { return std::optional(term()); });
  }

private:
  struct Goal {
    const Sequent* sequent;
    /// Attempts, both.
    Index proof = noIndex;
    std::vector<Index> waiting{};
  };
  struct Attempt {
    Index goal;
    Type hypothesis;
    std::vector<Index> subgoals{};
    Index unproved = 0;
  };

  Index goalFor(Sequent sequent, Type wanted) {
    const auto insert = [](std::vector<Type>& set, Type type) {
      const auto place = std::lower_bound(set.begin(), set.end(), type);
      if (place == set.end() || *place != type) set.insert(place, type);
    };
    const Premises premises = premisesOf(type_.types, wanted);
    for (const Type premise : premises.types) insert(sequent.first, premise);
    if (logic_ == Logic::Intuitionistic) sequent.second.clear();
    insert(sequent.second, premises.target);
    const auto [entry, isNew] =
        known_.try_emplace(std::move(sequent), static_cast<Index>(goals_.size()));
    if (isNew) goals_.push_back({&entry->first});
    return entry->second;
  }

  /// False if the budget runs out.
  bool takeUp(Index goal, Budget& budget) {
    const Sequent& sequent = *goals_[goal].sequent;
    for (const Type hypothesis : sequent.first) {
      const Premises premises = premisesOf(type_.types, hypothesis);
      if (!budget.trySpend(premises.types.size())) return false;
      if (!has(sequent.second, premises.target)) continue;
      const auto number = static_cast<Index>(attempts_.size());
      Attempt& attempt = attempts_.emplace_back(Attempt{goal, hypothesis});
      for (const Type premise : premises.types) {
        if (!budget.trySpend(type_.types.size())) return false;
        Goal& subgoal = goals_[attempt.subgoals.emplace_back(goalFor(sequent, premise))];
        if (subgoal.proof != noIndex) continue;
        subgoal.waiting.push_back(number);
        ++attempt.unproved;
      }
      if (attempt.unproved > 0) continue;
      succeed(number);
      break;
    }
    return true;
  }

  void succeed(Index attempt) {
    std::vector<Index> complete{attempt};
    for (std::size_t at = 0; at < complete.size(); ++at) {
      Goal& goal = goals_[attempts_[complete[at]].goal];
      if (goal.proof != noIndex) continue;
      goal.proof = complete[at];
      for (const Index waiting : goal.waiting)
        if (--attempts_[waiting].unproved == 0) complete.push_back(waiting);
    }
  }

  Object term() const {
    constexpr std::size_t mostNodes = 10'000;
    struct Binder {
      Type type;
      Index node;
    };
    struct Hole {
      Index goal;
      Type type;
      std::vector<Binder> variables{};
      std::vector<Binder> names{};
    };
    const auto latest = [](const std::vector<Binder>& binders, Type type) {
      return Use::bound(std::find_if(binders.rbegin(), binders.rend(), [&](const Binder& binder) {
                          return binder.type == type;
                        })->node);
    };
    Builder builder(mostNodes);
    for (std::vector<Hole> holes{{0, type_.root}}; !holes.empty();) {
      Hole hole = std::move(holes.back());
      holes.pop_back();
      const Premises wanted = premisesOf(type_.types, hole.type);
      for (const Type premise : wanted.types)
        hole.variables.push_back({premise, builder.lambda(hintFor(premise, hole.variables))});
      const Attempt& proof = attempts_[goals_[hole.goal].proof];
      const Premises given = premisesOf(type_.types, proof.hypothesis);
      if (logic_ == Logic::Classical) {
        constexpr std::array hints{"α", "β", "γ", "δ"};
        const Symbol hint = intern(hints[hole.names.size() % hints.size()]);
        hole.names.push_back({wanted.target, builder.mu(hint)});
        builder.named(latest(hole.names, given.target));
      }
      for (std::size_t at = given.types.size(); at-- > 0;) {
        builder.app();
        holes.push_back({proof.subgoals[at], given.types[at], hole.variables, hole.names});
      }
      builder.var(latest(hole.variables, proof.hypothesis));
    }
    Object found = simplify(builder.finish(), {Rule::Theta});
    settleSpellings(found);
    return found;
  }

  /// f, g, h for functions, and x, y, z for the rest.
  Symbol hintFor(Type type, const auto& inScope) const {
    const bool isFunction = type_.types[type].isArrow();
    const std::string_view letters = isFunction ? "fghk" : "xyzw";
    std::size_t count = 0;
    for (const auto& binder : inScope)
      if (type_.types[binder.type].isArrow() == isFunction) ++count;
    const std::size_t round = count / letters.size();
    return intern(letters[count % letters.size()] + (round == 0 ? "" : std::to_string(round)));
  }

  const WrittenType& type_;
  Logic logic_;
  std::map<Sequent, Index> known_;
  std::deque<Goal> goals_;
  std::deque<Attempt> attempts_;
};

} // namespace

std::optional<Object> findInhabitant(const WrittenType& type, Budget& budget) {
  Budget half(budget.left() / 2, budget);
  if (std::optional<Object> term = ProofSearch(type, Logic::Intuitionistic).run(half)) return term;
  return ProofSearch(type, Logic::Classical).run(budget);
}

std::optional<std::vector<Type>> findCountermodel(const WrittenType& type, Budget& budget) {
  const Types& types = type.types;
  std::vector<Type> letters;
  for (Type cell = 0; cell < types.size(); ++cell)
    if (!types[cell].isArrow()) letters.push_back(cell);
  std::vector<bool> isTrue(types.size());
  while (budget.trySpend(types.size())) {
    for (Type cell = 0; cell < types.size(); ++cell)
      if (types[cell].isArrow()) isTrue[cell] = !isTrue[types[cell].from] || isTrue[types[cell].to];
    if (!isTrue[type.root])
      return filtered(letters, [&](Type letter) -> bool { return isTrue[letter]; });
    // The next valuation, as in counting in binary.
    auto digit = letters.begin();
    for (; digit != letters.end() && isTrue[*digit]; ++digit) isTrue[*digit] = false;
    if (digit == letters.end()) break;
    isTrue[*digit] = true;
  }
  return std::nullopt;
}

} // namespace lambdam
