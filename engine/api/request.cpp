#include "api/request.hpp"

#include "core/characters.hpp"
#include "core/spelling.hpp"
#include "core/words.hpp"
#include "rewriting/own_calculus.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cctype>

namespace lambdam::api {
namespace {

void requireAtPlace(const Request& request, const char* field, const Object& parsed, auto row) try {
  requireSyntax(row, parsed);
} catch (Error& error) {
  error.field = field;
  if (const std::optional<Index> node = foreignNode(rowOf(row).syntax, parsed))
    error.diagnostic.place = placeOfNode(request.passage(field), *node, request.readOptions());
  throw;
}

/// Whether the words differ, apart from case, by at most two letters in one place.
bool isMisspelling(std::string_view written, std::string_view meant) {
  const auto same = [](unsigned char a, unsigned char b) {
    return std::tolower(a) == std::tolower(b);
  };
  const auto canTrim = [&] { return !written.empty() && !meant.empty(); };
  if (meant.size() < 3) return false;
  for (; canTrim() && same(written.front(), meant.front()); meant.remove_prefix(1))
    written.remove_prefix(1);
  for (; canTrim() && same(written.back(), meant.back()); meant.remove_suffix(1))
    written.remove_suffix(1);
  return std::max(written.size(), meant.size()) <= 2;
}

/// Whether all its steps are those of a built-in system. A chain or a claim may name others.
bool takesStepsOfBuiltIn(const Request& request) {
  const std::string& op = request.text("op");
  const bool isProperty = request.has("property");
  if (op == "check" || (op == "test" && request.has("source") && !isProperty)) return false;
  if (!request.has("system")) return isProperty || op == "normalize" || op == "convertible";
  const std::optional<Calculus> system = calculusNamed(request.rulebook(), request.text("system"));
  return system && system->isBuiltIn();
}

} // namespace

Request::Request(Request& outer, const char* field, const Json& value,
                 const std::vector<std::string_view>& known)
    : fields_(value), outer_(&outer) {
  if (!value.is_object()) refuse(field, "must be an object");
  expect(known);
}

void Request::expect(const std::vector<std::string_view>& known) {
  constexpr std::size_t mostWarnings = 20;
  for (const auto& item : fields_.items()) {
    const std::string& field = item.key();
    if (lambdam::has(known, std::string_view(field))) continue;
    if ((outer_ != nullptr ? outer_ : this)->warnings_.size() >= mostWarnings) return;
    const auto meant = std::find_if(known.begin(), known.end(), [&](std::string_view each) {
      return isMisspelling(field, each);
    });
    warn(shortened(field),
         {"\"" + shortened(field) + "\" is no field of this request, and is ignored." +
          (meant == known.end() ? "" : " Is \"" + std::string(*meant) + "\" meant?")});
  }
}

void Request::refuse(const char* field, const std::string& complaint) {
  throw Error(ErrorCode::BadRequest, "\"" + std::string(field) + "\" " + complaint + ".");
}

void Request::refuseChoice(const char* field, const std::vector<std::string>& names) {
  refuse(field, "must be one of " + words::joined(names, ", "));
}

bool Request::has(const char* field) const {
  return fields_.contains(field) && !fields_[field].is_null();
}

const Json& Request::raw(const char* field) const {
  if (has(field)) return fields_[field];
  for (const auto& item : fields_.items())
    if (item.key() != field && isMisspelling(item.key(), field))
      refuse(field, "is missing from the request, which has \"" + item.key() + "\"");
  refuse(field, "is missing from the request");
}

const Json& Request::list(const char* field, const std::string& what, std::size_t most) const {
  if (!raw(field).is_array() || raw(field).size() > most) refuse(field, "must be " + what);
  return raw(field);
}

const std::string& Request::text(const char* field) const {
  if (!raw(field).is_string()) refuse(field, "must be a string");
  return raw(field).get_ref<const std::string&>();
}

Passage Request::passage(const char* field) const {
  Passage all = text(field);
  if (field == std::string_view("source")) all.lineNumbers = caller_.sourceLines;
  return all;
}

bool Request::flag(const char* field, bool fallback) const {
  if (!has(field)) return fallback;
  if (!raw(field).is_boolean()) refuse(field, "must be true or false");
  return raw(field).get<bool>();
}

std::size_t Request::count(const char* field, std::size_t fallback, std::size_t most) const {
  if (!has(field)) return fallback;
  if (!raw(field).is_number_unsigned() || raw(field).get<std::uint64_t>() > most)
    refuse(field, "must be a whole number from 0 to " + limits::grouped(most));
  return raw(field).get<std::size_t>();
}

void Request::readRules() {
  const auto read = [&](const Request& holder, const char* field) {
    if (!holder.has(field) || !holder.raw(field).is_string()) return;
    const SharedRulebook book = blaming(field, [&] {
      SharedRulebook found = readRulebook(holder.passage(field), readOptions());
      if (found && rulebook_ && found->text != rulebook_->text)
        throw Error(ErrorCode::Syntax,
                    Diagnostic{"The two texts define different rules. Keep them in one of the two.",
                               Place{},
                               {}});
      return found;
    });
    if (!book || rulebook_) return;
    rulebook_ = book;
    for (const Diagnostic& warning : book->warnings) warn(field, warning);
    if (!book->systems.empty() || book->rules.empty() || !takesStepsOfBuiltIn(*this)) return;
    const OwnRule& first = book->rules[0];
    warn(field, {"No system has the rules of this text, so they are not used. Add a line such as "
                 "`system mine = " +
                     nameOf(first.rule) + "`.",
                 first.cases[0].written.lines[0].origin.place});
  };
  // An answer has no say in the rules of its exercise.
  if (has("exercise")) return read(Request(raw("exercise")), "start");
  if (has("rulesFrom") && !text("rulesFrom").empty()) return read(*this, "rulesFrom");
  for (const char* field : {"source", "left", "right", "goal"}) read(*this, field);
}

std::optional<AnyRule> Request::rule(const char* field) const {
  if (!has(field)) return std::nullopt;
  if (const OwnRule* own = rulebook() ? rulebook()->ruleNamed(text(field)) : nullptr)
    return own->rule;
  return choice<Rule>(field);
}

Calculus Request::namedSystem(std::optional<System> fallback) const {
  if (!has("system")) {
    if (std::optional<Calculus> last = lastSystemOf(rulebook())) return *last;
    if (fallback) return *fallback;
  }
  if (std::optional<Calculus> found = calculusNamed(rulebook(), text("system"))) return *found;
  std::vector<std::string> names = namesOf(namedSystems());
  for (std::size_t at = 0; rulebook() && at < rulebook()->systems.size(); ++at)
    names.push_back(rulebook()->systems[at].name);
  names.emplace_back("or a list of rules such as dB,S");
  refuseChoice("system", names);
}

Calculus Request::system(std::optional<System> fallback) const {
  Calculus base = namedSystem(fallback);
  noteOwnRules(!base.isBuiltIn());
  if (!flag("eta")) return base;
  if (const std::optional<System> extended = base.system ? withEta(*base.system) : std::nullopt)
    return *extended;
  const std::vector<System> takers = filtered(namedSystems(), withEta);
  throw wrongCalculus(named(Rule::Eta) + " cannot be added to " + named(base, "the system ") + ".",
                      "Choose " + listedByName(takers, "or").text() + ".");
}

ReadOptions Request::readOptions() const { return {whole().flag("letters")}; }

void Request::offerSchemasFor(const char* field, Diagnostic& fault) const {
  if (!has("exercise")) offerSchemas(text(field), fault);
}

Object Request::object(const char* field) {
  Parsed parsed = reading(field, [&] { return parse(passage(field), readOptions()); });
  for (const Diagnostic& warning : parsed.warnings) warn(field, warning);
  settleSpellings(parsed.object);
  return std::move(parsed.object);
}

void Request::require(const char* field, const Object& parsed, Theory theory) const {
  requireAtPlace(*this, field, parsed, theory);
}

void Request::require(const char* field, const Object& parsed, const Calculus& calculus) const {
  if (calculus.system) requireAtPlace(*this, field, parsed, *calculus.system);
}

void Request::warn(std::string field, Diagnostic warning) {
  (outer_ != nullptr ? outer_ : this)->warnings_.push_back({std::move(field), std::move(warning)});
}

Index readNode(const Json& value, const char* field) {
  if (!value.is_number_unsigned() || value.get<std::uint64_t>() >= limits::nodes)
    Request::refuse(field, "must hold whole numbers below " + limits::grouped(limits::nodes));
  return value.get<Index>();
}

} // namespace lambdam::api
