#pragma once

#include "cli/input.hpp"
#include "core/error.hpp"

namespace lambdam::cli {

/// A zip, whose entries are unpacked into memory one at a time.
class Archive {
public:
  struct Entry {
    /// In UTF-8, with / after each folder.
    std::string name;
    /// As the zip states it.
    std::uint64_t size = 0;
    std::uint64_t index = 0;
  };

  /// Throws Encoding for a damaged zip, and `excess` for one of over `mostEntries`.
  Archive(OpenFile file, std::uint64_t mostEntries, ErrorCode excess);
  ~Archive();
  Archive(const Archive&) = delete;
  Archive& operator=(const Archive&) = delete;

  /// By name, without the folders.
  const std::vector<Entry>& entries() const { return entries_; }

  /// At most `most` bytes, and never more than the stated size. Throws Encoding for an entry that
  /// is encrypted or, if it is read whole, damaged.
  std::string read(const Entry& entry, std::uint64_t most) const;

  struct Stream;

private:
  std::unique_ptr<Stream> stream_;
  std::vector<Entry> entries_;
};

} // namespace lambdam::cli
