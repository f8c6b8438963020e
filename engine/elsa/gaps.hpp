#pragma once

#include "elsa/file.hpp"

/// What makes an Elsa file a sheet of exercises, and another a student's copy of it.
namespace lambdam::elsa {

/// It stands for a term that the student is to write.
inline constexpr std::string_view gapWord = "TODO";

bool hasGap(const Object& term);

/// Whether its arrow stands for any number of steps.
bool skipsSteps(const Line& line);
/// Whether a line of `text` has such an arrow, with nothing before it but the marks of a comment.
bool hasCommentedStar(std::string_view text);

const Diagnostic* faultOf(const File& copy, std::string_view name, bool isBlock);

/// The name in a line `-- student NAME`; else empty.
std::string studentOf(std::string_view text);

} // namespace lambdam::elsa
