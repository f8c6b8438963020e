#pragma once

#include "api/questions.hpp"
#include "cli/report.hpp"
#include "gradebook/tally.hpp"

/// What `mark` does once the files are marked.
namespace lambdam::cli {

/// With the hand marks of the command line. Throws an Error that names their file and its line.
gradebook::Tally tallyClass(const Job& job, const api::MarkedClass& marked);

/// What the lecturer should know of the students and the hand marks.
std::string warningsOn(const Job& job, const gradebook::Tally& tally);

/// How the class did on each exercise, and its equal wrong answers.
std::string groupsOf(const gradebook::Tally& tally);

/// Writes the files that the command line asks for, and says so. If something must be settled
/// first, it says by which option, and writes neither gradebook nor feedback.
Outcome writeClassFiles(Job& job, const gradebook::Tally& tally);

} // namespace lambdam::cli
