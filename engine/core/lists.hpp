#pragma once

#include <algorithm>
#include <type_traits>
#include <vector>

/// The algorithms on a whole list, since Emscripten's library has no ranges.
namespace lambdam {

bool has(const auto& list, const auto& value) {
  return std::find(list.begin(), list.end(), value) != list.end();
}
bool some(const auto& list, auto test) { return std::any_of(list.begin(), list.end(), test); }
bool every(const auto& list, auto test) { return std::all_of(list.begin(), list.end(), test); }

template <class Value>
std::vector<Value> filtered(std::vector<Value> list, auto keeps) {
  std::erase_if(list, [&](const Value& value) { return !keeps(value); });
  return list;
}

/// It calls `make` in the order of the list.
auto mapped(const auto& list, auto make) {
  std::vector<std::decay_t<decltype(make(*list.begin()))>> made;
  made.reserve(list.size());
  for (const auto& value : list) made.push_back(make(value));
  return made;
}

} // namespace lambdam
