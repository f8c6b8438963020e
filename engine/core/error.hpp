#pragma once

#include "core/limits.hpp"
#include "core/prose.hpp"

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace lambdam {

/// A stretch of source text. Lines and columns count from 1, columns in code points. `from` and
/// `to` count UTF-16 code units from 0, as editors in a browser do.
struct Place {
  std::uint32_t line = 1;
  std::uint32_t column = 1;
  std::uint32_t from = 0;
  std::uint32_t to = 0;
};

/// An edit that mends the source: put `insert` in place of the code units `from` … `to`.
struct Fix {
  std::string label;
  std::uint32_t from = 0;
  std::uint32_t to = 0;
  std::string insert;
};

/// An error or a warning, as a person reads it.
struct Diagnostic {
  std::string message;
  std::optional<Place> place;
  std::vector<Fix> fixes;
  /// It asks how the whole text is meant, and its first fix settles that.
  bool isQuestion = false;
};

enum class ErrorCode : std::uint8_t {
  BadRequest,
  Encoding,
  Syntax,
  /// The object uses a construct that the chosen system or theory does not have.
  WrongCalculus,
  SourceLimit,
  SizeLimit,
  StepLimit,
  OutputLimit,
  MemoryLimit,
  /// A fault of the engine, such as a derivation that the checker refused.
  Internal,
  /// The text says `use schemas`, where a chain or an object must be.
  Claim,
};
constexpr auto statedNames(ErrorCode) {
  return std::array{"bad-request",  "encoding",   "syntax",     "wrong-calculus",
                    "source-limit", "size-limit", "step-limit", "output-limit",
                    "memory-limit", "internal",   "claim"};
}

/// The one exception that the engine throws.
class Error : public std::runtime_error {
public:
  Error(ErrorCode cause, Diagnostic detail)
      : std::runtime_error(detail.message), code(cause), diagnostic(std::move(detail)) {}
  Error(ErrorCode cause, const std::string& message) : Error(cause, Diagnostic{message, {}, {}}) {}

  ErrorCode code;
  Diagnostic diagnostic;
  /// The field of the request that is at fault, where there is one.
  std::string field;
  /// For WrongCalculus: the message without its advice, which a page gives as buttons instead.
  Prose fault;
};

[[noreturn]] inline void refuseOutput(const std::string& advice = {}) {
  throw Error(ErrorCode::OutputLimit, "The answer would be over the output limit of " +
                                          limits::grouped(limits::outputBytes) + " bytes." +
                                          advice);
}

inline Error wrongCalculus(Prose fault, const std::string& advice) {
  Error error(ErrorCode::WrongCalculus, fault.text() + " " + advice);
  error.fault = std::move(fault);
  return error;
}

} // namespace lambdam
