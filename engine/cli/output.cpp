#include "cli/output.hpp"

#include <cerrno>
#include <cstring>
#include <filesystem>

#include <fcntl.h>
#include <unistd.h>
#include <zip.h>

namespace lambdam::cli {
namespace {

std::filesystem::path resolved(const std::string& path) {
  std::error_code ignored;
  return std::filesystem::weakly_canonical(std::filesystem::absolute(path, ignored), ignored);
}

[[noreturn]] void refuseToWrite(const std::string& path, const std::string& cause) {
  throw Error(ErrorCode::BadRequest, path + " cannot be written: " + cause + ".");
}

/// A file under another name, which is removed unless it gets its own.
class Draft {
public:
  explicit Draft(std::string path) : path_(std::move(path)), target_(resolved(path_)) {}
  ~Draft() {
    if (!draft_.empty()) unlink(draft_.c_str());
  }
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;

  void write(std::string_view bytes) {
    std::error_code ignored;
    const std::filesystem::file_status old = std::filesystem::status(path_, ignored);
    if (target_.empty() || (exists(old) && !is_regular_file(old)))
      refuseToWrite(path_, "it is no ordinary file");
    const std::string name = target_.string() + "." + std::to_string(getpid()) + ".part";
    const int file = open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file < 0) refuseToWrite(path_, std::strerror(errno));
    draft_ = name;
    if (exists(old)) std::filesystem::permissions(draft_, old.permissions(), ignored);
    while (!bytes.empty()) {
      const ssize_t count = ::write(file, bytes.data(), bytes.size());
      if (count <= 0) break;
      bytes.remove_prefix(static_cast<std::size_t>(count));
    }
    const bool isClosed = close(file) == 0;
    if (!bytes.empty() || !isClosed) refuseToWrite(path_, std::strerror(errno));
  }

  void keep() {
    if (rename(draft_.c_str(), target_.c_str()) != 0) refuseToWrite(path_, std::strerror(errno));
    draft_.clear();
  }

private:
  std::string path_;
  std::filesystem::path target_;
  std::string draft_;
};

void requireZipped(bool isDone) {
  if (!isDone) throw Error(ErrorCode::Internal, "The zip of feedback could not be made.");
}

} // namespace

bool isSameFile(const std::string& one, const std::string& other) {
  std::error_code ignored;
  return std::filesystem::equivalent(one, other, ignored) || resolved(one) == resolved(other);
}

void writeAll(const std::vector<OutputFile>& files) {
  std::vector<std::unique_ptr<Draft>> drafts;
  for (const OutputFile& file : files)
    drafts.emplace_back(std::make_unique<Draft>(file.path))->write(file.bytes);
  for (const std::unique_ptr<Draft>& draft : drafts) draft->keep();
}

std::string zipOf(const std::vector<gradebook::FeedbackFile>& files) {
  using ZipSource = std::unique_ptr<zip_source_t, decltype(&zip_source_free)>;
  const ZipSource buffer(zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
  requireZipped(buffer != nullptr);
  std::unique_ptr<zip_t, decltype(&zip_discard)> archive(
      zip_open_from_source(buffer.get(), ZIP_TRUNCATE, nullptr), zip_discard);
  requireZipped(archive != nullptr);
  // The archive takes over one reference to each source.
  zip_source_keep(buffer.get());
  for (const gradebook::FeedbackFile& file : files) {
    const ZipSource text(zip_source_buffer(archive.get(), file.text.data(), file.text.size(), 0),
                         zip_source_free);
    requireZipped(text != nullptr && zip_file_add(archive.get(), file.name.c_str(), text.get(),
                                                  ZIP_FL_ENC_UTF_8) >= 0);
    zip_source_keep(text.get());
  }
  requireZipped(zip_close(archive.get()) == 0);
  std::ignore = archive.release();
  zip_stat_t facts{};
  requireZipped(zip_source_stat(buffer.get(), &facts) == 0 && zip_source_open(buffer.get()) == 0);
  std::string bytes(facts.size, '\0');
  requireZipped(zip_source_read(buffer.get(), bytes.data(), facts.size) ==
                static_cast<zip_int64_t>(facts.size));
  return bytes;
}

} // namespace lambdam::cli
