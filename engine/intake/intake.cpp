#include "intake/intake.hpp"

#include "core/digest.hpp"
#include "documents/answers.hpp"
#include "intake/formats.hpp"
#include "intake/limits.hpp"
#include "intake/typography.hpp"

namespace lambdam::intake {
namespace {

/// `Head` is the first `headBytes` of a longer file.
enum class Extent : std::uint8_t { Whole, Head };

bool holds(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

/// By its first bytes. The extension counts only if they are no text, for a file may be misnamed.
const ForeignFormat* foreignFormatOf(const std::string& extension, std::string_view bytes,
                                     Extent extent) {
  for (const ForeignFormat& format : foreignFormats)
    if (!format.signature.empty() && bytes.starts_with(format.signature)) return &format;
  const bool isBinary = holds(bytes, std::string_view("\0\0\0", 3)) || bytes.starts_with("PK\3\4");
  for (const ForeignFormat& format : foreignFormats)
    if (format.extension == extension && (isBinary || extent == Extent::Head)) return &format;
  return nullptr;
}

/// Throws for a file that no decoding would make a text of.
void requireText(const std::string& extension, std::string_view bytes, Extent extent) {
  const auto refuse = [](const std::string& why) { throw Error(ErrorCode::Encoding, why); };
  if (bytes.starts_with("\xD0\xCF\x11\xE0"))
    refuse("The file is an old Office document, or one with a password, and is not read.");
  if (bytes.starts_with("PK\3\4"))
    refuse(extension == "zip" ? "The file is a zip within a student's zip, and is not opened."
                              : "The file is a zip under another name, and is not opened.");
  if (extension == "zip") refuse("The file is named as a zip, but is none.");
  if (extent == Extent::Head)
    refuse("The file is over the limit of " + limits::grouped(mostFileBytes) + " bytes.");
}

bool isHtml(const std::string& extension, std::string_view start) {
  constexpr std::array tags{"<!doctype html", "<html", "<head", "<meta", "<body", "<p>", "<p ",
                            "<div",           "<pre",  "<span"};
  return extension == "html" || extension == "htm" ||
         some(tags, [&](const char* tag) { return start.starts_with(tag); });
}

void readText(TakenFile& taken, const std::string& extension, std::string_view bytes) {
  Reading reading;
  if (bytes.starts_with("{\\rtf")) {
    taken.format = "RTF";
    reading.text = textOfRtf(bytes);
  } else {
    reading = decodeAnswers(bytes);
    const std::string_view text = reading.text;
    const std::string start =
        lowercased(text.substr(std::min(text.find_first_not_of(" \t\n"), text.size()), 400));
    if (start.starts_with('<') && holds(start, "<w:document")) {
      taken.format = "Word";
      reading.text = textOfDocx(text);
    } else if (isHtml(extension, start)) {
      taken.format = "HTML";
      reading.text = textOfHtml(text);
    }
  }
  std::string text = withPlainSigns(reading.text);
  taken.note = std::move(reading.note);
  if (!taken.format.empty() && holds(text, unreadMark))
    taken.note += std::string(taken.note.empty() ? "" : " ") +
                  "The file has a picture or a formula, which is not read.";
  taken.text = taken.format.empty() ? std::move(text) : withKeywordsAtMargin(text);
}

/// Whether marking would find a student or an answer in it, for a sheet of either kind.
bool mayAnswer(std::string_view text) {
  const AnswerFile file = readAnswers(text);
  if (!file.answers.empty() || !file.student.empty()) return true;
  Outline outline(text);
  while (const std::optional<OutlineLine> line = outline.next(0))
    if (line->keyword == "eval" ||
        (line->keyword == "let" && holds(outline.source().text(line->rest), "=")))
      return true;
  return false;
}

FileRole roleOf(const std::string& extension, std::string_view text) {
  const std::string_view firstLine = text.substr(0, text.find('\n'));
  // Hand marks name their sheet and its exercises, and so would pass for one.
  if (firstLine.starts_with("lambda-m hand marks")) return FileRole::HandMarks;
  if (kindOfFile(text) == FileKind::Sheet) return FileRole::Sheet;
  // The first of these is the table of marks that lambda-m writes.
  if (extension == "csv" && !firstLine.starts_with("file,student,") &&
      firstLine.find_first_of(",;\t") != std::string_view::npos)
    return FileRole::Gradebook;
  return mayAnswer(text) ? FileRole::Answers : FileRole::Stray;
}

std::string whyStray(const TakenFile& taken, std::string_view text) {
  if (taken.role == FileRole::Sheet) return "This is a sheet, and no answer to one.";
  if (text.find_first_not_of(" \t\n") == std::string_view::npos) return "The file is empty.";
  return "This is no answer file: no line " +
         (taken.format.empty() ? "" : "of its " + taken.format + " text ") +
         "begins with student or answer." + (taken.note.empty() ? "" : " " + taken.note);
}

} // namespace

std::string extensionOf(std::string_view path) {
  const std::size_t dot = path.find_last_of("./\\");
  return dot != std::string_view::npos && path[dot] == '.' ? lowercased(path.substr(dot + 1)) : "";
}

bool isSystemFile(std::string_view path) {
  const std::string small = "/" + lowercased(path);
  const std::string_view name = std::string_view(small).substr(small.find_last_of("/\\") + 1);
  constexpr std::array starts{"._", "~$", ".~lock."};
  // A flat download puts the student's name before these.
  constexpr std::array ends{".ds_store", "thumbs.db", "desktop.ini", ".swp", ".localized"};
  return holds(small, "/__macosx/") || holds(small, "/.git/") ||
         some(starts, [&](const char* start) { return name.starts_with(start); }) ||
         some(ends, [&](const char* end) { return name.ends_with(end); });
}

TakenFile takeFile(std::string file, std::string_view bytes, std::uint64_t size) {
  if (isSystemFile(file)) return takeFailure(std::move(file), {});
  TakenFile taken{std::move(file)};
  const Extent extent = size > bytes.size() ? Extent::Head : Extent::Whole;
  // Two versions of a PDF often begin alike.
  taken.digest =
      extent == Extent::Head ? digestOf(std::to_string(size).append(bytes)) : digestOf(bytes);
  const std::string extension = extensionOf(taken.file);
  const bool isSent = senderOf(taken.file).has_value();
  if (const ForeignFormat* format = foreignFormatOf(extension, bytes, extent)) {
    taken.format = format->name;
    taken.error = "The file is in the format " + taken.format + ", which is not read.";
    // Even a photo may have the answers that the student's other file lacks.
    if (!isSent && !format->isDocument) taken.role = FileRole::Stray;
    return taken;
  }
  try {
    requireText(extension, bytes, extent);
    readText(taken, extension, bytes);
    const std::string text = taken.text.value_or("");
    taken.role = roleOf(extension, text);
    if (taken.role == FileRole::Stray || (isSent && taken.role != FileRole::Answers)) {
      taken.error = whyStray(taken, text);
      taken.role = FileRole::Stray;
    }
  } catch (const Error& error) {
    taken.text.reset();
    taken.error = error.diagnostic.message;
  }
  return taken;
}

TakenFile takeFailure(std::string file, std::string error) {
  if (isSystemFile(file))
    return {
        std::move(file), FileRole::System, {}, "This is a file that a program made for itself."};
  return {std::move(file), FileRole::Answers, {}, std::move(error)};
}

} // namespace lambdam::intake
