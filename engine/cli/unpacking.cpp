#include "cli/unpacking.hpp"

#include "cli/input.hpp"
#include "cli/links.hpp"
#include "core/error.hpp"
#include "core/lists.hpp"
#include "intake/charsets.hpp"
#include "intake/limits.hpp"

namespace lambdam::cli {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void refuseSize(ErrorCode code, const std::string& what, std::uint64_t limit,
                             const char* unit) {
  throw Error(code, what + " over the limit of " + limits::grouped(limit) + " " + unit + ".");
}

/// So that no sum of stated sizes wraps round.
std::uint64_t cappedSize(std::uint64_t size) {
  return std::min(size, intake::mostUnpackedBytes + 1);
}

} // namespace

Unpacker::Item Unpacker::itemAt(const fs::path& place) {
  std::error_code fault;
  const std::uint64_t size = fs::file_size(place, fault);
  const auto read = [place](std::uint64_t most) { return readBytes(openFile(place).get(), most); };
  return {intake::asUtf8(place.string()), fault ? 0 : size, 0, read, place};
}

Unpacker::Packing Unpacker::packingOf(const Item& item) {
  const std::string extension = intake::extensionOf(item.path);
  const bool isZip = (extension == "zip" || extension.empty()) && item.depth < 2;
  if (!isZip && extension != "docx") return Packing::None;
  const std::string head = item.read(4);
  if (head != "PK\3\4" && head != "PK\5\6") return Packing::None;
  return isZip ? Packing::Zip : Packing::Docx;
}

OpenFile Unpacker::open(const Item& item, std::string& held) {
  if (!item.place.empty()) return openFile(item.place);
  if (item.size > intake::mostInnerBytes)
    refuseSize(ErrorCode::SourceLimit, "The file is", intake::mostInnerBytes, "bytes");
  held = item.read(item.size);
  OpenFile file(fmemopen(held.data(), held.size(), "r"));
  if (!file) throw std::bad_alloc();
  return file;
}

void Unpacker::add(const std::string& path) {
  std::error_code fault;
  const fs::file_status status = fs::status(path, fault);
  if (path != "-" && fs::is_directory(status)) {
    addFolder(path);
    return;
  }
  Item item = itemAt(path);
  if (path == "-" || !fs::is_regular_file(status)) {
    // A pipe can be read only once.
    const std::uint64_t most = limits::sourceBytes + 1;
    const std::string bytes = path == "-" ? readBytes(stdin, most) : item.read(most);
    item = {item.path, bytes.size(), 0, [bytes](auto size) { return bytes.substr(0, size); }};
  }
  const Packing packing = packingOf(item);
  if (packing == Packing::Zip && !senderOf(item.path))
    addItems(entriesOf(item));
  else if (packing != Packing::None)
    addItems({item});
  else
    keep(intake::takeFile(item.path, item.read(limits::sourceBytes + 1)));
}

void Unpacker::addFolder(const fs::path& folder) {
  std::vector<fs::path> found;
  for (std::vector<fs::path> waiting{folder}; !waiting.empty();) {
    const fs::path place = std::move(waiting.back());
    waiting.pop_back();
    std::error_code fault;
    if (!fs::is_directory(place, fault)) {
      found.push_back(place);
      continue;
    }
    if (intake::isSystemFile(place.string() + "/") ||
        !visited_.insert(fs::weakly_canonical(place, fault)).second)
      continue;
    std::vector<fs::path> inside;
    for (fs::directory_iterator each(place, fault); !fault && each != fs::directory_iterator();
         each.increment(fault)) {
      count(1, 0);
      inside.push_back(each->path());
    }
    const std::string why = "The folder cannot be read: " + fault.message() + ".";
    if (fault && place == folder) throw Error(ErrorCode::BadRequest, why);
    if (fault) keep(intake::takeFailure(intake::asUtf8(place.string()), why));
    std::sort(inside.begin(), inside.end());
    waiting.insert(waiting.end(), inside.rbegin(), inside.rend());
  }
  for (const fs::path& place : found) {
    std::error_code fault;
    // Opening a pipe would wait for ever.
    if (fs::is_other(place, fault))
      keep({intake::asUtf8(place.string()), intake::FileRole::Stray, {}, "This is no plain file."});
    else
      addItems({itemAt(place)});
  }
}

void Unpacker::addItems(std::vector<Item> waiting) {
  std::reverse(waiting.begin(), waiting.end());
  while (!waiting.empty()) {
    const Item item = std::move(waiting.back());
    waiting.pop_back();
    try {
      const std::vector<Item> inside = addOrOpen(item);
      waiting.insert(waiting.end(), inside.rbegin(), inside.rend());
    } catch (const Error& error) {
      if (error.code == ErrorCode::SizeLimit) throw;
      keep(intake::takeFailure(item.path, error.diagnostic.message));
    }
  }
}

std::vector<Unpacker::Item> Unpacker::addOrOpen(const Item& item) {
  const std::string extension = intake::extensionOf(item.path);
  const bool isForeign = some(intake::foreignFormats,
                              [&](const auto& format) { return format.extension == extension; });
  const Packing packing = packingOf(item);
  if (intake::isSystemFile(item.path))
    keep(intake::takeFile(item.path, {}));
  else if (packing == Packing::Zip)
    return entriesOf(item);
  else if (packing == Packing::Docx)
    addDocx(item);
  else if (item.size > (isForeign ? intake::headBytes : intake::mostFileBytes))
    keep(intake::takeFile(item.path, item.read(intake::headBytes), cappedSize(item.size)));
  else
    keep(intake::takeFile(item.path, item.read(intake::mostFileBytes)));
  return {};
}

std::vector<Unpacker::Item> Unpacker::entriesOf(const Item& item) {
  const bool isStudents = item.depth > 0 || senderOf(item.path).has_value();
  const auto held = std::make_shared<std::string>();
  const auto archive = std::make_shared<const Archive>(
      open(item, *held), isStudents ? intake::mostInnerEntries : intake::mostEntries,
      isStudents ? ErrorCode::SourceLimit : ErrorCode::SizeLimit);
  const std::vector<Archive::Entry>& entries = archive->entries();
  std::uint64_t bytes = 0;
  for (const Archive::Entry& entry : entries) bytes += cappedSize(entry.size);
  if (isStudents && bytes > intake::mostInnerBytes)
    refuseSize(ErrorCode::SourceLimit, "Unpacked, the zip is", intake::mostInnerBytes, "bytes");
  count(entries.size(), bytes);
  if (entries.empty()) throw Error(ErrorCode::BadRequest, "The zip holds no files.");
  return mapped(entries, [&](const Archive::Entry& entry) {
    // The zip stays open until its last entry is done with.
    return Item{
        item.path + "/" + entry.name, entry.size, isStudents ? 2 : 1,
        [held, archive, at = &entry](std::uint64_t most) { return archive->read(*at, most); }};
  });
}

void Unpacker::addDocx(const Item& item) {
  std::string held;
  const Archive archive(open(item, held), intake::mostInnerEntries, ErrorCode::SourceLimit);
  for (const Archive::Entry& entry : archive.entries()) {
    if (entry.name != intake::wordEntry) continue;
    if (entry.size > intake::mostFileBytes)
      refuseSize(ErrorCode::SourceLimit, "The file is", intake::mostFileBytes, "bytes");
    count(0, entry.size);
    keep(intake::takeFile(item.path, archive.read(entry, entry.size)));
    return;
  }
  throw Error(ErrorCode::Encoding, "The file is named as a Word document, but is another zip.");
}

void Unpacker::keep(intake::TakenFile taken) {
  for (intake::TakenFile& each : withLinks(std::move(taken))) {
    textBytes_ += each.text ? each.text->size() : 0;
    if (textBytes_ > intake::mostTextBytes)
      refuseSize(ErrorCode::SizeLimit, "The text of the files is", intake::mostTextBytes, "bytes");
    files.push_back(std::move(each));
  }
}

void Unpacker::count(std::uint64_t entries, std::uint64_t bytes) {
  entries_ += entries;
  unpackedBytes_ += bytes;
  if (entries_ > intake::mostEntries)
    refuseSize(ErrorCode::SizeLimit, "The folders and zips are", intake::mostEntries, "files");
  if (unpackedBytes_ > intake::mostUnpackedBytes)
    refuseSize(ErrorCode::SizeLimit, "Unpacked, the zips are", intake::mostUnpackedBytes, "bytes");
}

} // namespace lambdam::cli
