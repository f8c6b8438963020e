#include "intake/tags.hpp"

#include "core/characters.hpp"
#include "core/error.hpp"
#include "intake/charsets.hpp"

#include <charconv>

namespace lambdam::intake {
namespace {

/// The names of the characters from U+00A0 on.
constexpr std::string_view latinEntities =
    " nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn "
    "sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave "
    "Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml "
    "ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN "
    "szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave "
    "iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute "
    "ucirc uuml yacute thorn yuml ";

// clang-format off
constexpr std::array<GreekLetter, 35> signEntities{{
    {"amp", '&'}, {"lt", '<'}, {"gt", '>'}, {"quot", '"'}, {"apos", '\''}, {"lambda", U'λ'},
    {"mu", U'μ'}, {"rarr", U'→'}, {"larr", U'←'}, {"rArr", U'⇒'}, {"lArr", U'⇐'}, {"ndash", U'–'},
    {"mdash", U'—'}, {"minus", U'−'}, {"lsquo", U'‘'}, {"rsquo", U'’'}, {"ldquo", U'“'},
    {"rdquo", U'”'}, {"prime", U'′'}, {"Prime", U'″'}, {"hellip", U'…'}, {"equiv", U'≡'},
    {"cong", U'≅'}, {"sim", U'∼'}, {"ne", U'≠'}, {"sdot", U'⋅'}, {"bull", U'•'}, {"perp", U'⊥'},
    {"empty", U'∅'}, {"ensp", ' '}, {"emsp", ' '}, {"thinsp", ' '}, {"oelig", U'œ'},
    {"scaron", U'š'}, {"Scaron", U'Š'},
}};
// clang-format on

/// 0 if there is none of that name.
char32_t entityNamed(std::string_view name) {
  if (name.starts_with('#')) {
    const bool isHex = name.starts_with("#x") || name.starts_with("#X");
    const std::string digits(name.substr(isHex ? 2 : 1));
    std::uint32_t code = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), code, isHex ? 16 : 10);
    if (code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) return 0;
    return code < 0x100 ? westernCharacter(static_cast<char>(code)) : code;
  }
  for (const GreekLetter& sign : signEntities)
    if (sign.name == name) return sign.code;
  const std::size_t at = latinEntities.find(" " + std::string(name) + " ");
  if (at == std::string_view::npos) return greekLetter(name);
  const std::string_view before = latinEntities.substr(0, at);
  return 0xA0 + static_cast<char32_t>(std::count(before.begin(), before.end(), ' '));
}

bool startsTag(std::string_view text) {
  return text.size() > 1 && text[0] == '<' &&
         (isAsciiLetter(static_cast<unsigned char>(text[1])) || text[1] == '/' || text[1] == '!' ||
          text[1] == '?');
}

/// Where the > of the tag or comment that `text` begins with is.
std::size_t tagEnd(std::string_view text) {
  std::size_t at = 1;
  if (text.starts_with("<!--")) at = std::min(text.find("-->"), text.size()) + 2;
  for (; at < text.size(); ++at) {
    if (text[at] == '>') return at;
    if (text[at - 1] == '=' && (text[at] == '"' || text[at] == '\''))
      at = std::min(text.find(text[at], at + 1), text.size());
  }
  throw Error(ErrorCode::Encoding, "The file is cut off in the middle of a tag.");
}

} // namespace

std::string Markup::attribute(std::string_view key) const {
  const std::size_t at = written.find(std::string(key) + "=");
  if (at == std::string_view::npos) return {};
  const std::string_view value = written.substr(at + key.size() + 1);
  if (!value.starts_with('"') && !value.starts_with('\''))
    return withoutEntities(value.substr(0, value.find(' ')));
  return withoutEntities(value.substr(1, value.find(value[0], 1) - 1));
}

std::optional<Markup> takeMarkup(std::string_view& rest) {
  while (startsTag(rest)) {
    std::string_view tag = rest.substr(1, tagEnd(rest) - 1);
    rest.remove_prefix(tag.size() + 2);
    if (tag[0] == '!' || tag[0] == '?') continue;
    const bool isEnd = tag[0] == '/';
    tag.remove_prefix(isEnd ? 1 : 0);
    const std::string_view name = tag.substr(0, tag.find_first_of(" \t\n/"));
    if (name.empty()) continue;
    return Markup{lowercased(name), tag.substr(name.size()), !isEnd, isEnd || tag.ends_with('/')};
  }
  if (rest.empty()) return std::nullopt;
  const std::string_view text = rest.substr(0, rest.find('<', 1));
  rest.remove_prefix(text.size());
  return Markup{{}, text};
}

void skipElement(std::string_view& rest, const Markup& tag) {
  for (std::size_t depth = tag.closes ? 0 : 1; depth > 0;) {
    const std::optional<Markup> next = takeMarkup(rest);
    if (!next)
      throw Error(ErrorCode::Encoding, "The file is cut off inside <" + shortened(tag.name) + ">.");
    if (next->name == tag.name) depth = depth + (next->opens ? 1 : 0) - (next->closes ? 1 : 0);
  }
}

std::string withoutEntities(std::string_view written) {
  constexpr std::size_t longest = 12;
  std::string text;
  for (std::size_t at = 0; at < written.size(); ++at) {
    const std::size_t size =
        written[at] == '&' ? written.substr(at, longest).find(';') : std::string_view::npos;
    const char32_t code = size < longest ? entityNamed(written.substr(at + 1, size - 1)) : 0;
    if (code == 0) {
      text += written[at];
      continue;
    }
    appendCharacter(text, code);
    at += size;
  }
  return text;
}

} // namespace lambdam::intake
