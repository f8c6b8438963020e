#pragma once

#include "api/request.hpp"
#include "explore/bisimulation.hpp"
#include "explore/conversion.hpp"
#include "explore/graph.hpp"
#include "sheets/marking.hpp"

/// What the fields of a request ask, for the operations that have many. The protocol's responses
/// and the command's reports both start here.
namespace lambdam::api {

/// Warns of each name that one of two texts among `fields` defines, and the other leaves free.
void warnOfSides(const Json& fields, Request& request);

TraceOptions readTraceOptions(const Request& request);
GraphOptions readGraphOptions(const Request& request);

struct AskedBisimulation {
  BisimulationQuestion question;
  Object left;
  Object right;
  std::size_t maxSquares;
};
AskedBisimulation readBisimulation(Request& request);

struct Normalization {
  MachineStop stop;
  Object normalForm;
  /// Why there is none.
  std::string reason;
  std::optional<Sequel> sequel;
};
Normalization normalizeSource(Request& request);

struct AskedConversion {
  Calculus system;
  /// Its reason says so if explicit operators were carried out first.
  Conversion conversion;
  /// The sides that had those.
  std::optional<Object> givenLeft;
  std::optional<Object> givenRight;
};
AskedConversion convertSides(Request& request);

struct CheckedSource {
  ChainReport report;
  std::optional<Exercise> exercise;
};
CheckedSource checkSource(Request& request);

enum class Audience : std::uint8_t { Lecturer, Student };
/// It points into the request. A student gets no warning about a secret, since that may quote it.
std::unique_ptr<Sheet> readSheetField(Request& request, Audience audience = Audience::Lecturer);
/// The exercise that the field "name" names. It is no Elsa block.
const Task& readTaskField(const Request& request, const Sheet& sheet);

struct SolvedSheet {
  std::unique_ptr<Sheet> sheet;
  /// Empty unless they were asked for.
  std::vector<Solution> solutions;
};
SolvedSheet solveSheet(Request& request);

struct MarkedClass {
  std::unique_ptr<Sheet> sheet;
  std::vector<MarkedFile> files;
};
MarkedClass markClass(Request& request);

} // namespace lambdam::api
