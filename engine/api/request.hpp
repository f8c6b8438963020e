#pragma once

#include "core/budget.hpp"
#include "rewriting/calculus.hpp"

#include <nlohmann/json_fwd.hpp>

#include <span>

namespace lambdam {
struct Passage;
struct Rulebook;
struct ReadOptions;
} // namespace lambdam

namespace lambdam::api {

using Json = nlohmann::json;

/// What whoever asks may give beside the fields.
struct Caller {
  Progress progress{};
  /// The number in its file of each line of the field "source"; none if they are simply counted.
  std::span<const std::uint32_t> sourceLines{};
};

struct Warning {
  /// The field of the request that it is about.
  std::string field;
  Diagnostic diagnostic;
};

/// Reads the fields of a request, with errors that name the field, and gathers its warnings.
class Request {
public:
  explicit Request(const Json& fields, Caller caller = {}) : fields_(fields), caller_(caller) {}
  /// The JSON object `value`, which is or is in the field `field` of `outer`, and whose own fields
  /// are `known`.
  Request(Request& outer, const char* field, const Json& value,
          const std::vector<std::string_view>& known);

  /// Warns of each field that is not `known`.
  void expect(const std::vector<std::string_view>& known);

  bool has(const char* field) const;
  /// The field as it came, for arrays and nested objects.
  const Json& raw(const char* field) const;
  /// An array of at most `most` items. `what` says that in words, for the refusal.
  const Json& list(const char* field, const std::string& what, std::size_t most = SIZE_MAX) const;
  const std::string& text(const char* field) const;
  /// The same, to be read as notation.
  Passage passage(const char* field) const;
  bool flag(const char* field, bool fallback = false) const;
  /// A whole number from 0 to `most`.
  std::size_t count(const char* field, std::size_t fallback, std::size_t most) const;

  template <class Enum>
  Enum choice(const char* field) const {
    if (const std::optional<Enum> value = fromName<Enum>(text(field))) return *value;
    refuseChoice(field, acceptedNames<Enum>());
  }
  template <class Enum>
  std::optional<Enum> choiceIfAny(const char* field) const {
    return has(field) ? std::optional(choice<Enum>(field)) : std::nullopt;
  }
  /// The fields "system" and "eta". Before `fallback` comes the last system that its texts define.
  Calculus system(std::optional<System> fallback = {}) const;
  /// A field that names a rule, built in or its texts' own.
  std::optional<AnyRule> rule(const char* field) const;

  /// Reads the own rules of its texts, and keeps their warnings.
  void readRules();
  void takeRulesOf(const Request& other) { rulebook_ = other.rulebook_; }
  /// Null if there are none.
  const std::shared_ptr<const Rulebook>& rulebook() const { return whole().rulebook_; }
  /// Whether own rules have taken part in the answer, so that the checker has not replayed it.
  bool usedOwnRules() const { return usedOwnRules_; }
  void noteOwnRules(bool areUsed) const { whole().usedOwnRules_ |= areUsed; }

  /// Whom the work on it reports to.
  Progress progress() const { return caller_.progress; }

  /// How all its source texts are read.
  ReadOptions readOptions() const;
  /// Parses the field, and keeps its warnings.
  Object object(const char* field);
  /// The same, for an object that must be in the syntax of a theory or a system.
  template <class TheoryOrCalculus>
  Object object(const char* field, const TheoryOrCalculus& taker) {
    Object parsed = object(field);
    require(field, parsed, taker);
    return parsed;
  }
  /// Throws WrongCalculus, with its place, if the object parsed from `field` is outside the syntax.
  void require(const char* field, const Object& parsed, Theory theory) const;
  void require(const char* field, const Object& parsed, const Calculus& calculus) const;

  void warn(std::string field, Diagnostic warning);
  const std::vector<Warning>& warnings() const { return warnings_; }

  /// Runs `work`, and puts any error down to `field`.
  template <class Work>
  static auto blaming(const char* field, Work work) {
    try {
      return work();
    } catch (Error& error) {
      error.field = field;
      throw;
    }
  }
  /// The same for work that reads the field's text, whose fault may be that it has schemas.
  template <class Work>
  auto reading(const char* field, Work work) const {
    try {
      return blaming(field, work);
    } catch (Error& error) {
      if (error.code == ErrorCode::Syntax) offerSchemasFor(field, error.diagnostic);
      throw;
    }
  }
  void offerSchemasFor(const char* field, Diagnostic& fault) const;
  /// Throws BadRequest: `"field" ` followed by `complaint`.
  [[noreturn]] static void refuse(const char* field, const std::string& complaint);

private:
  [[noreturn]] static void refuseChoice(const char* field, const std::vector<std::string>& names);

  const Request& whole() const { return outer_ != nullptr ? *outer_ : *this; }
  Calculus namedSystem(std::optional<System> fallback) const;

  const Json& fields_;
  Caller caller_;
  /// The whole request, for a nested one.
  Request* outer_ = nullptr;
  std::vector<Warning> warnings_;
  std::shared_ptr<const Rulebook> rulebook_;
  mutable bool usedOwnRules_ = false;
};

/// A value that holds the number of a node.
Index readNode(const Json& value, const char* field);
/// The field "match", which goes with "rule".
inline Index readMatch(const Request& fields) {
  return static_cast<Index>(fields.count("match", 0, limits::nodes));
}

} // namespace lambdam::api
