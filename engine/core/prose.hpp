#pragma once

#include "core/label.hpp"

#include <string>
#include <vector>

namespace lambdam {

/// Sentences that know which of their words are mathematics, and which name a row of the table. As
/// plain text they have the protocol's names; a page or a document shows the signs instead.
class Prose {
public:
  struct Run {
    std::string text;
    bool isMaths = false;
    /// For a name: how it is displayed.
    std::string shown{};
  };

  Prose() = default;
  Prose(const std::string& text) : Prose(Run{text}) {}
  Prose(const char* text) : Prose(Run{text}) {}
  explicit Prose(Run run);

  const std::vector<Run>& runs() const { return runs_; }
  std::string text() const;
  bool empty() const { return runs_.empty(); }

  Prose& operator+=(const Prose& more);

private:
  std::vector<Run> runs_;
};

Prose operator+(Prose first, const Prose& second);

/// An object, an identifier or a type, in canonical notation.
Prose maths(std::string_view notation);
Prose named(Label label);
/// `noun` stands before the protocol's name only: "the theory tau" is displayed as "τ".
Prose named(Theory theory, const char* noun = "");
Prose named(System system, const char* noun = "");

/// "a, b and c", where `last` is "and".
Prose listed(const std::vector<Prose>& items, const char* last);

template <class Value>
Prose listedByName(const std::vector<Value>& values, const char* last) {
  return listed(mapped(values, [](const Value& value) { return named(value); }), last);
}

} // namespace lambdam
