#pragma once

#include "cli/archive.hpp"
#include "intake/intake.hpp"

#include <filesystem>
#include <functional>
#include <set>

namespace lambdam::cli {

/// Reads the files that paths stand for, through folders and zips, within the limits of intake.
class Unpacker {
public:
  /// Adds the files of one path, which may be `-`. Throws SizeLimit if all that was added is over
  /// a limit, and another Error if the path itself cannot be read.
  void add(const std::string& path);

  std::vector<intake::TakenFile> files;

private:
  /// A file on the disk or in a zip.
  struct Item {
    std::string path;
    std::uint64_t size = 0;
    /// How many zips it is in.
    int depth = 0;
    /// Gives at most so many bytes.
    std::function<std::string(std::uint64_t)> read;
    /// Empty unless it is on the disk.
    std::filesystem::path place{};
  };
  enum class Packing : std::uint8_t { None, Zip, Docx };

  static Item itemAt(const std::filesystem::path& place);
  static Packing packingOf(const Item& item);
  /// The archive may read from `held`, which must outlive it.
  static OpenFile open(const Item& item, std::string& held);

  void addFolder(const std::filesystem::path& folder);
  /// In order, and each zip's files in its place. A fault costs only the item's own row.
  void addItems(std::vector<Item> waiting);
  /// Adds it unless it is a zip, and gives the files of one.
  std::vector<Item> addOrOpen(const Item& item);
  std::vector<Item> entriesOf(const Item& item);
  void addDocx(const Item& item);
  void keep(intake::TakenFile taken);
  void count(std::uint64_t entries, std::uint64_t bytes);

  /// The folders that were read, so that no link leads round in a circle.
  std::set<std::filesystem::path> visited_;
  std::uint64_t entries_ = 0;
  std::uint64_t unpackedBytes_ = 0;
  std::uint64_t textBytes_ = 0;
};

} // namespace lambdam::cli
