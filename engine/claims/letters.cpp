#include "claims/letters.hpp"

#include "advice/fixes.hpp"

namespace lambdam::claims {
namespace {

/// Whether the claim binds the letter, or has a condition that only a variable can meet.
bool isTreatedAsVariable(const Statement& statement, Symbol letter) {
  const auto binds = [&](const Schema& schema) {
    return some(schema, [&](const Glyph& glyph) { return glyph.bound == letter; });
  };
  using Test = Condition::Test;
  for (const Condition& each : statement.conditions) {
    const bool isOfLetter = each.test == Test::Absent || each.test == Test::Fresh ||
                            each.test == Test::Count || each.test == Test::Distinct;
    if (binds(each.first) || binds(each.second) || (isOfLetter && each.first[0].used == letter))
      return true;
  }
  return some(statement.lines, [&](const SchemaLine& line) { return binds(line.schema); });
}

/// Where the conditions and the lines in `field` have the letter. A definition's are its own.
std::vector<Span> mentionsOf(const Statement& statement, std::string_view field,
                             const Source& source, Symbol letter) {
  const auto covers = [&](const auto& parts, std::uint32_t at) {
    return some(parts, [&](const auto& part) {
      return part.origin.field == field && part.origin.place.from <= at &&
             at < part.origin.place.to;
    });
  };
  std::vector<Span> spans;
  Lexer lexer(source, source.whole());
  for (Token token = lexer.next(Expecting::Term); token.sign != Sign::End;
       token = lexer.next(Expecting::Term)) {
    if (token.symbol != letter) continue;
    const std::uint32_t at = source.place(token.span).from;
    if (covers(statement.conditions, at) || covers(statement.lines, at))
      spans.push_back(token.span);
  }
  return spans;
}

std::string unusedMetavariable(const std::vector<Metavariable>& metas) {
  for (std::string primes;; primes += prime)
    for (const char* stem : {"t", "u", "v"})
      if (!some(metas,
                [&](const Metavariable& meta) { return spelling(meta.name) == stem + primes; }))
        return stem + primes;
}

Edit respelling(const Source& source, const std::vector<Span>& spans, const std::string& name) {
  return combined(source, "Write " + name + " for " + source.quote(spans[0]),
                  mapped(spans, [&](Span span) { return Edit{"", span, name}; }));
}

} // namespace

Prose lettersOf(const Statement& statement) {
  std::vector<Prose> letters;
  for (const auto* own : {&statement.vocabulary.variables, &statement.vocabulary.names})
    for (const Symbol letter : *own) letters.push_back(maths(spelling(letter)));
  if (letters.empty()) return {};
  return "Here " + listed(letters, "and") +
         (letters.size() == 1 ? " stands for itself." : " stand for themselves.");
}

std::vector<Diagnostic> warningsOf(const Statement& statement, const char* field,
                                   std::string_view text) {
  const Source source(text, true);
  const std::string meta = unusedMetavariable(statement.vocabulary.metas);
  std::vector<Diagnostic> warnings;
  for (const Symbol letter : statement.vocabulary.variables) {
    const std::string_view word = spelling(letter);
    const auto isAmong = [&](std::string_view usual) {
      return usual.find(word[0]) != std::string_view::npos && lexicon::lettersAt(word, 1).empty();
    };
    if (isAmong("xyz") || isTreatedAsVariable(statement, letter)) continue;
    const std::vector<Span> spans = mentionsOf(statement, field, source, letter);
    if (spans.empty()) continue;
    const std::string opening = "Here " + source.quote(spans[0]) + " is one free variable, and ";
    const auto call = std::find_if(spans.begin(), spans.end(), [&](Span span) {
      return source.text().substr(span.to).starts_with('(');
    });
    if (call != spans.end())
      warnings.push_back(source.diagnose(
          *call,
          opening +
              "no function. The functions of a claim are P(o), e(o), o↓, cpsn(o) and cpsv(o)."));
    else if (!isAmong("fgh"))
      warnings.push_back(source.diagnose(
          spans[0],
          opening + "does not stand for any term, as t, u and v do. If a variable is meant, take "
                    "x, y or z.",
          {respelling(source, spans, meta)}));
  }
  return warnings;
}

} // namespace lambdam::claims
