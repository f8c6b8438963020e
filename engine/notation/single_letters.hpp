#pragma once

#include "advice/reading.hpp"

namespace lambdam {

/// Under `use letters`, the variables that an identifier is cut into. Nothing if it stands as it
/// is: a single letter, a defined name, or a word in one of LaTeX's fonts.
std::vector<Token> splitLetters(const Reading& reading, const Token& word);

} // namespace lambdam
