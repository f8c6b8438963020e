#include "gradebook/spreadsheet.hpp"

#include "core/characters.hpp"
#include "documents/outline.hpp"
#include "gradebook/values.hpp"
#include "intake/charsets.hpp"

namespace lambdam::gradebook {
namespace {

constexpr char32_t highSurrogates = 0xD800;
constexpr char32_t lowSurrogates = 0xDC00;

/// Unlike decodeFile, it keeps the byte-order mark and the line ends.
std::string fromUtf16(std::string_view bytes, bool isBigEndian) {
  const auto unitAt = [&](std::size_t at) -> char32_t {
    if (at + 1 >= bytes.size()) return 0;
    return (static_cast<unsigned char>(bytes[isBigEndian ? at : at + 1]) * 256U) +
           static_cast<unsigned char>(bytes[isBigEndian ? at + 1 : at]);
  };
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 2) {
    char32_t code = unitAt(at);
    if ((code & ~0x3FFU) == highSurrogates && (unitAt(at + 2) & ~0x3FFU) == lowSurrogates) {
      at += 2;
      code = 0x10000 + ((code - highSurrogates) << 10U) + (unitAt(at) - lowSurrogates);
    }
    if (code == 0 || (code & ~0x7FFU) == highSurrogates)
      throw Error(ErrorCode::Encoding, "The gradebook is damaged, or is in neither UTF-8, UTF-16 "
                                       "nor Windows-1252. Download it again.");
    appendCharacter(text, code);
  }
  return text;
}

std::string toUtf16(std::string_view text, bool isBigEndian) {
  std::string bytes;
  const auto put = [&](char32_t unit) {
    bytes += static_cast<char>(isBigEndian ? unit >> 8U : unit & 0xFFU);
    bytes += static_cast<char>(isBigEndian ? unit & 0xFFU : unit >> 8U);
  };
  for (std::size_t at = 0; at < text.size();) {
    const Character character = characterAt(text, at);
    const char32_t code = character.code;
    if (code >= 0x10000) put(highSurrogates + ((code - 0x10000) >> 10U));
    put(code >= 0x10000 ? lowSurrogates + (code & 0x3FFU) : code);
    at += std::max(character.bytes, 1U);
  }
  return bytes;
}

bool endsLine(std::string_view text, std::size_t at) {
  return text[at] == '\n' || (text[at] == '\r' && text.substr(at + 1, 1) != "\n");
}

} // namespace

Spreadsheet::Spreadsheet(std::string_view bytes, char separator) : separator_(separator) {
  decode(bytes);
  constexpr std::size_t mostFields = 4'000'000;
  std::size_t count = 0;
  std::uint32_t line = 1;
  std::size_t at = content_.starts_with(byteOrderMark) ? byteOrderMark.size() : 0;
  for (; at < content_.size(); ++line) {
    Row row{line};
    for (bool hasMore = true; hasMore; ++at) {
      if (++count > mostFields)
        throw Error(ErrorCode::SourceLimit,
                    "The gradebook has over " + limits::grouped(mostFields) + " cells.");
      at = row.fields.emplace_back(readField(at, line)).to;
      hasMore = at < content_.size() && content_[at] == separator_;
      if (content_.compare(at, 2, "\r\n") == 0) ++at;
    }
    if (some(row.fields, [](const Field& field) { return !field.text.empty(); }))
      rows_.push_back(std::move(row));
  }
}

void Spreadsheet::decode(std::string_view bytes) {
  requireSourceSize(bytes.size());
  if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0"))
    throw Error(ErrorCode::Encoding, "The gradebook is a spreadsheet's own file or a zip. Give the "
                                     "CSV file, as the course site exports it.");
  const bool isBig = bytes.starts_with("\xFE\xFF") || bytes.starts_with('\0');
  if (isBig || bytes.starts_with("\xFF\xFE") || bytes.find('\0') == 1) {
    encoding_ = isBig ? Encoding::Utf16Big : Encoding::Utf16Little;
    content_ = fromUtf16(bytes, isBig);
    return;
  }
  if (has(bytes, '\0'))
    throw Error(ErrorCode::Encoding, "The gradebook is not text: it holds zero bytes.");
  content_ = bytes;
  if (firstInvalidByte(bytes) < bytes.size())
    encoding_ = Encoding::Legacy;
  else if (some(bytes, isContinuationByte))
    encoding_ = Encoding::Utf8;
}

Spreadsheet::Field Spreadsheet::readField(std::size_t from, std::uint32_t& line) const {
  const std::string_view all = content_;
  Field field{{}, from};
  std::size_t at = from;
  while (at < all.size() && all[at] == ' ') ++at;
  field.isQuoted = all.substr(at, 1) == "\"";
  if (field.isQuoted) {
    const std::uint32_t first = line;
    for (++at; all.substr(at, 1) != "\"" || all.substr(at, 2) == "\"\""; ++at) {
      if (at >= all.size())
        refuseAt({first}, "A quotation mark on line " + std::to_string(first) +
                              " of the gradebook is never closed. Download it again.");
      if (all[at] == '"') ++at;
      if (endsLine(all, at)) ++line;
      field.text += all[at];
    }
    ++at;
  }
  for (; at < all.size() && all[at] != separator_ && all[at] != '\r' && all[at] != '\n'; ++at)
    field.text += all[at];
  field.to = at;
  field.text = std::string(trimmed(intake::asUtf8(field.text)));
  return field;
}

std::string Spreadsheet::bytesWith(const std::vector<Change>& changes) const {
  std::string out;
  std::size_t done = 0;
  for (const auto& [field, text] : changes) {
    out.append(content_, done, field->from - done);
    const bool isQuoted = field->isQuoted || has(text, separator_) ||
                          text.find_first_of(" \"\r\n") != std::string::npos;
    out.append(isQuoted ? 1 : 0, '"');
    for (const char byte : text) out.append(byte == '"' ? 2 : 1, byte);
    out.append(isQuoted ? 1 : 0, '"');
    done = field->to;
  }
  out.append(content_, done);
  const bool isBig = encoding_ == Encoding::Utf16Big;
  return isBig || encoding_ == Encoding::Utf16Little ? toUtf16(out, isBig) : out;
}

} // namespace lambdam::gradebook
