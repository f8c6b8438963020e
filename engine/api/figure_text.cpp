#include "api/figure.hpp"
#include "syntax/characters.hpp"

namespace lambdam::api {
namespace {

Arrow converse(Arrow arrow) {
  switch (arrow) {
  case Arrow::Step: return Arrow::BackStep;
  case Arrow::BackStep: return Arrow::Step;
  case Arrow::Meaningful: return Arrow::BackMeaningful;
  case Arrow::BackMeaningful: return Arrow::Meaningful;
  default: return arrow;
  }
}

/// Each line starts with `margin`.
std::string chainText(const Chain& chain, std::string_view margin = "") {
  std::string out(margin);
  out += chain.start + "\n";
  for (const ChainLine& line : chain.steps) {
    out += margin;
    out += nameOf(line.arrow) + (line.isStarred ? "*" : "");
    for (const std::string& label : line.labels)
      out += (&label == line.labels.data() ? "" : ",") + label;
    out += " " + line.text + (line.note.empty() ? "" : "  -- " + line.note) + "\n";
  }
  return out;
}

/// One chain: up the left side, across the top, and down the right.
std::string ladderText(const Ladder& ladder) {
  const bool isJoined =
      !ladder.rungs.empty() && ladder.rungs[0].theory && ladder.rungs[0].isRelated;
  std::string out;
  if (isJoined) {
    Chain chain = ladder.left.reversed();
    chain.steps.push_back({Arrow::Axiom, true, {}, ladder.right.start, "the top row"});
    chain.append(ladder.right);
    out = "-- Up the left side, across the top, and down the right.\n" + chainText(chain);
  } else {
    out = "-- The left side:\n" + chainText(ladder.left) + "-- The right side:\n" +
          chainText(ladder.right, "-- ");
  }
  for (std::size_t row = 0; row < ladder.rungs.size(); ++row) {
    const Rung& rung = ladder.rungs[row];
    if (!rung.theory) continue;
    out += row == 0 ? "-- The top row" : "-- After step " + std::to_string(row);
    if (row > ladder.left.steps.size() || row > ladder.right.steps.size())
      out += std::string(": the ") + (row > ladder.left.steps.size() ? "left" : "right") +
             " side has no matching step.\n";
    else
      out +=
          (rung.isRelated ? ": related by " : ": not related by ") + nameOf(*rung.theory) + ".\n";
  }
  return out;
}

} // namespace

Chain Chain::reversed() const {
  Chain back{end(), {}};
  for (std::size_t row = steps.size(); row-- > 0;)
    back.steps.push_back(
        {converse(steps[row].arrow), steps[row].isStarred, steps[row].labels, textAt(row), {}});
  return back;
}

std::string writeText(const Figure& figure) {
  const Chain* chain = std::get_if<Chain>(&figure);
  return chain != nullptr ? chainText(*chain) : ladderText(std::get<Ladder>(figure));
}

std::string figureComment(const Layout& layout, std::string_view text) {
  if (layout.format == Format::Text) return "-- " + std::string(text) + "\n";
  // TeX reads no line longer than its buffer, not even in a comment.
  constexpr std::size_t longestLine = 100'000;
  std::string out;
  while (!text.empty()) {
    std::size_t cut = std::min(text.size(), longestLine);
    while (cut < text.size() && isContinuationByte(text[cut])) ++cut;
    out += "% " + std::string(text.substr(0, cut)) + "\n";
    text.remove_prefix(cut);
  }
  return out;
}

std::string writeFigure(const Figure& figure, const Layout& layout) {
  if (layout.format != Format::Text) return writeLatex({&figure, 1}, layout);
  std::string out;
  for (const std::string& comment : layout.comments) out += figureComment(layout, comment);
  return out + writeText(figure);
}

} // namespace lambdam::api
