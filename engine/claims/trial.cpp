#include "claims/trial.hpp"

#include "claims/termination.hpp"

namespace lambdam::claims {
namespace {

Schema spliced(const Schema& value, Index from, Index to, std::span<const Glyph> part) {
  Schema made(value.begin(), value.begin() + from);
  made.insert(made.end(), part.begin(), part.end());
  made.insert(made.end(), value.begin() + to, value.end());
  return made;
}

/// The value with one subtree cut down to a part of itself or to a leaf, or with one element of a
/// stack dropped. None moves a hole out of the contexts of its kind.
std::vector<Schema> cutsOf(const Schema& value, const Metavariable& meta, const Alphabet& letters) {
  std::vector<Schema> cuts;
  const auto holeIn = [&](Index from, Index to) {
    return std::any_of(value.begin() + from, value.begin() + to,
                       [](const Glyph& glyph) { return glyph.form == Form::Hole; });
  };
  const auto dropEach = [&](Index from, Index to, Index parent) {
    for (Index element = from; element < to && endOf(value, from) < to;
         element = endOf(value, element)) {
      if (holeIn(element, endOf(value, element))) continue;
      cuts.push_back(spliced(value, element, endOf(value, element), {}));
      if (parent != noIndex) --cuts.back()[parent].children;
    }
  };
  dropEach(0, static_cast<Index>(value.size()), noIndex);
  for (Index at = 0; at < value.size(); ++at) {
    const Index end = endOf(value, at);
    const bool hasHole = holeIn(at, end);
    const bool takesAnySort = at == 0 && meta.sort == Sort::Object;
    for (Index part = at + 1; part < end; ++part)
      if ((takesAnySort || value[part].sort == value[at].sort) &&
          holeIn(part, endOf(value, part)) == hasHole)
        cuts.push_back(spliced(value, at, end, {&value[part], endOf(value, part) - part}));
    if (value[at].form == Form::Repl) dropEach(endOf(value, at + 1), end, at);
    if (hasHole || end == at + 1) continue;
    for (const Symbol variable : letters.variables) {
      const Glyph leaf{.used = variable};
      if (value[at].sort == Sort::Term) cuts.push_back(spliced(value, at, end, {&leaf, 1}));
      for (const Symbol name : letters.names) {
        const std::array command{Glyph{Form::Named, Sort::Command, 1, wildcard, name}, leaf};
        const Glyph mu{Form::Mu, Sort::Term, 1, letters.names.back()};
        if (value[at].sort == Sort::Command && end > at + 2)
          cuts.push_back(spliced(value, at, end, command));
        // The smallest term that has the name free.
        if (value[at].sort == Sort::Term && end > at + 3 && variable == letters.variables.back())
          cuts.push_back(spliced(value, at, end, std::array{mu, command[0], leaf}));
      }
    }
  }
  return cuts;
}

/// The value with one letter made the last of its kind, which is none of the claim's own. So the
/// claim's letters stay only where they matter.
std::vector<Schema> respellingsOf(const Schema& value, const Alphabet& letters) {
  std::vector<Schema> others;
  for (Index at = 0; at < value.size(); ++at)
    for (Symbol Glyph::* const slot : {&Glyph::bound, &Glyph::used}) {
      const Symbol letter = value[at].*slot;
      if (letter == wildcard) continue;
      const Kind kind = kindOf(value[at].form);
      const Symbol last =
          letters.of(slot == &Glyph::bound ? bindsName(kind) : isCommand(kind)).back();
      if (letter == last) continue;
      others.push_back(value);
      others.back()[at].*slot = last;
    }
  return others;
}

/// The value with the binder or the free occurrence at `at` given a letter that nothing else has;
/// nothing if its letter is its own already.
std::optional<Schema> distinguished(const Values& values, Index meta, Index at, bool isBinder,
                                    const Vocabulary& vocabulary) {
  Schema value = values[meta];
  const Symbol letter = isBinder ? value[at].bound : value[at].used;
  if (letter == wildcard) return std::nullopt;
  std::vector<Symbol> taken;
  for (const Schema& each : values)
    for (const Glyph& glyph : each) taken.insert(taken.end(), {glyph.bound, glyph.used});
  const Kind kind = kindOf(value[at].form);
  const bool isName = isBinder ? bindsName(kind) : isCommand(kind);
  extend(taken, vocabulary, taken.size() + 1, isName ? "αβγδεκω" : "xyzwfghk");
  (isBinder ? value[at].bound : value[at].used) = taken.back();
  for (Index outer = 0; !isBinder && outer < at; ++outer)
    if (value[outer].bound == letter && at < endOf(value, outer + 1)) return std::nullopt;
  for (Index inner = at + 1; isBinder && inner < endOf(value, at + 1); ++inner)
    for (Symbol* slot : {&value[inner].bound, &value[inner].used})
      if (*slot == letter) *slot = taken.back();
  const auto countIn = [&](const Schema& schema) {
    std::ptrdiff_t count = 0;
    for (const Glyph& glyph : schema)
      count += (glyph.bound == letter ? 1 : 0) + (glyph.used == letter ? 1 : 0);
    return count;
  };
  const bool isShared =
      has(isName ? vocabulary.names : vocabulary.variables, letter) ||
      std::count(taken.begin(), taken.end(), letter) > countIn(values[meta]) - countIn(value);
  return isShared ? std::optional(std::move(value)) : std::nullopt;
}

std::optional<Omission> skipOf(const Claim& claim, const Object& before, const Object& after) {
  if (!takes(claim, before, after))
    return wantsPlainForms(claim) ? Omission::NotPlain : Omission::Syntax;
  const bool isOneAxiom = claim.arrow.relation == Relation::Equivalent && !claim.arrow.starred;
  if (isOneAxiom && alphaEquivalent(before, after)) return Omission::SameObject;
  return std::nullopt;
}

Trial tryConclusion(const Sampler& sampler, const Values& values) {
  const Vocabulary& vocabulary = sampler.statement().vocabulary;
  const Condition& conclusion = *sampler.statement().conclusion;
  const bool isOfTwo = conclusion.test == Condition::Test::Different;
  const std::optional<Schema> subject = fill(subjectOf(conclusion), vocabulary, values);
  if (!subject || (isOfTwo && !fill(conclusion.second, vocabulary, values)))
    return {.skip = Omission::Sorts};
  Trial trial{.left = objectOf(*subject)};
  if (conclusion.test == Condition::Test::Terminates) {
    if (!canStart(sampler.claimOfConclusion(), trial.left)) return {.skip = Omission::Syntax};
    const Termination found = terminates(sampler.claimOfConclusion().stepping(), trial.left);
    trial.mark = found.mark;
    trial.reached = found.reached;
  } else if (!holds(conclusion, vocabulary, values)) {
    trial.mark = Mark::Wrong;
  }
  if (trial.mark != Mark::Wrong) return trial;
  if (!sampler.confirmsPremises(values)) return {Mark::Unknown};
  trial.right = trial.left;
  return trial;
}

/// What the arrows from one known line to the next come to.
Trial tryLines(const Sampler& sampler, const std::vector<Object>& objects, std::size_t above,
               std::size_t line, Evidence evidence) {
  if (above + 1 < line) {
    const Meeting meeting = meet(sampler.valleyBetween(above, line), objects[above], objects[line]);
    return {meeting.mark, meeting.skip, meeting.reached};
  }
  const Claim& claim = sampler.claimOf(line);
  const Object& before = objects[claim.arrow.backward ? line : above];
  const Object& after = objects[claim.arrow.backward ? above : line];
  if (const std::optional<Omission> skip = skipOf(claim, before, after)) return {.skip = skip};
  const Ruling ruling = judgeQuickly(claim, before, after, evidence);
  Trial trial{ruling.mark()};
  for (const Label label : ruling.labels) trial.reached.add(label);
  return trial;
}

} // namespace

std::pair<std::size_t, std::size_t> Failure::size(const Sampler& sampler) const {
  if (sampler.draws().size() < 2) return {trial.left.size() + trial.right.size(), sizeOf(values)};
  std::size_t made = 0;
  for (const Index meta : sampler.made()) made += values[meta].size();
  return {made, sizeOf(values)};
}

Trial tryInstance(const Sampler& sampler, const Values& values, Evidence evidence) try {
  const Statement& statement = sampler.statement();
  if (statement.conclusion) return tryConclusion(sampler, values);
  std::vector<Object> objects;
  for (const SchemaLine& line : statement.lines) {
    if (line.isSought) {
      if (!mayBe(line.schema[0].sort, isCommand(objects[0].kind(0)) ? Sort::Command : Sort::Term))
        return {.skip = Omission::Sorts};
      objects.emplace_back();
      continue;
    }
    const std::optional<Schema> filled = fill(line.schema, statement.vocabulary, values);
    if (!filled || (!objects.empty() &&
                    isCommand(objects[0].kind(0)) != (filled->front().sort == Sort::Command)))
      return {.skip = Omission::Sorts};
    objects.push_back(objectOf(*filled));
  }
  Trial trial;
  for (std::size_t above = 0, line = 1; line < objects.size(); ++line) {
    if (statement.lines[line].isSought) continue;
    const Trial part = tryLines(sampler, objects, above, line, evidence);
    if (part.mark == Mark::Wrong) {
      if (!sampler.confirmsPremises(values)) return {Mark::Unknown};
      return {Mark::Wrong, {}, {}, line, std::move(objects[above]), std::move(objects[line])};
    }
    if (part.skip) trial.skip = std::min(*part.skip, trial.skip.value_or(*part.skip));
    if (part.mark == Mark::Unknown) trial.mark = Mark::Unknown;
    trial.reached.add(part.reached);
    above = line;
  }
  return trial;
} catch (const Error& error) {
  if (!isLimit(error)) throw;
  return {Mark::Unknown};
}

Failure shrink(Sampler& sampler, Failure failure) {
  constexpr std::size_t mostTrials = 3'000;
  const std::size_t mostDraws = sampler.draws().size() < 2 ? 40 : 200;
  std::size_t trials = 0;
  const auto improves = [&](Index meta, Schema value, bool mayTie) {
    Values values = failure.values;
    values[meta] = std::move(value);
    Chooser chooser;
    std::size_t draws = 0;
    do {
      const std::optional<Instance> instance = sampler.redraw(values, 1, chooser);
      if (!instance || ++trials > mostTrials) continue;
      Failure next{instance->values, tryInstance(sampler, instance->values)};
      if (next.trial.mark != Mark::Wrong || (mayTie ? next.size(sampler) > failure.size(sampler)
                                                    : next.size(sampler) >= failure.size(sampler)))
        continue;
      failure = std::move(next);
      return true;
    } while (++draws < mostDraws && chooser.advance());
    return false;
  };
  const auto improveOnce = [&](bool isRespelling) {
    for (const Index meta : sampler.made()) {
      const Schema& value = failure.values[meta];
      for (Schema& other : isRespelling ? respellingsOf(value, sampler.alphabet())
                                        : cutsOf(value, sampler.statement().vocabulary.metas[meta],
                                                 sampler.alphabet()))
        if (improves(meta, std::move(other), isRespelling)) return true;
    }
    return false;
  };
  while (trials < mostTrials && (improveOnce(false) || improveOnce(true))) {
  }
  // Two letters are left the same only where that matters.
  trials = 0;
  for (const Index meta : sampler.made())
    for (Index at = 0; at < failure.values[meta].size(); ++at)
      for (const bool isBinder : {true, false})
        if (std::optional<Schema> other =
                distinguished(failure.values, meta, at, isBinder, sampler.statement().vocabulary))
          improves(meta, std::move(*other), true);
  return failure;
}

} // namespace lambdam::claims
