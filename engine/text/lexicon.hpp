#pragma once

#include "core/characters.hpp"
#include "core/lists.hpp"

#include <algorithm>

namespace lambdam {

// clang-format off
enum class Sign : std::uint8_t {
  Identifier, Numeral, Lambda, Mu, Dot, Arrow, Let, In, Equals, Semicolon, Colon,
  Open, Close, OpenSquare, CloseSquare, OpenDouble, CloseDouble, OpenBrace, CloseBrace,
  OpenDoubleBrace, CloseDoubleBrace,
  /// The \ of an explicit operator.
  By, Caret,
  /// The · or comma of a stack, and the :: that applies a term to one.
  Push, Apply,
  /// An arrow that only a chain has: -->, \simeq.
  Step,
  /// The ⟩, ↓ and □ of a schema. They are Stray to the lexer, and the grammar tells them.
  CloseAngle, Down, Hole,
  /// Text that is not part of the notation.
  Stray, End,
};
// clang-format on

/// The brackets of commands, substitutions and replacements: all but the round ones.
constexpr bool opensOperator(Sign sign) {
  return sign == Sign::OpenSquare || sign == Sign::OpenDouble || sign == Sign::OpenBrace ||
         sign == Sign::OpenDoubleBrace;
}
constexpr bool closesOperator(Sign sign) {
  return sign == Sign::CloseSquare || sign == Sign::CloseDouble || sign == Sign::CloseBrace ||
         sign == Sign::CloseDoubleBrace;
}
constexpr bool isOpener(Sign sign) { return sign == Sign::Open || opensOperator(sign); }
constexpr bool isCloser(Sign sign) {
  return sign == Sign::Close || sign == Sign::CloseAngle || closesOperator(sign);
}
constexpr bool startsTerm(Sign sign) {
  return sign == Sign::Identifier || sign == Sign::Numeral || sign == Sign::Open ||
         sign == Sign::Lambda || sign == Sign::Mu;
}

/// The lexical rules, as data. The lexer reads by these tables, and the operation `lexicon` hands
/// them to editors.
namespace lexicon {

struct Spelt {
  std::string_view text;
  Sign sign;
};

struct BlockComment {
  std::string_view open;
  std::string_view close;
};

/// A command of LaTeX, and the arrow of a chain that it typesets.
struct LatexArrow {
  std::string_view text;
  std::string_view arrow;
};

// clang-format off
inline constexpr std::array<std::string_view, 3> lineComments{"--", "#", "//"};
/// They do not nest.
inline constexpr std::array<BlockComment, 3> blockComments{{{"(*", "*)"}, {"/*", "*/"}, {"{-", "-}"}}};
/// It starts a comment at the start of a line, and anywhere in LaTeX.
inline constexpr std::string_view latexComment = "%";
/// A text that has one of these outside its comments is LaTeX.
inline constexpr std::array<std::string_view, 16> latexMarks{
    "$", "\\lambda", "\\mu ", "\\mu\\", "\\,", "\\alpha", "\\begin{", "\\def\\", "\\newcommand",
    "\\renewcommand", "\\providecommand", "\\DeclareMathOperator", "\\underline{", "\\overline{",
    "\\underbrace{", "\\overbrace{",
};

inline constexpr std::array<Spelt, 5> keywords{{
    {"lambda", Sign::Lambda}, {"fun", Sign::Lambda}, {"mu", Sign::Mu}, {"let", Sign::Let},
    {"in", Sign::In},
}};
/// What may follow `use`.
inline constexpr std::array<std::string_view, 4> directives{"prelude", "letters", "schemas", "rules"};
/// Other languages put one of these before a definition. They are not reserved.
inline constexpr std::array<std::string_view, 4> definingWords{"def", "define", "var", "val"};

/// These words are no identifiers, or `[x\word u]` would have two readings.
inline constexpr std::array<Spelt, 7> latexSeparators{{
    {"backslash", Sign::By}, {"setminus", Sign::By}, {"smallsetminus", Sign::By},
    {"leftarrow", Sign::By}, {"gets", Sign::By}, {"coloneqq", Sign::Equals},
    {"mapsto", Sign::Arrow},
}};
inline constexpr std::array<Spelt, 12> latexSigns{{
    {"llbracket", Sign::OpenDouble}, {"rrbracket", Sign::CloseDouble},
    {"lBrack", Sign::OpenDouble}, {"rBrack", Sign::CloseDouble},
    {"lbrack", Sign::OpenSquare}, {"rbrack", Sign::CloseSquare},
    {"cdot", Sign::Push}, {"ldotp", Sign::Dot}, {"to", Sign::Arrow}, {"rightarrow", Sign::Arrow},
    {"Rightarrow", Sign::Arrow}, {"triangleq", Sign::Equals},
}};
/// These, and the arrows below, are commands in any text that does not use the word as a variable.
inline constexpr std::array<Spelt, 36> latexOnly{{
    {"colon", Sign::Colon}, {"equiv", Sign::Equals},
    {"lbrace", Sign::OpenBrace}, {"rbrace", Sign::CloseBrace},
    {"llbrace", Sign::OpenDoubleBrace}, {"rrbrace", Sign::CloseDoubleBrace},
    {"lBrace", Sign::OpenDoubleBrace}, {"rBrace", Sign::CloseDoubleBrace},
    {"dots", Sign::Stray}, {"ldots", Sign::Stray}, {"cdots", Sign::Stray}, {"vdots", Sign::Stray},
    {"dotsc", Sign::Stray}, {"dotsb", Sign::Stray}, {"forall", Sign::Stray}, {"exists", Sign::Stray},
    {"langle", Sign::Stray}, {"rangle", Sign::Stray}, {"circ", Sign::Stray}, {"vdash", Sign::Stray},
    {"neq", Sign::Stray}, {"approx", Sign::Stray}, {"iff", Sign::Stray},
    {"Longrightarrow", Sign::Stray}, {"Leftarrow", Sign::Stray}, {"Downarrow", Sign::Stray},
    {"downarrow", Sign::Stray}, {"longmapsto", Sign::Stray}, {"leftrightarrow", Sign::Stray},
    {"Leftrightarrow", Sign::Stray}, {"longleftrightarrow", Sign::Stray},
    {"hookrightarrow", Sign::Stray}, {"nrightarrow", Sign::Stray}, {"implies", Sign::Stray},
    {"nsimeq", Sign::Stray}, {"ncong", Sign::Stray},
}};
inline constexpr std::array<LatexArrow, 17> latexArrows{{
    {"to", "→"}, {"rightarrow", "→"}, {"longrightarrow", "→"}, {"rhd", "→"}, {"triangleright", "→"},
    {"gets", "←"}, {"leftarrow", "←"}, {"longleftarrow", "←"},
    {"twoheadrightarrow", "↠"}, {"twoheadleftarrow", "↞"},
    {"rightsquigarrow", "⇝"}, {"leadsto", "⇝"}, {"leftsquigarrow", "⇜"},
    {"simeq", "≃"}, {"cong", "≃"}, {"equiv", "≡"}, {"sim", "∼"},
}};
inline constexpr std::array<std::string_view, 23> latexLayout{
    "left", "right", "big", "bigl", "bigr", "Big", "Bigl", "Bigr", "bigg", "biggl", "biggr", "Bigg",
    "Biggl", "Biggr", "quad", "qquad", "enspace", "thinspace", "displaystyle", "textstyle",
    "allowbreak", "nonumber", "notag",
};
inline constexpr std::array<std::string_view, 16> latexFonts{
    "mathit", "mathrm", "mathsf", "mathtt", "mathbf", "mathnormal", "mathcal", "boldsymbol", "text",
    "textit", "textrm", "textsf", "texttt", "textbf", "textsc", "operatorname",
};
/// Round one letter they are like a font; round more, they highlight it.
inline constexpr std::array<std::string_view, 2> latexBars{"underline", "overline"};
inline constexpr std::array<std::string_view, 12> latexInTypes{
    "bot", "top", "perp", "neg", "lnot", "times", "wedge", "vee", "land", "lor", "supset", "multimap",
};
inline constexpr std::array<Spelt, 14> canonicalSigns{{
    {"\\", Sign::By}, {"⟦", Sign::OpenDouble}, {"⟧", Sign::CloseDouble}, {"[", Sign::OpenSquare},
    {"]", Sign::CloseSquare}, {"{", Sign::OpenBrace}, {"}", Sign::CloseBrace},
    {"⦃", Sign::OpenDoubleBrace}, {"⦄", Sign::CloseDoubleBrace}, {"·", Sign::Push}, {".", Sign::Dot},
    {":", Sign::Colon}, {"→", Sign::Arrow}, {"≔", Sign::Equals},
}};
// clang-format on

/// How the canonical notation writes a sign that LaTeX has a command for; else nothing.
inline std::string_view canonicalSign(Sign sign) {
  for (const Spelt& spelt : canonicalSigns)
    if (spelt.sign == sign) return spelt.text;
  return {};
}

/// A run of these may be defined as a name.
inline constexpr std::u32string_view operatorSigns = U"+-*/<=>!&|^∧∨¬×÷⊕⊤⊥≤≥";

// These take plain characters.
inline bool startsWord(char32_t code) {
  return isLetter(code) || code == '_' || (code >= U'ﬀ' && code <= U'ﬄ');
}
inline bool continuesWord(char32_t code) {
  return isLetter(code) || isDigit(code) || code == '_' || code == U'′' || isCombiningMark(code) ||
         !compoundCharacter(code).empty();
}

/// The row of `table` for `text`, or null.
template <class Row, std::size_t Count>
const Row* entryOf(const std::array<Row, Count>& table, std::string_view text) {
  for (const Row& row : table)
    if (row.text == text) return &row;
  return nullptr;
}

/// Whether `text` has `mark` at `at`. The lexer asks this several times for each token, and the
/// first byte nearly always says no; `substr` and `starts_with` would take three calls to find
/// that.
inline bool standsAt(std::string_view text, std::size_t at, std::string_view mark) {
  if (at + mark.size() > text.size()) return false;
  for (std::size_t byte = 0; byte < mark.size(); ++byte)
    if (text[at + byte] != mark[byte]) return false;
  return true;
}

/// The ASCII letters from `at` on: after a backslash, the name of a command.
inline std::string_view lettersAt(std::string_view text, std::size_t at) {
  std::size_t end = at = std::min(at, text.size());
  while (end < text.size() && isAsciiLetter(static_cast<unsigned char>(text[end]))) ++end;
  return text.substr(at, end - at);
}

} // namespace lexicon

/// Whether a name that was defined is also an ordinary identifier, as `zero?` and `2` are not.
inline bool isPrintable(std::string_view name) {
  return lexicon::startsWord(characterAt(name, 0).code) &&
         name.find_first_of("?!-") == std::string_view::npos;
}

} // namespace lambdam
