#include "text/macros.hpp"

#include "core/limits.hpp"
#include "text/latex_commands.hpp"

#include <deque>
#include <unordered_map>

namespace lambdam {
namespace macros {
namespace {

using lexicon::lettersAt;

struct Call;

/// Text that is still to be read. Arguments are not copied, so a deep nest of them costs no more
/// than its length.
struct Input {
  std::string_view text;
  /// The call whose body this is part of; null for the text itself.
  const Call* call = nullptr;
};

struct Call {
  std::vector<Input> arguments;
  /// In the text itself: this use, or the use that led to it.
  Span use;
};

struct Macro {
  std::size_t parameters = 0;
  /// The default of the first parameter, if that is optional.
  std::optional<std::string_view> fallback;
  std::string_view body;
};

/// What an open brace is for.
enum class Group : std::uint8_t { Kept, Font, Dropped, Highlight, Captioned };

constexpr std::string_view blanks = " \t\r\n";

bool take(std::string_view& text, std::string_view start) {
  if (!text.starts_with(start)) return false;
  text.remove_prefix(start.size());
  return true;
}

void trim(std::string_view& text) {
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
}

/// Takes a short stretch such as `[2pt]` or `<2->`, and gives what it holds.
std::optional<std::string_view> takeBetween(std::string_view& text, char open, char close) {
  constexpr std::size_t longest = 200;
  const std::size_t end = text.starts_with(open) ? text.substr(0, longest).find(close) : longest;
  if (end >= longest) return std::nullopt;
  const std::string_view inside = text.substr(1, end - 1);
  text.remove_prefix(end + 1);
  return inside;
}

/// The command, the parameter or the character at the start of `text`.
std::string_view firstToken(std::string_view text) {
  if (text.size() == 1 || (text[0] != '\\' && text[0] != '#'))
    return text.substr(0, characterAt(text, 0).bytes);
  const std::size_t name = text[0] == '\\' ? lettersAt(text, 1).size() : 0;
  return text.substr(0, 1 + (name > 0 ? name : characterAt(text, 1).bytes));
}

class Expander {
public:
  explicit Expander(const Source& source)
      : source_(source), written_(source.text()), inputs_{{written_}},
        budget_(std::min(limits::sourceBytes, 200'000 + (20 * written_.size())) + written_.size()) {
    matchBraces();
  }

  std::optional<Expansion> run() {
    while (hasInput()) step();
    if (out_.text == written_) return std::nullopt;
    requireSourceSize(out_.text.size());
    const std::uint32_t end = source_.whole().to;
    out_.pieces.push_back({static_cast<std::uint32_t>(out_.text.size()), {end, end}, true});
    return std::move(out_);
  }

private:
  std::uint32_t offsetOf(std::string_view text) const {
    return static_cast<std::uint32_t>(text.data() - written_.data());
  }
  bool isWritten(std::string_view text) const {
    return !std::less<>()(text.data(), written_.data()) &&
           std::less<>()(text.data(), written_.data() + written_.size());
  }
  Span spanOf(Input input) const {
    if (input.call != nullptr) return input.call->use;
    const std::uint32_t from = offsetOf(input.text);
    return {from, from + static_cast<std::uint32_t>(input.text.size())};
  }

  void matchBraces() {
    std::vector<std::uint32_t> open;
    bool inParameters = false;
    for (std::string_view rest = written_; !rest.empty();) {
      const std::uint32_t at = offsetOf(rest);
      const std::string_view token = firstToken(rest);
      const bool isParameter = token[0] == '#' && (inParameters || !open.empty());
      const std::size_t comment = isParameter ? 0 : source_.survey().commentEnd(at, true) - at;
      rest.remove_prefix(std::max<std::size_t>({token.size(), comment, longArrowAt(rest, 0)}));
      if (comment > 0) continue;
      inParameters = token == "\\def" || (inParameters && token != "{" && token != "\n");
      if (token == "{") open.push_back(at);
      if (token != "}" || open.empty()) continue;
      closers_[open.back()] = at;
      open.pop_back();
    }
  }

  /// Takes `{…}`, and gives what it holds.
  std::optional<std::string_view> takeGroup(std::string_view& text) const {
    if (!text.starts_with('{') || !isWritten(text)) return std::nullopt;
    const auto closer = closers_.find(offsetOf(text));
    if (closer == closers_.end() || closer->second - closer->first >= text.size())
      return std::nullopt;
    const std::string_view inside = text.substr(1, closer->second - closer->first - 1);
    text.remove_prefix(inside.size() + 2);
    return inside;
  }

  bool hasInput() {
    while (!inputs_.empty() && inputs_.back().text.empty()) inputs_.pop_back();
    return !inputs_.empty();
  }

  void spend(std::size_t work, Input where) {
    if (work > budget_)
      throw Error(ErrorCode::SizeLimit,
                  source_.diagnose(spanOf(where), "The macros grow beyond the size limit here. Is "
                                                  "one defined in terms of itself?"));
    budget_ -= work;
  }

  void write(Input input) {
    if (isInPreamble_ || input.text.empty()) return;
    const Span origin = spanOf(input);
    const bool isVerbatim = input.call == nullptr;
    SourcePiece* last = out_.pieces.empty() ? nullptr : &out_.pieces.back();
    if (last != nullptr && last->isVerbatim && isVerbatim && last->origin.to == origin.from)
      last->origin.to = origin.to;
    else if (last == nullptr || last->isVerbatim || isVerbatim || last->origin.from != origin.from)
      out_.pieces.push_back({static_cast<std::uint32_t>(out_.text.size()), origin, isVerbatim});
    out_.text += input.text;
  }

  /// Writes `text` in place of `old`.
  void replace(Input old, std::string_view text) {
    const Call call{{}, spanOf(old)};
    write({text, &call});
  }

  /// Words that were apart stay apart: `\lambda#1` is not `\lambdax`.
  void copy(Input input) {
    const char32_t first = plainCharacter(characterAt(input.text, 0).code);
    const bool joins = copiedTo_ != input.text.data() && !isInFont() && !out_.text.empty() &&
                       (isLetter(first) || isDigit(first)) &&
                       std::string_view(" \t\r\n{_^([").find(out_.text.back()) == std::string::npos;
    if (joins) replace(input, " ");
    write(input);
    copiedTo_ = input.text.data() + input.text.size();
  }

  bool isInFont() const { return !groups_.empty() && groups_.back() == Group::Font; }

  void step() {
    std::string_view& rest = inputs_.back().text;
    const Call* call = inputs_.back().call;
    Input token{firstToken(rest), call};
    const bool isParameter = call != nullptr && token.text[0] == '#';
    const std::size_t comment =
        isParameter || !isWritten(rest)
            ? 0
            : source_.survey().commentEnd(offsetOf(rest), true) - offsetOf(rest);
    token.text =
        rest.substr(0, std::max<std::size_t>({token.text.size(), comment, longArrowAt(rest, 0)}));
    rest.remove_prefix(token.text.size());
    spend(token.text.size(), token);
    if (isParameter) return insertArgument(token);
    if (call != nullptr && (comment > 0 || blanks.find(token.text[0]) != std::string::npos))
      return replace(token, " ");
    if (comment == 0 && token.text[0] == '\\' && readCommand(token, rest)) return;
    if (token.text == "{" && openGroup(token, rest)) return;
    if (token.text == "}" && !groups_.empty()) {
      const Group group = groups_.back();
      groups_.pop_back();
      if (group == Group::Dropped) return;
      if (group == Group::Highlight || group == Group::Captioned) return endHighlight(group, rest);
    }
    copy(token);
    if (blanks.find(token.text[0]) == std::string::npos) previous_ = token.text;
  }

  void insertArgument(Input parameter) {
    const auto number = static_cast<std::size_t>(parameter.text.back() - '1');
    if (number >= parameter.call->arguments.size())
      source_.refuse(spanOf(parameter), "This macro uses " + std::string(parameter.text) +
                                            ", which it does not have.");
    inputs_.push_back(parameter.call->arguments[number]);
    copiedTo_ = nullptr;
  }

  /// Braces that a macro brings, or that hold a colour, do not show. Gives whether these are such.
  bool openGroup(Input brace, std::string_view& rest) {
    if (isInFont() && take(rest, "}")) return true;
    const bool isFont =
        previous_.starts_with('\\') && has(lexicon::latexFonts, previous_.substr(1));
    const bool isArgument = isFont || previous_ == "_" || previous_ == "^" ||
                            previous_ == "\\underline" || previous_ == "\\overline";
    const bool isDropped = !isArgument && (brace.call != nullptr || rest.starts_with("\\color{"));
    groups_.push_back(isDropped ? Group::Dropped : Group::Kept);
    if (isFont) groups_.back() = Group::Font;
    return isDropped;
  }

  /// Gives false for the bar of x̄ or of a numeral n̲, which is part of the identifier.
  bool beginHighlight(Input command, std::string_view& rest) {
    const std::string_view name = command.text.substr(1);
    std::string_view after = rest;
    if (name == "colorbox") takeGroup(after);
    std::string_view group = after;
    Input inside{takeGroup(group).value_or(""), command.call};
    while (inside.call != nullptr && inside.text.size() == 2 && inside.text[0] == '#' &&
           static_cast<std::size_t>(inside.text[1] - '1') < inside.call->arguments.size())
      inside = inside.call->arguments[inside.text[1] - '1'];
    if (inside.text.empty()) return false;
    const std::string_view first = firstToken(inside.text);
    const bool isLetterAlone =
        (greekLetter(first.substr(1)) != 0 || isLetter(characterAt(first, 0).code)) &&
        inside.text.find_first_not_of("_{}'0123456789", first.size()) == std::string_view::npos;
    if (isLetterAlone && has(lexicon::latexBars, name)) return false;
    rest = after.substr(1);
    groups_.push_back(name.find("brac") < name.size() ? Group::Captioned : Group::Highlight);
    openHighlights_.push_back(out_.highlights.size());
    out_.highlights.push_back({static_cast<std::uint32_t>(out_.text.size()), 0});
    return true;
  }

  void endHighlight(Group group, std::string_view& rest) {
    Span& marked = out_.highlights[openHighlights_.back()];
    marked.to = static_cast<std::uint32_t>(out_.text.size());
    openHighlights_.pop_back();
    std::string_view after = rest;
    trim(after);
    // After a marked identifier, a subscript is part of its spelling.
    const bool isPhrase = out_.text.find_first_of(" ,.(", marked.from) != std::string::npos;
    const bool hasCaption = group == Group::Captioned ? take(after, "_") || take(after, "^")
                                                      : isPhrase && take(after, "_");
    if (!hasCaption || after.empty()) return;
    if (!takeGroup(after)) {
      const std::string_view caption = firstToken(after);
      after.remove_prefix(caption.size());
      if (has(lexicon::latexFonts, caption.substr(1))) takeGroup(after);
    }
    rest = after;
  }

  /// Gives false for a command that is left to the lexer.
  bool readCommand(Input command, std::string_view& rest) {
    const std::string_view name = command.text.substr(1);
    std::string_view after = rest;
    if (const auto found = macros_.find(name); found != macros_.end()) {
      if (!isInPreamble_) expand(command, found->second);
      return true;
    }
    if (has(lexicon::macroDefiners, name) && define(command, rest)) return true;
    if (name == "documentclass" && (rest.starts_with('{') || rest.starts_with('[')))
      return isInPreamble_ = true;
    if (name == "begin" || name == "end") return skipEnvironment(name == "begin", rest);
    if (isInPreamble_) return true;
    if (has(lexicon::highlighters, name)) return beginHighlight(command, rest);
    if (const lexicon::BuiltInMacro* macro = lexicon::entryOf(lexicon::builtInMacros, name)) {
      take(after, "*");
      takeBetween(after, '<', '>');
      if (name == "usepackage" || name == "color") takeBetween(after, '[', ']');
      if (!after.starts_with('{')) return false;
      rest = after;
      expand(command, {macro->parameters, {}, macro->body});
      return true;
    }
    const std::optional<std::string> text = respelt(name, after);
    if (!text) return false;
    rest = after;
    replace(command, *text);
    copiedTo_ = nullptr;
    return true;
  }

  /// What a command, with the start of `after`, is in plain text; nothing if it stays.
  std::optional<std::string> respelt(std::string_view name, std::string_view& after) const {
    std::string text;
    if (name == "\\") {
      const bool hasSkip =
          after.size() > 1 && (isDigit(after[1]) || after[1] == '-' || after[1] == '.');
      if ((hasSkip && takeBetween(after, '[', ']')) || after.starts_with('&') ||
          after.starts_with('%') || after.starts_with("\\end"))
        return "\\\\ ";
    } else if (name == "reflectbox" && take(after, "{$\\rightsquigarrow$}")) {
      return "\\leftsquigarrow";
    } else if (name == "langle" && take(after, "\\mathtt")) {
      // Our exports write so a letter that pdflatex does not have.
      const std::string digits(takeBetween(after, '{', '}').value_or(""));
      const auto code = static_cast<char32_t>(std::strtoul(digits.c_str(), nullptr, 16));
      if (!lexicon::continuesWord(code) || !take(after, "\\rangle")) return std::nullopt;
      if (isInFont()) take(after, " ");
      appendCharacter(text, code);
      return text;
    } else if (isInFont() && greekLetter(name) != 0) {
      take(after, " ");
      appendCharacter(text, greekLetter(name));
      return text;
    } else if (name.starts_with("text") || name == "mbox") {
      // A remark beside a step: && \text{by β}. One that goes on in mathematics is the chain's.
      const std::string_view remark = takeGroup(after).value_or("");
      const std::size_t first = remark.find_first_not_of(' ');
      const bool isProse = first != std::string::npos &&
                           remark.find_first_of(" (", first) < remark.find_last_not_of(' ');
      const bool goesOn = remark.ends_with(' ') || (remark.find('(') < remark.size() &&
                                                    remark.find(')') == std::string_view::npos);
      if (isProse && !goesOn && (previous_ == "&" || previous_.ends_with("quad"))) return " ";
    }
    return std::nullopt;
  }

  bool skipEnvironment(bool begins, std::string_view& rest) {
    const std::optional<std::string_view> name = takeGroup(rest);
    if (!name) return false;
    if (name == "document") isInPreamble_ = !begins;
    if (begins && (name == "frame" || has(lexicon::environmentsWithArgument, *name))) {
      takeBetween(rest, '[', ']');
      takeGroup(rest);
    }
    return true;
  }

  /// Gives false if no definition follows: `\def x.t` is an abstraction.
  bool define(Input command, std::string_view& rest) {
    const std::string_view definer = command.text.substr(1);
    std::string_view after = rest;
    take(after, "*");
    trim(after);
    const bool isBraced = take(after, "{");
    const std::string_view name = take(after, "\\") ? lettersAt(after, 0) : "";
    after.remove_prefix(name.size());
    if (name.empty() || (isBraced && !take(after, "}"))) return false;
    Macro macro;
    trim(after);
    if (definer == "def") {
      while (take(after, "#" + std::to_string(macro.parameters + 1))) ++macro.parameters;
    } else if (const std::optional<std::string_view> count = takeBetween(after, '[', ']')) {
      if (count->size() == 1 && isDigit(count->front())) macro.parameters = count->front() - '0';
      macro.fallback = takeBetween(after, '[', ']');
    }
    trim(after);
    const std::optional<std::string_view> body = takeGroup(after);
    if (!body && (isInPreamble_ || source_.survey().isVariable(definer) ||
                  (definer == "def" && !after.starts_with('{') && macro.parameters == 0)))
      return false;
    if (!body)
      source_.refuse(
          spanOf(command),
          "The definition of \\" + shortened(name) +
              " is not read. It needs a body in braces, as in "
              "\\newcommand{\\abs}[2]{\\lambda #1.#2} or \\def\\abs#1#2{\\lambda #1.#2}.");
    macro.body = *body;
    if (definer != "providecommand" || !macros_.contains(name)) macros_[name] = macro;
    rest = after;
    return true;
  }

  /// The text at which the next argument starts, which may lie beyond the end of a macro's body.
  Input* nextInput() {
    while (hasInput()) {
      trim(inputs_.back().text);
      if (!inputs_.back().text.empty()) return &inputs_.back();
    }
    return nullptr;
  }

  void expand(Input command, const Macro& macro) {
    // A call counts at about what it takes in memory.
    constexpr std::size_t bytesPerInput = 16;
    spend(bytesPerInput * (macro.parameters + 1), command);
    Call& call = calls_.emplace_back(Call{{}, spanOf(command)});
    while (call.arguments.size() < macro.parameters) {
      Input* input = nextInput();
      const Call* const caller = input != nullptr ? input->call : nullptr;
      if (macro.fallback && call.arguments.empty()) {
        const auto given = input != nullptr ? takeBetween(input->text, '[', ']') : std::nullopt;
        call.arguments.push_back(given ? Input{*given, caller} : Input{*macro.fallback, &call});
      } else if (const auto group = input != nullptr ? takeGroup(input->text) : std::nullopt) {
        call.arguments.push_back({*group, caller});
      } else if (input == nullptr || input->text[0] == '{' || input->text[0] == '}') {
        source_.refuse(call.use, shortened(command.text) + " lacks an argument, or the brace that "
                                                           "closes one.");
      } else {
        call.arguments.push_back({firstToken(input->text), input->call});
        input->text.remove_prefix(call.arguments.back().text.size());
      }
      if (input != nullptr && input->call == nullptr)
        call.use.to = std::max(call.use.to, offsetOf(input->text));
    }
    inputs_.push_back({macro.body, &call});
  }

  const Source& source_;
  std::string_view written_;
  std::vector<Input> inputs_;
  std::size_t budget_;
  std::unordered_map<std::uint32_t, std::uint32_t> closers_;
  std::unordered_map<std::string_view, Macro> macros_;
  std::deque<Call> calls_;
  std::vector<Group> groups_;
  std::vector<std::size_t> openHighlights_;
  /// The last token that was copied, spaces aside, and the end of the last of any kind.
  std::string_view previous_;
  const char* copiedTo_ = nullptr;
  /// Before \begin{document}, only the definitions of macros count; after its \end, nothing.
  bool isInPreamble_ = false;
  Expansion out_;
};

} // namespace
} // namespace macros

std::optional<Expansion> expandLatex(const Source& source) {
  return macros::Expander(source).run();
}

} // namespace lambdam
