#include "documents/sides.hpp"

#include "core/printer.hpp"
#include "documents/statement.hpp"

namespace lambdam {
namespace {

struct FreeVariable {
  const Definition* elsewhere;
  Span span;
};

/// The first use of each free variable of an object that `other` defines.
std::vector<FreeVariable> freeInObject(Document& document, const Scope& other) {
  const Span term{document.readPreamble(), document.source().whole().to};
  const Parsed parsed = document.object(term);
  const PhraseTree tree = document.phrases(term);
  std::vector<FreeVariable> found;
  std::unordered_set<const Definition*> seen;
  for (Index node = 0; node < parsed.object.size() && seen.size() < maxWarnings; ++node) {
    const Use use = parsed.object[node].use;
    const bool isFree = parsed.object.kind(node) == Kind::Var && use.isFree();
    const Definition* definition = isFree ? other.find(use.symbol()) : nullptr;
    if (definition == nullptr || !seen.insert(definition).second) continue;
    const Span span = document.scope().locate(tree, node);
    // Most names of the prelude have had their warning.
    const auto isOfIt = [&](const Diagnostic& said) {
      return said.place->from == document.source().place(span).from;
    };
    if (other.hasOwn(use.symbol()) || !some(parsed.warnings, isOfIt))
      found.push_back({definition, span});
  }
  return found;
}

/// The same for a schema, whose letters stand for themselves wherever they are.
std::vector<FreeVariable> freeInSchema(std::string_view text, const Source& source,
                                       const Scope& other) {
  Statement statement;
  readStatement(text, statement);
  std::unordered_set<Symbol> free(statement.vocabulary.variables.begin(),
                                  statement.vocabulary.variables.end());
  for (const SchemaLine& line : statement.lines)
    for (const Glyph& glyph : line.schema) free.erase(glyph.bound);
  std::vector<FreeVariable> found;
  Lexer lexer(source, source.whole());
  for (Token token = lexer.next(Expecting::Term);
       token.sign != Sign::End && found.size() < maxWarnings; token = lexer.next(Expecting::Term))
    if (const Definition* definition = other.find(token.symbol))
      if (free.erase(token.symbol) > 0) found.push_back({definition, token.span});
  return found;
}

} // namespace

std::vector<Diagnostic> warnOfOtherSide(std::string_view text, std::string_view other,
                                        ReadOptions options) try {
  Document definer(other, options);
  if (isClaim(other)) definer.expectSchemas();
  definer.readPreamble();
  const Scope& scope = definer.scope();
  if (scope.definitions().empty() && !scope.sees(preludeScope())) return {};
  Document document(text, options);
  const Source& source = document.source();
  const std::uint32_t top = directivesOf(source).end;
  std::vector<Diagnostic> warnings;
  for (const FreeVariable& free :
       isClaim(text) ? freeInSchema(text, source, scope) : freeInObject(document, scope)) {
    constexpr Index largestCopy = 10'000;
    const Definition& definition = *free.elsewhere;
    const std::string name(spelling(definition.name));
    std::vector<Edit> edits;
    if (!scope.hasOwn(definition.name))
      edits.push_back({"Add use prelude", {source.start(), source.start()}, "use prelude\n"});
    else if (definition.term.size() <= largestCopy)
      edits.push_back({"Define " + shortened(name) + " here too",
                       {top, top},
                       name + " = " + print(definition.term.build()) + "\n"});
    warnings.push_back(source.diagnose(
        free.span,
        shortened(name) + " is a free variable here, though the other side defines it. Each side "
                          "has its own definitions.",
        edits));
  }
  return warnings;
} catch (const Error&) {
  // Whoever reads the texts reports it.
  return {};
}

} // namespace lambdam
