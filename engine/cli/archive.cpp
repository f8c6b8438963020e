#include "cli/archive.hpp"

#include "core/error.hpp"
#include "intake/charsets.hpp"

#include <zip.h>

#include <algorithm>
#include <span>

namespace lambdam::cli {

/// What libzip reads from. It keeps a zip's whole directory in memory, whatever count that states,
/// so it may read only so much while it opens one.
struct Archive::Stream {
  OpenFile file;
  std::uint64_t size = 0;
  std::uint64_t allowance = 0;
  bool isOverdrawn = false;
  zip_error_t error{};
  std::unique_ptr<zip_t, decltype(&zip_discard)> archive{nullptr, zip_discard};
};

namespace {

/// libzip refuses a whole zip for one name that is flagged as UTF-8 and is not, or has a control
/// character. Without the flag, it still reads a name as UTF-8 if it can.
void clearNameFlags(std::span<char> directory) {
  constexpr std::string_view mark = "PK\1\2";
  constexpr std::size_t flagByte = 9;
  const std::string_view bytes(directory.data(), directory.size());
  for (std::size_t at = bytes.find(mark); at < bytes.size() && at + flagByte < bytes.size();
       at = bytes.find(mark, at + 1))
    directory[at + flagByte] =
        static_cast<char>(static_cast<unsigned char>(bytes[at + flagByte]) & ~8U);
}

zip_int64_t readStream(Archive::Stream& stream, std::span<char> into) {
  const std::size_t count = std::fread(into.data(), 1, into.size(), stream.file.get());
  if (!stream.archive) {
    stream.isOverdrawn |= count > stream.allowance;
    if (stream.isOverdrawn) return -1;
    stream.allowance -= count;
    clearNameFlags(into.first(count));
  }
  return static_cast<zip_int64_t>(count);
}

zip_int64_t serveStream(void* state, void* data, zip_uint64_t length, zip_source_cmd_t command) {
  Archive::Stream& stream = *static_cast<Archive::Stream*>(state);
  std::FILE* file = stream.file.get();
  switch (static_cast<int>(command)) {
  case ZIP_SOURCE_SUPPORTS: return ZIP_SOURCE_SUPPORTS_SEEKABLE;
  case ZIP_SOURCE_OPEN: return fseeko(file, 0, SEEK_SET);
  case ZIP_SOURCE_TELL: return ftello(file);
  case ZIP_SOURCE_ERROR: return zip_error_to_data(&stream.error, data, length);
  case ZIP_SOURCE_READ: return readStream(stream, {static_cast<char*>(data), length});
  case ZIP_SOURCE_SEEK: {
    const auto now = static_cast<zip_uint64_t>(ftello(file));
    const auto to = zip_source_seek_compute_offset(now, stream.size, data, length, &stream.error);
    return to < 0 ? -1 : fseeko(file, to, SEEK_SET);
  }
  case ZIP_SOURCE_STAT: {
    auto* stat = static_cast<zip_stat_t*>(data);
    zip_stat_init(stat);
    stat->size = stream.size;
    stat->valid = ZIP_STAT_SIZE;
    return sizeof(zip_stat_t);
  }
  default: return 0;
  }
}

[[noreturn]] void refuseEntry(int code) {
  if (code == ZIP_ER_NOPASSWD || code == ZIP_ER_ENCRNOTSUPP)
    throw Error(ErrorCode::Encoding, "The file is encrypted in the zip, and is not read.");
  throw Error(ErrorCode::Encoding, code == ZIP_ER_COMPNOTSUPP
                                       ? "The file is packed in a way that is not read."
                                       : "The file is damaged in the zip.");
}

} // namespace

Archive::Archive(OpenFile file, std::uint64_t mostEntries, ErrorCode excess)
    : stream_(std::make_unique<Stream>()) {
  Stream& stream = *stream_;
  stream.file = std::move(file);
  if (fseeko(stream.file.get(), 0, SEEK_END) == 0)
    stream.size = static_cast<std::uint64_t>(ftello(stream.file.get()));
  constexpr std::uint64_t bytesPerEntry = 500;
  constexpr std::uint64_t longestEnd = 200'000;
  stream.allowance = (mostEntries * bytesPerEntry) + longestEnd;
  zip_source_t* source = zip_source_function_create(serveStream, &stream, nullptr);
  if (source == nullptr) throw std::bad_alloc();
  stream.archive.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
  if (!stream.archive) zip_source_free(source);
  if (!stream.archive && !stream.isOverdrawn)
    throw Error(ErrorCode::Encoding, "The zip is damaged or cut off, and cannot be opened.");
  zip_t* archive = stream.archive.get();
  const auto count = static_cast<std::uint64_t>(zip_get_num_entries(archive, 0));
  if (stream.isOverdrawn || count > mostEntries)
    throw Error(excess, "The zip is over the limit of " + limits::grouped(mostEntries) + " files.");
  for (std::uint64_t index = 0; index < count; ++index) {
    zip_stat_t stat;
    if (zip_stat_index(archive, index, 0, &stat) != 0) refuseEntry(ZIP_ER_INCONS);
    std::string name = intake::asUtf8(stat.name);
    std::replace(name.begin(), name.end(), '\\', '/');
    if (!name.ends_with('/')) entries_.push_back({std::move(name), stat.size, index});
  }
  std::sort(entries_.begin(), entries_.end(), [](const Entry& one, const Entry& other) {
    return std::tie(one.name, one.index) < std::tie(other.name, other.index);
  });
}

Archive::~Archive() = default;

std::string Archive::read(const Entry& entry, std::uint64_t most) const {
  zip_t* archive = stream_->archive.get();
  const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
      zip_fopen_index(archive, entry.index, 0), zip_fclose);
  if (!file) refuseEntry(zip_error_code_zip(zip_get_error(archive)));
  std::string bytes(std::min(entry.size, most), '\0');
  if (zip_fread(file.get(), bytes.data(), bytes.size()) != static_cast<zip_int64_t>(bytes.size()))
    refuseEntry(ZIP_ER_INCONS);
  // libzip compares the checksum when it meets the end.
  char more = 0;
  if (entry.size <= most && zip_fread(file.get(), &more, 1) != 0) refuseEntry(ZIP_ER_CRC);
  return bytes;
}

} // namespace lambdam::cli
