#include "notation/schemas.hpp"

#include "advice/faults.hpp"

#include <utility>

namespace lambdam {
namespace {

/// No claim has more metavariables than this, nor more variables, nor more names.
constexpr std::size_t mostSchemaLetters = 40;

/// Textbooks write M, N and t_a for terms.
bool looksLikeTerm(std::string_view word) {
  if (word.starts_with("t_") || word.starts_with("u_") || word.starts_with("v_")) return true;
  return word[0] >= 'A' && word[0] <= 'Z' && lexicon::lettersAt(word, 1).empty();
}

} // namespace

WrittenSchema SchemaScope::read(Lexer& lexer, const SchemaSyntax& syntax) {
  const PhraseTree tree = document_.schemaPhrases(lexer, syntax);
  // Phrases are made in the order of the text, which the vocabulary keeps.
  std::vector<std::optional<Glyph>> glyphs;
  glyphs.reserve(tree.phrases.size());
  for (Index index = 0; index < tree.phrases.size(); ++index)
    glyphs.push_back(glyphOf(tree, index, syntax));

  // A phrase has the elements of a stack as its children; a glyph has (u · v) · s as one child.
  std::vector<std::size_t> pushesBefore(tree.phrases.size());
  Schema schema;
  const auto enter = [&](Index index) {
    schema.insert(schema.end(), pushesBefore[index], {Form::Push, Sort::Stack, 2});
    const std::optional<Glyph>& glyph = glyphs[index];
    Index last = tree[index].firstChild;
    if (glyph) schema.push_back(*glyph);
    if (glyph ? glyph->children < 2 : tree[index].form != Form::Push) return;
    if (glyph) last = tree[last].nextSibling;
    for (const Index first = last; tree[last].nextSibling != noIndex; last = tree[last].nextSibling)
      ++pushesBefore[first];
  };
  walkPhrases(tree, tree.root, enter, [](Index) {});
  if (schema.size() > mostSchemaNodes) faults::largeSchema(source_, tree.span);
  return {std::move(schema), tree.span};
}

std::optional<Glyph> SchemaScope::glyphOf(const PhraseTree& tree, Index index,
                                          const SchemaSyntax& syntax) {
  const Phrase& phrase = tree[index];
  const Index second = phrase.firstChild == noIndex ? noIndex : tree[phrase.firstChild].nextSibling;
  // {a\b} is written as a substitution of b round a renaming. Here the letters tell which it is.
  const bool isPartOfRenaming = phrase.isImplicit && second == noIndex;
  if (isPartOfRenaming || phrase.form == Form::Push) return std::nullopt;
  const auto take = [&](Symbol symbol, Span span, Space space) {
    return letter({phrase.isOddlyNamed ? Sign::Stray : Sign::Identifier, span, symbol}, space,
                  syntax);
  };
  if (second != noIndex && tree[second].isImplicit && tree[second].kind == Kind::Var) {
    const Glyph renaming{Form::Renaming, phrase.sort, 1,
                         take(phrase.bound, phrase.span, Space::Either),
                         take(tree[second].used, tree[second].span, Space::Either)};
    mentions_.back().partner = renaming.bound;
    if (renaming.bound != wildcard) mentions_[mentions_.size() - 2].partner = renaming.used;
    return renaming;
  }

  Glyph glyph{phrase.kind == Kind::App ? phrase.form : formOf(phrase.kind), phrase.sort,
              second != noIndex              ? 2U
              : phrase.firstChild != noIndex ? 1U
                                             : 0U,
              phrase.bound, phrase.used};
  if (phrase.isImplicit)
    glyph.form = phrase.kind == Kind::Subst ? Form::ImplicitSubst : Form::ImplicitRepl;
  if (binds(phrase.kind))
    take(phrase.bound, phrase.span, bindsName(phrase.kind) ? Space::Name : Space::Variable);
  if (isCommand(phrase.kind))
    take(phrase.used, phrase.kind == Kind::Repl ? tree.seconds.at(index) : phrase.span,
         Space::Name);
  if (glyph.form == Form::Meta || glyph.form == Form::Filled)
    glyph.entry = entryOf(*syntax.metavariableOf(phrase.used), phrase.span);
  if (glyph.form == Form::Filled) {
    Sort& hole = vocabulary_.metas[glyph.entry].hole;
    faults::requireSort(source_, tree.seconds.at(index), tree[phrase.firstChild].sort, hole);
    if (hole == Sort::Object) hole = tree[phrase.firstChild].sort;
  }
  if (phrase.kind != Kind::Var) return glyph;
  if (phrase.isNumeral || document_.scope().defines(phrase.used))
    return Glyph{.form = Form::Defined, .used = phrase.used, .entry = define(phrase)};
  if (looksLikeTerm(spelling(phrase.used)) && !has(vocabulary_.variables, phrase.used))
    source_.refuse(phrase.span, "Does " + source_.quote(phrase.span) +
                                    " stand for any term? Then write t, u or v, with any primes or "
                                    "digits. For one variable, take a letter such as x.");
  take(phrase.used, phrase.span, Space::Variable);
  return glyph;
}

Index SchemaScope::entryOf(const Metavariable& meta, Span span) {
  std::vector<Metavariable>& metas = vocabulary_.metas;
  Index entry = 0;
  while (entry < metas.size() && metas[entry].name != meta.name) ++entry;
  if (entry == mostSchemaLetters) faults::largeSchema(source_, span, entry, "metavariables");
  if (entry == metas.size()) metas.push_back(meta);
  return entry;
}

Index SchemaScope::define(const Phrase& word) {
  Object term = document_.scope().build(source_, {{word}, 0, word.span});
  for (const Node& node : term.nodes())
    if (node.use.isFree())
      source_.refuse(word.span, "A claim takes closed definitions only, but " +
                                    shortened(spelling(node.use.symbol())) + " is free in " +
                                    source_.quote(word.span) + ". Write it out.");
  if (term.size() > mostSchemaNodes) faults::largeSchema(source_, word.span);
  vocabulary_.definitions.push_back(std::move(term));
  return static_cast<Index>(vocabulary_.definitions.size() - 1);
}

Symbol SchemaScope::letter(const Token& token, Space space, const SchemaSyntax& syntax) {
  const std::string shown = source_.quote(token.span);
  if (token.sign != Sign::Identifier)
    source_.refuse(token.span, space == Space::Name       ? "A name must come here."
                               : space == Space::Variable ? "A variable must come here."
                                                          : "A variable or a name must come here.");
  if (const std::optional<Metavariable> meta = syntax.metavariableOf(token.symbol))
    source_.refuse(token.span, "In a claim, " + shown + " stands for " +
                                   (meta->isContext() ? "a context" : faults::inWords(meta->sort)) +
                                   ", so it is no variable or name. Take another letter.");
  if (space != Space::Name && (functionOf(token.symbol) || document_.scope().defines(token.symbol)))
    source_.refuse(token.span, "In this claim, " + shown +
                                   " has a meaning, so it is no variable. Take another letter.");
  if (token.symbol == wildcard) return wildcard;
  if (space == Space::Either) {
    mentions_.push_back({token, token.symbol});
    return token.symbol;
  }
  std::vector<Symbol>& own = space == Space::Name ? vocabulary_.names : vocabulary_.variables;
  if (has(space == Space::Name ? vocabulary_.variables : vocabulary_.names, token.symbol))
    source_.refuse(token.span, shown + " is used both as a variable and as a name. In a claim, "
                                       "each needs a letter of its own.");
  if (!has(own, token.symbol)) own.push_back(token.symbol);
  if (own.size() > mostSchemaLetters)
    faults::largeSchema(source_, token.span, mostSchemaLetters, "variables or names");
  return token.symbol;
}

void SchemaScope::settleLetters() {
  const auto spaceOf = [&](Symbol symbol) {
    if (has(vocabulary_.names, symbol)) return Space::Name;
    return has(vocabulary_.variables, symbol) ? Space::Variable : Space::Either;
  };
  for (const Mention& mention : std::exchange(mentions_, {})) {
    Space space = spaceOf(mention.partner);
    if (space == Space::Either) space = spaceOf(mention.token.symbol);
    const bool isGreek = !greekName(characterAt(spelling(mention.partner), 0).code).empty();
    if (space == Space::Either) space = isGreek ? Space::Name : Space::Variable;
    letter(mention.token, space);
  }
}

} // namespace lambdam
