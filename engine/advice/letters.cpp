#include "advice/letters.hpp"

#include "core/words.hpp"
#include "text/prelude.hpp"

namespace lambdam {
namespace {

/// Whether each letter is the next of the alphabet, has another index, or makes one of `pairs`.
bool isRunWith(const Letters& letters, std::string_view pairs) {
  for (std::size_t at = 1; at < letters.size(); ++at) {
    const char before = letters[at - 1].front();
    const char here = letters[at].front();
    const bool follows = here == before + 1 || (here == before && letters[at - 1].size() > 1) ||
                         pairs.find(std::string{before, here}) != std::string_view::npos;
    if (!follows || !isAsciiLetter(static_cast<unsigned char>(here))) return false;
  }
  return letters.size() > 1;
}

} // namespace

Letters lettersOf(Symbol symbol) {
  constexpr std::size_t mostLetters = 8;
  constexpr std::size_t mostBytes = 64;
  const std::string_view word = spelling(symbol);
  Letters letters;
  for (std::size_t at = 0; at < word.size();) {
    const Character character = characterAt(word, at);
    const std::string_view text = word.substr(at, character.bytes);
    at += character.bytes;
    const bool beginsIndex = text == "_" && at > 1 && at < word.size() && isDigit(word[at]);
    if (beginsIndex) continue;
    if (text == "_" || letters.size() > mostLetters || at > mostBytes) return {};
    if (isLetter(character.code) || letters.empty()) letters.emplace_back();
    letters.back() += text;
  }
  return letters;
}

std::string spaced(const Letters& letters) { return words::joined(letters, " "); }

bool isTextbookRun(const Letters& letters) { return isRunWith(letters, "fx gx"); }

bool mayBeTextbookRun(const Letters& letters) {
  return isRunWith(letters, letters.size() > 2 ? "fx gx nf ns sz" : "fx gx sz");
}

bool areCombinators(const Letters& letters) {
  return letters.size() > 1 && every(letters, preludeEntry);
}

std::string silhouette(Symbol symbol) {
  constexpr std::u32string_view foreign = U"аеорсухіјѕοАВЕКМНОРСТХΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";
  constexpr std::string_view latin = "aeopcyxijsoABEKMHOPCTXABEZHIKMNOPTYX";
  const std::string_view word = spelling(symbol);
  std::string shape;
  for (std::size_t at = 0; at < word.size(); at += characterAt(word, at).bytes) {
    const char32_t code = characterAt(word, at).code;
    const std::size_t twin = code < 0x80 ? std::u32string_view::npos : foreign.find(code);
    appendCharacter(shape,
                    twin == std::u32string_view::npos ? code : static_cast<char32_t>(latin[twin]));
  }
  return shape;
}

} // namespace lambdam
