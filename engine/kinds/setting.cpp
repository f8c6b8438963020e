#include "kinds/setting.hpp"

#include "core/builder.hpp"
#include "core/spelling.hpp"
#include "documents/outline.hpp"
#include "kinds/fields.hpp"

namespace lambdam {

Object asWritten(Document& document) {
  return asWritten(document.source(), document.phrases(document.source().whole()));
}

Object asWritten(const Source& source, PhraseTree tree) {
  for (Phrase& phrase : tree.phrases) phrase.isNumeral = false;
  return Scope().build(source, tree);
}

Setting::Setting(const Passage& definitions) : definitions_(definitions) {
  const Source& source = definitions_.source();
  const std::uint32_t end = source.whole().to;
  if (const std::uint32_t stray = definitions_.skipBlank({definitions_.readPreamble(), end});
      stray < end)
    source.refuse(Lexer(source, {stray, end}).next(Expecting::Term).span,
                  "Only definitions stand between the title and the first exercise. An "
                  "exercise begins with a line such as: exercise first");
  warnings_ = definitions_.takeWarnings();
  rulebook_ = readRulebook(definitions);
  if (rulebook_)
    warnings_.insert(warnings_.end(), rulebook_->warnings.begin(), rulebook_->warnings.end());
  vocabulary_.add(source);
}

Given Setting::read(const Passage& passage, WordList& words, const Scope* within,
                    Assignments assignments) {
  Document document(passage);
  document.inherit(within != nullptr ? *within : scope());
  if (assignments == Assignments::CarriedOut) document.carryOutAssignments();
  const Span whole = document.source().whole();
  if (document.skipBlank({document.readPreamble(), whole.to}) != document.skipBlank(whole))
    refuseAt(passage.place, "Definitions and `use` stand above the first exercise.");
  Parsed parsed = document.object(whole);
  nodes_ += parsed.object.size();
  if (nodes_ > limits::nodes) placing(passage.place, [] { refuseSize(limits::nodes); });
  for (Diagnostic& warning : parsed.warnings) {
    // Such a fix may be meant for the top of a text, and this is the middle of one.
    std::erase_if(warning.fixes, [](const Fix& fix) { return fix.insert.starts_with("use "); });
    warn(std::move(warning));
  }
  words.add(document.source());
  // A substitution that is carried out must see into the definitions.
  Object shown = parsed.wasCarriedOut ? parsed.object : asWritten(document);
  settleSpellings(parsed.object);
  return {std::move(parsed.object), std::move(shown), parsed.wasCarriedOut};
}

std::vector<Fold> Setting::foldsOf(const Object& object, const WordList& more, Index first) const {
  if (!names_) names_.emplace(definitions_);
  return findFolds(object, *names_, [&](Index node, const std::string& name) {
    return node >= first && object[node].size > 1 && (vocabulary_.has(name) || more.has(name));
  });
}

} // namespace lambdam
