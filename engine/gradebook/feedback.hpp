#pragma once

#include "gradebook/tally.hpp"

/// What each student is told. It has no cell's `secret`.
namespace lambdam::gradebook {

struct FeedbackFile {
  std::string name;
  std::string text;
};

/// One for each student. The names differ in more than capitals, and are safe on any system.
std::vector<FeedbackFile> feedbackFiles(const Tally& tally);

/// The same words as one line of HTML, in ASCII alone unless `isUnicode`. No part of it after a
/// separator looks like a formula, so it stays text even where a spreadsheet cuts it there.
std::string feedbackHtml(const Tally& tally, const Student& student, bool isUnicode);

} // namespace lambdam::gradebook
