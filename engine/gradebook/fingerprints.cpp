#include "gradebook/fingerprints.hpp"

#include "core/characters.hpp"
#include "core/digest.hpp"
#include "documents/chain.hpp"
#include "gradebook/values.hpp"

namespace lambdam::gradebook {
namespace {

/// With one space or one line end for each run of them, and no space beside a bracket or a dot.
std::string withoutLayout(std::string_view text) {
  const auto isTight = [](char byte) {
    return std::string_view("()[].,").find(byte) != std::string_view::npos;
  };
  std::string out;
  char gap = 0;
  for (const char byte : text) {
    if (static_cast<unsigned char>(byte) <= ' ') {
      gap = byte == '\n' || gap == '\n' ? '\n' : ' ';
      continue;
    }
    if (gap != 0 && !out.empty() && (gap == '\n' || !(isTight(byte) || isTight(out.back()))))
      out += gap;
    gap = 0;
    out += byte;
  }
  return out;
}

std::string withoutComments(std::string_view text) {
  const Survey survey(text, true);
  std::string out;
  for (std::uint32_t at = 0; at < text.size();) {
    // The hyphens of an arrow begin no comment, from the second on either.
    const std::uint32_t arrow = longArrowAt(text, at);
    const std::uint32_t end = arrow > 0 ? at : survey.commentEnd(at, survey.isLatex());
    const std::uint32_t kept = std::max(arrow, 1U);
    out += end > at ? " " : text.substr(at, kept);
    at = end > at ? end : at + kept;
  }
  return out;
}

/// The same for α-equivalent objects, in any run of the engine.
std::string namelessForm(const Object& object) {
  std::string form;
  for (const Node& node : object.nodes()) {
    form +=
        " " + std::to_string(static_cast<unsigned>(node.kind)) + "," + std::to_string(node.size);
    if (node.use.isBound()) form += "^" + std::to_string(node.use.binder());
    if (node.use.isFree()) form.append("'").append(spelling(node.use.symbol()));
  }
  return form;
}

/// A chain or a term, with its objects up to α. Nothing if the spelling of a bound variable could
/// be the point, or if reading it would lose something that the student wrote.
std::optional<std::string> upToAlpha(const Sheet& sheet, const std::string& text) try {
  if (text.find_first_of("{:") != std::string::npos || text.find("let") != std::string::npos)
    return std::nullopt;
  Document document(text);
  document.inherit(sheet.scope());
  std::vector<Diagnostic> warnings;
  const std::vector<Link> links = splitChain(document, warnings);
  const Source& source = document.source();
  std::string form;
  std::uint32_t done = 0;
  for (const Link& link : links) {
    if (link.arrow && link.arrow->relation == Relation::Same) return std::nullopt;
    if (link.object.from == link.object.to) continue;
    PhraseTree tree = document.phrases(link.object);
    for (Phrase& phrase : tree.phrases) phrase.isNumeral = false;
    form += withoutLayout(source.text({done, link.object.from})) + '\0' +
            namelessForm(Scope().build(source, tree)) + '\0';
    done = link.object.to;
  }
  return form + withoutLayout(source.text({done, source.whole().to}));
} catch (const Error&) {
  return std::nullopt;
}

/// Whether the exercise is about more than how an object is written.
bool ignoresSpelling(const Task& task) {
  return has(std::array<std::string_view, 3>{"chain", "normal-form", "inhabit"}, task.kind->name);
}

std::string groupOf(const Sheet& sheet, const Task& task, const Cell& cell) {
  if (cell.grade == Grade::Solved) return cell.digest;
  const std::string text = withoutComments(cell.text);
  const bool wasRead = cell.grade == Grade::Wrong || cell.grade == Grade::Unfinished;
  const std::optional<std::string> form =
      wasRead && ignoresSpelling(task) ? upToAlpha(sheet, text) : std::nullopt;
  return digestOf(nameOf(cell.grade) + (form ? "α" + *form : " " + withoutLayout(text)));
}

std::string quotation(std::string_view line) {
  std::size_t end = 400;
  if (line.size() <= end) return std::string(line);
  while (end > 0 && isContinuationByte(line[end])) --end;
  return std::string(line.substr(0, end)) + "…";
}

} // namespace

void addFingerprints(const Sheet& sheet, std::string_view text, MarkedFile& marked) {
  const std::vector<std::string_view> lines = linesOf(text);
  const std::string& whole = marked.digest = digestOf(withoutLayout(text));
  for (std::size_t at = 0; at < marked.cells.size(); ++at) {
    Cell& cell = marked.cells[at];
    const std::string_view line =
        cell.line > 0 && cell.line <= lines.size() ? trimmed(lines[cell.line - 1]) : "";
    if (firstInvalidByte(line) == line.size()) cell.quoted = quotation(line);
    // Then whoever marks it by hand goes by the whole file, as when an exercise is answered twice.
    const bool isElsewhere = cell.text.empty() || (cell.grade == Grade::Unreadable &&
                                                   cell.text.find(line) == std::string::npos);
    cell.digest = isElsewhere ? whole : digestOf(withoutLayout(cell.text));
    cell.group =
        isElsewhere ? digestOf(marked.file + whole) : groupOf(sheet, sheet.tasks()[at], cell);
  }
}

} // namespace lambdam::gradebook
