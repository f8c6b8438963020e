#include "elsa/gaps.hpp"

#include <algorithm>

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

bool hasGap(const Object& term) {
  const Use gap = Use::free(intern(gapWord));
  return std::any_of(term.nodes().begin(), term.nodes().end(),
                     [&](const Node& node) { return node.use == gap; });
}

bool skipsSteps(const Line& line) { return isStarred(line.arrow); }

bool hasCommentedStar(std::string_view text) {
  while (!text.empty()) {
    const std::string_view line = takeBareLine(text);
    const std::string_view word = line.substr(0, line.find_first_of(" \t"));
    const bool isArrow = (word.starts_with('=') && word.ends_with('>')) ||
                         (word.starts_with('<') && word.ends_with('='));
    if (isArrow && isStarred(word)) return true;
  }
  return false;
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
