#pragma once

#include "sheets/sender.hpp"

/// Turns a file as it arrives into a text, and tells what it is.
namespace lambdam::intake {

/// `System` files are passed over. A `Stray` has no answers, and is listed.
enum class FileRole : std::uint8_t { Answers, Sheet, Gradebook, HandMarks, System, Stray };
constexpr auto statedNames(FileRole) {
  return std::array{"answers", "sheet", "gradebook", "hand-marks", "system", "stray"};
}

struct TakenFile {
  std::string file;
  FileRole role = FileRole::Answers;
  std::optional<std::string> text{};
  /// Why it cannot be marked; else empty.
  std::string error{};
  /// Empty for plain text.
  std::string format{};
  /// What the lecturer should know of how it was read; else empty.
  std::string note{};
  /// Of its bytes, so that a file which cannot be read is still noticed to have changed.
  std::string digest{};
};

/// In small letters, without the dot.
std::string extensionOf(std::string_view path);
bool isSystemFile(std::string_view path);

/// For a .docx, `bytes` are those of its `wordEntry`. Throws nothing on account of them. They are
/// only the file's first if its `size` is greater.
TakenFile takeFile(std::string file, std::string_view bytes, std::uint64_t size = 0);
/// For a file whose bytes could not be had.
TakenFile takeFailure(std::string file, std::string error);

} // namespace lambdam::intake
