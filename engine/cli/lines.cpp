#include "cli/lines.hpp"

#include "notation/parser.hpp"

namespace lambdam::cli {

std::optional<LineText> LineReader::next() {
  while (!rest_.empty()) {
    const std::string_view line = rest_.substr(0, rest_.find_first_of("\r\n"));
    rest_.remove_prefix(line.size());
    rest_.remove_prefix(rest_.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, rest_.size()));
    LineText text = preamble_;
    text.source += line;
    text.numbers.push_back(++number_);
    try {
      Document alone(line);
      if (areChains_) alone.expectChain();
      if (alone.skipBlank(alone.source().whole()) == alone.source().whole().to) continue;
      Document document(text.source);
      if (areChains_) document.expectChain();
      const Span term{document.readPreamble(), document.source().whole().to};
      if (document.skipBlank(term) < term.to) return text;
    } catch (const Error&) {
      // The operation reports it.
      return text;
    }
    // The semicolon keeps an indented line from going on with the last definition.
    text.source += "\n;\n";
    text.numbers.push_back(number_);
    preamble_ = std::move(text);
  }
  return std::nullopt;
}

} // namespace lambdam::cli
