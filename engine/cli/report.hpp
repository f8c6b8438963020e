#pragma once

#include "api/query.hpp"
#include "export/writer.hpp"

/// Answers for people at a terminal.
namespace lambdam::cli {

using api::Outcome;

struct Job;
/// Answers one subcommand, and gives its outcome.
using Reporter = Outcome (*)(Job& job);

/// What `mark` is to do with the marks. A path is empty if it is not given.
struct ClassOptions {
  std::string handMarks;
  std::string newHandMarks;
  std::string gradebook;
  std::string output;
  std::string feedback;
  /// The answers to the gradebook's questions.
  std::optional<std::string> column;
  std::string open;
  std::optional<bool> replaces;
  bool wantsGroups = false;
  /// The sheet and the answers, which are never written over.
  std::vector<std::string> operands;
  /// Those that cannot be read. Each has had its error, and needs no warning.
  std::vector<std::string> unread;
};

struct Query {
  /// With the protocol's operation as "op".
  api::Fields fields;
  Reporter reporter = nullptr;
  /// For the fields that hold source text, what messages call them: a file's name, mostly.
  std::map<std::string, std::string> origins;
  Layout layout;
  bool wantsNames = false;
  /// The response of the protocol in place of a report.
  bool wantsJson = false;
  bool wantsCsv = false;
  /// The last object in place of the chain.
  bool wantsResult = false;
  ClassOptions classOptions;
  /// Under --lines: the number in its file of each line of the source.
  std::vector<std::uint32_t> lines;
  /// All the queries of one command line share it, since their theorems make one Coq file.
  std::shared_ptr<std::size_t> theoremsPrinted = std::make_shared<std::size_t>(0);

  const std::string& op() const { return std::get<std::string>(fields.at("op")); }
  /// Its origin, and under --lines its line.
  std::string sourceName() const {
    return origins.at("source") + (lines.empty() ? "" : ":" + std::to_string(lines.back()));
  }
};

/// A query being answered. A report goes to `writer`, or to `lines` if it is no figure.
struct Job {
  const Query& query;
  api::Request& request;
  FigureWriter& writer;
  std::string lines{};
  /// Warnings that are about no field of the request.
  std::string messages{};

  bool isText() const { return query.layout.format == Format::Text; }
};

struct Report {
  std::string out;
  /// Errors and warnings.
  std::string messages;
  Outcome outcome = Outcome::Yes;
};

Report report(Query query, Progress progress);

/// The report of `query` when its source could not even be read.
Report reportFailure(const Query& query, const Error& error);

} // namespace lambdam::cli
