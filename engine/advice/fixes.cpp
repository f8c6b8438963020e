#include "advice/fixes.hpp"

#include "core/characters.hpp"
#include "core/words.hpp"

namespace lambdam {
namespace {

std::uint32_t unitsOf(char byte) {
  if (isContinuationByte(byte)) return 0;
  return static_cast<unsigned char>(byte) >= 0xF0U ? 2 : 1;
}

std::uint32_t unitsIn(std::string_view text) {
  std::uint32_t units = 0;
  for (const char byte : text) units += unitsOf(byte);
  return units;
}

std::size_t byteAtUnit(std::string_view text, std::uint32_t unit) {
  std::size_t at = 0;
  for (std::uint32_t units = 0; at < text.size() && (units < unit || isContinuationByte(text[at]));)
    units += unitsOf(text[at++]);
  return at;
}

/// The one edit that makes `after` of `before`.
Fix difference(std::string label, std::string_view before, std::string_view after) {
  std::size_t head = 0;
  while (head < std::min(before.size(), after.size()) && before[head] == after[head]) ++head;
  while (head > 0 && head < before.size() && isContinuationByte(before[head])) --head;
  std::size_t tail = 0;
  while (head + tail < std::min(before.size(), after.size()) &&
         before[before.size() - 1 - tail] == after[after.size() - 1 - tail])
    ++tail;
  while (tail > 0 && isContinuationByte(before[before.size() - tail])) --tail;
  return {std::move(label), unitsIn(before.substr(0, head)),
          unitsIn(before.substr(0, before.size() - tail)),
          std::string(after.substr(head, after.size() - tail - head))};
}

struct FixTrial {
  std::optional<Diagnostic> faultOf(std::string_view mended) const try {
    reread(mended);
    return std::nullopt;
  } catch (const Error& error) {
    return error.diagnostic;
  }

  std::optional<Fix> completed(const Diagnostic& diagnostic, std::size_t choice) {
    constexpr std::size_t mostFaults = 8;
    const Fix& first = diagnostic.fixes[choice];
    if (text.size() > budget) return first;
    std::string mended = withFix(text, first);
    for (std::size_t more = 0; more < mostFaults; ++more) {
      budget -= std::min(budget, mended.size());
      const std::optional<Diagnostic> fault = faultOf(mended);
      if (!fault && more == 0) return first;
      if (!fault)
        return difference(first.label + ", and mend " + words::number(more) +
                              (more == 1 ? " more fault" : " more faults"),
                          text, mended);
      // The same fault again gets the same answer.
      const bool isSame =
          fault->message == diagnostic.message && fault->fixes.size() == diagnostic.fixes.size();
      if (!isSame && fault->fixes.size() != 1) break;
      mended = withFix(mended, fault->fixes[isSame ? choice : 0]);
    }
    return std::nullopt;
  }

  void vet(Diagnostic& diagnostic) {
    std::vector<Fix> kept;
    for (std::size_t choice = 0; choice < diagnostic.fixes.size(); ++choice) {
      if (std::optional<Fix> fix = completed(diagnostic, choice)) kept.push_back(std::move(*fix));
      // A question has its answer in its first fix.
      if (kept.empty()) diagnostic.isQuestion = false;
    }
    diagnostic.fixes = std::move(kept);
  }

  std::string_view text;
  const std::function<void(std::string_view)>& reread;
  /// The bytes that may still be read. After that, fixes are offered untried.
  std::size_t budget = 500'000;
};

} // namespace

std::string withFix(std::string_view text, const Fix& fix) {
  return std::string(text.substr(0, byteAtUnit(text, fix.from)))
      .append(fix.insert)
      .append(text.substr(byteAtUnit(text, fix.to)));
}

std::vector<Diagnostic> withFixesTried(std::string_view text,
                                       const std::function<std::vector<Diagnostic>()>& read,
                                       const std::function<void(std::string_view)>& reread) {
  FixTrial trial{text, reread};
  try {
    std::vector<Diagnostic> warnings = read();
    for (Diagnostic& warning : warnings) trial.vet(warning);
    return warnings;
  } catch (Error& error) {
    trial.vet(error.diagnostic);
    throw;
  }
}

} // namespace lambdam
