#include "intake/names.hpp"

#include "core/characters.hpp"
#include "core/lists.hpp"

namespace lambdam::intake {
namespace {

using NameWord = std::u32string;

/// A small letter without its stroke.
char32_t foldedLetter(char32_t code) {
  if ((code >= 'A' && code <= 'Z') || (code >= U'Α' && code <= U'Ω') ||
      (code >= U'А' && code <= U'Я'))
    return code + 0x20;
  constexpr std::u32string_view stroked = U"ØøŁłĐđıßÆæŒœς";
  const std::size_t at = stroked.find(code);
  return at == std::u32string_view::npos ? code : std::u32string_view(U"oollddisaaooσ")[at];
}

/// So that ü is ue, and ß is ss.
bool isSilentAfter(char32_t last, char32_t code) {
  return (code == 's' && last == 's') ||
         (code == 'e' && (last == 'a' || last == 'o' || last == 'u'));
}

struct NameWords {
  /// The longest first.
  std::vector<NameWord> whole;
  NameWord initials;
};

NameWords wordsOfName(std::string_view name) {
  // No name is longer, and the comparison is quadratic.
  name = name.substr(0, 400);
  NameWords found;
  NameWord word;
  for (const char32_t written : decomposeAccents(name.substr(0, firstInvalidByte(name))) + U' ') {
    const char32_t code = foldedLetter(written);
    if (isCombiningMark(code) || plainCharacter(code) == U'′') continue;
    if (isDigit(code) || isLetter(code) || code == U'λ' || code == U'μ') {
      word += code;
      continue;
    }
    if (code == '.' && word.size() == 1 && !isDigit(word[0]))
      found.initials += word;
    else if (!word.empty())
      found.whole.push_back(word);
    word.clear();
  }
  std::sort(found.whole.begin(), found.whole.end(),
            [](const NameWord& one, const NameWord& other) { return one.size() > other.size(); });
  return found;
}

NameWord spoken(const NameWord& word) {
  NameWord kept;
  for (const char32_t code : word)
    if (kept.empty() || !isSilentAfter(kept.back(), code)) kept += code;
  return kept;
}

bool isAmong(const std::vector<NameWord>& few, const std::vector<NameWord>& all) {
  const std::vector<NameWord> said = mapped(all, spoken);
  return every(few, [&](const NameWord& word) {
    return has(all, word) || (word.size() > 2 && has(said, spoken(word)));
  });
}

/// Whether `joined`, which has no spaces, is some of `parts` in any order.
bool isMadeOf(NameWord joined, const std::vector<NameWord>& parts) {
  for (const NameWord& part : parts)
    if (const std::size_t at = joined.find(part); at != NameWord::npos)
      joined.replace(at, part.size(), U" ");
  return joined.find_first_not_of(U' ') == NameWord::npos;
}

/// The same, or it has them all among other names. A letter or two are found in any name.
bool isJoinedFrom(const NameWord& joined, const std::vector<NameWord>& parts) {
  return isMadeOf(joined, parts) || every(parts, [&](const NameWord& part) {
           return part.size() > 2 && joined.find(part) != NameWord::npos;
         });
}

} // namespace

bool isAnonymous(const Sender& sender) {
  if (sender.site == Site::Canvas) return sender.name == "anon";
  // Moodle's word for "Participant", in the lecturer's language. Many a student's name is one word
  // too. German has Teilnehmer/in, and a file's name has no slash.
  constexpr std::array words{"Participant", "Partecipante", "Teilnehmer",  "Deelnemer", "Deltagare",
                             "Deltager",    "Deltaker",     "Osallistuja", "Uczestnik", "Účastník",
                             "Résztvevő",   "Katılımcı",    "Участник",    "Учасник",   "Συμμετέχ",
                             "משתתף",       "مشارك",        "参加者",      "参与者",    "參與者",
                             "참여자",      "참가자"};
  return some(words, [&](const char* word) { return sender.name.starts_with(word); });
}

bool namesSomeoneElse(std::string_view student, const Sender& sender) {
  const NameWords given = wordsOfName(sender.name);
  NameWords written = wordsOfName(student);
  const auto isGroup = [](const NameWord& word) {
    return word.starts_with(U"group") || word.starts_with(U"grup") || word == U"team";
  };
  if (isAnonymous(sender) || some(given.whole, isGroup)) return false;
  // Students add their number.
  if (!some(sender.name, isDigit))
    std::erase_if(written.whole, [](const NameWord& word) { return some(word, isDigit); });
  if (written.whole.empty()) return false;
  NameWord joined;
  for (const NameWord& word : given.whole) joined += word;
  // Some versions of Canvas drop each letter that is not ASCII.
  std::string ascii(student);
  std::erase_if(ascii, [](char byte) { return static_cast<unsigned char>(byte) >= 0x80U; });
  if (sender.site == Site::Canvas)
    return !isJoinedFrom(joined, written.whole) && !isMadeOf(joined, wordsOfName(ascii).whole) &&
           !isJoinedFrom(spoken(joined), mapped(written.whole, spoken));
  const auto isInitial = [&](char32_t letter) {
    return has(given.initials, letter) ||
           some(given.whole, [&](const NameWord& word) { return word[0] == letter; });
  };
  const bool isShorter = isAmong(written.whole, given.whole) && every(written.initials, isInitial);
  return !isShorter && !isAmong(given.whole, written.whole);
}

} // namespace lambdam::intake
