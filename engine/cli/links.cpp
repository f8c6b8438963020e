#include "cli/links.hpp"

#include "api/query.hpp"
#include "core/characters.hpp"
#include "documents/answers.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <charconv>

namespace lambdam::cli {
namespace {

using LinkFields = std::map<std::string, std::string>;

constexpr std::size_t mostLinkBytes = 4'000'000;

[[noreturn]] void refuseLink(const std::string& why = "is damaged") {
  throw Error(ErrorCode::Encoding, "The link " + why + ".");
}

std::string fromBase62(std::string_view digits) {
  constexpr std::string_view alphabet =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  // The digits that a group of 0, 1, … 8 bytes takes.
  constexpr std::string_view widths("\0\2\3\5\6\7\11\12\13", 9);
  constexpr std::size_t widest = 11;
  std::string bytes;
  for (std::size_t at = 0; at < digits.size(); at += widest) {
    const std::string_view group = digits.substr(at, widest);
    const std::size_t size = widths.find(static_cast<char>(group.size()));
    if (size == std::string_view::npos) refuseLink();
    std::uint64_t number = 0;
    for (const char digit : group) {
      if (alphabet.find(digit) == std::string_view::npos) refuseLink();
      number = (number * alphabet.size()) + alphabet.find(digit);
    }
    for (std::size_t byte = size; byte-- > 0;) bytes += static_cast<char>(number >> (8 * byte));
  }
  return bytes;
}

/// From a checksum and a raw DEFLATE stream.
std::string inflatedJson(const std::string& packed) {
  const std::vector<Bytef> bytes(packed.begin(), packed.end());
  constexpr std::size_t checksumBytes = 4;
  if (bytes.size() <= checksumBytes) refuseLink();
  // DEFLATE shrinks nothing by more.
  constexpr std::size_t bestRatio = 1032;
  std::vector<Bytef> json(std::min(mostLinkBytes, bytes.size() * bestRatio));
  z_stream stream{};
  if (inflateInit2(&stream, -MAX_WBITS) != Z_OK) throw std::bad_alloc();
  stream.next_in = &bytes[checksumBytes];
  stream.avail_in = static_cast<uInt>(bytes.size() - checksumBytes);
  stream.next_out = json.data();
  stream.avail_out = static_cast<uInt>(json.size());
  const int status = inflate(&stream, Z_FINISH);
  inflateEnd(&stream);
  if (status != Z_STREAM_END && stream.avail_out == 0)
    refuseLink("unpacks to more than the limit of " + limits::grouped(mostLinkBytes) + " bytes");
  json.resize(stream.total_out);
  uLong checksum = 0;
  for (std::size_t at = 0; at < checksumBytes; ++at) checksum = (checksum << 8U) | bytes[at];
  if (status != Z_STREAM_END || crc32_z(0, json.data(), json.size()) != checksum) refuseLink();
  return {json.begin(), json.end()};
}

void requireVersion(std::string_view version) {
  if (version != "1") refuseLink("was made by a newer version of lambda-m");
}

LinkFields packedFields(std::string_view fragment) {
  const std::size_t first = fragment.find('x');
  const std::size_t second = fragment.find('x', first + 1);
  if (second == std::string_view::npos) refuseLink("is cut off near its start");
  requireVersion(fragment.substr(1, first - 1));
  std::size_t length = 0;
  if (std::from_chars(&fragment[first + 1], &fragment[second], length).ptr != &fragment[second])
    refuseLink();
  const std::string_view digits = fragment.substr(second + 1, length);
  if (digits.size() < length)
    refuseLink("is cut off: " + limits::grouped(digits.size()) + " of its " +
               limits::grouped(length) + " characters arrived");
  std::optional<LinkFields> fields = api::stringsInJson(inflatedJson(fromBase62(digits)));
  if (!fields) refuseLink();
  return std::move(*fields);
}

std::string withoutEscapes(std::string_view written) {
  std::string text;
  for (std::size_t at = 0; at < written.size(); ++at) {
    const std::string digits(written.substr(at + 1, written[at] == '%' ? 2 : 0));
    std::uint8_t byte = 0;
    const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), byte, 16).ptr;
    if (end - digits.data() == 2) {
      text += static_cast<char>(byte);
      at += 2;
    } else {
      text += written[at] == '+' ? ' ' : written[at];
    }
  }
  if (firstInvalidByte(text) < text.size()) refuseLink();
  return text;
}

LinkFields readableFields(std::string_view fragment) {
  LinkFields fields{{"v", "1"}};
  while (!fragment.empty()) {
    const std::string_view pair = fragment.substr(0, fragment.find('&'));
    fragment.remove_prefix(std::min(pair.size() + 1, fragment.size()));
    if (const std::size_t equals = pair.find('='); equals != std::string_view::npos)
      fields[std::string(pair.substr(0, equals))] = withoutEscapes(pair.substr(equals + 1));
  }
  requireVersion(fields["v"]);
  return fields;
}

bool isPacked(std::string_view fragment) {
  const std::size_t end = fragment.find_first_not_of("0123456789", 1);
  return fragment.starts_with('v') && end > 1 && end < fragment.size() && fragment[end] == 'x';
}

/// The parts after # of the playground's links, without the marks that a mail program adds.
std::vector<std::string_view> fragmentsIn(std::string_view text) {
  std::vector<std::string_view> fragments;
  for (std::size_t at = text.find('#'); at != std::string_view::npos; at = text.find('#', at)) {
    const std::size_t end = std::min(text.find_first_of(" \t\n", at), text.size());
    std::string_view fragment = text.substr(at + 1, end - at - 1);
    at = end;
    const std::size_t last = fragment.find_last_not_of(".,;");
    if (last < fragment.size() && (fragment[last] == '>' || fragment[last] == '"'))
      fragment = fragment.substr(0, last);
    if (isPacked(fragment) || fragment.find("answers=") != std::string_view::npos ||
        fragment.find("sheet=") != std::string_view::npos)
      fragments.push_back(fragment);
  }
  return fragments;
}

intake::TakenFile takeLinked(const std::string& file, std::string_view fragment) try {
  LinkFields fields = isPacked(fragment) ? packedFields(fragment) : readableFields(fragment);
  if (!fields["answers"].empty()) return {file, intake::FileRole::Answers, fields["answers"]};
  return intake::takeFailure(file, fields["sheet"].empty()
                                       ? "This link holds no sheet."
                                       : "This link holds a sheet, but no answers.");
} catch (const Error& error) {
  return intake::takeFailure(file, error.diagnostic.message);
}

} // namespace

std::vector<intake::TakenFile> withLinks(intake::TakenFile taken) {
  const bool isStray = taken.role == intake::FileRole::Stray;
  std::vector<intake::TakenFile> files;
  if (taken.text && (isStray || taken.role == intake::FileRole::Answers)) {
    std::string_view text = *taken.text;
    takeLink(text);
    std::size_t size = 0;
    for (const std::string_view fragment : fragmentsIn(text)) {
      intake::TakenFile linked = takeLinked(taken.file, fragment);
      size += linked.text ? linked.text->size() : 0;
      if (size > limits::sourceBytes)
        return {intake::takeFailure(taken.file, "Its links hold more than the source limit.")};
      if (isStray || linked.text) files.push_back(std::move(linked));
    }
  }
  if (files.size() > 1)
    for (std::size_t at = 0; at < files.size(); ++at)
      files[at].file += " " + std::to_string(at + 1);
  if (!isStray || files.empty()) files.insert(files.begin(), std::move(taken));
  return files;
}

} // namespace lambdam::cli
