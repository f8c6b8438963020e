#pragma once

#include "gradebook/tally.hpp"

/// Whose each file is, and which of a student's files counts.
namespace lambdam::gradebook {

/// One for each key of a site, and one for each file that no site named. Only `id`, `files` and
/// `sender` are filled in.
std::vector<Student> studentsOf(const std::vector<MarkedFile>& files);

/// The file of `student` that `path` means, though it may be in another folder now.
std::optional<std::size_t> fileMeant(const Student& student, const std::vector<MarkedFile>& files,
                                     std::string_view path);

/// Settles which file is marked, unless the lecturer has, and fills in the rest from that file.
void takeMarks(const Sheet& sheet, const std::vector<MarkedFile>& files, Student& student);

void noteSharedNames(const std::vector<MarkedFile>& files, std::vector<Student>& students);

} // namespace lambdam::gradebook
