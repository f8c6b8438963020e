#include "claims/planting.hpp"

#include "claims/laws.hpp"

namespace lambdam::claims {
namespace {

template <class Item>
const Item& anyOf(const std::vector<Item>& items, Chooser& chooser) {
  return items[chooser.below(items.size())];
}

/// No side of a rule has the self-application that an endless reduction mostly needs.
constexpr const char* selfApplication = "(λx.T⟨x x⟩) (λx.T⟨x x⟩)";

Statement readLaw(const std::string& source) {
  Statement statement;
  readStatement(source, statement);
  return statement;
}

/// The value in the letters of `sampler`, taken at random. Different letters stay different.
Schema respelt(Schema value, const Sampler& sampler, Chooser& chooser) {
  for (const bool isName : {false, true}) {
    std::vector<Symbol> fresh = sampler.alphabet().of(isName);
    for (std::size_t at = fresh.size(); at > 1; --at)
      std::swap(fresh[at - 1], fresh[chooser.below(at)]);
    std::vector<Symbol> met;
    const auto respell = [&](Symbol& letter) {
      if (letter == wildcard) return;
      const auto at =
          static_cast<std::size_t>(std::find(met.begin(), met.end(), letter) - met.begin());
      if (at == met.size()) met.push_back(letter);
      extend(fresh, sampler.statement().vocabulary, at + 1, isName ? "αβγδ" : "xyzw");
      letter = fresh[at];
    };
    for (Glyph& glyph : value) {
      if (bindsName(kindOf(glyph.form)) == isName) respell(glyph.bound);
      if (isCommand(kindOf(glyph.form)) == isName) respell(glyph.used);
    }
  }
  return value;
}

/// Puts `scion` in place of one of the variables of `host`, or of all of it if `mayBeAll`. A
/// command gets a μ where a term must stand.
void graft(Schema& host, Schema scion, bool mayBeAll, const Metavariable& meta,
           const Sampler& sampler, Chooser& chooser) {
  scion = respelt(std::move(scion), sampler, chooser);
  const bool isWhole = mayBeAll && !meta.isContext() && chooser.below(3) > 0;
  if (scion[0].sort == Sort::Command && !(isWhole && mayBe(Sort::Command, meta.sort)))
    scion.insert(scion.begin(),
                 {Form::Mu, Sort::Term, 1, anyOf(sampler.alphabet().names, chooser)});
  if (isWhole && mayBe(scion[0].sort, meta.sort)) {
    host = std::move(scion);
    return;
  }
  std::vector<Index> leaves;
  for (Index at = 0; at < host.size(); ++at)
    if (host[at].form == Form::Var) leaves.push_back(at);
  if (leaves.empty()) return;
  host.insert(host.erase(host.begin() + leaves[chooser.small(leaves.size())]), scion.begin(),
              scion.end());
}

/// An instance with small values, in one of whose `hosts` the scions stand side by side.
std::optional<Instance> withScions(Sampler& sampler, const std::vector<Index>& hosts,
                                   const std::vector<Schema>& scions, Chooser& chooser) {
  constexpr std::size_t mostTries = 12;
  constexpr std::size_t mostSteps = 4;
  const Index host = hosts.empty() || scions.empty() ? noIndex : anyOf(hosts, chooser);
  sampler.varyOdds(chooser);
  const auto choose = [&](Index entry, const Wishes& wishes, const Sampler::Offer& offer) {
    const Metavariable& meta = sampler.statement().vocabulary.metas[entry];
    for (std::size_t tries = 0; tries < mostTries; ++tries) {
      // A value that a condition refuses may be too small for it.
      const std::size_t extra = chooser.small(4 + tries) + (entry == host ? scions.size() : 0);
      std::optional<Schema> value = sampler.grown(entry, extra, wishes, chooser);
      for (std::size_t at = 0; value && entry == host && at < scions.size(); ++at)
        graft(*value, scions[at], scions.size() == 1, meta, sampler, chooser);
      if (value && offer(sampler.asStart(entry, std::move(*value)))) return true;
    }
    return false;
  };
  Instance instance;
  return sampler.build(instance, choose, 1 + chooser.small(mostSteps), chooser);
}

/// Any subtree of the schema that has a constructor or a context at its root, but not all of it
/// unless it has no other.
Schema partOf(const Schema& schema, Chooser& chooser) {
  std::vector<Index> roots;
  for (Index at = 1; at < schema.size(); ++at)
    if (schema[at].children > 0 && schema[at].sort != Sort::Stack) roots.push_back(at);
  const Index root = roots.empty() ? 0 : anyOf(roots, chooser);
  return {schema.begin() + root, schema.begin() + endOf(schema, root)};
}

std::vector<Index> madeIn(const Sampler& sampler, const Schema& schema) {
  std::vector<Index> metas = sampler.made();
  std::erase_if(metas, [&](Index meta) { return !hasMeta(schema, meta); });
  return metas;
}

/// The schema, which is of the law of `sampler`, filled. Empty if that failed.
Schema cuttingOf(Sampler& sampler, const Schema& schema, const std::vector<Schema>& scions,
                 Chooser& chooser) {
  const std::optional<Instance> made =
      withScions(sampler, madeIn(sampler, schema), scions, chooser);
  if (!made) return {};
  return withinLimits([&] { return fill(schema, sampler.statement().vocabulary, made->values); })
      .value_or(Schema{});
}

} // namespace

Planter::Planter(Sampler& sampler) : sampler_(sampler) {
  const Statement& statement = sampler.statement();
  const auto want = [&](const Claim& claim, const Schema& from) {
    const std::vector<Index> metas = madeIn(sampler, from);
    if (metas.empty()) return;
    hosts_.insert(hosts_.end(), metas.begin(), metas.end());
    isBare_ &= from.size() == 1;
    if (std::vector<Side> sides = sidesOf(claim); !sides.empty())
      wanted_.push_back(std::move(sides));
  };
  for (const Sampler::Draw& draw : sampler.draws())
    want(sampler.claimOfPremise(draw.condition), *draw.from);
  if (hosts_.empty() && statement.conclusion)
    want(sampler.claimOfConclusion(), subjectOf(*statement.conclusion));
  for (std::size_t line = 1; sampler.draws().empty() && line < statement.lines.size(); ++line) {
    const Claim& claim = sampler.claimOf(line);
    const Schema& from = statement.lines[claim.arrow.backward ? line : line - 1].schema;
    const bool isOneStep =
        (isStep(claim) || claim.arrow.relation == Relation::Equivalent) && !claim.arrow.starred;
    // Under a bare = no rule acts, but for those of P(…).
    const auto takesPlainForm = [&](std::size_t side) {
      return some(statement.lines[side].schema,
                  [](const Glyph& glyph) { return glyph.form == Form::Plain; });
    };
    const bool hasNoStep = claim.arrow.relation == Relation::Same && !takesPlainForm(line - 1) &&
                           !takesPlainForm(line);
    if (!isOneStep && !hasNoStep) want(claim, from);
  }
  if (hosts_.empty()) return;
  // Where termination is assumed, those would be refused, each after a long search.
  const auto isTermination = [](const Condition& each) {
    return each.test == Condition::Test::Terminates && !each.isOff;
  };
  if (statement.conclusion && isTermination(*statement.conclusion) && !wanted_.empty() &&
      !some(statement.conditions, isTermination))
    add(wanted_[0], readLaw(selfApplication), 1);
  for (const std::vector<Side>& sides : wanted_)
    all_.insert(all_.end(), sides.begin(), sides.end());
  for (const Law& law : laws())
    if (!law.theory) add(all_, readLaw(law.source()), 1);
}

void Planter::add(std::vector<Side>& sides, Statement law, std::size_t lines) {
  const Syntax shared = sharedSyntax(law.range(), sampler_.statement().range());
  for (const Glyph& glyph : law.lines[0].schema)
    if ((isConstructor(glyph.form) && !hasConstruct(shared, kindOf(glyph.form))) ||
        (glyph.sort == Sort::Command && !hasConstruct(shared, Kind::Named)))
      return;
  law.over = shared;
  for (SchemaLine& line : law.lines) line.link = {};
  Bed& bed = beds_.emplace_back(std::move(law));
  for (std::size_t line = 0; line < lines; ++line) sides.push_back({&bed, line});
}

std::vector<Planter::Side> Planter::sidesOf(const Claim& claim) {
  std::vector<Side> sides;
  const std::optional<Calculus> steps = isStep(claim) ? claim.stepping()
                                        : claim.arrow.relation == Relation::Bisimilar
                                            ? claim.namedCalculus()
                                            : std::nullopt;
  const bool isEquation = claim.arrow.relation == Relation::Equivalent;
  for (const Law& law : laws()) {
    if (!law.theory && steps && steps->rules.has(std::get<Rule>(law.label)))
      add(sides, readLaw(law.source()), 1);
    if (law.theory && isEquation && has(claim.theories, *law.theory) &&
        has(claim.axioms(*law.theory), std::get<Axiom>(law.label)))
      add(sides, readLaw(law.source()), 2);
  }
  if (steps && !steps->isBuiltIn())
    for (const auto& each : steps->own->cases()) add(sides, *each.second, 1);
  return sides;
}

std::optional<Instance> Planter::instance(Chooser& chooser) {
  const std::size_t least = std::clamp<std::size_t>(wanted_.size(), 1, 2);
  const std::size_t layers = least + (chooser.below(3) == 0 ? 1 : 0);
  const std::size_t first = chooser.below(wanted_.size());
  std::vector<Schema> scions;
  // From the inside out.
  for (std::size_t layer = 0; layer < layers; ++layer) {
    const bool isAny = wanted_.empty() || chooser.below(sampler_.draws().empty() ? 2 : 16) == 0;
    const Side side = anyOf(isAny ? all_ : wanted_[(first + layer) % wanted_.size()], chooser);
    const Schema& whole = side.bed->statement.lines[side.line].schema;
    const bool isBeside = !scions.empty() && chooser.below(5) == 0;
    const bool isWhole = isBeside || (isBare_ && layer + 1 == layers) || chooser.below(2) == 0;
    Schema cutting = cuttingOf(side.bed->sampler, isWhole ? whole : partOf(whole, chooser),
                               isBeside ? std::vector<Schema>{} : scions, chooser);
    if (cutting.empty()) continue;
    if (!isBeside) scions.clear();
    scions.push_back(std::move(cutting));
  }
  return withScions(sampler_, hosts_, scions, chooser);
}

std::optional<Instance> Planter::variant(const std::vector<Values>& known, Chooser& chooser) {
  constexpr std::size_t largestVaried = 20;
  const Statement& statement = sampler_.statement();
  Values values = anyOf(known, chooser);
  const Index host = anyOf(hosts_, chooser);
  const Palette palette{statement.range(), sampler_.alphabet(), sampler_.alphabet()};
  const std::optional<Schema> leaf = grow({}, 1 + chooser.small(4), palette, {}, chooser);
  if (!leaf || values[host].size() > largestVaried) return std::nullopt;
  graft(values[host], *leaf, false, statement.vocabulary.metas[host], sampler_, chooser);
  return sampler_.redraw(values, 2, chooser);
}

} // namespace lambdam::claims
