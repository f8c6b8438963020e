#pragma once

#include "elsa/file.hpp"

/// What makes an Elsa file a sheet of exercises, and another a student's copy of it.
namespace lambdam::elsa {

bool hasGap(const File& file, const Object& term);

/// Whether its arrow stands for any number of steps.
bool skipsSteps(const Line& line);
/// Sets the `starsLine` of the block that is written in `span`. Gives a warning for each comment
/// that permits those arrows, but has words that may be meant to forbid them.
std::vector<Diagnostic> readPermission(const Source& source, Span span, Block& block);

const Diagnostic* faultOf(const File& copy, std::string_view name, bool isBlock);

/// The name in a line `-- student NAME`; else empty.
std::string studentOf(std::string_view text);

} // namespace lambdam::elsa
