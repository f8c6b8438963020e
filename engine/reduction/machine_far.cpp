#include "reduction/machine_blocks.hpp"

#include <algorithm>

namespace lambdam::machine {

void linkFarVariables(Blocks& program, Index reach) {
  const auto isFar = [](const VariableFacts& facts) { return facts.far; };
  if (std::none_of(program.variables.begin(), program.variables.end(), isFar)) return;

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
      if (program.isConstant(variable) || block.level - program.variables[variable].level <= reach)
        return variable;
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

} // namespace lambdam::machine
