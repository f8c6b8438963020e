#include "text/decoding.hpp"

#include "core/characters.hpp"
#include "text/source.hpp"

namespace lambdam {
namespace {

struct WideEncoding {
  const char* name;
  std::size_t unitBytes;
  bool isBigEndian;

  char32_t unitAt(std::string_view bytes, std::size_t at) const {
    char32_t unit = 0;
    for (std::size_t byte = 0; byte < unitBytes; ++byte)
      unit = (unit << 8U) |
             static_cast<unsigned char>(bytes[at + (isBigEndian ? byte : unitBytes - 1 - byte)]);
    return unit;
  }
};

/// UTF-32 comes first, because its little-endian mark starts like that of UTF-16.
constexpr std::array<WideEncoding, 4> wideEncodings{
    {{"UTF-32", 4, false}, {"UTF-32", 4, true}, {"UTF-16", 2, false}, {"UTF-16", 2, true}}};

/// By its byte-order mark; or else by the zero bytes of ASCII, which no text in UTF-8 has.
const WideEncoding* detectWide(std::string_view bytes) {
  for (const WideEncoding& encoding : wideEncodings)
    if (bytes.size() >= encoding.unitBytes && encoding.unitAt(bytes, 0) == 0xFEFF) return &encoding;
  for (const WideEncoding& encoding : wideEncodings) {
    if (bytes.size() % encoding.unitBytes != 0) continue;
    std::size_t ascii = 0;
    for (std::size_t at = 0; at < bytes.size(); at += encoding.unitBytes) {
      const char32_t unit = encoding.unitAt(bytes, at);
      if (unit > 0 && unit < 0x80) ++ascii;
    }
    if (ascii * 4 > bytes.size() / encoding.unitBytes) return &encoding;
  }
  return nullptr;
}

std::string withNewlines(std::string_view text) {
  if (text.starts_with(byteOrderMark)) text.remove_prefix(byteOrderMark.size());
  if (text.ends_with('\x1A')) text.remove_suffix(1); // the end-of-file mark of DOS
  std::string out;
  out.reserve(text.size());
  for (std::size_t at = 0; at < text.size(); ++at)
    if (text[at] != '\r')
      out += text[at];
    else if (text.substr(at + 1, 1) != "\n")
      out += '\n';
  return out;
}

/// `before` is the text that could be read.
[[noreturn]] void refuseBytes(std::string_view before, const std::string& message) {
  const Source source(before);
  const Span end{source.whole().to, source.whole().to};
  throw Error(ErrorCode::Encoding, source.diagnose(end, message));
}

std::string decodeWide(std::string_view bytes, const WideEncoding& encoding) {
  const auto isSurrogate = [](char32_t unit, char32_t first) { return (unit & ~0x3FFU) == first; };
  const std::size_t unit = encoding.unitBytes;
  std::string text;
  std::size_t at = 0;
  for (; at + unit <= bytes.size(); at += unit) {
    char32_t code = encoding.unitAt(bytes, at);
    if (isSurrogate(code, 0xD800) && at + (2 * unit) <= bytes.size() &&
        isSurrogate(encoding.unitAt(bytes, at + unit), 0xDC00)) {
      at += unit;
      code = 0x10000 + ((code - 0xD800) << 10U) + (encoding.unitAt(bytes, at) - 0xDC00);
    }
    if (code > 0x10FFFF || isSurrogate(code, 0xD800) || isSurrogate(code, 0xDC00)) break;
    appendCharacter(text, code);
  }
  if (at < bytes.size())
    refuseBytes(text,
                std::string("The file is ") + encoding.name + ", but is damaged or cut off here.");
  return text;
}

/// A guess, from how each encoding writes λ and μ.
std::string_view legacyName(std::string_view bytes) {
  const auto has = [&](std::string_view part) {
    return bytes.find(part) != std::string_view::npos;
  };
  if (has("\x83\xC9") || has("\x83\xCA")) return "Shift JIS";
  if (has("\xA6\xCB") || has("\xA6\xCC")) return "GBK or EUC-JP";
  if (has("\xA5\xEB") || has("\xA5\xEC")) return "EUC-KR";
  if (has("\xEB") || has("\xEC")) return "Windows-1253 or ISO 8859-7 (Greek)";
  return "Windows-1252 or ISO 8859-1 (Latin-1)";
}

} // namespace

std::string decodeFile(std::string_view bytes) {
  requireSourceSize(bytes.size());
  if (const WideEncoding* encoding = detectWide(bytes))
    return withNewlines(decodeWide(bytes, *encoding));
  if (const std::size_t zero = bytes.find('\0'); zero != std::string_view::npos)
    throw Error(ErrorCode::Encoding, "The file is not text: it holds zero bytes.");
  const std::size_t bad = firstInvalidByte(bytes);
  if (bad == bytes.size()) return withNewlines(bytes);
  const std::string_view before = bytes.substr(0, bad);
  const bool hadUtf8 = some(before, isContinuationByte);
  refuseBytes(before, hadUtf8 ? "The file starts as UTF-8, but here it is damaged or goes on in a "
                                "legacy encoding such as Windows-1252. Save it as UTF-8."
                              : "The file is not UTF-8 but in a legacy encoding, probably " +
                                    std::string(legacyName(bytes)) + ". Save it as UTF-8.");
}

} // namespace lambdam
