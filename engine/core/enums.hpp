#pragma once

#include "core/lists.hpp"

#include <array>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>

/// The names of the values of an enumeration, sets of them, and maps from them.
namespace lambdam {

/// An enumeration that has a table: `statedRow(value)` is a switch with a case for each value, so
/// the compiler names a value without a row. Past the last value it gives a row without a name.
template <class Enum>
concept Tabled = requires(Enum value) { statedRow(value).name; };

/// The protocol's name for each value. An enumeration without a table has an overload beside it.
template <Tabled Enum>
constexpr auto statedNames(Enum) {
  constexpr std::size_t count = [] {
    std::size_t rows = 0;
    while (statedRow(static_cast<Enum>(rows)).name != nullptr) ++rows;
    return rows;
  }();
  std::array<const char*, count> names{};
  for (std::size_t at = 0; at < count; ++at) names[at] = statedRow(static_cast<Enum>(at)).name;
  return names;
}

template <class Enum>
inline constexpr auto allNames = statedNames(Enum{});

template <class Enum>
std::string nameOf(Enum value) {
  return allNames<Enum>[static_cast<std::size_t>(value)];
}

/// In the order of the table. `allOf` gives a copy to change or to pass on.
template <class Enum>
inline constexpr auto valuesOf = [] {
  std::array<Enum, allNames<Enum>.size()> values{};
  for (std::size_t at = 0; at < values.size(); ++at) values[at] = static_cast<Enum>(at);
  return values;
}();

template <class Enum>
std::vector<Enum> allOf() {
  return {valuesOf<Enum>.begin(), valuesOf<Enum>.end()};
}

/// One value for each value of the enumeration, however many that comes to have.
template <class Enum, class Value>
class EnumMap {
public:
  constexpr EnumMap() = default;
  constexpr explicit EnumMap(const Value& each) { values_.fill(each); }

  constexpr Value& operator[](Enum key) { return values_[static_cast<std::size_t>(key)]; }
  constexpr const Value& operator[](Enum key) const {
    return values_[static_cast<std::size_t>(key)];
  }

private:
  std::array<Value, allNames<Enum>.size()> values_{};
};

/// The rows are worked out by the compiler. A build for size would work one out at each use.
template <Tabled Enum>
inline constexpr auto rowsOf = [] {
  EnumMap<Enum, decltype(statedRow(Enum{}))> rows;
  for (const Enum value : valuesOf<Enum>) rows[value] = statedRow(value);
  return rows;
}();

template <Tabled Enum>
constexpr const auto& rowOf(Enum value) {
  return rowsOf<Enum>[value];
}

/// A row may have a second name, `alias`.
template <class Enum>
std::optional<Enum> fromName(std::string_view name) {
  for (std::size_t at = 0; at < allNames<Enum>.size(); ++at) {
    const auto value = static_cast<Enum>(at);
    if (name == allNames<Enum>[at]) return value;
    if constexpr (requires { rowOf(value).alias; })
      if (rowOf(value).alias != nullptr && name == rowOf(value).alias) return value;
  }
  return std::nullopt;
}

template <class Value>
std::vector<std::string> namesOf(const std::vector<Value>& values) {
  return mapped(values, [](const Value& value) { return nameOf(value); });
}

/// Every name that fromName takes.
template <class Enum>
std::vector<std::string> acceptedNames() {
  std::vector<std::string> names = namesOf(allOf<Enum>());
  if constexpr (requires { rowOf(Enum{}).alias; })
    for (const Enum value : allOf<Enum>())
      if (rowOf(value).alias != nullptr) names.emplace_back(rowOf(value).alias);
  return names;
}

template <class Enum>
class EnumSet {
public:
  constexpr EnumSet() = default;
  constexpr EnumSet(std::initializer_list<Enum> values) {
    for (const Enum value : values) add(value);
  }

  static constexpr EnumSet all() {
    return withBits(~std::uint64_t{0} >> (64 - allNames<Enum>.size()));
  }

  constexpr void add(Enum value) { bits_ |= bitOf(value); }
  constexpr bool has(Enum value) const { return (bits_ & bitOf(value)) != 0; }
  constexpr bool hasAll(EnumSet other) const { return (other.bits_ & ~bits_) == 0; }
  constexpr bool empty() const { return bits_ == 0; }
  constexpr EnumSet operator|(EnumSet other) const { return withBits(bits_ | other.bits_); }
  constexpr EnumSet operator&(EnumSet other) const { return withBits(bits_ & other.bits_); }
  constexpr EnumSet operator-(EnumSet other) const { return withBits(bits_ & ~other.bits_); }
  constexpr bool operator==(const EnumSet&) const = default;

  /// In the order of the table.
  std::vector<Enum> listed() const {
    static_assert(allNames<Enum>.size() <= 64);
    return filtered(allOf<Enum>(), [&](Enum value) { return has(value); });
  }

private:
  static constexpr std::uint64_t bitOf(Enum value) {
    return std::uint64_t{1} << static_cast<unsigned>(value);
  }
  static constexpr EnumSet withBits(std::uint64_t bits) {
    EnumSet set;
    set.bits_ = bits;
    return set;
  }

  std::uint64_t bits_ = 0;
};

} // namespace lambdam
