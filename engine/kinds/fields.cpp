#include "kinds/fields.hpp"

#include "core/characters.hpp"
#include "core/words.hpp"
#include "rewriting/own_calculus.hpp"

namespace lambdam {

std::string_view readOneOf(const Passage& field, const std::vector<std::string>& names) {
  if (has(names, field.text)) return field.text;
  refuseAt(field.place, shortened(field.text) + " is none of " + words::listed(names, "and") + ".");
}

bool readSwitch(const std::optional<Passage>& field, bool fallback) {
  return field ? readOneOf(*field, {"on", "off"}) == "on" : fallback;
}

std::optional<Calculus> readSystem(const std::optional<Passage>& field,
                                   const SharedRulebook& book) {
  if (!field) return lastSystemOf(book);
  if (std::optional<Calculus> listed = calculusNamed(book, field->text)) return listed;
  std::vector<std::string> names = acceptedNames<System>();
  for (std::size_t at = 0; book && at < book->systems.size(); ++at)
    names.push_back(book->systems[at].name);
  return fromName<System>(readOneOf(*field, names));
}

} // namespace lambdam
