#include "claims/sampler.hpp"

#include "claims/termination.hpp"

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

  requireValleys();
  planDraws();
  std::vector<Index> order = mapped(draws_, [](const Draw& each) { return each.meta; });
  const auto isSought = [&](Index meta) {
    return std::any_of(statement.lines.begin(), statement.lines.end(), [&](const SchemaLine& line) {
      return line.isSought && hasMeta(line.schema, meta);
    });
  };
  for (const bool isContext : {true, false})
    for (Index meta = 0; meta < vocabulary.metas.size(); ++meta)
      if (vocabulary.metas[meta].isContext() == isContext && !has(order, meta) && !isSought(meta))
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

void Sampler::requireValleys() const {
  const std::vector<SchemaLine>& lines = statement_.lines;
  for (std::size_t above = 0, below = 1; below < lines.size(); ++below) {
    if (lines[below].isSought) continue;
    if (const std::optional<std::size_t> misfit = valleyBetween(above, below).misfit)
      refuseAt(lines[above + 1 + *misfit].origin,
               "What `exists` names is searched for among the reducts of the lines round it. So "
               "first come steps forwards, then at most one ≃, = or ∼, and then steps backwards.");
    above = below;
  }
}

std::vector<const Claim*> Sampler::arrows() const {
  auto all = mapped(draws_, [&](const Draw& each) { return &claimOfPremise(each.condition); });
  for (std::size_t line = 1; line < statement_.lines.size(); ++line) all.push_back(&claimOf(line));
  if (statement_.conclusion && statement_.conclusion->link.arrow)
    all.push_back(&claimOfConclusion());
  return all;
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
  if (!written.link.arrow)
    return holds(written, vocabulary, values) ? Obstacle() : Omission::Condition;
  const std::optional<Schema> first = fill(written.first, vocabulary, values);
  const Claim& claim = claimOfPremise(condition);
  const auto obstacleOf = [](Mark mark) -> Obstacle {
    if (mark == Mark::Valid) return std::nullopt;
    return mark == Mark::Wrong ? Omission::Condition : Omission::ConditionLimit;
  };
  if (first && written.test == Condition::Test::Terminates) {
    const Object object = objectOf(*first);
    if (!canStart(claim, object)) return Omission::Condition;
    return obstacleOf(terminates(claim.stepping(), object).mark);
  }
  if (!first) return Omission::Condition;
  const std::optional<Schema> second = fill(written.second, vocabulary, values);
  if (!second || first->front().sort != second->front().sort) return Omission::Condition;
  const Object before = objectOf(claim.arrow.backward ? *second : *first);
  const Object after = objectOf(claim.arrow.backward ? *first : *second);
  if (!takes(claim, before, after)) return Omission::Condition;
  return obstacleOf(judgeQuickly(claim, before, after).mark());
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
    const std::size_t extra = meta == made_.back() ? spare : chooser.below(spare + 1);
    spare -= extra;
    return offer(grown(meta, extra, wishes, chooser));
  };
  return build(instance, choose, 1, chooser);
}

void Sampler::varyOdds(Chooser& chooser) {
  constexpr std::array<std::size_t, 6> odds{1, 10, 10, 20, 40, 80};
  for (const Kind kind : valuesOf<Kind>) palette_.weights[kind] = odds[chooser.below(odds.size())];
  palette_.favourite =
      chooser.below(std::max(alphabet().variables.size(), alphabet().names.size()));
}

std::optional<Schema> Sampler::grown(Index meta, std::size_t extra, const Wishes& wishes,
                                     Chooser& chooser) const {
  const Metavariable& variable = statement_.vocabulary.metas[meta];
  return grow(variable, claims::leastSize(variable) + extra, palette_, wishes, chooser);
}

std::optional<Schema> Sampler::asStart(Index meta, Schema value) const {
  for (const Draw& each : draws_) {
    const Claim& claim = claimOfPremise(each.condition);
    if (each.from->size() > 1 || !hasMeta(*each.from, meta) || !wantsPlainForms(claim)) continue;
    const Calculus steps = isStep(claim) ? claim.stepping() : System::Meaningful;
    return withinLimits([&]() -> std::optional<Schema> {
      const std::optional<Rewritten> start = steps.followUp(objectOf(value), mostInstanceNodes);
      if (!start) return std::move(value);
      if (foreignNode(statement_.range(), start->object)) return std::nullopt;
      return valueOf(start->object);
    });
  }
  return value;
}

std::optional<Instance> Sampler::random(std::size_t reach, Chooser& chooser) {
  constexpr std::size_t mostTries = 6;
  constexpr std::size_t mostSteps = 4;
  varyOdds(chooser);
  Instance instance;
  const auto choose = [&](Index meta, const Wishes& wishes, const Offer& offer) {
    for (std::size_t tries = 0; tries < mostTries; ++tries)
      if (offer(grown(meta, chooser.below(reach + 1), wishes, chooser))) return true;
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
