#include "core/printer.hpp"
#include "elsa/check.hpp"
#include "sheets/marking.hpp"

namespace lambdam {
namespace {

/// Elsa renames nothing unasked, so the spellings of binders count.
bool isWrittenAlike(const Object& one, const Object& other) {
  return alphaEquivalent(one, other) && !respelt(one, other);
}

class CopyMarker {
public:
  CopyMarker(const elsa::File& sheet, const elsa::File& copy) : sheet_(sheet), copy_(copy) {
    for (const elsa::Block& block : sheet.blocks)
      for (const elsa::Line& line : block.lines)
        for (const Node& node : line.term.nodes())
          if (node.use.isFree()) reserved_.insert(node.use.symbol());
    // A definition is taken once all that it uses has been. So each is closed, and none is
    // circular.
    for (std::size_t before = SIZE_MAX; before != merged_.definitions.size();) {
      before = merged_.definitions.size();
      for (const Symbol name : sheet.order)
        if (!isGap(name)) adopt(name, sheet);
      for (const Symbol name : copy.order)
        if (sheet.definitions.contains(name) ? isGap(name) : !reserved_.contains(name))
          adopt(name, copy);
    }
  }

  Cell mark(const Task& task, const elsa::Block& asked) const {
    if (const Diagnostic* fault = elsa::faultOf(copy_, asked.name, true))
      return gradeOf(Error(ErrorCode::Syntax, *fault));
    const auto block =
        std::find_if(copy_.blocks.begin(), copy_.blocks.end(),
                     [&](const elsa::Block& each) { return each.name == asked.name; });
    if (block == copy_.blocks.end()) return {};
    for (const elsa::Line& line : asked.lines)
      if (const std::optional<Symbol> name = undefinedIn(line.term, sheet_)) return unfilled(*name);
    const Cell cell = judge(task.chain()->exercise(), asked.isEval, *block);
    const bool isUntouched =
        std::equal(asked.lines.begin(), asked.lines.end(), block->lines.begin(), block->lines.end(),
                   [](const elsa::Line& one, const elsa::Line& other) {
                     return one.arrow == other.arrow && isWrittenAlike(one.term, other.term);
                   });
    // A block that leaves no steps to be written tests a definition.
    const bool isTest = some(asked.lines, elsa::skipsSteps);
    return cell.grade != Grade::Solved && isUntouched && !isTest ? Cell{} : cell;
  }

private:
  bool isGap(Symbol name) const { return elsa::hasGap(sheet_, sheet_.definitions.at(name)); }

  void adopt(Symbol name, const elsa::File& file) {
    const auto found = file.definitions.find(name);
    if (found == file.definitions.end() || merged_.definitions.contains(name)) return;
    for (const Node& node : found->second.nodes())
      if (node.use.isFree() && !merged_.definitions.contains(node.use.symbol())) return;
    merged_.definitions.emplace(name, found->second);
  }

  /// A name in `term` that `file` defines, and that has not been adopted.
  std::optional<Symbol> undefinedIn(const Object& term, const elsa::File& file) const {
    for (const Node& node : term.nodes())
      if (node.use.isFree() && file.definitions.contains(node.use.symbol()) &&
          !merged_.definitions.contains(node.use.symbol()))
        return node.use.symbol();
    return std::nullopt;
  }

  /// Why the sheet's `name` has no meaning.
  Cell unfilled(Symbol name) const {
    while (!isGap(name)) name = *undefinedIn(sheet_.definitions.at(name), sheet_);
    if (const Diagnostic* fault = elsa::faultOf(copy_, spelling(name), false))
      return gradeOf(Error(ErrorCode::Syntax, *fault));
    const auto own = copy_.definitions.find(name);
    if (own == copy_.definitions.end() || elsa::hasGap(copy_, own->second))
      return {Grade::Missing, 0, maths(spelling(name)) + " is still to be defined."};
    return {Grade::Wrong, 0,
            "The definition of " + maths(spelling(name)) +
                " uses itself, a free variable of the sheet, or a name that has no definition."};
  }

  Cell judge(const Exercise& exercise, bool isEval, const elsa::Block& block) const {
    std::uint32_t number = block.lines[0].place.line;
    if (!isWrittenAlike(block.lines[0].term, exercise.start))
      return {Grade::Wrong, number, "The exercise starts from " + excerpt(exercise.start, 0) + "."};
    try {
      Budget budget = answerBudget();
      for (std::size_t at = 1; at < block.lines.size(); ++at) {
        const elsa::Line& line = block.lines[at];
        number = line.place.line;
        if (elsa::skipsSteps(line) && !exercise.allowsStars)
          return {Grade::Wrong, number,
                  "This exercise wants each step on its own, and " + line.arrow +
                      " leaves them out."};
        const Finding finding = judgeElsaStep(merged_, line, block.lines[at - 1].term, budget);
        if (finding.mark != Mark::Valid)
          return {finding.mark == Mark::Wrong ? Grade::Wrong : Grade::Unknown, number,
                  finding.reason};
      }
      const Object& last = block.lines.back().term;
      if (exercise.goal && !isWrittenAlike(last, *exercise.goal))
        return {Grade::Unfinished, number,
                "The chain has not reached the goal, " + excerpt(*exercise.goal, 0) + "."};
      if ((isEval || !exercise.goal) && !redexes(RuleSet{Rule::Beta}, merged_.expand(last)).empty())
        return {Grade::Unfinished, number, "The last object is not yet a normal form."};
    } catch (const Error& error) {
      return {Grade::Unknown, number, error.diagnostic.message};
    }
    return {Grade::Solved};
  }

  const elsa::File& sheet_;
  const elsa::File& copy_;
  elsa::File merged_;
  /// What is free in the sheet's blocks, which a student's definition must not capture.
  std::unordered_set<Symbol> reserved_;
};

} // namespace

void markElsaCopy(const Sheet& sheet, std::string_view text, MarkedFile& marked) {
  const elsa::File& asked = *sheet.elsaFile();
  const elsa::File copy = elsa::readCopy(text, asked);
  if (copy.blocks.empty() && !elsa::isFile(text))
    throw Error(ErrorCode::Syntax, "This is no copy of the Elsa file: it has no eval or conf.");
  marked.student = elsa::studentOf(text);
  const CopyMarker marker(asked, copy);
  for (std::size_t at = 0; at < asked.blocks.size(); ++at)
    marked.cells.push_back(marker.mark(sheet.tasks()[at], asked.blocks[at]));
}

} // namespace lambdam
