#include "cli/lines.hpp"

#include "notation/parser.hpp"

namespace lambdam::cli {
namespace {

/// The semicolon keeps an indented line from going on with the last definition.
void addDefinitions(LineText& text, std::string_view line, std::uint32_t number) {
  text.source.append(line).append("\n;\n");
  text.numbers.insert(text.numbers.end(), 2, number);
}

/// All that could be a defined name, however the text is read: its words, and their letters.
std::set<std::string> wordsIn(const Source& source) {
  std::set<std::string> words;
  for (const Expecting expecting : {Expecting::Term, Expecting::Separator}) {
    Lexer lexer(source, source.whole());
    for (Token token = lexer.nextName(expecting); token.sign != Sign::End;
         token = lexer.nextName(expecting)) {
      const std::string_view word = spelling(token.symbol);
      words.emplace(word);
      std::size_t from = 0;
      for (std::size_t at = 0; at < word.size(); at += characterAt(word, at).bytes) {
        if (at == 0 || word[at - 1] == '_' || !isLetter(characterAt(word, at).code)) continue;
        words.emplace(word.substr(from, at - from));
        from = at;
      }
      words.emplace(word.substr(from));
    }
  }
  return words;
}

} // namespace

std::optional<LineText> LineReader::next() {
  while (!rest_.empty()) {
    KeptLine line{rest_.substr(0, rest_.find_first_of("\r\n")), ++number_, {}};
    rest_.remove_prefix(line.text.size());
    rest_.remove_prefix(rest_.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, rest_.size()));
    try {
      const Source alone(line.text, areChains_);
      if (Lexer(alone, alone.whole()).next(Expecting::Term).sign == Sign::End) continue;
      if (!keep(line, wordsIn(alone))) return textOf(line);
    } catch (const Error&) {
      // The operation reports it.
      return textOf(line);
    }
  }
  return std::nullopt;
}

bool LineReader::keep(KeptLine& line, const std::set<std::string>& words) {
  constexpr std::size_t headSize = 8;
  // What a name stands for does not matter here, so the lines that define them are not read again.
  std::string text = head_.source;
  for (const std::string& word : words) {
    const auto definer = definers_.find(word);
    if (definer == definers_.end()) continue;
    line.uses.insert(definer->second);
    text += word + " = λx.x\n;\n";
  }
  text += line.text;
  Document document(text);
  if (areChains_) document.expectChain();
  const Span term{document.readPreamble(), document.source().whole().to};
  const auto& definitions = document.scope().definitions();
  bool isKept = document.skipBlank(term) == term.to;
  std::vector<std::string> names;
  for (std::size_t at = headDefinitions_; at < definitions.size(); ++at) {
    const auto mention = mentions_.find(names.emplace_back(spelling(definitions[at].name)));
    if (mention == mentions_.end()) continue;
    line.uses.insert(mention->second);
    isKept = false;
  }
  if (!isKept) return false;
  if (headDefinitions_ < headSize || document.ruleLines().size() > headRules_) {
    headRules_ = document.ruleLines().size();
    addDefinitions(head_, line.text, line.number);
    headDefinitions_ = definitions.size();
    return true;
  }
  for (const std::string& name : names) definers_.emplace(name, kept_.size());
  for (const std::string& word : words)
    if (document.scope().mentions(intern(word)) && !definers_.contains(word))
      mentions_.emplace(word, kept_.size());
  kept_.push_back(std::move(line));
  return true;
}

LineText LineReader::textOf(const KeptLine& line) const {
  // Definitions that a line does not use may still name its result, but cost time at every line.
  constexpr std::size_t mostUnused = 200;
  std::set<std::size_t> needed = line.uses;
  for (std::size_t at = 0; kept_.size() <= mostUnused && at < kept_.size(); ++at) needed.insert(at);
  // A line uses only those above it, so one pass upwards finds all.
  for (auto at = needed.end(); at != needed.begin();) {
    const std::set<std::size_t>& uses = kept_[*--at].uses;
    needed.insert(uses.begin(), uses.end());
  }
  LineText text = head_;
  for (const std::size_t at : needed) addDefinitions(text, kept_[at].text, kept_[at].number);
  text.source += line.text;
  text.numbers.push_back(line.number);
  return text;
}

} // namespace lambdam::cli
