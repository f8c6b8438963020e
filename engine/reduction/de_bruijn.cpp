#include "reduction/de_bruijn.hpp"

#include "core/error.hpp"
#include "core/printer.hpp"

namespace lambdam {

std::vector<Index> deBruijnIndices(const Object& term) {
  std::vector<Index> indices(term.size(), noIndex);
  // The λs above each node, and the node itself if it is one.
  std::vector<Index> depths(term.size());
  const auto enter = [&](Index node, Index parent) {
    const Use use = term[node].use;
    depths[node] = (parent == noIndex ? 0 : depths[parent]) + (binds(term.kind(node)) ? 1 : 0);
    if (use.isBound()) indices[node] = depths[node] - depths[use.binder()];
  };
  walk(term, 0, enter, [](Index, Index) {});
  return indices;
}

std::string toDeBruijn(const Object& term, Index first) {
  const std::vector<Index> indices = deBruijnIndices(term);
  std::string text;
  const auto enter = [&](Index node, Index parent) {
    const Use use = term[node].use;
    if (parent != noIndex && node != parent + 1) text += ' ';
    if (isBracketed(term, node, parent)) text += '(';
    if (term.kind(node) == Kind::Lambda) text += "λ ";
    if (use.isBound()) text += std::to_string(first + indices[node]);
    if (use.isFree()) text += spelling(use.symbol());
    if (text.size() > limits::outputBytes) refuseOutput();
  };
  walk(term, 0, enter, [&](Index node, Index parent) {
    if (isBracketed(term, node, parent)) text += ')';
  });
  return text;
}

} // namespace lambdam
