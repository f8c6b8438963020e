#pragma once

#include "cli/report.hpp"

/// The report of each subcommand.
namespace lambdam::cli {

/// What the command lists of the steps to one plain form, in nodes.
inline constexpr std::size_t printedDescentNodes = 1'000'000;

// object_reports.cpp
Outcome reportParse(Job& job);
Outcome reportExpansion(Job& job);
Outcome reportProjection(Job& job);
Outcome reportTranslation(Job& job);
Outcome reportMeasure(Job& job);
Outcome reportType(Job& job);
/// An object, and what it is called.
void writeResult(Job& job, const Object& object);

// reduction_reports.cpp
Outcome reportRedexes(Job& job);
Outcome reportTrace(Job& job);
Outcome reportPlain(Job& job);
Outcome reportNormalForm(Job& job);
Outcome reportGraph(Job& job);

// pair_reports.cpp
Outcome reportConversion(Job& job);
Outcome reportEquivalence(Job& job);
Outcome reportBisimulation(Job& job);
Outcome reportCorrespondence(Job& job);

// check_report.cpp
Outcome reportCheck(Job& job);
Outcome reportTest(Job& job);
Outcome reportProperty(Job& job);

// proof_report.cpp
/// In place of the report of equiv, trace or check.
Outcome reportProof(Job& job);

// sheet_reports.cpp
Outcome reportSheet(Job& job);
Outcome reportMarks(Job& job);
/// "file:line: text", without what would command a terminal. Line 0 is left out.
std::string placedLine(const std::string& file, std::uint32_t line, const std::string& text);
/// With no character that could command a terminal.
std::string harmless(std::string_view text);

} // namespace lambdam::cli
