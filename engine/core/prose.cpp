#include "core/prose.hpp"

namespace lambdam {

Prose::Prose(Run run) {
  if (!run.text.empty()) runs_.push_back(std::move(run));
}

std::string Prose::text() const {
  std::string all;
  for (const Run& run : runs_) all += run.text;
  return all;
}

Prose& Prose::operator+=(const Prose& more) {
  for (const Run& run : more.runs_) {
    const bool joins = !runs_.empty() && runs_.back().isMaths == run.isMaths &&
                       runs_.back().shown.empty() && run.shown.empty();
    if (joins)
      runs_.back().text += run.text;
    else
      runs_.push_back(run);
  }
  return *this;
}

Prose operator+(Prose first, const Prose& second) {
  first += second;
  return first;
}

Prose maths(std::string_view notation) { return Prose(Prose::Run{std::string(notation), true}); }

Prose named(Label label) { return Prose(Prose::Run{nameOf(label), false, displayOf(label).sign}); }

Prose named(Theory theory, const char* noun) {
  return Prose(Prose::Run{noun + nameOf(theory), false, rowOf(theory).title});
}

Prose named(System system, const char* noun) {
  const std::optional<System> base = rowOf(system).withoutEta;
  const std::string name = base ? nameOf(*base) + " with eta" : nameOf(system);
  return Prose(Prose::Run{noun + name, false, rowOf(system).title});
}

Prose listed(const std::vector<Prose>& items, const char* last) {
  Prose all;
  for (std::size_t at = 0; at < items.size(); ++at) {
    if (at > 0) all += at + 1 < items.size() ? ", " : " " + std::string(last) + " ";
    all += items[at];
  }
  return all;
}

} // namespace lambdam
