#include "advice/fixes.hpp"
#include "core/characters.hpp"
#include "documents/chain.hpp"
#include "elsa/file.hpp"
#include "export/latex.hpp"
#include "finding.hpp"
#include "sheets/marking.hpp"
#include "text/decoding.hpp"

#include <algorithm>

namespace lambdam::fuzz {
namespace {

void checkDiagnostic(std::string_view text, const Diagnostic& diagnostic) {
  const std::string& message = diagnostic.message;
  require(!message.empty() && firstInvalidByte(message) == message.size(), "a message is UTF-8",
          message);
  // No character has more UTF-16 code units than bytes.
  const auto isInText = [&](const auto& range) {
    return range.from <= range.to && range.to <= text.size();
  };
  require(!diagnostic.place || isInText(*diagnostic.place), "a place is in the text", message);
  for (const Fix& fix : diagnostic.fixes)
    require(isInText(fix) && firstInvalidByte(fix.insert) == fix.insert.size(),
            "a fix is an edit of the text", message);
}

void checkFixes(std::string_view text, const Diagnostic& diagnostic) {
  checkDiagnostic(text, diagnostic);
  for (const Fix& fix : diagnostic.fixes) {
    const std::string mended = withFix(text, fix);
    try {
      Document document(mended);
      document.phrases({document.readPreamble(), document.source().whole().to});
    } catch (const Error&) {
      require(false, "a fix yields text that parses", mended);
    }
  }
}

void checkChain(std::string_view text) {
  try {
    Document document(text);
    std::vector<Diagnostic> warnings;
    std::uint32_t end = 0;
    for (const Link& link : splitChain(document, warnings)) {
      require(end <= link.whole.from && link.whole.from <= link.object.from &&
                  link.object.from <= link.object.to && link.object.to == link.whole.to &&
                  link.whole.to <= document.source().whole().to,
              "the links of a chain are in order", std::string(text));
      end = link.whole.to;
      warnings.push_back(document.source().diagnose(link.whole, "At " + link.unknownLabel));
      try {
        document.phrases(link.object);
      } catch (const Error& error) {
        warnings.push_back(error.diagnostic);
      }
    }
    for (const Diagnostic& warning : warnings) checkDiagnostic(text, warning);
  } catch (const Error& error) {
    checkDiagnostic(text, error.diagnostic);
  }
}

void checkRoundTrip(const Object& object) {
  const std::string text = print(object);
  require(isWellScoped(object), "a parsed object is well scoped", text);
  const Object again = parse(text).object;
  require(alphaEquivalent(object, again), "printed text parses back", text);
  require(print(again) == text, "printed text prints as itself", text);

  const std::string latex = print(object, 0, latexNotation);
  require(
      std::all_of(latex.begin(), latex.end(), [](char byte) { return byte >= ' ' && byte <= '~'; }),
      "LaTeX is ASCII", latex);
  std::string joined;
  for (const std::string& row : latexRows(object, 8)) {
    require(std::count(row.begin(), row.end(), '{') == std::count(row.begin(), row.end(), '}'),
            "no group spans two rows", latex);
    joined += row;
  }
  require(joined == latex, "the rows are the whole", latex);
}

void checkText(std::string_view text) {
  Parsed parsed;
  try {
    parsed = parse(text);
  } catch (const Error& error) {
    return checkFixes(text, error.diagnostic);
  }
  for (const Diagnostic& warning : parsed.warnings) checkFixes(text, warning);
  // A few digits make a numeral whose round trip would take all of the fuzzer's time.
  constexpr Index largest = 5000;
  if (parsed.object.size() <= largest) checkRoundTrip(parsed.object);
}

void checkElsaFile(std::string_view text) try {
  if (!elsa::isFile(text)) return;
  const elsa::File file = elsa::readFile(text);
  for (const elsa::Block& block : file.blocks)
    for (const elsa::Line& line : block.lines) checkRoundTrip(line.term);
} catch (const Error& error) {
  checkDiagnostic(text, error.diagnostic);
}

/// Any text is marked, and only a sheet is refused.
void checkSheet(std::string_view text) {
  static const Sheet set("sheet T\nexercise order\n  start (λx.x) y");
  require(markFile(set, {}, text).cells.size() == 1, "an answer file gets its marks", "");
  try {
    const Sheet sheet(text);
  } catch (const Error& error) {
    checkDiagnostic(text, error.diagnostic);
  }
}

void checkFile(std::string_view bytes) {
  std::string text;
  try {
    text = decodeFile(bytes);
  } catch (const Error& error) {
    return checkDiagnostic(bytes, error.diagnostic);
  }
  require(firstInvalidByte(text) == text.size(), "a decoded file is UTF-8", text);
}

} // namespace
} // namespace lambdam::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  lambdam::fuzz::checkFile(bytes);
  lambdam::fuzz::checkText(bytes);
  lambdam::fuzz::checkChain(bytes);
  lambdam::fuzz::checkElsaFile(bytes);
  lambdam::fuzz::checkSheet(bytes);
  return 0;
}
