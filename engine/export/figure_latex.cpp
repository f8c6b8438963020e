#include "core/characters.hpp"
#include "core/error.hpp"
#include "core/words.hpp"
#include "export/latex.hpp"
#include "export/writer.hpp"

#include <algorithm>
#include <cassert>

namespace lambdam {
namespace {

/// What fits on a page of the article class, or on a slide: signs across, and rows down.
struct PageSize {
  std::size_t chainWidth;
  std::size_t chainRows;
  std::size_t cellWidth;
  std::size_t ladderRows;
};
/// A chain on paper breaks across pages, but TeX holds each environment in memory.
constexpr PageSize paperSize{54, 200, 26, 36};
constexpr PageSize slideSize{44, 11, 23, 13};

std::string labelsLatex(const ChainStep& step) {
  return words::joined(
      mapped(step.labels, [](Label label) -> std::string { return displayOf(label).latex; }), ",");
}

std::string arrowLatex(const ChainStep& step) {
  const RelationRow& row = rowOf(step.arrow.relation);
  std::string out = step.arrow.backward ? row.backwardLatex : row.latex;
  if (step.arrow.starred) out += "^{*}";
  return step.labels.empty() ? out : out + "_{" + labelsLatex(step) + "}";
}

std::string rungLatex(const Rung& rung) {
  return std::string(rung.isRelated ? "\\simeq" : "\\not\\simeq") + rowOf(*rung.theory).latex;
}

class LatexWriter : public FigureWriter {
public:
  LatexWriter(bool isBeamer, bool isStandalone)
      : isBeamer_(isBeamer), isStandalone_(isStandalone), size_(isBeamer ? slideSize : paperSize) {}

  void begin(const Object& start) override {
    rows_ = overlay_ = 0;
    writeLine("", start);
  }
  void add(const ChainStep& step) override {
    needsGraphicx_ |= step.arrow.backward && step.arrow.relation == Relation::Meaningful;
    writeLine(arrowLatex(step), step.object);
  }
  void end() override { out_ += "\n\\end{alignat*}\n" + closeSlide(); }

  void remark(const Prose& text) override { comments_.push_back(text.text()); }
  void headline(const Prose& text) override { comments_.insert(comments_.begin(), text.text()); }
  void explain(const Prose& text) override {
    remark(text);
    // On a slide, sentences that follow one another share it.
    if (sentencesEnd_ == out_.size())
      out_.resize(out_.size() - closeSlide().size());
    else
      out_ += openSlide();
    out_ += "\\par\\noindent " + latexOf(text) + "\n" + closeSlide();
    sentencesEnd_ = out_.size();
  }

  std::string finish() override {
    assert(!out_.empty());
    std::vector<std::string> preamble{"\\usepackage{amsmath,amssymb,stmaryrd}"};
    if (needsGraphicx_) preamble.emplace_back("\\usepackage{graphicx}");
    if (needsTikz_)
      preamble.emplace_back("\\usepackage{tikz-cd}\\usetikzlibrary{decorations.pathmorphing}");
    if (names_)
      for (std::string& line : names_->definitions()) comments_.push_back(std::move(line));
    std::string top;
    for (const std::string& comment : comments_) top += latexComment(comment);
    if (isStandalone_)
      top += isBeamer_ ? "\\documentclass{beamer}\n\\usefonttheme[onlymath]{serif}\n"
                         "\\setbeamertemplate{navigation symbols}{}\n"
                       : "\\documentclass{article}\n\\usepackage[margin=2cm]{geometry}\n";
    for (const std::string& line : preamble)
      top.append(isStandalone_ ? "" : "% Preamble: ").append(line) += "\n";
    if (isStandalone_) {
      top += "\\allowdisplaybreaks\n\\begin{document}\n";
      out_ += "\\end{document}\n";
    }
    return std::move(out_.insert(0, top));
  }

  void write(const Ladder& ladder) override {
    needsTikz_ = true;
    const std::size_t last = std::max(ladder.left.steps.size(), ladder.right.steps.size());
    // Each diagram after the first starts with the bottom row of the one before.
    for (std::size_t top = 0;;) {
      std::vector<std::array<Cell, 2>> rows;
      std::size_t height = 0;
      while (top + rows.size() <= last) {
        const std::size_t row = top + rows.size();
        std::array cells{cellOf(ladder.left, row), cellOf(ladder.right, row)};
        constexpr std::size_t arrowHeight = 3;
        height += std::max(cells[0].height, cells[1].height) + (rows.empty() ? 0 : arrowHeight);
        if (rows.size() >= 2 && height > size_.ladderRows) break;
        rows.push_back(std::move(cells));
      }
      writeDiagram(ladder, top, rows);
      top += rows.size() - 1;
      if (top == last) return;
    }
  }

private:
  struct Cell {
    std::string latex;
    std::size_t height = 1;
  };

  static std::string latexComment(std::string_view text) {
    // TeX reads no line longer than its buffer, not even in a comment.
    constexpr std::size_t longestLine = 100'000;
    std::string out;
    while (!text.empty()) {
      std::size_t cut = std::min(text.size(), longestLine);
      while (cut < text.size() && isContinuationByte(text[cut])) ++cut;
      out.append("% ").append(text.substr(0, cut)) += "\n";
      text.remove_prefix(cut);
    }
    return out;
  }

  std::vector<std::string> rowsOf(const Object& object, std::size_t width) {
    if (out_.size() > limits::outputBytes) refuseOutput();
    return withShown(object, [&](const Object& shown) { return latexRows(shown, width); });
  }

  void writeLine(const std::string& arrow, const Object& object) {
    const std::vector<std::string> pieces = rowsOf(object, size_.chainWidth);
    ++overlay_;
    for (const std::string& piece : pieces) {
      const bool isFirst = &piece == pieces.data();
      if (rows_ > 0 && rows_ + (isFirst ? pieces.size() : 1) > size_.chainRows) {
        end();
        rows_ = 0;
        overlay_ = 1;
      }
      out_ += rows_++ == 0 ? openSlide() + "\\begin{alignat*}{2}\n" : " \\\\\n";
      out_.append("  &").append(uncovered(overlay_, isFirst ? arrow : "")).append(" &\\quad& ");
      out_ += uncovered(overlay_, isFirst ? piece : "\\qquad " + piece);
    }
  }

  std::string uncovered(std::size_t overlay, const std::string& latex) const {
    if (!isBeamer_ || overlay == 1 || latex.empty()) return latex;
    return "\\uncover<" + std::to_string(overlay) + "->{" + latex + "}";
  }

  std::string openSlide() const { return isBeamer_ ? "\\begin{frame}\n" : ""; }
  std::string closeSlide() const { return isBeamer_ ? "\\end{frame}\n" : ""; }

  Cell cellOf(const Chain& side, std::size_t row) {
    if (row > side.steps.size())
      return {row == side.steps.size() + 1 ? "\\text{no matching step}" : ""};
    const std::vector<std::string> pieces = rowsOf(side.objectAt(row), size_.cellWidth);
    if (pieces.size() == 1) return {pieces.front()};
    std::string latex = "\\begin{array}{@{}l@{}}\n      " + pieces.front();
    for (std::size_t at = 1; at < pieces.size(); ++at) latex += " \\\\\n      \\quad " + pieces[at];
    return {latex + "\n    \\end{array}", pieces.size()};
  }

  /// `way` is `{direction}`, and then each label as `[options]{label}`. The usual syntax, with
  /// labels in quotes, fails where babel has made `"` active, and in a frame nothing can undo that.
  void writeArrow(std::string options, const std::string& way, std::size_t overlay) {
    if (isBeamer_ && overlay > 1)
      options.append(options.empty() ? "" : ", ") += "from slide=" + std::to_string(overlay);
    out_ += "\n    \\arrow" + (options.empty() ? way : "[" + options + "]" + way);
  }

  /// The arrow from `row` down to the next, with its label on the outside.
  void writeSide(const Chain& side, std::size_t row, bool isLeft, std::size_t overlay) {
    if (row == side.steps.size()) return writeArrow("dashed", "{d}[marking]{/}", overlay);
    if (row > side.steps.size()) return;
    const ChainStep& line = side.steps[row];
    const RelationRow& style = rowOf(line.arrow.relation);
    const bool isAxiom = line.arrow.relation == Relation::Equivalent;
    std::string way = "{d}";
    const std::string label = isAxiom ? arrowLatex(line) : labelsLatex(line);
    if (!label.empty()) way += (isLeft ? "[swap]{" : "{") + label + "}";
    if (line.arrow.starred && !isAxiom)
      way += isLeft ? "[very near end]{*}" : "[swap, very near end]{*}";
    std::string options = line.arrow.backward ? style.backwardTikz : style.tikz;
    writeArrow(options.erase(0, options.find_first_not_of(", ")), way, overlay);
  }

  void writeDiagram(const Ladder& ladder, std::size_t top,
                    const std::vector<std::array<Cell, 2>>& rows) {
    if (isBeamer_)
      out_ +=
          "\\tikzset{from slide/.code={\\alt<#1->{}{\\pgfkeysalso{opacity=0, text opacity=0}}}}\n";
    out_ += openSlide() + "\\[\\begin{tikzcd}[ampersand replacement=\\&, row sep=large]\n";
    for (std::size_t at = 0; at < rows.size(); ++at) {
      const std::size_t row = top + at;
      const bool hasNext = at + 1 < rows.size();
      const bool hasRung = row < ladder.rungs.size() && ladder.rungs[row].theory &&
                           row <= std::min(ladder.left.steps.size(), ladder.right.steps.size());
      out_ += "  {" + uncovered(at + 1, rows[at][0].latex) + "}";
      if (hasRung) writeArrow("phantom", "{r}{" + rungLatex(ladder.rungs[row]) + "}", at + 1);
      if (hasNext) writeSide(ladder.left, row, true, at + 2);
      out_ += "\n  \\& {" + uncovered(at + 1, rows[at][1].latex) + "}";
      if (hasNext) writeSide(ladder.right, row, false, at + 2);
      out_ += hasNext ? " \\\\\n" : "\n";
    }
    out_ += "\\end{tikzcd}\\]\n" + closeSlide();
  }

  bool isBeamer_;
  bool isStandalone_;
  PageSize size_;
  bool needsGraphicx_ = false;
  bool needsTikz_ = false;
  /// Of the chain being written: its rows in the open environment, and the overlay of its last
  /// line.
  std::size_t rows_ = 0;
  std::size_t overlay_ = 0;
  std::size_t sentencesEnd_ = std::string::npos;
  std::vector<std::string> comments_;
  std::string out_;
};

} // namespace

std::unique_ptr<FigureWriter> latexWriter(const Layout& layout) {
  return std::make_unique<LatexWriter>(layout.format == Format::Beamer, layout.isStandalone);
}

} // namespace lambdam
