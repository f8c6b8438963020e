// Times one job on the objects in some files, and prints one line of JSON. Each job is a process of
// its own, so that the peak memory is the job's. The caller knows what the results must be.
#include "equivalence/axioms.hpp"
#include "equivalence/decide.hpp"
#include "reduction/machine.hpp"
#include "reduction/plain.hpp"
#include "support/generators.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

#include <algorithm>
#include <chrono>
#include <fstream>
#include <iostream>
#include <sstream>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace {

using namespace lambdam;

std::string readFile(const std::string& path) {
  const std::ifstream file(path);
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

Object readObject(const std::string& path) { return parse(readFile(path)).object; }

/// The peak resident size of the process, or 0 where the system does not tell.
std::uint64_t peakBytes() {
  const std::string status = readFile("/proc/self/status");
  const std::string field = "VmHWM:";
  const std::size_t at = status.find(field);
  return at == std::string::npos ? 0 : 1024 * std::stoull(status.substr(at + field.size()));
}

/// Between runs glibc keeps the memory of a small job and returns that of a large one, so only the
/// large one would pay for page faults. To compare sizes, both keep theirs, as they do in wasm.
void keepFreedMemory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
#endif
}

/// Prints the median time of `work` after a warm-up, and what `describe` makes of its last result.
/// To free a result counts as work, as it does for a collected language.
template <class Work, class Describe>
void measure(Work work, Describe describe) {
  using Clock = std::chrono::steady_clock;
  std::optional<decltype(work())> result;
  const auto sample = [&](std::size_t leastRuns, double leastMs) {
    std::vector<double> times;
    double total = 0;
    while (times.size() < leastRuns || total < leastMs) {
      const Clock::time_point start = Clock::now();
      result.reset();
      result = work();
      times.push_back(std::chrono::duration<double, std::milli>(Clock::now() - start).count());
      total += times.back();
    }
    std::sort(times.begin(), times.end());
    return times;
  };
  sample(1, 200);
  const std::vector<double> times = sample(5, 400);
  std::cout << R"({"ms":)" << times[times.size() / 2] << R"(,"bytes":)" << peakBytes();
  std::cout << R"(,"result":")" << describe(*result) << "\"}\n";
}

/// As digest.mjs has it.
std::string digestOf(const Object& object) {
  std::uint32_t hash = 0;
  for (const Node& node : object.nodes()) {
    const std::uint32_t binder = node.use.isBound() ? node.use.binder() + 1 : 0;
    hash = (hash ^ ((8 * binder) + static_cast<std::uint32_t>(node.kind))) * 0x9E3779B1U;
    hash ^= hash >> 15U;
  }
  return std::to_string(object.size()) + ":" + std::to_string(hash);
}

/// A plain form after `steps` random axiom steps. θ may add a twentieth to its size.
Object shuffled(test::Random& random, Object object, int steps) {
  const Index largest = object.size() + (object.size() / 20);
  for (int taken = 0, tried = 0; taken < steps; ++tried) {
    if (tried > 1'000 * steps) throw std::invalid_argument("The object has too few moves.");
    const Index node = random.below(object.size());
    const std::vector<Change> changes = changesIn(Theory::Structural, object, node, node + 1);
    if (changes.empty()) continue;
    Object next = applyChange(object, random.among(changes)).object;
    if (next.size() > largest) continue;
    object = std::move(next);
    ++taken;
  }
  return object;
}

void runJob(const std::string& job, const std::vector<std::string>& arguments) {
  if (job != "normalize") keepFreedMemory();
  if (job == "normalize") {
    const Object object = readObject(arguments.at(0));
    measure([&] { return runMachine(object); },
            [](const MachineResult& result) { return digestOf(result.normalForm); });
  } else if (job == "parse") {
    const std::string text = readFile(arguments.at(0));
    measure([&] { return parse(text).object; }, [](const Object& object) { return object.size(); });
  } else if (job == "print") {
    const Object object = readObject(arguments.at(0));
    measure([&] { return print(object); },
            [&](const std::string& text) { return alphaEquivalent(parse(text).object, object); });
  } else if (job == "plain") {
    const Object object = readObject(arguments.at(0));
    measure(
        [&] { return plainForm(object); },
        [&](const Object& plain) { return alphaEquivalent(plain, readObject(arguments.at(1))); });
  } else if (job == "verdict") {
    const Object left = readObject(arguments.at(0));
    const Object right = readObject(arguments.at(1));
    if (alphaEquivalent(left, right)) throw std::invalid_argument("The pair is not shuffled.");
    measure([&] { return decide(Theory::Structural, left, right, Evidence::None).verdict; },
            nameOf<Verdict>);
  } else if (job == "random") { // SEED SIZE COUNT: prints plain terms
    test::Random random(std::stoull(arguments.at(0)));
    for (int count = std::stoi(arguments.at(2)); count > 0;) {
      const Object object = randomObject(random, Theory::Structural, std::stoi(arguments.at(1)));
      if (isCommand(object.kind(0))) continue;
      std::cout << print(object) << '\n';
      --count;
    }
  } else if (job == "shuffle") { // FILE STEPS: prints each line of the file, shuffled
    test::Random random(1);
    std::istringstream lines(readFile(arguments.at(0)));
    for (std::string line; std::getline(lines, line);)
      std::cout << print(shuffled(random, parse(line).object, std::stoi(arguments.at(1)))) << '\n';
  } else {
    throw std::invalid_argument("There is no job called " + job + ".");
  }
}

} // namespace

int main(int count, char** words) {
  try {
    if (count < 2) throw std::invalid_argument("Usage: bench-driver JOB ARGUMENT…");
    std::cout << std::boolalpha;
    runJob(words[1], {words + 2, words + count});
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
