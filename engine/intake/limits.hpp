#pragma once

#include <array>
#include <cstdint>
#include <string_view>

/// How far a host goes in opening folders and zips. The page has these through the table.
namespace lambdam::intake {

/// Files and folders, in all that is given at once.
inline constexpr std::uint64_t mostEntries = 20'000;
/// The sizes that the zips state for their entries. No entry is read past its stated size.
inline constexpr std::uint64_t mostUnpackedBytes = 4'000'000'000;
/// All the text that is kept.
inline constexpr std::uint64_t mostTextBytes = 60'000'000;
/// One file of a folder or a zip.
inline constexpr std::uint64_t mostFileBytes = 4'000'000;
/// A zip or a .docx that is itself in a zip, and the files of such a zip together.
inline constexpr std::uint64_t mostInnerBytes = 32'000'000;
inline constexpr std::uint64_t mostInnerEntries = 200;
/// What is read of a file that is too large, or whose extension is that of a format below.
inline constexpr std::uint64_t headBytes = 8'192;

/// The entry of a .docx that has its text.
inline constexpr std::string_view wordEntry = "word/document.xml";

/// A format that is named, and not read.
struct ForeignFormat {
  std::string_view extension;
  /// What such a file begins with, if that tells it from the others.
  std::string_view signature;
  std::string_view name;
  /// Whether answers are likely to be written in it.
  bool isDocument = false;
};

inline constexpr std::array<ForeignFormat, 17> foreignFormats{{
    {"pdf", "%PDF-", "PDF", true},
    {"doc", "", "Word 97", true},
    {"odt", "", "OpenDocument", true},
    {"pages", "", "Pages", true},
    {"rar", "Rar!\x1A", "RAR", true},
    {"7z", "7z\xBC\xAF", "7-Zip", true},
    {"gz", "\x1F\x8B", "gzip", true},
    {"tar", "", "tar", true},
    {"png", "\x89PNG", "PNG"},
    {"jpg", "\xFF\xD8\xFF", "JPEG"},
    {"jpeg", "", "JPEG"},
    {"gif", "GIF8", "GIF"},
    {"heic", "", "HEIC"},
    {"mp4", "", "MP4"},
    {"xlsx", "", "Excel"},
    {"ods", "", "OpenDocument"},
    {"pptx", "", "PowerPoint"},
}};

} // namespace lambdam::intake
