#include "export/typing_figure.hpp"

#include "export/latex.hpp"

namespace lambdam {
namespace {

std::string typeLatex(std::string_view type) {
  constexpr std::string_view arrow = "→";
  std::string latex;
  while (!type.empty()) {
    std::size_t length = std::min(type.find_first_not_of("0123456789"), type.size());
    if (length > 0) {
      latex.append("_{").append(type.substr(0, length)) += '}';
    } else {
      length = type.starts_with(arrow) ? arrow.size() : 1;
      latex += length == 1 ? type.substr(0, 1) : "\\to";
    }
    type.remove_prefix(length);
  }
  return latex;
}

struct JudgementSigns {
  const Notation& notation;
  const char* comma;
  const char* turnstile;
  const char* bar;
  std::string (*identifier)(std::string_view spelling);
  std::string (*type)(std::string_view printed);
};
std::string verbatim(std::string_view text) { return std::string(text); }
constexpr JudgementSigns textSigns{canonicalNotation, ", ", " ⊢ ", " | ", verbatim, verbatim};
constexpr JudgementSigns latexSigns{latexNotation, ",\\; ",        " \\vdash ",
                                    " \\mid ",     latexOfPrinted, typeLatex};

/// Γ ⊢ o : A | Δ for the subobject at `node`, without the parts that are empty.
std::string judgementOf(const Object& object, const Typing& typing, Index node,
                        const Judgement& judgement, const TypePrinter& printer,
                        const JudgementSigns& signs) {
  const auto listed = [&](const std::vector<Assumption>& assumptions) {
    std::string out;
    for (const Assumption& each : assumptions)
      out += (out.empty() ? "" : signs.comma) + signs.identifier(spelling(each.symbol)) + " : " +
             signs.type(printer.print(each.type));
    return out;
  };
  std::string out =
      listed(judgement.variables) + signs.turnstile + print(object, node, signs.notation);
  if (!isCommand(object.kind(node))) out += " : " + signs.type(printer.print(typing.ofNode[node]));
  return judgement.names.empty() ? out : out + signs.bar + listed(judgement.names);
}

} // namespace

std::string typingText(const Object& object, const Typing& typing, bool derives) {
  const TypePrinter printer(typing.types,
                            derives ? derivationTypes(typing) : conclusionTypes(typing));
  const auto line = [&](Index node, const Judgement& judgement) {
    return judgementOf(object, typing, node, judgement, printer, textSigns)
        .substr(judgement.variables.empty() ? 1 : 0);
  };
  std::string out = derives ? "" : line(0, {typing.variables, typing.names}) + "\n";
  if (derives) {
    const std::vector<Judgement> judgements = deriveTyping(object, typing);
    std::size_t depth = 0;
    const auto enter = [&](Index node, Index) {
      out.append(2 * depth++, ' ') +=
          line(node, judgements[node]) + "  (" + rowOf(object.kind(node)).typingRule + ")\n";
    };
    walk(object, 0, enter, [&](Index, Index) { --depth; });
  }
  for (const Type each : printer.abbreviated())
    out += "  where " + printer.print(each) + " = " + printer.unfold(each) + "\n";
  if (const char* law = lawOf(printer.print(typing.ofNode[0])))
    out.append("-- ").append(law) += "\n";
  return out;
}

std::string derivationLatex(const Object& object, const Typing& typing, bool standalone) {
  const std::vector<Judgement> judgements = deriveTyping(object, typing);
  const TypePrinter printer(typing.types, derivationTypes(typing));
  std::string tree = "\\begin{prooftree}\n";
  const auto conclude = [&](Index node, Index) {
    tree += "  \\infer" + ("{" + std::to_string(object.childCount(node))) + "}[\\scriptsize " +
            rowOf(object.kind(node)).typingRule + "]{" +
            judgementOf(object, typing, node, judgements[node], printer, latexSigns) + "}\n";
  };
  walk(object, 0, [](Index, Index) {}, conclude);
  tree += "\\end{prooftree}\n";
  if (!printer.abbreviated().empty()) {
    tree += "\\qquad\\begin{array}{l}\n";
    for (const Type type : printer.abbreviated())
      tree += "  " + typeLatex(printer.print(type) + " = " + printer.unfold(type)) + " \\\\\n";
    tree += "\\end{array}\n";
  }
  const std::string packages = "\\usepackage{amsmath,stmaryrd,ebproof}\n";
  if (!standalone) return "% " + packages + "\\[\n" + tree + "\\]\n";
  return "\\documentclass{article}\n" + packages + "\\begin{document}\n\\setbox0\\hbox{$\n" + tree +
         "$}\n"
         "% The page is cut to the tree.\n"
         "\\pdfpagewidth\\dimexpr\\wd0+1cm\\relax \\pdfpageheight\\dimexpr\\ht0+\\dp0+1cm\\relax\n"
         "\\hoffset\\dimexpr5mm-1in\\relax \\voffset\\hoffset \\shipout\\box0\n"
         "\\end{document}\n";
}

} // namespace lambdam
