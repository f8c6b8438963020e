#pragma once

#include "checker/checker.hpp"

/// Objects and contexts as terms of coq/definitions.v. Each is appended to `out` in round brackets,
/// in lines of about 100 bytes.
namespace lambdam {

/// Spelt as it is printed.
void writeCoqObject(std::string& out, const Object& object);

/// The context of a step, and then the left side of its law, in which any context of the law is
/// shown by `fill`. `left` has that side. No two binders are spelt alike, nor like anything free,
/// so that the paper's convention on bound identifiers is met.
void writeCoqRedex(std::string& out, const Object& left, const checker::Parts& parts);

} // namespace lambdam
