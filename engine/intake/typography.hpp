#pragma once

#include "intake/charsets.hpp"
#include "sheets/sheet.hpp"

/// Undoes what word processors and mail programs do to a text. No step joins two lines.
namespace lambdam::intake {

/// With \n for every kind of line end, and Unicode's signs for those of Symbol and Wingdings.
std::string withPlainSigns(std::string_view text);

/// For a format in which indentation means nothing: `student`, `sheet` and `answer` go to the
/// margin, where they count.
std::string withKeywordsAtMargin(std::string_view text);

/// With -- for each dash that can only have been that. Any other dash stays, and is either part of
/// an arrow or makes its line unreadable.
Reading withComments(const Sheet& sheet, std::string_view text);

/// A variable that a word processor may have made a capital, as the start of a sentence.
std::optional<char> doubtfulCapitalIn(std::string_view text);

} // namespace lambdam::intake
