#pragma once

#include "gradebook/feedback.hpp"

/// The files that the command writes.
namespace lambdam::cli {

struct OutputFile {
  std::string path;
  std::string bytes;
};

/// Whether two paths lead to one file, or would once it is written.
bool isSameFile(const std::string& one, const std::string& other);

/// Writes each beside its place and then moves them all there, so that none is left half written.
/// Throws BadRequest.
void writeAll(const std::vector<OutputFile>& files);

std::string zipOf(const std::vector<gradebook::FeedbackFile>& files);

} // namespace lambdam::cli
