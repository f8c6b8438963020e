#pragma once

#include <string>
#include <string_view>

/// The text of a formatted document, with a line for each paragraph. What is struck out is left
/// out. Each throws Encoding for a file that is cut off.
namespace lambdam::intake {

/// Stands for a picture, or for a formula that has no reading as a line. No notation takes it, so
/// the answer that has it is unreadable, and not missing or wrong.
inline constexpr std::string_view unreadMark = "\uFFFC";

/// Word keeps a sign of the fonts Symbol and Wingdings at this code, plus its place in the font.
inline constexpr char32_t symbolBase = 0xF000;

std::string textOfHtml(std::string_view html);
/// From its word/document.xml.
std::string textOfDocx(std::string_view xml);
std::string textOfRtf(std::string_view bytes);

} // namespace lambdam::intake
