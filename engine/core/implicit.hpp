#pragma once

#include "core/builder.hpp"

namespace lambdam {

/// Carries out the implicit operations t{x\u}, c{{α\^β s}} and c{α\β}, all at once. They are the
/// marked nodes: each is a Subst or a Repl, whose child 0 may be a term or a command, and a
/// renaming is a Repl with no stack. It takes time linear in the object and the result. Throws
/// SizeLimit.
Rewritten carryOutMarked(const Object& object, const std::vector<bool>& isOperation);

/// The same for the nodes `operations` of a text, which also reach what is free below them.
Rewritten carryOut(const Object& written, const std::vector<Index>& operations);

} // namespace lambdam
