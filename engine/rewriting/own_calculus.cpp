#include "rewriting/own_calculus.hpp"

#include "core/words.hpp"
#include "reduction/plain.hpp"
#include "rewriting/matcher.hpp"

namespace lambdam {
namespace {

constexpr std::size_t mostOwnRedexes = 200'000;
/// What one calculus may spend beyond work that is linear in its objects.
constexpr std::uint64_t ownRulesReserve = 30'000'000;
/// What a task costs beside the nodes of its object.
constexpr std::uint64_t taskOverhead = 100;

RuleSet builtInAmong(const std::vector<AnyRule>& rules) {
  RuleSet set;
  for (const AnyRule rule : rules)
    if (rule.isBuiltIn()) set.add(rule.builtIn());
  return set;
}

bool isWrittenIn(Syntax syntax, const std::vector<PatternPiece>& side,
                 const Vocabulary& vocabulary) {
  return every(side, [&](const PatternPiece& piece) {
    if (piece.form == Form::Defined)
      return !foreignNode(syntax, vocabulary.definitions[piece.entry]);
    if (piece.sort == Sort::Command && !hasConstruct(syntax, Kind::Named)) return false;
    return !isConstructor(piece.form) || hasConstruct(syntax, kindOf(piece.form));
  });
}

class TextRules final : public OwnRules {
public:
  TextRules(SharedRulebook book, OwnSystem system)
      : book_(book ? std::move(book) : std::make_shared<const Rulebook>()),
        system_(std::move(system)), rules_(entriesOf(system_.rules)),
        then_(entriesOf(system_.then)) {
    for (const OwnRule& own : book_->rules) patterns_ += own.cases.size();
    for (const OwnContext& context : book_->contexts) patterns_ += context.productions.size();
  }

  std::string name() const override { return system_.name; }
  std::vector<AnyRule> rules() const override { return system_.rules; }
  bool stepsEverywhere() const override { return system_.stepsEverywhere(); }
  std::vector<AnyRule> followers() const override { return system_.then; }

  Calculus by(std::vector<AnyRule> rules) const override {
    OwnSystem other = system_;
    other.rules = std::move(rules);
    return calculusOf(book_, std::move(other));
  }

  bool keeps(Syntax syntax) const override {
    for (const std::vector<Entry>* entries : {&rules_, &then_})
      for (const Entry& entry : *entries) {
        if ((entry.rule == Rule::DB && !hasConstruct(syntax, Kind::Subst)) ||
            (entry.rule == Rule::DM && syntax == Syntax::LambdaMu))
          return false;
        for (const Pattern& each : entry.cases)
          if (isWrittenIn(syntax, each.left, each.written.vocabulary) &&
              !isWrittenIn(syntax, each.right, each.written.vocabulary))
            return false;
      }
    return true;
  }

  std::vector<std::pair<AnyRule, const Statement*>> cases() const override {
    std::vector<std::pair<AnyRule, const Statement*>> all;
    for (const Entry& entry : rules_)
      for (const Pattern& each : entry.cases) all.emplace_back(entry.rule, &each.written);
    return all;
  }

  void amend(const Object& object, std::vector<Redex>& found) const override {
    found = redexesBy(rules_, system_.where, object, found, SIZE_MAX);
  }

  Rewritten contract(const Object& object, Redex redex, std::size_t maxNodes) const override {
    const OwnRule& rule = *book_->ruleNamed(redex.rule.row().name);
    Meter meter = meterFor(object);
    Matcher matcher(*book_, object, meter);
    if (hasGrammar(rule.cases)) matcher.surveyContexts(redex.node);
    std::optional<Rewritten> result;
    Index number = 0;
    for (const Pattern& each : rule.cases)
      if (matcher.visitMatches(each, redex.node, [&](const Match& match) {
            if (number++ == redex.match)
              result = rewrite(object, redex.node, each, match, maxNodes);
            return result.has_value();
          }))
        return std::move(*result);
    throw Error(ErrorCode::Internal, "A match of " + nameOf(redex.rule) + " was not found again.");
  }

  /// Leftmost-outermost, and everywhere.
  std::optional<Rewritten> followUp(const Object& object, std::size_t maxNodes) const override {
    const RuleSet builtIn = builtInAmong(system_.then);
    if (builtIn == plainRules && then_.size() == plainRules.listed().size())
      return Calculus(System::Meaningful).followUp(object, maxNodes);
    constexpr std::uint64_t passes = 8;
    constexpr std::uint64_t usualSteps = 20;
    Meter meter((object.size() + taskOverhead) * passes * usualSteps, reserve_,
                "The rules after `then` did not come to a normal form within the limit.");
    std::optional<Rewritten> reached;
    while (!then_.empty()) {
      const Object& last = reached ? reached->object : object;
      meter.spend((last.size() + taskOverhead) * passes);
      const std::vector<Redex> found = redexesBy(then_, {}, last, redexes(builtIn, last), 1);
      if (found.empty()) break;
      Rewritten next = found[0].rule.isBuiltIn() ? lambdam::contract(last, found[0], maxNodes)
                                                 : contract(last, found[0], maxNodes);
      for (Index& origin : next.origin)
        if (reached && origin != noIndex) origin = reached->origin[origin];
      reached = std::move(next);
    }
    return reached;
  }

private:
  struct Entry {
    AnyRule rule;
    /// None for a built-in rule.
    std::span<const Pattern> cases;
  };

  std::vector<Entry> entriesOf(const std::vector<AnyRule>& rules) const {
    std::vector<Entry> entries;
    for (const AnyRule rule : rules) {
      entries.push_back({rule, {}});
      if (rule.isBuiltIn()) continue;
      const std::vector<Pattern>& cases = book_->ruleNamed(rule.row().name)->cases;
      entries.back().cases = {cases.data(), cases.size()};
    }
    return entries;
  }

  static bool hasGrammar(std::span<const Pattern> cases) {
    for (const Pattern& each : cases)
      for (const PatternPiece& piece : each.left)
        if (piece.grammar != noIndex) return true;
    return false;
  }

  Meter meterFor(const Object& object) const {
    return {(object.size() + taskOverhead) * (24 + (4 * patterns_)), reserve_,
            "The rules have more matches here than the limit allows."};
  }

  /// μᵥ is a rule of λμ, and says nothing of a replacement whose target is its name.
  static bool isDefinedAt(const Object& object, Redex redex, Meter& meter) {
    if (redex.rule != Rule::MuV) return true;
    const Index alpha = object.argument(redex.node);
    meter.spend(object[alpha].size);
    for (Index node = alpha; node < object.end(alpha); ++node)
      if (object.kind(node) == Kind::Repl && object[node].use == Use::bound(alpha)) return false;
    return true;
  }

  /// The first `most` redexes. At one node they are in the order of `entries`.
  std::vector<Redex> redexesBy(const std::vector<Entry>& entries,
                               const std::optional<PatternPiece>& where, const Object& object,
                               const std::vector<Redex>& builtIn, std::size_t most) const {
    Meter meter = meterFor(object);
    Matcher matcher(*book_, object, meter);
    if ((where && where->grammar != noIndex) ||
        some(entries, [](const Entry& entry) { return hasGrammar(entry.cases); }))
      matcher.surveyContexts(0);
    const std::vector<Index> holes = where ? matcher.holesOf(*where, 0) : std::vector<Index>();
    std::vector<Redex> found;
    Redex next;
    const Pattern* pattern = nullptr;
    const Matcher::Visitor note = [&](const Match& match) {
      constexpr std::uint64_t costOfRedex = 12;
      meter.spend(found.size() < mostOwnRedexes ? costOfRedex : UINT64_MAX);
      next.handle = match.pieces[pattern->handle].from;
      found.push_back(next);
      ++next.match;
      return found.size() >= most;
    };
    std::size_t passed = 0;
    for (Index at = 0; at < (where ? holes.size() : object.size()); ++at) {
      const Index node = where ? holes[at] : at;
      while (passed < builtIn.size() && builtIn[passed].node < node) ++passed;
      for (const Entry& entry : entries) {
        for (std::size_t here = passed; here < builtIn.size() && builtIn[here].node == node; ++here)
          if (builtIn[here].rule == entry.rule && isDefinedAt(object, builtIn[here], meter))
            found.push_back(builtIn[here]);
        next = {entry.rule, node};
        for (const Pattern& each : entry.cases)
          matcher.visitMatches(*(pattern = &each), node, note);
        if (found.size() >= most) return found;
      }
    }
    return found;
  }

  SharedRulebook book_;
  OwnSystem system_;
  std::vector<Entry> rules_;
  std::vector<Entry> then_;
  std::uint64_t patterns_ = 0;
  mutable std::uint64_t reserve_ = ownRulesReserve;
};

/// Nothing if the list mixes rules of λμ and of ΛM, since the checker knows no such calculus.
std::optional<Calculus> calculusOfList(RuleSet rules) {
  for (const System system : allOf<System>())
    if (rowOf(system).rules == rules && !rowOf(system).takesPlainForms) return system;
  Calculus calculus = rules;
  calculus.syntax = rowOf(rules.listed()[0]).syntax;
  for (const Rule rule : rules.listed())
    if (rowOf(rule).syntax != calculus.syntax) return std::nullopt;
  return calculus;
}

} // namespace

Calculus calculusOf(SharedRulebook book, OwnSystem system) {
  const RuleSet builtIn = builtInAmong(system.rules);
  return {builtIn, false, std::make_shared<const TextRules>(std::move(book), std::move(system))};
}

std::optional<Calculus> calculusNamed(const SharedRulebook& book, std::string_view list) {
  OwnSystem system;
  const bool isOneWord = list.find(',') == std::string_view::npos;
  for (std::size_t from = 0; from <= list.size();) {
    std::string_view word = list.substr(from, list.find(',', from) - from);
    from += word.size() + 1;
    while (word.starts_with(' ')) word.remove_prefix(1);
    const std::optional<RuleWord> meant = readRuleWord(book.get(), word);
    if (!meant || (!isOneWord && !meant->isJustRules())) return std::nullopt;
    if (isOneWord && meant->own != nullptr) return calculusOf(book, *meant->own);
    if (isOneWord && meant->builtIn) return *meant->builtIn;
    for (const AnyRule rule : meant->rules) {
      if (has(system.rules, rule)) continue;
      if (has(namesOf(system.rules), nameOf(rule))) return std::nullopt;
      system.rules.push_back(rule);
    }
  }
  if (const RuleSet builtIn = builtInAmong(system.rules);
      builtIn.listed().size() == system.rules.size())
    if (std::optional<Calculus> listed = calculusOfList(builtIn)) return listed;
  system.name = words::joined(namesOf(system.rules), ",");
  return calculusOf(book, std::move(system));
}

std::optional<Calculus> lastSystemOf(const SharedRulebook& book) {
  if (!book || book->systems.empty()) return std::nullopt;
  return calculusOf(book, book->systems.back());
}

} // namespace lambdam
