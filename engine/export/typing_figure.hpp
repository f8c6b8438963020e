#pragma once

#include "typing/derivation.hpp"

namespace lambdam {

/// The conclusion of a typing, or with `derives` each judgement on a line of its own.
std::string typingText(const Object& object, const Typing& typing, bool derives);
/// A proof tree for the package ebproof, or a whole document with a page of its size.
std::string derivationLatex(const Object& object, const Typing& typing, bool standalone);

} // namespace lambdam
