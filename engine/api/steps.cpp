#include "api/steps.hpp"

namespace lambdam::api {

Json describeStep(Request& request, const Object& before, const Step& step) {
  constexpr std::size_t bytesPerStep = 120;
  constexpr std::size_t bytesPerRenaming = 256;
  request.spend(bytesPerStep + (step.renamed.size() * bytesPerRenaming));
  Json description;
  description["rule"] = nameOf(step.redex.rule);
  description["path"] = request.path(before, step.redex.node);
  description["node"] = step.redex.node;
  description["object"] = request.describe(step.object);
  description["became"] = step.became;
  description["plain"] = isPlainRule(step.redex.rule);
  Json& renamed = description["renamed"] = Json::array();
  if (request.flag("brief")) return description;
  for (const Renaming& renaming : step.renamed)
    renamed.push_back({{"node", renaming.node},
                       {"from", spelling(renaming.from)},
                       {"to", spelling(renaming.to)}});
  if (before.kind(step.redex.node) == Kind::Repl) {
    std::string why = explainReplacement(before, step.redex.node);
    request.spend(why.size());
    description["why"] = std::move(why);
  }
  return description;
}

Json describeStep(Request& request, System system, const Object& before, const Step& step) {
  Json description = describeStep(request, before, step);
  if (system == System::Meaningful && request.flag("unfold"))
    description["unfolded"] = describeSteps(request, before, unfold(before, step));
  return description;
}

Json describeSteps(Request& request, const Object& start, const std::vector<Step>& steps) {
  Json list = Json::array();
  const Object* before = &start;
  for (const Step& step : steps) {
    list.push_back(describeStep(request, *before, step));
    before = &step.object;
  }
  return list;
}

Index readNode(const Json& value, const char* field) {
  if (!value.is_number_unsigned() || value.get<std::uint64_t>() >= limits::nodes)
    Request::refuse(field, "must hold whole numbers below " + limits::grouped(limits::nodes));
  return value.get<Index>();
}

} // namespace lambdam::api
