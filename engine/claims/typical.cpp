#include "claims/typical.hpp"

#include "claims/sampler.hpp"

namespace lambdam::claims {
namespace {

Syntax smallestRange(const Statement& statement) {
  EnumSet<Kind> kinds;
  const auto addKinds = [&](const Schema& schema) {
    for (const Glyph& glyph : schema) {
      if (isConstructor(glyph.form)) kinds.add(kindOf(glyph.form));
      if (glyph.sort == Sort::Command || isCps(glyph.form)) kinds.add(Kind::Named);
      if (glyph.form == Form::Expansion || glyph.form == Form::Projection) kinds.add(Kind::Subst);
    }
  };
  for (const SchemaLine& line : statement.lines) addKinds(line.schema);
  if (!statement.vocabulary.names.empty()) kinds.add(Kind::Named);
  for (const Metavariable& meta : statement.vocabulary.metas) {
    if (meta.hole == Sort::Command || meta.sort == Sort::Command) kinds.add(Kind::Named);
    if (meta.way == Way::Substitutions) kinds.add(Kind::Subst);
    if (meta.way == Way::Replacements) kinds.add(Kind::Repl);
  }
  for (const Syntax syntax : allOf<Syntax>())
    if ((rowOf(syntax).extras | EnumSet<Kind>{Kind::Var, Kind::App, Kind::Lambda}).hasAll(kinds))
      return syntax;
  return Syntax::LambdaM;
}

/// The variables and names that are bound at the first place of the metavariable in the lines,
/// by the schema or by a context that has its value already.
Alphabet bindersAround(const Statement& statement, Index meta, const Values& values,
                       const Alphabet& inner) {
  Alphabet around;
  const auto add = [&](Symbol letter) {
    const bool isName = has(statement.vocabulary.names, letter) || has(inner.names, letter);
    std::vector<Symbol>& letters = isName ? around.names : around.variables;
    if (letter != wildcard && !has(letters, letter)) letters.push_back(letter);
  };
  for (const SchemaLine& line : statement.lines) {
    const Schema& schema = line.schema;
    const auto place = std::find_if(schema.begin(), schema.end(), [&](const Glyph& glyph) {
      return glyph.form == Form::Meta && glyph.entry == meta;
    });
    if (place == schema.end()) continue;
    for (Index at = 0; schema.begin() + at < place; ++at) {
      if (schema[at].children == 0 || schema.begin() + endOf(schema, at + 1) <= place) continue;
      add(schema[at].bound);
      if (schema[at].form == Form::Filled)
        for (const Symbol letter : bindersOverHole(values[schema[at].entry])) add(letter);
    }
    break;
  }
  return around;
}

/// What makes a value a poor example: the more, the poorer.
std::size_t dullnessOf(const Schema& value, const Alphabet& wanted, const Values& others) {
  constexpr std::size_t perUnusedBinder = 100;
  constexpr std::size_t perDistraction = 6;
  std::size_t dullness = 0;
  for (const bool isName : {false, true})
    for (const Symbol letter : wanted.of(isName))
      if (countFree(value, letter) == 0) dullness += perUnusedBinder;
  for (Index at = 0; at < value.size(); ++at) {
    const Glyph& glyph = value[at];
    const bool isRedex = glyph.form == Form::App &&
                         (value[at + 1].form == Form::Lambda || value[at + 1].form == Form::Mu);
    const bool isOperator = glyph.form == Form::Subst || glyph.form == Form::Repl;
    const bool isVacuous = glyph.form == Form::Lambda &&
                           std::none_of(value.begin() + at, value.end(), [&](const Glyph& below) {
                             return below.used == glyph.bound || below.form == Form::Hole;
                           });
    if (isRedex || isOperator || isVacuous) dullness += perDistraction;
    for (Index earlier = 0; earlier < at; ++earlier)
      if (glyph.bound != wildcard && value[earlier].bound == glyph.bound)
        dullness += perDistraction;
    for (const Schema& other : others)
      for (const Glyph& its : other)
        if (&other != &value && glyph.form == Form::Var && its.used == glyph.used &&
            !has(wanted.variables, glyph.used))
          dullness += perDistraction;
  }
  return dullness + value.size();
}

} // namespace

Values typicalInstance(const Statement& statement, std::uint32_t number) {
  constexpr std::size_t mostAttempts = 300;
  constexpr std::size_t candidates = 80;
  const Vocabulary& vocabulary = statement.vocabulary;
  Sampler sampler(statement, {});
  // Letters of their own keep the values from hiding a binder of the schema.
  Palette palette{statement.over.value_or(smallestRange(statement)), {}, {}};
  extend(palette.binders.variables, vocabulary, 3, "zwyx");
  extend(palette.binders.names, vocabulary, 2, "γδε");
  extend(palette.frees.variables, vocabulary, 4, "fghk");
  extend(palette.frees.names, vocabulary, 1, "ωκ");
  palette.weights[Kind::App] = 3;
  Chooser chooser(number);
  for (std::size_t attempt = 0; attempt < mostAttempts; ++attempt) {
    // A premise or a condition may need what the first attempts shun.
    const bool isChoosy = attempt < 4;
    if (attempt == mostAttempts / 2) palette.syntax = statement.range();
    Instance instance;
    const auto choose = [&](Index meta, Wishes& wishes, const Sampler::Offer& offer) {
      const Metavariable& variable = vocabulary.metas[meta];
      const Alphabet around = bindersAround(statement, meta, instance.values, palette.binders);
      const std::size_t least = leastSize(variable) + (variable.isContext() ? 1 : 0) +
                                (around.variables.empty() ? 0 : 2) +
                                (number > 0 ? chooser.below(4) : 0);
      const std::size_t room = 5 + (2 * around.variables.size()) + (4 * around.names.size());
      wishes.wanted = around;
      std::optional<Schema> best;
      std::size_t dullest = SIZE_MAX;
      for (std::size_t tried = 0;
           tried < candidates * (isChoosy ? 1 + around.names.size() : 1) && (isChoosy || !best);
           ++tried) {
        if (!offer(grow(variable, least + chooser.below(room), palette, wishes, chooser))) continue;
        const std::size_t dullness = dullnessOf(instance.values[meta], around, instance.values);
        if (dullness < dullest) best = instance.values[meta];
        dullest = std::min(dullest, dullness);
      }
      // There are syntaxes in which a context is its hole.
      return offer(best ? best : grow(variable, leastSize(variable), palette, wishes, chooser));
    };
    const std::optional<Instance> made = attempt < mostAttempts * 2 / 3
                                             ? sampler.build(instance, choose, 2, chooser)
                                             : sampler.random(attempt % 10, chooser);
    const auto fits = [&](const SchemaLine& line) {
      return line.isSought || fill(line.schema, vocabulary, made->values).has_value();
    };
    if (made && every(statement.lines, fits)) return made->values;
  }
  refuseAt(statement.conditions.empty() ? statement.lines[0].origin
                                        : statement.conditions[0].origin,
           "No instance was found in which the sorts fit and all the conditions hold.");
}

} // namespace lambdam::claims
