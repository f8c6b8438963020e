#pragma once

#include "notation/arrows.hpp"
#include "notation/schemas.hpp"

/// The notation of claims: `use schemas`, then `over`, `where` and `exists` lines, then a chain of
/// schemas or `then` and a condition.
namespace lambdam {

/// Those at the top of a text.
struct Directives {
  std::optional<Span> schemas;
  bool hasRules = false;
  /// Where the first token after them begins.
  std::uint32_t end = 0;
};
Directives directivesOf(const Source& source);

/// Whether the text begins with `use schemas`, perhaps after other directives. It never throws.
bool isClaim(std::string_view text);
/// The same for `use rules`.
bool usesRules(std::string_view text);

/// Throws a Syntax error, with a fix, unless it does.
void requireClaim(std::string_view text);
/// Throws the Claim error if the text is a claim.
void refuseIfClaim(const Passage& text);

/// If `text` has the fault only for want of `use schemas`, adds a sentence and a fix that say so.
void offerSchemas(std::string_view text, Diagnostic& fault);

/// Where a part of a claim was written: in which of its texts, and where in that.
struct Origin {
  /// The field of the request that holds the text.
  const char* field = "source";
  Place place{};
};

/// Throws a Syntax error.
[[noreturn]] void refuseAt(const Origin& origin, std::string message);

struct Condition {
  enum class Test : std::uint8_t {
    // clang-format off
    Absent,        //  x ∉ o
    BindersAbsent, //  bv(L) ∉ O, bn(R) ∉ O
    Fresh,         //  α fresh: it is in no value
    Distinct,      //  α ≠ β
    FreeFor,       //  fc(o, O)
    Count,         //  fv(x, t) = 1, fn(α, c) ≠ 1
    Plain,         //  plain(o)
    Linear,        //  linear(C), nonlinear(C)
    Value,         //  value(v)
    Premise,       //  o ≃*tau p
    Different,     //  o ≠ p, up to α
    Terminates,    //  terminates(o, plain): its link is →plain
    // clang-format on
  };
  Test test = Test::Absent;
  /// In the order written. A variable or a name alone is a Var.
  Schema first{};
  Schema second{};
  std::size_t count = 0;
  bool isNegated = false;
  /// For BindersAbsent: bn, and not bv.
  bool isOfNames = false;
  Link link{};
  Origin origin{};
  bool isOff = false;
};

struct SchemaLine {
  Link link;
  Schema schema;
  Origin origin;
  /// Whether it is a metavariable that stands after `exists`.
  bool isSought = false;
};

/// A claim, as it was written.
struct Statement {
  Vocabulary vocabulary;
  std::optional<Syntax> over;
  std::vector<Condition> conditions;
  /// Empty if there is a conclusion.
  std::vector<SchemaLine> lines;
  /// What follows `then`. It is no premise, since that is read as two lines.
  std::optional<Condition> conclusion;
  /// The directives and definitions of its texts.
  std::string preamble;
  /// For each text, the start of its first schema, where one more `where` line could go.
  std::vector<Origin> starts;
  /// The own rules that its labels may name. If it is null, a text that has some sets it.
  SharedRulebook rules;

  Syntax range() const { return over.value_or(Syntax::LambdaM); }
  /// Of that line, or of the conclusion if there is one.
  const Origin& originOf(std::size_t line) const {
    return conclusion ? conclusion->origin : lines[line].origin;
  }
  /// The metavariables after `exists`, in the order of their lines.
  std::vector<std::string> sought() const;
  Typeset typeset(const Schema& schema) const;
  Typeset typeset(const Condition& condition) const;
  /// In canonical notation, without the conditions that are off.
  std::string text() const;
};

/// Adds the conditions and the lines of one more text, which need not say `use schemas`. Texts
/// that are read into one statement share their metavariables. Gives the warnings, or throws an
/// Error with a place.
std::vector<Diagnostic> readStatement(const Passage& text, Statement& statement,
                                      const char* field = "source");

/// Reads `LEFT → RIGHT`, or else productions with | between them, and then any `where`. Those are
/// its lines. `lookUp` knows the text's own contexts.
Statement readRuleLine(Document& document, Span range, bool isGrammar,
                       const decltype(SchemaSyntax::metavariableOf)& lookUp);

/// The labels of a link under the protocol's names, with commas between them.
std::string labelsOf(const Link& link);

} // namespace lambdam
