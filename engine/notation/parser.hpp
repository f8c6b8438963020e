#pragma once

#include "core/error.hpp"
#include "core/object.hpp"
#include "notation/grammar.hpp"
#include "notation/scope.hpp"

namespace lambdam {

struct Parsed {
  Object object;
  std::vector<Diagnostic> warnings;
  /// How many substitutions were written t[x := u], and how many other explicit operators there
  /// are.
  std::size_t assignments = 0;
  std::size_t otherOperators = 0;
  /// Whether reading it carried out a substitution or a replacement, as t{x\u} asks.
  bool wasCarriedOut = false;
};

/// How a text is read where it does not say so itself.
struct ReadOptions {
  /// As if it began with `use letters`.
  bool letters = false;
};

/// Reads UTF-8 source text. Throws an Error that gives the place of the fault.
Parsed parse(const Passage& source, ReadOptions options = {});

/// Where a `node` of the object that `source` parses to was written: at the identifier that it
/// binds or uses, or at the use of the definition that holds it. Not for an application.
Place placeOfNode(const Passage& source, Index node, ReadOptions options = {});

/// What `use prelude` brings into scope.
const Scope& preludeScope();

/// Throws the Claim error: the text has `directive`, where no claim may be.
[[noreturn]] void refuseClaim(const Source& source, Span directive);

/// A text with definitions at its top and any number of objects below, such as a chain. All places
/// are places in the whole text, which must outlive the document.
class Document {
public:
  /// Throws SourceLimit or Encoding.
  explicit Document(const Passage& text, ReadOptions options = {});

  /// Takes the text for a chain, in which --> is an arrow. Call it before readPreamble.
  void expectChain() { source_ = Source(source_.written(), true); }
  /// Takes the text for a claim, whatever it says. Call it before readPreamble.
  void expectSchemas();
  /// From now on, t[x := u] in an object is carried out, as t{x\u} is.
  void carryOutAssignments() { carriesOutAssignments_ = true; }
  /// Lets this text use the definitions of another. Call it before readPreamble.
  void inherit(const Scope& outer) { scope_.inherit(outer); }
  /// Reads the definitions, and the directives, and gives the offset in bytes at which
  /// they end. If it throws, the scope keeps the definitions that came before the fault.
  std::uint32_t readPreamble();
  /// The object that fills `range`, with the definitions written out. The first one that is read
  /// also has the warnings of the preamble.
  Parsed object(Span range);
  /// The same as it was written, for whoever needs no more than its syntax.
  PhraseTree phrases(Span range);
  /// The same for the schema that comes next. Its warnings wait for takeWarnings.
  PhraseTree schemaPhrases(Lexer& lexer, const SchemaSyntax& syntax);
  /// Those of the preamble, for a text that has no object, and of any schemas.
  std::vector<Diagnostic> takeWarnings() { return remarks_.take(source_); }
  /// The offset of the first thing in `range` that is not space or a comment; else `range.to`.
  std::uint32_t skipBlank(Span range) const;

  /// The lines of the preamble that begin with `rule`, `context` or `system`, unread.
  const std::vector<Span>& ruleLines() const { return ruleLines_; }
  const Source& source() const { return source_; }
  const Scope& scope() const { return scope_; }

private:
  Reading reading() { return {source_, scope_, remarks_}; }
  bool passRuleLine(Lexer& lexer, std::uint32_t indent);
  bool readDirective(Lexer& lexer, const Token& use, bool followsDefinitions);

  Source source_;
  Scope scope_;
  Remarks remarks_;
  HeadReader heads_;
  bool carriesOutAssignments_ = false;
  bool expectsSchemas_ = false;
  /// Where it says `use schemas`.
  std::optional<Span> schemas_;
  bool usesRules_ = false;
  std::vector<Span> ruleLines_;
};

} // namespace lambdam
