#include "advice/reading.hpp"

#include <utility>

namespace lambdam {

std::vector<Diagnostic> Remarks::take(const Source& source) {
  std::vector<Diagnostic> all;
  if (!joinedLetters.empty() && !hasLongName && !std::exchange(hasAskedOfLetters, true)) {
    Diagnostic& question = all.emplace_back(std::move(joinedLetters.front()));
    question.isQuestion = true;
    question.message.insert(0, "Is each letter a variable of its own? As it stands, ");
    const Span top{source.start(), source.start()};
    const Edit answer = hasCombinators ? Edit{"Read single letters, with the prelude", top,
                                              "use letters\nuse prelude\n"}
                                       : Edit{"Read single letters", top, "use letters\n"};
    // The fix of one word is a second answer only if there is no other such word.
    if (joinedLetters.size() > 1 || hasCombinators) question.fixes.clear();
    question.fixes.insert(question.fixes.begin(), source.diagnose(top, "", {answer}).fixes.front());
    if (hasCombinators) missingPrelude.clear();
  }
  if (hasAskedOfLetters) joinedLetters.clear();
  for (std::vector<Diagnostic>* some : {&warnings, &joinedLetters, &missingPrelude})
    for (Diagnostic& warning : std::exchange(*some, {})) all.push_back(std::move(warning));
  if (annotation && !std::exchange(hasToldOfTypes, true))
    all.push_back(source.diagnose(*annotation, "The types on binders are set aside: the term is "
                                               "read without them, and they are not checked."));
  return all;
}

} // namespace lambdam
