#include "export/sheet_latex.hpp"

#include "core/characters.hpp"
#include "documents/rulebook.hpp"
#include "export/latex.hpp"
#include "export/writer.hpp"

namespace lambdam {
namespace {

/// What stands in text mode for a character that cannot stand for itself; else nothing.
std::string_view textCommand(char32_t code) {
  // clang-format off
  switch (code) {
  case '\n': return "\\par\n";        case '\t': return " ";
  case '\\': return "$\\backslash$";  case '|': return "$|$";
  case '<': return "$<$";             case '>': return "$>$";
  case '^': return "\\^{}";           case '~': return "\\~{}";
  case '[': return "{[}";             case '"': case U'”': return "''";
  case U'“': return "``";             case U'‘': return "`";
  case U'«': return "``";             case U'»': return "''";
  case U'¿': return "\\textquestiondown{}";
  case U'¡': return "\\textexclamdown{}";
  case U'„': return ",,";             case U'‚': return ",";
  case U'–': return "--";             case U'—': return "---";
  case U'ß': return "\\ss{}";         case U'Λ': return "$\\Lambda$";
  case U'ø': return "\\o{}";          case U'Ø': return "\\O{}";
  case U'æ': return "\\ae{}";         case U'œ': return "\\oe{}";
  case U'ł': return "\\l{}";          case U'Ł': return "\\L{}";
  case U'×': return "$\\times$";      case U'−': return "$-$";
  case U'≤': return "$\\leq$";        case U'↠': return "$\\twoheadrightarrow$";
  case U'⟨': return "$\\langle$";     case U'⟩': return "$\\rangle$";
  case U'□': return "$\\Box$";        case U'⊡': return "$\\boxdot$";
  case U'∉': return "$\\notin$";      case U'≠': return "$\\neq$";
  default: return {};
  }
  // clang-format on
}

/// A lecturer's words. Nothing in them is a command, and $ … $ is in the notation.
std::string latexText(std::string_view text) {
  // The commands for the combining marks from U+0300 on.
  constexpr std::string_view accents = "`'^~= u.\" rHv";
  const std::u32string codes = decomposeAccents(text);
  std::string out;
  bool isMaths = false;
  for (std::size_t at = 0; at < codes.size(); ++at) {
    const char32_t code = codes[at] < 0x80 || plainCharacter(codes[at]) != ' ' ? codes[at] : U' ';
    if (code == '$' && (isMaths || codes.find('$', at + 1) < codes.find('\n', at))) {
      isMaths = !isMaths;
      continue;
    }
    const char32_t mark = at + 1 < codes.size() ? codes[at + 1] : 0;
    const char accent = mark == 0x327                   ? 'c'
                        : mark - 0x300 < accents.size() ? accents[mark - 0x300]
                                                        : ' ';
    std::string plain;
    appendCharacter(plain, code);
    // TeX joins ? or ! and an opening quote into ¿ or ¡.
    if ((out.ends_with('?') || out.ends_with('!')) &&
        (code == '`' || textCommand(code).starts_with('`')))
      out += "{}";
    if (isAsciiLetter(code) && accent != ' ') {
      out.append(1, '\\').append(1, accent).append("{").append(plain) += '}';
      ++at;
    } else if (!textCommand(code).empty()) {
      out += textCommand(code);
    } else if (code < ' ' || code >= 0x7F || (isMaths && isAsciiLetter(code))) {
      out += latexOf(maths(plain));
    } else {
      const bool isSpecial = std::string_view("#$%&_{}").find(plain) != std::string_view::npos;
      out.append(isSpecial ? "\\" : "") += plain;
    }
  }
  return out;
}

constexpr std::size_t rowWidth = 54;

/// For a line that may also have the signs of sets, equations and implicit operations.
std::string latexOfLine(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 7> signs{
      {{"{", "\\{"},
       {"}", "\\}"},
       {", ", ", "},
       {" := ", " := "},
       {" = ", " = "},
       {" ↦ ", "\\mapsto "},
       {" → ", "\\rightarrow "}}};
  std::string out;
  std::size_t from = 0;
  for (std::size_t at = 0; at < text.size(); ++at)
    for (const auto& [sign, latex] : signs)
      if (at >= from && text.substr(at).starts_with(sign)) {
        out.append(latexOfPrinted(text.substr(from, at - from))).append(latex);
        from = at + sign.size();
      }
  return out + latexOfPrinted(text.substr(from));
}

/// As latexRows, for a line that is no object. It is cut at spaces and dots.
std::vector<std::string> latexRowsOfLine(std::string_view text) {
  std::vector<std::string> rows;
  while (!text.empty()) {
    std::size_t end = text.find_first_of(" .", rowWidth + (rowWidth / 4));
    // A sign between two spaces stays with both.
    for (const std::string_view sign : {" := ", " = ", " ↦ ", " → "})
      if (end < text.size() && text.substr(end).starts_with(sign)) end += sign.size() - 1;
    end = std::min(end, text.size() - 1) + 1;
    rows.push_back(latexOfLine(text.substr(0, end)));
    text.remove_prefix(end);
  }
  return rows;
}

/// A row of a table: what it is, and then the thing, in as many rows as it needs.
std::string labelledRow(const std::string& label, const std::vector<std::string>& rows) {
  std::string out;
  for (const std::string& row : rows)
    out.append(out.empty() ? "  " + label + " && " : "  &&& \\qquad ").append(row) += " \\\\\n";
  return out;
}

std::string displayed(std::string rows) {
  rows.resize(rows.size() - std::string_view(" \\\\\n").size());
  return "\\begin{alignat*}{2}\n" + rows + "\n\\end{alignat*}\n";
}

std::string shownRows(const Shown& shown) {
  const std::string label = "&\\text{" + latexText(shown.label) + "}\\quad";
  return labelledRow(label, shown.object ? latexRows(*shown.object, rowWidth)
                                         : latexRowsOfLine(shown.text));
}

std::string taskLatex(const Sheet& sheet, const Task& task, std::size_t number) {
  // Whether LaTeX's own number ends in a dot depends on the language.
  std::string out = "\n\\subsection*{" + std::to_string(number) + ".\\quad " + latexText(task.name);
  if (sheet.hasPoints())
    out += "\\hfill\\normalfont\\normalsize " + pointsText(task.points) +
           (task.points == 1 ? " point" : " points");
  out += "}\n";
  if (task.written != nullptr) out += latexText(task.written->says) + "\n";
  std::string rows;
  for (const Shown& shown : task.question->shows()) rows += shownRows(shown);
  return out + displayed(rows) + latexOf(task.terms()) + "\n";
}

std::string solutionLatex(const Task& task, const Solution& solution) {
  const std::string heading = "\\par\\medskip\\textit{Solution.} ";
  if (solution.text.empty()) return heading + latexOf(solution.reason) + "\n";
  if (has(task.kind->choices, solution.text)) return heading + solution.text + "\n";
  if (solution.steps.empty()) {
    std::string rows;
    for (std::string_view rest = solution.text; !rest.empty();) {
      const std::string_view line = rest.substr(0, rest.find('\n'));
      rows += labelledRow("&", latexRowsOfLine(line));
      rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    }
    return heading + "\n" + displayed(rows);
  }
  Chain chain{task.question->shownStart()};
  for (const Offer& step : solution.steps)
    chain.steps.push_back({step.arrow, {step.label}, task.question->folded(step.result)});
  const std::unique_ptr<FigureWriter> writer = latexWriter({Format::Latex});
  writer->write(chain);
  // Its comments ask for packages that this document has.
  const std::string figure = writer->finish();
  return heading + "\n" + figure.substr(figure.find("\\begin"));
}

} // namespace

std::string sheetLatex(const Sheet& sheet, const std::vector<Solution>& solutions) {
  std::string out = "\\documentclass{article}\n\\usepackage[margin=2.5cm]{geometry}\n"
                    "\\usepackage{amsmath,amssymb,stmaryrd,graphicx}\n\\allowdisplaybreaks\n"
                    "\\setlength{\\parindent}{0pt}\n"
                    "\\begin{document}\n";
  out += "\\section*{" + latexText(sheet.written().title) +
         (solutions.empty() ? "" : ": solutions") + "}\n" + latexText(sheet.written().says) + "\n";
  std::string rows;
  for (const auto& entry : sheet.glossary())
    rows += labelledRow(latexOfPrinted(spelling(entry.first)) + " &={}",
                        latexRows(entry.second, rowWidth));
  if (!rows.empty()) out += "\\par The exercises use these definitions.\n" + displayed(rows);
  if (const SharedRulebook& book = sheet.rulebook())
    out += "\\par The exercises use these rules.\n\\begin{quote}\n" +
           latexText(book->text.substr(book->text.find('\n') + 1)) + "\\end{quote}\n";
  for (std::size_t at = 0; at < sheet.tasks().size(); ++at) {
    out += taskLatex(sheet, sheet.tasks()[at], at + 1);
    if (!solutions.empty()) out += solutionLatex(sheet.tasks()[at], solutions[at]);
    if (out.size() > limits::outputBytes) refuseOutput();
  }
  return out + "\\end{document}\n";
}

} // namespace lambdam
