#include "support/moves.hpp"

#include <map>

namespace lambdam::test {

std::vector<Move> allMoves(Theory theory, const Object& object) {
  std::vector<Move> moves;
  for (Index node = 0; node < object.size(); ++node)
    for (Move& move : movesAt(theory, object, node)) moves.push_back(std::move(move));
  return moves;
}

std::optional<Change> randomChange(Random& random, Theory theory, const Object& object, Index from,
                                   Index to) {
  std::map<Axiom, std::vector<Change>> byAxiom;
  for (Change& change : changesIn(theory, object, from, to))
    byAxiom[change.axiom].push_back(std::move(change));
  if (byAxiom.empty()) return std::nullopt;
  return random.among(std::next(byAxiom.begin(), random.below(byAxiom.size()))->second);
}

} // namespace lambdam::test
