#include "advice/letters.hpp"
#include "advice/warnings.hpp"

namespace lambdam {
namespace {

/// What sets a written letter apart from the usual italic one: its font, or its other shape.
std::string_view styleOf(std::string_view written) {
  constexpr std::string_view otherShape = "var";
  while (written.starts_with('{')) written.remove_prefix(1);
  if (written.starts_with('\\')) {
    const std::string_view name = lexicon::lettersAt(written, 1);
    if (const char32_t letter = greekLetter(name))
      return greekName(letter) == name ? "" : otherShape;
    return name.ends_with("it") || name == "mathnormal" ? "" : name;
  }
  const char32_t code = characterAt(written, 0).code;
  const bool isItalic = (code >= U'𝐴' && code <= U'𝑧') || (code >= U'𝛢' && code <= U'𝜔');
  if (isItalic || code == plainCharacter(code)) return "";
  if (code >= U'𝐀') return code >= U'𝜖' && code <= U'𝜛' ? otherShape : "mathbf";
  return code >= U'ϑ' && code <= U'ϵ' ? otherShape : "";
}

} // namespace

void warnOfTwins(const Reading& reading, const PhraseTree& tree) {
  constexpr std::size_t mostLetters = 400;
  const Source& source = reading.source;
  auto& firsts = reading.remarks.firstSpellings;
  for (const Phrase& phrase : tree.phrases) {
    if (phrase.kind == Kind::App || phrase.isNumeral) continue;
    if (firsts.size() == mostLetters) return;
    const Symbol symbol = binds(phrase.kind) ? phrase.bound : phrase.used;
    std::optional<Span>& first = firsts.try_emplace(symbol, phrase.span).first->second;
    if (!first || styleOf(source.text(*first)) == styleOf(source.text(phrase.span))) continue;
    if (lettersOf(symbol).size() == 1)
      reading.remarks.warn(source, phrase.span,
                           source.quote(phrase.span) + " and " + source.quote(*first) + " at " +
                               source.where(*first) + " are read as one identifier, " +
                               shortened(spelling(symbol)) +
                               ". If two are meant, take another letter for one.");
    first.reset();
  }
}

} // namespace lambdam
