#pragma once

#include "core/error.hpp"

#include <functional>

namespace lambdam {

/// What an editor makes of `text` with `fix`.
std::string withFix(std::string_view text, const Fix& fix);

/// Tries fixes before they are offered, so that each one leads to a text that can be read.
class FixTrial {
public:
  /// `faultOf` gives the first fault of a text, if it has one.
  using FaultOf = std::function<std::optional<Diagnostic>(std::string_view)>;
  FixTrial(std::string_view text, FaultOf faultOf) : text_(text), faultOf_(std::move(faultOf)) {}

  /// Removes the fixes that fail. Where the text has a few more faults, and there is no doubt how
  /// to mend them, a fix grows to mend those too.
  void vet(Diagnostic& diagnostic);

private:
  std::optional<Fix> completed(const Diagnostic& diagnostic, std::size_t choice);

  std::string_view text_;
  FaultOf faultOf_;
  /// The bytes that may still be read. After that, fixes are offered untried.
  std::size_t budget_ = 500'000;
};

} // namespace lambdam
