#pragma once

#include "kinds/grade.hpp"
#include "kinds/reply.hpp"

/// What several kinds say of a near miss. They quote the answer, and never what is right.
namespace lambdam {

bool isFreeIn(const Object& object, Symbol symbol);

/// The part of `object` that has `node` as a child, or else the whole.
Prose surroundings(const Object& object, Index node);

/// If `answer` first differs from `right` in what binds an occurrence, the words for that capture.
Prose captureIn(const Object& answer, const Object& right);

/// Whether a reply that should be no object is `start`, copied out.
bool isCopyOf(const Object& start, Reply& reply);

/// The mark of an answer that reads as the right object, which the reader may have worked out.
Cell onceWrittenOut(const Parsed& answer, Reply& reply, const WordList& exercise);

} // namespace lambdam
