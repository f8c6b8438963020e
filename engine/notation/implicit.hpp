#pragma once

#include "core/builder.hpp"

namespace lambdam {

/// Carries out the implicit operations t{x\u}, c{{α\^β s}} and c{α\β}, all at once. In `written`
/// they are the nodes `operations`: each is a Subst or a Repl, whose child 0 may be a term or a
/// command, and a renaming is a Repl with no stack. Throws SizeLimit.
Rewritten carryOut(const Object& written, const std::vector<Index>& operations);

} // namespace lambdam
