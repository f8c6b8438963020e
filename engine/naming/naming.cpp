#include "naming/naming.hpp"

#include "core/church.hpp"
#include "naming/folds.hpp"

namespace lambdam {
namespace {

/// ⟨a, b⟩ or [a, b, c], if every part is such, or has a name, or is a free variable.
std::optional<std::string> structureOf(const Object& object, const NameFinder& finder) {
  constexpr std::size_t longest = 200;
  struct Part {
    const char* before;
    /// noIndex for a closing bracket.
    Index node;
  };
  std::string text;
  bool isCut = false;
  const auto write = [&](std::string_view piece) {
    if (!isCut) text += piece;
  };
  for (std::vector<Part> todo{{"", 0}}; !todo.empty();) {
    const Part part = todo.back();
    todo.pop_back();
    write(part.before);
    if (part.node == noIndex) continue;
    if (text.size() > longest) {
      write("…");
      isCut = true;
    }
    const std::vector<KnownName> names = finder.namesAt(part.node);
    if (part.node > 0 && !names.empty()) {
      write(names.front().name);
    } else if (part.node > 0 && object[part.node].use.isFree()) {
      write(spelling(object[part.node].use.symbol()));
    } else if (const auto pair = pairAt(object, part.node)) {
      todo.insert(todo.end(), {{"⟩", noIndex}, {", ", pair->second}, {"⟨", pair->first}});
    } else if (const std::vector<Index> items = listAt(object, part.node); !items.empty()) {
      todo.push_back({"]", noIndex});
      for (std::size_t at = items.size(); at-- > 0;)
        todo.push_back({at == 0 ? "[" : ", ", items[at]});
    } else {
      return std::nullopt;
    }
  }
  return text;
}

} // namespace

ResultName nameResult(const Object& object, std::string_view source) {
  ResultName result;
  const auto add = [&](const std::string& noun, const std::string& name) {
    if (has(result.names, name)) return;
    result.words += (result.names.empty() ? "" : ", or ") + noun + maths(name);
    result.names.push_back(name);
  };
  const auto addNumeral = [&] {
    if (const std::optional<Index> numeral = numeralAt(object))
      add("the numeral ", std::to_string(*numeral));
  };
  const auto addBoolean = [&] {
    if (const std::optional<bool> value = booleanAt(object))
      add("the boolean ", *value ? "true" : "false");
  };
  // To look for definitions takes several times as long as the machine took to write the object.
  constexpr Index largest = 200'000;
  if (object.size() > largest) {
    addNumeral();
    return result;
  }
  Document document(source);
  readSoundDefinitions(document);
  document.inherit(preludeScope());
  const NameIndex index(document);
  const NameFinder finder(object, index);
  const std::vector<KnownName> known = finder.namesAt(0);
  for (const KnownName& each : known)
    if (each.isOwn) add("", each.name);
  // λt.λf.f came from the booleans, and λf.λx.x from the numerals.
  if (!known.empty() && known.front().name == "false") addBoolean();
  addNumeral();
  addBoolean();
  for (const KnownName& each : known)
    if (each.isMentioned || result.names.empty()) add("", each.name);
  if (const std::optional<std::string> structure = structureOf(object, finder))
    add(pairAt(object, 0) ? "the pair " : "the list ", *structure);
  return result;
}

} // namespace lambdam
