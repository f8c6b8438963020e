#include "api/operations.hpp"
#include "text/lexicon.hpp"

namespace lambdam::api {
namespace {

/// The first and last code point of each run of characters whose plain forms pass `test`.
Json rangesOf(bool (*test)(char32_t)) {
  // The mathematical alphabets are the last characters that the notation has.
  constexpr char32_t end = 0x1D800;
  Json ranges = Json::array();
  for (char32_t code = 0; code < end; ++code) {
    const char32_t first = code;
    while (code < end && test(plainCharacter(code))) ++code;
    if (code > first) ranges.push_back({std::uint32_t{first}, std::uint32_t{code - 1}});
  }
  return ranges;
}

Json describeLatexCommands() {
  Json commands{{"lambda", "λ"}, {"mu", "μ"}};
  for (const GreekLetter& letter : greekLetters()) {
    std::string text;
    appendCharacter(text, letter.code);
    commands[std::string(letter.name)] = text;
  }
  const auto addSigns = [&](const auto& table) {
    for (const lexicon::Spelt& command : table)
      if (const std::string_view sign = lexicon::canonicalSign(command.sign); !sign.empty())
        commands[std::string(command.text)] = sign;
  };
  addSigns(lexicon::latexSeparators);
  addSigns(lexicon::latexSigns);
  addSigns(lexicon::latexOnly);
  for (const lexicon::LatexArrow& arrow : lexicon::latexArrows)
    commands[std::string(arrow.text)] = arrow.arrow;
  for (const std::string_view name : lexicon::latexLayout) commands[std::string(name)] = "";
  return commands;
}

Json answerLexicon(Request&, Response&) {
  Json response;
  response["lineComments"] = lexicon::lineComments;
  for (const lexicon::BlockComment& marks : lexicon::blockComments)
    response["blockComments"].push_back({{"open", marks.open}, {"close", marks.close}});
  response["latexComment"] = lexicon::latexComment;
  response["latexMarks"] = lexicon::latexMarks;
  response["identifierStart"] = rangesOf(lexicon::startsWord);
  response["identifierPart"] = rangesOf(lexicon::continuesWord);
  for (const lexicon::Spelt& keyword : lexicon::keywords)
    response["keywords"].push_back(keyword.text);
  response["directives"] = lexicon::directives;
  response["latexCommands"] = describeLatexCommands();
  return response;
}

} // namespace

std::vector<Operation> lexiconOperations() { return {{"lexicon", answerLexicon, {}}}; }

} // namespace lambdam::api
