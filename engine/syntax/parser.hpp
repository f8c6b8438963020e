#pragma once

#include "syntax/error.hpp"
#include "syntax/object.hpp"

namespace lambdam {

struct Parsed {
  Object object;
  std::vector<Diagnostic> warnings;
};

/// Reads UTF-8 source text. Throws an Error that gives the place of the fault.
Parsed parse(std::string_view source);

} // namespace lambdam
