// Times one job on the objects in some files, and prints one line of JSON. Each job is a process of
// its own, so that the peak memory is the job's. The caller knows what the results must be.
#include "core/printer.hpp"
#include "equivalence/axioms.hpp"
#include "equivalence/decide.hpp"
#include "explore/conversion.hpp"
#include "machine/machine.hpp"
#include "notation/parser.hpp"
#include "reduction/plain.hpp"
#include "support/generators.hpp"

#include <algorithm>
#include <chrono>
#include <fstream>
#include <functional>
#include <iostream>
#include <memory>
#include <sstream>

#ifdef __GLIBC__
#include <malloc.h>
#endif
#ifndef __EMSCRIPTEN__
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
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

/// Something to time, and the words for its last result.
struct Work {
  std::function<void()> run;
  std::function<std::string()> describe;
};

/// To free a result counts as work, as it does for a collected language.
template <class Input, class Make, class Describe>
Work workOn(Input input, const Make& make, const Describe& describe) {
  struct State {
    Input input;
    std::optional<std::invoke_result_t<Make, const Input&>> result;
  };
  const auto state = std::make_shared<State>(State{std::move(input), {}});
  return {[=] {
            state->result.reset();
            state->result = make(state->input);
          },
          [=] { return describe(state->input, state->result.value()); }};
}

double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return values[values.size() / 2];
}

/// The median time of a run, in milliseconds.
double sample(const Work& work, std::size_t leastRuns, double leastMs) {
  using Clock = std::chrono::steady_clock;
  std::vector<double> times;
  double total = 0;
  while (times.size() < leastRuns || total < leastMs) {
    const Clock::time_point start = Clock::now();
    work.run();
    times.push_back(std::chrono::duration<double, std::milli>(Clock::now() - start).count());
    total += times.back();
  }
  return median(std::move(times));
}

constexpr double warmUpMs = 200;

void measure(const Work& work) {
  sample(work, 1, warmUpMs);
  std::cout << R"({"ms":)" << sample(work, 5, 400) << R"(,"bytes":)" << peakBytes();
  std::cout << R"(,"result":")" << work.describe() << "\"}\n";
}

/// The two take turns, so that a change in the machine's speed falls on both.
void compare(const Work& small, const Work& large) {
  constexpr std::size_t rounds = 9;
  sample(small, 1, warmUpMs);
  sample(large, 1, warmUpMs);
  std::vector<double> smallTimes;
  std::vector<double> largeTimes;
  std::vector<double> ratios;
  while (ratios.size() < rounds) {
    smallTimes.push_back(sample(small, 5, 50));
    largeTimes.push_back(sample(large, 1, 50));
    ratios.push_back(largeTimes.back() / smallTimes.back());
  }
  std::cout << R"({"smallMs":)" << median(smallTimes) << R"(,"largeMs":)" << median(largeTimes);
  std::cout << R"(,"ratio":)" << median(ratios) << R"(,"results":[")" << small.describe();
  std::cout << R"(",")" << large.describe() << "\"]}\n";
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

/// Different plain forms of 8 to 30 nodes, up to 30 random steps of ≃ apart.
void printRelatedPairs(std::uint64_t seed, int count) {
  test::Random random(seed);
  while (count > 0) {
    const Object left = randomObject(random, Theory::Structural, 8 + random.below(23));
    Object right = left;
    for (Index steps = 1 + random.below(30); steps > 0; --steps) {
      Object next =
          applyChange(right, random.among(changesIn(Theory::Structural, right, 0, right.size())))
              .object;
      if (next.size() <= left.size() + 4) right = std::move(next);
    }
    if (alphaEquivalent(left, right)) continue;
    std::cout << print(left) << '\n' << print(right) << '\n';
    --count;
  }
}

#ifndef __EMSCRIPTEN__
/// Runs a program once, with all that it prints going to the file named first.
void measureCommand(std::vector<std::string> arguments) {
  std::vector<char*> words;
  for (std::size_t at = 1; at < arguments.size(); ++at) words.push_back(arguments[at].data());
  words.push_back(nullptr);
  const auto start = std::chrono::steady_clock::now();
  const pid_t child = fork();
  if (child == 0) {
    const int output = creat(arguments.at(0).c_str(), S_IRUSR | S_IWUSR);
    if (output < 0) std::abort();
    dup2(output, STDOUT_FILENO);
    dup2(output, STDERR_FILENO);
    execv(words[0], words.data());
    std::abort();
  }
  int status = 0;
  rusage usage{};
  if (child < 0 || wait4(child, &status, 0, &usage) < 0 || !WIFEXITED(status))
    throw std::runtime_error("The command did not run to its end.");
  const std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
  std::cout << R"({"ms":)" << time.count() << R"(,"bytes":)" << 1024 * usage.ru_maxrss;
  std::cout << R"(,"status":)" << WEXITSTATUS(status) << "}\n";
}
#endif

std::string sameness(const Object& one, const Object& other) {
  return alphaEquivalent(one, other) ? "same" : "different";
}

/// `other` is the plain form of the object in `file`, or the right side of a pair.
Work scalingWork(const std::string& job, const std::string& file, const std::string& other) {
  if (job == "parse")
    return workOn(
        readFile(file), [](const std::string& text) { return parse(text).object; },
        [](const std::string&, const Object& object) { return std::to_string(object.size()); });
  if (job == "print")
    return workOn(
        readObject(file), [](const Object& object) { return print(object); },
        [](const Object& object, const std::string& text) {
          return sameness(parse(text).object, object);
        });
  if (job == "plain")
    return workOn(
        readObject(file), [](const Object& object) { return plainForm(object); },
        [other](const Object&, const Object& plain) { return sameness(plain, readObject(other)); });
  if (job != "verdict") throw std::invalid_argument("There is no job called " + job + ".");
  using Pair = std::pair<Object, Object>;
  Pair sides{readObject(file), readObject(other)};
  if (alphaEquivalent(sides.first, sides.second))
    throw std::invalid_argument("The pair is not shuffled.");
  return workOn(
      std::move(sides),
      [](const Pair& pair) {
        return decide(Theory::Structural, pair.first, pair.second, Evidence::None).verdict;
      },
      [](const Pair&, Verdict verdict) { return std::string(nameOf(verdict)); });
}

/// The normal form of the object in `file` under `system`, as the operation `normalize` finds it.
Work normalizing(const std::string& file, System system = System::LambdaMu) {
  return workOn(
      readObject(file),
      [system](const Object& object) {
        return simplify(runMachine(object).normalForm, rowOf(system).rules);
      },
      [](const Object&, const Object& normal) { return digestOf(normal); });
}

Work converting(const std::string& left, const std::string& right) {
  using Pair = std::pair<Object, Object>;
  return workOn(
      Pair{readObject(left), readObject(right)},
      [](const Pair& pair) { return convert(implicitRules, pair.first, pair.second); },
      [](const Pair&, const Conversion& found) { return std::string(nameOf(found.verdict)); });
}

void runJob(const std::string& job, const std::vector<std::string>& arguments) {
  if (job == "normalize") { // FILE
    measure(normalizing(arguments.at(0)));
  } else if (job == "parigot") { // FILE
    compare(normalizing(arguments.at(0)), normalizing(arguments.at(0), System::Parigot));
  } else if (job == "convert") { // LEFT RIGHT
    compare(normalizing(arguments.at(0)), converting(arguments.at(0), arguments.at(1)));
  } else if (job == "scale") { // JOB, then two files for the small size and two for the large
    keepFreedMemory();
    const Work small = scalingWork(arguments.at(0), arguments.at(1), arguments.at(2));
    compare(small, scalingWork(arguments.at(0), arguments.at(3), arguments.at(4)));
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
  } else if (job == "related") { // SEED COUNT: prints pairs, a side on each line
    printRelatedPairs(std::stoull(arguments.at(0)), std::stoi(arguments.at(1)));
#ifndef __EMSCRIPTEN__
  } else if (job == "command") { // OUTPUT-FILE PROGRAM ARGUMENT…
    measureCommand(arguments);
#endif
  } else {
    throw std::invalid_argument("There is no job called " + job + ".");
  }
}

} // namespace

int main(int count, char** words) {
  try {
    if (count < 2) throw std::invalid_argument("Usage: bench-driver JOB ARGUMENT…");
    runJob(words[1], {words + 2, words + count});
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
