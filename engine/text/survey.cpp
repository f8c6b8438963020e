#include "text/survey.hpp"

namespace lambdam {
namespace {

using lexicon::standsAt;

/// By byte: whether a comment of some kind begins with it.
constexpr auto mayOpenComment = [] {
  std::array<bool, 256> bytes{};
  const auto add = [&](std::string_view mark) {
    bytes[static_cast<unsigned char>(mark[0])] = true;
  };
  add(lexicon::latexComment);
  for (const std::string_view mark : lexicon::lineComments) add(mark);
  for (const lexicon::BlockComment& marks : lexicon::blockComments) add(marks.open);
  return bytes;
}();

/// Whether `text` ends in the `[x` or `{x` of a substitution, whose backslash begins no command.
bool endsInSubstituted(std::string_view text) {
  constexpr std::size_t longest = 64;
  text.remove_prefix(text.size() - std::min(text.size(), longest));
  const std::size_t open = text.find_last_of("[{\\()]}.$ ", text.find_last_not_of(' '));
  return open != std::string_view::npos && open > 0 && (text[open] == '[' || text[open] == '{') &&
         std::string_view("\\^_").find(text[open - 1]) == std::string_view::npos &&
         open < text.find_last_not_of(' ');
}

} // namespace

std::uint32_t longArrowAt(std::string_view text, std::size_t at) {
  if (!standsAt(text, at, "--")) return 0;
  const std::size_t tip = text.find_first_not_of('-', at);
  const bool isArrow = tip != std::string_view::npos && text[tip] == '>';
  return isArrow ? static_cast<std::uint32_t>(tip + 1 - at) : 0;
}

/// Calls `visit(at, word)` outside the comments: for each run of letters, and each other byte.
template <class Visit>
void Survey::scan(Visit visit) const {
  for (std::uint32_t at = 0; at < text_.size();) {
    if (isAsciiLetter(static_cast<unsigned char>(text_[at]))) {
      const std::string_view word = lexicon::lettersAt(text_, at);
      visit(at, word);
      at += static_cast<std::uint32_t>(word.size());
    } else if (const std::uint32_t end = commentEnd(at, true); end > at) {
      at = end;
    } else {
      visit(at, {});
      // The second hyphen of <-- begins no comment, nor does any of a long arrow.
      at += standsAt(text_, at, "<-") ? 2 : std::max(longArrowAt(text_, at), 1U);
    }
  }
}

Survey::Survey(std::string_view text, bool isChain, bool isLatex)
    : text_(text), isChain_(isChain), isLatex_(isLatex) {
  for (std::size_t kind = 0; kind < lastClose_.size(); ++kind) {
    const std::string_view close = lexicon::blockComments[kind].close;
    if (text.find(close) != std::string_view::npos) lastClose_[kind] = text.rfind(close);
  }
  if (text.find('\\') == std::string_view::npos && text.find('$') == std::string_view::npos) return;

  std::unordered_set<std::string_view> commands;
  const auto isCommand = [&](std::uint32_t at) { return at > 0 && text[at - 1] == '\\'; };
  scan([&](std::uint32_t at, std::string_view word) {
    if (!word.empty() && isCommand(at)) commands.insert(word);
    if (text[at] != '\\' && text[at] != '$') return;
    for (const std::string_view mark : lexicon::latexMarks)
      isLatex_ = isLatex_ || standsAt(text, at, mark);
  });
  spellsLambda_ = isLatex_ && commands.contains("lambda");
  scan([&](std::uint32_t at, std::string_view word) {
    if (word.empty() || !commands.contains(word)) return;
    if (!isCommand(at) || (!spellsLambda_ && endsInSubstituted(text.substr(0, at - 1))))
      variables_.insert(word);
  });
}

std::uint32_t Survey::commentEnd(std::uint32_t at, bool admitsPercent) const {
  if (at >= text_.size() || !mayOpenComment[static_cast<unsigned char>(text_[at])]) return at;
  const auto startsWith = [&](std::string_view mark) { return standsAt(text_, at, mark); };
  if ((admitsPercent && startsWith(lexicon::latexComment)) ||
      some(lexicon::lineComments, startsWith)) {
    if (isChain_ && longArrowAt(text_, at) > 0) return at;
    return static_cast<std::uint32_t>(std::min(text_.find_first_of("\r\n", at), text_.size()));
  }
  for (std::size_t kind = 0; kind < lastClose_.size(); ++kind) {
    const lexicon::BlockComment& marks = lexicon::blockComments[kind];
    const std::size_t inside = at + marks.open.size();
    if (startsWith(marks.open) && inside <= lastClose_[kind])
      return static_cast<std::uint32_t>(text_.find(marks.close, inside) + marks.close.size());
  }
  return at;
}

} // namespace lambdam
