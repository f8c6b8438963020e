#include "typing/derivation.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/spelling.hpp"

#include <algorithm>

namespace lambdam {

std::vector<Judgement> deriveTyping(const Object& object, const Typing& typing) {
  if (object.size() > mostDerivationNodes)
    throw Error(ErrorCode::SizeLimit, "A typing derivation is given for objects of up to " +
                                          limits::grouped(mostDerivationNodes) +
                                          " nodes, and this one has " +
                                          limits::grouped(object.size()) + ".");
  const std::vector<Symbol> spellings = chooseSpellings(object);
  std::vector<Judgement> judgements(object.size());
  for (Index root = 0; root < object.size(); ++root)
    for (Index node = root; node < object.end(root); ++node) {
      const Use use = object[node].use;
      if (!hasUse(object.kind(node)) || (use.isBound() && use.binder() >= root)) continue;
      std::vector<Assumption>& context =
          isCommand(object.kind(node)) ? judgements[root].names : judgements[root].variables;
      const Symbol symbol = usedSpelling(object[node], spellings);
      const auto place = std::find_if(context.begin(), context.end(), [&](const Assumption& each) {
        return spelling(each.symbol) >= spelling(symbol);
      });
      if (place == context.end() || place->symbol != symbol)
        context.insert(place, {symbol, typing.ofUse[node]});
    }
  return judgements;
}

std::vector<Type> derivationTypes(const Typing& typing) {
  std::vector<Type> types = conclusionTypes(typing);
  types.insert(types.end(), typing.ofNode.begin(), typing.ofNode.end());
  types.insert(types.end(), typing.ofUse.begin(), typing.ofUse.end());
  return types;
}

} // namespace lambdam
