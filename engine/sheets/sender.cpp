#include "sheets/sender.hpp"

#include "core/characters.hpp"
#include "core/lists.hpp"

namespace lambdam {
namespace {

/// A site's numbers have no leading zero, which tells them from most dates.
bool isSiteNumber(std::string_view word) {
  return !word.empty() && word[0] != '0' && every(word, isDigit);
}

/// NAME_ID_assignsubmission_PLUGIN, and in a flat download the file's own name after it.
std::optional<Sender> moodleSender(std::string_view part) {
  const std::size_t end = part.find("_assignsubmission_");
  if (end == std::string_view::npos) return std::nullopt;
  part = part.substr(0, end);
  const std::size_t cut = part.rfind('_');
  if (cut == std::string_view::npos) return std::nullopt;
  const std::string_view key = part.substr(cut + 1);
  if (key.empty() || !every(key, isDigit)) return std::nullopt;
  return Sender{Site::Moodle, std::string(key), std::string(part.substr(0, cut))};
}

std::vector<std::string_view> underscoredWords(std::string_view part) {
  std::vector<std::string_view> found;
  for (std::size_t from = 0; from <= part.size(); from += found.back().size() + 1)
    found.push_back(part.substr(from, part.find('_', from) - from));
  return found;
}

/// Students call their own files hw_3_1234567_name.txt, which has the form of Canvas's names.
bool namesHomework(std::string_view name) {
  constexpr std::array<std::string_view, 16> words{
      "hw",  "homework", "sheet",  "ex",      "exercise", "assignment", "pset",  "ps",
      "lab", "week",     "answer", "answers", "solution", "solutions",  "blatt", "td"};
  return has(words, name.substr(0, name.find_first_of("_0123456789")));
}

/// name_ID_FILEID_FILE or name_ID_text.html, perhaps with LATE, or with anon_CODE for name_ID.
std::optional<Sender> canvasSender(std::string_view part) {
  const std::vector<std::string_view> parts = underscoredWords(part);
  Sender sender{Site::Canvas};
  for (std::size_t at = 0; at + 1 < parts.size(); ++at) {
    const std::string_view word = parts[at];
    const std::string_view next = parts[at + 1];
    if (word == "LATE" || (word == "late" && at > 0)) {
      sender.isLate = true;
      continue;
    }
    const bool isKey = at > 0 && (sender.name == "anon" ? !word.empty() : isSiteNumber(word));
    const bool isDate = word.size() == 4 && word.starts_with("20") && next.size() <= 2;
    const bool isUpload = isSiteNumber(next) && at + 2 < parts.size() && !isDate;
    // A number follows where one such file has several links.
    const bool isTyped = next.starts_with("text.html") || next.starts_with("link.html");
    if (isKey && (isUpload || isTyped)) {
      if (namesHomework(sender.name)) break;
      sender.key = word;
      if (isUpload) {
        const auto own = part.substr(static_cast<std::size_t>(parts[at + 2].data() - part.data()));
        sender.upload = next;
        sender.title = own.substr(0, own.find_first_of(". "));
      }
      return sender;
    }
    if (some(word, [](char byte) { return byte == ' ' || (byte >= 'A' && byte <= 'Z'); })) break;
    sender.name.append(sender.name.empty() ? "" : "_").append(word);
  }
  return std::nullopt;
}

std::pair<std::optional<Sender>, std::size_t> findSender(std::string_view path) {
  std::pair<std::optional<Sender>, std::size_t> canvas{std::nullopt, path.size()};
  for (std::size_t from = 0; from < path.size();) {
    const std::size_t to = std::min(path.find_first_of("/\\", from), path.size());
    const std::string_view part = path.substr(from, to - from);
    if (std::optional<Sender> sender = moodleSender(part)) return {std::move(sender), from};
    // Canvas names files, and no folders.
    if (!canvas.first && (to == path.size() || part.ends_with(".zip") || part.ends_with(".ZIP")))
      if (std::optional<Sender> sender = canvasSender(part)) canvas = {std::move(sender), from};
    from = to + 1;
  }
  return canvas;
}

} // namespace

std::optional<Sender> senderOf(std::string_view path) { return findSender(path).first; }

std::size_t senderPartOf(std::string_view path) { return findSender(path).second; }

} // namespace lambdam
