#pragma once

#include <cstdint>
#include <cstdio>
#include <memory>
#include <optional>
#include <string>

namespace lambdam::cli {

/// Where an operand's text comes from.
struct Operand {
  enum class Kind : std::uint8_t { Text, File, StandardInput };
  Kind kind;
  std::string argument;

  /// What messages call it.
  std::string origin() const;
};

/// `-` is standard input. An argument is a file if it names one or looks like a file's name, and
/// otherwise it is text. Throws BadRequest for one that could be both.
Operand classify(const std::string& argument);

struct FileCloser {
  void operator()(std::FILE* file) const { std::fclose(file); }
};
using OpenFile = std::unique_ptr<std::FILE, FileCloser>;

/// These two throw BadRequest for a file that cannot be read.
OpenFile openFile(const std::string& path);
std::string readBytes(std::FILE* file, std::uint64_t most);

/// The text, in UTF-8. Throws an Error for a file that cannot be read or decoded.
std::string read(const Operand& operand);

/// The next line, or nothing at the end. Of a line longer than `most`, only `most` bytes are kept.
std::optional<std::string> readLine(std::FILE* file, std::size_t most);

} // namespace lambdam::cli
