#pragma once

#include "elsa/file.hpp"
#include "judge/check.hpp"

namespace lambdam {

/// Judges each line as Elsa would. Its single steps see a defined name as a variable until =d>
/// opens it, and rename nothing: that takes an =a> of its own.
ChainReport checkElsa(const elsa::File& file, Progress progress = {});

/// The first binder that two α-equivalent terms spell differently.
std::optional<Index> respelt(const Object& one, const Object& other);

/// One line after the first of its block. Throws at a limit.
Finding judgeElsaStep(const elsa::File& file, const elsa::Line& line, const Object& above,
                      Budget& budget);

} // namespace lambdam
