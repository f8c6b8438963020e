#include "cli/input.hpp"

#include "core/limits.hpp"
#include "notation/parser.hpp"
#include "text/decoding.hpp"

#include <array>
#include <cerrno>
#include <cstring>
#include <filesystem>

namespace lambdam::cli {
namespace {

bool isObject(const std::string& text) try {
  parse(text);
  return true;
} catch (const Error&) {
  return false;
}

/// A dot or a slash, and none of the signs that must come with them in a term.
bool looksLikePath(const std::string& argument) {
  const auto has = [&](const char* part) { return argument.find(part) != std::string::npos; };
  return argument.find_first_of("./") != std::string::npos &&
         argument.find_first_of("\\([{ \n") == std::string::npos && !has("λ") && !has("μ") &&
         !isObject(argument);
}

[[noreturn]] void refuseFile() {
  throw Error(ErrorCode::BadRequest,
              std::string("The file cannot be read: ") + std::strerror(errno) + ".");
}

} // namespace

std::string Operand::origin() const {
  if (kind == Kind::File) return argument;
  return kind == Kind::Text ? "<argument>" : "<stdin>";
}

Operand classify(const std::string& argument) {
  if (argument == "-") return {Operand::Kind::StandardInput, argument};
  std::error_code ignored;
  const std::filesystem::file_status status = std::filesystem::status(argument, ignored);
  const bool namesFile = std::filesystem::exists(status) && !std::filesystem::is_directory(status);
  if (namesFile && isObject(argument))
    throw Error(ErrorCode::BadRequest, argument + " is both a term and a file. Write '(" +
                                           argument +
                                           ")' for the term, or add --file for the file.");
  return {namesFile || looksLikePath(argument) ? Operand::Kind::File : Operand::Kind::Text,
          argument};
}

OpenFile openFile(const std::string& path) {
  // NOLINTNEXTLINE(clang-analyzer-unix.Stream): it does not see the pointer close the file.
  OpenFile file(std::fopen(path.c_str(), "rb"));
  if (!file) refuseFile();
  return file;
}

std::string readBytes(std::FILE* file, std::uint64_t most) {
  std::string bytes;
  std::array<char, 65536> buffer{};
  while (bytes.size() < most) {
    const std::size_t wanted = std::min<std::uint64_t>(buffer.size(), most - bytes.size());
    const std::size_t count = std::fread(buffer.data(), 1, wanted, file);
    bytes.append(buffer.data(), count);
    if (count < wanted) break;
  }
  if (std::ferror(file) != 0) refuseFile();
  return bytes;
}

std::string read(const Operand& operand) {
  // One byte past the source limit, so that an endless stream is refused too.
  constexpr std::size_t most = limits::sourceBytes + 1;
  if (operand.kind == Operand::Kind::Text) return decodeFile(operand.argument);
  if (operand.kind == Operand::Kind::StandardInput) return decodeFile(readBytes(stdin, most));
  return decodeFile(readBytes(openFile(operand.argument).get(), most));
}

std::optional<std::string> readLine(std::FILE* file, std::size_t most) {
  std::string line;
  for (int byte = getc_unlocked(file); byte != '\n'; byte = getc_unlocked(file)) {
    if (byte == EOF) return line.empty() ? std::nullopt : std::optional(std::move(line));
    if (line.size() < most) line += static_cast<char>(byte);
  }
  return line;
}

} // namespace lambdam::cli
