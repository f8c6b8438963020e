#include "elsa/gaps.hpp"

#include <algorithm>
#include <unordered_set>

namespace lambdam::elsa {
namespace {

/// Takes the first line of `text`, and gives it without the spaces and comment marks before it.
std::string_view takeBareLine(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line.substr(std::min(line.find_first_not_of(" \t{-\xEF\xBB\xBF"), line.size()));
}

bool isStarred(std::string_view arrow) {
  return arrow.find_first_of("*~") != std::string_view::npos;
}

} // namespace

bool hasGap(const File& file, const Object& term) {
  return some(term.nodes(), [&](const Node& node) {
    return node.use.isFree() && has(file.gaps, node.use.symbol());
  });
}

bool skipsSteps(const Line& line) { return isStarred(line.arrow); }

std::vector<Diagnostic> readPermission(const Source& source, Span span, Block& block) {
  std::unordered_set<std::uint32_t> steps;
  for (const Line& line : block.lines)
    if (skipsSteps(line) && steps.insert(line.place.from).second && !block.starsLine)
      block.starsLine = line.place.line;
  const std::string alsoByStep =
      steps.empty()
          ? ""
          : " The step in line " + std::to_string(*block.starsLine) + " permits them too.";
  std::vector<Diagnostic> warnings;
  for (std::string_view text = source.text(span); !text.empty();) {
    const std::string_view line = takeBareLine(text);
    const std::string_view word = line.substr(0, line.find_first_of(" \t"));
    const bool isArrow = (word.starts_with('=') && word.ends_with('>')) ||
                         (word.starts_with('<') && word.ends_with('='));
    if (!isArrow || !isStarred(word)) continue;
    const auto from = static_cast<std::uint32_t>(line.data() - source.text().data());
    const Span comment{from, from + static_cast<std::uint32_t>(line.size())};
    const Place place = source.place(comment);
    block.starsLine = std::min(place.line, block.starsLine.value_or(place.line));
    const bool hasWords = line.find_first_not_of(" \t.…?-}", word.size()) != std::string_view::npos;
    if (hasWords && !steps.contains(place.from))
      warnings.push_back(source.diagnose(
          comment,
          "This comment begins with " +
              source.quote({from, from + static_cast<std::uint32_t>(word.size())}) +
              ", so whatever else it says, it permits =*>, =~> and the other arrows for several "
              "steps in the block `" +
              shortened(block.name) +
              "`. To forbid them, begin it with a word. To permit them, put only … after the "
              "arrow." +
              alsoByStep,
          {{"Begin it with a word", {from, from}, "Note: "}}));
  }
  return warnings;
}

const Diagnostic* faultOf(const File& copy, std::string_view name, bool isBlock) {
  for (const Fault& fault : copy.faults)
    if (fault.isBlock == isBlock && fault.name == name) return &fault.diagnostic;
  return nullptr;
}

std::string studentOf(std::string_view text) {
  constexpr std::string_view keyword = "student ";
  while (!text.empty())
    if (std::string_view line = takeBareLine(text); line.starts_with(keyword)) {
      line = line.substr(0, line.find_last_not_of(" \t") + 1);
      return std::string(
          line.substr(std::min(line.find_first_not_of(' ', keyword.size()), line.size())));
    }
  return {};
}

} // namespace lambdam::elsa
