#include "claims/sampler.hpp"

namespace lambdam::claims {

bool hasMeta(const Schema& schema, Index meta) {
  return some(schema, [&](const Glyph& glyph) {
    return (glyph.form == Form::Meta || glyph.form == Form::Filled) && glyph.entry == meta;
  });
}

Sampler::Sampler(const Statement& statement, const CheckOptions& options)
    : statement_(statement), claims_(readArrows(statement, options)) {
  const Vocabulary& vocabulary = statement.vocabulary;
  Alphabet letters{vocabulary.variables, vocabulary.names};
  // With one name every μ is linear. One letter of each kind is always left that no condition bans.
  constexpr std::size_t fewest = 3;
  const auto enough = [&](const std::vector<Symbol>& own) {
    return std::max(fewest, own.size() + 1);
  };
  extend(letters.variables, vocabulary, enough(vocabulary.variables), "xyzw");
  extend(letters.names, vocabulary, enough(vocabulary.names), "αβγδ");
  palette_ = {statement.range(), letters, letters};

  planDraws();
  std::vector<Index> order = mapped(draws_, [](const Draw& each) { return each.meta; });
  for (const bool isContext : {true, false})
    for (Index meta = 0; meta < vocabulary.metas.size(); ++meta)
      if (vocabulary.metas[meta].isContext() == isContext && !has(order, meta))
        made_.push_back(meta);
  order.insert(order.begin(), made_.begin(), made_.end());

  due_.resize(order.size() + 1);
  for (std::size_t at = 0; at < statement.conditions.size(); ++at) {
    const Condition& condition = statement.conditions[at];
    const auto isItsDraw = [&](const Draw& each) { return each.condition == at; };
    if (condition.isOff || some(draws_, isItsDraw)) continue;
    std::size_t stage = order.size();
    while (stage > 0 && condition.test != Condition::Test::Fresh &&
           !hasMeta(condition.first, order[stage - 1]) &&
           !hasMeta(condition.second, order[stage - 1]))
      --stage;
    due_[stage].push_back(at);
  }
}

void Sampler::planDraws() {
  for (std::size_t at = 0; at < statement_.conditions.size(); ++at) {
    const Condition& premise = statement_.conditions[at];
    if (premise.test != Condition::Test::Premise || premise.isOff) continue;
    const Arrow arrow = claimOfPremise(at).arrow;
    const auto plan = [&](const Schema& from, const Schema& to) {
      const Index meta = to[0].entry;
      const auto isTaken = [&](const Draw& earlier) {
        return earlier.condition == at || earlier.meta == meta || hasMeta(*earlier.from, meta);
      };
      if (to[0].form == Form::Meta && !hasMeta(from, meta) && !some(draws_, isTaken))
        draws_.push_back({meta, at, &from});
    };
    if (arrow.relation == Relation::Bisimilar) continue;
    const bool isDirected =
        arrow.relation == Relation::Reduces || arrow.relation == Relation::Meaningful;
    if (!arrow.backward) plan(premise.first, premise.second);
    if (arrow.backward || !isDirected) plan(premise.second, premise.first);
  }
}

bool Sampler::drawsByStar() const {
  return some(draws_, [&](const Draw& each) {
    return claimOfPremise(each.condition).arrow.starred || converts(each);
  });
}

bool Sampler::drawsByConversion() const {
  return some(draws_, [&](const Draw& each) { return converts(each); });
}

std::size_t Sampler::leastSize() const {
  std::size_t size = 0;
  for (const Index meta : made_) size += claims::leastSize(statement_.vocabulary.metas[meta]);
  return size;
}

Wishes Sampler::wishesFor(Index meta, const Values& values) const {
  using Test = Condition::Test;
  Wishes wishes;
  const auto isIt = [&](const Schema& schema) {
    return schema.size() == 1 && hasMeta(schema, meta);
  };
  for (const Condition& condition : statement_.conditions) {
    if (condition.isOff) continue;
    const Glyph& first = condition.first[0];
    if (condition.test == Test::Fresh || (condition.test == Test::Absent && isIt(condition.second)))
      wishes.absent.push_back(first.used);
    if (condition.test != Test::FreeFor) continue;
    if (first.form == Form::Var && isIt(condition.second)) wishes.notOverHole.push_back(first.used);
    if (isIt(condition.first))
      for (const Symbol binder : bindersOverHole(values[condition.second[0].entry]))
        wishes.notFree.push_back(binder);
  }
  return wishes;
}

Sampler::Obstacle Sampler::testCondition(std::size_t condition, const Values& values) const try {
  const Condition& written = statement_.conditions[condition];
  const Vocabulary& vocabulary = statement_.vocabulary;
  if (written.test != Condition::Test::Premise)
    return holds(written, vocabulary, values) ? Obstacle() : Omission::Condition;
  const std::optional<Schema> first = fill(written.first, vocabulary, values);
  const std::optional<Schema> second = fill(written.second, vocabulary, values);
  if (!first || !second || first->front().sort != second->front().sort) return Omission::Condition;
  const Claim& claim = claimOfPremise(condition);
  const Object before = objectOf(claim.arrow.backward ? *second : *first);
  const Object after = objectOf(claim.arrow.backward ? *first : *second);
  if (!takes(claim, before, after)) return Omission::Condition;
  const Mark mark = judgeQuickly(claim, before, after).mark();
  if (mark == Mark::Valid) return std::nullopt;
  return mark == Mark::Wrong ? Omission::Condition : Omission::ConditionLimit;
} catch (const Error& error) {
  if (!isLimit(error)) throw;
  return Omission::ConditionLimit;
}

Sampler::Obstacle Sampler::testDue(std::size_t stage, const Values& values) const {
  for (const std::size_t condition : due_[stage])
    if (const Obstacle obstacle = testCondition(condition, values)) return obstacle;
  return std::nullopt;
}

bool Sampler::confirmsPremises(const Values& values) const {
  return !some(draws_,
               [&](const Draw& each) { return testCondition(each.condition, values).has_value(); });
}

Sampler::Obstacle Sampler::draw(const Draw& plan, Instance& instance, std::size_t mostSteps,
                                Chooser& chooser) const try {
  const Vocabulary& vocabulary = statement_.vocabulary;
  const std::optional<Schema> from = fill(*plan.from, vocabulary, instance.values);
  if (!from || !mayBe(from->front().sort, vocabulary.metas[plan.meta].sort))
    return Omission::Condition;
  const std::optional<Object> to =
      follow(claimOfPremise(plan.condition), objectOf(*from), mostSteps, chooser, instance.reached);
  if (!to || foreignNode(statement_.range(), *to)) return Omission::Condition;
  Schema& value = instance.values[plan.meta] = valueOf(*to);
  // A conversion goes backwards too: t is also a reduct of (λx.x) t.
  const Symbol x = alphabet().variables.back();
  if (converts(plan) && value[0].sort == Sort::Term && chooser.below(2) == 1)
    value.insert(value.begin(),
                 {{Form::App, Sort::Term, 2}, {Form::Lambda, Sort::Term, 1, x}, {.used = x}});
  return std::nullopt;
} catch (const Error& error) {
  if (!isLimit(error)) throw;
  return Omission::ConditionLimit;
}

std::optional<Instance> Sampler::build(Instance& instance, const Choose& choose,
                                       std::size_t mostSteps, Chooser& chooser) {
  instance = {Values(statement_.vocabulary.metas.size())};
  std::size_t stage = 0;
  Obstacle obstacle = testDue(0, instance.values);
  bool isWhole = !obstacle;
  for (std::size_t at = 0; isWhole && at < made_.size(); ++at) {
    const Index meta = made_[at];
    Wishes wishes = wishesFor(meta, instance.values);
    ++stage;
    isWhole = choose(meta, wishes, [&](std::optional<Schema> value) {
      if (!value) return false;
      instance.values[meta] = std::move(*value);
      obstacle = testDue(stage, instance.values);
      return !obstacle;
    });
  }
  for (std::size_t at = 0; isWhole && at < draws_.size(); ++at) {
    obstacle = draw(draws_[at], instance, mostSteps, chooser);
    if (!obstacle) obstacle = testDue(++stage, instance.values);
    isWhole = !obstacle;
  }
  if (isWhole) return std::move(instance);
  if (obstacle) rejections_[*obstacle].add(instance.values);
  return std::nullopt;
}

std::optional<Instance> Sampler::listed(std::size_t size, Chooser& chooser) {
  std::size_t spare = size - leastSize();
  Instance instance;
  const auto choose = [&](Index meta, const Wishes& wishes, const Offer& offer) {
    const Metavariable& variable = statement_.vocabulary.metas[meta];
    const std::size_t extra = meta == made_.back() ? spare : chooser.below(spare + 1);
    spare -= extra;
    return offer(grow(variable, claims::leastSize(variable) + extra, palette_, wishes, chooser));
  };
  return build(instance, choose, 1, chooser);
}

std::optional<Instance> Sampler::random(std::size_t reach, Chooser& chooser) {
  constexpr std::size_t mostTries = 6;
  constexpr std::size_t mostSteps = 4;
  // Each instance has odds of its own, so that some are rich in a few constructors.
  constexpr std::array<std::size_t, 6> odds{1, 10, 10, 20, 40, 80};
  for (const Kind kind : valuesOf<Kind>) palette_.weights[kind] = odds[chooser.below(odds.size())];
  palette_.favourite =
      chooser.below(std::max(alphabet().variables.size(), alphabet().names.size()));
  Instance instance;
  const auto choose = [&](Index meta, const Wishes& wishes, const Offer& offer) {
    const Metavariable& variable = statement_.vocabulary.metas[meta];
    for (std::size_t tries = 0; tries < mostTries; ++tries) {
      const std::size_t size = claims::leastSize(variable) + chooser.below(reach + 1);
      if (offer(grow(variable, size, palette_, wishes, chooser))) return true;
    }
    return false;
  };
  return build(instance, choose, mostSteps, chooser);
}

std::optional<Instance> Sampler::redraw(const Values& values, std::size_t mostSteps,
                                        Chooser& chooser) {
  Instance instance;
  const auto choose = [&](Index meta, const Wishes&, const Offer& offer) {
    return offer(values[meta]);
  };
  return build(instance, choose, mostSteps, chooser);
}

} // namespace lambdam::claims
