#include "export/latex.hpp"

#include "core/characters.hpp"
#include "core/error.hpp"
#include "core/pieces.hpp"

namespace lambdam {
namespace {

/// The command for a combining mark, or nothing.
std::string_view accentCommand(char32_t mark) {
  switch (mark) {
  case 0x300: return "\\grave";
  case 0x301: return "\\acute";
  case 0x302: return "\\hat";
  case 0x303: return "\\tilde";
  case 0x304: return "\\bar";
  case 0x306: return "\\breve";
  case 0x307: return "\\dot";
  case 0x308: return "\\ddot";
  case 0x30C: return "\\check";
  case 0x20D7: return "\\vec";
  default: return {};
  }
}

/// For the other signs that may be defined as a name.
std::string_view operatorCommand(char32_t code) {
  // clang-format off
  switch (code) {
  case '&': return "\\char38";   case '|': return "\\vert";     case '^': return "\\hat{\\ }";
  case U'∧': return "\\wedge";  case U'∨': return "\\vee";     case U'¬': return "\\neg";
  case U'×': return "\\times";  case U'÷': return "\\div";     case U'⊕': return "\\oplus";
  case U'⊤': return "\\top";    case U'⊥': return "\\bot";
  case U'≤': return "\\leq";    case U'≥': return "\\geq";
  default: return {};
  }
  // clang-format on
}

/// What pdflatex has no math symbol for is shown by its code point.
std::string latexCharacter(char32_t code) {
  if (isAsciiLetter(code) || isDigit(code)) return {static_cast<char>(code)};
  // The name of a definition may have these. Spanish babel's < and > would read the closing brace.
  if (code == '<' || code == '>') return code == '<' ? "{\\string<}" : "{\\string>}";
  if (code < 0x80 &&
      std::string_view("?!+-*/=").find(static_cast<char>(code)) != std::string_view::npos)
    return {'{', static_cast<char>(code), '}'};
  if (const std::string_view sign = operatorCommand(code); !sign.empty())
    return "{" + std::string(sign) + "}";
  if (code == '_') return "\\_";
  if (code == U'′') return "{}'";
  if (const std::string_view name = greekName(code); !name.empty()) return "\\" + std::string(name);
  return "\\langle\\mathtt{" + codePointName(code).substr(2) + "}\\rangle";
}

/// Gives its width, in signs.
std::size_t writeIdentifier(std::string& out, std::string_view spelling) {
  std::size_t primes = 0;
  for (; spelling.ends_with(prime); ++primes) spelling.remove_suffix(prime.size());
  const std::string_view stem = spelling.substr(0, spelling.find_last_not_of("0123456789") + 1);

  if (stem.empty()) {
    out += spelling;
    if (primes > 0) out.append("{}").append(primes, '\'');
    return spelling.size();
  }

  // TeX limits how deep groups nest.
  constexpr std::size_t mostAccents = 3;
  const std::u32string codes = decomposeAccents(stem);
  std::string letters;
  std::size_t count = 0;
  std::size_t width = codes.size() + (spelling.size() - stem.size());
  for (std::size_t at = 0; at < codes.size(); ++count) {
    std::string letter = latexCharacter(codes[at++]);
    // A code point has four digits and two brackets where a letter has one sign.
    if (letter.ends_with("\\rangle")) width += 5;
    const std::size_t end = std::min(at + mostAccents, codes.size());
    for (; at < end && !accentCommand(codes[at]).empty(); ++at)
      letter = std::string(accentCommand(codes[at])).append("{").append(letter).append("}");
    const bool isCommandWord =
        letter.size() > 1 && isAsciiLetter(static_cast<unsigned char>(letter.back()));
    letters += letter + (isCommandWord && at < codes.size() ? " " : "");
  }
  out += count > 1 ? "\\mathit{" + letters + "}" : letters;
  if (stem.size() < spelling.size()) out += "_{" + std::string(spelling.substr(stem.size())) + "}";
  out.append(primes, '\'');
  return width;
}

/// A place where a row may end.
struct LatexBreak {
  std::size_t offset;
  std::size_t width;
  std::size_t depth;
};

/// The LaTeX of an object, and the places where a row may end. The last is the end of the text.
class MeasuredLatex {
public:
  explicit MeasuredLatex(const Object& object) {
    forEachPiece(
        object, 0, [&](Piece piece) { addSign(piece); }, [&](Symbol symbol) { addWord(symbol); });
    breaks.push_back({text.size(), width_, 0});
  }

  std::string text;
  std::vector<LatexBreak> breaks;

private:
  /// Added to the depth of a place that serves only if there is no better one.
  static constexpr std::size_t poor = limits::outputBytes;

  void addSign(Piece piece) {
    using N = Notation;
    const bool isOperator = piece == &N::substOpen || piece == &N::replOpen;
    const bool isCloser = piece == &N::close || piece == &N::substClose || piece == &N::replClose;
    if (isOperator && followsCloser_) breaks.back().depth -= poor;
    followsCloser_ = isCloser;
    if (isOperator || piece == &N::open) ++depth_;
    if (isCloser) --depth_;
    if (piece != &N::apply && piece != &N::replStack) ++width_;
    text += latexNotation.*piece;
    const std::size_t end = text.size() - (text.back() == ' ' ? 1 : 0);
    if (piece == &N::apply || piece == &N::nameClose || piece == &N::dot || piece == &N::push)
      breaks.push_back({end, width_, depth_});
    else if (isCloser || piece == &N::replStack || piece == &N::open)
      breaks.push_back({end, width_, poor + depth_});
  }

  void addWord(Symbol symbol) {
    auto& [latex, width] = words_[symbol];
    if (latex.empty()) width = writeIdentifier(latex, spelling(symbol));
    // Spanish babel takes a dot before a digit for a decimal point, and sets a comma.
    if (text.ends_with('.') && isDigit(static_cast<unsigned char>(latex.front()))) text += "{}";
    text += latex;
    width_ += width;
    followsCloser_ = false;
    if (text.size() > limits::outputBytes) refuseOutput();
  }

  std::unordered_map<Symbol, std::pair<std::string, std::size_t>> words_;
  std::size_t width_ = 0;
  std::size_t depth_ = 0;
  bool followsCloser_ = false;
};

/// A character of a sentence that is not one of an identifier.
std::string_view latexSign(char32_t code) {
  // clang-format off
  switch (code) {
  case U'λ': return "\\lambda";       case U'μ': return "\\mu";
  case U'→': return "\\rightarrow";   case U'←': return "\\leftarrow";
  case U'≃': return "\\simeq";        case U'⇝': return "\\rightsquigarrow";
  case U'⟦': return "\\llbracket";    case U'⟧': return "\\rrbracket";
  case U'⟨': return "\\langle";       case U'⟩': return "\\rangle";
  case U'·': return "\\cdot";         case U'…': return "\\ldots";
  case '\\': return "\\backslash";    case '^': return "\\wedge";
  case '[': return "[";               case ']': return "]";
  default: return {};
  }
  // clang-format on
}

} // namespace

constexpr Notation latexNotation{
    .lambda = "\\lambda ",
    .mu = "\\mu ",
    .dot = ".",
    .apply = "\\,",
    .open = "(",
    .close = ")",
    .nameOpen = "[",
    .nameClose = "]\\,",
    .substOpen = "[",
    .substBy = "\\backslash ",
    .substClose = "]",
    .replOpen = "\\llbracket ",
    .replTarget = "\\backslash^{",
    .replStack = "}\\,",
    .push = "\\cdot ",
    .replClose = "\\rrbracket ",
    .identifier = [](std::string& out,
                     std::string_view spelling) { writeIdentifier(out, spelling); },
};

std::string latexOfPrinted(std::string_view text) {
  std::string out;
  // The sign before the identifier, perhaps empty, that starts at `word`.
  char32_t last = 0;
  for (std::size_t word = 0, at = 0; at <= text.size();) {
    const auto [code, bytes] = at < text.size() ? characterAt(text, at) : Character{};
    std::string_view sign = code == ' ' ? "\\," : latexSign(code);
    if (code == '(' || code == ')' || code == '.' || code == '\n') sign = text.substr(at, 1);
    const std::string_view name = text.substr(word, at - word);
    at += std::max(bytes, 1U);
    if (sign.empty() && bytes > 0) continue;
    word = at;
    if (last == ']' && (!name.empty() || code == '(' || code == U'λ' || code == U'μ')) out += "\\,";
    // As in addWord, for Spanish babel.
    if (last == '.' && !name.empty() && isDigit(static_cast<unsigned char>(name[0]))) out += "{}";
    if (last == '^') out += "^{";
    writeIdentifier(out, name);
    if (last == '^') out += '}';
    // TeX puts its own space round a dot.
    const bool isByDot = code == ' ' && (last == U'·' || text.substr(at).starts_with("·"));
    if (code != '^' && !isByDot) out.append(sign).append(sign.size() > 2 ? " " : "");
    if (out.size() > limits::outputBytes) refuseOutput();
    last = code;
  }
  return out;
}

std::string latexOf(const Prose& prose) {
  std::string out;
  for (const Prose::Run& run : prose.runs()) {
    const std::u32string codes = decomposeAccents(run.shown.empty() ? run.text : run.shown);
    for (std::size_t at = 0; at < codes.size(); ++at) {
      const char32_t code = codes[at];
      const bool hasMark = at + 1 < codes.size() && !accentCommand(codes[at + 1]).empty();
      const bool isText =
          isDigit(code) || (isAsciiLetter(code) && !run.isMaths && !hasMark) ||
          std::u32string_view(U" .,;:()-'=").find(code) != std::u32string_view::npos;
      if (isText || code == U'’') {
        out += isText ? static_cast<char>(code) : '\'';
        continue;
      }
      std::string sign(latexSign(code));
      if (sign.empty() && !compoundCharacter(code).empty() && code != U'″')
        sign = "{}_{" + std::string(compoundCharacter(code)) + "}";
      if (sign.empty()) sign = latexCharacter(code);
      if (hasMark) sign = std::string(accentCommand(codes[++at])).append("{").append(sign) + "}";
      out += "\\ensuremath{" + sign + "}";
    }
  }
  return out;
}

std::vector<std::string> latexRows(const Object& object, std::size_t width) {
  const MeasuredLatex measured(object);
  const std::string_view latex = measured.text;
  const std::vector<LatexBreak>& breaks = measured.breaks;
  std::vector<std::string> rows;
  LatexBreak start{0, 0, 0};
  for (std::size_t first = 0; start.offset < latex.size();) {
    std::size_t best = first;
    for (std::size_t next = first;
         next < breaks.size() && breaks[next].width <= start.width + width; ++next)
      if (breaks[best].width < start.width + (width / 2) ||
          breaks[next].depth <= breaks[best].depth)
        best = next;
    rows.emplace_back(latex.substr(start.offset, breaks[best].offset - start.offset));
    start = breaks[best];
    first = best + 1;
  }
  return rows;
}

} // namespace lambdam
