#include "notation/arrows.hpp"

namespace lambdam {
namespace {

struct ArrowSpelling {
  std::string_view text;
  Arrow arrow;
};

/// Where one begins another, the longer comes first.
// clang-format off
constexpr std::array<ArrowSpelling, 24> arrowSpellings{{
    {"->>", {Relation::Reduces, false, true}}, {"↠", {Relation::Reduces, false, true}},
    {"<<-", {Relation::Reduces, true, true}},  {"↞", {Relation::Reduces, true, true}},
    {"->", {Relation::Reduces}},       {"→", {Relation::Reduces}},       {"⟶", {Relation::Reduces}},
    {"<--", {Relation::Reduces, true}},
    {"<-", {Relation::Reduces, true}}, {"←", {Relation::Reduces, true}}, {"⟵", {Relation::Reduces, true}},
    {"~>", {Relation::Meaningful}},       {"⇝", {Relation::Meaningful}},  {"↝", {Relation::Meaningful}},
    {"<~", {Relation::Meaningful, true}}, {"⇜", {Relation::Meaningful, true}},
    {"~=", {Relation::Equivalent}}, {"≃", {Relation::Equivalent}}, {"≅", {Relation::Equivalent}},
    {"~~", {Relation::Bisimilar}}, {"∼", {Relation::Bisimilar}},
    {"=α", {Relation::Same}}, {"=", {Relation::Same}}, {"≡", {Relation::Same}},
}};

/// A way to write the arrow that is also written `arrow`.
using ArrowAlias = lexicon::LatexArrow;
constexpr std::array<ArrowAlias, 25> lectureArrows{{
    {"–>>", "↠"}, {"=>>", "↠"}, {"–>", "→"}, {"––>", "→"}, {"—>", "→"}, {"−>", "→"}, {"<–", "←"},
    {"⇒", "→"}, {"⟹", "→"}, {"=>", "→"}, {"==>", "→"}, {"⊳", "→"}, {"▷", "→"}, {"▹", "→"},
    {"↦", "→"}, {"⟼", "→"}, {"⇐", "←"}, {"⊲", "←"},
    // A PDF has a long arrow as two signs.
    {"−→", "→"}, {"=⇒", "→"}, {"−↠", "↠"},
    {"\\Rightarrow", "→"}, {"\\Longrightarrow", "→"}, {"\\mapsto", "→"}, {"\\longmapsto", "→"},
}};
/// The first for each arrow is the one that is printed.
constexpr std::array<ArrowAlias, 13> deniedArrows{{
    {"↛", "→"}, {"↚", "←"}, {"≄", "≃"}, {"≠", "="}, {"≁", "∼"}, {"⇏", "→"}, {"≇", "≃"}, {"≢", "="},
    {"-/->", "→"}, {"\\nrightarrow", "→"}, {"\\nsimeq", "≃"}, {"\\ncong", "≃"}, {"\\neq", "="},
}};
// clang-format on

/// Combines with the sign before it.
constexpr std::string_view stroke = "\u0338";

template <std::size_t Count>
std::optional<WrittenArrow> aliasAt(const std::array<ArrowAlias, Count>& aliases,
                                    std::string_view text, std::uint32_t at) {
  for (const ArrowAlias& alias : aliases) {
    if (!lexicon::standsAt(text, at, alias.text)) continue;
    const auto end = static_cast<std::uint32_t>(at + alias.text.size());
    if (text[at] != '\\' || lexicon::lettersAt(text, end).empty())
      return WrittenArrow{lexicon::entryOf(arrowSpellings, alias.arrow)->arrow, {at, end}};
  }
  return std::nullopt;
}

/// The run of text at `at` that could be a label or a list of them. Empty unless a space ends it.
std::string_view labelWordAt(std::string_view text, std::uint32_t at) {
  std::size_t end = at;
  while (end < text.size()) {
    const Character character = characterAt(text, end);
    const char32_t code = plainCharacter(character.code);
    if (code == ' ' || code == '\n' || code == '\r') break;
    const bool isSign = code < 0x80 && std::string_view("_{},*").find(static_cast<char>(code)) !=
                                           std::string_view::npos;
    // →lambda-m, →λμ and →R• have labels.
    const std::string_view sofar = text.substr(at, end - at);
    const bool isInGroup =
        (code == '-' && !sofar.empty() && !lexicon::lettersAt(text, end + 1).empty()) ||
        (text.substr(end).starts_with("λμ ") && (sofar.empty() || sofar == "_")) ||
        (character.code == U'•' && sofar.ends_with('R')) || character.code == U'𝒫';
    if (!isSign && !isInGroup && !isLetter(code) && !isDigit(code) && code != U'μ' &&
        code != U'ᵥ' && !isCombiningMark(code) && compoundCharacter(code).empty()) {
      // →dB(λx.x) has a label; →λx.x and →μα.c have none.
      return (code == '(' || code == '[') && readLabel(sofar) ? sofar : std::string_view();
    }
    end += character.bytes;
  }
  return text.substr(at, end - at);
}

void addGroup(std::string_view word, Link& link) {
  std::optional<LabelGroup> group = readLabelGroup(word);
  if (group && !link.group) {
    link.group = std::move(group);
  } else if (group && group->theories.empty() && link.group->theories.empty()) {
    const auto isDistant = [](const LabelGroup& each) {
      return each.rules.has(Rule::DB) && !each.isAdjacent;
    };
    link.group = {link.group->name + "," + group->name, link.group->rules | group->rules,
                  (link.group->isAdjacent || group->isAdjacent) && !isDistant(*link.group) &&
                      !isDistant(*group)};
  } else {
    link.unknownLabel.append(link.unknownLabel.empty() ? "" : ",") += word;
  }
}

/// Takes a list of labels with commas between them, and perhaps a star at its end.
void addLabels(std::string_view list, Link& link) {
  if (list.ends_with('*')) {
    link.arrow->starred = true;
    list.remove_suffix(1);
  }
  while (!list.empty()) {
    std::string_view item = list.substr(0, list.find(','));
    list.remove_prefix(std::min(item.size() + 1, list.size()));
    // Hindley and Seldin write one step ⊳1β.
    for (const std::string_view one : {"1", "_1", "₁"})
      if (item.starts_with(one) && readLabel(item.substr(one.size())))
        item.remove_prefix(one.size());
    if ((isAlpha(item) || item == "def") && link.arrow->relation == Relation::Same) continue;
    link.words.emplace_back(item);
    std::vector<Label> labels =
        link.arrow->relation == Relation::Same ? readConversionLabels(item) : std::vector<Label>{};
    if (const std::optional<Label> label = readLabel(item)) labels = {*label};
    for (const Label label : labels)
      if (!has(link.labels, label)) link.labels.push_back(label);
    if (labels.empty()) addGroup(item, link);
  }
}

/// Beside a group, a rule is one more of the group.
void mergeIntoGroup(Link& link) {
  if (!link.group || !link.group->theories.empty()) return;
  LabelGroup& group = *link.group;
  std::erase_if(link.labels, [&](Label label) {
    const Rule* rule = std::get_if<Rule>(&label);
    if (rule == nullptr) return false;
    group = {group.name + "," + nameOf(*rule), group.rules | RuleSet{*rule},
             group.isAdjacent && *rule != Rule::DB};
    return true;
  });
  if (group.system && rowOf(*group.system).takesPlainForms &&
      link.arrow->relation == Relation::Reduces)
    link.arrow->relation = Relation::Meaningful;
}

/// Reads the argument of _ or ^ from `at` on, and gives it as it typesets, without fonts and
/// spaces.
std::string readLatexScript(std::string_view text, std::uint32_t& at) {
  std::string plain;
  for (std::size_t depth = 0; at < text.size() && text[at] != '\n';) {
    const char first = text[at];
    const std::string_view name = first == '\\' ? lexicon::lettersAt(text, at + 1) : "";
    const std::uint32_t from = at;
    at += first == '\\' && name.empty() && at + 1 < text.size() ? 1 : 0;
    at += characterAt(text, at).bytes + static_cast<std::uint32_t>(name.size());
    if (has(lexicon::latexFonts, name) || first == ' ') continue;
    if (first == '{')
      ++depth;
    else if (first == '}')
      depth -= depth > 0 ? 1 : 0;
    else if (name == "ast" || name == "star")
      plain += '*';
    else if (name == "bullet")
      plain += "•";
    else if (greekLetter(name) != 0)
      appendCharacter(plain, greekLetter(name));
    else if (first == '\\')
      plain += name;
    else if (first != '_' && first != '^' && first != '$')
      plain += text.substr(from, at - from);
    if (depth == 0) break;
  }
  return plain;
}

} // namespace

bool isAlpha(std::string_view label) {
  return label == "α" || label == "_α" || label == "_{α}" || label == "alpha";
}

void requireBeta(const Source& source, const Link& link) {
  const auto isOther = [](Label label) {
    const Rule* rule = std::get_if<Rule>(&label);
    return rule != nullptr && *rule != Rule::Beta && conversionRules.has(*rule);
  };
  if (link.arrow->relation != Relation::Same || link.labels.empty() || !every(link.labels, isOther))
    return;
  const std::string name = nameOf(link.labels[0]);
  source.refuse(link.whole, "Conversion without β is not decided. Write =beta" + name +
                                " to allow β too, or →*" + name + " for steps in one direction.");
}

std::optional<WrittenArrow> arrowAt(const Source& source, std::uint32_t at) {
  const std::string_view text = source.text();
  const auto upTo = [&](std::size_t end) { return Span{at, static_cast<std::uint32_t>(end)}; };
  if (text[at] == '\\') {
    const std::string_view name = lexicon::lettersAt(text, at + 1);
    const lexicon::LatexArrow* latex = lexicon::entryOf(lexicon::latexArrows, name);
    if (latex == nullptr) return std::nullopt;
    return WrittenArrow{lexicon::entryOf(arrowSpellings, latex->arrow)->arrow,
                        upTo(at + 1 + name.size())};
  }
  // Of a long arrow, the last hyphen is enough.
  const std::size_t from = at + std::max(longArrowAt(text, at), 2U) - 2;
  for (const ArrowSpelling& spelling : arrowSpellings)
    if (text[from] == spelling.text[0] && text.substr(from).starts_with(spelling.text))
      return WrittenArrow{spelling.arrow, upTo(from + spelling.text.size())};
  return std::nullopt;
}

std::optional<WrittenArrow> chainArrowAt(const Source& source, std::uint32_t at) {
  const std::string_view text = source.text();
  // Most tokens are brackets and letters.
  if (text[at] == '(' || text[at] == ')' || isAsciiLetter(static_cast<unsigned char>(text[at])))
    return std::nullopt;
  std::size_t from = at;
  if (lexicon::standsAt(text, at, "\\not") && !source.survey().isVariable("not")) {
    const std::size_t next = text.find_first_not_of(' ', at + 4);
    if (next < text.size() && (text[next] == '\\' || text[next] == '=')) from = next;
  }
  const auto start = static_cast<std::uint32_t>(from);
  std::optional<WrittenArrow> written = aliasAt(deniedArrows, text, at);
  const bool isDenied = written || start > at;
  if (!written) written = aliasAt(lectureArrows, text, start);
  if (!written) written = arrowAt(source, start);
  if (!written) return std::nullopt;
  const bool hasStroke = lexicon::standsAt(text, written->span.to, stroke);
  const auto end = static_cast<std::uint32_t>(written->span.to + (hasStroke ? stroke.size() : 0));
  return WrittenArrow{written->arrow, {at, end}, isDenied || hasStroke};
}

std::string signOf(const Link& link) {
  if (!link.arrow) return {};
  if (!link.isDenied) return signOf(*link.arrow);
  const std::string sign = signOf({link.arrow->relation, link.arrow->backward});
  const char* star = link.arrow->starred ? "*" : "";
  for (const ArrowAlias& denied : deniedArrows)
    if (denied.arrow == sign) return std::string(denied.text) + star;
  return sign + std::string(stroke) + star;
}

std::optional<WrittenArrow> arrowAhead(const Source& source, const Lexer& lexer) {
  const Token token = lexer.peek(Expecting::Term);
  if (token.sign == Sign::End || token.sign == Sign::Lambda) return std::nullopt;
  const std::uint32_t at = token.span.from;
  // In LaTeX the lexer takes ~ for a space.
  if (at > lexer.offset() && source.text()[at - 1] == '~')
    if (const std::optional<WrittenArrow> arrow = arrowAt(source, at - 1)) return arrow;
  return arrowAt(source, at);
}

bool isPunctuation(const Source& source, const Token& token, const Lexer& lexer) {
  if (!source.isLatex() || (token.sign != Sign::Dot && source.text(token.span) != ","))
    return false;
  const Token next = lexer.peek(Expecting::Term);
  return next.sign == Sign::End || chainArrowAt(source, next.span.from);
}

bool startsConversion(const Source& source, std::uint32_t at) {
  if (source.text()[at] != '=') return false;
  const std::string_view word = labelWordAt(source.text(), at + 1);
  return !readConversionLabels(word.substr(0, word.find(','))).empty();
}

Link readLink(const Source& source, const WrittenArrow& written) {
  const std::string_view text = source.text();
  const bool isCommand = text[written.span.from] == '\\';
  std::uint32_t at = written.span.to;
  const auto isNext = [&](std::string_view start) { return text.substr(at).starts_with(start); };
  Link link;
  link.arrow = written.arrow;
  link.isDenied = written.isDenied;
  for (const std::string_view star : {"*", "^*", "∗"}) {
    if (!isNext(star)) continue;
    link.arrow->starred = true;
    at += static_cast<std::uint32_t>(star.size());
  }
  // Outside LaTeX, →_beta is a word like →beta.
  const bool isWord = !isCommand && !isNext("^") && !isNext("_\\") && !isNext("_{");
  if (isWord) {
    const std::string_view word = labelWordAt(text, at);
    at += static_cast<std::uint32_t>(word.size());
    addLabels(word, link);
  }
  // In →_S\,x no space ends the word.
  const bool hasOneLetter =
      at == written.span.to && isNext("_") && lexicon::lettersAt(text, at + 1).size() < 2;
  if (!isWord || (hasOneLetter && source.isLatex()))
    while (isNext("_") || isNext("^")) addLabels(readLatexScript(text, ++at), link);
  if (!isWord && isNext("*")) addLabels(text.substr(at++, 1), link);
  mergeIntoGroup(link);
  link.whole = {written.span.from, at};
  link.object = {at, at};
  return link;
}

} // namespace lambdam
