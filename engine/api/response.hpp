#pragma once

#include "api/outcome.hpp"
#include "api/request.hpp"
#include "naming/folds.hpp"

#include <nlohmann/json.hpp>

namespace lambdam::api {

/// Writes results as JSON, in the detail that a request asks for, against the output limit.
class Response {
public:
  explicit Response(const Request& request);

  /// `{text, size}`; only `size` under "brief"; with `tree` under "draw"; with `folds` under
  /// "foldWith".
  Json describe(const Object& object);
  /// Adds `tree` to what describe() gave, unless it is there.
  void addTree(Json& description, const Object& object);
  Json describeFolds(const Object& object);
  /// Under `foldWith`, adds the text of `object` with its folds written as names.
  void addFoldedText(Json& holder, const Object& object);
  Json path(const Object& object, Index node);
  /// Sets `field` to the plain text, and under "runs" the field of that name with "Runs" after it.
  void say(Json& holder, const std::string& field, const Prose& prose) const;
  /// Adds what a result is called, for the object that `source` reduces to.
  void name(Json& holder, const Object& object, const std::string& source) const;

  /// The protocol's Step, for a step from `before`.
  Json describeStep(const Object& before, const Step& step);
  /// The same with `unfolded`, if the step is a ⇝ and the request has "unfold".
  Json describeStep(const Calculus& system, const Object& before, const Step& step);
  /// Consecutive steps from `start`.
  Json describeSteps(const Object& start, const std::vector<Step>& steps);
  /// The step that `change` takes from `before` to `after`.
  Json describeAxiomStep(const Object& before, const Change& change, const Object& after);
  /// Adds `given` and `descents`.
  void addDescents(Json& holder, const Descents& descents);
  /// The protocol's Decision: the verdict, both objects, and its evidence.
  Json describe(Comparison comparison);

  /// Counts `bytes` of output. Throws OutputLimit.
  void spend(std::size_t bytes);

  Outcome outcome = Outcome::Yes;

private:
  Json describeWhole(const Comparison& comparison);

  const Request& request_;
  bool brief_;
  bool draw_;
  std::optional<Document> foldWith_;
  std::optional<NameIndex> names_;
  std::size_t spent_ = 0;
};

/// Throws OutputLimit if a response may not have so many bytes.
void requireOutputSize(std::size_t bytes);

Json describeRuns(const Prose& prose);
Json describeDiagnostic(const Diagnostic& diagnostic);
/// Node indices, with −1 for noIndex.
Json describeNodes(const std::vector<Index>& nodes);
inline Json describeFold(const Fold& fold) { return {{"node", fold.node}, {"name", fold.name}}; }
/// `rule` and `node`, and `match` unless that is 0.
Json describeRedex(Redex redex);
Json describeChoice(const Choice& choice);
/// `system`, and `eta` if it has that.
Json describeSystem(const Calculus& system);
void addSequel(Json& holder, const Sequel& sequel);

} // namespace lambdam::api
