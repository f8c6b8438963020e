#include "notation/single_letters.hpp"

namespace lambdam {

std::vector<Token> splitLetters(const Reading& reading, const Token& word) {
  const Source& source = reading.source;
  const std::string_view text = source.text(word.span);
  if (!reading.scope.usesLetters() || word.sign != Sign::Identifier || text.size() == 1 ||
      source.isDefined(spelling(word.symbol)) || reading.scope.defines(word.symbol) ||
      text.front() == '{' || text.front() == '_' ||
      (text.front() == '\\' && greekLetter(lexicon::lettersAt(text, 1)) == 0))
    return {};
  std::vector<Token> letters;
  std::uint32_t from = word.span.from;
  const auto cutAt = [&](std::uint32_t to) {
    letters.push_back(Lexer(source, {from, to}).next(Expecting::Binder));
    from = to;
  };
  // A letter in a subscript, or in the name of a command, begins no variable.
  bool inGroup = false;
  for (std::uint32_t at = 0; at < text.size();) {
    const Character character = characterAt(text, at);
    if (at > 0 && !inGroup && text[at - 1] != '_' && isLetter(plainCharacter(character.code)))
      cutAt(word.span.from + at);
    inGroup = character.code == '{' || (inGroup && character.code != '}');
    at += character.bytes;
    if (character.code == '\\')
      at += static_cast<std::uint32_t>(lexicon::lettersAt(text, at).size());
  }
  if (!letters.empty()) cutAt(word.span.to);
  const auto isVariable = [](const Token& letter) { return letter.sign == Sign::Identifier; };
  if (!every(letters, isVariable)) return {};
  return letters;
}

} // namespace lambdam
