#pragma once

#include "text/lexicon.hpp"

/// The commands of LaTeX that are expanded before the text is cut into tokens.
namespace lambdam::lexicon {

/// It counts as a macro only before a brace or a like sign, since `\label x.t` is an abstraction.
struct BuiltInMacro {
  std::string_view text;
  std::uint8_t parameters;
  std::string_view body;
};

// clang-format off
inline constexpr std::array<BuiltInMacro, 38> builtInMacros{{
    {"ensuremath", 1, "#1"}, {"mathrel", 1, "#1"}, {"mathbin", 1, "#1"}, {"mathord", 1, "#1"},
    {"mathop", 1, "#1"}, {"mathopen", 1, "#1"}, {"mathclose", 1, "#1"},
    {"textcolor", 2, "#2"}, {"color", 1, ""},
    {"uncover", 1, "#1"}, {"visible", 1, "#1"}, {"only", 1, "#1"}, {"onslide", 1, "#1"},
    {"alert", 1, "#1"}, {"frametitle", 1, ""},
    {"label", 1, ""}, {"tag", 1, ""}, {"hspace", 1, ""}, {"vspace", 1, ""}, {"phantom", 1, ""},
    {"hphantom", 1, ""}, {"intertext", 1, ""}, {"usepackage", 1, ""},
    {"xrightarrow", 1, "\\longrightarrow_{#1}"}, {"xleftarrow", 1, "\\longleftarrow_{#1}"},
    {"overset", 2, "#2^{#1}"}, {"stackrel", 2, "#2^{#1}"}, {"underset", 2, "#2_{#1}"},
    {"grave", 1, "#1\u0300"}, {"acute", 1, "#1\u0301"}, {"hat", 1, "#1\u0302"},
    {"tilde", 1, "#1\u0303"}, {"bar", 1, "#1\u0304"}, {"breve", 1, "#1\u0306"},
    {"dot", 1, "#1\u0307"}, {"ddot", 1, "#1\u0308"}, {"check", 1, "#1\u030C"},
    {"vec", 1, "#1\u20D7"},
}};
/// They draw the eye to their argument, such as a redex. A brace may have a caption.
inline constexpr std::array<std::string_view, 10> highlighters{
    "underline", "overline", "underbrace", "overbrace", "underbracket", "overbracket", "boxed",
    "uline", "fbox", "colorbox",
};
/// The environments whose \begin has an argument, such as the columns of an array.
inline constexpr std::array<std::string_view, 7> environmentsWithArgument{
    "array", "alignat", "alignat*", "alignedat", "tabular", "IEEEeqnarray", "IEEEeqnarray*",
};
inline constexpr std::array<std::string_view, 5> macroDefiners{
    "newcommand", "renewcommand", "providecommand", "DeclareMathOperator", "def",
};
// clang-format on

} // namespace lambdam::lexicon
