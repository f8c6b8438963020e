#include "export/abbreviator.hpp"

#include "core/printer.hpp"

namespace lambdam {
namespace {

bool isOfPrelude(const Definition* definition) {
  return preludeScope().find(definition->name) == definition;
}

} // namespace

Abbreviator::Abbreviator(std::string text) : text_(std::move(text)), document_(text_) {
  readSoundDefinitions(document_);
}

Object Abbreviator::fold(const Object& object) {
  std::vector<Fold> folds = findFolds(object, names_);
  if (const auto found = opened_.empty() ? opened_.end() : opened_.find(print(object));
      found != opened_.end())
    std::erase_if(folds, [&](const Fold& each) {
      const Opened& opened = found->second;
      return has(opened.at, each.node) || some(opened.around, [&](Index node) {
               return each.node < node && node < object.end(each.node);
             });
    });
  const Scope& scope = document_.scope();
  for (const Fold& each : folds)
    if (const Definition* definition = scope.find(intern(each.name))) used_.insert(definition);
  for (const Node& node : object.nodes())
    if (node.kind == Kind::Var && node.use.isFree())
      if (const Definition* definition = scope.find(node.use.symbol());
          definition != nullptr && !has(clashing_, definition))
        clashing_.push_back(definition);
  return withNames(object, folds);
}

bool Abbreviator::usesPrelude() const { return some(used_, isOfPrelude); }

std::vector<std::string> Abbreviator::definitions() const {
  std::vector<std::string> lines;
  if (usesPrelude()) lines.emplace_back("use prelude");
  for (const Definition& definition : document_.scope().definitions())
    if (used_.contains(&definition))
      lines.push_back(std::string(spelling(definition.name)) + " = " +
                      print(definition.term.build()));
  return lines;
}

void Abbreviator::requireNoCapture() const {
  for (const Definition* definition : clashing_)
    if (used_.contains(definition) ||
        (usesPrelude() && preludeScope().find(definition->name) != nullptr))
      throw Error(ErrorCode::BadRequest,
                  "“" + std::string(spelling(definition->name)) +
                      "” is defined on one side and a free variable on the other, so a text with "
                      "names would mean something else. Have the names written out.");
}

} // namespace lambdam
