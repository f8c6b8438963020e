#include "advice/fixes.hpp"

#include "core/characters.hpp"
#include "core/words.hpp"

#include <tuple>

namespace lambdam {
namespace {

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
  const auto unitsIn = [&](std::size_t bytes) {
    return static_cast<std::uint32_t>(unitOffsets(before.substr(0, bytes)).size() - 1);
  };
  return {std::move(label), unitsIn(head), unitsIn(before.size() - tail),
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

Edit combined(const Source& source, std::string label, const std::vector<Edit>& changes) {
  std::vector<std::tuple<std::uint32_t, std::uint32_t, const Edit*>> order;
  order.reserve(changes.size());
  for (const Edit& change : changes) order.emplace_back(change.span.from, change.span.to, &change);
  std::sort(order.begin(), order.end());
  const std::uint32_t start = std::get<0>(order.front());
  Edit all{std::move(label), {start, start}, ""};
  for (const auto& entry : order) {
    const Edit& change = *std::get<2>(entry);
    all.insert.append(source.text({all.span.to, change.span.from})).append(change.insert);
    all.span.to = change.span.to;
  }
  return all;
}

std::vector<std::uint32_t> unitOffsets(std::string_view source) {
  std::vector<std::uint32_t> offsets;
  std::uint32_t at = 0;
  while (at < source.size()) {
    const std::uint32_t bytes = characterAt(source, at).bytes;
    if (bytes == 0) break;
    offsets.insert(offsets.end(), bytes == 4 ? 2 : 1, at);
    at += bytes;
  }
  offsets.push_back(at);
  return offsets;
}

std::string withFix(std::string_view text, const Fix& fix) {
  const std::vector<std::uint32_t> offsets = unitOffsets(text);
  const auto byteAt = [&](std::size_t unit) { return offsets[std::min(unit, offsets.size() - 1)]; };
  return std::string(text.substr(0, byteAt(fix.from))).append(fix.insert) +=
         text.substr(byteAt(fix.to));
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
