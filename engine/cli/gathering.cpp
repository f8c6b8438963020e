#include "cli/gathering.hpp"

#include "cli/reporters.hpp"
#include "cli/unpacking.hpp"
#include "intake/charsets.hpp"

namespace lambdam::cli {
namespace {

using intake::FileRole;
using intake::TakenFile;

std::string whyUnmarked(const TakenFile& taken) {
  switch (taken.role) {
  case FileRole::Sheet: return "This is a sheet.";
  case FileRole::Gradebook: return "This may be a gradebook.";
  case FileRole::HandMarks: return "These are hand marks.";
  case FileRole::System:
  case FileRole::Answers:
  case FileRole::Stray: break;
  }
  return taken.error;
}

/// Makes a row of one file for each student who would have none.
void seatSenders(std::vector<TakenFile>& files) {
  std::set<std::pair<Site, std::string>> seated;
  for (const FileRole role : {FileRole::Answers, FileRole::Stray, FileRole::System})
    for (TakenFile& taken : files) {
      const std::optional<Sender> sender = taken.role == role ? senderOf(taken.file) : std::nullopt;
      if (sender && seated.emplace(sender->site, sender->key).second)
        taken.role = FileRole::Answers;
    }
}

/// The length of the folders that all share, short of any that tells whose a file is.
std::size_t sharedFolders(const std::vector<TakenFile>& rows) {
  std::string_view shared = rows.back().file;
  for (const TakenFile& row : rows) {
    shared = shared.substr(0, senderPartOf(row.file));
    while (!shared.empty() && !(shared.ends_with('/') && row.file.starts_with(shared)))
      shared.remove_suffix(1);
  }
  return shared.size();
}

void addPath(Unpacker& unpacker, const std::string& path) {
  const std::size_t before = unpacker.files.size();
  unpacker.add(path);
  if (unpacker.files.size() != before + 1) return;
  // A file that is named by itself gets a row, whatever it holds.
  TakenFile& taken = unpacker.files.back();
  if (taken.file != intake::asUtf8(path) || senderOf(taken.file)) return;
  taken.role = FileRole::Answers;
  if (taken.text && taken.format.empty()) taken.error.clear();
}

} // namespace

Report gatherAnswers(Query& query, std::span<const std::string> paths) {
  Report gathered;
  Unpacker unpacker;
  std::vector<std::string>& unread = query.classOptions.unread;
  for (const std::string& path : paths) try {
      addPath(unpacker, path);
    } catch (Error& error) {
      query.origins["answers"] = path;
      error.field = "answers";
      if (error.code == ErrorCode::SizeLimit) throw;
      gathered.messages += placedLine(path, 0, "error: " + error.diagnostic.message);
      gathered.outcome = Outcome::BadInput;
      unread.push_back(intake::asUtf8(path));
      unpacker.files.push_back({unread.back(), FileRole::Answers, {}, error.diagnostic.message});
    }
  query.origins.erase("answers");
  seatSenders(unpacker.files);
  std::vector<TakenFile> rows;
  for (TakenFile& taken : unpacker.files)
    if (taken.role == FileRole::Answers)
      rows.push_back(std::move(taken));
    else if (taken.role != FileRole::System)
      gathered.messages += placedLine(taken.file, 0, "not marked: " + whyUnmarked(taken));
  // Else a mistyped zip would replace the class's feedback with that of nobody.
  if (rows.size() == unread.size()) return gathered;
  const std::size_t shared = sharedFolders(rows);
  for (std::size_t at = 0; at < rows.size(); ++at) {
    TakenFile& row = rows[at];
    const std::string field = "answers/" + std::to_string(at);
    query.origins[field] = row.file;
    query.fields[field + "/file"] = row.file.substr(shared);
    if (row.error.empty())
      query.fields[field + "/text"] = std::move(row.text).value_or("");
    else
      query.fields[field + "/error"] = row.error;
    if (!row.digest.empty()) query.fields[field + "/digest"] = row.digest;
    if (row.error.empty() && !row.note.empty()) query.fields[field + "/note"] = row.note;
  }
  return gathered;
}

} // namespace lambdam::cli
