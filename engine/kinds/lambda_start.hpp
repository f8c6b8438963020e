#pragma once

#include "core/calculus.hpp"
#include "core/printer.hpp"
#include "documents/outline.hpp"
#include "kinds/question.hpp"

namespace lambdam {

/// For a kind that asks for a translation. Throws, at the field, unless `start` is a λ-term.
inline void requireLambdaStart(const Brief& brief, const Object& start) {
  if (const std::optional<Index> node = foreignNode(Syntax::Lambda, start))
    refuseAt(brief.written[SheetField::Start]->place, "This kind of exercise takes a λ-term, but " +
                                                          excerpt(start, *node).text() + " is " +
                                                          describeKind(start.kind(*node)) + ".");
}

} // namespace lambdam
