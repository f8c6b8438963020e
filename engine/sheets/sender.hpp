#pragma once

#include "core/enums.hpp"

#include <optional>
#include <string>
#include <string_view>

/// Who sent a file, by the name that a course site gave it.
namespace lambdam {

enum class Site : std::uint8_t { Moodle, Canvas };
constexpr auto statedNames(Site) { return std::array{"moodle", "canvas"}; }

struct Sender {
  Site site = Site::Moodle;
  /// What the site's gradebook knows the student by: digits, or Canvas's code in blind marking.
  std::string key;
  /// As the site spells it. Canvas runs the last and the first name together, in small letters.
  std::string name;
  /// Only Canvas says so in a file's name.
  bool isLate = false;
  /// Canvas's number for a file that was uploaded, and the student's name for it, up to a dot.
  std::string upload{};
  std::string title{};

  bool isSame(const Sender& other) const { return site == other.site && key == other.key; }
};

/// By the outermost part of `path` that a site has named, since a student names those inside it.
/// Moodle's names come first, for a zip of them may happen to be named as Canvas would.
std::optional<Sender> senderOf(std::string_view path);

/// Where in `path` that part begins; else its size.
std::size_t senderPartOf(std::string_view path);

} // namespace lambdam
