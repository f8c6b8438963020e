#pragma once

#include "api/outcome.hpp"
#include "api/request.hpp"
#include "export/coq.hpp"

/// What a request for a Coq file asks.
namespace lambdam::api {

/// The operations whose answers can be proved.
enum class Provable : std::uint8_t { Equivalent, Trace, Check };
constexpr auto statedNames(Provable) { return std::array{"equivalent", "trace", "check"}; }

/// Whether the request has "format": "coq".
bool wantsCoq(const Request& request);

/// The fields "part" and "name". `of` gives the name where there is none.
CoqOptions readCoqOptions(const Request& request, Provable of);

struct Proofs {
  std::vector<Theorem> theorems;
  /// A trace that stops early is no Yes, although its steps are proved.
  Outcome outcome = Outcome::Yes;
  /// Where the verdict is no or unknown: that, in place of any theorem.
  Prose verdict{};
};

/// Throws the refusal that their verdict calls for, if it does.
void requireTheorems(const Proofs& proofs);

Proofs proveLines(const std::vector<CheckedLine>& lines, Progress progress);
/// Reads the fields as the operation `of` does. Throws if it says yes and has no proof.
Proofs prove(Request& request, Provable of);

} // namespace lambdam::api
