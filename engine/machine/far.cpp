#include "core/lists.hpp"
#include "machine/blocks.hpp"
#include "machine/core.hpp"

// The chain of far variables: how it is compiled, and how it is run.
namespace lambdam::machine {
namespace {

/// Link n of a chain refers to link n − 1, and to the link whose number is n without its lowest
/// bit, so every earlier link is a few moves away.
constexpr Code earlierLink(Code link) { return link & (link - 1); }

Word climb(Word chain, Code from, Code to) {
  while (from > to) {
    const bool skip = earlierLink(from) >= to;
    chain = cellOf(chain)[skip ? 3 : 2];
    from = skip ? earlierLink(from) : from - 1;
  }
  return chain;
}

} // namespace

void linkFarVariables(Blocks& program, Index reach) {
  const auto isFar = [](const VariableFacts& facts) { return facts.far; };
  if (!some(program.variables, isFar)) return;

  struct Chain {
    Variable variable = blank;
    std::uint32_t links = 0;
  };
  // By block, the chain where its closure is made; by far variable, the link that holds it.
  std::vector<Chain> inherited(program.blocks.size());
  std::vector<std::uint32_t> linkOf(program.variables.size());
  std::vector<Statement> rewritten;
  rewritten.reserve(program.statements.size());

  for (std::size_t index = program.blocks.size(); index-- > 0;) {
    Block& block = program.blocks[index];
    Chain chain = inherited[index];
    const auto bringNear = [&](Variable variable) {
      const VariableFacts facts = program.variables[variable];
      if (!facts.far || block.level - facts.level <= reach) return variable;
      const Variable fetched = program.addVariable(block.level);
      rewritten.push_back(
          {Action::Fetch, fetched, chain.variable, blank, chain.links, linkOf[variable]});
      return fetched;
    };

    const std::size_t first = rewritten.size();
    for (Statement statement : program.statementsOf(block)) {
      statement.used = bringNear(statement.used);
      statement.other = bringNear(statement.other);
      rewritten.push_back(statement);
      if (statement.action == Action::Close) inherited[statement.number] = chain;
      if (!program.variables[statement.defined].far) continue;
      const Variable longer = program.addVariable(block.level);
      rewritten.push_back({Action::Link, longer, chain.variable, statement.defined, chain.links});
      chain = {longer, chain.links + 1};
      linkOf[statement.defined] = chain.links;
    }
    block.firstStatement = first;
    block.statementCount = rewritten.size() - first;
  }
  program.statements = std::move(rewritten);
}

[[gnu::noinline]] void addLink(Core& core) {
  const Code links = core.code[4];
  const Word earlier = climb(core.operand(2), links, earlierLink(links + 1));
  core.operand(1) = core.make(linkCell, core.operand(3), core.operand(2));
  *core.free++ = earlier;
  core.advance(5);
}

[[gnu::noinline]] void fetchFromChain(Core& core) {
  core.operand(1) = cellOf(climb(core.operand(2), core.code[3], core.code[4]))[1];
  core.advance(5);
}

} // namespace lambdam::machine
