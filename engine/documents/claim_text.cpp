#include "documents/statement.hpp"

/// Telling a claim from an ordinary text.
namespace lambdam {
namespace {

Fix addingSchemas(std::string_view text) {
  const std::uint32_t start = text.starts_with(byteOrderMark) ? 1 : 0;
  return {"Add `use schemas`", start, start, "use schemas\n"};
}

} // namespace

Directives directivesOf(const Source& source) {
  Directives found;
  for (Lexer lexer(source, source.whole());;) {
    found.end = lexer.peek(Expecting::Term).span.from;
    const std::string_view what = takeDirective(lexer);
    if (what == "schemas" && !found.schemas) found.schemas = {found.end, lexer.offset()};
    found.hasRules |= what == "rules";
    if (what.empty() && lexer.next(Expecting::Term).sign != Sign::Semicolon) return found;
  }
}

bool isClaim(std::string_view text) try {
  return text.find("schemas") != std::string_view::npos && directivesOf(Source(text, true)).schemas;
} catch (const Error&) {
  return false;
}

bool usesRules(std::string_view text) try {
  return text.find("rules") != std::string_view::npos && directivesOf(Source(text)).hasRules;
} catch (const Error&) {
  return false;
}

void requireClaim(std::string_view text) {
  const Source source(text, true);
  if (directivesOf(source).schemas) return;
  throw Error(
      ErrorCode::Syntax,
      Diagnostic{"A claim begins with `use schemas`, after which t, c, L and the like stand "
                 "for any term, command or context. A chain without it is for `check`.",
                 source.place({source.start(), source.start()}),
                 {addingSchemas(text)}});
}

void refuseIfClaim(const Passage& text) {
  if (!isClaim(text.text)) return;
  const Source source(text, true);
  refuseClaim(source, *directivesOf(source).schemas);
}

void offerSchemas(std::string_view text, Diagnostic& fault) try {
  constexpr std::size_t longest = 20'000;
  if (text.size() > longest || isClaim(text)) return;
  Statement statement;
  readStatement(text, statement);
  const auto isAboutAll = [](const Metavariable& meta) {
    return meta.isContext() || meta.sort != Sort::Term;
  };
  const std::vector<Metavariable>& metas = statement.vocabulary.metas;
  if (!some(metas, isAboutAll) && statement.conditions.empty() && !statement.over) return;
  fault.message += " To speak of every term t, command c or context L⟨…⟩, as the paper does, begin "
                   "with `use schemas`.";
  fault.fixes.push_back(addingSchemas(text));
} catch (const Error&) {
  // It is no claim either, so the fault stands as it is.
  return;
}

} // namespace lambdam
