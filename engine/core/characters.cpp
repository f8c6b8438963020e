#include "core/characters.hpp"

#include "core/lists.hpp"

namespace lambdam {
namespace {

struct CodeRange {
  char32_t first;
  char32_t last;
};

template <std::size_t Count>
bool isInRanges(char32_t code, const std::array<CodeRange, Count>& ranges) {
  return some(ranges, [&](CodeRange range) { return range.first <= code && code <= range.last; });
}

/// The block of Mathematical Alphanumeric Symbols repeats each alphabet in several styles.
char32_t unstyled(char32_t code) {
  constexpr std::u32string_view latin = U"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  constexpr std::u32string_view greek =
      U"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρπ";
  if (code >= 0x1D400 && code <= 0x1D6A3) return latin[(code - 0x1D400) % latin.size()];
  if (code >= 0x1D6A8 && code <= 0x1D7C9) return greek[(code - 0x1D6A8) % greek.size()];
  if (code >= 0x1D7CE && code <= 0x1D7FF) return U'0' + ((code - 0x1D7CE) % 10);
  return code;
}

/// Where two names give one letter, the first is the one that looks like it.
// clang-format off
constexpr std::array<GreekLetter, 40> greekTable{{
    {"alpha", U'α'}, {"beta", U'β'}, {"gamma", U'γ'}, {"delta", U'δ'}, {"varepsilon", U'ε'},
    {"epsilon", U'ε'}, {"zeta", U'ζ'}, {"eta", U'η'}, {"theta", U'θ'}, {"vartheta", U'θ'},
    {"iota", U'ι'}, {"kappa", U'κ'}, {"varkappa", U'κ'}, {"nu", U'ν'}, {"xi", U'ξ'}, {"pi", U'π'},
    {"varpi", U'π'}, {"rho", U'ρ'}, {"varrho", U'ρ'}, {"sigma", U'σ'}, {"varsigma", U'ς'},
    {"tau", U'τ'}, {"upsilon", U'υ'}, {"varphi", U'φ'}, {"phi", U'φ'}, {"chi", U'χ'},
    {"psi", U'ψ'}, {"omega", U'ω'}, {"Gamma", U'Γ'}, {"Delta", U'Δ'}, {"Theta", U'Θ'},
    {"Lambda", U'Λ'}, {"Xi", U'Ξ'}, {"Pi", U'Π'}, {"Sigma", U'Σ'}, {"Upsilon", U'Υ'},
    {"Phi", U'Φ'}, {"Psi", U'Ψ'}, {"Omega", U'Ω'}, {"ell", U'ℓ'},
}};
// clang-format on

} // namespace

Character characterAt(std::string_view text, std::size_t at) {
  const auto lead = static_cast<unsigned char>(text[at]);
  if (lead < 0x80U) return {lead, 1};
  const std::uint32_t bytes = 2U + (lead >= 0xE0U ? 1 : 0) + (lead >= 0xF0U ? 1 : 0);
  if (lead < 0xC2U || lead > 0xF4U || bytes > text.size() - at) return {};
  char32_t code = lead & (0x7FU >> bytes);
  for (std::size_t next = at + 1; next < at + bytes; ++next) {
    if (!isContinuationByte(text[next])) return {};
    code = (code << 6U) | (static_cast<unsigned char>(text[next]) & 0x3FU);
  }
  constexpr std::array<char32_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
  if (code < least[bytes] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) return {};
  return {code, bytes};
}

std::size_t firstInvalidByte(std::string_view text) {
  std::size_t at = 0;
  while (at < text.size()) {
    const std::uint32_t bytes = characterAt(text, at).bytes;
    if (bytes == 0) break;
    at += bytes;
  }
  return at;
}

void appendCharacter(std::string& out, char32_t code) {
  if (code < 0x80) {
    out += static_cast<char>(code);
    return;
  }
  const std::uint32_t tail = 1U + (code >= 0x800 ? 1 : 0) + (code >= 0x10000 ? 1 : 0);
  out += static_cast<char>((0xFF80U >> tail) | (code >> (6 * tail)));
  for (std::uint32_t left = tail; left-- > 0;)
    out += static_cast<char>(0x80U | ((code >> (6 * left)) & 0x3FU));
}

std::string codePointName(char32_t code) {
  std::string digits;
  for (; code > 0 || digits.size() < 4; code >>= 4U)
    digits.insert(digits.begin(), "0123456789ABCDEF"[code & 0xFU]);
  return "U+" + digits;
}

std::string shortened(std::string_view text) {
  constexpr std::size_t longest = 48;
  if (text.size() <= longest) return std::string(text);
  std::size_t cut = longest - 4;
  while (cut > 0 && isContinuationByte(text[cut])) --cut;
  return std::string(text.substr(0, cut)) + "…";
}

char32_t plainCharacter(char32_t code) {
  // Most of a text is ASCII, and the apostrophe is the last character of it that is changed below.
  if (code > '\'' && code < 0x80) return code;
  if (code >= 0xFF01 && code <= 0xFF5E) code -= 0xFEE0; // full-width forms
  if (code >= 0x1D400) return unstyled(code);
  if (code >= 0x2000 && code <= 0x200A) return ' ';
  // clang-format off
  switch (code) {
  case '\t': case '\v': case '\f': case 0x85: case 0xA0: case 0x1680: case 0x2028: case 0x2029:
  case 0x202F: case 0x205F: case 0x2061: case 0x2062: case 0x2063: case 0x3000: return ' ';
  case '\'': case U'’': case U'‘': case U'´': case U'ʹ': case U'ʼ': case 0x374: return U'′';
  case U'⋅': case U'∙': case U'•': case U'・': case 0x387: return U'·';
  case U'⧵': case U'⧹': case U'╲': return U'∖';
  case U'∕': case U'⁄': return '/';
  case U'−': case U'‐': case U'‑': case U'–': return '-';
  case U'ˆ': return '^';
  case U'〚': return U'⟦';
  case U'〛': return U'⟧';
  case 0xB5: return U'μ';
  case 0x2126: return U'Ω';
  case 0x2206: return U'Δ';
  case U'ℎ': return 'h';
  case U'ϵ': return U'ε';
  case U'ϑ': return U'θ';
  case U'ϰ': return U'κ';
  case U'ϖ': return U'π';
  case U'ϱ': return U'ρ';
  case U'ϕ': return U'φ';
  default: return code;
  }
  // clang-format on
}

std::string_view compoundCharacter(char32_t code) {
  if (code >= U'₀' && code <= U'₉') return std::string_view("0123456789").substr(code - U'₀', 1);
  switch (code) {
  case U'″':
  case U'”': return "′′";
  case U'‴': return "′′′";
  case U'⁗': return "′′′′";
  case U'ﬀ': return "ff";
  case U'ﬁ': return "fi";
  case U'ﬂ': return "fl";
  case U'ﬃ': return "ffi";
  case U'ﬄ': return "ffl";
  case U'ᵢ': return "_i";
  case U'ⱼ': return "_j";
  case U'ₖ': return "_k";
  case U'ₘ': return "_m";
  case U'ₙ': return "_n";
  default: return {};
  }
}

bool isLetter(char32_t code) {
  if (code < 0x80) return isAsciiLetter(code);
  if (code == U'λ' || code == U'μ' || code == U'×' || code == U'÷') return false;
  // clang-format off
  constexpr std::array<CodeRange, 20> letters{{
      {0xC0, 0x2AF}, {0x386, 0x386}, {0x388, 0x3F5},                 // Latin, Greek
      {0x400, 0x481}, {0x48A, 0x52F},                                // Cyrillic
      {0x1E00, 0x1FBC}, {0x5D0, 0x5EA}, {0x621, 0x64A},              // accented; Hebrew, Arabic
      {U'ℂ', U'ℂ'}, {U'ℊ', U'ℓ'}, {U'ℕ', U'ℕ'}, {U'ℙ', U'ℝ'}, {U'ℤ', U'ℤ'}, {U'ℬ', U'ℭ'},
      {U'ℯ', U'ℸ'},
      {0x3041, 0x3096}, {0x30A1, 0x30FA}, {0x30FC, 0x30FC},          // kana
      {0x4E00, 0x9FFF}, {0xAC00, 0xD7A3},                            // Han, Hangul
  }};
  // clang-format on
  return isInRanges(code, letters);
}

bool isInvisible(char32_t code) {
  constexpr std::array<CodeRange, 5> invisible{
      {{0xAD, 0xAD}, {0x200B, 0x200F}, {0x2060, 0x2060}, {0xFE00, 0xFE0F}, {0xFEFF, 0xFEFF}}};
  return code >= 0xAD && isInRanges(code, invisible);
}

std::span<const GreekLetter> greekLetters() { return greekTable; }

char32_t greekLetter(std::string_view name) {
  for (const GreekLetter& letter : greekTable)
    if (letter.name == name) return letter.code;
  return 0;
}

std::string_view greekName(char32_t code) {
  for (const GreekLetter& letter : greekTable)
    if (letter.code == code) return letter.name;
  return {};
}

} // namespace lambdam
