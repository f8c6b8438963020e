#include "cli/input.hpp"

#include "core/limits.hpp"
#include "notation/parser.hpp"
#include "text/decoding.hpp"

#include <array>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <memory>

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

/// Stops a little past the source limit, so that an endless stream is refused too.
std::string readAll(std::FILE* file) {
  std::string bytes;
  std::array<char, 65536> buffer{};
  while (bytes.size() <= limits::sourceBytes) {
    const std::size_t count = std::fread(buffer.data(), 1, buffer.size(), file);
    bytes.append(buffer.data(), count);
    if (count < buffer.size()) break;
  }
  if (std::ferror(file) != 0) refuseFile();
  return bytes;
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

std::string read(const Operand& operand) {
  if (operand.kind == Operand::Kind::Text) return decodeFile(operand.argument);
  if (operand.kind == Operand::Kind::StandardInput) return decodeFile(readAll(stdin));
  const auto close = [](std::FILE* file) { std::fclose(file); };
  // NOLINTNEXTLINE(clang-analyzer-unix.Stream): it does not see the pointer close the file.
  const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(operand.argument.c_str(), "rb"),
                                                         close);
  if (!file) refuseFile();
  return decodeFile(readAll(file.get()));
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
